#include "core/problems/packing/knapsack.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/platform/extended.h"
#include "core/problems/problem_support.h"

#include <QIODevice>

#include <algorithm>

namespace evoscope {

Knapsack::Knapsack(std::vector<double> profits, std::vector<double> weights, double capacity)
    : profits_(std::move(profits)), penalty_(Penalty::forTerms(profits_)) {
    weights.push_back(capacity);
    units_ = exactScale(weights, Tr::tr("the weights"));
    capacity_ = units_.encode(capacity);
    for (int item = 0; item < std::ssize(profits_); ++item) {
        weights_.push_back(units_.encode(weights[item]));
    }
    ranking_ = ranked(firstNumbers(static_cast<int>(profits_.size())));
}

Items Knapsack::ranked(Items items) const {
    std::erase_if(items, [this](int item) { return profits_[item] <= 0 || weights_[item] > capacity_; });
    std::ranges::stable_sort(
        items, {}, [this](int item) { return static_cast<double>(weights_[item]) / profits_[item]; });
    return items;
}

Quantities Knapsack::facts() const {
    return {{"items", Tr::tr("Items"), 1.0 * size()}, {"capacity", Tr::tr("Capacity"), capacity()}};
}

FitnessScale Knapsack::scale() const {
    return {.objectiveName = Tr::phrase("Profit"),
            .feasibleFrom = penalty_.feasibleFrom(),
            .integral = areWhole(profits_),
            .selectionMargin = std::max(1.0, std::ranges::max(profits_))};
}

Verdict Knapsack::check(const Solution& solution) const {
    chosenItems(solution, size());
    Verdict verdict{.objective = 0};
    std::int64_t load = 0;
    for (const int item : solution.items) {
        verdict.objective += profits_[item - 1];
        load += weights_[item - 1];
    }
    if (load > capacity_) {
        verdict.violation = Tr::tr("The items weigh %1, above the capacity of %2.")
                                .arg(plainNumber(units_.decode(load)), plainNumber(capacity()));
    }
    return verdict;
}

Table Knapsack::describe(const Solution& solution) const {
    return itemTable(solution,
                     {{"item", Tr::tr("Item")}, {"profit", Tr::tr("Profit")}, {"weight", Tr::tr("Weight")}},
                     {std::bind_front(&Knapsack::profit, this), std::bind_front(&Knapsack::weight, this)});
}

void Knapsack::write(QIODevice& device) const {
    std::string text;
    appendLine(text, {1.0 * size(), capacity()});
    for (int item = 0; item < size(); ++item) {
        appendLine(text, {profit(item), weight(item)});
    }
    device.write(text.data(), std::ssize(text));
}

std::optional<Solution> Knapsack::buildGreedily(const std::stop_token& /*stop*/) const {
    return solutionOf(fill({}));
}

std::optional<ObjectiveBound> Knapsack::computeBound(const std::stop_token& stop) const {
    if (const Child best = bestAmong(sorted(ranking_), {}, 2'000'000, [&stop] { throwIfStopped(stop); });
        best.proved) {
        return ObjectiveBound::optimum(fitness(best.items));
    }
    return ObjectiveBound{.value = relaxedProfit(), .name = Tr::phrase("LP bound")};
}

double Knapsack::relaxedProfit() const {
    ExtendedSum total = 0;
    std::int64_t room = capacity_;
    for (const int item : ranking_) {
        const std::int64_t taken = std::min(room, weights_[item]);
        total += taken == weights_[item]
                     ? profits_[item]
                     : profits_[item] * static_cast<double>(taken) / static_cast<double>(weights_[item]);
        room -= taken;
    }
    return static_cast<double>(total);
}

double Knapsack::fitness(const Items& items) const {
    ExtendedSum total = 0;
    for (const int item : items) {
        total += profits_[item];
    }
    return static_cast<double>(total);
}

double Knapsack::penalisedFitness(const Items& items, const BitString& /*bits*/) const {
    return penalty_.apply(fitness(items), static_cast<double>(std::max<std::int64_t>(-roomLeftBy(items), 0)));
}

std::optional<LinearForm> Knapsack::linearForm() const {
    LinearForm form;
    form.model.addRow(-infinity, static_cast<double>(capacity_));
    for (int item = 0; item < size(); ++item) {
        form.model.set(0, form.model.addColumn(-profits_[item]), static_cast<double>(weights_[item]));
    }
    form.decode = [this](const Items& ones) { return fill(ones); };
    return form;
}

std::int64_t Knapsack::roomLeftBy(const Items& items) const {
    std::int64_t room = capacity_;
    for (const int item : items) {
        room -= weights_[item];
    }
    return room;
}

Items Knapsack::fill(const Items& preferred) const {
    std::vector<bool> taken(size());
    std::int64_t room = capacity_;
    Items items;
    for (const Items* list : {&preferred, &ranking_}) {
        for (const int item : *list) {
            if (weights_[item] <= room && !taken[item]) {
                taken[item] = true;
                room -= weights_[item];
                items.push_back(item);
            }
        }
    }
    return sorted(std::move(items));
}

Items Knapsack::blend(const Items& first, const Items& second, Random& random) const {
    Items mixed = uniformSubset(first, second, random);
    random.shuffle(mixed);
    return fill(mixed);
}

Items Knapsack::create(Random& random) const {
    Items order = ranking_;
    random.shuffle(order);
    return fill(order);
}

Items Knapsack::draw(Random& random) const {
    return uniformSubset(create(random), {}, random);
}

void Knapsack::mutate(Items& items, int moves, Random& random) const {
    random.shuffle(items);
    for (int move = 0; move < moves && !ranking_.empty(); ++move) {
        items.insert(items.begin(), ranking_[random.below(static_cast<int>(ranking_.size()))]);
    }
    items = fill(items);
}

void Knapsack::descend(Items& items, Random& /*random*/, const Poll& poll) const {
    std::erase_if(items, [this](int item) { return profits_[item] <= 0; });
    for (bool improved = true; std::exchange(improved, false);) {
        items = fill(items);
        const Items before = items;
        std::int64_t room = roomLeftBy(items);
        for (const int item : ranking_) {
            if (std::ranges::binary_search(before, item)) {
                continue;
            }
            poll();
            const auto rival = std::ranges::find_if(items, [&](int other) {
                return profits_[other] < profits_[item] && weights_[other] + room >= weights_[item];
            });
            if (rival != items.end()) {
                room += weights_[*rival] - weights_[item];
                *rival = item;
                improved = true;
            }
        }
    }
}

void Knapsack::intensify(Items& items, Random& random, const Poll& poll) const {
    // Leaving out a few items leads the search, which is cut short, along another path each time.
    Items free = sorted(ranking_);
    std::erase_if(free,
                  [&](int item) { return random.chance(0.02) && !std::ranges::binary_search(items, item); });
    if (Items found = bestAmong(free, {}, 2'000'000, poll).items; fitness(found) >= fitness(items)) {
        items = std::move(found);
    }
}

Child Knapsack::bestAmong(const Items& free, const Items& fixed, std::int64_t stateLimit,
                          const Poll& poll) const {
    const Items order = ranked(free);
    std::vector<KnapsackItem> list;
    for (const int item : order) {
        list.push_back({profits_[item], weights_[item]});
    }
    const bool whole = std::ranges::all_of(
        list, [](const KnapsackItem& item) { return item.profit == std::trunc(item.profit); });
    const KnapsackFilling filling = solveKnapsack(list, roomLeftBy(fixed), whole, stateLimit, poll);
    return {.items = unionOf(fixed, sorted(itemsAt(order, filling.places))),
            .subproblemSize = static_cast<int>(free.size()),
            .proved = filling.proved};
}

Child Knapsack::solve(const Crossing& crossing, const Poll& poll, Subproblem* picture) const {
    constexpr std::int64_t statesPerNode = 100;
    if (picture != nullptr) {
        picture->method = Tr::phrase("dynamic programming");
    }
    return bestAmong(crossing.freeItems(), crossing.fixedItems(), statesPerNode * crossing.options.nodeLimit,
                     poll);
}

} // namespace evoscope

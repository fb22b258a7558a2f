#include "core/problems/packing/bin_packing.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/problems/problem_support.h"
#include "core/search/gene_space.h"
#include "core/search/recombination/mip_baseline.h"
#include "core/search/recombination/subproblems.h"
#include "core/solvers/mip.h"

#include <QIODevice>

#include <algorithm>
#include <numeric>

namespace evoscope {
namespace {

void drawBinChoices(const Crossing& crossing, const Items& free, const Items& child, Subproblem& picture) {
    picture.shape = Subproblem::Shape::Hypergraph;
    picture.method = branchAndBoundName();
    for (const int item : free) {
        for (const Items* parent : {&crossing.first, &crossing.second}) {
            picture.links.push(static_cast<int>(picture.nodes.size()));
            picture.nodes.push_back(
                {.label = QStringLiteral("%1→%2").arg(item + 1).arg((*parent)[item] + 1),
                 .origin = parent == &crossing.first ? Subproblem::Origin::First : Subproblem::Origin::Second,
                 .value = child[item] == (*parent)[item] ? 1.0 : 0.0});
        }
        picture.links.endList();
    }
}

} // namespace

BinPacking::BinPacking(std::vector<double> sizes, double capacity) {
    if (const auto largest = std::ranges::max_element(sizes); *largest > capacity) {
        throw InputError(Tr::tr("Item %1 has size %2 and fits no bin of capacity %3.")
                             .arg(QString::number(largest - sizes.begin() + 1), plainNumber(*largest),
                                  plainNumber(capacity)));
    }
    sizes.push_back(capacity);
    units_ = exactScale(sizes, Tr::tr("the sizes"));
    for (const double size : sizes) {
        sizes_.push_back(units_.encode(size));
    }
    capacity_ = sizes_.back();
    sizes_.pop_back();
}

Quantities BinPacking::facts() const {
    return {{"items", Tr::tr("Items"), 1.0 * size()}, {"capacity", Tr::tr("Capacity"), capacity()}};
}

FitnessScale BinPacking::scale() const {
    return {.objectiveName = Tr::phrase("Bins"), .minimise = true, .selectionMargin = 1};
}

Verdict BinPacking::check(const Solution& solution) const {
    if (std::ssize(solution.items) != size()) {
        throw InputError(Tr::tr("The solution has %1 numbers; expected a bin for each of %2 items.")
                             .arg(solution.items.size())
                             .arg(size()));
    }
    std::map<int, std::int64_t> loads;
    for (int item = 0; item < size(); ++item) {
        const int bin = solution.items[item];
        if (bin < 1 || bin > size()) {
            throw InputError(
                Tr::tr("The solution lists %1; expected numbers from 1 to %2.").arg(bin).arg(size()));
        }
        loads[bin] += sizes_[item];
    }
    Verdict verdict{.objective = static_cast<double>(loads.size())};
    for (const auto& [bin, load] : loads) {
        if (load > capacity_) {
            verdict.violation =
                Tr::tr("Bin %1 holds %2, above the capacity of %3.")
                    .arg(QString::number(bin), plainNumber(units_.decode(load)), plainNumber(capacity()));
        }
    }
    return verdict;
}

Table BinPacking::describe(const Solution& solution) const {
    Table table{.columns = {{"bin", Tr::tr("Bin")}, {"item", Tr::tr("Item")}, {"size", Tr::tr("Size")}}};
    for (int item = 0; item < size(); ++item) {
        table.rows.push_back({1.0 * solution.items[item], item + 1.0, sizeOf(item)});
    }
    return table;
}

void BinPacking::write(QIODevice& device) const {
    std::string text;
    appendLine(text, {1.0 * size()});
    appendLine(text, {capacity()});
    for (int item = 0; item < size(); ++item) {
        appendLine(text, {sizeOf(item)});
    }
    device.write(text.data(), std::ssize(text));
}

std::optional<Solution> BinPacking::buildGreedily(const std::stop_token& /*stop*/) const {
    Bins bins = binsOf(Items(size(), -1));
    bins.placeWaiting();
    return solutionOf(bins.assignment());
}

std::optional<ObjectiveBound> BinPacking::computeBound(const std::stop_token& /*stop*/) const {
    const std::int64_t byVolume = (std::reduce(sizes_.begin(), sizes_.end()) + capacity_ - 1) / capacity_;
    const std::int64_t large =
        std::ranges::count_if(sizes_, [this](std::int64_t size) { return 2 * size > capacity_; });
    return ObjectiveBound{.value = static_cast<double>(std::max(byVolume, large)),
                          .name = Tr::phrase("Volume bound")};
}

GeneSpace BinPacking::geneSpace() const {
    GeneSpace packings = Combinatorial::geneSpace();
    packings.mend = [this](Items& items) {
        Bins bins = binsOf(items);
        bins.placeWaiting();
        items = bins.assignment();
    };
    return packings;
}

double BinPacking::fitness(const Items& items) const {
    std::vector<char> used(size());
    for (const int bin : items) {
        used[bin] = 1;
    }
    return -static_cast<double>(std::ranges::count(used, 1));
}

// There are as many bins as first fit needs. Variable b is the use of bin b, and bins·(i + 1) + b puts item i
// there.
std::optional<LinearForm> BinPacking::linearForm() const {
    Bins firstFit = binsOf(Items(size(), -1));
    firstFit.placeWaiting();
    const int bins = -firstFit.quality().first;
    requireModelSize(2.0 * bins * size());
    LinearForm form{.trivial = firstNumbers(size())};
    BinaryModel& model = form.model;
    for (int bin = 0; bin < bins; ++bin) {
        model.addRow(-infinity, 0);
        model.set(bin, model.addColumn(1), -static_cast<double>(capacity_));
    }
    for (const std::int64_t size : sizes_) {
        const int row = model.addRow(1, 1);
        for (int bin = 0; bin < bins; ++bin) {
            const int column = model.addColumn(0);
            model.set(row, column, 1);
            model.set(bin, column, static_cast<double>(size));
        }
    }
    form.decode = [this, bins](const Items& ones) {
        Items items(size(), -1);
        for (const int variable : differenceOf(ones, firstNumbers(bins))) {
            items[(variable / bins) - 1] = variable % bins;
        }
        Bins packed = binsOf(items);
        packed.placeWaiting();
        return packed.assignment();
    };
    return form;
}

Items BinPacking::blend(const Items& first, const Items& second, Random& random) const {
    Items mixed = first;
    for (int item = 0; item < size(); ++item) {
        mixed[item] = random.chance(0.5) ? first[item] : second[item];
    }
    Bins bins = binsOf(mixed);
    bins.placeWaiting();
    return bins.assignment();
}

Items BinPacking::create(Random& random) const {
    Bins bins = binsOf(Items(size(), -1));
    bins.placeWaiting(&random);
    return bins.assignment();
}

Items BinPacking::draw(Random& random) const {
    Items chosen(size());
    std::ranges::generate(chosen, [&] { return random.below(size()); });
    Bins bins = binsOf(chosen);
    bins.placeWaiting(&random);
    return bins.assignment();
}

void BinPacking::mutate(Items& items, int moves, Random& random) const {
    Bins bins = binsOf(items);
    for (int move = 0; move < moves; ++move) {
        bins.emptyRandomBin(random);
    }
    bins.placeWaiting(&random);
    items = bins.assignment();
}

void BinPacking::descend(Items& items, Random& random, const Poll& poll) const {
    Bins bins = binsOf(items);
    for (Bins trial = bins;; bins = trial) {
        poll();
        trial.emptyLightestBin();
        trial.swapWithWaiting(random);
        trial.placeWaiting();
        if (trial.quality() <= bins.quality()) {
            break;
        }
    }
    items = bins.assignment();
}

void BinPacking::intensify(Items& items, Random& random, const Poll& poll) const {
    Bins bins = binsOf(items);
    Bins trial = bins;
    for (int round = 0; round < 300; ++round) {
        poll();
        trial = bins;
        trial.emptyLightestBin();
        for (int more = 1 + random.below(3); more > 0; --more) {
            trial.emptyRandomBin(random);
        }
        trial.swapWithWaiting(random);
        trial.placeWaiting();
        if (trial.quality() >= bins.quality()) {
            std::swap(bins, trial);
        }
    }
    items = bins.assignment();
}

// Variable k moves free item k from its bin in `base` to that in `other`. Then come variables that close a
// bin of `base`, or open another, so that `base` itself is the point 0.
BinaryModel BinPacking::choiceModel(const Items& free, const Items& base, const Items& other) const {
    const int bins = std::max(std::ranges::max(base), std::ranges::max(other)) + 1;
    const auto room = static_cast<double>(capacity_);
    BinaryModel model{.rows = std::vector(bins, BinaryModel::Row{.upper = room})};
    std::vector<bool> used(bins);
    std::vector<bool> pinned(bins);
    for (int item = 0; item < size(); ++item) {
        model.rows[base[item]].upper -= static_cast<double>(sizes_[item]);
        used[base[item]] = true;
        pinned[base[item]] = pinned[base[item]] || base[item] == other[item];
    }
    for (const int item : free) {
        const int column = model.addColumn(0);
        model.set(base[item], column, -static_cast<double>(sizes_[item]));
        model.set(other[item], column, static_cast<double>(sizes_[item]));
    }
    for (int bin = 0; bin < bins; ++bin) {
        if (!pinned[bin]) {
            model.set(bin, model.addColumn(used[bin] ? -1 : 1), used[bin] ? room : -room);
            model.rows[bin].upper -= used[bin] ? 0 : room;
        }
    }
    return model;
}

Child BinPacking::solve(const Crossing& crossing, const Poll& poll, Subproblem* picture) const {
    const Items& base = betterParent(crossing);
    const Items& other = &base == &crossing.first ? crossing.second : crossing.first;
    Items free = firstNumbers(size());
    std::erase_if(free, [&](int item) { return base[item] == other[item]; });
    Child child{.items = base, .subproblemSize = static_cast<int>(free.size()), .proved = true};
    if (-fitness(base) > bestPossible().value_or(0)) {
        const MipResult result =
            solveMip(choiceModel(free, base, other), {.incumbent = Items(),
                                                      .nodeLimit = crossing.options.nodeLimit,
                                                      .workLimit = crossing.options.workLimit,
                                                      .poll = poll});
        child.proved = result.proved;
        child.doubt = result.doubt;
        for (const int variable :
             intersectionOf(result.ones.value_or(Items()), firstNumbers(child.subproblemSize))) {
            child.items[free[variable]] = other[free[variable]];
        }
    }
    if (picture != nullptr) {
        drawBinChoices(crossing, free, child.items, *picture);
    }
    return child;
}

} // namespace evoscope

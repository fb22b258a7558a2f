#include "core/search/combinatorial/combinatorial.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/search/gene_space.h"

#include <algorithm>

namespace evoscope {

LevelScale Combinatorial::levelScale(std::optional<double> reference, const std::stop_token& stop) const {
    if (reference) {
        return Instance::levelScale(reference, stop);
    }
    warmUp(stop);
    Random random(1);
    Items items = createQuickly(random);
    try {
        descend(items, random, [&stop, left = affordablePolls()]() mutable {
            throwIfStopped(stop);
            if (--left < 0) {
                throw RunInterrupted(StopReason::Finished);
            }
        });
    } catch (const RunInterrupted&) { // NOLINT(bugprone-empty-catch): the solution as it was made will do
    }
    const FitnessScale units = scale();
    const double found = units.objectiveOf(fitness(items));
    if (std::isnan(found)) {
        return {};
    }
    const double beyond = fitnessAtGap(units, found, units.minimise ? -6 : -20);
    return {.fitness = Instance::levelScale(units.objectiveOf(beyond), stop).fitness};
}

GeneSpace Combinatorial::geneSpace() const {
    if (form() == Form::Set) {
        return Instance::geneSpace();
    }
    return {.genes = {.kind = form() == Form::Tour ? Genes::Kind::Permutation : Genes::Kind::Integers,
                      .length = size(),
                      .low = 1,
                      .high = size()},
            .layout = GeneLayout::of(*this),
            .fitness = [this](const Items& items) { return fitness(items); }};
}

Parameter Combinatorial::startParameter() {
    return {.key = "init",
            .label = Tr::tr("Start from"),
            .help = Tr::tr("A built solution comes from a quick randomised rule, such as going to a nearby "
                           "city next. A random one is far worse, which leaves more to watch."),
            .type = Parameter::Type::Choice,
            .initial = "built",
            .choices = {{"built", Tr::tr("Built solutions")}, {"random", Tr::tr("Random solutions")}}};
}

std::function<Items(Random&)> Combinatorial::starter(const Settings& settings) const {
    return std::bind_front(settings.text("init") == u"random" ? &Combinatorial::draw : &Combinatorial::create,
                           this);
}

double Combinatorial::getReady(const PlanRequest& request) const {
    warmUp(request.stop);
    return request.searchAhead(0.5, std::bind_front(&Combinatorial::seekFallback, this));
}

void Combinatorial::intensify(Items& items, Random& random, const Poll& poll) const {
    descend(items, random, poll);
    double current = fitness(items);
    for (int round = 0; round < 4; ++round) {
        Items trial = items;
        mutate(trial, 2 + random.below(3), random);
        descend(trial, random, poll);
        if (const double own = fitness(trial); own >= current) {
            current = own;
            items = std::move(trial);
        }
    }
}

bool areWhole(std::span<const double> numbers) {
    return std::ranges::all_of(numbers, [](double number) { return number == std::trunc(number); });
}

Table itemTable(const Solution& solution, std::vector<Table::Column> columns,
                const std::vector<std::function<double(int item)>>& values) {
    Table table{.columns = std::move(columns)};
    for (const int item : solution.items) {
        std::vector<double>& row = table.rows.emplace_back(1, item);
        for (const auto& value : values) {
            row.push_back(value(item - 1));
        }
    }
    return table;
}

} // namespace evoscope

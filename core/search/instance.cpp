#include "core/search/instance.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/search/bits/bit_landscape.h"
#include "core/search/gene_space.h"

#include <array>
#include <span>

namespace evoscope {

ObjectiveBound ObjectiveBound::optimum(double value) {
    return {.value = value, .name = Tr::phrase("Optimum"), .attained = true};
}

GeneSpace Instance::geneSpace() const {
    if (landscape() == nullptr) {
        throw InputError(Tr::tr("The solutions of this problem are not bits, integers or permutations."));
    }
    return {.genes = {.length = landscape()->length()}, .isPacked = true};
}

int Instance::formulaSize() const {
    if (const BitLandscape* bits = landscape()) {
        return bits->length();
    }
    const Quantities all = facts();
    return all.empty() ? 1 : static_cast<int>(all.front().value);
}

Table Instance::describeWithNames(const Solution& solution) const {
    Table table = describe(solution);
    for (const std::vector<double>& row :
         std::span(table.rows).first(itemNames_.isEmpty() ? 0 : table.rows.size())) {
        const double item = row[table.namedColumn];
        table.names[item] = itemNames_.value(static_cast<qsizetype>(item) - 1);
    }
    return table;
}

void Instance::write(QIODevice& /*device*/) const {
    throw InputError(Tr::tr("This instance has no file form: its generator's text describes it in full."));
}

std::optional<ObjectiveBound> Instance::bound(const std::stop_token& stop) const {
    return bound_.get(stop, [&] { return computeBound(stop); });
}

QString noLevelsNote() {
    return Tr::phrase(
        "There are no levels, as no feasible solution is known. The setting levels can name some.");
}

double fitnessAtGap(const FitnessScale& scale, double reference, double percent) {
    const double fitness = scale.fitnessOf(reference) - (std::abs(reference) * percent / 100);
    return scale.integral ? std::ceil(fitness - 1e-9) : fitness;
}

LevelScale Instance::levelScale(std::optional<double> reference, const std::stop_token& /*stop*/) const {
    static constexpr std::array<double, 27> percentages{0,    0.5, 1,   2,   3,   4,   5,   7.5, 10,
                                                        12.5, 15,  20,  25,  30,  35,  40,  50,  60,
                                                        70,   80,  100, 125, 150, 200, 300, 500, 1000};
    const FitnessScale units = scale();
    LevelScale levels{.showsGaps = true};
    for (const double percent : percentages) {
        if (reference && (units.minimise || percent < 100)) {
            levels.fitness.push_back(fitnessAtGap(units, *reference, percent));
        }
    }
    return levels;
}

LevelScale spreadLevels(const Instance& instance, double poor, double good, std::optional<double> reference,
                        const std::stop_token& stop) {
    const FitnessScale units = instance.scale();
    const double possible =
        units.fitnessOf(instance.bestPossible(stop).value_or(units.minimise ? -infinity : infinity));
    const double to =
        reference ? units.fitnessOf(*reference) : std::min(good + (0.3 * (good - poor)), possible);
    const double from = std::min(std::max(poor, units.feasibleFrom), to);
    // Closer together towards the top, where algorithms differ.
    constexpr int count = 40;
    const double grain = units.integral ? 1 : std::pow(10.0, std::floor(std::log10(to - from + 1e-9)) - 3);
    LevelScale levels{.fitness = {reference ? to : std::floor(to / grain) * grain}};
    for (int level = 1; level < count; ++level) {
        const double share = level / (count - 1.0);
        levels.fitness.push_back(std::ceil(std::lerp(to, from, share * (0.2 + (0.8 * share))) / grain) *
                                 grain);
    }
    return levels;
}

std::optional<double> Instance::bestPossible(const std::stop_token& stop) const {
    const std::optional<ObjectiveBound> limit = bound(stop);
    if (!limit) {
        return std::nullopt;
    }
    const FitnessScale units = scale();
    if (!units.integral || limit->attained || limit->value == std::trunc(limit->value)) {
        return limit->value;
    }
    // Rounding errors in the bound must not carry it over a whole number.
    const double slack = 1e-7 + (1e-13 * std::abs(limit->value));
    return units.minimise ? std::ceil(limit->value - slack) : std::floor(limit->value + slack);
}

const std::optional<Solution>& Instance::greedySolution(const std::stop_token& stop) const {
    return greedy_.get(stop, [&] { return buildGreedily(stop); });
}

double Instance::greedyObjective() const {
    return greedyObjective_.get({}, [this] {
        const Verdict verdict =
            greedySolution() ? check(certain(greedySolution())) : Verdict{.objective = noValue};
        return verdict.feasible() ? verdict.objective : noValue;
    });
}

} // namespace evoscope

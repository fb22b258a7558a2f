#include "core/experiment/analysis/comparisons.h"

#include "core/base/tr.h"
#include "core/experiment/analysis/batch_summary.h"
#include "core/experiment/analysis/rank_tests.h"
#include "core/experiment/results/fair_comparison.h"
#include "core/experiment/setup/titles.h"

namespace evoscope {
namespace {

using Samples = std::vector<std::vector<double>>;

struct Comparison {
    /// The number of instances stands for all of them.
    int instance = 0;
    int first = 0;
    int second = 0;
    RankTest test;
    /// The first's budget of evaluations over the second's, where that bears on the result.
    double budgetRatio = 1;
    /// Not even a win in every pair of runs would pass the test.
    bool tooFewRuns = false;
};

constexpr double significance = 0.05;

/// If the two are equally good, one wins every pair of runs with the chance 2 / C(first + second, first).
bool areTooFew(std::size_t first, std::size_t second) {
    double chance = 2;
    for (std::size_t run = 1; run <= first; ++run) {
        chance *= static_cast<double>(run) / static_cast<double>(second + run);
    }
    return chance > significance;
}

/// For each variant its runs' values, ascending. Less is better.
Samples samplesOn(const BatchResults& results, int instance, const QString& measure) {
    const Goal goal(results, instance);
    Samples samples(results.variants.size());
    for (int variant = 0; variant < std::ssize(samples); ++variant) {
        for (const RunRecord* run : results.runsOf(instance, variant)) {
            const double cost =
                measure == u"seconds" ? goal.reachedBy(*run).seconds : goal.reachedBy(*run).evaluations;
            samples[variant].push_back(
                measure == u"objective" ? results.instances[instance].loss(run->objective) : cost);
        }
        std::ranges::sort(samples[variant]);
    }
    return samples;
}

double mostEvaluations(const BatchResults& results, int instance, int variant) {
    double most = 1;
    for (const RunRecord* run : results.runsOf(instance, variant)) {
        most = std::max<double>(most, run->evaluations);
    }
    return most;
}

double relativeDifference(double first, double second) {
    if (first == second || std::isnan(first - second)) {
        return 0;
    }
    return std::isinf(first - second) ? std::copysign(2.0, first - second)
                                      : (first - second) / (std::abs(first) + std::abs(second));
}

QString conclusionOf(const BatchResults& results, const Comparison& comparison, double adjusted,
                     const QStringList& names) {
    const bool firstWins = comparison.test.effect >= 0.5;
    const QString& winner = names[firstWins ? comparison.first : comparison.second];
    if (adjusted > significance) {
        return comparison.tooFewRuns ? Tr::tr("No difference is shown; the runs are too few to show one.")
                                     : Tr::tr("No difference is shown; there may still be one.");
    }
    if (comparison.instance == std::ssize(results.instances)) {
        return Tr::tr("%1 is the better on instances like these.").arg(winner);
    }
    if (const double lead = firstWins ? comparison.budgetRatio : 1 / comparison.budgetRatio; lead >= 1.5) {
        return Tr::tr("%1 ends better, but with %2 times the evaluations.")
            .arg(winner, displayNumber(lead, 2));
    }
    return Tr::tr("%1 is the better on this instance.").arg(winner);
}

void addFamily(Table& table, const BatchResults& results, const std::vector<Comparison>& family) {
    std::vector<double> pValues(family.size());
    std::ranges::transform(family, pValues.begin(),
                           [](const Comparison& comparison) { return comparison.test.p; });
    const std::vector<double> adjusted = holmAdjusted(pValues);
    QStringList& conclusions = table.columns.back().texts;
    for (std::size_t index = 0; index < family.size(); ++index) {
        const auto& [instance, first, second, test, budgetRatio, tooFewRuns] = family[index];
        table.rows.push_back({1.0 * instance, 1.0 * first, 1.0 * second, test.p, adjusted[index], test.effect,
                              static_cast<double>(conclusions.size())});
        conclusions << conclusionOf(results, family[index], adjusted[index], table.columns[1].texts);
        table.columns.back().shownTexts
            << conclusionOf(results, family[index], adjusted[index], table.columns[1].shownTexts);
    }
}

} // namespace

Parameter comparisonParameter() {
    return {.key = "compare",
            .label = Tr::tr("Compare by"),
            .help = Tr::tr(
                "What the tests compare. A run that is infeasible, or never reaches the goal, ranks last."),
            .type = Parameter::Type::Choice,
            .initial = "objective",
            .choices = {{"objective", Tr::tr("Objective value")},
                        {"evaluations", Tr::tr("Evaluations to the goal")},
                        {"seconds", Tr::tr("Seconds to the goal")}}};
}

Table comparisonTable(const BatchResults& results, const QString& measure) {
    const auto instances = static_cast<int>(results.instances.size());
    const auto variants = static_cast<int>(results.variants.size());
    std::vector<Samples> samples;
    std::ranges::transform(firstNumbers(instances), std::back_inserter(samples),
                           [&](int instance) { return samplesOn(results, instance, measure); });
    const bool budgetsCount = measure == u"objective" && fairAxis(results) != ProgressAxis::Seconds;
    const auto budgetOf = [&](int instance, int variant) {
        return budgetsCount ? mostEvaluations(results, instance, variant) : 1;
    };
    std::vector<Comparison> single;
    std::vector<Comparison> across;
    for (int first = 0; first < (variants > 10 ? 1 : variants); ++first) {
        for (int second = first + 1; second < variants; ++second) {
            std::vector<double> differences;
            for (int instance = 0; instance < instances; ++instance) {
                if (const Samples& own = samples[instance]; !own[first].empty() && !own[second].empty()) {
                    single.push_back({instance, first, second, mannWhitney(own[first], own[second]),
                                      budgetOf(instance, first) / budgetOf(instance, second),
                                      areTooFew(own[first].size(), own[second].size())});
                    differences.push_back(
                        relativeDifference(quantileOf(own[first], 0.5), quantileOf(own[second], 0.5)));
                }
            }
            if (differences.size() > 1) {
                across.push_back({instances, first, second, wilcoxonSignedRank(differences)});
            }
        }
    }
    std::ranges::stable_sort(single, {}, &Comparison::instance);

    std::vector<Table::Column> names = caseColumns(results);
    names[0].texts << Tr::tr("All instances");
    Table table{.columns = {names[0],
                            {"first", Tr::tr("First"), {}, names[1].texts},
                            {"second", Tr::tr("Second"), {}, names[1].texts},
                            {"p", "p",
                             Tr::tr("The chance of so large a difference if the two were equally good. A "
                                    "two-sided test: Mann–Whitney on one instance, and Wilcoxon across all")},
                            {"p_holm", Tr::tr("p, Holm"),
                             Tr::tr("p, corrected for the number of tests by Holm's method. At 0.05 or less "
                                    "the difference is taken as real")},
                            {"effect", Tr::tr("First wins"),
                             Tr::tr("How often the first beats the second: 1 is always, 0.5 is even, and 0 "
                                    "is never. On one instance it is a share of all pairs of runs.")},
                            {"conclusion", Tr::tr("Conclusion")}}};
    std::ranges::for_each(table.columns, [](Table::Column& column) { column.digits = 2; });
    std::ranges::transform(table.columns[0].texts, std::back_inserter(table.columns[0].shownTexts),
                           instanceTitle);
    table.columns[1].shownTexts = table.columns[2].shownTexts = names[1].shownTexts;
    addFamily(table, results, across);
    addFamily(table, results, single);
    return table;
}

} // namespace evoscope

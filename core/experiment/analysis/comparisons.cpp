#include "core/experiment/analysis/comparisons.h"

#include "core/base/tr.h"
#include "core/experiment/analysis/batch_summary.h"
#include "core/experiment/analysis/contest.h"
#include "core/experiment/analysis/progress.h"
#include "core/experiment/analysis/rank_tests.h"
#include "core/experiment/batch/fair_comparison.h"
#include "core/experiment/setup/titles.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <numeric>
#include <optional>

namespace evoscope {

namespace {

constexpr double significance = 0.05;
constexpr int mostForAllPairs = 10;

double relativeDifference(double first, double second) {
    if (first == second || std::isnan(first - second)) {
        return 0;
    }
    return std::isinf(first - second) ? std::copysign(2.0, first - second)
                                      : (first - second) / (std::abs(first) + std::abs(second));
}

/// All, or those with the best.
std::vector<std::pair<int, int>> pairsAmong(int variants, const std::function<int()>& best) {
    std::vector<std::pair<int, int>> pairs;
    const bool takesAll = variants <= mostForAllPairs;
    for (const int first : takesAll ? firstNumbers(variants) : Items{best()}) {
        for (int second = takesAll ? first + 1 : 0; second < variants; ++second) {
            if (second != first) {
                pairs.emplace_back(first, second);
            }
        }
    }
    return pairs;
}

/// By mean rank, and then by the instances on which it is the best.
int bestOverall(const std::vector<Contest>& contests, int variants, CostOfRun fair) {
    const std::vector<std::vector<double>> blocks = mediansOf(contests, firstNumbers(variants));
    const std::vector<double> ranks =
        blocks.empty() ? std::vector<double>(variants) : friedmanTest(blocks).meanRanks;
    Items wins(variants);
    std::ranges::for_each(contests, [&](const Contest& contest) { ++wins[contest.best(fair)]; });
    return std::ranges::min(firstNumbers(variants), {},
                            [&](int variant) { return std::pair(ranks[variant], -wins[variant]); });
}

std::optional<Comparison> compareAcross(const std::vector<Contest>& contests, int first, int second,
                                        const std::function<double(int)>& speedUpOn) {
    std::vector<double> differences;
    std::vector<double> slowness;
    for (int instance = 0; instance < std::ssize(contests); ++instance) {
        if (const Contest& contest = contests[instance]; contest.has(first) && contest.has(second)) {
            differences.push_back(relativeDifference(contest.medianOf(first), contest.medianOf(second)));
            slowness.push_back(-std::log(speedUpOn(instance)));
        }
    }
    if (differences.size() < 2) {
        return std::nullopt;
    }
    Comparison own{static_cast<int>(contests.size()), first, second, wilcoxonSignedRank(differences),
                   std::ldexp(2.0, -static_cast<int>(differences.size()))};
    std::erase_if(slowness, [](double value) { return !std::isfinite(value); });
    if (slowness.size() > 1) {
        own.time = wilcoxonSignedRank(slowness);
        own.speedUp = std::exp(-std::accumulate(slowness.begin(), slowness.end(), 0.0) /
                               static_cast<double>(slowness.size()));
    }
    return own;
}

/// What Holm's correction makes of a comparison.
struct Adjusted {
    double p = 1;
    double leastP = 1;
    double timeP = noValue;
};

QString conclusionOnValues(const Comparison& comparison, const Adjusted& adjusted, bool isAcross,
                           const QStringList& names) {
    const bool firstWins = comparison.test.effect >= 0.5;
    const QString& winner = names[firstWins ? comparison.first : comparison.second];
    if (adjusted.p > significance) {
        if (adjusted.leastP <= significance) {
            return Tr::tr("No difference is shown; there may still be one.");
        }
        return isAcross ? Tr::tr("No difference is shown; the instances are too few to show one.")
                        : Tr::tr("No difference is shown; the runs are too few to show one.");
    }
    if (isAcross) {
        return Tr::tr("%1 is the better on instances like these.").arg(winner);
    }
    if (const double lead = firstWins ? comparison.budgetRatio : 1 / comparison.budgetRatio; lead >= 1.5) {
        return Tr::tr("%1 ends better, but with %2 times the evaluations.")
            .arg(winner, displayNumber(lead, 2));
    }
    return Tr::tr("%1 is the better on this instance.").arg(winner);
}

QString conclusionOf(const Comparison& comparison, const Adjusted& adjusted, bool isAcross,
                     const QStringList& names) {
    QString onValues = conclusionOnValues(comparison, adjusted, isAcross, names);
    if (std::isnan(adjusted.timeP) || adjusted.timeP > significance) {
        return onValues;
    }
    const bool isFirst = comparison.time.effect >= 0.5;
    const QString& sooner = names[isFirst ? comparison.first : comparison.second];
    const double factor = isFirst ? comparison.speedUp : 1 / comparison.speedUp;
    const QString onTimes =
        std::isfinite(factor) && factor > 1.05
            ? Tr::tr("%1 reaches the goal %2 times as fast.").arg(sooner, displayNumber(factor, 2))
            : Tr::tr("%1 tends to reach the goal sooner.").arg(sooner);
    return adjusted.p > significance ? onTimes : onValues + u' ' + onTimes;
}

/// Leaves out those that have no value.
std::vector<double> adjustedBy(const std::vector<Comparison>& family,
                               const std::function<double(const Comparison&)>& pOf) {
    std::vector<double> all;
    std::ranges::transform(family, std::back_inserter(all), pOf);
    std::vector<double> known = all;
    std::erase_if(known, [](double p) { return std::isnan(p); });
    known = holmAdjusted(known);
    auto next = known.begin();
    std::ranges::for_each(all, [&next](double& p) { p = std::isnan(p) ? p : *next++; });
    return all;
}

void addFamily(Table& table, const std::vector<Comparison>& family, bool isAcross) {
    const std::vector<double> p = adjustedBy(family, [](const Comparison& own) { return own.test.p; });
    const std::vector<double> leastP = adjustedBy(family, &Comparison::leastP);
    const std::vector<double> timeP = adjustedBy(family, [](const Comparison& own) { return own.time.p; });
    Table::Column& conclusions = table.columns[static_cast<std::size_t>(TestColumn::Conclusion)];
    for (std::size_t index = 0; index < family.size(); ++index) {
        const Comparison& own = family[index];
        table.rows.push_back({1.0 * own.instance, 1.0 * own.first, 1.0 * own.second, own.test.p, p[index],
                              own.test.effect, static_cast<double>(conclusions.texts.size()), own.time.p,
                              timeP[index], own.time.effect, own.speedUp});
        const Adjusted adjusted{p[index], leastP[index], timeP[index]};
        conclusions.texts << conclusionOf(own, adjusted, isAcross, table.columns[1].texts);
        conclusions.shownTexts << conclusionOf(own, adjusted, isAcross, table.columns[1].shownTexts);
    }
}

Table emptyTestsTable(const BatchResults& results) {
    std::vector<Table::Column> names = caseColumns(results);
    names[0].texts << Tr::tr("All instances");
    names[0].shownTexts << names[0].texts.back();
    Table table{
        .columns = {names[0],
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
                    {"conclusion", Tr::tr("Conclusion")},
                    {"time_p", Tr::tr("p of times"),
                     Tr::tr("The same test of the evaluations to the goal or, where those are not alike, of "
                            "the seconds")},
                    {"time_p_holm", Tr::tr("p of times, Holm"),
                     Tr::tr("That p, corrected for the number of tests by Holm's method")},
                    {"time_effect", Tr::tr("First is sooner"),
                     Tr::tr("How often the first reaches the goal before the second")},
                    {"speed_up", Tr::tr("Speed-up"),
                     Tr::tr("The expected running time of the second, divided by that of the first")}}};
    std::ranges::for_each(table.columns, [](Table::Column& column) { column.digits = 2; });
    table.columns[1].shownTexts = table.columns[2].shownTexts = names[1].shownTexts;
    return table;
}

Table withColumns(const Table& table, const Items& places) {
    Table chosen{.rows = std::vector<std::vector<double>>(table.rows.size())};
    for (const int place : places) {
        chosen.columns.push_back(table.columns[place]);
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            chosen.rows[row].push_back(table.rows[row][place]);
        }
    }
    return chosen;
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

QString comparisonLabel(const QString& measure) {
    return labelOfValue(comparisonParameter(), measure, measure);
}

CostOfRun fairCost(const BatchResults& results) {
    const bool bySeconds =
        fairAxis(results) == ProgressAxis::Seconds ||
        (!results.allTell(&CurvePoint::evaluations) && results.allTell(&CurvePoint::seconds));
    return bySeconds ? &CurvePoint::seconds : &CurvePoint::evaluations;
}

int bestVariant(const BatchResults& results, int instance, const QString& measure) {
    return Contest(results, instance, measure).best(fairCost(results));
}

Table testsTable(const BatchResults& results, const QString& measure) {
    const auto variants = static_cast<int>(results.variants.size());
    const std::vector<Contest> contests = contestsOf(results, measure);
    const CostOfRun fair = fairCost(results);
    std::vector<Comparison> single;
    std::map<std::tuple<int, int, int>, double> speedUps;
    for (const Contest& contest : contests) {
        for (const auto& [first, second] : pairsAmong(variants, [&] { return contest.best(fair); })) {
            if (contest.has(first) && contest.has(second)) {
                const Comparison& own = single.emplace_back(contest.compare(first, second, fair));
                speedUps[{own.instance, first, second}] = own.speedUp;
            }
        }
    }
    std::vector<Comparison> across;
    for (const std::pair<int, int>& pair :
         pairsAmong(variants, [&] { return bestOverall(contests, variants, fair); })) {
        const auto speedUpOn = [&](int instance) {
            const auto known = speedUps.find({instance, pair.first, pair.second});
            return known != speedUps.end()
                       ? known->second
                       : contests[instance].compare(pair.first, pair.second, fair).speedUp;
        };
        if (const std::optional<Comparison> own =
                compareAcross(contests, pair.first, pair.second, speedUpOn)) {
            across.push_back(*own);
        }
    }
    Table table = emptyTestsTable(results);
    addFamily(table, across, true);
    addFamily(table, single, false);
    return table;
}

Table testsForReading(const BatchResults& results, const QString& measure) {
    const Table table = testsTable(results, measure);
    const auto conclusion = static_cast<int>(TestColumn::Conclusion);
    Items places = firstNumbers(conclusion);
    for (const TestColumn column : {TestColumn::TimeHolm, TestColumn::SpeedUp}) {
        if (const auto place = static_cast<int>(column);
            std::ranges::any_of(table.rows, [place](const auto& row) { return !std::isnan(row[place]); })) {
            places.push_back(place);
        }
    }
    places.push_back(conclusion);
    return withColumns(table, places);
}

Table ranksTable(const BatchResults& results, const QString& measure) {
    Table table{
        .columns = {caseColumns(results).back(),
                    {.key = "mean_rank", .label = Tr::tr("Mean rank"), .digits = 3},
                    {"instances", Tr::tr("Instances")},
                    {.key = "friedman_p", .label = Tr::tr("Friedman's p"), .digits = 2},
                    {.key = "critical_difference", .label = Tr::tr("Critical difference"), .digits = 3},
                    {.key = "compared_by",
                     .label = Tr::tr("Compared by"),
                     .texts = {measure},
                     .shownTexts = {comparisonLabel(measure)}}}};
    const std::vector<Contest> contests = contestsOf(results, measure);
    Items variants = firstNumbers(static_cast<int>(results.variants.size()));
    std::erase_if(variants, [&contests](int variant) {
        return std::ranges::none_of(contests, [variant](const Contest& own) { return own.has(variant); });
    });
    const std::vector<std::vector<double>> blocks = mediansOf(contests, variants);
    if (blocks.size() < 2 || variants.size() < 2) {
        return table;
    }
    const FriedmanTest test = friedmanTest(blocks);
    for (std::size_t place = 0; place < variants.size(); ++place) {
        table.rows.push_back({1.0 * variants[place], test.meanRanks[place],
                              static_cast<double>(blocks.size()), test.p, test.criticalDifference, 0});
    }
    std::ranges::stable_sort(table.rows, {}, [](const std::vector<double>& row) { return row[1]; });
    return table;
}

} // namespace evoscope

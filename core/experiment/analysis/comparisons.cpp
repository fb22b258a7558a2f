#include "core/experiment/analysis/comparisons.h"

#include "core/base/tr.h"
#include "core/experiment/analysis/batch_summary.h"
#include "core/experiment/analysis/progress.h"
#include "core/experiment/analysis/rank_tests.h"
#include "core/experiment/batch/fair_comparison.h"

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

struct Comparison {
    /// The number of instances stands for all of them.
    int instance = 0;
    int first = 0;
    int second = 0;
    RankTest test;
    /// What p would be if one of them won every time.
    double leastP = 1;
    /// The first's budget of evaluations over the second's, where that bears on the result.
    double budgetRatio = 1;
    /// Of the times to the goal, where these are tested beside the final values.
    RankTest time{noValue, noValue};
    double speedUp = noValue;
};

/// Null for final values.
CostOfRun costOfMeasure(const QString& measure) {
    if (measure == u"objective") {
        return nullptr;
    }
    return measure == u"seconds" ? &CurvePoint::seconds : &CurvePoint::evaluations;
}

/// If the two are equally good, one wins every pair of runs with the chance 2 / C(first + second, first).
double chanceOfSweep(std::size_t first, std::size_t second) {
    double chance = 2;
    for (std::size_t run = 1; run <= first; ++run) {
        chance *= static_cast<double>(run) / static_cast<double>(second + run);
    }
    return chance;
}

double relativeDifference(double first, double second) {
    if (first == second || std::isnan(first - second)) {
        return 0;
    }
    return std::isinf(first - second) ? std::copysign(2.0, first - second)
                                      : (first - second) / (std::abs(first) + std::abs(second));
}

/// The variants on one instance.
class Contest {
public:
    Contest(const BatchResults& results, int instance, const QString& measure)
        : results_(results),
          instance_(instance),
          cost_(costOfMeasure(measure)),
          goal_(Goal::ofTarget(results, instance, firstNumbers(static_cast<int>(results.variants.size())))) {
        const Goal ofValues(results, instance);
        for (int variant = 0; variant < std::ssize(results.variants); ++variant) {
            std::vector<double>& sample = samples_.emplace_back();
            for (const RunRecord* run : cost_ != nullptr ? results.runsOf(instance, variant, cost_)
                                                         : results.runsOf(instance, variant)) {
                sample.push_back(cost_ != nullptr ? ofValues.reachedBy(*run).*cost_
                                                  : results.instances[instance].loss(run->objective));
            }
            std::ranges::sort(sample);
        }
    }

    bool has(int variant) const { return !samples_[variant].empty(); }
    /// Less is better.
    double medianOf(int variant) const { return quantileOf(samples_[variant], 0.5); }

    int best(CostOfRun fair) const {
        return std::ranges::min(firstNumbers(static_cast<int>(samples_.size())), {}, [&](int variant) {
            MeanOfKnown infeasible;
            MeanOfKnown loss;
            for (const RunRecord* run : results_.runsOf(instance_, variant)) {
                infeasible.add(std::isnan(run->objective) ? 1 : 0);
                loss.add(results_.instances[instance_].minimise ? run->objective : -run->objective);
            }
            const double time = std::fmin(
                goal_.expectedTime(results_.runsOf(instance_, variant), cost_ != nullptr ? cost_ : fair)
                    .value(),
                infinity);
            // Means that differ only as sums in another order do are equal.
            const auto mean = static_cast<float>(
                std::fmin(loss.value() - results_.instances[instance_].loss(goal_.value()), infinity));
            return std::tuple(!has(variant), cost_ != nullptr ? time : 0, std::fmin(infeasible.value(), 1),
                              mean, time);
        });
    }

    /// `fair` is the cost by which times are compared.
    Comparison compare(int first, int second, CostOfRun fair) const {
        Comparison own{instance_, first, second, mannWhitney(samples_[first], samples_[second]),
                       chanceOfSweep(samples_[first].size(), samples_[second].size())};
        const BatchResults::Runs one = results_.runsOf(instance_, first, fair);
        const BatchResults::Runs other = results_.runsOf(instance_, second, fair);
        if (cost_ != nullptr || one.empty() || other.empty()) {
            return own;
        }
        if (fair == &CurvePoint::evaluations) {
            const auto mostOf = [](const BatchResults::Runs& runs) {
                return std::max(1.0, std::ranges::max(runs, {}, &RunRecord::evaluations)->evaluations);
            };
            own.budgetRatio = mostOf(one) / mostOf(other);
        }
        // Of a run that failed, all that is known is that it would have taken longer. So is that of a later
        // success.
        const double horizon = std::min(earliestFailure(one, fair), earliestFailure(other, fair));
        const std::vector<double> times = timesUpTo(horizon, one, fair);
        const std::vector<double> otherTimes = timesUpTo(horizon, other, fair);
        if (std::min(std::ranges::min(times), std::ranges::min(otherTimes)) < infinity) {
            own.time = mannWhitney(times, otherTimes);
            own.speedUp = goal_.expectedTime(other, fair).value() / goal_.expectedTime(one, fair).value();
        }
        return own;
    }

private:
    double earliestFailure(const BatchResults::Runs& runs, CostOfRun cost) const {
        double earliest = infinity;
        for (const RunRecord* run : runs) {
            if (std::isinf(goal_.reachedBy(*run).*cost)) {
                earliest = std::min(earliest, CurvePoint{run->evaluations, run->seconds}.*cost);
            }
        }
        return earliest;
    }

    std::vector<double> timesUpTo(double horizon, const BatchResults::Runs& runs, CostOfRun cost) const {
        std::vector<double> times;
        for (const RunRecord* run : runs) {
            const double time = goal_.reachedBy(*run).*cost;
            times.push_back(time <= horizon ? time : infinity);
        }
        return times;
    }

    const BatchResults& results_;
    int instance_;
    CostOfRun cost_;
    Goal goal_;
    std::vector<std::vector<double>> samples_;
};

std::vector<Contest> contestsOf(const BatchResults& results, const QString& measure) {
    std::vector<Contest> contests;
    for (int instance = 0; instance < std::ssize(results.instances); ++instance) {
        contests.emplace_back(results, instance, measure);
    }
    return contests;
}

/// Of the contests that all variants are in.
std::vector<std::vector<double>> mediansOf(const std::vector<Contest>& contests, const Items& variants) {
    std::vector<std::vector<double>> blocks;
    for (const Contest& contest : contests) {
        if (std::ranges::all_of(variants, std::bind_front(&Contest::has, &contest))) {
            std::ranges::transform(variants, std::back_inserter(blocks.emplace_back()),
                                   std::bind_front(&Contest::medianOf, &contest));
        }
    }
    return blocks;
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
    const std::vector<Choice> choices = comparisonParameter().choices;
    const auto choice = std::ranges::find(choices, measure, &Choice::id);
    return choice != choices.end() ? choice->label : measure;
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

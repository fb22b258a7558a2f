#include "core/experiment/analysis/batch_summary.h"

#include "core/base/tr.h"
#include "core/experiment/analysis/rank_tests.h"
#include "core/experiment/batch/variant_names.h"
#include "core/experiment/output/summary.h"
#include "core/experiment/results/run_statistics.h"
#include "core/experiment/setup/titles.h"

#include <QJsonDocument>

namespace evoscope {
namespace {

std::vector<double> summaryRow(const InstanceRecord& instance, const Goal& goal,
                               const BatchResults::Runs& runs) {
    std::vector<double> objectives;
    MeanOfKnown secondsToBest;
    int successes = 0;
    for (const RunRecord* run : runs) {
        objectives.push_back(run->objective);
        secondsToBest.add(run->curve.empty() || !run->isTimed ? noValue : run->secondsToBest);
        successes += std::isinf(goal.reachedBy(*run).evaluations) ? 0 : 1;
    }
    const FitnessScale scale{.minimise = instance.minimise};
    const RunStatistics statistics(objectives, scale);
    const auto count = static_cast<double>(runs.size());
    const auto [low, high] = successInterval(successes, static_cast<int>(runs.size()));
    const ExpectedTime evaluations = goal.expectedTime(runs, &CurvePoint::evaluations);
    const auto [least, most] = evaluations.interval();
    return {
        count,
        1.0 * statistics.feasible,
        statistics.best,
        statistics.mean,
        statistics.deviation,
        goal.value(),
        100 * scale.gap(clearDifference(statistics.mean, goal.value()) == 0 ? goal.value() : statistics.mean,
                        goal.value()),
        runs.empty() ? noValue : successes / count,
        low,
        high,
        secondsToBest.value(),
        evaluations.value(),
        goal.expectedTime(runs, &CurvePoint::seconds).value(),
        least,
        most};
}

} // namespace

double ratioMargin(const std::vector<std::pair<double, double>>& parts) {
    double above = 0;
    double below = 0;
    for (const auto& [numerator, denominator] : parts) {
        above += numerator;
        below += denominator;
    }
    double squares = 0;
    for (const auto& [numerator, denominator] : parts) {
        squares += std::pow(clearDifference(numerator, above / below * denominator), 2);
    }
    const auto count = static_cast<double>(parts.size());
    return below < 2
               ? noValue
               : confidenceFactor(static_cast<int>(below)) * std::sqrt(squares * count / (count - 1)) / below;
}

Goal::Goal(const BatchResults& results, int instance)
    : instance_(results.instances[instance]), value_(instance_.reference) {
    for (int variant = 0; variant < std::ssize(results.variants) && std::isnan(instance_.reference);
         ++variant) {
        for (const RunRecord* run : results.runsOf(instance, variant)) {
            const double best =
                instance_.loss(run->goal) < instance_.loss(run->objective) ? run->goal : run->objective;
            value_ = instance_.loss(best) < instance_.loss(value_) ? best : value_;
        }
    }
}

CurvePoint Goal::reachedBy(const RunRecord& run) const {
    // Published fractions are rounded.
    const double slack =
        std::abs(value_) * (value_ == std::trunc(value_) || std::isnan(instance_.reference) ? 1e-12 : 1e-6);
    const auto found = std::ranges::find_if(run.curve, [&](const CurvePoint& point) {
        return instance_.loss(point.objective) <= instance_.loss(value_) + slack;
    });
    return found != run.curve.end()
               ? *found
               : CurvePoint{.evaluations = infinity, .seconds = infinity, .objective = noValue};
}

ExpectedTime Goal::expectedTime(const BatchResults::Runs& runs, double CurvePoint::* cost) const {
    ExpectedTime time;
    for (const RunRecord* run : runs) {
        if (const double reached = reachedBy(*run).*cost; run->tells(cost)) {
            time.add(std::min(reached, CurvePoint{run->evaluations, run->seconds}.*cost),
                     !std::isinf(reached));
        }
    }
    return time;
}

double targetOfRun(const Variant& variant, const RunRecord& run) {
    const QString target = variant.settings.contains("target") ? variant.settings.at("target") : QString();
    if (target.isEmpty() || target == u"optimum") {
        return target.isEmpty() ? noValue : run.goal;
    }
    return parseNumber(target).value_or(QJsonDocument::fromJson(run.line)["target_value"].toDouble(noValue));
}

Goal Goal::ofTarget(const BatchResults& results, int instance, const Items& variants) {
    std::vector<double> targets;
    for (const int variant : variants) {
        if (const BatchResults::Runs runs = results.runsOf(instance, variant); !runs.empty()) {
            targets.push_back(targetOfRun(results.variants[variant], *runs.front()));
        }
    }
    const bool isShared =
        !targets.empty() && std::ranges::count(targets, targets.front()) == std::ssize(targets);
    return isShared ? Goal(results.instances[instance], targets.front()) : Goal(results, instance);
}

std::vector<Table::Column> caseColumns(const BatchResults& results) {
    std::vector<Table::Column> columns{{"instance", Tr::tr("Instance")}, {"algorithm", Tr::tr("Algorithm")}};
    std::ranges::transform(results.instances, std::back_inserter(columns[0].texts), &InstanceRecord::name);
    std::ranges::transform(results.variants, std::back_inserter(columns[1].texts), &Variant::label);
    std::ranges::transform(columns[0].texts, std::back_inserter(columns[0].shownTexts), instanceTitle);
    columns[1].shownTexts = variantNames(results);
    return columns;
}

Table summaryTable(const BatchResults& results) {
    Table table{.columns = caseColumns(results)};
    table.columns.insert(
        table.columns.end(),
        {{"runs", Tr::tr("Runs")},
         {"feasible", Tr::tr("Feasible"), Tr::tr("The runs that found a feasible solution")},
         {"best", Tr::tr("Best")},
         {"mean", Tr::tr("Mean"), Tr::tr("The mean of the feasible runs")},
         {"deviation", Tr::tr("Deviation"), Tr::tr("The standard deviation of the feasible runs")},
         {"goal", Tr::tr("Goal"),
          Tr::tr("The reference value or else the optimum, if it is known, or else the best of all runs on "
                 "the instance")},
         {"gap_percent", Tr::tr("Gap to goal, %"),
          Tr::tr("How far the mean is from the goal, as a percentage of the goal")},
         {"success_rate", Tr::tr("Success share"), Tr::tr("The share of the runs that reached the goal")},
         {"success_low", Tr::tr("95% from"),
          Tr::tr("The lower end of the 95% confidence interval for Success")},
         {"success_high", Tr::tr("95% to"),
          Tr::tr("The upper end of the 95% confidence interval for Success")},
         {"seconds_to_best", Tr::tr("To best, s"), Tr::tr("The mean time until a run's best solution")},
         {"ert_evaluations", Tr::tr("ERT, evaluations"),
          Tr::tr("The expected running time (ERT): what all the runs spent until they reached the goal or "
                 "ended, divided by the number that reached it")},
         {"ert_seconds", Tr::tr("ERT, s"),
          Tr::tr("The expected running time (ERT): what all the runs spent until they reached the goal or "
                 "ended, divided by the number that reached it")},
         {"ert_low", Tr::tr("ERT from"),
          Tr::tr("The lower end of the 95% confidence interval for the ERT in evaluations")},
         {"ert_high", Tr::tr("ERT to"),
          Tr::tr("The upper end of the 95% confidence interval for the ERT in evaluations")}});
    for (auto column = static_cast<std::size_t>(SummaryColumn::Deviation); column < table.columns.size();
         ++column) {
        table.columns[column].digits = column == static_cast<std::size_t>(SummaryColumn::Goal) ? 8 : 3;
    }
    table.columns[static_cast<std::size_t>(SummaryColumn::Best)].digits = 8;
    table.columns[static_cast<std::size_t>(SummaryColumn::Mean)].digits = 6;
    for (int instance = 0; instance < std::ssize(results.instances); ++instance) {
        const Goal goal(results, instance);
        for (int variant = 0; variant < std::ssize(results.variants); ++variant) {
            if (!results.planned && results.runsOf(instance, variant).empty()) {
                continue;
            }
            std::vector<double>& row = table.rows.emplace_back(
                summaryRow(results.instances[instance], goal, results.runsOf(instance, variant)));
            row.insert(row.begin(), {1.0 * instance, 1.0 * variant});
        }
    }
    return table;
}

std::pair<double, double> summaryInterval(const Goal& goal, const BatchResults::Runs& runs,
                                          const std::vector<double>& row, SummaryColumn column) {
    const auto valueOf = [&row](SummaryColumn own) { return row[static_cast<std::size_t>(own)]; };
    if (column == SummaryColumn::Success) {
        return {valueOf(SummaryColumn::SuccessLow), valueOf(SummaryColumn::SuccessHigh)};
    }
    if (column == SummaryColumn::ExpectedEvaluations || column == SummaryColumn::ExpectedSeconds) {
        return goal
            .expectedTime(runs, column == SummaryColumn::ExpectedSeconds ? &CurvePoint::seconds
                                                                         : &CurvePoint::evaluations)
            .interval();
    }
    std::vector<std::pair<double, double>> parts;
    for (const RunRecord* run : runs) {
        if (!run->curve.empty() && (column == SummaryColumn::Mean || column == SummaryColumn::Gap ||
                                    column == SummaryColumn::SecondsToBest)) {
            parts.emplace_back(column == SummaryColumn::SecondsToBest ? run->secondsToBest : run->objective,
                               1);
        }
    }
    const double margin =
        ratioMargin(parts) * (column == SummaryColumn::Gap ? 100 / std::abs(goal.value()) : 1);
    if (!std::isfinite(margin)) {
        return {noValue, noValue};
    }
    const double low = valueOf(column) - margin;
    return {column >= SummaryColumn::SecondsToBest ? std::max(low, 0.0) : low, valueOf(column) + margin};
}

} // namespace evoscope

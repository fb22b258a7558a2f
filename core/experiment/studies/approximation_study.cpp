#include "core/experiment/studies/approximation_study.h"

#include "core/base/tr.h"
#include "core/experiment/output/summary.h"
#include "core/experiment/running/runner.h"
#include "core/problems/problem_support.h"

#include <QRegularExpression>

#include <set>

namespace evoscope {
namespace {

/// Empty if any is wrong.
std::set<double, std::greater<>> epsilonsIn(const QString& text) {
    static const QRegularExpression separators("[,;\\s]+");
    std::set<double, std::greater<>> values;
    for (const QString& word : text.split(separators, Qt::SkipEmptyParts)) {
        const double value = parseNumber(word).value_or(0);
        if (value < 1e-6 || value > 1) {
            return {};
        }
        values.insert(value);
    }
    return values;
}

Table emptyApproximationTable() {
    return {.columns = {{"epsilon", "ε"},
                        {"guarantee", Tr::tr("Guarantee")},
                        {"fptas_states", Tr::tr("FPTAS states")},
                        {"fptas_ratio", Tr::tr("FPTAS ratio")},
                        {"fpras_states", Tr::tr("FPRAS states")},
                        {"fpras_ratio", Tr::tr("FPRAS ratio")},
                        {"fpras_within", Tr::tr("Share within 1 + ε")},
                        {"fpras_settled", Tr::tr("Share settled")}}};
}

} // namespace

Parameters ApproximationStudy::parameters() {
    return {
        {.key = "epsilons",
         .label = Tr::tr("Values of ε"),
         .help = Tr::tr(
             "The tolerances to compare: a result may be worse than the optimum by a factor of up to 1 + ε."),
         .type = Parameter::Type::Text,
         .initial = "0.05,0.1,0.2,0.5,1",
         .rule =
             [](const QString& text) {
                 return epsilonsIn(text).empty() ? Tr::tr("numbers from 1e-6 to 1, with commas between them")
                                                 : QString();
             }},
        countParameter("fpras-runs", Tr::tr("FPRAS runs"),
                       Tr::tr("The runs of the evolutionary scheme at each ε."), 4, 0, 1000),
        countParameter("fpras-iterations", Tr::tr("Iterations"),
                       Tr::tr("A run ends after this many, even if its population can still change."),
                       50'000'000, 1, 1e15)};
}

bool ApproximationStudy::suits(const LoadedInstance& instance) {
    return instance.problem != nullptr &&
           std::ranges::count(instance.problem->algorithms, "fptas", &AlgorithmInfo::id) > 0;
}

ApproximationStudy ApproximationStudy::make(const Experiment& base, const SettingTexts& given,
                                            const Task& task,
                                            const std::function<void(const ApproximationStudy&)>& onRow,
                                            int threads) {
    if (!suits(base.instance)) {
        throw InputError(Tr::tr("%1 has no approximation scheme. Knapsack and two-machine scheduling have.")
                             .arg(base.instance.problem->name));
    }
    const Settings settings(parameters(), given);
    const auto outcomeOf = [&](const QString& algorithm, SettingTexts own) {
        if (const auto seed = base.settings.find("seed"); seed != base.settings.end()) {
            own.insert(*seed);
        }
        return runToEnd({.instance = base.instance, .algorithm = algorithm, .settings = own},
                        {.threads = threads, .theory = TheoryScope::None, .refreshSeconds = 0.1}, task.stop);
    };
    const std::shared_ptr<const Snapshot> solved = outcomeOf("auto", {});
    ApproximationStudy study{.table = emptyApproximationTable(),
                             .reference = solved->bound(),
                             .referenceIsOptimum = solved->runs.front().provedOptimal};
    const auto ratioOf = [&study](const RunResult& run) {
        const auto [least, most] = std::minmax(run.objective, study.reference);
        return least == most ? 1 : most / least;
    };

    const auto epsilons = epsilonsIn(settings.text("epsilons"));
    for (const double epsilon : epsilons) {
        task.reach(static_cast<double>(study.table.rows.size()) / static_cast<double>(epsilons.size()));
        const RunResult trimmed = outcomeOf("fptas", {{"epsilon", plainNumber(epsilon)}})->runs.front();
        MeanOfKnown states;
        MeanOfKnown ratio;
        MeanOfKnown within;
        MeanOfKnown settled;
        if (settings.integer("fpras-runs") > 0) {
            const auto evolved = outcomeOf("fpras", {{"epsilon", plainNumber(epsilon)},
                                                     {"runs", settings.text("fpras-runs")},
                                                     {"iterations", settings.text("fpras-iterations")}});
            for (const RunResult& run : evolved->runs) {
                states.add(run.measure("states"));
                ratio.add(ratioOf(run));
                within.add(ratioOf(run) <= 1 + epsilon ? 1 : 0);
                settled.add(run.stopReason == StopReason::Iterations ? 0 : 1);
            }
        }
        study.table.rows.insert(study.table.rows.begin(),
                                {epsilon, 1 + epsilon, trimmed.measure("states"), ratioOf(trimmed),
                                 states.value(), ratio.value(), within.value(), settled.value()});
        if (onRow) {
            onRow(study);
        }
    }
    return study;
}

QString ApproximationStudy::referenceNote() const {
    return (referenceIsOptimum ? Tr::tr("Ratios are to the optimum, %1.")
                               : Tr::tr("The optimum is not known. Ratios are to the bound %1, so the true "
                                        "ones are a little lower."))
        .arg(displayNumber(reference, 10));
}

} // namespace evoscope

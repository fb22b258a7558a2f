#include "app/cli/console.h"
#include "app/cli/experiment_support.h"
#include "core/base/tr.h"
#include "core/experiment/output/json_report.h"
#include "core/experiment/studies/sweep.h"
#include "core/experiment/studies/versus_strategy.h"
#include "core/search/bits/bit_landscape.h"

#include <QJsonArray>

namespace evoscope::cli {
namespace {

QJsonObject dominanceJson(const DominanceReport& report, int bits) {
    QJsonObject object{{"holds", report.checked ? QJsonValue(!report.counterexample) : QJsonValue()}};
    if (const auto& example = report.counterexample) {
        QJsonArray parents;
        for (const std::uint32_t parent : example->parents) {
            parents << genesText(parent, bits);
        }
        object["counterexample"] = QJsonObject{{"parents", parents},
                                               {"genotype", genesText(example->rival, bits)},
                                               {"fitness", example->fitness},
                                               {"by_reproduction", example->byReproduction},
                                               {"by_mutation", example->byMutation}};
    }
    return object;
}

Quantities comparisonFigures(const Snapshot& rival, const Snapshot& strategy, int level) {
    const Frame& last = *rival.frames.back();
    // The strategy is read at the same number of reproductions.
    const Frame& matched = strategy.frameAt(std::llround(last.reproductions));
    return {{"threshold", Tr::tr("Threshold"), rival.about().levels.threshold(level)},
            {"reproductions", Tr::tr("Reproductions"), last.reproductions},
            {"reached", Tr::tr("Runs that reached it"), (*last.reached)[level - 1], true},
            {"es_reached", Tr::tr("… of the (1+1)-ES"), (*matched.reached)[level - 1], true},
            {"es_reached_exact", Tr::tr("… of the (1+1)-ES, in theory"),
             matched.exact ? (*matched.exact)[level - 1] : noValue, true},
            {"mean_best", Tr::tr("Mean best"), last.meanBest},
            {"es_mean_best", Tr::tr("… of the (1+1)-ES"), matched.meanBest},
            {"es_mean_best_exact", Tr::tr("… of the (1+1)-ES, in theory"),
             exactExpectedBest(strategy.about(), matched)},
            {"hitting_time", Tr::tr("Mean reproductions to reach it"), meanHittingTime(rival, level)},
            {"es_hitting_time", Tr::tr("… of the (1+1)-ES"), meanHittingTime(strategy, level)},
            {"es_hitting_time_exact", Tr::tr("… of the (1+1)-ES, in theory"),
             exactHittingTime(strategy.about(), level)}};
}

int versusStrategy(const QCommandLineParser& arguments) {
    const QString algorithm = arguments.value("algorithm");
    Experiment rival = withBitAlgorithm(experimentFrom(arguments, algorithm), algorithm);
    rival.settings.insert({"runs", "100"});
    const bool derived = arguments.isSet("derived");
    const Experiment strategy = matchingStrategy(rival, derived);
    Outputs outputs(arguments, {"reached-csv", "convergence-csv"}, rival.instance);
    DominanceReport dominance;
    runTask([&](const Task& task) { dominance = checkDominance(rival, derived, task); });
    const std::vector<NamedSnapshot> results{
        {rival.algorithm, runExperiment(arguments, rival, TheoryScope::None)},
        {"(1+1)-ES", runExperiment(arguments, strategy, TheoryScope::BoundsAndExact)}};
    if (results[0].snapshot->frames.empty() || results[1].snapshot->frames.empty()) {
        throw Error(Tr::tr("Interrupted before any run had begun."));
    }
    outputs.writeHistory("reached-csv", writeReachedCsv, results);
    outputs.writeHistory("convergence-csv", writeConvergenceCsv, results);
    const Levels& levels = results[0].snapshot->about().levels;

    const Quantities figures = comparisonFigures(*results[0].snapshot, *results[1].snapshot,
                                                 chosenLevel(arguments, levels, levels.count()));
    if (arguments.isSet("json")) {
        QJsonObject object = quantitiesJson(figures);
        object["dominance"] = dominanceJson(dominance, rival.instance.instance->landscape()->length());
        printJson(object);
    } else {
        printFigures(figures, false);
        printLine(u'\n' + dominance.text);
    }
    return outputs.exitCode();
}

} // namespace

Command versusCommand() {
    const QList<QCommandLineOption> own{
        {"algorithm", Tr::tr("The rival: ga, steady-ga or es. Default: ga."), "A", "ga"},
        {"derived",
         Tr::tr("Give the strategy the mutation derived from the rival's crossover and mutation.")},
        {"threshold", Tr::tr("The level to report on; the highest if left out."), "N"},
        {"reached-csv", Tr::tr("Write the share of runs that have reached each level, and the exact curve."),
         "FILE"},
        {"convergence-csv", Tr::tr("Write the best and mean objective values by iteration."), "FILE"},
        jsonOption()};
    return {
        .name = "versus-es",
        .summary = Tr::tr(
            "Compare an algorithm with the (1+1)-ES over 100 runs, and check dominance on a small instance."),
        .synopsis = "--instance X [--algorithm A] [--set KEY=VALUE]...",
        .options = experimentOptions({"runs", "seed", "iterations"}) + own,
        .positionals = 1,
        .execute = versusStrategy};
}

} // namespace evoscope::cli

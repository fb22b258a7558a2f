#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/experiment_support.h"
#include "core/base/tr.h"
#include "core/experiment/output/json_report.h"
#include "core/experiment/setup/own_settings.h"
#include "core/experiment/studies/prediction.h"
#include "core/experiment/studies/questions/details.h"
#include "core/experiment/studies/sweep.h"

// Each command turns its flags into a study's request. All the rest is the same for them.

namespace evoscope::cli {
namespace {

void printFindings(const Findings& findings) {
    if (!findings.heading.isEmpty()) {
        printLine(findings.heading + u'\n');
    }
    // A table has more than the figures that sum it up.
    if (!findings.rows.empty()) {
        printTable(findings.rows);
    } else if (!findings.figures.empty()) {
        printFigures(findings.figures, false);
    }
    if (!findings.sentences.isEmpty()) {
        const bool followsTable = !findings.rows.empty() || !findings.figures.empty();
        printLine((followsTable ? "\n" : "") + findings.sentences.join(u'\n'));
    }
}

std::vector<Trial> runTests(const QCommandLineParser& arguments, const Findings& findings) {
    std::vector<Trial> trials;
    for (const auto& [name, experiment, theory] : findings.tests) {
        trials.push_back({.name = name,
                          .experiment = experiment,
                          .snapshot = runExperiment(arguments, experiment, theory)});
        if (!trials.back().hasFrames()) {
            throw Error(Tr::tr("Interrupted before any run had begun."));
        }
    }
    return trials;
}

/// `files` are the flags of the study's files.
int answer(const QCommandLineParser& arguments, const QString& id, StudyRequest request,
           const QStringList& files, bool runsTests) {
    const StudyInfo& study = findStudy(id);
    Outputs outputs(arguments, files, request.base.instance);
    request.threads = threadsFrom(arguments);
    Findings findings;
    runTask([&](const Task& task) {
        request.task = task;
        findings = study.analyse(request);
        study.conclude(request, findings);
    });
    if (!findings.obstacle.isEmpty() && (runsTests || findings.figures.empty())) {
        printMessage(findings.caveat);
        throw InputError(findings.obstacle);
    }
    if (runsTests) {
        request.trials = runTests(arguments, findings);
        runTask([&](const Task& task) {
            request.task = task;
            study.conclude(request, findings);
        });
        if (findings.figures.empty()) {
            throw Error(Tr::tr("Interrupted before any search had ended."));
        }
    }
    printMessage(findings.caveat);
    for (const auto& [flag, file] : findings.files) {
        outputs.write(flag, file.write, file.remark);
    }
    if (arguments.isSet("json")) {
        printJson(findings.report ? findings.report() : quantitiesJson(findings.figures));
    } else {
        printFindings(findings);
    }
    return outputs.exitCode();
}

Experiment bitExperimentFrom(const QCommandLineParser& arguments, const QString& algorithm) {
    return withBitAlgorithm(experimentFrom(arguments, algorithm), algorithm);
}

SettingTexts thresholdFrom(const QCommandLineParser& arguments) {
    const Parameters threshold{{.key = "threshold", .type = Parameter::Type::Real}};
    return Settings(threshold, flagValues(arguments, threshold)).texts();
}

int predictBounds(const QCommandLineParser& arguments) {
    StudyRequest request{bitExperimentFrom(arguments, arguments.value("algorithm")),
                         thresholdFrom(arguments)};
    if (settingsOf(request.base).has("crossover")) {
        request.base.settings.insert({"crossover", "none"});
    }
    const Parameters possible = predictableSettings(request.base);
    const bool followsScript =
        !arguments.isSet("sweep") && ownScriptIn(request.base.settings) && !possible.empty();
    request.given["along"] =
        followsScript ? possible.front().key : arguments.value("sweep").section(u'=', 0, 0).trimmed();
    request.given["values"] = arguments.value("sweep").section(u'=', 1);
    return answer(arguments, "predict", request, {"csv"}, false);
}

int matrices(const QCommandLineParser& arguments) {
    StudyRequest request{bitExperimentFrom(arguments, "ga")};
    request.base.settings.insert({"crossover", "none"});
    return answer(arguments, "matrices", request, {"csv"}, false);
}

int guarantee(const QCommandLineParser& arguments) {
    return answer(arguments, "guarantee",
                  {experimentFrom(arguments, "ga"), flagValues(arguments, guaranteeParameters())}, {"csv"},
                  arguments.isSet("runs") || arguments.isSet("csv"));
}

int versusStrategy(const QCommandLineParser& arguments) {
    StudyRequest request{bitExperimentFrom(arguments, arguments.value("algorithm")),
                         thresholdFrom(arguments)};
    request.base.settings.insert({"runs", "100"});
    request.given.insert(
        {{"threshold", "highest"}, {"es-mutation", arguments.isSet("derived") ? "derived" : "same"}});
    return answer(arguments, "versus-es", request, {"reached-csv", "convergence-csv"}, true);
}

int localOptima(const QCommandLineParser& arguments) {
    StudyRequest request{.given = flagValues(arguments, censusParameters() + censusCountParameters())};
    if (!arguments.isSet("instance") && arguments.positionalArguments().isEmpty()) {
        return answer(arguments, "local-optima", request, {}, false);
    }
    if (arguments.isSet("distinct")) {
        throw InputError(Tr::tr("Give either --instance or --distinct, not both."));
    }
    request.base = experimentFrom(arguments, "local-search");
    std::ranges::copy_if(request.base.settings, std::inserter(request.given, request.given.end()),
                         [](const auto& setting) { return setting.first != u"seed"; });
    return answer(arguments, "local-optima", request, {"csv"}, true);
}

int approximate(const QCommandLineParser& arguments) {
    StudyRequest request{{.instance = instanceFrom(arguments)},
                         flagValues(arguments, ApproximationStudy::parameters())};
    if (arguments.isSet("seed")) {
        request.base.settings["seed"] = arguments.value("seed");
    }
    return answer(arguments, "approximation", request, {"csv"}, false);
}

} // namespace

Command predictCommand() {
    const QList<QCommandLineOption> own{
        {"algorithm", Tr::tr("ga, steady-ga or es; ga if left out."), "A", "ga"},
        {"sweep",
         Tr::tr(
             "The setting to vary: mutation-rate if left out, population, offspring, tournament or elitism. "
             "Without values it takes a usual range."),
         "KEY[=V1,V2]", "mutation-rate"},
        {"threshold", Tr::tr("The level to report on; one that the bounds promise if left out."), "X"},
        {"csv", Tr::tr("Write the bounds for every value and level."), "FILE"},
        jsonOption()};
    return {.name = "predict",
            .summary =
                Tr::tr("Bound a level's share, presence and running time along one setting, without a run."),
            .synopsis = "--instance X [--algorithm A] [--set KEY=VALUE]... [--sweep KEY[=V1,V2]]",
            .options = experimentOptions({"iterations", "evaluations"}) + own,
            .positionals = 1,
            .execute = predictBounds};
}

Command matricesCommand() {
    return {.name = "matrices",
            .summary = Tr::tr(
                "Compute the matrices A and B of a GA's mutation, and say whether it is step and monotone."),
            .synopsis = "--instance X [--set KEY=VALUE]...",
            .options = experimentOptions({})
                       << QCommandLineOption("csv", Tr::tr("Write the matrices."), "FILE") << jsonOption(),
            .positionals = 1,
            .execute = matrices};
}

Command guaranteeCommand() {
    return {.name = "guarantee",
            .summary = Tr::tr("Compute the population and tournament with which a GA is as good as local "
                              "search. With --runs, test it."),
            .synopsis = "--instance X [--set KEY=VALUE]... [--runs N]",
            .options = experimentOptions({"runs", "seed"})
                       << flagsFor(guaranteeParameters())
                       << QCommandLineOption("csv", Tr::tr("Write the distribution of generations."), "FILE")
                       << jsonOption(),
            .positionals = 1,
            .execute = guarantee};
}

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

Command localOptimaCommand() {
    return {
        .name = "local-optima",
        .summary = Tr::tr("Bound the number of local optima, from counts already made or by making them."),
        .synopsis = "--trials R (--distinct K | --instance X) [--confidence C]",
        .options = experimentOptions({"seed"})
                   << flagsFor(censusParameters() + censusCountParameters())
                   << QCommandLineOption("csv", Tr::tr("Write the counts and the bound as the trials go on."),
                                         "FILE")
                   << jsonOption(),
        .positionals = 1,
        .execute = localOptima};
}

Command approximationCommand() {
    return {.name = "approximation",
            .summary = Tr::tr("Compare the states kept and the results of fptas and fpras at several ε."),
            .synopsis = "--instance X [--epsilons LIST]",
            .options = instanceOptions()
                       << flagsFor(ApproximationStudy::parameters())
                       << QCommandLineOption("seed", Tr::tr("The seed of the runs."), "S") << threadsOption()
                       << QCommandLineOption("csv", Tr::tr("Write the table."), "FILE") << jsonOption(),
            .positionals = 1,
            .execute = approximate};
}

} // namespace evoscope::cli

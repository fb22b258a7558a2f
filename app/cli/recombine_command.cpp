#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/experiment_support.h"
#include "core/base/tr.h"
#include "core/experiment/output/json_report.h"
#include "core/experiment/output/solution_file.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/studies/crossing_study.h"
#include "core/search/recombination/crosser.h"

#include <QJsonArray>

namespace evoscope::cli {
namespace {

/// Those of the problem's GA that concern a crossover which solves a subproblem.
CrossingOptions crossingOptionsFrom(const QCommandLineParser& arguments, const ProblemInfo& problem) {
    const bool hasSteadyGa = std::ranges::count(problem.algorithms, "steady-ga", &AlgorithmInfo::id) > 0;
    Parameters parameters = findAlgorithm(problem, hasSteadyGa ? "steady-ga" : "ga-mip").parameters;
    std::erase_if(parameters, [](const Parameter& parameter) {
        return !QStringList{"crossover", "node-limit", "genes"}.contains(parameter.key) ||
               parameter.when.values.contains("binary");
    });
    parameters.front().when = {};
    parameters.front().initial = "optimal";
    std::erase_if(parameters.front().choices, [](const Choice& choice) {
        return !choice.id.startsWith(u"optimal") && choice.id != u"partition" && choice.id != u"eax";
    });
    SettingTexts given;
    for (const QString& assignment : arguments.values("set")) {
        const auto [key, value] = splitAssignment(assignment);
        given[key] = value;
    }
    return crossingOptionsOf(Settings(parameters, given)).value_or(CrossingOptions());
}

void printCrossing(const CrossingStudy& study, const FitnessScale& scale, const Solution& child) {
    printTable({{Tr::tr("Parent 1"), plainNumber(study.objectives[0])},
                {Tr::tr("Parent 2"), plainNumber(study.objectives[1])},
                {Tr::tr("Child"), plainNumber(study.objectives[2])},
                {study.blindName, plainNumber(study.objectives[3])}});
    printLine(study.verdict(scale));
    printLine(Tr::tr("Child: %1").arg(solutionText(child, u',')));
}

int recombine(const QCommandLineParser& arguments) {
    if (!arguments.isSet("first") || !arguments.isSet("second")) {
        throw InputError(
            Tr::tr("Give the parents with --first and --second: files, or lists such as 1,4,7."));
    }
    const LoadedInstance loaded = instanceFrom(arguments);
    const Instance& instance = *loaded.instance;
    if (instance.space() == nullptr) {
        throw InputError(Tr::tr("%1 has no optimal recombination.").arg(loaded.problem->id));
    }
    Outputs outputs(arguments, {"csv"}, loaded);
    Crossing crossing{.options = crossingOptionsFrom(arguments, *loaded.problem)};
    crossing.first =
        parentFrom(instance, solutionsFrom(arguments, "first").front(), Tr::tr("The first parent"));
    crossing.second =
        parentFrom(instance, solutionsFrom(arguments, "second").front(), Tr::tr("The second parent"));
    CrossingStudy study;
    runTask([&](const Task& task) { study = studyCrossing(instance, crossing, 1, task.stop); });
    outputs.write("csv", [&study](QIODevice& device) { study.writeCsv(device); });
    const Solution child = instance.space()->solutionOf(study.child.items);
    if (!arguments.isSet("json")) {
        printCrossing(study, instance.scale(), child);
        return outputs.exitCode();
    }
    printJson(
        {{"objective", jsonNumber(study.objectives[2])},
         {"solution", solutionJson(child)},
         {"proved_optimal", study.child.proved},
         {"not_proved", study.child.proved || study.child.doubt == MipDoubt::None
                            ? QJsonValue()
                            : doubtId(study.child.doubt)},
         {"subproblem_size", study.child.subproblemSize},
         {"method", inEnglish(study.subproblem.method)},
         {"parent_objectives", QJsonArray{jsonNumber(study.objectives[0]), jsonNumber(study.objectives[1])}},
         {"blind_objective", jsonNumber(study.objectives[3])},
         {"blind_solution", solutionJson(instance.space()->solutionOf(study.blind))}});
    return outputs.exitCode();
}

} // namespace

Command recombineCommand() {
    return {.name = "recombine",
            .summary = Tr::tr("Find the best child of two solutions."),
            .synopsis = "--instance X --first S --second S",
            .options = instanceOptions()
                       << QCommandLineOption(
                              "first",
                              Tr::tr("A parent: a list such as 1,4,7, a file with one, or a JSON report."),
                              "S")
                       << QCommandLineOption("second", Tr::tr("The other parent."), "S")
                       << QCommandLineOption(
                              "set", Tr::tr("crossover, node-limit or genes, as for a GA. May be repeated."),
                              "KEY=VALUE")
                       << QCommandLineOption("csv", Tr::tr("Write the parents and both children here."),
                                             "FILE")
                       << jsonOption(),
            .positionals = 1,
            .execute = recombine};
}

} // namespace evoscope::cli

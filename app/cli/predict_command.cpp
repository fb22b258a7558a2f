#include "app/cli/console.h"
#include "app/cli/experiment_support.h"
#include "core/base/csv_writer.h"
#include "core/base/tr.h"
#include "core/experiment/output/json_report.h"
#include "core/experiment/studies/prediction.h"
#include "core/experiment/studies/sweep.h"

namespace evoscope::cli {
namespace {

using Measure = Prediction::Measure;

void printPrediction(const Prediction& prediction, Measure chief, int level) {
    std::vector<Measure> measures{Measure::Share, Measure::Presence, Measure::Iterations,
                                  Measure::Evaluations};
    std::erase_if(measures, [&prediction](Measure measure) { return !prediction.has(measure); });
    std::vector<QStringList> rows{{prediction.setting.key}};
    for (const Measure measure : measures) {
        rows.front() << prediction.title(measure);
    }
    for (const Prediction::Point& point : prediction.points) {
        QStringList& row = rows.emplace_back(QStringList{point.value});
        for (const Measure measure : measures) {
            const auto [lower, upper] = point.range(measure, level);
            row << displayBounds(lower, upper, 3);
        }
    }
    printLine(Tr::tr("%1 on %2").arg(prediction.levels.label(level), prediction.base.instance.name) + u'\n');
    printTable(rows);
    printLine(u'\n' + prediction.title(chief) + u':');
    for (const QString& finding : prediction.findings(chief, level)) {
        printLine(finding);
    }
}

int predictBounds(const QCommandLineParser& arguments) {
    const QString algorithm = arguments.value("algorithm");
    Experiment base = withBitAlgorithm(experimentFrom(arguments, algorithm), algorithm);
    if (settingsOf(base).has("crossover")) {
        base.settings.insert({"crossover", "none"});
    }
    const QString swept = arguments.value("sweep");
    Outputs outputs(arguments, {"csv"}, base.instance);
    Prediction prediction;
    runTask([&](const Task& task) {
        prediction = predict(base, swept.section(u'=', 0, 0).trimmed(),
                             swept.section(u'=', 1).split(u',', Qt::SkipEmptyParts), threadsFrom(arguments),
                             task.stop, [&task](const Prediction& part) {
                                 task.reach(static_cast<double>(part.points.size()) / part.expectedPoints);
                             });
    });
    const Measure chief = prediction.has(Measure::Evaluations) ? Measure::Evaluations : Measure::Share;
    const int level = chosenLevel(arguments, prediction.levels, prediction.suggestLevel(chief));
    outputs.write("csv", [&prediction](QIODevice& device) { writeCsv(device, prediction.table()); });
    if (arguments.isSet("json")) {
        printJson({{"instance", base.instance.source.text},
                   {"algorithm", algorithm},
                   {"setting", prediction.setting.key},
                   {"threshold", prediction.levels.threshold(level)},
                   {"points", tableJson(prediction.table(level))},
                   {"findings", QJsonArray::fromStringList(prediction.findings(chief, level))}});
    } else {
        printPrediction(prediction, chief, level);
    }
    return outputs.exitCode();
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

} // namespace evoscope::cli

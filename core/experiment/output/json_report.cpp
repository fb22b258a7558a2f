#include "core/experiment/output/json_report.h"

#include "core/base/language.h"
#include "core/experiment/output/running_times.h"
#include "core/experiment/output/summary.h"
#include "core/experiment/setup/catalog.h"

#include <QJsonArray>

namespace evoscope {
namespace {

void insertQuantities(QJsonObject& object, const Quantities& quantities) {
    for (const Quantity& quantity : quantities) {
        const Choice* word = quantity.word();
        object[quantity.key] = word != nullptr ? QJsonValue(word->id) : jsonNumber(quantity.value);
    }
}

QJsonObject summaryJson(const Snapshot& snapshot) {
    const Summary summary = summarise(snapshot);
    const double best = summary.best != nullptr && summary.best->feasible ? summary.best->objective : noValue;
    QJsonObject object{{"best", jsonNumber(best)},
                       {"runs_at_best", summary.runsAtBest},
                       {"mean", jsonNumber(summary.meanObjective)},
                       {"gap", jsonNumber(snapshot.gap(best))},
                       {"evaluations", summary.evaluations},
                       {"wall_seconds", snapshot.seconds}};
    insertQuantities(object, summary.measures);
    return object;
}

QString typeId(Parameter::Type type) {
    static const std::array ids{"integer", "real", "rate", "choice", "text", "file"};
    return ids.at(static_cast<std::size_t>(type));
}

QJsonArray parametersJson(const Parameters& parameters) {
    QJsonArray array;
    for (const Parameter& parameter : parameters) {
        QJsonArray choices;
        std::ranges::transform(parameter.choices, std::back_inserter(choices), &Choice::id);
        QJsonObject object{{"key", parameter.key},
                           {"label", parameter.label},
                           {"help", parameter.help},
                           {"type", typeId(parameter.type)},
                           {"default", parameter.initial.isEmpty() ? QJsonValue() : parameter.initial},
                           {"minimum", jsonNumber(parameter.minimum)},
                           {"maximum", jsonNumber(parameter.maximum)},
                           {"choices", choices}};
        if (!parameter.when.key.isEmpty()) {
            object["when"] = QJsonObject{{"key", parameter.when.key},
                                         {"values", QJsonArray::fromStringList(parameter.when.values)}};
        }
        array << object;
    }
    return array;
}

/// Adds a generator or algorithm to the list of all, or notes one more problem that has it.
void mergeEntry(QJsonArray& all, QJsonObject entry, const QString& problem) {
    for (auto known : all) {
        if (QJsonObject object = known.toObject(); object["id"] == entry["id"]) {
            object["problems"] = object["problems"].toArray() << problem;
            known = object;
            return;
        }
    }
    entry["problems"] = QJsonArray{problem};
    all << entry;
}

template <class Entries>
QJsonArray entriesJson(const Entries& entries, const QString& problem, QJsonArray& all) {
    QJsonArray array;
    for (const auto& entry : entries) {
        const QJsonObject object{{"id", entry.id},
                                 {"name", entry.name},
                                 {"help", entry.help},
                                 {"parameters", parametersJson(entry.parameters)}};
        array << object;
        mergeEntry(all, object, problem);
    }
    return array;
}

} // namespace

QJsonValue jsonNumber(double value) {
    return std::isfinite(value) ? QJsonValue(value) : QJsonValue();
}

QString doubtId(MipDoubt doubt) {
    return doubt == MipDoubt::Limit ? "node-limit" : "numbers";
}

QJsonArray tableJson(const Table& table) {
    QJsonArray rows;
    for (const std::vector<double>& row : table.rows) {
        QJsonObject object;
        for (std::size_t index = 0; index < row.size(); ++index) {
            const Table::Column& column = table.columns[index];
            object[column.key] = column.texts.isEmpty() ? jsonNumber(row[index])
                                                        : column.texts[static_cast<qsizetype>(row[index])];
        }
        rows << object;
    }
    return rows;
}

QJsonArray solutionJson(const Solution& solution) {
    QJsonArray list;
    std::ranges::copy(solution.items, std::back_inserter(list));
    for (const auto& [first, second, third] : solution.triples) {
        list.append(QJsonArray{first, second, third});
    }
    return list;
}

QJsonObject quantitiesJson(const Quantities& quantities) {
    QJsonObject object;
    insertQuantities(object, quantities);
    return object;
}

QJsonObject instanceJson(const LoadedInstance& loaded, const std::optional<ObjectiveBound>& bound) {
    const DataLanguage english;
    return {{"problem", loaded.problem->id},
            {"notes", QJsonArray::fromStringList(loaded.notes())},
            {"instance", loaded.source.text},
            {"instance_name", loaded.name},
            {"instance_format", loaded.format != nullptr ? QJsonValue(loaded.format->id) : QJsonValue()},
            {"sense", loaded.instance->scale().minimise ? "min" : "max"},
            {"facts", quantitiesJson(loaded.instance->facts())},
            {"bound", jsonNumber(bound ? bound->value : noValue)}};
}

QJsonObject runJson(const RunResult& run) {
    QJsonObject object{{"seed", static_cast<qint64>(run.seed)},
                       {"objective", jsonNumber(run.objective)},
                       {"feasible", run.feasible},
                       {"proved_optimal", run.provedOptimal},
                       {"bound", jsonNumber(run.bound)},
                       {"iterations", qint64{run.iterations}},
                       {"evaluations", qint64{run.evaluations}},
                       {"seconds", run.seconds},
                       {"iterations_to_best", qint64{run.iterationsToBest}},
                       {"evaluations_to_best", qint64{run.evaluationsToBest}},
                       {"seconds_to_best", run.secondsToBest},
                       {"restarts", qint64{run.restarts}},
                       {"stop_reason", stopReasonId(run.stopReason)},
                       {"solution", run.solution ? solutionJson(*run.solution) : QJsonArray()}};
    if (run.doubt != MipDoubt::None) {
        object["not_proved"] = doubtId(run.doubt);
    }
    if (run.violation > 0) {
        object["violation"] = run.violation;
    }
    insertQuantities(object, run.measures);
    return object;
}

QJsonObject reportJson(const Snapshot& snapshot) {
    const Protocol& about = snapshot.about();
    QJsonObject settings;
    for (const auto& [key, text] : about.settings.texts()) {
        settings[key] = text;
    }
    QJsonArray runs;
    std::ranges::transform(snapshot.runs, std::back_inserter(runs), runJson);

    QJsonObject report = instanceJson(about.instance, about.bound);
    report["format"] = "evoscope-report";
    report["version"] = reportVersion;
    report["algorithm"] = about.algorithm->id;
    report["settings"] = settings;
    report["interrupted"] = snapshot.phase != Snapshot::Phase::Finished;
    report["history_thinned"] = snapshot.isThinned();
    report["summary"] = summaryJson(snapshot);
    report["runs"] = runs;
    if (snapshot.runningTimes) {
        report["running_times"] = tableJson(runningTimeTable(snapshot));
    }
    return report;
}

QJsonObject catalogJson() {
    QJsonArray problems;
    QJsonArray generators;
    QJsonArray algorithms;
    for (const ProblemInfo& problem : catalog()) {
        QJsonArray formats;
        for (const FormatInfo& format : problem.formats) {
            formats << QJsonObject{{"id", format.id}, {"name", format.name}};
        }
        QJsonArray kinds;
        for (const std::shared_ptr<const ProblemInfo>& kind : problem.otherKinds) {
            QJsonArray unlisted;
            kinds << QJsonObject{{"name", kind->kindName},
                                 {"algorithms", entriesJson(kind->algorithms, problem.id, unlisted)}};
        }
        problems << QJsonObject{{"other_kinds", kinds},
                                {"id", problem.id},
                                {"name", problem.name},
                                {"help", problem.help},
                                {"formats", formats},
                                {"generators", entriesJson(problem.generators, problem.id, generators)},
                                {"algorithms", entriesJson(problem.algorithms, problem.id, algorithms)}};
    }
    return {{"problems", problems},
            {"generators", generators},
            {"algorithms", algorithms},
            {"run_parameters", parametersJson(runParameters())}};
}

} // namespace evoscope

#include "core/experiment/batch/results_file.h"

#include "core/base/json_input.h"
#include "core/base/output_file.h"
#include "core/base/tr.h"
#include "core/experiment/batch/design_file.h"
#include "core/experiment/output/json_report.h"
#include "core/experiment/setup/own_settings.h"

#include <QJsonDocument>
#include <QVariant>

namespace evoscope {
namespace {

constexpr int largestResultsGibibytes = 16;

/// In the order of Evaluation.
QStringList evaluationIds() {
    return {"step", "objective", "descent", "subproblem", "walk"};
}

/// Each text of a user's operators or algorithm once, with the variants that ran it, counted from 1.
QJsonArray scriptsJson(const std::vector<Variant>& variants) {
    std::map<QString, QJsonArray> users;
    for (int number = 1; const Variant& variant : variants) {
        if (variant.settings.contains(scriptTextKey)) {
            users[variant.settings.at(scriptTextKey)] << number;
        }
        ++number;
    }
    QJsonArray scripts;
    for (const auto& [text, numbers] : users) {
        scripts << QJsonObject{{"text", text}, {"variants", numbers}};
    }
    return scripts;
}

void takeScripts(const QJsonArray& scripts, std::vector<Variant>& variants) {
    for (const auto& entry : scripts) {
        const QJsonObject script = entry.toObject();
        for (const auto& number : script["variants"].toArray()) {
            if (number.toInt() >= 1 && number.toInt() <= std::ssize(variants)) {
                variants[number.toInt() - 1].settings[scriptTextKey] = script["text"].toString();
            }
        }
    }
}

/// The format comes first, so that the start of the file tells it.
QByteArray headerLine(const BatchResults& results, const QString& path) {
    QJsonArray instances;
    for (const InstanceRecord& instance : results.instances) {
        QJsonObject revisions;
        for (const auto& [algorithm, revision] : instance.revisions) {
            revisions[algorithm] = revision;
        }
        instances << QJsonObject{{"name", instance.name},
                                 {"usual_name", instance.fullName()},
                                 {"revisions", revisions},
                                 {"notes", QJsonArray::fromStringList(instance.storedNotes)},
                                 {"checksum", instance.checksum},
                                 {"problem", instance.problem},
                                 {"format", instance.format},
                                 {"objective", inEnglish(instance.objectiveName)},
                                 {"sense", instance.minimise ? "min" : "max"},
                                 {"size", instance.size},
                                 {"greedy", jsonNumber(instance.greedy)},
                                 {"reference", jsonNumber(instance.reference)}};
    }
    QJsonObject rest{{"program", results.program},
                     {"shard", results.shard.text()},
                     {"experiment", designJson(results.design, path)},
                     {"instances", instances}};
    if (const QJsonArray scripts = scriptsJson(results.variants); !scripts.isEmpty()) {
        rest["scripts"] = scripts;
    }
    if (results.imported) {
        rest["imported"] = true;
    }
    return R"({"format":"evoscope-results","version":)" + QByteArray::number(resultsVersion) + ',' +
           jsonLine(rest).mid(1) + '\n';
}

BatchResults resultsOfHeader(const QJsonObject& header, const QString& path) {
    requireFormat(path, header, "evoscope-results", resultsVersion);
    BatchResults results{.design = designFromJson(header["experiment"].toObject(), path),
                         .program = header["program"].toString()};
    results.imported = header["imported"].toBool();
    results.planned = !results.imported;
    results.variants = results.design.variants();
    takeScripts(header["scripts"].toArray(), results.variants);
    results.records.resize(results.design.totalRuns());
    results.shard = Shard::parse(header["shard"].toString());
    for (const auto& entry : header["instances"].toArray()) {
        const QJsonObject instance = entry.toObject();
        if (instance["sense"] == "min" || instance["sense"] == "max") {
            results.instances.push_back({.name = instance["name"].toString(),
                                         .checksum = instance["checksum"].toString(),
                                         .problem = instance["problem"].toString(),
                                         .format = instance["format"].toString(),
                                         .objectiveName = phraseOf(instance["objective"].toString()),
                                         .minimise = instance["sense"] == "min",
                                         .size = instance["size"].toDouble(),
                                         .reference = instance["reference"].toDouble(noValue),
                                         .greedy = instance["greedy"].toDouble(noValue)});
            InstanceRecord& record = results.instances.back();
            record.usualName =
                instance["usual_name"] == record.name ? QString() : instance["usual_name"].toString();
            const QJsonObject revisions = instance["revisions"].toObject();
            for (const QString& algorithm : revisions.keys()) {
                record.revisions[algorithm] = revisions[algorithm].toInt();
            }
            record.notes = record.storedNotes = instance["notes"].toVariant().toStringList();
        }
    }
    if (results.instances.size() != results.design.sources().size()) {
        throw FileError(
            path, 1,
            Tr::tr(R"(expected "instances" to describe each instance of the batch, with its "sense".)"));
    }
    return results;
}

/// Throws InputError.
RunRecord recordFromJson(const BatchResults& results, const QJsonObject& run) {
    const auto number = [&run](const QString& key, double least, double most) {
        const double value = run[key].toDouble(noValue);
        if (std::isnan(value) || value < least || value > most) {
            throw InputError(Tr::tr("expected %1 to be a number from %2 to %3.")
                                 .arg(inQuotes(key), plainNumber(least), plainNumber(most)));
        }
        return value;
    };
    const auto index = [&number](const QString& key, std::size_t count) {
        return static_cast<int>(number(key, 1, static_cast<double>(count))) - 1;
    };
    const int instance = index("instance", results.instances.size());
    const int variant = index("variant", results.variants.size());
    RunRecord record{.job = results.jobOf(instance, variant, index("run", results.design.runs)),
                     .error = run["error"].toString()};
    if (!record.error.isEmpty()) {
        return record;
    }
    record.objective = run["objective"].isNull() ? noValue : number("objective", -1e308, 1e308);
    record.method = phraseOfJson(run["method"]);
    if (const qsizetype kind = evaluationIds().indexOf(run["evaluation"].toString()); kind >= 0) {
        record.evaluation = static_cast<Evaluation>(kind);
    }
    record.bound = run["bound"].toDouble(noValue);
    record.goal = run["goal"].toDouble(noValue);
    record.isCounted = !results.imported || run.contains("evaluations");
    record.isTimed = !results.imported || run.contains("seconds");
    record.evaluations = record.isCounted ? number("evaluations", 0, 1e19) : 0;
    record.seconds = record.isTimed ? number("seconds", 0, 1e19) : 0;
    record.secondsToBest = record.isTimed ? number("seconds_to_best", 0, 1e19) : 0;
    bool rises = true;
    for (const auto& entry : run["curve"].toArray()) {
        const QJsonArray point = entry.toArray();
        const CurvePoint before = record.curve.empty() ? CurvePoint() : record.curve.back();
        const CurvePoint& next = record.curve.emplace_back(point[0].toDouble(-1), point[1].toDouble(-1),
                                                           point[2].toDouble(noValue));
        rises = rises && next.evaluations >= before.evaluations && next.seconds >= before.seconds &&
                !std::isnan(next.objective);
    }
    if (!rises || record.curve.empty() != std::isnan(record.objective) ||
        (!record.curve.empty() && record.curve.back().objective != record.objective)) {
        throw InputError(Tr::tr("expected \"curve\" to be triples of evaluations, seconds and objective, in "
                                "order, that end at the run's objective."));
    }
    return record;
}

void addRunLine(BatchResults& results, const QString& path, std::string_view text, qint64 line) {
    const QJsonObject run = parseJsonObject(path, text, line);
    try {
        RunRecord record = recordFromJson(results, run);
        if (results.records[record.job] || !results.shard.has(record.job)) {
            throw InputError(Tr::tr("this run is listed twice, or belongs to another shard."));
        }
        record.line = QByteArray::fromStdString(std::string(text));
        results.records[record.job] = std::make_shared<const RunRecord>(record);
    } catch (const InputError& error) {
        throw FileError(path, line, error.message());
    }
}

} // namespace

std::shared_ptr<const RunRecord> recordOfJson(const BatchResults& results, int job, QJsonObject object,
                                              const std::vector<CurvePoint>& curve) {
    object["instance"] = results.instanceOf(job) + 1;
    object["variant"] = results.variantOf(job) + 1;
    object["run"] = (job % results.design.runs) + 1;
    QJsonArray points;
    for (const CurvePoint& point : curve) {
        points.append(QJsonArray{point.evaluations, point.seconds, point.objective});
    }
    object["curve"] = points;
    RunRecord record = recordFromJson(results, object);
    record.line = jsonLine(object);
    return std::make_shared<const RunRecord>(std::move(record));
}

std::shared_ptr<const RunRecord> recordOf(const BatchResults& results, int job, const RunResult& run,
                                          const std::vector<CurvePoint>& curve, const QString& error) {
    // A run that has failed late keeps what it had found.
    QJsonObject object =
        error.isEmpty() || run.solution ? runJson(run) : QJsonObject{{"seed", static_cast<qint64>(run.seed)}};
    if (!error.isEmpty()) {
        object["error"] = error;
    }
    return recordOfJson(results, job, object, curve);
}

std::shared_ptr<const RunRecord> recordOfRun(const BatchResults& results, int job, RunResult run,
                                             const Protocol& about) {
    run.objective = run.feasible ? run.objective : noValue;
    const ObjectiveBound bound = about.bound.value_or(ObjectiveBound());
    if (about.settings.number("target") && !parseNumber(about.settings.text("target"))) {
        run.measures.push_back({"target_value", {}, about.settings.real("target")}); // of a formula
    }
    run.measures.push_back({"goal", {}, about.bestKnown.value_or(bound.attained ? bound.value : noValue)});
    QJsonObject object = runJson(run);
    object["method"] = phraseJson(about.method);
    object["evaluation"] = evaluationIds().value(static_cast<int>(about.evaluation));
    // Of a run that was saved in progress, only the last record is known.
    const std::vector<CurvePoint> last(
        run.feasible ? 1 : 0, {static_cast<double>(run.evaluationsToBest), run.secondsToBest, run.objective});
    return recordOfJson(results, job, object, run.curve ? *run.curve : last);
}

BatchResults loadResults(const QString& path, const std::stop_token& stop) {
    const std::string text = readTextFile(path, stop, largestResultsGibibytes).text;
    std::string_view rest(text);
    const auto takeLine = [&rest] {
        const std::string_view line = rest.substr(0, rest.find('\n'));
        rest.remove_prefix(std::min(line.size() + 1, rest.size()));
        return line;
    };
    BatchResults results = resultsOfHeader(parseJsonObject(path, takeLine()), path);
    for (qint64 line = 2; !rest.empty(); ++line) {
        throwIfStopped(stop);
        const std::string_view run = takeLine();
        if (rest.empty() && !text.ends_with('\n') && !run.ends_with('}')) {
            results.damage = Tr::tr("%1 is cut off in line %2; the runs before it are whole.")
                                 .arg(path, QString::number(line));
        } else if (run.find_first_not_of(" \t") != std::string_view::npos) {
            addRunLine(results, path, run, line);
        }
    }
    return results;
}

void saveResults(const BatchResults& results, const QString& path) {
    saveFile(path, [&](QIODevice& device) {
        device.write(headerLine(results, path));
        for (const auto& record : results.records) {
            device.write(record ? record->line + '\n' : QByteArray());
        }
    });
}

} // namespace evoscope

#include "core/experiment/publishing/ioh_export.h"

#include "core/base/output_file.h"
#include "core/base/tr.h"
#include "core/experiment/output/json_report.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace evoscope {
namespace {

constexpr int largestIohNumber = 65535;

QString iohFileName(const QString& text) {
    return text.left(60).replace(QRegularExpression(R"([^\p{L}\p{N}]+)"), "-");
}

/// By their evaluations, which the format counts from 1.
std::map<double, CurvePoint> improvementsOf(const RunRecord& run) {
    std::map<double, CurvePoint> improvements;
    for (const CurvePoint& point : run.curve) {
        improvements[std::max(point.evaluations, 1.0)] = point;
    }
    return improvements;
}

/// The format has no way to say that there is no value yet, so a run begins at its first feasible solution.
QJsonObject appendIohRun(std::string& data, const RunRecord& run) {
    std::vector<std::pair<double, double>> rows;
    for (const auto& [count, point] : improvementsOf(run)) {
        rows.emplace_back(count, point.objective);
    }
    const auto [evaluations, best] = rows.back();
    // IOHanalyzer fails on a run of one row.
    if (run.evaluations > evaluations || rows.size() == 1) {
        rows.emplace_back(std::max(run.evaluations, evaluations), best);
    }
    data += "evaluations raw_y\n";
    for (const auto& [count, value] : rows) {
        data += std::to_string(std::llround(count)) + ' ';
        appendNumber(data, value);
        data += '\n';
    }
    QJsonArray solution;
    for (const auto& item : QJsonDocument::fromJson(run.line)["solution"].toArray()) {
        std::ranges::copy(item.isArray() ? item.toArray() : QJsonArray{item}, std::back_inserter(solution));
    }
    return {{"instance", 1},
            {"evals", run.evaluations},
            {"best", QJsonObject{{"evals", evaluations}, {"y", best}, {"x", solution}}}};
}

BatchResults::Runs feasibleRunsOf(const BatchResults& results, int instance, int variant) {
    BatchResults::Runs runs = results.runsOf(instance, variant);
    std::erase_if(runs, [](const RunRecord* run) { return run->curve.empty(); });
    return runs;
}

/// What the format has no place for, so that importing it gives the same summary. Other readers skip it.
QJsonObject ownFieldsOf(const BatchResults& results, int instance, int variant) {
    const InstanceRecord& about = results.instances[instance];
    QJsonArray runs;
    for (const RunRecord* run : results.runsOf(instance, variant)) {
        QJsonObject own{{"feasible", !run->curve.empty()},
                        {"evaluations", run->evaluations},
                        {"goal", jsonNumber(run->goal)}};
        if (run->isTimed) {
            QJsonArray times;
            for (const auto& [evaluations, point] : improvementsOf(*run)) {
                times << point.seconds;
            }
            own["seconds"] = run->seconds;
            own["seconds_to_best"] = run->secondsToBest;
            own["times"] = times;
        }
        runs << own;
    }
    return {{"name", about.name},
            {"objective", inEnglish(about.objectiveName)},
            {"reference", jsonNumber(about.reference)},
            {"runs", runs}};
}

void writeIohFunction(const QDir& folder, const BatchResults& results, int instance, int variant) {
    const InstanceRecord& about = results.instances[instance];
    const int dimension = static_cast<int>(std::clamp<double>(about.size, 1, largestIohNumber));
    const QString stem = QStringLiteral("f%1_%2").arg(instance + 1).arg(iohFileName(about.name));
    const QString dataPath =
        QStringLiteral("data_%1/IOHprofiler_f%2_DIM%3.dat").arg(stem).arg(instance + 1).arg(dimension);
    std::string data;
    QJsonArray runs;
    for (const RunRecord* run : feasibleRunsOf(results, instance, variant)) {
        runs << appendIohRun(data, *run);
    }
    const QJsonObject top{
        {"version", "0.3.3"},
        {"suite", "Evoscope"},
        {"function_id", instance + 1},
        {"function_name", iohFileName(about.name)},
        {"maximization", !about.minimise},
        {"algorithm",
         QJsonObject{{"name", results.variants[variant].label}, {"info", "Evoscope " + results.program}}},
        {"evoscope", ownFieldsOf(results, instance, variant)},
        {"attributes", QJsonArray{"evaluations", "raw_y"}},
        {"scenarios", QJsonArray{QJsonObject{{"dimension", dimension}, {"path", dataPath}, {"runs", runs}}}}};
    folder.mkpath(folder.filePath("data_" + stem));
    saveFile(folder.filePath(dataPath),
             [&data](QIODevice& device) { device.write(QByteArray::fromStdString(data)); });
    saveFile(folder.filePath("IOHprofiler_" + stem + ".json"),
             [&top](QIODevice& device) { device.write(QJsonDocument(top).toJson(QJsonDocument::Compact)); });
}

} // namespace

QString iohRemark(const BatchResults& results) {
    const auto infeasible = std::ranges::count_if(
        results.records, [](const auto& run) { return run && run->error.isEmpty() && run->curve.empty(); });
    return infeasible == 0
               ? QString()
               : Tr::tr("The IOHprofiler format cannot hold runs without a feasible solution, so they "
                        "are left out (count: %1). That flatters their algorithms.")
                     .arg(infeasible);
}

void exportIohProfiler(const BatchResults& results, const QString& folder) {
    const QString target = QDir(folder).absolutePath();
    if (QFileInfo::exists(target) && !(QFileInfo(target).isDir() && QDir(target).isEmpty())) {
        throw InputError(Tr::tr("%1 exists already. Name a new folder.").arg(folder));
    }
    if (std::ssize(results.instances) > largestIohNumber) {
        throw InputError(Tr::tr("The IOHprofiler format allows at most %1 instances.").arg(largestIohNumber));
    }
    const QTemporaryDir scratch(target + ".XXXXXX");
    const QString draft = scratch.filePath("draft");
    if (!scratch.isValid() || !QDir().mkdir(draft)) {
        throw InputError(Tr::tr("Cannot write in the folder of %1.").arg(folder));
    }
    for (int variant = 0; variant < std::ssize(results.variants); ++variant) {
        for (int instance = 0; instance < std::ssize(results.instances); ++instance) {
            if (!feasibleRunsOf(results, instance, variant).empty()) {
                writeIohFunction(draft + QStringLiteral("/%1-").arg(variant + 1) +
                                     iohFileName(results.variants[variant].label),
                                 results, instance, variant);
            }
        }
    }
    QDir().rmdir(target);
    if (!QDir().rename(draft, target)) {
        throw Error(Tr::tr("Cannot write in the folder of %1.").arg(folder));
    }
}

} // namespace evoscope

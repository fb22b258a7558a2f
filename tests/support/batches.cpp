#include "tests/support/batches.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTemporaryDir>

#include <cmath>

namespace evoscope::test {

BatchDesign smallDesign() {
    return {
        .instances = {{.text = "onemax:n=20"}, {.text = "triangles:k=6"}},
        .algorithms = {{.algorithm = "ga", .settings = {{"population", {"4", "16"}}}}, {.algorithm = "es"}},
        .settings = {{"evaluations", {"400"}}},
        .runs = 4,
        .seed = 7};
}

QList<QJsonObject> timelessRuns(const BatchResults& results) {
    QList<QJsonObject> runs;
    for (const auto& record : results.records) {
        if (record) {
            QJsonObject run = QJsonDocument::fromJson(record->line).object();
            run.remove("seconds");
            run.remove("seconds_to_best");
            QJsonArray curve;
            for (const CurvePoint& point : record->curve) {
                curve << point.evaluations << point.objective;
            }
            run["curve"] = curve;
            runs << run;
        }
    }
    return runs;
}

BatchResults madeUpResults(const std::vector<std::vector<double>>& values, int instances) {
    BatchResults results{.design = {.runs = static_cast<int>(values.front().size())}};
    for (std::size_t variant = 0; variant < values.size(); ++variant) {
        results.variants.push_back({.label = QStringLiteral("a%1").arg(variant)});
    }
    for (int instance = 0; instance < instances; ++instance) {
        results.instances.push_back({.name = QStringLiteral("i%1").arg(instance)});
        for (const std::vector<double>& own : values) {
            for (int run = 0; run < std::ssize(own); ++run) {
                RunRecord record{.job = static_cast<int>(results.records.size()),
                                 .objective = own[run],
                                 .evaluations = 100,
                                 .seconds = 1};
                record.curve.assign(std::isnan(own[run]) ? 0 : 1, {10.0 * (run + 1), 0.5, own[run]});
                results.records.push_back(std::make_shared<const RunRecord>(record));
            }
        }
    }
    return results;
}

BatchResults resultsOf(const BatchDesign& design) {
    const QTemporaryDir folder;
    return runBatch(design, {.path = folder.filePath("results")});
}

} // namespace evoscope::test

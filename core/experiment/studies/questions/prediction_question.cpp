#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/experiment/output/json_report.h"
#include "core/experiment/studies/questions/details.h"

#include <QJsonArray>
#include <QLocale>
#include <QRegularExpression>

#include <algorithm>

namespace evoscope {
namespace {

using PredictedMeasure = Prediction::Measure;

Parameters predictionParameters(const Parameters& settings) {
    Parameter along{.key = "along",
                    .label = Tr::tr("Vary"),
                    .help = Tr::tr("The setting to vary. The others stay as they are on the left."),
                    .type = Parameter::Type::Choice,
                    .initial = "mutation-rate"};
    for (const Parameter& setting : settings) {
        along.choices.push_back({setting.key, setting.label});
    }
    along.initial = settings.empty() ? along.initial : settings.front().key;
    return {along,
            {.key = "values",
             .label = Tr::tr("Values"),
             .help = Tr::tr("Separate the values by spaces, or leave this empty for the usual range."),
             .type = Parameter::Type::Text},
            {.key = "measure",
             .label = Tr::tr("Predict"),
             .help = Tr::tr("What to predict: the level's share of the population at the end, the chance "
                            "that it is present then, or the expected time to reach it."),
             .type = Parameter::Type::Choice,
             .initial = "share",
             .choices = {{"share", Tr::tr("Share")},
                         {"presence", Tr::tr("Presence")},
                         {"iterations", Tr::tr("Iterations")},
                         {"evaluations", Tr::tr("Evaluations")}}},
            {.key = "threshold",
             .label = Tr::tr("Level"),
             .help = Tr::tr("The level's threshold; the nearest recorded one is taken."),
             .type = Parameter::Type::Real}};
}

/// A comma separates values, unless it can only be a decimal one.
QStringList listedValues(QString text) {
    if (QLocale().decimalPoint() == u",") {
        text.replace(QRegularExpression(QStringLiteral("\\b0,(?=\\d)")), QStringLiteral("0."));
    }
    return text.split(QRegularExpression(QStringLiteral("[,;\\s]+")), Qt::SkipEmptyParts);
}

Findings findingsOfPrediction(const Prediction& prediction) {
    return {.explanation = Tr::tr(
                "These bounds follow from the settings alone, without a run. Click in the plot to run the "
                "algorithm with the value under the pointer."),
            .assumed = {{"values", Tr::tr("automatic")}},
            .isComplete = prediction.isComplete(),
            .detail = PredictionDetail{prediction}};
}

Findings analysePrediction(const StudyRequest& request) {
    const auto report = [&request](const Prediction& part) {
        request.task.reach(static_cast<double>(part.points.size()) / part.expectedPoints);
        if (request.onProgress) {
            request.onProgress(findingsOfPrediction(part));
        }
    };
    return findingsOfPrediction(predict(request.base, request.text("along"),
                                        listedValues(request.text("values")), request.threads,
                                        request.task.stop, report));
}

std::vector<QStringList> rowsOfPrediction(const Prediction& prediction, int level) {
    std::vector measures{PredictedMeasure::Share, PredictedMeasure::Presence, PredictedMeasure::Iterations,
                         PredictedMeasure::Evaluations};
    std::erase_if(measures, [&prediction](PredictedMeasure measure) { return !prediction.has(measure); });
    std::vector<QStringList> rows{{prediction.setting.key}};
    for (const PredictedMeasure measure : measures) {
        rows.front() << prediction.title(measure);
    }
    for (const Prediction::Point& point : prediction.points) {
        QStringList& row = rows.emplace_back(QStringList{point.value});
        for (const PredictedMeasure measure : measures) {
            const auto [lower, upper] = point.range(measure, level);
            row << displayBounds(lower, upper, 3);
        }
    }
    return rows;
}

/// Unless one is asked for, the time where the algorithm has one.
PredictedMeasure measureToPredict(const Prediction& prediction, const QString& id) {
    const qsizetype place = QStringList{"share", "presence", "iterations", "evaluations"}.indexOf(id);
    if (place >= 0) {
        return static_cast<PredictedMeasure>(place);
    }
    return prediction.has(PredictedMeasure::Evaluations) ? PredictedMeasure::Evaluations
                                                         : PredictedMeasure::Share;
}

void concludePrediction(const StudyRequest& request, Findings& findings) {
    auto& detail = std::any_cast<PredictionDetail&>(findings.detail);
    const Prediction& prediction = detail.prediction;
    const PredictedMeasure measure = detail.measure = measureToPredict(prediction, request.text("measure"));
    findings.tests.clear();
    findings.sentences.clear();
    detail.level = 0;
    if (prediction.levels.count() > 0 && !prediction.has(measure)) {
        return;
    }
    const int level = detail.level =
        request.level(prediction.levels, prediction.suggestLevel(measure), findings);
    findings.files["csv"] = csvFile(prediction.table());
    if (!prediction.isComplete()) {
        findings.sentences << Tr::tr("Computed %1 of %2 values…")
                                  .arg(prediction.points.size())
                                  .arg(prediction.expectedPoints);
        return;
    }
    const QStringList sentences = prediction.findings(measure, level);
    findings.heading = Tr::tr("%1 on %2").arg(prediction.levels.label(level), prediction.base.instance.name);
    findings.rows = rowsOfPrediction(prediction, level);
    findings.sentences = QStringList{prediction.title(measure) + u':'} + sentences;
    findings.tests = {{.experiment = prediction.experimentAt(request.base, prediction.best(measure, level),
                                                             measure, level)}};
    findings.report = [report = QJsonObject{{"instance", request.base.instance.source.text},
                                            {"algorithm", request.base.algorithm},
                                            {"setting", prediction.setting.key},
                                            {"threshold", prediction.levels.threshold(level)},
                                            {"points", tableJson(prediction.table(level))},
                                            {"findings", QJsonArray::fromStringList(sentences)}}] {
        return report;
    };
}

QString whyNoPrediction(const Experiment& base) {
    const QString reason = whyNoLevelTheory(base);
    return reason.isEmpty() && predictableSettings(base).empty()
               ? Tr::tr("Needs a setting that the bounds depend on.")
               : reason;
}

} // namespace

StudyInfo predictionStudy() {
    return {
        .id = "predict",
        .question = Tr::tr("Which mutation rate or size is best?"),
        .action = Tr::tr("Run the &Best Value"),
        .obstacle = whyNoPrediction,
        .parameters = [](const Experiment& base) { return predictionParameters(predictableSettings(base)); },
        .analyse = analysePrediction,
        .subject =
            [](const StudyRequest& request) {
                return subjectOf(request, {"along", "values"}, request.text("along"));
            },
        .conclude = concludePrediction};
}

} // namespace evoscope

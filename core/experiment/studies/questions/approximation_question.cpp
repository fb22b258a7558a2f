#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/experiment/output/json_report.h"
#include "core/experiment/studies/questions/details.h"

#include <QJsonArray>

#include <algorithm>

namespace evoscope {
namespace {

Quantities figuresOfSchemes(const ApproximationStudy& study) {
    MeanOfKnown within;
    MeanOfKnown settled;
    double worst = 1;
    for (const std::vector<double>& row : study.table.rows) {
        within.add(row[ApproximationStudy::FprasWithin]);
        settled.add(row[ApproximationStudy::FprasSettled]);
        worst = std::max(worst, row[ApproximationStudy::FptasRatio]);
    }
    return {{"worst_fptas_ratio", Tr::tr("Worst FPTAS ratio"), worst},
            {"fpras_within", Tr::tr("FPRAS runs within 1 + ε"), within.value(), true},
            {"fpras_settled", Tr::tr("FPRAS runs that settled"), settled.value(), true}};
}

Findings findingsOfSchemes(const ApproximationStudy& study, bool isComplete) {
    QJsonObject report{{"reference", study.reference},
                       {"reference_is_optimum", study.referenceIsOptimum},
                       {"rows", tableJson(study.table)}};
    return {.rows = displayedRows(study.table),
            .figures = figuresOfSchemes(study),
            .sentences = {isComplete ? study.referenceNote() : Tr::tr("Computing…")},
            .explanation = Tr::tr("The guarantee allows for the worst loss at every stage, so results are "
                                  "usually far better. Hide it in the legend to see them in detail."),
            .isComplete = isComplete,
            .report = [own = std::move(report)] { return QJsonObject(own); },
            .files = {{"csv", csvFile(study.table)}},
            .detail = study};
}

Findings analyseSchemes(const StudyRequest& request) {
    const auto report = [&request](const ApproximationStudy& part) {
        if (request.onProgress) {
            request.onProgress(findingsOfSchemes(part, false));
        }
    };
    return findingsOfSchemes(
        ApproximationStudy::make(request.base, request.given, request.task, report, request.threads), true);
}

QJsonObject storeSchemes(const Findings& findings) {
    const auto& study = std::any_cast<const ApproximationStudy&>(findings.detail);
    QJsonArray keys;
    std::ranges::transform(study.table.columns, std::back_inserter(keys), &Table::Column::key);
    return {{"columns", keys},
            {"rows", tableJson(study.table)},
            {"reference", jsonNumber(study.reference)},
            {"is_optimum", study.referenceIsOptimum}};
}

std::optional<Findings> restoreSchemes(const QJsonObject& object) {
    ApproximationStudy study{.reference = object["reference"].toDouble(noValue),
                             .referenceIsOptimum = object["is_optimum"].toBool()};
    const QStringList keys = object["columns"].toVariant().toStringList();
    std::ranges::for_each(keys,
                          [&study](const QString& key) { study.table.columns.push_back({.key = key}); });
    for (const auto& entry :
         keys.size() > ApproximationStudy::FprasSettled ? object["rows"].toArray() : QJsonArray()) {
        std::ranges::transform(
            keys, std::back_inserter(study.table.rows.emplace_back()),
            [row = entry.toObject()](const QString& key) { return row[key].toDouble(noValue); });
    }
    return study.table.rows.empty() ? std::nullopt : std::optional(findingsOfSchemes(study, true));
}

} // namespace

StudyInfo approximationStudy() {
    return {.id = "approximation",
            .question = Tr::tr("What does a closer approximation cost?"),
            .action = Tr::tr("C&ompare"),
            .obstacle =
                [](const Experiment& base) {
                    return ApproximationStudy::suits(base.instance)
                               ? QString()
                               : Tr::tr("Needs a knapsack or two machines.");
                },
            .parameters = [](const Experiment&) { return ApproximationStudy::parameters(); },
            .analyse = analyseSchemes,
            .subject =
                [](const StudyRequest& request) { return subjectOf({.base = {request.base.instance}}, {}); },
            .conclude = [](const StudyRequest&, Findings&) {},
            .store = storeSchemes,
            .restore = restoreSchemes};
}

} // namespace evoscope

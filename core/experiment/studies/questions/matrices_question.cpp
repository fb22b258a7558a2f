#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/experiment/output/json_report.h"
#include "core/experiment/studies/questions/details.h"
#include "core/theory/matrix_file.h"

#include <QJsonArray>

#include <algorithm>

namespace evoscope {
namespace {

QJsonValue matrixJson(const std::shared_ptr<const TransitionMatrix>& matrix) {
    QJsonArray rows;
    for (int from = 0; matrix && from <= matrix->top(); ++from) {
        QJsonArray row;
        for (int to = 1; to <= matrix->top(); ++to) {
            row << (*matrix)(from, to);
        }
        rows << row;
    }
    return matrix ? rows : QJsonValue();
}

QJsonArray entriesJson(const std::vector<TransitionMatrix::Entry>& entries) {
    QJsonArray pairs;
    for (const TransitionMatrix::Entry& entry : entries) {
        pairs << QJsonArray{entry.from, entry.to};
    }
    return pairs;
}

QJsonObject reportOfMatrices(const MatricesDetail& detail) {
    const LevelModel& model = *detail.about->coverage.model;
    QJsonArray thresholds;
    for (const double fitness : model.thresholds) {
        thresholds << detail.about->levels.inShownUnits(fitness);
    }
    return {{"thresholds", thresholds},
            {"A", matrixJson(model.lower)},
            {"B", matrixJson(model.upper)},
            {"step", model.isStep()},
            {"monotone", model.isMonotone()},
            {"A_not_monotone_at", entriesJson(detail.report.lowerViolations)},
            {"B_not_monotone_at", entriesJson(detail.report.upperViolations)},
            {"not_step_at", entriesJson(detail.report.gaps)}};
}

/// A trial of the same experiment has them already, even if the file that they came from is gone.
std::shared_ptr<const Protocol> protocolWithMatrices(const StudyRequest& request) {
    for (const Trial& trial : request.trials) {
        if (trial.snapshot->about().coverage.model &&
            subjectOf({trial.experiment}, {}) == subjectOf(request, {})) {
            return trial.snapshot->sharedProtocol();
        }
    }
    return Snapshot{.setup = prepare(request.base, TheoryScope::Bounds + TheoryScope::Band, request.task)}
        .sharedProtocol();
}

Findings analyseMatrices(const StudyRequest& request) {
    const std::shared_ptr<const Protocol> about = protocolWithMatrices(request);
    const std::shared_ptr<const LevelModel> model = about->coverage.model;
    if (!model) {
        throw InputError(about->coverage.note);
    }
    const MatricesDetail detail{about, MatrixReport(*model)};
    return {
        .sentences = {Tr::tr("Levels: %1. %2").arg(QString::number(model->lower->top()), detail.report.text)},
        .explanation = Tr::tr("The chances of mutation between levels, from which the bounds follow") + u'.',
        .report = std::bind_front(reportOfMatrices, detail),
        .files = {{"csv", {.write = [model](QIODevice& device) { writeMatrices(device, *model); }}}},
        .detail = detail};
}

} // namespace

StudyInfo matricesStudy() {
    return {.id = "matrices",
            .question = Tr::tr("How does mutation move between levels?"),
            .obstacle = whyNoLevelTheory,
            .parameters = [](const Experiment&) { return Parameters(); },
            .analyse = analyseMatrices,
            .subject = [](const StudyRequest& request) { return subjectOf(request, {}); },
            .conclude = [](const StudyRequest&, Findings&) {}};
}

} // namespace evoscope

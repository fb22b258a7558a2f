#include "widgets/studies/study_views.h"

#include "core/base/tr.h"
#include "core/experiment/output/running_times.h"
#include "core/experiment/output/summary.h"
#include "widgets/studies/approximation_figures.h"
#include "widgets/studies/census_figure.h"
#include "widgets/studies/guarantee_figures.h"
#include "widgets/studies/matrices_figure.h"
#include "widgets/studies/prediction_figure.h"
#include "widgets/studies/versus_figures.h"

#include <algorithm>
#include <cmath>

namespace evoscope {
namespace {

using StudyScene = StudyView::Scene;
using StudyDrawing = StudyView::Drawing;

template <class Detail>
const Detail& detailOf(const StudyScene& scene) {
    return std::any_cast<const Detail&>(scene.findings.detail);
}

StudyDrawing drawPrediction(const StudyScene& scene) {
    const auto& [prediction, measure, level] = detailOf<PredictionDetail>(scene);
    return {{{level > 0 ? predictionFigure(prediction, measure, level, scene.results)
                        : Figure{.emptyReason = losesLevelsNote()}}}};
}

Experiment experimentOfPrediction(const StudyScene& scene, double x, bool logarithmic) {
    const auto& [prediction, measure, level] = detailOf<PredictionDetail>(scene);
    const auto distance = [&](const Prediction::Point& point) {
        return std::abs(logarithmic ? std::log(point.x / x) : point.x - x);
    };
    return prediction.experimentAt(
        scene.request.base, *std::ranges::min_element(prediction.points, {}, distance), measure, level);
}

StudyDrawing drawMatrices(const StudyScene& scene) {
    const auto& [about, report] = detailOf<MatricesDetail>(scene);
    return {{{matricesFigure(about, report)}}, scene.findings.explanation + u' ' + report.text};
}

StudyDrawing drawGuarantee(const StudyScene& scene) {
    const std::optional<GuaranteeOutcome>& outcome = detailOf<GuaranteeDetail>(scene).outcome;
    return outcome ? StudyDrawing{{{generationsFigure(scene.results, *outcome)},
                                   {successFigure(scene.results, *outcome)}}}
                   : StudyDrawing();
}

StudyDrawing drawVersus(const StudyScene& scene) {
    const Results& results = scene.results;
    const int level = detailOf<VersusDetail>(scene).level;
    if (level == 0) {
        return {};
    }
    const bool byEvaluations = scene.request.text("count") == u"evaluations";
    std::optional<double> marker;
    if (results.cursor) {
        const Frame& frame = results.focus().snapshot->frameAt(*results.cursor);
        marker = byEvaluations ? frame.evaluations : frame.reproductions;
    }
    return {{{reachedFigure(results, level, byEvaluations), "reached-csv", marker},
             {expectedBestFigure(results, byEvaluations), "convergence-csv", marker}},
            hittingTimesNote(results, level)};
}

StudyDrawing drawCensus(const StudyScene& scene) {
    const auto& analysis = detailOf<CensusAnalysis>(scene);
    return analysis.snapshot ? StudyDrawing{{{censusFigure(scene.results, analysis)}}} : StudyDrawing();
}

StudyDrawing drawApproximation(const StudyScene& scene) {
    const auto& study = detailOf<ApproximationStudy>(scene);
    const QString& instance = scene.request.base.instance.name;
    return {{{statesKeptFigure(instance, study)}, {ratiosFigure(instance, study)}}};
}

} // namespace

std::vector<StudyView> studyViews() {
    return {
        {"predict",
         "predictionPage",
         "window.md#predicting",
         {{"prediction", Tr::tr("Computing the bounds…")}},
         drawPrediction,
         false,
         experimentOfPrediction},
        {"matrices",
         "matricesPage",
         "theory.md#bounds-for-any-population-size",
         {{"matrices", Tr::tr("Computing…")}},
         drawMatrices},
        {"guarantee",
         "guaranteePage",
         "guarantees.md#the-ga-as-local-search",
         {{"generations",
           Tr::tr("Press Apply and Run to see how long the GA takes to reach a local optimum.")},
          {"success", Tr::tr("How often it gets there without a restart will appear here.")}},
         drawGuarantee,
         true},
        {"versus-es",
         "versusPage",
         "guarantees.md#against-the-11-es",
         {{"reached", Tr::tr("Press Run Both to compare the algorithm on the left with the (1+1)-ES.")},
          {"expected-best", Tr::tr("The expected best value will appear here.")}},
         drawVersus},
        {"local-optima",
         "censusPage",
         "local-optima.md",
         {{"local-optima", Tr::tr("Press Count to run local searches from random starts, and bound the "
                                  "number of local optima.")}},
         drawCensus},
        {"approximation",
         "approximationPage",
         "dynamic-programming.md#views",
         {{"states-kept", Tr::tr("Press Compare to run two approximation schemes at each ε: trimmed dynamic "
                                 "programming (FPTAS) and its evolutionary form (FPRAS).")},
          {"ratios", {}}},
         drawApproximation}};
}

} // namespace evoscope

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/experiment/output/json_report.h"
#include "core/experiment/studies/questions/details.h"

#include <QJsonArray>

#include <algorithm>

namespace evoscope {
namespace {

CensusCounts countsGiven(const StudyRequest& request, const Settings& settings) {
    if (!request.given.contains("trials") || !settings.has("distinct")) {
        throw InputError(Tr::tr("Give --instance, or the counts already made as --trials and --distinct."));
    }
    CensusCounts counts{.trials = settings.integer("trials"), .distinct = settings.integer("distinct")};
    if (counts.distinct > counts.trials) {
        throw InputError(
            Tr::tr("distinct: %1 trials cannot find %2 optima.").arg(counts.trials).arg(counts.distinct));
    }
    if (settings.text("method") == u"first-repeat" && counts.distinct < counts.trials) {
        if (counts.distinct != counts.trials - 1) {
            throw InputError(
                Tr::tr("distinct: at the first repeat it is one less than the trials, so %1; found %2.")
                    .arg(counts.trials - 1)
                    .arg(counts.distinct));
        }
        counts.firstRepeat = counts.trials;
    }
    return counts;
}

Quantities figuresOfCounts(const CensusCounts& counts, double confidence, double lower) {
    return {{"trials", Tr::tr("Trials"), static_cast<double>(counts.trials)},
            {"distinct", Tr::tr("Distinct local optima"), static_cast<double>(counts.distinct)},
            {"confidence", Tr::tr("Confidence"), confidence, true},
            {"lower", Tr::tr("At least, for any landscape"), lower}};
}

Quantities boundFigures(const CensusCounts& counts, const Settings& settings, const std::stop_token& stop) {
    const double confidence = settings.real("confidence");
    const OptimaBounds bounds = settings.text("method") == u"schnabel"
                                    ? schnabelBounds(counts.trials, counts.distinct, confidence, stop)
                                    : counts.firstRepeatBounds(confidence, stop);
    Quantities figures = figuresOfCounts(counts, confidence, bounds.lower);
    figures.push_back({"isotropic_from", Tr::tr("From, if all are equally likely"), bounds.isotropicFrom});
    figures.push_back({"isotropic_to", Tr::tr("To, if all are equally likely"), bounds.isotropicTo});
    return figures;
}

/// `earlier` is of the same run, or empty.
CensusAnalysis analyseCensus(const std::shared_ptr<const Snapshot>& snapshot, double confidence,
                             const CensusAnalysis& earlier, const std::stop_token& stop) {
    CensusAnalysis analysis{.snapshot = snapshot, .confidence = confidence};
    analysis.history =
        censusHistory(*snapshot, confidence,
                      earlier.confidence == confidence ? earlier.history : std::vector<CensusPoint>(), stop);
    analysis.exact = earlier.snapshot ? earlier.exact : exactOptimaCount(snapshot->about(), stop);
    if (snapshot->isOver()) {
        const CensusCounts& counts = analysis.history.back().counts;
        analysis.schnabel = schnabelBounds(counts.trials, counts.distinct, confidence, stop);
        analysis.firstRepeat = counts.firstRepeatBounds(confidence, stop);
    }
    return analysis;
}

Settings censusSettingsOf(const StudyRequest& request) {
    return {censusParameters() + censusCountParameters(), request.given};
}

void concludeCensus(const StudyRequest& request, Findings& findings) {
    const Settings settings = censusSettingsOf(request);
    const std::stop_token& stop = request.task.stop;
    if (!request.base.instance.instance) {
        findings.figures = boundFigures(countsGiven(request, settings), settings, stop);
        return;
    }
    auto& analysis = std::any_cast<CensusAnalysis&>(findings.detail);
    const auto snapshot = request.trials.empty() ? nullptr : request.trials[request.focus].snapshot;
    const auto counts =
        snapshot ? CensusCounts::at(snapshot->about(), *snapshot->frames.back()) : std::nullopt;
    if (!counts || (analysis.snapshot && analysis.snapshot->sharedProtocol() != snapshot->sharedProtocol())) {
        analysis = {};
    }
    SettingTexts given = request.given;
    given.erase("method");
    findings.tests = {{.experiment = censusExperiment(request.base, given)}};
    findings.figures.clear();
    if (!counts) {
        return;
    }
    const double confidence = settings.real("confidence");
    analysis = analyseCensus(snapshot, confidence, analysis, stop);
    findings.files["csv"] = csvFile(censusTable(analysis.history));
    if (!snapshot->isOver()) {
        findings.figures = figuresOfCounts(*counts, confidence, analysis.history.back().lowerBound);
        return;
    }
    findings.figures = boundFigures(*counts, settings, stop);
    findings.figures.insert(
        findings.figures.end(),
        {{"first_repeat", Tr::tr("First repeat at trial"),
          counts->firstRepeat > 0 ? counts->firstRepeat : noValue},
         {"first_repeat_lower", Tr::tr("At least, by the first repeat"), certain(analysis.firstRepeat).lower},
         {"exact", Tr::tr("Exactly, by enumeration"), analysis.exact}});
}

Findings beginCensus(const StudyRequest& /*request*/) {
    return {.explanation =
                Tr::tr("The lower bound holds for any landscape, at a number of trials chosen beforehand. "
                       "Picking the highest point of its curve can overstate it."),
            .detail = CensusAnalysis()};
}

} // namespace

Parameters censusCountParameters() {
    return {{.key = "distinct",
             .help = Tr::tr("The number of distinct optima that --trials searches found."),
             .minimum = 1,
             .maximum = mostCensusTrials},
            {.key = "method",
             .help = Tr::tr("With first-repeat, the searches stopped at the first optimum found twice, or "
                            "found none twice."),
             .type = Parameter::Type::Choice,
             .initial = "schnabel",
             .choices = {{"schnabel", {}}, {"first-repeat", {}}}}};
}

StudyInfo censusStudy() {
    return {.id = "local-optima",
            .question = Tr::tr("How many local optima are there?"),
            .action = Tr::tr("C&ount"),
            .obstacle = whyNoBitStrings,
            .parameters = [](const Experiment&) { return censusParameters(); },
            .analyse = beginCensus,
            .subject = [](const StudyRequest& request) { return request.base.instance.source.text; },
            .conclude = concludeCensus};
}

} // namespace evoscope

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/experiment/output/history_csv.h"
#include "core/experiment/output/json_report.h"
#include "core/experiment/studies/questions/details.h"
#include "core/search/bits/bit_landscape.h"

#include <QJsonArray>

#include <algorithm>

namespace evoscope {
namespace {

Parameters versusParameters() {
    return {
        {.key = "es-mutation",
         .label = Tr::tr("ES mutation"),
         .help = Tr::tr("The algorithm's own mutation, or the derived one: the best of a genotype and the "
                        "children of two copies of it."),
         .type = Parameter::Type::Choice,
         .initial = "same",
         .choices = {{"same", Tr::tr("The same")}, {"derived", Tr::tr("Derived")}}},
        {.key = "threshold",
         .label = Tr::tr("Threshold (φ)"),
         .help = Tr::tr("The level whose probability is plotted; the nearest recorded one is taken."),
         .type = Parameter::Type::Real,
         .choices = {{"highest", Tr::tr("The highest")}}},
        {.key = "count",
         .label = Tr::tr("Count"),
         .help = Tr::tr("The theorem counts applications of the reproduction operator: a mutation, or a "
                        "crossover with the mutation of its children."),
         .type = Parameter::Type::Choice,
         .initial = "reproductions",
         .choices = {{"reproductions", Tr::tr("Reproductions")}, {"evaluations", Tr::tr("Evaluations")}}}};
}

QJsonObject dominanceJson(const DominanceReport& report, int bits) {
    QJsonObject object{{"holds", report.checked ? QJsonValue(!report.counterexample) : QJsonValue()}};
    if (const auto& example = report.counterexample) {
        QJsonArray parents;
        for (const std::uint32_t parent : example->parents) {
            parents << genesText(parent, bits);
        }
        object["counterexample"] = QJsonObject{{"parents", parents},
                                               {"genotype", genesText(example->rival, bits)},
                                               {"fitness", example->fitness},
                                               {"by_reproduction", example->byReproduction},
                                               {"by_mutation", example->byMutation}};
    }
    return object;
}

Quantities comparisonFigures(const Snapshot& rival, const Snapshot& strategy, int level) {
    const Frame& last = *rival.frames.back();
    // The strategy is read at the same number of reproductions.
    const Frame& matched = strategy.frameAt(std::llround(last.reproductions));
    return {{"threshold", Tr::tr("Threshold"), rival.about().levels.threshold(level)},
            {"reproductions", Tr::tr("Reproductions"), last.reproductions},
            {"reached", Tr::tr("Runs that reached it"), (*last.reached)[level - 1], true},
            {"es_reached", Tr::tr("… of the (1+1)-ES"), (*matched.reached)[level - 1], true},
            {"es_reached_exact", Tr::tr("… of the (1+1)-ES, in theory"),
             matched.exact ? (*matched.exact)[level - 1] : noValue, true},
            {"mean_best", Tr::tr("Mean best"), last.meanBest},
            {"es_mean_best", Tr::tr("… of the (1+1)-ES"), matched.meanBest},
            {"es_mean_best_exact", Tr::tr("… of the (1+1)-ES, in theory"),
             exactExpectedBest(strategy.about(), matched)},
            {"hitting_time", Tr::tr("Mean reproductions to reach it"), meanHittingTime(rival, level)},
            {"es_hitting_time", Tr::tr("… of the (1+1)-ES"), meanHittingTime(strategy, level)},
            {"es_hitting_time_exact", Tr::tr("… of the (1+1)-ES, in theory"),
             exactHittingTime(strategy.about(), level)}};
}

bool isDerivedIn(const StudyRequest& request) {
    return request.text("es-mutation") == u"derived";
}

Findings analyseVersus(const StudyRequest& request) {
    matchingStrategy(request.base, isDerivedIn(request)); // throws before any long work
    const DominanceReport dominance = checkDominance(request.base, isDerivedIn(request), request.task);
    return {.sentences = {dominance.text}, .detail = VersusDetail{dominance}};
}

Findings::File historyFile(void (*write)(QIODevice&, const std::vector<NamedSnapshot>&),
                           const std::vector<Trial>& trials) {
    const std::vector<NamedSnapshot> named = namedForData(trials);
    return {.write = [write, named](QIODevice& device) { write(device, named); },
            .remark = thinningNote(named)};
}

/// Whether the last two trials are of the algorithms of the tests, and record the same levels.
bool endsWithPair(const std::vector<Trial>& trials, const std::vector<Findings::Test>& tests) {
    if (trials.size() < 2) {
        return false;
    }
    const Trial& rival = trials[trials.size() - 2];
    return rival.experiment.algorithm == tests[0].experiment.algorithm &&
           trials.back().experiment.algorithm == tests[1].experiment.algorithm &&
           rival.snapshot->about().levels.thresholds() == trials.back().snapshot->about().levels.thresholds();
}

void concludeVersus(const StudyRequest& request, Findings& findings) {
    auto& detail = std::any_cast<VersusDetail&>(findings.detail);
    const std::vector<Trial>& trials = request.trials;
    findings.tests = {
        {request.base.algorithm, request.base},
        {"(1+1)-ES", matchingStrategy(request.base, isDerivedIn(request)), TheoryScope::BoundsAndExact}};
    findings.figures.clear();
    findings.assumed["threshold"] = Tr::tr("automatic");
    findings.explanation =
        Tr::tr("The (1+1)-ES keeps one solution, and replaces it by a mutant that is no worse. It cannot be "
               "beaten if its mutation dominates the rival's operator: from a parent that is no worse, it is "
               "at least as likely to reach any threshold.");
    detail.level = 0;
    if (trials.empty() || !isComparableWithStrategy(trials[request.focus].experiment)) {
        return;
    }
    const Levels& levels = trials[request.focus].snapshot->about().levels;
    const bool isHighest = request.text("threshold") == u"highest" || levels.count() == 0;
    detail.level = request.level(levels, isHighest ? levels.count() : suggestGoal(trials, levels), findings);
    findings.files = {{"reached-csv", historyFile(writeReachedCsv, trials)},
                      {"convergence-csv", historyFile(writeConvergenceCsv, trials)}};
    if (endsWithPair(trials, findings.tests)) {
        const Snapshot& strategy = *trials.back().snapshot;
        findings.figures = comparisonFigures(*trials[trials.size() - 2].snapshot, strategy,
                                             strategy.about().levels.nearest(levels.threshold(detail.level)));
    }
    QJsonObject report = quantitiesJson(findings.figures);
    report["dominance"] =
        dominanceJson(detail.dominance, request.base.instance.instance->landscape()->length());
    findings.report = [report] { return report; };
}

} // namespace

int suggestGoal(const std::vector<Trial>& trials, const Levels& levels) {
    int goal = 1;
    for (const Trial& trial : trials) {
        const Frame::Shares& reached = *trial.snapshot->frames.back()->reached;
        const auto own =
            std::ranges::partition_point(reached, [](double share) { return share >= 1.0 / 3; }) -
            reached.begin();
        goal = std::max(
            goal,
            own > 0 ? levels.nearest(trial.snapshot->about().levels.threshold(static_cast<int>(own))) : 1);
    }
    return goal;
}

StudyInfo versusStudy() {
    return {.id = "versus-es",
            .question = Tr::tr("Can it beat the (1+1)-ES?"),
            .action = Tr::tr("Run &Both"),
            .obstacle = whyNoLevelTheory,
            .parameters = [](const Experiment&) { return versusParameters(); },
            .analyse = analyseVersus,
            .subject = [](const StudyRequest& request) { return subjectOf(request, {"es-mutation"}); },
            .conclude = concludeVersus};
}

} // namespace evoscope

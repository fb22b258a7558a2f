#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/experiment/output/json_report.h"
#include "core/experiment/studies/questions/details.h"

#include <QJsonArray>

#include <algorithm>

namespace evoscope {
namespace {

Findings analyseGuarantee(const StudyRequest& request) {
    const GuaranteeProposal proposal = proposeGuarantee(request.base, request.given, request.task.stop);
    const LocalSearchGuarantee& promise = proposal.guarantee;
    Findings findings{
        .caveat = proposal.caveat, .obstacle = proposal.obstacle, .detail = GuaranteeDetail{proposal}};
    for (const auto& [key, value] :
         {std::pair{"h", promise.steps}, {"L", promise.neighbourChance}, {"epsilon", promise.keepChance}}) {
        findings.assumed[key] =
            std::isnan(value) ? Tr::tr("unknown") : QString::number(value, 'g', value < 1 ? 4 : 12);
    }
    return findings;
}

Quantities figuresOfPromise(const LocalSearchGuarantee& promise) {
    return {{"h", "h", promise.steps},
            {"L", "L", promise.neighbourChance},
            {"epsilon", "ε", promise.keepChance},
            {"r", "r", promise.tournamentShare},
            {"population", Tr::tr("Population"), promise.population()},
            {"tournament", Tr::tr("Tournament size"), promise.tournament()},
            {"mean_generations_bound", Tr::tr("Mean generations, at most"), promise.meanGenerations()},
            {"success_rate_bound", Tr::tr("Success within h, at least"), LocalSearchGuarantee::successRate(),
             true}};
}

bool keepsConditions(const GuaranteeProposal& proposal, const GuaranteeOutcome& outcome,
                     const Settings& used) {
    LocalSearchGuarantee promise = proposal.guarantee;
    const double population = used.number("population").value_or(1);
    promise.tournamentShare = used.number("tournament").value_or(0) / population;
    return promise.tournamentShare > 0 && population >= promise.population() &&
           outcome.guarantee.steps >= promise.steps;
}

QString explanationOfOutcome(const GuaranteeOutcome& outcome, const Snapshot& snapshot) {
    const Settings& used = snapshot.about().settings;
    const QString mean = displayNumber(outcome.meanGenerations(), 3);
    const QString rate = displayPercent(outcome.successRate());
    QString figures =
        Tr::tr("The runs have N = %1 and s = %2.").arg(used.text("population"), used.text("tournament")) +
        u' ';
    if (outcome.isGuaranteed) {
        figures +=
            Tr::tr(
                "Mean generations: %1, against e·h = %2, the most that the guarantee allows. Runs at a local "
                "optimum within h generations: %3, against a guaranteed %4.")
                .arg(mean, displayNumber(outcome.guarantee.meanGenerations(), 3), rate,
                     displayPercent(LocalSearchGuarantee::successRate()));
    } else {
        figures += Tr::tr("The guarantee does not apply to them. Mean generations: %1. Runs at a local "
                          "optimum within h generations: %2.")
                       .arg(mean, rate);
    }
    return snapshot.phase == Snapshot::Phase::Finished
               ? figures
               : figures + u' ' + Tr::tr("Until all runs have ended, these figures favour the quick runs.");
}

void concludeGuarantee(const StudyRequest& request, Findings& findings) {
    auto& [proposal, outcome] = std::any_cast<GuaranteeDetail&>(findings.detail);
    findings.figures =
        std::isfinite(proposal.guarantee.population()) ? figuresOfPromise(proposal.guarantee) : Quantities();
    if (proposal.obstacle.isEmpty()) {
        findings.tests = {{.experiment = guaranteedExperiment(request.base, proposal)}};
    }
    outcome =
        request.trials.empty() ? std::nullopt : GuaranteeOutcome::of(*request.trials[request.focus].snapshot);
    if (!outcome) {
        findings.explanation =
            Tr::tr("With the population %1 and the tournament size %2, the GA reaches a local optimum "
                   "within h generations with a chance of at least 1/e. Restarted every h generations, "
                   "it needs at most e·h on average.")
                .arg(u"N = 2 ⌈(1 + ln h) / (L ε (1 − exp(−2r)))⌉", u"s = ⌈r N⌉");
        return;
    }
    outcome->isGuaranteed =
        keepsConditions(proposal, *outcome, request.trials[request.focus].snapshot->about().settings);
    findings.figures.insert(
        findings.figures.end(),
        {{"runs", Tr::tr("Runs"), static_cast<double>(outcome->endedRuns)},
         {"mean_generations", Tr::tr("Mean generations, measured"), outcome->meanGenerations()},
         {"success_rate", Tr::tr("Success within h, measured"), outcome->successRate(), true}});
    findings.explanation = explanationOfOutcome(*outcome, *request.trials[request.focus].snapshot);
    findings.files["csv"] = csvFile(outcome->distribution());
}

} // namespace

StudyInfo guaranteeStudy() {
    return {.id = "guarantee",
            .question = Tr::tr("When is a GA as good as local search?"),
            .action = Tr::tr("&Apply and Run"),
            .obstacle = whyNoBitStrings,
            .parameters = [](const Experiment&) { return guaranteeParameters(); },
            .analyse = analyseGuarantee,
            .subject =
                [](const StudyRequest& request) {
                    return subjectOf(request, {"h", "L", "epsilon", "r", "radius"});
                },
            .conclude = concludeGuarantee};
}

} // namespace evoscope

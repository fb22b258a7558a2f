#include "core/experiment/studies/guarantee_study.h"

#include "core/base/tr.h"
#include "core/experiment/studies/sweep.h"
#include "core/search/bits/bit_encoding.h"
#include "core/search/local/neighbourhood.h"

#include <numeric>

namespace evoscope {
namespace {

constexpr double largestGuaranteedSize = 1e6;

double knownSteps(const BitLandscape& landscape, const std::stop_token& stop) {
    const auto table = landscape.table(stop);
    const double values =
        table ? static_cast<double>(table->values.size()) : landscape.mostFitnessValues().value_or(noValue);
    return std::isnan(values) ? noValue : std::max(std::ceil(values) - 1, 2.0);
}

/// The least chance of a given genotype at a distance from 1 to the radius.
double knownNeighbourChance(const MutationKernel& mutation, int length, int radius) {
    radius = std::min(radius, length);
    if (mutation.point) {
        return radius == 1 ? mutation.rate / length : 0;
    }
    const auto atDistance = [&](int distance) {
        double chance = 0;
        for (const MutationKernel::Part& part : mutation.parts()) {
            chance +=
                part.chance * std::pow(part.rate, distance) * std::pow(1 - part.rate, length - distance);
        }
        return chance;
    };
    return std::min(atDistance(1), atDistance(radius));
}

QString obstacleTo(const LocalSearchGuarantee& guarantee) {
    if (std::isnan(guarantee.steps)) {
        return Tr::tr("The number of fitness values of this instance is not known: give h.");
    }
    if (guarantee.neighbourChance <= 0) {
        return Tr::tr("L is 0: this mutation cannot reach every neighbour.");
    }
    if (guarantee.keepChance <= 0) {
        return Tr::tr("ε is 0: with a crossover rate of 1 the better parent may never survive.");
    }
    if (std::max(guarantee.population(), guarantee.tournament()) > largestGuaranteedSize) {
        return Tr::tr("The guarantee needs a population of %1 and a tournament of %2, and the limit is %3.")
            .arg(displayNumber(guarantee.population(), 3), displayNumber(guarantee.tournament(), 3),
                 displayNumber(largestGuaranteedSize));
    }
    return {};
}

} // namespace

Parameters guaranteeParameters() {
    return {{.key = "h",
             .label = Tr::tr("Steps (h)"),
             .help = Tr::tr("The most steps that a climb to a local optimum can take. The number of "
                            "different fitness values minus 1 will do, or anything larger."),
             .minimum = 2,
             .maximum = 1e12},
            {.key = "L",
             .label = Tr::tr("Neighbour (L)"),
             .help = Tr::tr("The least chance that mutation gives one particular neighbour."),
             .type = Parameter::Type::Rate},
            {.key = "epsilon",
             .label = Tr::tr("Survival (ε)"),
             .help = Tr::tr("The least chance that crossover leaves a child as fit as the better parent: 1 "
                            "less the crossover rate."),
             .type = Parameter::Type::Rate},
            {.key = "r",
             .label = Tr::tr("Tournament (r)"),
             .help = Tr::tr("The tournament size as a share of the population."),
             .type = Parameter::Type::Real,
             .initial = "0.5",
             .minimum = 1e-6,
             .maximum = 100},
            radiusParameter()};
}

GuaranteeProposal proposeGuarantee(const Experiment& base, const SettingTexts& given,
                                   const std::stop_token& stop) {
    const Settings own(guaranteeParameters(), given);
    const Settings ga = settingsOf(withBitAlgorithm(base, "ga"));
    const BitLandscape& landscape = *base.instance.instance->landscape();
    const int length = landscape.length();
    const Reproduction reproduction = reproductionOf(ga, length);
    GuaranteeProposal proposal{.radius = own.integer("radius")};
    proposal.guarantee = {
        .steps = own.has("h") ? own.real("h") : knownSteps(landscape, stop),
        .neighbourChance = own.has("L")
                               ? own.rate("L", length)
                               : knownNeighbourChance(reproduction.mutation, length, proposal.radius),
        .keepChance = own.has("epsilon") ? own.rate("epsilon", length) : 1 - reproduction.crossoverRate,
        .tournamentShare = own.real("r")};
    if ((own.has("h") && proposal.guarantee.steps < knownSteps(landscape, stop)) ||
        proposal.guarantee.neighbourChance >
            1.001 * knownNeighbourChance(reproduction.mutation, length, proposal.radius) ||
        proposal.guarantee.keepChance > 1.001 * (1 - reproduction.crossoverRate)) {
        proposal.caveat = Tr::tr("The given h, L or ε is better than what is known here, so the guarantee "
                                 "holds only if it is true.");
    }
    proposal.obstacle = obstacleTo(proposal.guarantee);
    return proposal;
}

Experiment guaranteedExperiment(const Experiment& base, const GuaranteeProposal& proposal) {
    if (!proposal.obstacle.isEmpty()) {
        throw InputError(proposal.obstacle);
    }
    const LocalSearchGuarantee& guarantee = proposal.guarantee;
    Experiment experiment = withBitAlgorithm(base, "ga");
    // Only a local optimum may end a run early.
    for (const char* key : {"target", "stagnation"}) {
        experiment.settings.erase(key);
    }
    // A run fails 40 times over with a chance below 1e-7; the limit is there for a wrong h or L.
    for (const auto& [key, text] : SettingTexts{{"population", plainNumber(guarantee.population())},
                                                {"selection", "tournament"},
                                                {"tournament", plainNumber(guarantee.tournament())},
                                                {"elitism", "0"},
                                                {"until", "local-optimum"},
                                                {"radius", QString::number(proposal.radius)},
                                                {"restart", "periodic"},
                                                {"restart-after", plainNumber(guarantee.steps)},
                                                {"iterations", plainNumber(40 * (guarantee.steps + 1))}}) {
        experiment.settings[key] = text;
    }
    return experiment;
}

std::optional<GuaranteeOutcome> GuaranteeOutcome::of(const Snapshot& snapshot) {
    if (!snapshot.isPrepared() || snapshot.about().settings.text("until") != u"local-optimum" ||
        snapshot.about().limits.restartPeriod == unlimited) {
        return std::nullopt;
    }
    GuaranteeOutcome outcome{
        .guarantee = {.steps = static_cast<double>(snapshot.about().limits.restartPeriod)}};
    for (const RunResult& run : snapshot.runs) {
        outcome.endedRuns += run.stopReason != StopReason::None ? 1 : 0;
        if (run.stopReason == StopReason::LocalOptimum) {
            outcome.generations.push_back(static_cast<double>(run.iterations - run.restarts));
            outcome.firstTrySuccesses += run.restarts == 0 ? 1 : 0;
        }
    }
    std::ranges::sort(outcome.generations);
    return outcome;
}

double GuaranteeOutcome::meanGenerations() const {
    return endedRuns > 0 && std::ssize(generations) == endedRuns
               ? std::accumulate(generations.begin(), generations.end(), 0.0) / endedRuns
               : noValue;
}

Table GuaranteeOutcome::distribution() const {
    Table table{.columns = {{"generations", Tr::tr("Generations")},
                            {"runs", Tr::tr("Runs")},
                            {"share_so_far", Tr::tr("Share so far")}}};
    for (auto first = generations.begin(); first != generations.end();) {
        const auto end = std::upper_bound(first, generations.end(), *first);
        table.rows.push_back({*first, static_cast<double>(end - first),
                              static_cast<double>(end - generations.begin()) / endedRuns});
        first = end;
    }
    return table;
}

} // namespace evoscope

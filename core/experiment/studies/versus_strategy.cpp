#include "core/experiment/studies/versus_strategy.h"

#include "core/base/tr.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/studies/sweep.h"
#include "core/search/bits/bit_encoding.h"
#include "core/theory/elitist_chain.h"

namespace evoscope {
namespace {

/// At most.
double reproductionsPerIteration(const QString& algorithm, const Settings& settings) {
    const bool crosses = settings.has("crossover-rate");
    if (settings.has("offspring")) {
        return settings.real("offspring");
    }
    if (algorithm == u"steady-ga") {
        return crosses ? 1 : 2;
    }
    const double children = settings.real("population") - settings.real("elitism");
    return crosses && settings.text("crossover") != u"permuted-uniform" ? std::ceil(children / 2) : children;
}

QString describe(const Counterexample& example, const FitnessTable& table, const FitnessScale& scale) {
    const auto valueText = [&scale](double fitness) {
        return std::isnan(scale.objectiveOf(fitness))
                   ? Tr::tr("infeasible, fitness %1").arg(displayNumber(fitness))
                   : displayNumber(scale.objectiveOf(fitness));
    };
    const auto genotypeText = [&](std::uint32_t genes) {
        return QStringLiteral("%1 (%2)").arg(genesText(genes, table.bits),
                                             valueText(table.values[table.rank[genes]]));
    };
    const QString parents =
        example.parents.size() == 1
            ? genotypeText(example.parents[0])
            : Tr::tr("%1 and %2").arg(genotypeText(example.parents[0]), genotypeText(example.parents[1]));
    return Tr::tr("Dominance fails, so the (1+1)-ES need not be best. From %1, reproduction reaches %2 or "
                  "better with probability "
                  "%3. From %4, which is no worse, the strategy's mutation does so with only %5.")
        .arg(parents, valueText(example.fitness), displayNumber(example.byReproduction, 3),
             genotypeText(example.rival), displayNumber(example.byMutation, 3));
}

} // namespace

bool isComparableWithStrategy(const Experiment& experiment) {
    return usesBitStrings(experiment) &&
           findAlgorithm(*experiment.instance.problem, experiment.algorithm).shows.reproduction;
}

Experiment matchingStrategy(const Experiment& rival, bool derived) {
    if (!isComparableWithStrategy(rival)) {
        throw InputError(Tr::tr("The comparison takes ga, steady-ga or es on bit strings."));
    }
    const Settings settings = settingsOf(rival);
    const std::int64_t iterations =
        RunLimits::from(settings, findAlgorithm(*rival.instance.problem, rival.algorithm)).iterations;
    Experiment strategy = withBitAlgorithm(rival, "es");
    SettingTexts& own = strategy.settings;
    own["population"] = own["offspring"] = "1";
    own["survival"] = "plus";
    own["start-sample"] =
        plainNumber(std::max(settings.real("population"), settings.number("start-sample").value_or(1)));
    own["crossover"] = derived ? settings.text("crossover") : "none";
    own["restart"] = "none";
    own["bounds"] = "auto";
    const double perIteration = reproductionsPerIteration(rival.algorithm, settings);
    if (iterations != unlimited) {
        own["iterations"] = plainNumber(std::min(perIteration * static_cast<double>(iterations), 1e15));
    }
    if (settings.has("stagnation")) {
        own["stagnation"] = plainNumber(std::min(perIteration * settings.real("stagnation"), 1e15));
    }
    return strategy;
}

DominanceReport checkDominance(const Experiment& rival, bool derived, const Task& task) {
    const Instance& instance = *rival.instance.instance;
    const Reproduction reproduction = reproductionOf(settingsOf(rival), instance.landscape()->length());
    if (settingsOf(rival).has("restart-after")) {
        return {
            .text = Tr::tr(
                "Restarts draw new genotypes without reproduction, so the comparison does not cover them.")};
    }
    const auto table = instance.landscape()->table(task.stop);
    if (!table || !canCheckDominance(*table, reproduction)) {
        return {
            .text = Tr::tr(
                "This instance is too large to check dominance exactly. That takes up to about 10 bits with "
                "crossover, and 14 to 22 without, depending on the number of fitness values.")};
    }
    DominanceReport report{.checked = true,
                           .counterexample = findCounterexample(*table, reproduction, derived, task)};
    report.text = report.counterexample ? describe(*report.counterexample, *table, instance.scale())
                                        : Tr::tr("Dominance holds, checked on all genotypes: no algorithm "
                                                 "with this reproduction operator can "
                                                 "beat the (1+1)-ES from an equal start.");
    return report;
}

QString genesText(std::uint32_t genes, int bits) {
    QString text;
    for (int bit = 0; bit < bits; ++bit) {
        text += (genes >> bit & 1U) != 0 ? u'1' : u'0';
    }
    return text;
}

double exactExpectedBest(const Protocol& about, const Frame& frame) {
    const TheoryCoverage& theory = about.coverage;
    if (!frame.exact || !theory.chain || !theory.model->complete ||
        theory.model->thresholds != about.levels.allFitness() ||
        theory.model->lowestFitness < about.scale.feasibleFrom) {
        return noValue;
    }
    double expected = theory.model->lowestFitness;
    double previous = expected;
    for (int level = 1; level <= about.levels.count(); ++level) {
        expected += (theory.model->leastFitness(level) - previous) * (*frame.exact)[level - 1];
        previous = theory.model->leastFitness(level);
    }
    return about.scale.objectiveOf(expected);
}

double exactHittingTime(const Protocol& about, int level) {
    const std::optional<int> own =
        about.coverage.chain ? about.coverage.model->levelFor(about.levels.fitness(level)) : std::nullopt;
    const double time = own && about.coverage.model->start
                            ? elitistHittingTime(*about.coverage.chain->matrix,
                                                 about.coverage.model->startShares(BoundSide::Lower), *own,
                                                 about.settings.integer("start-sample"))
                            : noValue;
    // The matrices drop chances below 1e-150, but bitwise mutation can reach every level.
    const MutationKernel mutation =
        own ? reproductionOf(about.settings, about.instance.instance->landscape()->length()).mutation
            : MutationKernel();
    return std::isinf(time) && !mutation.point && mutation.rate > 0 && mutation.rate < 1 ? noValue : time;
}

double meanHittingTime(const Snapshot& snapshot, int level) {
    double total = 0;
    double reached = 0;
    for (const auto& frame : snapshot.frames) {
        const double share = (*frame->reached)[level - 1];
        total += (share - reached) * frame->reproductions;
        reached = share;
    }
    return reached == 1 && snapshot.undisturbedUntil >= snapshot.iteration ? total : noValue;
}

} // namespace evoscope

#include "core/experiment/setup/experiment.h"

#include "core/base/tr.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/setup/own_settings.h"
#include "core/experiment/setup/revisions.h"
#include "core/problems/script/script.h"
#include "core/problems/script/supervision.h"

namespace evoscope {
namespace {

void requireMemory(const Setup& setup) {
    constexpr double gibibyte = 1 << 30;
    constexpr double limit = mostBytesOfRuns;
    const double bytes = setup.plan.bytesPerRun * setup.limits.runs;
    if (bytes > limit) {
        const QString key = setup.plan.bytesPerRun > limit ? "population" : "runs";
        throw ParameterError(
            key, Tr::tr("%1: all runs advance together and would need %2 GiB; the limit is %3 GiB. Use "
                        "fewer runs or a smaller population.")
                     .arg(key, displayNumber(bytes / gibibyte, 2), displayNumber(limit / gibibyte)));
    }
}

void requirePossibleBestKnown(const Setup& setup) {
    if (setup.bestKnown && setup.bestPossible &&
        setup.scale.fitnessToReach(*setup.bestKnown) > setup.scale.fitnessOf(*setup.bestPossible)) {
        throw ParameterError("best-known",
                             Tr::tr("best-known: no solution is better than %1, found %2.")
                                 .arg(plainNumber(*setup.bestPossible), plainNumber(*setup.bestKnown)));
    }
}

void requireAnEnd(const Setup& setup) {
    const std::optional<double> target = setup.limits.target;
    if (!setup.limits.isFinite() && setup.algorithm->defaultIterations != unlimited && target &&
        setup.bestPossible &&
        setup.scale.fitnessToReach(*target) > setup.scale.fitnessOf(*setup.bestPossible)) {
        throw ParameterError(
            "target", Tr::tr("target: no solution is better than %1, so the run would never end. Change "
                             "the target or add a limit.")
                          .arg(plainNumber(*setup.bestPossible)));
    }
}

Protocol protocolOf(const Setup& setup) {
    const LevelTheory& theory = setup.theory;
    Protocol about{.instance = setup.instance,
                   .algorithm = setup.algorithm,
                   .settings = setup.settings,
                   .limits = setup.limits,
                   .scale = setup.scale,
                   .bound = setup.bound,
                   .bestPossible = setup.bestPossible,
                   .bestKnown = setup.bestKnown,
                   .levels = setup.levels,
                   .method = setup.plan.description,
                   .measures = setup.plan.measures,
                   .evaluation = setup.plan.evaluation};
    about.coverage = {.lower = theory.lower != nullptr,
                      .upper = theory.upper != nullptr,
                      .bandLower = theory.bandLower != nullptr,
                      .bandUpper = theory.bandUpper || (theory.bandLower && theory.followed),
                      .exact = theory.exact != nullptr,
                      .runningTimes = theory.runningTimes != nullptr,
                      .model = theory.model,
                      .population = theory.population,
                      .chain = theory.chain,
                      .exactName = theory.exactName,
                      .note = theory.note,
                      .precision = theory.precision};
    if (setup.algorithm != nullptr && setup.instance.instance) {
        about.method = about.method.isEmpty() ? setup.algorithm->name : about.method;
        about.revision = revisionOf(setup.instance, setup.algorithm->id);
    }
    return about;
}

/// The optimum that a script names is a claim and no proof, so it counts as the best known value.
void settleGoals(Setup& setup) {
    const Instance::UsersCode code = setup.instance.instance->usersCode();
    const bool isProved = setup.bound && setup.bound->attained;
    setup.bestKnown = setup.settings.number("best-known");
    if (!setup.bestKnown && !isProved) {
        setup.bestKnown = code.namedOptimum;
    }
    if (setup.settings.text("target") == u"optimum") {
        setup.limits.target = isProved ? setup.bestPossible : setup.bestKnown;
        if (!setup.limits.target) {
            throw ParameterError("target", Tr::tr("target: the optimum of %1 is not known. Give it as "
                                                  "best-known or, in a script, as optimum.")
                                               .arg(setup.instance.name));
        }
    } else if (!setup.limits.target && setup.plan.stopsWhenOptimal && !isProved && !code.isNoisy) {
        setup.limits.target = code.namedOptimum;
    }
    // Under noise, a run may never be sure of its target.
    if (code.isNoisy && !setup.limits.isFinite()) {
        setup.limits.iterations = 100 * setup.algorithm->defaultIterations;
    }
}

} // namespace

const Protocol& Setup::protocol() const {
    std::call_once(memo.made->once, [this] { memo.made->protocol = protocolOf(*this); });
    return memo.made->protocol;
}

Parameters runParameters() {
    return RunLimits::parameters() + Parameters{knownSolutionsParameter()} + Levels::parameters();
}

Settings settingsOf(const Experiment& experiment) {
    const std::shared_ptr<const Instance>& instance = experiment.instance.instance;
    Experiment whole = withOwnScript(experiment);
    if (const auto known = whole.settings.find("start-from");
        known != whole.settings.end() && instance && !known->second.trimmed().isEmpty()) {
        known->second = listOfSolutions(solutionsNamedBy(known->second.trimmed(), *instance));
    }
    return {algorithmParameters(whole) + runParameters(), whole.settings,
            instance ? std::optional<double>(instance->formulaSize()) : std::nullopt};
}

SettingTexts chosenSettings(const Experiment& experiment) {
    const Settings defaults =
        settingsOf({.instance = experiment.instance, .algorithm = experiment.algorithm});
    const SettingTexts all = settingsOf(experiment).texts();
    SettingTexts chosen = all;
    chosen.erase(scriptTextKey);
    std::erase_if(chosen, [&](const auto& setting) {
        // A default can depend on another setting, so a value is left out only if that changes nothing.
        SettingTexts others = all;
        others.erase(setting.first);
        return setting.first != u"file" && defaults.text(setting.first) == setting.second &&
               settingsOf({experiment.instance, experiment.algorithm, others}).text(setting.first) ==
                   setting.second;
    });
    return chosen;
}

std::shared_ptr<const Setup> prepare(const Experiment& experiment, TheoryScope scope, const Task& task) {
    const std::stop_token& stop = task.stop;
    auto setup = std::make_shared<Setup>();
    const std::shared_ptr<const Instance>& instance = experiment.instance.instance;
    setup->instance = experiment.instance;
    setup->algorithm = &findAlgorithm(*experiment.instance.problem, experiment.algorithm);
    setup->settings = settingsOf(experiment);
    setup->limits = RunLimits::from(setup->settings, *setup->algorithm);
    const Supervision supervision(stop);
    requireConsent(*instance);
    setup->known = KnownSolutions::of(setup->settings, *instance);
    setup->plan =
        setup->algorithm->prepare({.instance = instance, .settings = setup->settings, .stop = stop});
    if (!setup->settings.has("restart-after")) {
        setup->limits.restartStagnation = setup->plan.restartStagnation;
    }
    setup->plan.bytesPerRun += instance->usersCode().bytesPerRun;
    requireMemory(*setup);

    setup->scale = instance->scale();
    setup->bound = instance->bound(stop);
    setup->bestPossible = instance->bestPossible(stop);
    if (experiment.algorithm != u"auto") {
        instance->greedySolution(stop); // now, as the window asks for it
    }
    settleGoals(*setup);
    requirePossibleBestKnown(*setup);
    requireAnEnd(*setup);

    const std::optional<LevelScale>& own = setup->plan.levelScale;
    const std::optional<double> reference =
        Protocol{.bound = setup->bound, .bestPossible = setup->bestPossible, .bestKnown = setup->bestKnown}
            .reference();
    setup->levels = Levels(setup->settings.text("levels"), own ? *own : instance->levelScale(reference, stop),
                           *instance, reference, stop);
    if (!setup->known.solutions.empty()) {
        setup->theory.note = Tr::phrase("No bounds: they do not cover a start from known solutions.");
    } else if (!setup->plan.levelTheory) {
        setup->theory.note = Tr::phrase("No bounds: the theory of levels does not cover this algorithm.");
    } else if (scope != TheoryScope::None) {
        setup->theory =
            setup->plan.levelTheory({.thresholds = setup->levels.allFitness(), .task = task, .scope = scope});
    }
    if (!includes(scope, TheoryScope::Exact)) {
        setup->theory.exact = nullptr;
    }
    setup->protocol(); // here, so that no window has to wait for it
    return setup;
}

} // namespace evoscope

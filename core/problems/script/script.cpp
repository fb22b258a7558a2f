#include "core/problems/script/script.h"

#include "core/base/tr.h"
#include "core/problems/script/command_consent.h"
#include "core/problems/script/command_process.h"
#include "core/problems/script/lua/interpreter.h"
#include "core/problems/script/script_error.h"
#include "core/problems/script/supervision.h"

#include <cmath>

namespace evoscope {
namespace {

/// A thread keeps the evaluator of the script that it last worked for.
struct WorkersEvaluator {
    std::uint64_t script = 0;
    std::unique_ptr<Evaluator> evaluator;
};

std::uint64_t newScriptIdentity() {
    static std::atomic<std::uint64_t> last = 0;
    return ++last;
}

} // namespace

Script::Script(ScriptSource source, Interpreter& first, const std::stop_token& stop)
    : source_(std::move(source)),
      declared_(first.declaration()),
      identity_(newScriptIdentity()),
      noisy_(declared_.noisy) {
    if (runsCommand()) {
        return;
    }
    // Work is counted in instructions, not seconds, so that every machine decides alike.
    Sandbox& sandbox = first.sandbox();
    stateBytes_ = 2.0 * static_cast<double>(sandbox.bytes());
    sandbox.countInstructions();
    const std::vector<Outcome> sample = survey(
        first,
        [&](int done) {
            return done < 2 || (done < 48 && sandbox.instructions() + (1.0 * done * genes().length) < 5e6);
        },
        stop);
    instructions_ = (sandbox.instructions() / static_cast<double>(sample.size())) + genes().length + 20;
    integral_ = !noisy_ && std::ranges::all_of(
                               sample, [](const Outcome& own) { return own.value == std::trunc(own.value); });
    const auto [least, most] = std::ranges::minmax(sample, {}, &Outcome::value);
    looksConstant_ = sample.size() > 10 && std::ranges::count(sample, sample.front()) == std::ssize(sample);
    selectionMargin_ = integral_ ? 1 : 0.01 * (most.value - least.value);
    if (declared_.byOnes && !noisy_) {
        tabulateByOnes(first, stop);
    }
}

void Script::tabulateByOnes(Interpreter& first, const std::stop_token& stop) {
    std::vector<Outcome> outcomes;
    for (int ones = 0; ones <= genes().length; ++ones) {
        throwIfStopped(stop);
        outcomes.push_back(first.evaluateOnes(ones));
    }
    Interpreter second(source_);
    for (int ones = genes().length; ones >= 0 && !noisy_; --ones) {
        throwIfStopped(stop);
        noisy_ = second.evaluateOnes(ones) != outcomes[ones];
    }
    integral_ = !noisy_ && std::ranges::all_of(outcomes, [](const Outcome& own) {
        return own.value == std::trunc(own.value);
    });
    looksConstant_ = false;
    if (!noisy_) {
        std::ranges::transform(outcomes, std::back_inserter(fitnessByOnes_),
                               std::bind_front(&Script::fitnessOfOutcome, this));
    }
}

std::vector<Outcome> Script::survey(Evaluator& first, const std::function<bool(int)>& goOn,
                                    const std::stop_token& stop) const {
    Random random(1);
    std::vector<Items> genotypes;
    std::vector<Outcome> outcomes;
    while (goOn(static_cast<int>(outcomes.size()))) {
        throwIfStopped(stop);
        outcomes.push_back(first.evaluate(genotypes.emplace_back(genes().random(random))));
    }
    // Afresh and in the other order, which shows up a function that depends on earlier calls.
    const std::unique_ptr<Evaluator> second = newEvaluator();
    for (std::size_t index = outcomes.size(); index-- > 0 && !noisy_;) {
        throwIfStopped(stop);
        noisy_ = second->evaluate(genotypes[index]) != outcomes[index];
    }
    return outcomes;
}

void Script::lookForNoise(const std::stop_token& stop) const {
    if (runsCommand() && !noisy_) {
        commandSurveyed_.get(stop, [&] {
            const Supervision supervision(stop);
            Random random(1);
            const std::array genotypes{genes().random(random), genes().random(random)};
            const std::array outcomes{evaluate(genotypes[0]), evaluate(genotypes[1])};
            noisy_ = evaluate(genotypes[0]) != outcomes[0] || evaluate(genotypes[1]) != outcomes[1];
            return true;
        });
    }
}

std::unique_ptr<Evaluator> Script::newEvaluator() const {
    return runsCommand() ? startCommand(source_, declared_) : std::make_unique<Interpreter>(source_);
}

Outcome Script::evaluate(std::span<const int> digits) const {
    // A noisy function may remember earlier calls, which must then be those of the same run.
    if (std::shared_ptr<Evaluator>* ofRun = bytesPerRun() > 0 ? Supervision::evaluatorOfRun() : nullptr) {
        *ofRun = *ofRun ? std::move(*ofRun) : newEvaluator();
        return (*ofRun)->evaluate(digits);
    }
    thread_local WorkersEvaluator own;
    try {
        if (own.script != identity_) {
            own.evaluator.reset();
            own = {.script = identity_, .evaluator = newEvaluator()};
        }
        return own.evaluator->evaluate(digits);
    } catch (...) {
        own = {};
        throw;
    }
}

double Script::fitnessOf(std::span<const int> digits) const {
    return fitnessOfOutcome(evaluate(digits));
}

double Script::fitnessOfOutcome(const Outcome& outcome) const {
    if (outcome.violation > 0) {
        return -Outcome::largest * (2 + outcome.violation);
    }
    return declared_.minimise ? 0 - outcome.value : outcome.value;
}

void Script::confirm(const Solution& solution, double fitness) const {
    const Items digits = genes().encode(solution);
    if (const double again = noisy_ ? fitness : fitnessOf(digits); again != fitness) {
        const FitnessScale units = fitnessScale();
        throw ScriptError(source_.name(), declared_.line,
                          Tr::tr("the function gave %1 and then %2 for the same genes, so no bounds hold for "
                                 "it. If that is meant, add the line noisy = true.")
                                  .arg(displayNumber(units.objectiveOf(fitness), 17),
                                       displayNumber(units.objectiveOf(again), 17)) +
                              u' ' + genes().mention(digits));
    }
}

std::pair<Outcome, QString> Script::tryOut(std::span<const int> digits) const {
    Interpreter fresh(source_);
    const Outcome outcome = fresh.evaluate(digits);
    return {outcome, fresh.sandbox().printed()};
}

FitnessScale Script::fitnessScale() const {
    const QString usual = declared_.minimise ? Tr::phrase("Cost") : Tr::phrase("Fitness");
    return {.objectiveName = declared_.objective.isEmpty() ? usual : declared_.objective,
            .minimise = declared_.minimise,
            .feasibleFrom = -1.5 * Outcome::largest,
            .integral = integral_,
            .selectionMargin = selectionMargin_};
}

Verdict verdictOnFound(const Instance& instance, const Solution& solution, double objective) {
    const Script* script = scriptOf(instance);
    if (script == nullptr) {
        return instance.check(solution);
    }
    script->genes().encode(solution);
    return {.objective = objective,
            .violation = std::isnan(objective) ? Tr::tr("The script says so.") : QString()};
}

void requireConsent(const Instance& instance) {
    if (const Script* script = scriptOf(instance); script != nullptr && script->runsCommand()) {
        if (const ScriptCommand command{script->declaration().command, script->source().folder()};
            !isAllowed(command)) {
            throw CommandNotAllowed(script->source().name(), command);
        }
    }
}

} // namespace evoscope

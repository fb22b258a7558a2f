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

WorkersEvaluator& evaluatorOfThread() {
    thread_local WorkersEvaluator own;
    return own;
}

std::uint64_t newScriptIdentity() {
    static std::atomic<std::uint64_t> last = 0;
    return ++last;
}

} // namespace

Script::Script(ScriptSource source, Interpreter& first, const std::stop_token& stop)
    : source_(std::move(source)),
      declared_(first.declaration()),
      identity_(newScriptIdentity()),
      noisy_(declared_.noisy),
      notes_(first.notes()) {
    if (runsCommand()) {
        objectives_ = 1;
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
    learnFrom(sample);
    source_.residues = first.settleResidues();
    looksConstant_ = sample.size() > 10 && std::ranges::count(sample, sample.front()) == std::ssize(sample);
    selectionMargin_ = integral_ ? 1 : 0.01 * (most.value - least.value);
    if (declared_.byOnes && !noisy_) {
        tabulateByOnes(first, stop);
    }
}

void Script::learnFrom(const std::vector<Outcome>& sample) {
    std::vector<std::vector<double>> values(objectives_);
    for (const Outcome& own : sample) {
        for (int objective = 0; objective < objectives_ && !own.isUndefined; ++objective) {
            values[objective].push_back(objective == 0 ? own.value : own.others.at(objective - 1));
        }
    }
    for (std::vector<double>& own : values) {
        own.resize(std::max<std::size_t>(own.size(), 1));
        if (declared_.minimise) {
            std::ranges::sort(own, std::greater());
        } else {
            std::ranges::sort(own);
        }
        rangesSeen_.emplace_back(own.front(), own.back());
    }
    // The best values lie close together, and a gulf parts them from the worse ones.
    constexpr double gulf = 1000;
    const std::vector<double>& first = values.front();
    for (std::size_t better = 1; better + 2 < first.size(); ++better) {
        const double spread = std::abs(first.back() - first[better]);
        hasPenalty_ =
            hasPenalty_ || (spread > 1e-9 && std::abs(first[better] - first[better - 1]) > gulf * spread);
    }
    hasPenalty_ = hasPenalty_ || (first.front() == first.back() && std::abs(first.front()) >= 1e6);
}

bool Script::canEnumerate() const {
    constexpr double mostInstructions = 6e9;
    constexpr double mostGenotypes = 1 << 22;
    return !noisy_ && genes().count() <= mostGenotypes && genes().count() * instructions_ <= mostInstructions;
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
                                    const std::stop_token& stop) {
    Random random(1);
    std::vector<Items> genotypes;
    std::vector<Outcome> outcomes;
    while (goOn(static_cast<int>(outcomes.size()))) {
        throwIfStopped(stop);
        const Items drawn = genes().random(random);
        Items written = drawn;
        outcomes.push_back(ask(first, drawn, &written));
        objectives_ = outcomes.back().isUndefined ? objectives_ : outcomes.back().objectives;
        // A repair may be random, so it is its result that must keep its value.
        genotypes.push_back(declared_.repairs ? written : drawn);
    }
    objectives_ = std::max(objectives_, std::ranges::max(outcomes, {}, &Outcome::objectives).objectives);
    // Afresh and in the other order, which shows up a function that depends on earlier calls.
    const std::unique_ptr<Evaluator> second = newEvaluator();
    for (std::size_t index = outcomes.size(); index-- > 0 && !noisy_;) {
        throwIfStopped(stop);
        noisy_ = second->evaluate(genotypes[index]) != outcomes[index];
    }
    return outcomes;
}

template <class Use>
auto Script::withEvaluator(const Use& use) const {
    // A noisy function may remember earlier calls, which must then be those of the same run.
    if (std::shared_ptr<Evaluator>* ofRun = bytesPerRun() > 0 ? Supervision::evaluatorOfRun() : nullptr) {
        *ofRun = *ofRun ? std::move(*ofRun) : newEvaluator();
        return use(**ofRun);
    }
    WorkersEvaluator& own = evaluatorOfThread();
    try {
        if (own.script != identity_) {
            own.evaluator.reset();
            own = {.script = identity_, .evaluator = newEvaluator()};
        }
        return use(*own.evaluator);
    } catch (...) {
        own = {};
        throw;
    }
}

void Script::lookForNoise(const std::stop_token& stop) const {
    if (runsCommand() && !noisy_) {
        commandSurveyed_.get(stop, [&] {
            const Supervision supervision(stop);
            Random random(1);
            const std::array genotypes{genes().random(random), genes().random(random)};
            const std::array outcomes{evaluateAfresh(genotypes[0]), evaluateAfresh(genotypes[1])};
            const bool differs =
                evaluateAfresh(genotypes[0]) != outcomes[0] || evaluateAfresh(genotypes[1]) != outcomes[1];
            if (differs) {
                withEvaluator([](Evaluator& evaluator) { evaluator.requireInStep(); });
            }
            noisy_ = differs;
            return true;
        });
    }
}

std::unique_ptr<Evaluator> Script::newEvaluator() const {
    return runsCommand() ? startCommand(source_, declared_) : std::make_unique<Interpreter>(source_);
}

Outcome Script::meanOf(Evaluator& evaluator, std::span<const int> digits, Outcome first, int calls) const {
    int infeasible = first.violation > 0 ? 1 : 0;
    int defined = first.isUndefined ? 0 : 1;
    for (int call = 1; call < calls; ++call) {
        Supervision::poll();
        const Outcome own = evaluator.evaluate(digits);
        first.value += own.value;
        std::ranges::transform(first.others, own.others, first.others.begin(), std::plus());
        first.violation += own.violation;
        infeasible += own.violation > 0 ? 1 : 0;
        defined += own.isUndefined ? 0 : 1;
    }
    first.value /= std::max(defined, 1);
    std::ranges::for_each(first.others, [defined](double& own) { own /= std::max(defined, 1); });
    first.violation = 2 * infeasible > calls ? first.violation / infeasible : 0;
    first.isUndefined = defined == 0;
    return first;
}

Outcome Script::ask(Evaluator& evaluator, std::span<const int> digits, Items* written) const {
    const Outcome outcome = evaluator.evaluate(digits);
    if (outcome.isUndefined) {
        ++undefined_;
    }
    if (outcome.objectives != objectives_ && objectives_ > 0 && !outcome.isUndefined) {
        throw ScriptError(source_.name(), declared_.line,
                          Tr::tr("the function gave %1 objectives, and %2 for other genes.")
                                  .arg(outcome.objectives)
                                  .arg(objectives_) +
                              u' ' + genes().mention(digits));
    }
    if (std::optional<Items> values = written != nullptr ? evaluator.writtenGenes() : std::nullopt) {
        writesGenes_ = true;
        try {
            Items valid = genes().digitsOf(*std::move(values));
            *written = std::move(valid);
        } catch (const InputError& error) {
            if (declared_.repairs) {
                throw ScriptError(source_.name(), declared_.line,
                                  Tr::tr("the repair has left no valid genotype.") + u' ' + error.message() +
                                      u' ' + genes().mention(digits));
            }
        }
    }
    return declared_.samples > 1
               ? meanOf(evaluator, written != nullptr && declared_.repairs ? *written : digits, outcome,
                        declared_.samples)
               : outcome;
}

Outcome Script::evaluateAfresh(std::span<const int> digits) const {
    return withEvaluator([&](Evaluator& evaluator) { return ask(evaluator, digits); });
}

Outcome Script::evaluate(std::span<const int> digits) const {
    // Below this, looking an outcome up would not be much quicker.
    constexpr double costly = 2e4;
    if (instructions_ < costly || noisy_) {
        return evaluateAfresh(digits);
    }
    if (const std::optional<Outcome> known = cache_.find(digits)) {
        return *known;
    }
    return withEvaluator([&](Evaluator& evaluator) {
        const Outcome outcome = ask(evaluator, digits);
        // Leaving out a call that draws from the run's stream would change the run.
        if (!evaluator.drewRandomNumbers()) {
            cache_.add(digits, outcome);
        }
        return outcome;
    });
}

Outcome Script::evaluateInPlace(Items& digits) const {
    if (!declared_.repairs) {
        return evaluate(digits);
    }
    const Items given = digits;
    return withEvaluator([&](Evaluator& evaluator) { return ask(evaluator, given, &digits); });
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
    if (!noisy_) {
        conclude(solution, fitness, 0);
    }
}

Instance::UsersCode::Conclusion Script::conclude(const Solution& solution, double fitness,
                                                 std::uint64_t seed) const {
    const Items digits = genes().encode(solution);
    if (noisy_) {
        const auto calls = static_cast<int>(std::clamp(2e6 * declared_.samples / instructions_,
                                                       std::max(10.0, 1.0 * declared_.samples),
                                                       std::max(1000.0, 1.0 * declared_.samples)));
        const auto estimate = [&](Evaluator& evaluator) {
            const Outcome mean = meanOf(evaluator, digits, evaluator.evaluate(digits), calls);
            evaluator.requireInStep();
            return Instance::UsersCode::Conclusion{solution, fitnessOfOutcome(mean), mean.violation};
        };
        if (runsCommand()) {
            return withEvaluator(estimate);
        }
        Interpreter fresh(source_);
        fresh.sandbox().reseed(seed);
        return estimate(fresh);
    }
    Items written = digits;
    const Outcome outcome = withEvaluator([&](Evaluator& evaluator) {
        // After a stray line, a command's first answer would be to the genotype before.
        const Outcome first = ask(evaluator, digits, &written);
        const Outcome again =
            runsCommand() && fitnessOfOutcome(first) == fitness ? ask(evaluator, digits) : first;
        if (fitnessOfOutcome(again) != fitness) {
            evaluator.requireInStep();
        }
        // A function that writes to the genes may have given the value of those that it has left.
        if (written != digits && ask(evaluator, written) != again) {
            written = digits;
        }
        return again;
    });
    if (const double again = fitnessOfOutcome(outcome); again != fitness) {
        const FitnessScale units = fitnessScale();
        throw ScriptError(source_.name(), declared_.line,
                          Tr::tr("the function gave %1 and then %2 for the same genes, so no bounds hold for "
                                 "it. If that is meant, add the line noisy = true.")
                                  .arg(displayNumber(units.objectiveOf(fitness), 17),
                                       displayNumber(units.objectiveOf(again), 17)) +
                              u' ' + genes().mention(digits));
    }
    return {genes().decode(written), fitness, outcome.violation};
}

std::pair<Outcome, QString> Script::tryOut(std::span<const int> digits) const {
    Interpreter fresh(source_);
    const Outcome outcome = fresh.evaluate(digits);
    return {outcome, fresh.sandbox().printed()};
}

FitnessScale Script::fitnessScale() const {
    const QString usual = declared_.minimise ? Tr::phrase("Cost") : Tr::phrase("Fitness");
    const QString named =
        objectives_ > 1 ? declared_.objectives.value(0, Tr::phrase("Objective 1")) : declared_.objective;
    return {.objectiveName = named.isEmpty() ? usual : named,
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

#pragma once

#include "core/base/lazy.h"
#include "core/problems/script/evaluator.h"
#include "core/problems/script/outcome_cache.h"
#include "core/search/instance.h"

#include <atomic>

namespace evoscope {

class Interpreter;

/// A user's function on genotypes, shared by all threads. Each thread evaluates in a Lua state, or a process,
/// of its own.
class Script {
public:
    /// Tries the function that `first` has loaded. It starts no command. Throws ScriptError and Cancelled.
    Script(ScriptSource source, Interpreter& first, const std::stop_token& stop);
    virtual ~Script() = default;
    Script(const Script&) = delete;
    Script& operator=(const Script&) = delete;
    Script(Script&&) = delete;
    Script& operator=(Script&&) = delete;

    const ScriptSource& source() const { return source_; }
    const Declaration& declaration() const { return declared_; }
    const Genes& genes() const { return declared_.genes; }
    bool runsCommand() const { return !declared_.command.isEmpty(); }
    /// Whether it is known to give two values for one genotype.
    bool isNoisy() const { return noisy_; }
    /// The memory of the Lua state that each run of a noisy script has.
    double bytesPerRun() const { return noisy_ ? stateBytes_ : 0; }
    std::optional<double> namedOptimum() const { return objectives_ == 1 ? declared_.optimum : std::nullopt; }
    /// The first of several is the instance's objective.
    int objectives() const { return objectives_; }
    /// For each, the worst value among the genotypes that were tried in loading, and the best.
    const std::vector<std::pair<double, double>>& rangesSeen() const { return rangesSeen_; }
    bool hasSeveralConstraints() const { return source_.residues.size() > 1; }
    /// Whether some of those genotypes had values that dwarf the differences among the others.
    bool seemsToHavePenalty() const { return hasPenalty_; }
    /// Whether every genotype can be evaluated in about half a minute.
    bool canEnumerate() const;

    // These throw as Evaluator::evaluate() does, and CommandNotAllowed.
    Outcome evaluate(std::span<const int> digits) const;
    /// The same, and a function that repairs changes the digits.
    Outcome evaluateInPlace(Items& digits) const;
    double fitnessOfOutcome(const Outcome& outcome) const;
    /// An infeasible genotype ranks below all feasible ones, and by its violation alone.
    double fitnessOf(std::span<const int> digits) const;
    /// Evaluates a run's answer again, and throws ScriptError if the fitness is another.
    void confirm(const Solution& solution, double fitness) const;

    /// See Instance::UsersCode.
    Instance::UsersCode::Conclusion conclude(const Solution& solution, double fitness,
                                             std::uint64_t seed) const;
    /// Without the cache.
    Outcome evaluateAfresh(std::span<const int> digits) const;
    /// The outcome in a fresh state, with all that the script has printed by then. It is for Lua functions.
    std::pair<Outcome, QString> tryOut(std::span<const int> digits) const;

protected:
    FitnessScale fitnessScale() const;
    /// For a function of the number of ones that has no noise: the fitness for each. It needs Lua no more.
    const std::vector<double>& fitnessByOnes() const { return fitnessByOnes_; }
    /// Of one evaluation, on average. It is infinite for a command.
    double instructions() const { return instructions_; }
    /// Whether all the genotypes that were tried in loading had one outcome.
    bool looksConstant() const { return looksConstant_; }
    /// What loading and the runs so far have shown.
    const Notes& notesOfLoading() const { return notes_; }
    bool writesGenes() const { return writesGenes_; }
    std::int64_t undefinedOutcomes() const { return undefined_; }
    void noteNoise() const { noisy_ = true; }
    /// Evaluates a few genotypes twice, if that was not done in loading.
    void lookForNoise(const std::stop_token& stop) const;

private:
    std::unique_ptr<Evaluator> newEvaluator() const;
    /// Calls `use` with the evaluator of the run or the thread.
    template <class Use>
    auto withEvaluator(const Use& use) const;
    /// One evaluation. If `written` is not null, it gets valid genes that the function has written.
    Outcome ask(Evaluator& evaluator, std::span<const int> digits, Items* written = nullptr) const;
    Outcome meanOf(Evaluator& evaluator, std::span<const int> digits, Outcome first, int calls) const;
    void learnFrom(const std::vector<Outcome>& sample);
    void tabulateByOnes(Interpreter& first, const std::stop_token& stop);
    /// Returns the first outcomes.
    std::vector<Outcome> survey(Evaluator& first, const std::function<bool(int done)>& goOn,
                                const std::stop_token& stop);

    ScriptSource source_;
    Declaration declared_;
    /// Tells it from every other, even one that had its address.
    std::uint64_t identity_;
    std::vector<double> fitnessByOnes_;
    double instructions_ = infinity;
    double stateBytes_ = 0;
    bool integral_ = false;
    bool looksConstant_ = false;
    double selectionMargin_ = 1e-9;
    mutable std::atomic<bool> noisy_ = false;
    Lazy<bool> commandSurveyed_;
    /// 0 until the first evaluation.
    int objectives_ = 0;
    std::vector<std::pair<double, double>> rangesSeen_;
    bool hasPenalty_ = false;
    Notes notes_;
    mutable std::atomic<bool> writesGenes_ = false;
    mutable std::atomic<std::int64_t> undefined_ = 0;
    mutable OutcomeCache cache_;
};

/// Null for an instance of another problem.
inline const Script* scriptOf(const Instance& instance) {
    return dynamic_cast<const Script*>(&instance);
}

/// Instance::check() for a solution that a run has found with this objective value, or none. A script is not
/// called again, as that may be slow or not allowed.
Verdict verdictOnFound(const Instance& instance, const Solution& solution, double objective);

/// Throws CommandNotAllowed if the instance runs a command that the user has not agreed to.
void requireConsent(const Instance& instance);

} // namespace evoscope

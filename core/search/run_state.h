#pragma once

#include "core/base/numbers.h"
#include "core/base/random.h"

#include <chrono>
#include <cstdint>
#include <exception>
#include <limits>
#include <stop_token>
#include <vector>

namespace evoscope {

enum class StopReason : std::uint8_t {
    None, ///< still running
    Iterations,
    Evaluations,
    Time,
    Target,
    Stagnation,
    Optimal, ///< the algorithm proved its best solution optimal
    LocalOptimum,
    User,
    Finished, ///< the algorithm has nothing more to do, and no proof
    Failed,   ///< a script has failed, and the run keeps what it had found
};

inline constexpr std::int64_t unlimited = std::numeric_limits<std::int64_t>::max();

/// Unwinds an algorithm in the middle of an iteration when its run must end.
struct RunInterrupted : std::exception {
    explicit RunInterrupted(StopReason why) : reason(why) {}
    StopReason reason;
};

struct Improvement {
    std::int64_t evaluations = 0;
    double seconds = 0;
    double fitness = 0;
};

class Pedigree;
struct Solution;

/// One run as its algorithm sees it: the random stream, the counts and the record.
///
/// An algorithm calls countEvaluation() before each evaluation and report() after it. It never tests
/// for the end of the run: countEvaluation() and poll() throw RunInterrupted.
class RunState {
public:
    RunState(std::uint64_t seed, std::int64_t evaluationLimit, double timeLimit, std::stop_token stop,
             int threads = 1);

    Random& random() { return random_; }
    const std::stop_token& stopToken() const { return stop_; }

    /// How many threads the run may keep busy. Its result must not depend on that.
    int threads() const { return threads_; }
    /// Null unless the run is watched. An algorithm with a population then notes its births in it.
    Pedigree* pedigree() const { return pedigree_; }
    void setPedigree(Pedigree* pedigree) { pedigree_ = pedigree; }
    /// The user's known solutions, the best first, which a search takes in place of those that it draws
    /// first. It counts them in `taken`, and gets null once it has had them all.
    const Solution* nextKnown(std::size_t& taken) const;
    /// They outlive the run.
    void setKnown(const std::vector<Solution>& known) { known_ = &known; }

    /// In place of the limits that it was made with.
    void setLimits(std::int64_t evaluationLimit, double timeLimit);

    /// The first evaluation is always allowed, so that every run has a solution.
    void countEvaluation() {
        if (evaluations_ >= nextCheck_) {
            checkLimits();
        }
        ++evaluations_;
    }
    /// Counts many at once, or ends the run if they do not fit its limit.
    void countEvaluations(std::int64_t count);
    /// Counts one application of the algorithm's reproduction operator: a mutation, or a crossover with the
    /// mutation of its children.
    void countReproduction() { ++reproductions_; }
    /// Checks the clock and the user's stop. For work that goes on for long without evaluations.
    void poll() const;

    /// The same from within an evaluation, which does not count if it is given up. Only the user can end the
    /// first.
    void pollEvaluation();

    /// Returns whether this fitness is a new record of the run. The caller then keeps the solution.
    bool report(double fitness) { return fitness > bestSinceRestart_ && noteImprovement(fitness); }

    void restart() { bestSinceRestart_ = -infinity; }
    /// Counts time that was spent for the run before it began.
    void charge(double seconds) { secondsBefore_ += seconds; }
    /// The clock runs only between these two calls, while the run has a thread.
    void resumeClock();
    void pauseClock();

    std::int64_t evaluations() const { return evaluations_; }
    std::int64_t reproductions() const { return reproductions_; }
    bool evaluationsSpent() const { return evaluations_ >= evaluationLimit_; }
    double seconds() const;
    double bestFitness() const { return best_; }
    double bestSinceRestart() const { return bestSinceRestart_; }
    std::int64_t evaluationsToBest() const { return evaluationsToBest_; }
    /// The records in order. Beyond 1,000, those that follow within a thousandth of the evaluations are
    /// merged.
    const std::vector<Improvement>& improvements() const { return improvements_; }
    double secondsToBest() const { return secondsToBest_; }

private:
    using Clock = std::chrono::steady_clock;

    void checkLimits();
    bool noteImprovement(double fitness);

    Random random_;
    std::int64_t evaluations_ = 0;
    std::int64_t reproductions_ = 0;
    std::int64_t nextCheck_ = 1;
    Pedigree* pedigree_ = nullptr;
    const std::vector<Solution>* known_ = nullptr;
    double bestSinceRestart_ = -infinity;
    double best_ = -infinity;

    std::int64_t evaluationLimit_;
    double timeLimit_;
    std::stop_token stop_;
    int threads_;
    std::int64_t checkInterval_ = 1;
    double lastCheck_ = 0;
    std::int64_t evaluationsToBest_ = 0;
    double secondsToBest_ = 0;
    std::vector<Improvement> improvements_;
    double secondsBefore_ = 0;
    bool clockRunning_ = false;
    Clock::time_point resumedAt_;
};

} // namespace evoscope

#pragma once

#include "core/base/items.h"
#include "core/problems/max_sat/formula.h"
#include "core/problems/max_sat/known_clashes.h"

namespace evoscope {

/// Moves among the assignments that satisfy all hard clauses, made by the SAT solver CaDiCaL. A move asks for
/// one falsified soft clause as well as those that hold, and gives up the lightest of those that stand in its
/// way.
class SatMoves {
public:
    /// The formula outlives it.
    SatMoves(const Formula& formula, Random& random, const Poll& poll);
    ~SatMoves();
    SatMoves(const SatMoves&) = delete;
    SatMoves& operator=(const SatMoves&) = delete;
    SatMoves(SatMoves&&) = delete;
    SatMoves& operator=(SatMoves&&) = delete;

    /// Returns an assignment that it has found, if any. Until it has a first one, it searches for that.
    std::optional<BitString> move();
    /// Goes on from an assignment that satisfies the hard clauses.
    void adopt(const BitString& bits);
    /// Of an assignment that satisfies the hard clauses, which it does not look at.
    double fitnessOf(const BitString& bits) const;
    /// The hard clauses contradict each other, or every soft clause that can hold with them does.
    bool isStuck() const { return isStuck_; }
    /// About the nanoseconds spent so far, by a count that does not depend on the machine.
    double work() const;

private:
    class Solver;
    struct Soft {
        int clause = 0;
        /// The solver's literal that makes it hold.
        int selector = 0;
        /// Its weight, and how often it has been asked for in vain.
        double weight = 0;
        int failures = 0;
        bool isPossible = true;
    };

    bool holds(const Soft& soft, const BitString& bits) const;
    Soft* chooseTarget(const BitString& current);
    /// The heavier as a rule first, so that the solver's clashes end in light ones.
    void orderByWeight(Items& softs);
    /// Asks for the `kept` ones and any `target`, and gives up one of each clash until they hold or that
    /// exceeds the `allowance`.
    std::optional<BitString> satisfy(Soft* target, Items kept, double allowance);
    std::optional<BitString> gainOne(const BitString& current);
    std::optional<BitString> followClashes(const BitString& current);

    const Formula& formula_;
    Random& random_;
    std::unique_ptr<Solver> solver_;
    std::vector<Soft> softs_;
    KnownClashes clashes_;
    /// Of followClashes().
    double clashWork_ = 0;
    double meanWeight_ = 0;
    /// Of the soft clauses without a literal.
    std::int64_t lostWeight_ = 0;
    std::optional<BitString> current_;
    double fitness_ = -infinity;
    int firstConflicts_ = 1000;
    bool isStuck_ = false;
};

} // namespace evoscope

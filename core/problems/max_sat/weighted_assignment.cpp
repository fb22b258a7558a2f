#include "core/problems/max_sat/weighted_assignment.h"

#include "core/base/self_check.h"

namespace evoscope {

WeightedAssignment::WeightedAssignment(const Formula& formula, BitString bits,
                                       const std::vector<std::int64_t>& weights)
    : formula_(formula),
      bits_(std::move(bits)),
      clauses_(formula.clauses()),
      scores_(formula.length()),
      improving_(formula.length()),
      falsifiedHard_(formula.clauses()),
      falsifiedSoft_(formula.clauses()) {
    for (int clause = 0; clause < formula.clauses(); ++clause) {
        if (formula.isTautology(clause)) {
            continue;
        }
        ClauseState& state = clauses_[clause];
        for (const int literal : formula.literalsOf(clause)) {
            if (isTrue(literal, bits_)) {
                ++state.trueLiterals;
                state.trueVariables ^= variableOf(literal);
            }
        }
        addWeight(clause, weights[clause]);
        if (state.trueLiterals == 0) {
            setFalsified(clause, true);
        }
    }
}

std::int64_t WeightedAssignment::damage(int variable) const {
    std::int64_t total = 0;
    for (const int clause : formula_.clausesWith(trueLiteral(variable, bits_))) {
        total += clauses_[clause].weight * static_cast<int>(clauses_[clause].trueLiterals == 1);
    }
    return total;
}

void WeightedAssignment::addScore(int variable, std::int64_t amount) {
    scores_[variable] += amount;
    if (scores_[variable] > 0) {
        improving_.insert(variable);
    } else {
        improving_.erase(variable);
    }
}

void WeightedAssignment::addScoreToAll(int clause, std::int64_t amount) {
    for (const int literal : formula_.literalsOf(clause)) {
        addScore(variableOf(literal), amount);
    }
}

void WeightedAssignment::setFalsified(int clause, bool falsified) {
    const std::int64_t own = formula_.weight(clause);
    IndexSet& set = own == Formula::hard ? falsifiedHard_ : falsifiedSoft_;
    softFalsified_ += (falsified ? 1 : -1) * std::max<std::int64_t>(own, 0);
    if (!falsified) {
        set.erase(clause);
    } else if (own != 0 && !formula_.literalsOf(clause).empty()) {
        set.insert(clause);
    }
}

void WeightedAssignment::addWeight(int clause, std::int64_t amount) {
    ClauseState& state = clauses_[clause];
    state.weight += amount;
    if (state.trueLiterals == 0) {
        addScoreToAll(clause, amount);
    } else if (state.trueLiterals == 1) {
        addScore(state.trueVariables, -amount);
    }
}

void WeightedAssignment::flip(int variable) {
    bits_.flip(variable);
    const int gained = trueLiteral(variable, bits_);
    for (const int clause : formula_.clausesWith(gained)) {
        ClauseState& state = clauses_[clause];
        if (state.trueLiterals == 0) {
            setFalsified(clause, false);
            addScoreToAll(clause, -state.weight);
            addScore(variable, -state.weight);
        } else if (state.trueLiterals == 1) {
            addScore(state.trueVariables, state.weight);
        }
        ++state.trueLiterals;
        state.trueVariables ^= variable;
    }
    for (const int clause : formula_.clausesWith(gained ^ 1)) {
        ClauseState& state = clauses_[clause];
        --state.trueLiterals;
        state.trueVariables ^= variable;
        if (state.trueLiterals == 0) {
            setFalsified(clause, true);
            addScoreToAll(clause, state.weight);
            addScore(variable, state.weight);
        } else if (state.trueLiterals == 1) {
            addScore(state.trueVariables, -state.weight);
        }
    }
    checkIncremental("fitness of an assignment",
                     [this] { return agreeClosely(fitness(), formula_.fitness(bits_)); });
}

} // namespace evoscope

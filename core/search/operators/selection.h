#pragma once

#include "core/base/random.h"
#include "core/base/settings.h"
#include "core/search/fitness_scale.h"
#include "core/theory/selection_law.h"

#include <cstdint>
#include <span>

namespace evoscope {

/// How a parent was chosen, by places in the population.
struct ParentDraw {
    enum class Rule : std::uint8_t {
        AtRandom,
        NoChoice, ///< it is the only one, or goes on by itself
        Tournament,
        TournamentOdds, ///< each has the chance of its rank, as in a tournament too large to play
        Proportional,
        ByScript,
        ByFront,
    };

    int winner = 0;
    Rule rule = Rule::AtRandom;
    std::vector<int> entrants;
    double chance = 0;
    /// For chances by rank: how they come about, as a phrase.
    QString story;

    /// The tournament that these random numbers give. The first drawn wins a tie.
    static ParentDraw ofTournament(std::span<const double> fitness, int size, Random random);
};

/// Picks parents from a population by fitness, with replacement.
class Selection {
public:
    /// The fittest of `size` individuals drawn uniformly.
    static Selection tournament(int size);
    /// In proportion to fitness or, given a margin, to the lead over the worst individual plus the margin.
    static Selection proportional(std::optional<double> margin);

    /// Each with the chance that the law gives its rank.
    static Selection byRank(SelectionLaw law);

    /// `selection`, and the settings of its choices.
    static Parameters parameters();
    static Selection from(const Settings& settings, const FitnessScale& scale);

    /// Null for proportional selection.
    const SelectionLaw* law() const { return law_.get(); }
    std::optional<double> margin() const { return margin_; }

    /// Call whenever the population has changed. `fitness` stays valid for the `picks` that follow.
    void prepare(std::span<const double> fitness, int picks);

    int pick(Random& random) const {
        return cumulative_.empty() ? playTournament(random) : pickByWeight(random);
    }
    /// What pick() will do with these random numbers.
    ParentDraw foresee(Random random) const;

private:
    Selection() = default;

    int playTournament(Random& random) const {
        const int size = static_cast<int>(fitness_.size());
        int winner = random.below(size);
        for (int round = 1; round < tournamentSize_; ++round) {
            const int rival = random.below(size);
            // Arithmetic in place of a branch that could never be predicted.
            winner += static_cast<int>(fitness_[rival] > fitness_[winner]) * (rival - winner);
        }
        return winner;
    }
    int pickByWeight(Random& random) const;
    void weighByFitness();
    void weighByRank();

    std::shared_ptr<const SelectionLaw> law_;
    /// Above 0 for a tournament with replacement, which can be played without sorting the population.
    int tournamentSize_ = 0;
    std::optional<double> margin_;
    std::span<const double> fitness_;
    std::vector<double> cumulative_;
};

/// The indices of the `count` fittest, fittest first. Of equals, the earlier come first.
void findFittest(std::span<const double> fitness, int count, std::vector<int>& indices);

/// The index of the least fit, leaving out `except`.
int findWorst(std::span<const double> fitness, int except = -1);

} // namespace evoscope

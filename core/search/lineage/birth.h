#pragma once

#include "core/base/numbers.h"
#include "core/search/lineage/genome.h"
#include "core/search/operators/selection.h"

#include <optional>

namespace evoscope {

struct Individual {
    /// Counts the births of a run from 1, those of rejected children too.
    std::int64_t id = 0;
    Genome genes;
    double fitness = 0;
};

/// How one individual was made, and what became of it.
struct Birth {
    /// A parent, and how it was chosen.
    struct Parent : Individual {
        ParentDraw::Rule rule = ParentDraw::Rule::AtRandom;
        /// Of a tournament that was played, in the order drawn.
        std::vector<Individual> entrants;
        /// That it had, where the rule gives each individual one.
        double chance = 0;
        /// As in ParentDraw.
        QString story;
    };

    /// One operation on the genes. The first works on those of the first parent.
    struct Step {
        enum class Kind : std::uint8_t {
            NoCrossover, ///< the pair was copied
            Cuts,
            Mask,
            Blend, ///< any other crossover
            Mutation,
            Substitute,  ///< a mutant of the parent, in place of a child that the population has already
            BackCross,   ///< the mutant is crossed with its parent
            Improvement, ///< a repair or a local search
            Sampling,    ///< the genes are drawn from frequencies
            Script,      ///< whatever a user's algorithm has done
            Repair,      ///< a cover loses the columns that it does not need
            Duplicate,   ///< the population has the repaired child already, so the repair is undone
        };

        Kind kind = Kind::Mutation;
        Genome result;
        /// For cuts and a mask: set where the gene comes from the second parent.
        BitString fromSecond;
        /// For sampling: the chance of a 1 at each place.
        std::shared_ptr<const std::vector<double>> frequencies;
        /// Of the result, if the algorithm knows it.
        double fitness = noValue;
    };

    Individual child;
    std::int64_t iteration = 0;
    std::vector<Parent> parents;
    std::vector<Step> steps;
    /// Whether it got into the population.
    bool kept = false;
    /// Set if one individual had to leave for it.
    std::optional<Individual> replaced;
    /// Whether it came in with a whole new generation.
    bool ofNewGeneration = false;

    /// Made from nothing, as at the start.
    bool isFounder() const {
        return parents.empty() && (steps.empty() || steps.front().kind != Step::Kind::Sampling);
    }
};

using Births = std::vector<std::shared_ptr<const Birth>>;

} // namespace evoscope

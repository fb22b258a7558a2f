#pragma once

#include "core/base/task.h"
#include "core/theory/hypercube.h"
#include "core/theory/level_model.h"
#include "core/theory/limit_curve.h"

namespace evoscope {

/// The tightest A and B for the given ascending thresholds: the least and greatest chance, over all
/// genotypes of a level, of mutating into each level set. The start is uniform, or the all-zero genotype.
LevelModel enumerateLevels(const FitnessTable& table, const std::vector<double>& thresholds,
                           const MutationKernel& mutation, bool randomStart, const Task& task = {});

/// The chance that a genotype of generation 0 reaches each threshold.
std::vector<double> startShares(const FitnessTable& table, const std::vector<double>& thresholds,
                                bool randomStart);

/// The limit curve of a tournament without crossover, over all genotypes.
class InfinitePopulationCurve final : public LimitCurve {
public:
    InfinitePopulationCurve(std::shared_ptr<const FitnessTable> table, const std::vector<double>& thresholds,
                            const MutationKernel& mutation, int tournamentSize, bool randomStart)
        : LimitCurve(std::make_shared<const Classes>(std::move(table), mutation, randomStart), thresholds,
                     {.byRank = SelectionLaw::ofTournament(tournamentSize).ofShare}) {}
};

} // namespace evoscope

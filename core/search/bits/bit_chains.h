#pragma once // internal

#include "core/search/bits/bit_level_models.h"

namespace evoscope {

/// Adds to a theory with a model what Markov chains give: the exact curve and times of one parent, or a
/// narrow band for a few.
class BitChains {
public:
    /// All four outlive it.
    BitChains(LevelTheory& theory, const LevelModelSource& source, const PlanRequest& request,
              const LevelRequest& levels)
        : theory_(theory), source_(source), request_(request), levels_(levels) {}

    /// The chain on levels of the (1+1)-ES, with or without a derived mutation, where there is one.
    void addElitistChain();
    void addOneParent(const PopulationModel& population, bool withTimes);
    void addFewParents(const PopulationModel& population, bool withTimes);

private:
    std::shared_ptr<const TransitionMatrix> elitistMatrix() const;
    /// Each is empty if it does not apply.
    ClassSource stepLevels() const;
    ClassSource levelsOfCounts() const;
    void followParent(const ClassSource& classes, const PopulationModel& population);
    std::int64_t share(std::int64_t work, TheoryScope brief) const;

    LevelTheory& theory_;
    const LevelModelSource& source_;
    const PlanRequest& request_;
    const LevelRequest& levels_;
};

} // namespace evoscope

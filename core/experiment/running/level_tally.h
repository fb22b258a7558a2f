#pragma once

#include "core/experiment/setup/levels.h"

#include <cstdint>
#include <span>
#include <vector>

namespace evoscope {

/// A population reduced to what history keeps of it.
struct Census {
    struct Group {
        int level = 0;
        int members = 0;
    };
    /// The individuals by their highest level, from the top level down.
    std::vector<Group> groups;
    /// The mean objective value of the feasible ones.
    double meanObjective = noValue;

    void take(std::span<const double> fitness, const Levels& levels, const FitnessScale& scale);
};

/// Sums over runs of the number of individuals in each level, and of its square. They are integers,
/// so the result does not depend on which thread added which run.
class LevelTally {
public:
    void reset(int levels);
    void add(const Census& census);
    void add(const LevelTally& other);

    /// The mean share of each level and its standard error, which has no value for a single run.
    void estimate(std::vector<double>& mean, std::vector<double>& standardError) const;
    /// For each level from 0, the runs in whose population it is the highest.
    std::vector<int> runsByBestLevel() const;

private:
    /// What a level adds to the sums of the level above it. So a census touches only its own groups.
    struct Increment {
        std::int64_t count = 0;
        std::int64_t square = 0;
        int runs = 0;
    };
    std::vector<Increment> increments_;
    std::int64_t runs_ = 0;
};

} // namespace evoscope

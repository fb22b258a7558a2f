#include "core/experiment/running/level_tally.h"

#include "core/experiment/running/spread.h"

namespace evoscope {

void Census::take(std::span<const double> fitness, const Levels& levels, const FitnessScale& scale) {
    thread_local std::vector<int> zeroed;
    zeroed.resize(std::max<std::size_t>(zeroed.size(), levels.count() + 1));
    const std::span<int> members(zeroed);
    int lowest = levels.count();
    int highest = 0;
    int feasible = 0;
    double total = 0;
    for (const double value : fitness) {
        const int level = levels.levelOf(value);
        ++members[level];
        lowest = std::min(lowest, level);
        highest = std::max(highest, level);
        if (value >= scale.feasibleFrom) {
            ++feasible;
            total += value;
        }
    }
    groups.clear();
    for (int level = highest; level >= lowest; --level) {
        if (members[level] > 0) {
            groups.push_back({.level = level, .members = std::exchange(members[level], 0)});
        }
    }
    meanObjective =
        feasible > 0 ? scale.objectiveOf(std::max(total / feasible, scale.feasibleFrom)) : noValue;
}

void LevelTally::reset(int levels) {
    increments_.assign(levels + 1, {});
    runs_ = 0;
}

void LevelTally::add(const Census& census) {
    std::int64_t above = 0;
    for (const auto& [level, members] : census.groups) {
        increments_[level].count += members;
        increments_[level].square += members * (2 * above + members);
        above += members;
    }
    ++increments_[census.groups.empty() ? 0 : census.groups.front().level].runs;
    ++runs_;
}

void LevelTally::add(const LevelTally& other) {
    for (std::size_t level = 0; level < increments_.size(); ++level) {
        increments_[level].count += other.increments_[level].count;
        increments_[level].square += other.increments_[level].square;
        increments_[level].runs += other.increments_[level].runs;
    }
    runs_ += other.runs_;
}

std::vector<int> LevelTally::runsByBestLevel() const {
    std::vector<int> runs(increments_.size());
    std::ranges::transform(increments_, runs.begin(), &Increment::runs);
    return runs;
}

void LevelTally::estimate(std::vector<double>& mean, std::vector<double>& standardError) const {
    std::int64_t individuals = 0;
    for (const Increment& increment : increments_) {
        individuals += increment.count;
    }
    const auto total = static_cast<double>(std::max<std::int64_t>(individuals, 1));
    mean.resize(increments_.size() - 1);
    standardError.resize(mean.size());
    Increment sums;
    double share = 0;
    double error = runs_ > 1 ? 0 : noValue;
    for (std::size_t level = mean.size(); level >= 1; --level) {
        if (increments_[level].count > 0) {
            sums.count += increments_[level].count;
            sums.square += increments_[level].square;
            share = static_cast<double>(sums.count) / total;
            error = LevelSums{.count = sums.count, .square = sums.square}.shareError(runs_, individuals);
        }
        mean[level - 1] = share;
        standardError[level - 1] = error;
    }
}

} // namespace evoscope

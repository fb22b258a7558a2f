#include "core/problems/set_cover/automatic/row_weighting.h"

#include "core/base/numbers.h"
#include "core/base/self_check.h"

#include <algorithm>
#include <numeric>

namespace evoscope {

RowWeighting::RowWeighting(const CoverMatrix& matrix, const Items& start, std::span<const double> multipliers)
    : matrix_(matrix),
      rows_(matrix.rows()),
      scores_(matrix.columns()),
      changed_(matrix.columns()),
      chosen_(matrix.columns()),
      uncovered_(matrix.rows()) {
    std::ranges::transform(matrix.costs(), std::back_inserter(inverseCosts_),
                           [](double cost) { return 1 / std::max(cost, 1e-280); });
    constexpr double meanWeight = 400;
    const double total = std::accumulate(multipliers.begin(), multipliers.end(), 0.0);
    for (int row = 0; row < matrix.rows(); ++row) {
        uncovered_.insert(row);
        rows_[row].weight +=
            total > 0 ? std::llround(meanWeight * matrix.rows() * multipliers[row] / total) : 0;
        for (const int column : matrix.columnsOf(row)) {
            scores_[column] += rows_[row].weight;
        }
    }
    for (const int column : start) {
        add(column);
    }
}

bool RowWeighting::seekCover(double ceiling, std::int64_t& work, Random& random) {
    spent_ = 0;
    dropDownTo(ceiling, random);
    while (spent_ < work && !uncovered_.empty()) {
        ++moves_;
        add(bestToAdd(uncovered_.draw(random), random));
        dropDownTo(ceiling, random);
        weighUncovered();
    }
    checkIncremental("score of a column", [this] { return isConsistent(); });
    work -= spent_ + chosen_.size();
    cost_ = matrix_.costOf(chosen());
    return uncovered_.empty() && cost_ <= ceiling;
}

void RowWeighting::dropDownTo(double ceiling, Random& random) {
    while (cost_ > ceiling && !chosen_.empty()) {
        drop(bestToDrop(random));
    }
}

// A column that has just changed stays as it is for a few moves. Of equals, the one unchanged for longest
// wins.

int RowWeighting::bestToAdd(int row, Random& random) {
    const std::span<const int> columns = matrix_.columnsOf(row);
    spent_ += 100 + std::ssize(columns);
    const std::int64_t recent = moves_ - 1 - random.below(3);
    int best = -1;
    double most = -1;
    for (const int column : columns) {
        const double gain = static_cast<double>(scores_[column]) * inverseCosts_[column];
        if (gain >= most && changed_[column] < recent && (gain > most || changed_[column] < changed_[best])) {
            best = column;
            most = gain;
        }
    }
    return best >= 0 ? best : columns[random.below(static_cast<int>(columns.size()))];
}

int RowWeighting::bestToDrop(Random& random) {
    const std::int64_t recent = moves_ - 1;
    int best = -1;
    double least = infinity;
    const auto consider = [&](int column) {
        const double loss = static_cast<double>(scores_[column]) * inverseCosts_[column];
        if (loss <= least && changed_[column] < recent &&
            (loss < least || changed_[column] < changed_[best])) {
            best = column;
            least = loss;
        }
    };
    constexpr int sample = 1000;
    if (chosen_.size() <= sample) {
        std::ranges::for_each(chosen(), consider);
    } else {
        for (int drawn = 0; drawn < sample; ++drawn) {
            consider(chosen_.draw(random));
        }
    }
    spent_ += std::min(chosen_.size(), sample);
    return best >= 0 ? best : chosen_.draw(random);
}

void RowWeighting::add(int column) {
    const std::int64_t gain = scores_[column];
    for (const int index : matrix_.rowsOf(column)) {
        Row& row = rows_[index];
        if (row.times == 0) {
            uncovered_.erase(index);
            const std::int64_t weight = row.weight;
            for (const int other : matrix_.columnsOf(index)) {
                scores_[other] -= weight;
            }
            spent_ += std::ssize(matrix_.columnsOf(index));
        } else if (row.times == 1) {
            scores_[row.owners] -= row.weight;
        }
        ++row.times;
        row.owners ^= column;
    }
    spent_ += 2 * std::ssize(matrix_.rowsOf(column));
    scores_[column] = gain;
    changed_[column] = moves_;
    chosen_.insert(column);
    cost_ += matrix_.cost(column);
}

void RowWeighting::drop(int column) {
    const std::int64_t loss = scores_[column];
    for (const int index : matrix_.rowsOf(column)) {
        Row& row = rows_[index];
        --row.times;
        row.owners ^= column;
        if (row.times == 0) {
            uncovered_.insert(index);
            const std::int64_t weight = row.weight;
            for (const int other : matrix_.columnsOf(index)) {
                scores_[other] += weight;
            }
            spent_ += std::ssize(matrix_.columnsOf(index));
        } else if (row.times == 1) {
            scores_[row.owners] += row.weight;
        }
    }
    spent_ += 2 * std::ssize(matrix_.rowsOf(column));
    scores_[column] = loss;
    changed_[column] = moves_;
    chosen_.erase(column);
    cost_ -= matrix_.cost(column);
}

void RowWeighting::weighUncovered() {
    for (const int index : uncovered_.members()) {
        ++rows_[index].weight;
        for (const int column : matrix_.columnsOf(index)) {
            ++scores_[column];
        }
        spent_ += std::ssize(matrix_.columnsOf(index));
    }
}

bool RowWeighting::isConsistent() const {
    const std::vector<int> times = matrix_.timesCovered(chosen());
    std::vector<std::int64_t> scores(matrix_.columns());
    for (int row = 0; row < matrix_.rows(); ++row) {
        if (times[row] != rows_[row].times || uncovered_.contains(row) != (times[row] == 0)) {
            return false;
        }
        for (const int column : matrix_.columnsOf(row)) {
            scores[column] += times[row] == (chosen_.contains(column) ? 1 : 0) ? rows_[row].weight : 0;
        }
    }
    return scores == scores_;
}

} // namespace evoscope

#pragma once

#include "core/base/samplers.h"
#include "core/base/settings.h"
#include "core/problems/set_cover/set_cover.h"

namespace evoscope {

/// The α-core of a set cover: every column that is among the α cheapest of some row.
///
/// The core numbers its columns by falling cost, so a pass in ascending order meets the dearest first.
class CoverCore {
public:
    CoverCore(const SetCover& cover, int alpha);

    /// `alpha`
    static Parameter parameter();
    static std::shared_ptr<const CoverCore> from(const SetCover& cover, const Settings& settings);

    int rows() const { return columnsOfRows_.size(); }
    int columns() const { return rowsOfColumns_.size(); }
    double cost(int column) const { return costs_[column]; }
    double cost(std::span<const int> columns) const;
    std::span<const int> rowsOf(int column) const { return rowsOfColumns_[column]; }
    std::span<const int> columnsOf(int row) const { return columnsOfRows_[row]; }

    /// How many of the column's rows are in a bit set.
    int rowsAmong(int column, std::span<const std::uint64_t> rowSet) const {
        int count = 0;
        if (rowBits_.empty()) {
            for (const int row : rowsOf(column)) {
                count += static_cast<int>(testBit(rowSet, row));
            }
            return count;
        }
        const std::uint64_t* bits = &rowBits_[column * rowSet.size()];
        for (std::size_t word = 0; word < rowSet.size(); ++word) {
            count += std::popcount(bits[word] & rowSet[word]);
        }
        return count;
    }

    int drawUniformly(int row, Random& random) const {
        return columnsOf(row)[random.below(static_cast<int>(columnsOf(row).size()))];
    }
    /// One of the row's columns, with probability in proportion to 1 / cost.
    int drawByCheapness(int row, Random& random) const {
        return columnsOf(row)[cheapness_[row].draw(random)];
    }

    /// A core column in the instance's numbering, from 1.
    int numberOf(int column) const { return original_[column] + 1; }
    int highestNumber() const { return original_.empty() ? 0 : std::ranges::max(original_) + 1; }
    /// Several core columns so numbered, in ascending order.
    Solution solutionOf(std::span<const int> columns) const;
    /// The core's numbers of some of the instance's columns, which are ascending.
    std::vector<int> placesOf(std::span<const int> originals) const;

private:
    std::vector<int> original_;
    std::vector<double> costs_;
    IndexLists rowsOfColumns_;
    IndexLists columnsOfRows_;
    /// Each column as a bit set of rows, where that is shorter than its list.
    std::vector<std::uint64_t> rowBits_;
    std::vector<WeightedSampler> cheapness_;
};

} // namespace evoscope

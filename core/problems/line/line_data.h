#pragma once

#include "core/base/items.h"
#include "core/base/numbers.h"
#include "core/solvers/model_numbers.h"

#include <algorithm>
#include <array>
#include <span>

namespace evoscope {

/// A transfer line problem as its user states it. Operations count from 0.
///
/// A station works its blocks one after another, and a block does all its operations at once.
struct LineData {
    static constexpr int mostOperations = 2000;

    /// It takes stroke / feed on its own. A block takes its longest stroke over its slowest feed.
    struct Operation {
        double stroke = 0;
        double feed = 1;
    };

    std::vector<Operation> operations;
    double cycleTime = 0;
    /// Added for each station and for each block.
    double stationTime = 0;
    double blockTime = 0;
    double stationCost = 1;
    double blockCost = 0;
    int mostStations = 1;
    /// In each station; 0 for an assembly line, where every operation is a block of its own and their number
    /// is free.
    int mostBlocks = 0;
    /// The second's block is not before the first's.
    std::vector<std::pair<int, int>> precedence;
    /// Ascending sets of at least two operations.
    std::vector<Items> sameStation;
    std::vector<Items> notInOneStation;
    std::vector<Items> notInOneBlock;

    int size() const { return static_cast<int>(operations.size()); }
    bool isAssembly() const { return mostBlocks == 0; }
    /// Within rounding errors.
    bool fitsCycle(double time) const { return time <= cycleTime * (1 + 1e-13); }
    /// The costs of two plans differ by a multiple of this, or it is 0.
    double costStep() const { return commonStep(std::array{stationCost, blockCost}); }
    /// A preference among equal plans must count for less than this.
    double preferenceUnit() const {
        const double cheaper = blockCost > 0 && stationCost > 0 ? std::min(blockCost, stationCost)
                                                                : std::max(blockCost, stationCost);
        return costStep() > 0 ? std::min(cheaper, costStep()) : cheaper;
    }

    /// With the block's own added time. 0 if it is empty.
    double timeOfBlock(std::span<const int> block) const {
        double stroke = 0;
        double feed = infinity;
        for (const int operation : block) {
            stroke = std::max(stroke, operations[operation].stroke);
            feed = std::min(feed, operations[operation].feed);
        }
        return block.empty() ? 0 : blockTime + (stroke / feed);
    }
    double timeAlone(int operation) const { return timeOfBlock({&operation, 1}); }
};

} // namespace evoscope

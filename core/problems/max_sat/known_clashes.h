#pragma once // internal

#include "core/base/items.h"
#include "core/base/random.h"

#include <vector>

namespace evoscope {

/// Sets of soft clauses that cannot all hold. Every assignment gives up a clause of each, so the lightest way
/// to do that is a set cover.
class KnownClashes {
public:
    /// Of the soft clauses, all above 0.
    explicit KnownClashes(std::vector<double> weights = {})
        : weights_(std::move(weights)), clashesOf_(weights_.size()) {}

    /// It is dropped if too much is known already.
    void add(const Items& clash);
    /// Clauses that meet every clash and weigh little, by a short search from its last answer or from those
    /// that an assignment gives up.
    Items lightRelease(const Items& givenUp, Random& random);
    /// In the units of SatMoves::work().
    double work() const { return work_; }

private:
    std::vector<double> weights_;
    std::vector<Items> clashesOf_;
    Items released_;
    int clashes_ = 0;
    std::size_t entries_ = 0;
    double work_ = 0;
};

} // namespace evoscope

#include "core/problems/max_sat/known_clashes.h"

#include "core/problems/set_cover/automatic/row_weighting.h"
#include "core/problems/set_cover/greedy_cover.h"

#include <algorithm>

namespace evoscope {

void KnownClashes::add(const Items& clash) {
    constexpr std::size_t mostEntries = 1'000'000;
    if (entries_ + clash.size() > mostEntries) {
        return;
    }
    for (const int clause : clash) {
        clashesOf_[clause].push_back(clashes_);
    }
    ++clashes_;
    entries_ += clash.size();
}

Items KnownClashes::lightRelease(const Items& givenUp, Random& random) {
    if (clashes_ == 0) {
        return {};
    }
    IndexLists lists;
    std::ranges::for_each(clashesOf_, [&lists](const Items& own) { lists.append(own); });
    const CoverMatrix matrix(clashes_, weights_, lists);
    released_ = std::min(greedyCover(matrix, released_), greedyCover(matrix, givenUp),
                         [&matrix](const Items& first, const Items& second) {
                             return matrix.costOf(first) < matrix.costOf(second);
                         });
    std::vector<double> urgency(clashes_);
    for (int clash = 0; clash < clashes_; ++clash) {
        urgency[clash] = matrix.leastCostOfRow(clash);
    }
    RowWeighting search(matrix, released_, urgency);
    // So many passes over the matrix, at a few nanoseconds an entry.
    constexpr std::int64_t passes = 30;
    std::int64_t left = passes * static_cast<std::int64_t>(entries_);
    work_ += (3.0 * static_cast<double>(left)) + (50.0 * static_cast<double>(weights_.size()));
    while (search.cost() >= 1 && search.seekCover(search.cost() - 0.5, left, random)) {
        released_ = sorted(search.chosen());
    }
    return released_;
}

} // namespace evoscope

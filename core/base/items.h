#pragma once

#include <functional>
#include <span>
#include <vector>

namespace evoscope {

/// Numbers counted from 0 that make up a solution: a set in ascending order, a tour, or each item's bin.
using Items = std::vector<int>;

/// Long work calls this now and then. It throws to end the work.
using Poll = std::function<void()>;

/// 0, 1, ..., count-1.
Items firstNumbers(int count);

/// Of ascending sets.
Items unionOf(const Items& first, const Items& second);
Items intersectionOf(const Items& first, const Items& second);
Items differenceOf(const Items& first, const Items& second);

Items sorted(Items items);

// A subproblem numbers its items by their places in an ascending set.

/// For an item of the set.
int placeIn(const Items& set, int item);
/// Of those of the ascending `items` that the set has.
Items placesIn(const Items& set, const Items& items);
Items itemsAt(const Items& set, std::span<const int> places);

} // namespace evoscope

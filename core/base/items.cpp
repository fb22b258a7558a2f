#include "core/base/items.h"

#include <algorithm>
#include <iterator>
#include <numeric>

namespace evoscope {

Items firstNumbers(int count) {
    Items numbers(count);
    std::iota(numbers.begin(), numbers.end(), 0);
    return numbers;
}

Items unionOf(const Items& first, const Items& second) {
    Items result;
    std::ranges::set_union(first, second, std::back_inserter(result));
    return result;
}

Items intersectionOf(const Items& first, const Items& second) {
    Items result;
    std::ranges::set_intersection(first, second, std::back_inserter(result));
    return result;
}

Items differenceOf(const Items& first, const Items& second) {
    Items result;
    std::ranges::set_difference(first, second, std::back_inserter(result));
    return result;
}

Items sorted(Items items) {
    std::ranges::sort(items);
    return items;
}

int placeIn(const Items& set, int item) {
    return static_cast<int>(std::ranges::lower_bound(set, item) - set.begin());
}

Items placesIn(const Items& set, const Items& items) {
    Items places = intersectionOf(set, items);
    std::ranges::transform(places, places.begin(), [&set](int item) { return placeIn(set, item); });
    return places;
}

Items itemsAt(const Items& set, std::span<const int> places) {
    Items items(places.size());
    std::ranges::transform(places, items.begin(), [&set](int place) { return set[place]; });
    return items;
}

} // namespace evoscope

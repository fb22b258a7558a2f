#pragma once // internal

#include "core/base/items.h"
#include "core/problems/tsp/distances.h"

#include <memory>

namespace evoscope {

/// For each city of a map, the first one that has the same coordinates. Internal.
Items firstCitiesAtSamePlace(const Distances& distances);

/// The cities that a tour has yet to visit, in a list, and which of them is nearest. On a large map that
/// takes about the logarithm of their number. Internal.
class OpenCities {
public:
    /// What closing a city does to the list, whose order decides between equally near ones.
    enum class Gap : std::uint8_t { Stays, TakesLast };

    OpenCities(const Distances& distances, Items cities, Gap gap);
    ~OpenCities();
    OpenCities(const OpenCities&) = delete;
    OpenCities& operator=(const OpenCities&) = delete;
    OpenCities(OpenCities&&) = delete;
    OpenCities& operator=(OpenCities&&) = delete;

    bool empty() const { return count_ == 0; }
    /// The depot is never open.
    bool contains(int city) const { return places_[city] >= 0; }
    void close(int city);

    // Some city is open.
    int nearestFrom(int city) { return nearest(city, true); }
    int nearestTo(int city) { return nearest(city, false); }

private:
    class Map;

    int nearest(int city, bool leaves);

    const Distances& distances_;
    Gap gap_;
    /// -1 in a gap.
    Items list_;
    /// By city; -1 once it is closed.
    Items places_;
    int count_;
    /// Null while going through the list is quick.
    std::unique_ptr<Map> map_;
};

} // namespace evoscope

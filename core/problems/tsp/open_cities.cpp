#include "core/problems/tsp/open_cities.h"

#include "core/problems/tsp/city_tree.h"

#include <algorithm>
#include <set>

namespace evoscope {

Items firstCitiesAtSamePlace(const Distances& distances) {
    const auto placeOf = [&distances](int city) {
        const QPointF point = distances.points()[city];
        return std::tuple(point.x(), point.y(), distances.heights().empty() ? 0 : distances.heights()[city]);
    };
    Items order = firstNumbers(distances.cities());
    std::ranges::stable_sort(order, {}, placeOf);
    Items firsts(order.size());
    for (int first = order.front(); const int city : order) {
        first = placeOf(city) == placeOf(first) ? first : city;
        firsts[city] = first;
    }
    return firsts;
}

/// A tree of the sites that have open cities. It is planted anew when half of them are empty.
class OpenCities::Map {
public:
    explicit Map(const OpenCities& open)
        : open_(open), siteOf_(firstCitiesAtSamePlace(open.distances_)), placesAt_(siteOf_.size()) {
        for (const int city : open.list_) {
            if (city >= 0) {
                if (placesAt_[siteOf_[city]].empty()) {
                    sites_.push_back(siteOf_[city]);
                }
                placesAt_[siteOf_[city]].insert(open.places_[city]);
            }
        }
    }

    void remove(int city, int place) {
        placesAt_[siteOf_[city]].erase(place);
        emptied_ += placesAt_[siteOf_[city]].empty() ? 1 : 0;
    }

    void move(int city, int from, int to) {
        placesAt_[siteOf_[city]].insert(to);
        placesAt_[siteOf_[city]].erase(from);
    }

    int nearest(int city) {
        if (!tree_ || 2 * emptied_ > sites_.size()) {
            plant();
        }
        Search search{.map = *this, .city = city, .floor = open_.distances_.floorInSpace()};
        tree_->findNeighbors(search, open_.distances_.inSpace(city).data(), {});
        return open_.list_[search.best.second];
    }

private:
    /// As nanoflann asks for it.
    struct Search {
        using DistanceType = double;

        /// Only where rounding makes nearly all distances equal are there so many ties.
        static constexpr int mostTried = 2000;

        const Map& map;
        int city = 0;
        Distances::Floor floor;
        /// The distance, and the place in the list.
        std::pair<double, int> best{infinity, 0};
        int tried = 0;

        double worstDist() const { return std::pow((best.first + floor.slack) / floor.factor, 2); }
        bool addPoint(double /*squared*/, std::uint32_t index) {
            if (const std::set<int>& places = map.placesAt_[map.sites_[index]]; !places.empty()) {
                best = std::min(
                    best, {map.open_.distances_(map.open_.list_[*places.begin()], city), *places.begin()});
                ++tried;
            }
            return tried < mostTried;
        }
        static bool full() { return true; }
        void sort() const {}
    };

    void plant() {
        std::erase_if(sites_, [this](int site) { return placesAt_[site].empty(); });
        emptied_ = 0;
        tree_.reset();
        cloud_.points.clear();
        for (const int site : sites_) {
            cloud_.points.push_back(open_.distances_.inSpace(site));
        }
        tree_ = std::make_unique<CityTree>(3, cloud_);
    }

    const OpenCities& open_;
    /// A site is known by the first city there.
    Items siteOf_;
    std::vector<std::set<int>> placesAt_;
    Items sites_;
    std::size_t emptied_ = 0;
    CityCloud cloud_;
    std::unique_ptr<CityTree> tree_;
};

OpenCities::OpenCities(const Distances& distances, Items cities, Gap gap)
    : distances_(distances),
      gap_(gap),
      list_(std::move(cities)),
      places_(distances.cities() + 1, -1),
      count_(static_cast<int>(list_.size())) {
    for (int place = 0; place < count_; ++place) {
        places_[list_[place]] = place;
    }
    constexpr int shortList = 3000;
    if (count_ > shortList && distances.rule() != Distances::Rule::Matrix) {
        map_ = std::make_unique<Map>(*this);
    }
}

OpenCities::~OpenCities() = default;

void OpenCities::close(int city) {
    const int place = std::exchange(places_[city], -1);
    if (place < 0) {
        return;
    }
    --count_;
    list_[place] = -1;
    if (map_) {
        map_->remove(city, place);
    }
    if (gap_ == Gap::Stays) {
        return;
    }
    if (const int last = list_.back(); last >= 0) {
        list_[place] = last;
        places_[last] = place;
        if (map_) {
            map_->move(last, count_, place);
        }
    }
    list_.pop_back();
}

int OpenCities::nearest(int city, bool leaves) {
    if (map_) {
        return map_->nearest(city);
    }
    int best = -1;
    double least = infinity;
    for (const int other : list_) {
        if (other < 0) {
            continue;
        }
        if (const double distance = leaves ? distances_(city, other) : distances_(other, city);
            distance < least) {
            least = distance;
            best = other;
        }
    }
    return best;
}

} // namespace evoscope

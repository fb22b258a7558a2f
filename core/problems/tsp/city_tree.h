#pragma once // internal

#include <array>
#include <nanoflann.hpp>
#include <vector>

// A k-d tree of points in space. Internal.

namespace evoscope {

// NOLINTBEGIN(readability-identifier-naming): nanoflann calls these
struct CityCloud {
    std::vector<std::array<double, 3>> points;

    std::size_t kdtree_get_point_count() const { return points.size(); }
    double kdtree_get_pt(std::size_t city, std::size_t axis) const { return points[city].at(axis); }
    static bool kdtree_get_bbox(auto& /*box*/) { return false; }
};
// NOLINTEND(readability-identifier-naming)

using CityTree =
    nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<double, CityCloud>, CityCloud, 3>;

} // namespace evoscope

#pragma once

#include <boost/property_map/property_map.hpp>

// Boost's disjoint sets need the global get() for pointers, which Boost.Graph hides if it comes first.
namespace boost::detail {
using ::get; // NOLINT(misc-unused-using-decls)
} // namespace boost::detail

#include <boost/pending/disjoint_sets.hpp>

namespace evoscope {

using DisjointSets = boost::disjoint_sets_with_storage<>;

} // namespace evoscope

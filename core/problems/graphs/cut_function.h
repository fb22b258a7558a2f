#pragma once

#include "core/base/fixed_point.h"
#include "core/problems/graphs/graph.h"
#include "core/search/bits/bit_landscape.h"

namespace evoscope {

/// The weight of the edges between the vertices at 1 and those at 0, plus a term for each vertex at 1. Any
/// quadratic function of bits is one. It is summed in integers, so flips never drift.
class CutFunction {
public:
    /// With no terms for the vertices.
    explicit CutFunction(const Graph& graph);

    /// Minus x'Qx, for the symmetric Q that has the graph's vertex weights on its diagonal and its edge
    /// weights off it.
    static CutFunction ofQuadratic(const Graph& graph);

    double value(const BitString& bits) const { return fixed_.decode(units(bits)); }
    /// The function outlives it.
    std::unique_ptr<FlipState> flipState(BitString bits) const;

private:
    class Flips;
    struct Arc {
        int to = 0;
        std::int64_t weight = 0;
    };
    struct Link {
        int first = 0;
        int second = 0;
        std::int64_t weight = 0;
    };

    /// `numbers` are all that its scale has to hold.
    CutFunction(const Graph& graph, std::span<const double> numbers);

    std::span<const Arc> arcsFrom(int vertex) const {
        return {arcs_.data() + firstArcs_[vertex], arcs_.data() + firstArcs_[vertex + 1]};
    }
    std::int64_t units(const BitString& bits) const;

    FixedPoint fixed_;
    std::vector<Link> links_;
    std::vector<Arc> arcs_;
    std::vector<std::size_t> firstArcs_{0};
    /// Empty if there are none.
    std::vector<std::int64_t> terms_;
};

} // namespace evoscope

#pragma once

#include <cstdint>
#include <vector>

namespace evoscope {

/// Arcs with capacities between numbered nodes.
class FlowNetwork {
public:
    /// More than all other capacities together.
    static constexpr std::int64_t unbounded = std::int64_t{1} << 62;

    explicit FlowNetwork(int nodes) : nodes_(nodes) {}

    void addArc(int from, int to, std::int64_t capacity);
    /// Which nodes lie with the source in a minimum cut, by Boykov and Kolmogorov's maximum flow.
    std::vector<bool> sourceSide(int source, int sink) const;

private:
    struct Arc {
        int from = 0;
        int to = 0;
        std::int64_t capacity = 0;
    };

    int nodes_;
    /// Each is followed by its reverse, of no capacity.
    std::vector<Arc> arcs_;
};

} // namespace evoscope

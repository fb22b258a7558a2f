#include "core/solvers/minimum_cut.h"

#include <boost/graph/boykov_kolmogorov_max_flow.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>

#include <numeric>

namespace evoscope {

void FlowNetwork::addArc(int from, int to, std::int64_t capacity) {
    arcs_.push_back({from, to, capacity});
    arcs_.push_back({to, from, 0});
}

std::vector<bool> FlowNetwork::sourceSide(int source, int sink) const {
    using Network =
        boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                           boost::no_property, unsigned, unsigned>;
    using Edge = Network::edge_descriptor;
    // Boost wants the arcs in the order of their tails, and each with the place of its reverse.
    std::vector<unsigned> next(nodes_ + 1);
    for (const Arc& arc : arcs_) {
        ++next[arc.from + 1];
    }
    std::partial_sum(next.begin(), next.end(), next.begin());
    std::vector<Edge> edges;
    std::vector<std::pair<unsigned, unsigned>> ends(arcs_.size());
    std::vector<std::int64_t> capacities(arcs_.size());
    for (const Arc& arc : arcs_) {
        const unsigned place = next[arc.from]++;
        edges.emplace_back(arc.from, place);
        ends[place] = {arc.from, arc.to};
        capacities[place] = arc.capacity;
    }
    std::vector<Edge> reverses(arcs_.size());
    for (std::size_t arc = 0; arc < arcs_.size(); ++arc) {
        reverses[edges[arc].idx] = edges[arc ^ 1U];
    }
    Network network(boost::edges_are_sorted, ends.begin(), ends.end(), nodes_);
    std::vector<std::int64_t> residuals(arcs_.size());
    std::vector<boost::default_color_type> colours(nodes_);
    const auto byEdge = [&network](auto& values) {
        return boost::make_iterator_property_map(values.begin(), get(boost::edge_index, network));
    };
    const auto byNode = get(boost::vertex_index, network);
    boost::boykov_kolmogorov_max_flow(network, byEdge(capacities), byEdge(residuals), byEdge(reverses),
                                      boost::make_iterator_property_map(colours.begin(), byNode), byNode,
                                      source, sink);
    // What the source can still reach is black.
    std::vector<bool> side;
    for (const boost::default_color_type colour : colours) {
        side.push_back(colour == boost::black_color);
    }
    return side;
}

} // namespace evoscope

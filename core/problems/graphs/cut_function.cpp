#include "core/problems/graphs/cut_function.h"

namespace evoscope {
namespace {

std::vector<double> edgeWeightsOf(const Graph& graph) {
    std::vector<double> weights;
    std::ranges::transform(graph.edges(), std::back_inserter(weights), &Graph::Edge::weight);
    return weights;
}

} // namespace

class CutFunction::Flips final : public FlipState {
public:
    Flips(const CutFunction& function, BitString start)
        : FlipState(std::move(start)),
          function_(function),
          gains_(bits().size()),
          cut_(function.units(bits())) {
        for (int vertex = 0; vertex < bits().size(); ++vertex) {
            gains_[vertex] =
                function.terms_.empty() ? 0 : function.terms_[vertex] * (bits()[vertex] ? -1 : 1);
            for (const Arc& arc : function.arcsFrom(vertex)) {
                gains_[vertex] += gainFrom(vertex, arc);
            }
        }
        setFitness(function.fixed_.decode(cut_));
    }

    double fitnessIfFlipped(int bit) const override { return function_.fixed_.decode(cut_ + gains_[bit]); }

private:
    std::int64_t gainFrom(int vertex, const Arc& arc) const {
        return arc.weight * (1 - (2 * static_cast<int>(bits()[vertex] != bits()[arc.to])));
    }

    double update(int bit) override {
        cut_ += gains_[bit];
        gains_[bit] = -gains_[bit];
        for (const Arc& arc : function_.arcsFrom(bit)) {
            gains_[arc.to] += 2 * gainFrom(bit, arc);
        }
        return function_.fixed_.decode(cut_);
    }

    const CutFunction& function_;
    std::vector<std::int64_t> gains_;
    std::int64_t cut_;
};

CutFunction::CutFunction(const Graph& graph) : CutFunction(graph, edgeWeightsOf(graph)) {}

CutFunction::CutFunction(const Graph& graph, std::span<const double> numbers) : fixed_(numbers) {
    links_.reserve(graph.edges().size());
    arcs_.reserve(2 * graph.edges().size());
    for (const Graph::Edge& edge : graph.edges()) {
        links_.push_back({edge.first, edge.second, fixed_.encode(edge.weight)});
    }
    for (int vertex = 0; vertex < graph.vertices(); ++vertex) {
        for (const int edge : graph.edgesAt(vertex)) {
            arcs_.push_back(
                {.to = links_[edge].first + links_[edge].second - vertex, .weight = links_[edge].weight});
        }
        firstArcs_.push_back(arcs_.size());
    }
}

/// For bits, 2xy = x + y − [x ≠ y].
CutFunction CutFunction::ofQuadratic(const Graph& graph) {
    std::vector<double> numbers = edgeWeightsOf(graph);
    std::ranges::copy(edgeWeightsOf(graph), std::back_inserter(numbers));
    for (int vertex = 0; vertex < graph.vertices(); ++vertex) {
        numbers.push_back(graph.weight(vertex));
    }
    CutFunction function(graph, numbers);
    for (int vertex = 0; vertex < graph.vertices(); ++vertex) {
        std::int64_t& term = function.terms_.emplace_back(-function.fixed_.encode(graph.weight(vertex)));
        std::ranges::for_each(function.arcsFrom(vertex), [&term](const Arc& arc) { term -= arc.weight; });
    }
    return function;
}

std::int64_t CutFunction::units(const BitString& bits) const {
    std::int64_t total = 0;
    for (const Link& link : links_) {
        total += link.weight * static_cast<int>(bits[link.first] != bits[link.second]);
    }
    if (!terms_.empty()) {
        forEachBit(bits.words(), [&](int vertex) { total += terms_[vertex]; });
    }
    return total;
}

std::unique_ptr<FlipState> CutFunction::flipState(BitString bits) const {
    return std::make_unique<Flips>(*this, std::move(bits));
}

} // namespace evoscope

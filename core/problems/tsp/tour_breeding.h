#pragma once

#include "core/problems/tsp/edge_assembly.h"

namespace evoscope {

/// How many tours of a population have each edge.
class EdgeCensus {
public:
    EdgeCensus(std::span<const PlacedTour> tours, bool directed);

    void apply(const EdgeAssembly::Change& change);
    /// How much the entropy of the edges' frequencies would fall.
    double lossOfDiversity(const EdgeAssembly::Change& change) const;

private:
    std::pair<int, int> keyOf(std::pair<int, int> edge) const;
    int countOf(std::pair<int, int> edge) const;
    void add(std::pair<int, int> edge, int amount);

    bool directed_;
    /// By city: the other end and the count.
    std::vector<std::vector<std::pair<int, int>>> counts_;
    /// By count f among N tours: -(f/N) ln(f/N).
    std::vector<double> entropies_;
};

struct Offspring {
    PlacedTour tour;
    /// From the first parent to it. Empty if no child was shorter.
    std::vector<EdgeAssembly::Change> changes;
};

/// Of a batch of children it takes the one that gains most for the diversity that it costs. Parents with many
/// cycles go through several batches. With `groups`, a child takes some cycles that lie near each other.
Offspring breed(EdgeAssembly& assembly, const PlacedTour& first, const PlacedTour& second,
                const EdgeCensus& census, bool groups, Random& random, const Poll& poll);

} // namespace evoscope

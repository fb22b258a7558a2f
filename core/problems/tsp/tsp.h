#pragma once

#include "core/problems/tsp/distances.h"
#include "core/problems/tsp/successors.h"
#include "core/search/combinatorial/combinatorial.h"

namespace evoscope {

/// The shortest tour, or path, through all cities. A solution lists them in order.
class Tsp final : public Combinatorial {
public:
    Tsp(Distances distances, bool isPath) : distances_(std::move(distances)), isPath_(isPath) {}

    const Distances& distances() const { return distances_; }
    bool isPath() const override { return isPath_; }
    bool isDirected() const override { return !distances_.isSymmetric(); }

    Quantities facts() const override;
    QStringList notes() const override;
    FitnessScale scale() const override;
    Verdict check(const Solution& solution) const override;
    Table describe(const Solution& solution) const override;
    void write(QIODevice& device) const override;

    GeneSpace geneSpace() const override;
    Form form() const override { return Form::Tour; }
    int size() const override { return distances_.cities(); }
    double fitness(const Items& items) const override;
    Items blend(const Items& first, const Items& second, Random& random) const override;

    void warmUp(const std::stop_token& stop) const override { nearest(stop); }
    /// Goes to the nearest unvisited city, and now and then to the next nearest.
    Items create(Random& random) const override;
    Items draw(Random& random) const override;
    /// A move brings a city next to one of its nearest, by reversing or by moving a segment.
    void mutate(Items& items, int moves, Random& random) const override;
    void descend(Items& items, Random& random, const Poll& poll) const override;

    /// From candidateCities(), with the depot of a path.
    const IndexLists& candidates(const std::stop_token& stop = {}) const;
    const Successors& successors(const std::stop_token& stop = {}) const;
    /// A path becomes a tour through the depot.
    Items closed(Items items) const;
    /// A tour starts at city 0, and a path after the depot.
    Items opened(Items tour) const;

protected:
    std::optional<Solution> buildGreedily(const std::stop_token& stop) const override;
    std::optional<ObjectiveBound> computeBound(const std::stop_token& stop) const override;
    Child solve(const Crossing& crossing, const Poll& poll, Subproblem* picture) const override;

private:
    const IndexLists& nearest(const std::stop_token& stop = {}) const;

    Distances distances_;
    bool isPath_;
    Lazy<IndexLists> nearest_;
    Lazy<IndexLists> candidates_;
    Lazy<Successors> successors_;
};

} // namespace evoscope

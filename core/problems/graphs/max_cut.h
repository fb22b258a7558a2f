#pragma once

#include "core/base/fixed_point.h"
#include "core/problems/bits/bit_problem.h"
#include "core/problems/graphs/graph.h"

namespace evoscope {

/// Split a graph's vertices in two so that the edges between the sides weigh most. A solution lists one side.
class MaxCut final : public BitProblem {
public:
    explicit MaxCut(Graph graph);

    const Graph& graph() const { return graph_; }

    int length() const override { return graph_.vertices(); }
    double fitness(const BitString& bits) const override;
    std::unique_ptr<FlipState> flipState(BitString bits) const override;
    std::optional<double> mostFitnessValues() const override;

    Quantities facts() const override;
    QStringList notes() const override;
    FitnessScale scale() const override;
    Verdict check(const Solution& solution) const override;
    void write(QIODevice& device) const override;

protected:
    std::optional<ObjectiveBound> simpleBound() const override;
    Table::Column itemHeading() const override;

private:
    class Flips;
    struct Arc {
        int to = 0;
        std::int64_t weight = 0;
    };

    std::span<const Arc> arcsFrom(int vertex) const {
        return {arcs_.data() + firstArcs_[vertex], arcs_.data() + firstArcs_[vertex + 1]};
    }
    std::int64_t cutWeight(const BitString& bits) const;

    Graph graph_;
    double totalMagnitude_;
    FixedPoint fixed_;
    std::vector<std::int64_t> weights_;
    std::vector<Arc> arcs_;
    std::vector<std::size_t> firstArcs_{0};
};

/// `max-cut`
ProblemInfo maxCutProblem();

} // namespace evoscope

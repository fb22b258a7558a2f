#pragma once

#include "core/problems/bits/bit_problem.h"
#include "core/problems/graphs/cut_function.h"
#include "core/problems/graphs/graph.h"

namespace evoscope {

/// Split a graph's vertices in two so that the edges between the sides weigh most. A solution lists one side.
class MaxCut final : public BitProblem {
public:
    explicit MaxCut(Graph graph);

    const Graph& graph() const { return graph_; }

    int length() const override { return graph_.vertices(); }
    double fitness(const BitString& bits) const override { return cut_.value(bits); }
    std::unique_ptr<FlipState> flipState(BitString bits) const override {
        return cut_.flipState(std::move(bits));
    }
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
    Graph graph_;
    double totalMagnitude_;
    CutFunction cut_;
};

/// `max-cut`
ProblemInfo maxCutProblem();

} // namespace evoscope

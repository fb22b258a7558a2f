#pragma once

#include "core/problems/conflicts/conflict_problem.h"
#include "core/problems/graphs/graph.h"
#include "core/problems/problem_info.h"

namespace evoscope {

/// The heaviest independent set or clique of a graph, or its lightest vertex cover.
class VertexSet final : public ConflictProblem {
public:
    enum class Kind : std::uint8_t { Independent, Clique, Cover };

    VertexSet(Graph graph, Kind kind);

    const Graph& graph() const { return graph_; }
    Kind kind() const { return kind_; }

    Quantities facts() const override;
    QStringList notes() const override;
    Verdict check(const Solution& solution) const override;
    Table describe(const Solution& solution) const override;
    void write(QIODevice& device) const override;

protected:
    std::optional<ObjectiveBound> computeBound(const std::stop_token& /*stop*/) const override {
        return std::nullopt;
    }

private:
    QString violation(const std::vector<bool>& chosen, const Solution& solution) const;

    Graph graph_;
    Kind kind_;
};

ProblemInfo independentSetProblem();
ProblemInfo cliqueProblem();
ProblemInfo vertexCoverProblem();

} // namespace evoscope

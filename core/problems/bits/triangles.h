#pragma once

#include "core/problems/bits/bit_problem.h"

namespace evoscope {

/// Vertex cover of k disjoint triangles. Triangle t has the vertices 3t+1, 3t+2 and 3t+3.
///
/// A gene stands for an edge, and picks its start (0) or its end (1) going round the triangle. So
/// every genotype is a cover, and a triangle needs all three vertices only if its genes are equal.
/// Fitness is the number of triangles covered by two vertices.
class Triangles final : public BitProblem {
public:
    explicit Triangles(int count) : count_(count) {}

    int count() const { return count_; }

    int length() const override { return 3 * count_; }
    double fitness(const BitString& bits) const override;
    std::unique_ptr<FlipState> flipState(BitString bits) const override;
    Solution decode(const BitString& bits) const override;
    BitString encodeBits(const Solution& solution) const override;
    std::optional<BlockStructure> blockStructure() const override;
    std::optional<double> mostFitnessValues() const override { return count_ + 1; }

    Quantities facts() const override;
    FitnessScale scale() const override;
    LevelScale levelScale(std::optional<double> reference, const std::stop_token& stop) const override;
    Verdict check(const Solution& solution) const override;
    Table describe(const Solution& solution) const override;
    /// The graph, in DIMACS format.
    void write(QIODevice& device) const override;

protected:
    std::optional<ObjectiveBound> computeBound(const std::stop_token& stop) const override;

private:
    int count_;
};

/// `triangles`
ProblemInfo trianglesProblem();

} // namespace evoscope

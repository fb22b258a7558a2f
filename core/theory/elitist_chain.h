#pragma once

#include "core/theory/level_curve.h"
#include "core/theory/transition_matrix.h"

#include <memory>

namespace evoscope {

/// The exact chance that the (1+1)-ES is in each level. With step mutation M its level is a Markov chain:
///
///     q'(j) = q(j) + sum over i < j of (q(i) - q(i+1)) * M(i, j).
class ElitistCurve final : public LevelCurve {
public:
    ElitistCurve(std::shared_ptr<const TransitionMatrix> matrix, std::vector<double> start)
        : LevelCurve(std::move(start)), matrix_(std::move(matrix)) {}

private:
    void step(std::vector<double>& next) override;

    std::shared_ptr<const TransitionMatrix> matrix_;
};

/// The expected number of iterations until that chain is in `level`; infinite if it can get stuck below.
double elitistHittingTime(const TransitionMatrix& matrix, std::span<const double> start, int level,
                          int drawn = 1);

/// The chance that the best of so many genotypes has each level from 0, if one is in level j with the chance
/// shares[j-1]. A level that is possible never gets 0, since a run may be caught there for ever.
std::vector<double> levelOfBest(std::span<const double> shares, int drawn);

} // namespace evoscope

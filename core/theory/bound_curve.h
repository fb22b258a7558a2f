#pragma once

#include "core/theory/level_curve.h"
#include "core/theory/level_model.h"

namespace evoscope {

/// A bound on the expected share of each level, generation by generation, in a generational GA with
/// neither crossover nor elitism.
///
/// With a monotone matrix M, and g(u) the chance of a parent from a level of share u,
///
///     u'(j) = sum over i of (g(u(i)) - g(u(i+1))) * M(i, j).
///
/// M = A with g(u) = u gives the lower bound for every selection, and M = B the upper bound.
class BoundCurve final : public LevelCurve {
public:
    /// A matrix that is not monotone is replaced by its monotone envelope.
    static BoundCurve lower(const LevelModel& model);
    /// The model has a matrix B.
    static BoundCurve upper(const LevelModel& model, const SelectionLaw& selection);
    static BoundCurve upper(const LevelModel& model, int tournamentSize) {
        return upper(model, SelectionLaw::ofTournament(tournamentSize));
    }

private:
    BoundCurve(std::shared_ptr<const TransitionMatrix> matrix, std::vector<double> start,
               std::function<double(double)> chanceOfParent);
    void step(std::vector<double>& next) override;

    std::shared_ptr<const TransitionMatrix> matrix_;
    std::function<double(double)> chanceOfParent_;
    std::vector<double> certain_;
};

} // namespace evoscope

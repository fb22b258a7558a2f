#include "core/theory/bound_curve.h"

namespace evoscope {

BoundCurve::BoundCurve(std::shared_ptr<const TransitionMatrix> matrix, std::vector<double> start,
                       std::function<double(double)> chanceOfParent)
    : LevelCurve(std::move(start)), matrix_(std::move(matrix)), chanceOfParent_(std::move(chanceOfParent)) {}

BoundCurve BoundCurve::lower(const LevelModel& model) {
    return {model.monotone(BoundSide::Lower), model.startShares(BoundSide::Lower), std::identity()};
}

BoundCurve BoundCurve::upper(const LevelModel& model, const SelectionLaw& selection) {
    return {model.monotone(BoundSide::Upper), model.startShares(BoundSide::Upper),
            selection.atMost ? selection.atMost : selection.ofShare};
}

void BoundCurve::step(std::vector<double>& next) {
    const int top = matrix_->top();
    certain_.assign(top + 1, 0.0); // element j: the chance of a parent whose row is 1 up to column j
    double pickedAbove = 0;
    for (int level = top; level >= 0; --level) {
        const double picked = level == 0 ? 1 : chanceOfParent_(shares()[level - 1]);
        const double weight = picked - pickedAbove;
        if (weight < negligibleProbability) {
            continue;
        }
        pickedAbove = picked;
        const TransitionMatrix::Row& row = matrix_->row(level);
        certain_[row.first - 1] += weight;
        const std::span<double> target = std::span(next).subspan(row.first - 1);
        for (std::size_t column = 0; column < row.band.size(); ++column) {
            target[column] += weight * row.band[column];
        }
    }
    double certain = 0;
    for (int level = top; level >= 1; --level) {
        certain += certain_[level];
        next[level - 1] += certain;
    }
}

} // namespace evoscope

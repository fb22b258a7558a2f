#include "core/solvers/certificates.h"

#include <algorithm>
#include <limits>

namespace evoscope {
namespace {

using std::abs;

/// A sum with a limit on its rounding error.
class WatchedSum {
public:
    void add(Extended term) {
        total_ += term;
        magnitude_ += abs(term);
        error_ += std::numeric_limits<Extended>::epsilon() * (abs(term) + abs(total_));
    }
    Extended total() const { return total_; }
    Extended error() const { return error_; }
    Extended magnitude() const { return magnitude_; }

private:
    Extended total_ = 0;
    Extended error_ = 0;
    Extended magnitude_ = 0;
};

/// `magnitude` becomes that of all products of a multiplier and the data.
DualBound boundWithCosts(const BinaryModel& model, const Box& box, std::span<const double> given,
                         bool withCosts, Extended& magnitude) {
    std::vector<Extended> multipliers(given.size());
    WatchedSum bound;
    for (std::size_t row = 0; row < given.size(); ++row) {
        const double limit = given[row] > 0 ? model.rows[row].lower : model.rows[row].upper;
        if (std::isfinite(limit) && std::isfinite(given[row])) {
            multipliers[row] = given[row];
            bound.add(multipliers[row] * limit);
        }
    }
    magnitude = bound.magnitude();
    const Extended lessRounding = 1 - oneIn(1e15);
    DualBound result;
    Extended error = 0;
    for (int index = 0; index < model.variables(); ++index) {
        const BinaryModel::Column& column = model.columns[index];
        WatchedSum reduced;
        reduced.add(withCosts ? column.cost : 0);
        for (const BinaryModel::Term& term : column.terms) {
            reduced.add(multipliers.empty() ? Extended(0) : -multipliers[term.row] * term.coefficient);
        }
        const bool surelyRises = reduced.total() > reduced.error();
        const double cheaper = reduced.total() < 0 ? box.upper[index] : box.lower[index];
        bound.add(reduced.total() * cheaper);
        error += reduced.error() * (surelyRises ? box.lower[index] : box.upper[index]);
        magnitude += reduced.magnitude() * cheaper;
        const Extended penalty = std::max(abs(reduced.total()) - reduced.error(), Extended(0)) * lessRounding;
        result.penalties.push_back(static_cast<double>(reduced.total() < 0 ? -penalty : penalty));
    }
    result.value = bound.total() - bound.error() - error;
    return result;
}

} // namespace

BinaryModel withExactLimits(BinaryModel model) {
    const std::vector<BinaryModel::RowNumbers> numbers = model.rowNumbers();
    for (std::size_t index = 0; index < numbers.size(); ++index) {
        BinaryModel::Row& row = model.rows[index];
        if (numbers[index].hasQuantities) {
            continue;
        }
        const double tolerance = row.tolerance(numbers[index].magnitude);
        if (numbers[index].isWhole) {
            row.lower = std::min(row.lower, std::ceil(row.lower - tolerance));
            row.upper = std::max(row.upper, std::floor(row.upper + tolerance));
        } else {
            row.lower -= 1.5 * tolerance;
            row.upper += 1.5 * tolerance;
        }
    }
    return model;
}

Box Box::of(const BinaryModel& model) {
    Box box{.lower = std::vector(model.columns.size(), 0.0)};
    std::ranges::transform(model.columns, std::back_inserter(box.upper), &BinaryModel::Column::upper);
    return box;
}

DualBound DualBound::of(const BinaryModel& model, const Box& box, std::span<const double> multipliers) {
    Extended magnitude = 0;
    return boundWithCosts(model, box, multipliers, true, magnitude);
}

bool provesInfeasible(const BinaryModel& model, const Box& box, std::vector<double> multipliers) {
    for (int attempt = 0; attempt < 2 && !multipliers.empty(); ++attempt) {
        Extended magnitude = 0;
        const Extended excess = boundWithCosts(model, box, multipliers, false, magnitude).value;
        // Decimals are not exact in binary: 0.1 + 0.2 must still fit into 0.3.
        if (excess > oneIn(1e12) * magnitude) {
            return true;
        }
        std::ranges::transform(multipliers, multipliers.begin(), std::negate());
    }
    return false;
}

} // namespace evoscope

#pragma once

#include "core/base/index_lists.h"
#include "core/base/numbers.h"

#include <QPointF>

#include <array>
#include <cmath>
#include <cstdint>
#include <stop_token>
#include <vector>

namespace evoscope {

/// The distances between cities, from a matrix or by a rule for coordinates: one of TSPLIB's, or one of the
/// last two.
class Distances {
public:
    enum class Rule : std::uint8_t {
        Matrix,
        Euclidean,
        Ceiling,
        Manhattan,
        Maximum,
        Att,
        Geographic,
        Plane,  ///< straight lines, to about seven digits of the map's extent
        Sphere, ///< great circles in kilometres, to the metre, from latitude and longitude in degrees
    };

    static constexpr int mostCities = 100'000;
    static constexpr int mostInMatrix = 7000;

    /// `heights` are empty, or the third coordinates under a rule of the plane.
    Distances(Rule rule, std::vector<QPointF> points, std::vector<double> heights = {});
    /// Row by row, and infinite where there is no road. `points` is empty, or only for drawing.
    Distances(int cities, std::vector<double> matrix, std::vector<QPointF> points);

    int cities() const { return cities_; }
    Rule rule() const { return rule_; }
    const std::vector<QPointF>& points() const { return points_; }
    const std::vector<double>& heights() const { return heights_; }
    bool isSymmetric() const { return symmetric_; }
    bool isIntegral() const;

    /// A missing road is given a length that makes any route through it longer than longestRoute(), so that
    /// every search avoids it without knowing of it.
    bool hasRoad(int from, int to) const { return (*this)(from, to) < missingRoad_; }
    bool isComplete() const { return std::isinf(missingRoad_); }
    /// No tour or path along the roads is longer. Infinite if no road is missing.
    double longestRoute() const { return longestRoute_; }

    /// City number cities() is a depot at no distance from any other: a path is a tour through it.
    [[gnu::always_inline]] double operator()(int from, int to) const {
        if (from == cities_ || to == cities_) {
            return 0;
        }
        if (isRoundedOnPlane_) {
            const QPointF step = points_[from] - points_[to];
            const double raised = std::sqrt(QPointF::dotProduct(step, step)) + 0.5;
            return static_cast<double>(static_cast<std::int64_t>(raised));
        }
        return matrix_.empty() ? byRule(from, to) : matrix_[(static_cast<std::size_t>(from) * cities_) + to];
    }

    /// For each city, the few from which it is nearest, nearest first. With the depot, that comes first in
    /// each list and has a list too.
    IndexLists nearestBefore(bool withDepot, const std::stop_token& stop) const;

    /// For a rule: a point of space, such that cities whose points are closer are not much farther apart.
    std::array<double, 3> inSpace(int city) const;

    /// No distance is below `factor` times the straight line between those points, less `slack`.
    struct Floor {
        double factor = 0;
        double slack = 0;
    };
    /// For a rule.
    Floor floorInSpace() const;

    /// Where to draw the cities, with y upwards. Without coordinates, a layout that roughly keeps distances.
    std::vector<QPointF> layout() const;

private:
    bool isOnGlobe() const { return rule_ == Rule::Geographic || rule_ == Rule::Sphere; }
    void lengthenMissingRoads();
    /// With the shortest way round for a missing road.
    Distances withDetours() const;
    double byRule(int from, int to) const;

    Rule rule_;
    int cities_;
    std::vector<QPointF> points_;
    std::vector<double> heights_;
    std::vector<double> matrix_;
    /// Distances are whole multiples of its inverse.
    double resolution_ = 1;
    /// The commonest rule, where there is no matrix and no height. It is computed in line.
    bool isRoundedOnPlane_ = false;
    bool symmetric_ = true;
    double missingRoad_ = infinity;
    double longestRoute_ = infinity;
};

} // namespace evoscope

#include "core/problems/tsp/distances.h"

#include "core/base/error.h"
#include "core/base/items.h"
#include "core/problems/tsp/neighbours.h"
#include "core/search/combinatorial/combinatorial.h"

#include <algorithm>
#include <numbers>

namespace evoscope {
namespace {

/// TSPLIB writes degrees and minutes as DDD.MM, and fixes this value of π.
double geographicRadians(double value) {
    constexpr double pi = 3.141592; // NOLINT(modernize-use-std-numbers)
    const double degrees = std::trunc(value);
    return pi * (degrees + (5 * (value - degrees) / 3)) / 180;
}

double geographicDistance(QPointF from, QPointF to) {
    const double q1 = std::cos(geographicRadians(from.y()) - geographicRadians(to.y()));
    const double q2 = std::cos(geographicRadians(from.x()) - geographicRadians(to.x()));
    const double q3 = std::cos(geographicRadians(from.x()) + geographicRadians(to.x()));
    return std::floor(
        (6378.388 * std::acos(std::clamp(0.5 * (((1 + q1) * q2) - ((1 - q1) * q3)), -1.0, 1.0))) + 1);
}

double greatCircleKilometres(QPointF from, QPointF to) {
    constexpr double radians = std::numbers::pi / 180;
    constexpr double earthRadius = 6371.0088;
    const auto haversine = [](double degrees) { return std::pow(std::sin(degrees * radians / 2), 2); };
    const double sum =
        haversine(from.x() - to.x()) +
        (std::cos(from.x() * radians) * std::cos(to.x() * radians) * haversine(from.y() - to.y()));
    return 2 * earthRadius * std::asin(std::sqrt(std::clamp(sum, 0.0, 1.0)));
}

double resolutionOf(Distances::Rule rule, const std::vector<QPointF>& points,
                    const std::vector<double>& heights) {
    if (rule != Distances::Rule::Plane) {
        return rule == Distances::Rule::Sphere ? 1000 : 1;
    }
    double extent =
        std::max(1e-5, heights.empty() ? 0 : std::ranges::max(heights) - std::ranges::min(heights));
    for (const QPointF point : points) {
        extent = std::max(extent, (point - points.front()).manhattanLength());
    }
    return std::pow(10.0, std::max(0.0, 7 - std::ceil(std::log10(extent))));
}

/// Positions along the line through two cities that lie far apart, by the law of cosines.
std::vector<double> projectCities(int cities, const std::function<double(int, int)>& squared) {
    const Items all = firstNumbers(cities);
    const int first = std::ranges::max(all, {}, std::bind_front(squared, 0));
    const int second = std::ranges::max(all, {}, std::bind_front(squared, first));
    const double length = std::sqrt(std::max(squared(first, second), 1e-12));
    std::vector<double> positions;
    for (const int city : all) {
        positions.push_back((squared(first, city) - squared(second, city)) / (2 * length));
    }
    return positions;
}

} // namespace

Distances::Distances(Rule rule, std::vector<QPointF> points, std::vector<double> heights)
    : rule_(rule),
      cities_(static_cast<int>(points.size())),
      points_(std::move(points)),
      heights_(std::move(heights)),
      resolution_(resolutionOf(rule, points_, heights_)) {
    for (int from = 0; from < cities_ && cities_ <= (isOnGlobe() ? 2000 : 500); ++from) {
        for (int to = 0; to < cities_; ++to) {
            matrix_.push_back(byRule(from, to));
        }
    }
    isRoundedOnPlane_ =
        rule == Rule::Euclidean && matrix_.empty() && heights_.empty() &&
        std::ranges::all_of(points_, [](QPointF point) { return point.manhattanLength() < 1e18; });
}

Distances::Distances(int cities, std::vector<double> matrix, std::vector<QPointF> points)
    : rule_(Rule::Matrix), cities_(cities), points_(std::move(points)), matrix_(std::move(matrix)) {
    for (int from = 0; from < cities; ++from) {
        matrix_[static_cast<std::size_t>(from) * (cities + 1)] = 0;
        for (int to = 0; to < from; ++to) {
            symmetric_ = symmetric_ && (*this)(from, to) == (*this)(to, from);
        }
    }
    if (std::ranges::count(matrix_, infinity) > 0) {
        lengthenMissingRoads();
    }
}

void Distances::lengthenMissingRoads() {
    double longest = 1;
    for (const double distance : matrix_) {
        longest = std::isinf(distance) ? longest : std::max(longest, std::abs(distance));
    }
    longestRoute_ = std::ceil(longest) * cities_;
    missingRoad_ = 3 * longestRoute_;
    std::ranges::replace(matrix_, infinity, missingRoad_);
}

Distances Distances::withDetours() const {
    // Floyd and Warshall's method, through as many cities as a drawing can wait for.
    constexpr double mostSteps = 1e8;
    const auto cities = static_cast<std::size_t>(cities_);
    std::vector<double> ways(matrix_.size());
    std::ranges::transform(matrix_, ways.begin(),
                           [this](double own) { return own < missingRoad_ ? std::abs(own) : infinity; });
    for (std::size_t via = 0; via < cities && static_cast<double>(via * ways.size()) < mostSteps; ++via) {
        for (std::size_t from = 0; from < cities; ++from) {
            for (std::size_t to = 0; to < cities; ++to) {
                ways[(from * cities) + to] = std::min(
                    ways[(from * cities) + to], ways[(from * cities) + via] + ways[(via * cities) + to]);
            }
        }
    }
    std::ranges::replace(ways, infinity, 2 * longestRoute_ / cities_);
    return {cities_, std::move(ways), {}};
}

bool Distances::isIntegral() const {
    return resolution_ == 1 && areWhole(matrix_);
}

double Distances::byRule(int from, int to) const {
    const QPointF step = points_[from] - points_[to];
    const double rise = heights_.empty() ? 0 : std::abs(heights_[from] - heights_[to]);
    const double squared = QPointF::dotProduct(step, step) + (rise * rise);
    switch (rule_) {
    case Rule::Ceiling:
        return std::ceil(std::sqrt(squared));
    case Rule::Manhattan:
        return std::floor(step.manhattanLength() + rise + 0.5);
    case Rule::Maximum:
        return std::floor(std::max({std::abs(step.x()), std::abs(step.y()), rise}) + 0.5);
    case Rule::Att:
        return std::ceil(std::sqrt(squared / 10));
    case Rule::Geographic:
        return from == to ? 0 : geographicDistance(points_[std::min(from, to)], points_[std::max(from, to)]);
    case Rule::Plane:
        return std::round(resolution_ * std::sqrt(squared)) / resolution_;
    case Rule::Sphere:
        return std::round(resolution_ *
                          greatCircleKilometres(points_[std::min(from, to)], points_[std::max(from, to)])) /
               resolution_;
    default:
        return std::floor(std::sqrt(squared) + 0.5);
    }
}

std::array<double, 3> Distances::inSpace(int city) const {
    const QPointF point = points_[city];
    if (!isOnGlobe()) {
        return {point.x(), point.y(), heights_.empty() ? 0 : heights_[city]};
    }
    const QPointF angles = rule_ == Rule::Sphere
                               ? point * (std::numbers::pi / 180)
                               : QPointF(geographicRadians(point.x()), geographicRadians(point.y()));
    return {std::cos(angles.x()) * std::cos(angles.y()), std::cos(angles.x()) * std::sin(angles.y()),
            std::sin(angles.x())};
}

Distances::Floor Distances::floorInSpace() const {
    // Each factor is a little too small, and the slack twice what rounding takes off.
    constexpr double almost = 0.999999;
    const double slack = 1 / resolution_;
    switch (rule_) {
    case Rule::Maximum:
        return {almost * std::numbers::inv_sqrt3, slack};
    case Rule::Att:
        return {almost / std::sqrt(10.0), slack};
    case Rule::Geographic:
    case Rule::Sphere:
        return {6371, slack}; // an arc is longer than its chord
    default:
        return {almost, slack};
    }
}

IndexLists Distances::nearestBefore(bool withDepot, const std::stop_token& stop) const {
    return withDepotFirst(nearestCities(*this, symmetric_ ? 10 : 16, stop), withDepot);
}

std::vector<QPointF> Distances::layout() const {
    std::vector<QPointF> places = points_;
    if (isOnGlobe()) {
        std::ranges::transform(places, places.begin(), &QPointF::transposed);
    }
    if (places.empty()) {
        const std::optional<Distances> filled = isComplete() ? std::nullopt : std::optional(withDetours());
        const auto squared = [&ways = filled ? *filled : *this](int from, int to) {
            return std::pow(std::min(ways(from, to), ways(to, from)), 2);
        };
        const std::vector<double> x = projectCities(cities_, squared);
        const std::vector<double> y = projectCities(cities_, [&](int from, int to) {
            return std::max(0.0, squared(from, to) - std::pow(x[from] - x[to], 2));
        });
        std::ranges::transform(x, y, std::back_inserter(places),
                               [](double across, double up) { return QPointF(across, up); });
    }
    return places;
}

} // namespace evoscope

#pragma once // internal

#include "core/base/items.h"
#include "core/base/quantity.h"
#include "core/search/pareto/two_criteria.h"

#include <array>
#include <functional>
#include <memory>
#include <optional>

namespace evoscope {

/// The values of two or three criteria, turned so that less is better. A missing third is 0.
using Losses = std::array<double, 3>;

inline bool isNoWorse(const Losses& first, const Losses& second) {
    return first[0] <= second[0] && first[1] <= second[1] && first[2] <= second[2];
}

/// Adds a point to a front in any order, unless one there is no worse, and drops those that it dominates.
void addToFront(std::vector<Losses>& front, const Losses& point);

/// What the points of a front mean. Internal, as is all of this file.
struct Criteria {
    /// Two or three.
    std::vector<Choice> names;
    /// As the user knows them. It is linear in each.
    std::function<Losses(const Losses&)> inUnits;
    /// The far corner of the hypervolume.
    Losses reference{};
    /// Ascending. Nothing if it would take more than about a minute.
    std::function<std::optional<std::vector<Losses>>(const Task&)> exactFront;

    /// Their reference has the worse of nothing chosen and all chosen.
    static std::shared_ptr<const Criteria> of(const std::shared_ptr<const TwoCriteria>& two);

    /// The volume between the points and the reference, in the user's units.
    double hypervolume(std::vector<Losses> points) const;
};

inline Losses lossesOf(const CriteriaPoint& point) {
    return {static_cast<double>(point.first), static_cast<double>(point.second)};
}

/// The undominated points of a population, each once and ascending.
struct FrontDetail : RunDetail {
    std::shared_ptr<const Criteria> criteria;
    std::vector<Losses> points;
    /// The items of a solution for each, or none at all.
    std::vector<Items> solutions;

    std::size_t bytes() const override;
};

/// `front_size` and `hypervolume`.
Quantities frontMeasures();

} // namespace evoscope

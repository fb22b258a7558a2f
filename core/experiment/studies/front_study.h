#pragma once

#include "core/base/table.h"
#include "core/experiment/running/snapshot.h"
#include "core/search/pareto/criteria.h"
#include "core/search/pareto/two_criteria.h"

namespace evoscope {

/// A population's undominated points beside the exact Pareto front.
struct Fronts {
    /// Null unless the algorithm has a front.
    std::shared_ptr<const FrontDetail> found;
    /// Null if it is not known.
    std::shared_ptr<const std::vector<Losses>> exact;

    static Fronts at(const Frame& frame);
    /// Leaves `exact` null if the instance is too large.
    void computeExact(const Task& task);
    /// How many of the exact points the population has, in words.
    QString verdict() const;
    /// The criteria of each point, whether it is found and exact, and its solution if that was kept.
    Table table() const;
};

/// The same in whole numbers, for `gsemo` on a built-in problem.
struct FrontComparison {
    std::shared_ptr<const FrontPicture> found;
    /// Null if it is not known.
    std::shared_ptr<const std::vector<CriteriaPoint>> exact;

    /// `found` is null unless the frame is from `gsemo`.
    static FrontComparison at(const Frame& frame);
    /// Leaves `exact` null if the instance is too large.
    void computeExact(const Task& task);
    /// How many of the exact points the population has, in words.
    QString verdict() const;
    /// Both criteria of each point, and whether it is found and exact.
    Table table() const;
};

} // namespace evoscope

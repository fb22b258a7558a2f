#include "core/experiment/studies/front_study.h"

#include "core/base/tr.h"
#include "core/experiment/output/solution_file.h"

#include <algorithm>

namespace evoscope {

namespace {

std::vector<Losses> lossesOfAll(const std::vector<CriteriaPoint>& points) {
    std::vector<Losses> all(points.size());
    std::ranges::transform(points, all.begin(), lossesOf);
    return all;
}

Fronts frontsOf(const FrontComparison& whole) {
    auto detail = std::make_shared<FrontDetail>();
    detail->criteria = Criteria::of(whole.found->criteria);
    detail->points = lossesOfAll(whole.found->points);
    return {detail,
            whole.exact ? std::make_shared<const std::vector<Losses>>(lossesOfAll(*whole.exact)) : nullptr};
}

} // namespace

FrontComparison FrontComparison::at(const Frame& frame) {
    return {.found = std::dynamic_pointer_cast<const FrontPicture>(frame.detail)};
}

void FrontComparison::computeExact(const Task& task) {
    if (std::optional<std::vector<CriteriaPoint>> front = found->criteria->exactFront(task)) {
        exact = std::make_shared<const std::vector<CriteriaPoint>>(std::move(*front));
    }
}

QString FrontComparison::verdict() const {
    return frontsOf(*this).verdict();
}

Table FrontComparison::table() const {
    return frontsOf(*this).table();
}

Fronts Fronts::at(const Frame& frame) {
    const FrontComparison whole = FrontComparison::at(frame);
    return whole.found ? frontsOf(whole)
                       : Fronts{.found = std::dynamic_pointer_cast<const FrontDetail>(frame.detail)};
}

void Fronts::computeExact(const Task& task) {
    if (std::optional<std::vector<Losses>> front = found->criteria->exactFront(task)) {
        exact = std::make_shared<const std::vector<Losses>>(std::move(*front));
    }
}

QString Fronts::verdict() const {
    if (!exact) {
        return Tr::tr("The exact front of this instance would take too long to compute.");
    }
    const auto hits = std::ranges::count_if(
        found->points, [this](const Losses& point) { return std::ranges::binary_search(*exact, point); });
    return Tr::tr("The first run has %1 of the %2 points of the exact front.")
        .arg(displayNumber(static_cast<double>(hits)), displayNumber(static_cast<double>(exact->size())));
}

Table Fronts::table() const {
    const Criteria& criteria = *found->criteria;
    Table result;
    std::ranges::for_each(criteria.names,
                          [&result](const Choice& name) { result.columns.push_back({name.id, name.label}); });
    result.columns.push_back({"found", Tr::tr("Found")});
    result.columns.push_back({"exact", Tr::tr("Exact")});
    if (!found->solutions.empty()) {
        QStringList& texts = result.columns.emplace_back(Table::Column{"solution", Tr::tr("Solution")}).texts;
        std::ranges::for_each(found->solutions,
                              [&texts](const Items& items) { texts << solutionText({items}, u' '); });
        texts << QString();
    }
    std::vector<Losses> all;
    std::ranges::set_union(found->points, exact ? *exact : found->points, std::back_inserter(all));
    for (const Losses& point : all) {
        const Losses values = criteria.inUnits(point);
        std::vector<double>& row =
            result.rows.emplace_back(values.begin(), values.begin() + std::ssize(criteria.names));
        const bool isFound = std::ranges::binary_search(found->points, point);
        row.push_back(isFound ? 1 : 0);
        row.push_back(exact ? static_cast<double>(std::ranges::binary_search(*exact, point)) : noValue);
        if (!found->solutions.empty()) {
            row.push_back(static_cast<double>(
                (isFound ? std::ranges::lower_bound(found->points, point) : found->points.end()) -
                found->points.begin()));
        }
    }
    return result;
}

} // namespace evoscope

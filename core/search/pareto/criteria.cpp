#include "core/search/pareto/criteria.h"

#include "core/base/tr.h"

#include <map>

namespace evoscope {
namespace {

/// The area that points dominate in the first two criteria, kept up as they are added.
class Staircase {
public:
    explicit Staircase(const Losses& corner) : steps_{{-infinity, corner[1]}, {corner[0], -infinity}} {}

    double area() const { return area_; }

    /// It lies within the corner.
    void add(double x, double y) {
        auto next = steps_.upper_bound(x);
        double height = std::prev(next)->second;
        for (double from = x; height > y;) {
            area_ += (next->first - from) * (height - y);
            steps_[x] = y;
            from = next->first;
            height = next->second;
            next = height >= y ? steps_.erase(next) : next;
        }
    }

private:
    /// The second criterion falls as the first rises.
    std::map<double, double> steps_;
    double area_ = 0;
};

} // namespace

void addToFront(std::vector<Losses>& front, const Losses& point) {
    if (std::ranges::none_of(front, [&point](const Losses& own) { return isNoWorse(own, point); })) {
        std::erase_if(front, [&point](const Losses& own) { return isNoWorse(point, own); });
        front.push_back(point);
    }
}

std::shared_ptr<const Criteria> Criteria::of(const std::shared_ptr<const TwoCriteria>& two) {
    const CriteriaPoint none = two->ofZeros();
    CriteriaPoint all = none;
    std::vector<bool> bits(two->length());
    for (int bit = 0; bit < two->length(); ++bit) {
        all = two->flipped(bits, bit, all);
        bits[bit] = true;
    }
    const std::array<Choice, 2> both = two->names();
    return std::make_shared<const Criteria>(Criteria{
        .names = {both[0], both[1]},
        .inUnits =
            [two](const Losses& losses) {
                const QPointF point = two->inUnits({std::llround(losses[0]), std::llround(losses[1])});
                return Losses{point.x(), point.y()};
            },
        .reference = lossesOf({std::max(none.first, all.first), std::max(none.second, all.second)}),
        .exactFront = [two](const Task& task) -> std::optional<std::vector<Losses>> {
            const std::optional<std::vector<CriteriaPoint>> front = two->exactFront(task);
            std::vector<Losses> points;
            std::ranges::transform(front.value_or(std::vector<CriteriaPoint>()), std::back_inserter(points),
                                   lossesOf);
            return front ? std::optional(points) : std::nullopt;
        }});
}

/// It sweeps along the third criterion.
double Criteria::hypervolume(std::vector<Losses> points) const {
    const bool isFlat = names.size() == 2;
    const Losses corner{reference[0], reference[1], isFlat ? 1 : reference[2]};
    std::erase_if(points, [&corner](const Losses& own) {
        return own[0] >= corner[0] || own[1] >= corner[1] || own[2] >= corner[2];
    });
    std::ranges::sort(points, {}, [](const Losses& own) { return own[2]; });
    Staircase slice(corner);
    double volume = 0;
    for (std::size_t index = 0; index < points.size(); ++index) {
        slice.add(points[index][0], points[index][1]);
        volume +=
            slice.area() * ((index + 1 < points.size() ? points[index + 1] : corner)[2] - points[index][2]);
    }
    for (std::size_t criterion = 0; criterion < names.size(); ++criterion) {
        volume *= std::abs(inUnits({1, 1, 1})[criterion] - inUnits({})[criterion]);
    }
    return volume;
}

std::size_t FrontDetail::bytes() const {
    std::size_t all = points.size() * sizeof(Losses);
    std::ranges::for_each(
        solutions, [&all](const Items& items) { all += sizeof(Items) + (items.size() * sizeof(int)); });
    return all;
}

Quantities frontMeasures() {
    return {{"front_size", Tr::phrase("Points on the front")}, {"hypervolume", Tr::phrase("Hypervolume")}};
}

} // namespace evoscope

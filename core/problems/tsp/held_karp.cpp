#include "core/problems/tsp/held_karp.h"

#include "core/base/tr.h"
#include "core/problems/problem_support.h"

namespace evoscope {
namespace {

class HeldKarp final : public DynamicProgram {
public:
    explicit HeldKarp(const Tsp& tsp) : skipped_(tsp.isPath() ? 0 : 1), stops_(tsp.size() - skipped_) {
        if (stops_ > mostStops) {
            return; // it only tells its size
        }
        // The origin comes after the stops.
        const auto cityOf = [&](int stop) {
            return stop < stops_ ? stop + skipped_ : (1 - skipped_) * tsp.size();
        };
        std::vector<double> lengths;
        for (int from = 0; from <= stops_; ++from) {
            for (int to = 0; to <= stops_; ++to) {
                lengths.push_back(from == to ? 0 : tsp.distances()(cityOf(from), cityOf(to)));
            }
        }
        scale_ = exactScale(lengths, Tr::tr("the distances"));
        std::ranges::transform(lengths, std::back_inserter(lengths_),
                               [this](double length) { return scale_.encode(length); });
    }

    int stages() const override { return stops_; }
    int transitions() const override { return stops_; }
    double cells() const override { return std::ldexp(stops_, stops_); }
    /// i C(n, i)
    double mostStates(int stage) const override {
        double count = std::max(stage, 1);
        for (int factor = 0; factor < std::min(stage, stops_ - stage) && count < 1e305; ++factor) {
            count = count * (stops_ - factor) / (factor + 1);
        }
        return count;
    }
    DpLabels labels() const override {
        return {.cell = Tr::phrase("Last city, and cities visited"), .value = Tr::phrase("Length")};
    }

    DpState advance(int stage, int transition, DpState state) const override {
        const std::int64_t visited = state.cell & ((std::int64_t{1} << stops_) - 1);
        if ((visited >> transition & 1) != 0) {
            return DpState::infeasible();
        }
        return {.cell = std::int64_t{transition} << stops_ | visited | std::int64_t{1} << transition,
                .value = state.value - length(stage == 0 ? stops_ : state.cell >> stops_, transition)};
    }
    void relax(int stage, std::span<const DpState> states, std::span<std::int64_t> best) const override {
        relaxEach(*this, stage, states, best);
    }

    double fitnessOf(DpState last) const override {
        return scale_.decode(last.value - length(last.cell >> stops_, stops_));
    }
    Solution decode(const Items& transitions) const override {
        Solution tour{.items = Items(skipped_, 1)};
        std::ranges::transform(transitions, std::back_inserter(tour.items),
                               [this](int stop) { return stop + skipped_ + 1; });
        return tour;
    }

private:
    static constexpr int mostStops = 40;

    std::int64_t length(std::int64_t from, int to) const { return lengths_[(from * (stops_ + 1)) + to]; }

    int skipped_;
    int stops_;
    DecimalScale scale_;
    std::vector<std::int64_t> lengths_;
};

} // namespace

std::shared_ptr<const DynamicProgram> heldKarpProgram(const Tsp& tsp) {
    return std::make_shared<HeldKarp>(tsp);
}

} // namespace evoscope

#include "core/problems/packing/knapsack_program.h"

#include "core/base/tr.h"
#include "core/problems/packing/knapsack.h"
#include "core/problems/problem_support.h"

#include <algorithm>
#include <numeric>

namespace evoscope {
namespace {

/// The items in whole numbers. Weights count in their greatest common divisor.
struct WholeItems {
    DecimalScale profitScale;
    std::vector<DpState> items;
    std::int64_t capacity = 0;
    double cellsPerUnit = 1;

    explicit WholeItems(const Knapsack& knapsack)
        : profitScale(exactScale(knapsack.profits(), Tr::tr("the profits"))) {
        std::int64_t divisor = 0;
        std::int64_t total = 0;
        for (int item = 0; item < knapsack.size(); ++item) {
            divisor = std::gcd(divisor, knapsack.wholeWeight(item));
            total += knapsack.wholeWeight(item);
        }
        divisor = std::max<std::int64_t>(divisor, 1);
        for (int item = 0; item < knapsack.size(); ++item) {
            items.push_back({.cell = knapsack.wholeWeight(item) / divisor,
                             .value = profitScale.encode(knapsack.profit(item))});
        }
        capacity = std::min(knapsack.weightScale().encode(knapsack.capacity()), total) / divisor;
        cellsPerUnit = knapsack.weightScale().factor / static_cast<double>(divisor);
    }
};

class KnapsackProgram final : public TrimmableProgram {
public:
    explicit KnapsackProgram(const Knapsack& knapsack) : whole_(knapsack), totals_(1) {
        const std::int64_t mostProfit = whole_.profitScale.encode(knapsack.relaxedProfit() * (1 + 1e-9)) + 1;
        for (const DpState item : whole_.items) {
            totals_.push_back({.cell = std::min(totals_.back().cell + item.cell, whole_.capacity),
                               .value = std::min(totals_.back().value + std::max<std::int64_t>(item.value, 0),
                                                 mostProfit)});
        }
    }

    int stages() const override { return static_cast<int>(whole_.items.size()); }
    int transitions() const override { return 2; }
    double cells() const override { return static_cast<double>(whole_.capacity) + 1; }
    double mostStates(int stage) const override {
        return std::min(std::exp2(stage), static_cast<double>(totals_[stage].cell) + 1);
    }
    DpLabels labels() const override {
        return {
            .cell = Tr::phrase("Weight"), .value = Tr::phrase("Profit"), .cellsPerUnit = whole_.cellsPerUnit};
    }

    DpState advance(int stage, int transition, DpState state) const override {
        if (transition == 0) {
            return state;
        }
        const DpState item = whole_.items[stage];
        const DpState filled{.cell = state.cell + item.cell, .value = state.value + item.value};
        return filled.cell <= whole_.capacity && item.value >= 0 ? filled : DpState::infeasible();
    }
    void relax(int stage, std::span<const DpState> states, std::span<std::int64_t> best) const override {
        relaxEach(*this, stage, states, best);
    }

    double fitnessOf(DpState last) const override { return whole_.profitScale.decode(last.value); }
    Solution decode(const Items& transitions) const override {
        Items taken = firstNumbers(stages());
        std::erase_if(taken, [&transitions](int item) { return transitions[item] == 0; });
        return SolutionSpace::decode(taken);
    }

    // Of states with nearly the same profit the lightest stays, so all that fitted the others fits it.
    std::int64_t box(int /*stage*/, DpState state, const GeometricGrid& grid) const override {
        return grid.intervalOf(state.value);
    }
    std::int64_t boxes(int stage, const GeometricGrid& grid) const override {
        return grid.intervalOf(totals_[stage].value) + 1;
    }
    bool prefers(DpState first, DpState second) const override {
        return first.cell < second.cell || (first.cell == second.cell && first.value > second.value);
    }

private:
    WholeItems whole_;
    /// The greatest weight and profit that a state of each stage can have.
    std::vector<DpState> totals_;
};

class KnapsackCriteria final : public TwoCriteria {
public:
    explicit KnapsackCriteria(const Knapsack& knapsack) : whole_(knapsack) {}

    int length() const override { return static_cast<int>(whole_.items.size()); }
    std::array<Choice, 2> names() const override {
        return {Choice{"weight", Tr::tr("Weight")}, Choice{"profit", Tr::tr("Profit")}};
    }
    CriteriaPoint ofZeros() const override { return {}; }
    CriteriaPoint flipped(const std::vector<bool>& bits, int bit, CriteriaPoint point) const override {
        const int sign = bits[bit] ? -1 : 1;
        return {point.first + (sign * whole_.items[bit].cell),
                point.second - (sign * whole_.items[bit].value)};
    }
    bool isAdmissible(CriteriaPoint point) const override { return point.first <= whole_.capacity; }
    double fitnessOf(CriteriaPoint point) const override {
        return isAdmissible(point) ? whole_.profitScale.decode(-point.second) : -infinity;
    }
    QPointF inUnits(CriteriaPoint point) const override {
        return {static_cast<double>(point.first) / whole_.cellsPerUnit,
                whole_.profitScale.decode(-point.second)};
    }

    /// Merges the front so far with itself plus the next item.
    std::optional<std::vector<CriteriaPoint>> exactFront(const Task& task) const override {
        std::vector<CriteriaPoint> front(1);
        double work = 0;
        for (int item = 0; item < length(); ++item) {
            task.reach(static_cast<double>(item) / length());
            const auto before = std::ssize(front);
            work += static_cast<double>(before);
            if (work > 1e9 || before > 2'000'000) {
                return std::nullopt;
            }
            for (int place = 0;
                 place < before && front[place].first + whole_.items[item].cell <= whole_.capacity; ++place) {
                front.emplace_back(front[place].first + whole_.items[item].cell,
                                   front[place].second - whole_.items[item].value);
            }
            std::ranges::inplace_merge(front, front.begin() + before);
            dropDominated(front);
        }
        return front;
    }

private:
    WholeItems whole_;
};

} // namespace

std::shared_ptr<const TrimmableProgram> knapsackProgram(const Knapsack& knapsack) {
    return std::make_shared<KnapsackProgram>(knapsack);
}

std::shared_ptr<const TwoCriteria> knapsackCriteria(const Knapsack& knapsack) {
    return std::make_shared<KnapsackCriteria>(knapsack);
}

} // namespace evoscope

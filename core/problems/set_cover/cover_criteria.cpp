#include "core/problems/set_cover/cover_criteria.h"

#include "core/base/fixed_point.h"
#include "core/base/tr.h"
#include "core/search/recombination/solution_space.h"
#include "core/solvers/mip.h"

#include <algorithm>

namespace evoscope {
namespace {

class CoverCriteria final : public TwoCriteria {
public:
    explicit CoverCriteria(std::shared_ptr<const SetCover> cover)
        : cover_(std::move(cover)), units_(cover_->costs()) {}

    int length() const override { return cover_->columns(); }
    std::array<Choice, 2> names() const override {
        return {Choice{"uncovered", Tr::tr("Uncovered rows")}, Choice{"cost", Tr::tr("Cost")}};
    }
    CriteriaPoint ofZeros() const override { return {cover_->rows(), 0}; }

    CriteriaPoint flipped(const std::vector<bool>& bits, int bit, CriteriaPoint point) const override {
        const auto alone = std::ranges::count_if(cover_->rowsOf(bit), [&](int row) {
            return std::ranges::none_of(cover_->columnsOf(row),
                                        [&](int column) { return bits[column] && column != bit; });
        });
        const int sign = bits[bit] ? -1 : 1;
        return {point.first - (sign * alone), point.second + (sign * units_.encode(cover_->cost(bit)))};
    }

    double fitnessOf(CriteriaPoint point) const override {
        return -units_.decode(point.second) -
               (static_cast<double>(point.first) * (2 * cover_->totalCost() + 1));
    }
    QPointF inUnits(CriteriaPoint point) const override {
        return {static_cast<double>(point.first), units_.decode(point.second)};
    }

    /// GLPK finds the cheapest columns for each number of rows that may stay uncovered.
    std::optional<std::vector<CriteriaPoint>> exactFront(const Task& task) const override {
        if (static_cast<double>(cover_->rows()) * cover_->entries() > 1e6) {
            return std::nullopt;
        }
        BinaryModel model = cover_->space()->linearForm().value_or(LinearForm()).model;
        const int budget = model.addRow(-infinity, 0);
        for (int row = 0; row < budget; ++row) {
            const int uncovered = model.addColumn(0, true);
            model.set(row, uncovered, 1);
            model.set(budget, uncovered, 1);
        }
        const auto exactCost = [&](const Items& ones) {
            const auto uncovered = std::ranges::count(cover_->timesCovered(ones), 0);
            return static_cast<double>(uncovered) <= model.rows[budget].upper ? model.cost(ones) : infinity;
        };
        std::vector<CriteriaPoint> front;
        for (int allowed = 0; allowed <= cover_->rows(); ++allowed) {
            model.rows[budget].upper = allowed;
            const MipResult result =
                solveMip(model, {.nodeLimit = 5000,
                                 .poll = [&] { task.reach(static_cast<double>(allowed) / cover_->rows()); },
                                 .exactCost = exactCost});
            if (!result.proved || !result.ones) {
                return std::nullopt;
            }
            CriteriaPoint& point = front.emplace_back(allowed, 0);
            for (const int column : *result.ones) {
                point.second += column < length() ? units_.encode(cover_->cost(column)) : 0;
            }
        }
        dropDominated(front);
        return front;
    }

private:
    std::shared_ptr<const SetCover> cover_;
    FixedPoint units_;
};

} // namespace

std::shared_ptr<const TwoCriteria> coverCriteria(std::shared_ptr<const SetCover> cover) {
    return std::make_shared<CoverCriteria>(std::move(cover));
}

} // namespace evoscope

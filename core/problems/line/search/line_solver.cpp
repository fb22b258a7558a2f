#include "core/problems/line/search/line_solver.h"

#include "core/base/luby.h"
#include "core/base/tr.h"
#include "core/problems/line/first_fit.h"
#include "core/problems/line/line_model.h"
#include "core/problems/line/search/layout_walk.h"
#include "core/problems/line/search/line_search.h"
#include "core/search/recombination/crosser.h"

namespace evoscope {
namespace {

/// Each episode aims at numbers of stations and of blocks that would beat the record. When a small instance
/// has resisted for long, GLPK tries for a proof.
class LineSolver final : public LineSearch {
public:
    using LineSearch::LineSearch;

    void start() override {
        LineSearch::start();
        evaluate(firstFit(rules(), pollOf(run())).value_or(LinePlan()));
    }

    void step() override {
        for (int batch = 0; batch < batchesPerStep && !proved_; ++batch) {
            if (batchesDone_ == batches_ || !walk_) {
                beginEpisode();
                continue;
            }
            run().poll();
            const double temperature =
                heat_ * std::pow(0.35, static_cast<double>(batchesDone_++) / static_cast<double>(batches_));
            if (const std::optional<LinePlan> plan = walk_->walk(2000, temperature, run().random())) {
                evaluate(*plan);
                walk_.reset();
                failures_ = 0;
            }
        }
        evaluate(bestPlan());
    }

    StopReason completion() override { return proved_ ? StopReason::Optimal : StopReason::None; }
    MipDoubt doubt() const override { return doubt_; }

private:
    static constexpr int batchesPerStep = 10;

    /// For each number of stations, the most blocks with which a line is cheaper than the record.
    std::vector<std::pair<int, int>> cheaperLayouts() const {
        const double record = bestPlan().empty() ? infinity : rules().cost(bestPlan()) * (1 - 1e-12);
        std::vector<std::pair<int, int>> layouts;
        for (int stations = rules().leastStations(); stations <= rules().mostStations(); ++stations) {
            int blocks = std::min(stations * rules().width(), rules().size());
            while (blocks >= stations && rules().cost(stations, blocks) >= record) {
                --blocks;
            }
            if (blocks >= std::max(stations, rules().leastBlocks())) {
                layouts.emplace_back(stations, blocks);
            }
        }
        return layouts;
    }

    void beginEpisode() {
        Random& random = run().random();
        std::vector<std::pair<int, int>> layouts = cheaperLayouts();
        proved_ = layouts.empty() && !bestPlan().empty();
        if (layouts.empty() || seekProof(layouts.back().first)) {
            return;
        }
        // Stations beyond the record's are rarely worth their cost, and fewer than its number less one are
        // rarely enough.
        const int present = bestPlan().empty() ? rules().mostStations() : rules().stationsOf(bestPlan());
        const double wanted = present - 1.4 + (1.8 * random.uniform()) + (random.chance(0.15) ? 1 : 0);
        const auto [stations, blocks] = std::ranges::min(
            layouts, {}, [wanted](const auto& layout) { return std::abs(layout.first - wanted); });
        walk_ = std::make_unique<LayoutWalk>(rules(), stations, blocks,
                                             random.chance(0.3) ? LinePlan() : bestPlan(), random);
        heat_ = 0.15 * std::pow(4.0, random.uniform());
        batches_ = lubyTerm(++failures_) * std::max(2 * rules().size() / 5, 2);
        batchesDone_ = 0;
    }

    /// Returns whether it has changed anything.
    bool seekProof(int stations) {
        if (failures_ < 32 || !std::has_single_bit(failures_) || rules().size() > 40 || failures_ > 1024) {
            return false;
        }
        const bool known = !bestPlan().empty();
        const LineModel model(
            rules(),
            LineModel::allChoices(rules(), std::max(stations, known ? rules().stationsOf(bestPlan()) : 0)),
            LineModel::Kind::Whole);
        const LineModel::Result result = model.solve(known ? std::optional(bestPlan()) : std::nullopt,
                                                     static_cast<int>(4 * failures_++), pollOf(run()));
        if (result.proved && !result.plan) {
            throw InputError(Tr::tr("No plan exists: the rules cannot all be kept."));
        }
        if (result.plan) {
            evaluate(rules().compacted(*result.plan));
        }
        proved_ = result.proved;
        doubt_ = result.doubt;
        return true;
    }

    std::unique_ptr<LayoutWalk> walk_;
    double heat_ = 0;
    std::int64_t batches_ = 0;
    std::int64_t batchesDone_ = 0;
    /// The episodes since the last record.
    std::uint64_t failures_ = 0;
    bool proved_ = false;
    MipDoubt doubt_ = MipDoubt::None;
};

} // namespace

AlgorithmInfo automaticLineAlgorithm() {
    return automaticAlgorithm(
        Tr::tr("Takes away a block or a station, and mends the plan by simulated annealing. On a small "
               "instance GLPK then proves the result."),
        1500, [](const PlanRequest& request) {
            const std::shared_ptr<const TransferLine> line = request.instanceAs<TransferLine>();
            return Plan{
                .newSearch = [line](RunState& run) { return std::make_unique<LineSolver>(line, run); },
                .bytesPerRun = 500.0 * line->data().size(),
                .description = Tr::phrase("Annealing on ever smaller lines"),
                .evaluation = Evaluation::Walk};
        });
}

} // namespace evoscope

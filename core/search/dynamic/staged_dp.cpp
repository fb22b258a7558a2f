#include "core/search/dynamic/staged_dp.h"

#include "core/base/tr.h"
#include "core/search/dynamic/dp_search.h"
#include "core/search/dynamic/dp_table.h"
#include "core/search/dynamic/table_picture.h"

namespace evoscope {
namespace {

class StagedDp final : public DpSearch {
public:
    StagedDp(std::shared_ptr<const DominanceRule> dominance, const FitnessScale& scale, RunState& state)
        : DpSearch(std::move(dominance), scale, state),
          table_(rule(), [&state] { state.poll(); }),
          sketch_(program()) {}

    /// A restart goes on where the table was, since it would only repeat itself.
    void start() override {
        if (states_ == 0) {
            run().countEvaluation();
            offer(program().firstAnswer());
            noteStage();
        }
    }

    void step() override {
        run().countEvaluations(std::ssize(table_.states()) * program().transitions());
        table_.addStage();
        noteStage();
        if (table_.isComplete()) {
            offer(table_.takeAnswer());
            finish();
        }
    }

    void measure(std::span<double> values) const override {
        values[0] = states_;
        values[1] = widest_;
        values[2] = isFinished() ? 1 : 0;
    }

    std::shared_ptr<const RunDetail> detail() const override {
        auto picture = std::make_shared<TablePicture>(sketch_.picture(sketch_.largestValue()));
        std::ranges::copy(shownStates_, picture->states.begin());
        picture->finalStates = picture->states;
        return picture;
    }

private:
    void noteStage() {
        const auto size = static_cast<int>(table_.states().size());
        states_ += size;
        widest_ = std::max(widest_, size);
        if (sketch_.columnOf(table_.stage()) >= 0) {
            shownStates_.push_back(size);
            for (const DpState state : table_.states()) {
                sketch_.add(table_.stage(), state);
            }
        }
    }

    DpTable table_;
    TableSketch sketch_;
    std::vector<int> shownStates_;
    double states_ = 0;
    int widest_ = 0;
};

} // namespace

Plan dpPlan(const std::shared_ptr<const DominanceRule>& rule, const FitnessScale& scale) {
    return {
        .newSearch = [rule, scale](RunState& run) { return std::make_unique<StagedDp>(rule, scale, run); },
        .bytesPerRun = DpTable::bytesFor(*rule),
        .measures = {
            {"states", Tr::phrase("States")},
            {"widest_stage", Tr::phrase("Widest stage")},
            {.key = "table",
             .label = Tr::phrase("Table"),
             .words = {{"unfinished", Tr::phrase("unfinished, so the solution is only a first guess")},
                       {"complete", Tr::phrase("complete")}}}}};
}

} // namespace evoscope

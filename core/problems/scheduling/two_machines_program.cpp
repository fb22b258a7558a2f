#include "core/problems/scheduling/two_machines_program.h"

#include "core/base/tr.h"

#include <algorithm>

namespace evoscope {
namespace {

class TwoMachinesProgram final : public TrimmableProgram {
public:
    explicit TwoMachinesProgram(std::shared_ptr<const TwoMachines> jobs)
        : jobs_(std::move(jobs)), totals_(1) {
        for (const int job : jobs_->order()) {
            totals_.push_back(totals_.back() + jobs_->job(job).time);
        }
    }

    int stages() const override { return jobs_->size(); }
    int transitions() const override { return 2; }
    double cells() const override { return loadsAt(stages()); }
    double mostStates(int stage) const override {
        return std::min(std::exp2(std::max(stage - 1, 0)), loadsAt(stage));
    }
    DpLabels labels() const override {
        return {.cell = Tr::phrase("Lesser load"),
                .value = Tr::phrase("Objective"),
                .cellsPerUnit = jobs_->timeScale().factor};
    }

    DpState advance(int stage, int transition, DpState state) const override {
        const TwoMachines::Job& job = jobs_->job(jobs_->order()[stage]);
        const std::int64_t end = (transition == 0 ? state.cell : totals_[stage] - state.cell) + job.time;
        return {.cell = std::min(end, totals_[stage + 1] - end), .value = state.value - (job.weight * end)};
    }

    double fitnessOf(DpState last) const override { return jobs_->objectiveOf(last.value); }
    Solution decode(const Items& transitions) const override {
        Items onFirst;
        std::int64_t load = 0;
        for (int stage = 0; stage < stages(); ++stage) {
            if ((2 * load <= totals_[stage]) == (transitions[stage] == 0)) {
                onFirst.push_back(jobs_->order()[stage] + 1);
                load += totals_[stage + 1] - totals_[stage];
            }
        }
        return {.items = sorted(std::move(onFirst))};
    }

    // Of states in which both loads are nearly the same, the best so far stays. One load's interval rises as
    // the other's falls, so their difference tells both.
    std::int64_t box(int stage, DpState state, const GeometricGrid& grid) const override {
        return grid.intervalOf(totals_[stage] - state.cell) - grid.intervalOf(state.cell);
    }
    std::int64_t boxes(int stage, const GeometricGrid& grid) const override {
        return grid.intervalOf(totals_[stage]) + 1;
    }
    bool prefers(DpState first, DpState second) const override { return first.value > second.value; }

private:
    double loadsAt(int stage) const { return std::floor(static_cast<double>(totals_[stage]) / 2) + 1; }

    std::shared_ptr<const TwoMachines> jobs_;
    /// The time of the jobs before each stage.
    std::vector<std::int64_t> totals_;
};

} // namespace

std::shared_ptr<const TrimmableProgram> twoMachinesProgram(std::shared_ptr<const TwoMachines> jobs) {
    return std::make_shared<TwoMachinesProgram>(std::move(jobs));
}

} // namespace evoscope

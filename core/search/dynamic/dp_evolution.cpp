#include "core/search/dynamic/dp_evolution.h"

#include "core/base/tr.h"
#include "core/search/dynamic/dp_population.h"
#include "core/search/dynamic/dp_search.h"
#include "core/search/dynamic/dp_table.h"
#include "core/search/dynamic/table_picture.h"

#include <boost/math/special_functions/digamma.hpp>

#include <algorithm>
#include <numbers>

namespace evoscope {
namespace {

/// What dynamic programming finds.
struct DpYardstick {
    FinishedTable table;
    /// For each stage shown, by cell. Only under exact dominance: trimmed states depend on the order in which
    /// they come.
    std::vector<std::vector<DpState>> finalStates;
    double work = 0;
    /// With n stages of T(i) states and F transitions, the mean iterations are at most the sum of n T(i) F
    /// H(T(i+1)), where H(k) = 1 + 1/2 + ... + 1/k.
    double iterationBound = 0;

    DpYardstick(const DominanceRule& rule, const std::stop_token& stop) {
        const DynamicProgram& program = rule.program();
        DpTable dp(rule, [&stop] { throwIfStopped(stop); });
        TableSketch sketch(program);
        std::vector<int> sizes;
        while (true) {
            if (sketch.columnOf(dp.stage()) >= 0) {
                std::ranges::for_each(dp.states(), std::bind_front(&TableSketch::add, &sketch, dp.stage()));
                sizes.push_back(static_cast<int>(dp.states().size()));
                table.work.push_back(work);
                if (rule.isExact()) {
                    std::ranges::sort(finalStates.emplace_back(dp.states()), {}, &DpState::cell);
                }
            }
            if (dp.isComplete()) {
                break;
            }
            const double pairs = static_cast<double>(dp.states().size()) * program.transitions();
            dp.addStage();
            work += pairs;
            iterationBound +=
                program.stages() * pairs *
                (boost::math::digamma(static_cast<double>(dp.states().size()) + 1) + std::numbers::egamma);
        }
        table.largestValue = sketch.largestValue();
        table.picture = sketch.picture(table.largestValue);
        table.picture.states = sizes;
    }
};

class DpEvolution final : public DpSearch {
public:
    DpEvolution(std::shared_ptr<const DominanceRule> dominance, const FitnessScale& scale,
                std::shared_ptr<const DpYardstick> yardstick, RunState& state)
        : DpSearch(std::move(dominance), scale, state),
          yardstick_(std::move(yardstick)),
          transitions_(program().transitions()),
          sketch_(program()) {}

    /// A restart goes on where the population was, since a new one could only fall behind it.
    void start() override {
        if (population_) {
            return;
        }
        run().countEvaluation();
        offer(program().firstAnswer());
        population_ = std::make_unique<DpPopulation>(rule());
        finalStates_.assign(yardstick_->finalStates.size(), 0);
        std::ranges::for_each(population_->statesOf(0), std::bind_front(&DpEvolution::observe, this, 0));
    }

    void step() override {
        run().countEvaluation();
        run().countReproduction();
        const DpPopulation::Individual parent = population_->select(run().random());
        const int transition = run().random().below(transitions_);
        const DpState child = program().advance(parent.stage, transition, parent.state);
        if (population_->admit(parent, transition, child)) {
            observe(parent.stage + 1, child);
            if (parent.stage + 1 == program().stages()) {
                offerAnswer(child);
            }
            if (population_->isSettled()) {
                finish();
            }
        }
    }

    void measure(std::span<double> values) const override {
        values[0] = static_cast<double>(population_->size());
        values[1] = population_->settledStage();
        values[2] = yardstick_->work;
        values[3] = rule().isExact() ? yardstick_->iterationBound : stoppingTime();
    }

    std::shared_ptr<const RunDetail> detail() const override {
        auto picture = std::make_shared<TablePicture>(sketch_.picture(yardstick_->table.largestValue));
        std::ranges::transform(picture->layout->stages, picture->states.begin(), [this](int stage) {
            return static_cast<int>(population_->statesOf(stage).size());
        });
        picture->finalStates = finalStates_;
        picture->finished = {yardstick_, &yardstick_->table};
        return picture;
    }

private:
    void offerAnswer(DpState last) {
        if (std::optional<DpAnswer> combined = program().combine(population_->statesOf(program().stages()))) {
            offer(std::move(*combined));
        } else if (const std::pair rank(program().fitnessOf(last), last.value); rank > bestRank_) {
            bestRank_ = rank;
            offer({.solution = program().decode(population_->latestTransitions()), .fitness = rank.first});
        }
    }

    void observe(int stage, DpState state) {
        sketch_.add(stage, state);
        if (const int column = sketch_.columnOf(stage); column >= 0 && rule().isExact()) {
            finalStates_[column] += *std::ranges::lower_bound(yardstick_->finalStates[column], state.cell, {},
                                                              &DpState::cell) == state
                                        ? 1
                                        : 0;
        }
    }

    /// After 4 n B (n F) iterations, with B boxes in a stage, the guarantee holds with probability 3/4 at
    /// least.
    double stoppingTime() const {
        return 4.0 * program().stages() * rule().slotCount() * program().stages() * transitions_;
    }

    std::shared_ptr<const DpYardstick> yardstick_;
    int transitions_;
    std::unique_ptr<DpPopulation> population_;
    TableSketch sketch_;
    std::vector<int> finalStates_;
    /// The exact value decides between fitnesses that are rounded alike.
    std::pair<double, std::int64_t> bestRank_{-infinity, 0};
};

} // namespace

Plan dpEvolutionPlan(const std::shared_ptr<const DominanceRule>& rule, const FitnessScale& scale,
                     const std::stop_token& stop) {
    const auto yardstick = std::make_shared<const DpYardstick>(*rule, stop);
    return {.newSearch =
                [rule, scale, yardstick](RunState& run) {
                    return std::make_unique<DpEvolution>(rule, scale, yardstick, run);
                },
            .bytesPerRun = DpPopulation::bytesFor(*rule),
            .measures = {{"states", Tr::phrase("States")},
                         {"settled_stages", Tr::phrase("Settled stages")},
                         {"dp_transitions", Tr::phrase("Transitions that DP needs")},
                         rule->isExact()
                             ? Quantity{"iteration_bound", Tr::phrase("Bound on the mean iterations")}
                             : Quantity{"stopping_time", Tr::phrase("Stopping time in theory")}}};
}

} // namespace evoscope

#include "core/search/recombination/mip_baseline.h"

#include "core/base/tr.h"
#include "core/search/recombination/crosser.h"
#include "core/solvers/mip.h"

namespace evoscope {
namespace {

/// GLPK's state is per thread, so the whole solve is one iteration.
class MipSearch final : public Search {
public:
    MipSearch(const SolutionSpace& space, std::shared_ptr<const LinearForm> form, int nodeLimit,
              double feasibleFrom, RunState& run)
        : space_(space),
          form_(std::move(form)),
          nodeLimit_(nodeLimit),
          feasibleFrom_(feasibleFrom),
          run_(run) {}

    void start() override { offer(form_->trivial); }

    void step() override {
        run_.poll(); // the time may have run out before the model was made
        const MipResult result =
            solveMip(form_->model, {.nodeLimit = nodeLimit_,
                                    .cuts = form_->paysToCut,
                                    .poll = pollOf(run_),
                                    .onSolution = [this](const Items& ones) { offer(form_->decode(ones)); },
                                    .exactCost =
                                        [this](const Items& ones) {
                                            const double fitness = space_.fitness(form_->decode(ones));
                                            return fitness >= feasibleFrom_ ? -fitness : infinity;
                                        },
                                    .costStep = form_->costStep});
        if (!result.ones && result.proved) {
            throw InputError(Tr::tr("The instance has no feasible solution."));
        }
        // The exact check may reject what GLPK's tolerances let through.
        const bool holds = result.ones && offer(form_->decode(*result.ones)) >= feasibleFrom_;
        end_ = result.proved && holds ? StopReason::Optimal : StopReason::Iterations;
        doubt_ = result.proved && !holds ? MipDoubt::Numbers : result.doubt;
    }

    StopReason completion() override { return end_; }
    MipDoubt doubt() const override { return doubt_; }
    std::span<const double> population() const override { return {&fitness_, 1}; }
    DeferredSolution best() const override {
        return std::bind_front(&SolutionSpace::solutionOf, &space_, best_);
    }

private:
    double offer(const Items& items) {
        run_.countEvaluation();
        const double fitness = space_.fitness(items);
        if (run_.report(fitness)) {
            fitness_ = fitness;
            best_ = items;
        }
        return fitness;
    }

    const SolutionSpace& space_;
    std::shared_ptr<const LinearForm> form_;
    int nodeLimit_;
    double feasibleFrom_;
    RunState& run_;
    Items best_;
    double fitness_ = 0;
    StopReason end_ = StopReason::None;
    MipDoubt doubt_ = MipDoubt::None;
};

Plan prepareMip(const PlanRequest& request) {
    const int nodeLimit = static_cast<int>(
        request.settings.number("node-limit").value_or(request.settings.has("time-limit") ? 2e9 : 1e4));
    auto form = std::make_shared<const LinearForm>();
    const double seconds = request.searchAhead(1, [&](const std::stop_token& stop) {
        form = std::make_shared<const LinearForm>(
            request.instance->space()->stoppableLinearForm(stop).value_or(LinearForm()));
    });
    return {.newSearch =
                [instance = request.instance, form, nodeLimit](RunState& run) {
                    return std::make_unique<MipSearch>(*instance->space(), form, nodeLimit,
                                                       instance->scale().feasibleFrom, run);
                },
            .bytesPerRun = 1000,
            .searchedSeconds = seconds};
}

} // namespace

AlgorithmInfo mipBaseline() {
    return {.id = "mip",
            .name = Tr::phrase("GLPK alone"),
            .help = Tr::tr("Branch and bound on the whole linear model, as a baseline."),
            .parameters =
                {{.key = "node-limit",
                  .label = Tr::tr("Node limit"),
                  .help = Tr::tr(
                      "The most nodes to branch on. Left empty, it is 10,000 unless there is a time limit."),
                  .minimum = 0,
                  .maximum = 2e9}},
            .iterationName = Tr::tr("Iteration"),
            .defaultIterations = 1,
            .prepare = prepareMip};
}

void requireModelSize(double entries) {
    constexpr double most = 5e6;
    if (entries > most) {
        throw InputError(
            Tr::tr("The linear model would have %1 non-zeros; the limit is %2. Use another algorithm.")
                .arg(displayNumber(entries), displayNumber(most)));
    }
}

} // namespace evoscope

#include "core/search/recombination/mip_baseline.h"

#include "core/base/stepped_work.h"
#include "core/base/tr.h"
#include "core/search/recombination/crosser.h"
#include "core/solvers/mip.h"
#include "core/solvers/presolve.h"

namespace evoscope {
namespace {

/// The solve is one iteration. That of a general model is cut into many, of more and more nodes, unless the
/// user has limited them.
class MipSearch final : public Search {
public:
    MipSearch(const Instance& instance, std::shared_ptr<const LinearForm> form, int nodeLimit,
              bool inStretches, RunState& run)
        : space_(*instance.space()),
          scale_(instance.scale()),
          form_(std::move(form)),
          nodeLimit_(nodeLimit),
          inStretches_(inStretches),
          run_(run) {}

    void start() override { offer(form_->trivial); }

    void step() override {
        run_.poll(); // the time may have run out before the model was made
        inStretches_ && form_->isGeneral ? work_.advance() : solve([] {});
    }

    double provedBound() const override {
        const double highest = std::max(scale_.integral ? std::floor(-leastCost_) : -leastCost_, fitness_);
        return std::isinf(leastCost_) ? noValue : scale_.objectiveOf(highest);
    }
    StopReason completion() override { return end_; }
    MipDoubt doubt() const override { return doubt_; }
    std::span<const double> population() const override { return {&fitness_, 1}; }
    DeferredSolution best() const override {
        return std::bind_front(&SolutionSpace::solutionOf, &space_, best_);
    }

private:
    void solve(const SteppedWork::Pause& pause) {
        const std::optional<ReducedModel> reduced =
            form_->isGeneral ? presolve(form_->model, pollOf(run_)) : std::nullopt;
        if (form_->isGeneral && !reduced) {
            throw InputError(Tr::tr("The instance has no feasible solution."));
        }
        const auto decode = [&](const Items& ones) {
            return form_->decode(reduced ? reduced->lift(ones) : ones);
        };
        MipOptions options{.nodeLimit = nodeLimit_,
                           .cuts = form_->paysToCut,
                           .poll = pollOf(run_),
                           .costStep = form_->costStep};
        options.onSolution = [&](const Items& ones) { offer(decode(ones)); };
        options.exactCost = [&](const Items& ones) {
            const double fitness = space_.fitness(decode(ones));
            return fitness >= scale_.feasibleFrom ? -fitness : infinity;
        };
        double nodes = 0;
        double nextPause = 1;
        if (reduced) {
            options.thorough = true;
            options.pseudocosts = true;
            options.exactCost = nullptr;
            options.onBound = [&](double bound) {
                const double whole = bound + reduced->fixedCost;
                leastCost_ =
                    std::max(leastCost_, whole - (1e-12 * (std::abs(bound) + std::abs(reduced->fixedCost))));
                if (++nodes >= nextPause) {
                    nextPause = 1.1 * nodes;
                    pause();
                }
            };
        }
        const MipResult result = solveMip(reduced ? reduced->model : form_->model, options);
        if (!result.ones && result.proved) {
            throw InputError(Tr::tr("The instance has no feasible solution."));
        }
        // The exact check may reject what GLPK's tolerances let through.
        const bool holds = result.ones && offer(decode(*result.ones)) >= scale_.feasibleFrom;
        end_ = result.proved && holds ? StopReason::Optimal : StopReason::Iterations;
        doubt_ = result.proved && !holds ? MipDoubt::Numbers : result.doubt;
        leastCost_ = reduced && end_ == StopReason::Optimal ? -fitness_ : leastCost_;
    }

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
    FitnessScale scale_;
    std::shared_ptr<const LinearForm> form_;
    int nodeLimit_;
    bool inStretches_;
    RunState& run_;
    Items best_;
    double fitness_ = 0;
    StopReason end_ = StopReason::None;
    MipDoubt doubt_ = MipDoubt::None;
    double leastCost_ = -infinity;
    SteppedWork work_{std::bind_front(&MipSearch::solve, this)}; // last, as it uses the others until it ends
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
                [instance = request.instance, form, nodeLimit,
                 inStretches = !request.settings.has("iterations")](RunState& run) {
                    return std::make_unique<MipSearch>(*instance, form, nodeLimit, inStretches, run);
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
            .defaultIterations = unlimited,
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

#include "core/problems/supply/search/supply_solver.h"

#include "core/base/tr.h"
#include "core/problems/supply/search/greedy_decoder.h"
#include "core/problems/supply/search/pivot_walk.h"
#include "core/problems/supply/search/supply_search.h"
#include "core/problems/supply/supply_model.h"
#include "core/search/recombination/crosser.h"

namespace evoscope {
namespace {

/// Temperatures are in units of what it costs to open a route.
struct Regime {
    double firstTemperature = 0;
    double lastTemperature = 0;
    PivotWalk::Pricing pricing;
};

/// Quick prices shake a plan by themselves, which suits fixed charges alone. Lots are fitted better by heat
/// and slow prices.
constexpr Regime coldRegime{.firstTemperature = 0.08,
                            .lastTemperature = 0.02,
                            .pricing = {.batch = 250, .rise = 1.3, .fall = 0.97, .leak = 0.999}};
constexpr Regime warmRegime{.firstTemperature = 0.8,
                            .lastTemperature = 0.1,
                            .pricing = {.batch = 2000, .rise = 1.02, .fall = 0.995, .leak = 0.9995}};

/// Simulated annealing by pivots, repeated and longer each time. On a small instance GLPK tries for a proof
/// after each.
class SupplySolver final : public SupplySearch {
public:
    using SupplySearch::SupplySearch;

    void start() override {
        const Shipments greedy = serveInOrder(network(), firstNumbers(network().consumers()));
        evaluate(greedy);
        // The costs that matter are those that jump when a route opens.
        MeanOfKnown jump;
        double dearest = 1e-9;
        for (const auto& [index, amount] : greedy) {
            const SupplyNetwork::Route& route = network().routes[index];
            jump.add(route.fixed + (0.05 * (route.cost(std::max<std::int64_t>(route.lot, 1)) - route.fixed)));
            dearest = std::max(dearest, route.cost(amount) / static_cast<double>(amount));
        }
        heat_ = jump.value() > 0 ? jump.value() : dearest;
        walk_ = std::make_unique<PivotWalk>(network(), 2 * dearest);
        length_ = 4;
        round_ = 0;
    }

    void step() override {
        // Every fourth annealing tries the other regime.
        const Regime& regime = network().hasLots == (annealings_ % 4 == 3) ? coldRegime : warmRegime;
        const int batches = 40'000 / regime.pricing.batch;
        for (int batch = 0; batch < batches && network().size() > 0; ++batch) {
            run().poll();
            const double progress = (round_ + (static_cast<double>(batch) / batches)) / length_;
            const double temperature = heat_ * regime.firstTemperature *
                                       std::pow(regime.lastTemperature / regime.firstTemperature, progress);
            if (const std::optional<Shipments> found =
                    walk_->walk(regime.pricing, temperature, -run().bestSinceRestart(), run().random())) {
                evaluate(*found);
            }
        }
        evaluate(walk_->shipments());
        if (++round_ == length_) {
            seekProof();
            round_ = 0;
            length_ = std::min(length_ * 3 / 2, std::max(network().size() / 2, 128));
            ++annealings_;
        }
    }

    StopReason completion() override { return proved_ ? StopReason::Optimal : StopReason::None; }
    MipDoubt doubt() const override { return doubt_; }

private:
    void seekProof() {
        if (!network().isLinear || network().size() > 150 || annealings_ > 9) {
            return;
        }
        const Child best = bestRoutesAmong(network(), firstNumbers(network().size()), {}, bestShipments(),
                                           {.nodeLimit = 20 * length_}, pollOf(run()));
        const bool feasible = evaluate(network().bestOn(best.items)) > -network().penalty;
        if (best.proved && !feasible) {
            throw InputError(
                Tr::tr("No plan exists: the lots cannot be made to fit the stocks and demands."));
        }
        proved_ = best.proved;
        doubt_ = best.doubt;
    }

    std::unique_ptr<PivotWalk> walk_;
    double heat_ = 1;
    /// Of the present annealing, in iterations.
    int length_ = 0;
    int round_ = 0;
    int annealings_ = 0;
    bool proved_ = false;
    MipDoubt doubt_ = MipDoubt::None;
};

} // namespace

AlgorithmInfo automaticSupplyAlgorithm() {
    return automaticAlgorithm(
        Tr::tr("Simulated annealing by pivots on the transport tree. On a small instance GLPK then proves "
               "the result."),
        1500, [](const PlanRequest& request) {
            const std::shared_ptr<const Supply> supply = request.instanceAs<Supply>();
            return Plan{
                .newSearch = [supply](RunState& run) { return std::make_unique<SupplySolver>(supply, run); },
                .bytesPerRun = 80.0 * supply->size(),
                .description = Tr::phrase("Annealing by pivots"),
                .evaluation = Evaluation::Walk};
        });
}

} // namespace evoscope

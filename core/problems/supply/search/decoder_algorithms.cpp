#include "core/problems/supply/search/decoder_algorithms.h"

#include "core/base/tr.h"
#include "core/problems/problem_support.h"
#include "core/problems/supply/search/greedy_decoder.h"
#include "core/problems/supply/search/square_search.h"
#include "core/problems/supply/search/supply_search.h"
#include "core/problems/supply/supply_model.h"
#include "core/search/lineage/item_births.h"
#include "core/search/operators/permutation.h"
#include "core/search/recombination/mip_ga.h"

namespace evoscope {
namespace {

class GreedySupply final : public SupplySearch {
public:
    using SupplySearch::SupplySearch;

    void start() override { evaluate(serveInOrder(network(), firstNumbers(network().consumers()))); }
    void step() override {}
    StopReason completion() override { return StopReason::Finished; }
};

Shipments decodeOrder(const SupplyNetwork& network, const Items& order, int moves, Random& random) {
    Shipments shipments = serveInOrder(network, order);
    improveBySquares(network, shipments, moves, random);
    return shipments;
}

Items randomOrder(const SupplyNetwork& network, Random& random) {
    Items order = firstNumbers(network.consumers());
    random.shuffle(order);
    return order;
}

GeneLayout layoutOfOrders(const SupplyNetwork& network) {
    return {.form = GeneLayout::Form::Order, .length = network.consumers()};
}

struct DecoderScheme {
    int population = 0;
    int tournament = 0;
    double crossoverRate = 0;
    double mutationRate = 0;
    int moves = 0;
};

class DecoderGa final : public SupplySearch {
public:
    DecoderGa(std::shared_ptr<const Supply> supply, const DecoderScheme& scheme, RunState& state)
        : SupplySearch(std::move(supply), state),
          scheme_(scheme),
          random_(state.random()),
          firstBirth_(state, layoutOfOrders(network())),
          secondBirth_(firstBirth_) {}

    void start() override {
        orders_.clear();
        fitness_.clear();
        firstBirth_.clear();
        while (std::ssize(orders_) < scheme_.population) {
            orders_.push_back(randomOrder(network(), random_));
            fitness_.push_back(fitnessOf(orders_.back()));
            firstBirth_.addFounder(static_cast<int>(orders_.size()) - 1, orders_.back(), fitness_.back());
        }
    }

    void step() override {
        const Items mother = selectParent(firstBirth_);
        const Items father = selectParent(secondBirth_);
        const bool crosses = random_.chance(scheme_.crossoverRate);
        // Both children have the same cut points.
        Random sameCuts = random_;
        run().countReproduction();
        firstBirth_.pairWith(secondBirth_);
        addChild(firstBirth_, crosses, crosses ? partiallyMappedCrossover(mother, father, random_) : mother);
        addChild(secondBirth_, crosses,
                 crosses ? partiallyMappedCrossover(father, mother, sameCuts) : father);
    }

    std::span<const double> population() const override { return fitness_; }

private:
    double fitnessOf(const Items& order) {
        return evaluate(decodeOrder(network(), order, scheme_.moves, random_));
    }

    /// The fittest of some random individuals or, with a sign of -1, the least fit.
    int tournamentWinner(double sign) {
        int winner = random_.below(scheme_.population);
        for (int round = 1; round < scheme_.tournament; ++round) {
            const int rival = random_.below(scheme_.population);
            winner = sign * fitness_[rival] > sign * fitness_[winner] ? rival : winner;
        }
        return winner;
    }

    const Items& selectParent(ItemBirths& birth) {
        if (birth.isWatched()) {
            birth.begin({ParentDraw::ofTournament(fitness_, scheme_.tournament, random_)});
        }
        return orders_[tournamentWinner(1)];
    }

    void addChild(ItemBirths& birth, bool crossed, Items order) {
        birth.add(crossed ? Birth::Step::Kind::Blend : Birth::Step::Kind::NoCrossover, order);
        if (random_.chance(scheme_.mutationRate)) {
            const int place = random_.below(network().consumers());
            std::swap(order[place], order[random_.below(network().consumers())]);
        }
        birth.add(Birth::Step::Kind::Mutation, order);
        const double fitness = fitnessOf(order);
        const int loser = tournamentWinner(-1);
        birth.finish(order, fitness);
        birth.replace(loser);
        orders_[loser] = std::move(order);
        fitness_[loser] = fitness;
    }

    DecoderScheme scheme_;
    Random& random_;
    ItemBirths firstBirth_;
    ItemBirths secondBirth_;
    std::vector<Items> orders_;
    std::vector<double> fitness_;
};

Parameter squareMovesParameter() {
    return countParameter("local-moves", Tr::tr("Local moves"),
                          Tr::tr("How often a decoded plan has the routes between two suppliers and two "
                                 "consumers solved exactly."),
                          100, 0, 1e6);
}

Plan prepareDecoderGa(const PlanRequest& request) {
    const Settings& settings = request.settings;
    const std::shared_ptr<const Supply> supply = request.instanceAs<Supply>();
    const int length = supply->network().consumers();
    const DecoderScheme scheme{.population = settings.integer("population"),
                               .tournament = settings.integer("tournament"),
                               .crossoverRate = settings.rate("crossover-rate", length),
                               .mutationRate = settings.rate("mutation-rate", length),
                               .moves = settings.integer("local-moves")};
    return {.newSearch = [supply,
                          scheme](RunState& run) { return std::make_unique<DecoderGa>(supply, scheme, run); },
            .bytesPerRun = (40 + (4.0 * length)) * scheme.population,
            .evaluation = scheme.moves > 0 ? Evaluation::Descent : Evaluation::Objective,
            .genes = layoutOfOrders(supply->network())};
}

} // namespace

AlgorithmInfo greedySupplyAlgorithm() {
    return {.id = "greedy",
            .name = Tr::phrase("Greedy"),
            .help = Tr::tr("Serves the consumers in turn by the shipments that are cheapest per unit. With "
                           "one consumer it costs at most twice the optimum."),
            .iterationName = Tr::tr("Iteration"),
            .defaultIterations = 1,
            .prepare = [](const PlanRequest& request) {
                return Plan{.newSearch = [supply = request.instanceAs<Supply>()](RunState& run) {
                    return std::make_unique<GreedySupply>(supply, run);
                }};
            }};
}

AlgorithmInfo decoderGaAlgorithm() {
    return {.id = "ga-decoder",
            .name = Tr::phrase("GA with greedy decoder"),
            .help = Tr::tr("A steady-state GA on the order in which the greedy heuristic serves the "
                           "consumers, with a short local search on each plan."),
            .parameters = {randomStartParameter(),
                           countParameter("population", Tr::tr("Population"),
                                          Tr::tr("The number of individuals."), 1000, 2, 1e6),
                           countParameter("tournament", Tr::tr("Tournament size"),
                                          Tr::tr("A parent is the fittest of this many individuals. A child "
                                                 "replaces the least fit of another group of the same size."),
                                          20, 1, 1e6),
                           {.key = "crossover-rate",
                            .label = Tr::tr("Crossover rate"),
                            .help = Tr::tr("The chance that a pair is crossed by PMX."),
                            .type = Parameter::Type::Rate,
                            .initial = "0.8"},
                           {.key = "mutation-rate",
                            .label = Tr::tr("Mutation rate"),
                            .help = Tr::tr("The chance that two consumers change places."),
                            .type = Parameter::Type::Rate,
                            .initial = "0.9"},
                           squareMovesParameter()},
            .iterationName = Tr::tr("Iteration"),
            .defaultIterations = 10'000,
            .prepare = prepareDecoderGa,
            .shows = {.population = true}};
}

AlgorithmInfo supplyMipGaAlgorithm() {
    const auto creator = [](const PlanRequest& request) -> MipGaTraits::Creator {
        const std::shared_ptr<const Supply> supply = request.instanceAs<Supply>();
        supplyModel(supply->network(), {}); // refuses concave costs
        return [supply, moves = request.settings.integer("local-moves")](RunState& run) {
            return SupplyNetwork::routesOf(decodeOrder(
                supply->network(), randomOrder(supply->network(), run.random()), moves, run.random()));
        };
    };
    return mipGa({.creator = creator,
                  .repair =
                      [](const Instance& instance, const Items& open) {
                          return SupplyNetwork::routesOf(
                              dynamic_cast<const Supply&>(instance).network().bestOn(open));
                      },
                  .parameters = {squareMovesParameter()},
                  .defaults = {{"crossover", "optimal-weakened"},
                               {"population", "200"},
                               {"tournament", "5"},
                               {"mutation-rate", "5/n"},
                               {"node-limit", "50"}},
                  .thesisDefaults = {{"population", "500"}, {"tournament", "10"}, {"mutation-rate", "0.001"}},
                  .defaultIterations = 1500});
}

} // namespace evoscope

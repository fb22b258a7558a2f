#pragma once

#include "core/base/items.h"
#include "core/search/plan.h"

namespace evoscope {

/// Solutions as Items, with a random move. All runs share it.
struct ItemMoves {
    /// The number of genes or things.
    int size = 0;
    std::function<Items(Random&)> create;
    /// Makes a random move: at the given place if moves have places, and otherwise anywhere.
    std::function<void(Items&, int place, Random&)> move;
    /// It may repair them.
    std::function<double(Items&)> fitness;
    /// The things that a move between two solutions has touched, by their numbers below `size`.
    std::function<Items(const Items&, const Items&)> touched;
    std::function<Solution(const Items&)> decode;
    /// As in the Plan.
    double searchedSeconds = 0;
    /// If set, a walk can start from a known solution.
    std::function<Items(const Solution&)> encode;
};

/// What a problem supplies to get random search, annealing and tabu search.
struct MoveSource {
    Parameters parameters;
    std::function<ItemMoves(const PlanRequest&)> moves;
    /// `init`
    Parameter start = randomStartParameter();
};

/// The places where two solutions of one length differ.
Items differingPlaces(const Items& first, const Items& second);

/// A Walk on Items.
class ItemWalk : public Search {
public:
    using Space = ItemMoves;

    struct Move {
        Items items;
        double fitness = 0;
        const ItemWalk* walk = nullptr;

        /// Until a move is taken.
        Items touched() const { return walk->moves_->touched(walk->current_, items); }
    };

    std::span<const double> population() const override { return {&fitness_, 1}; }
    DeferredSolution best() const override { return std::bind_front(moves_->decode, best_); }

protected:
    ItemWalk(std::shared_ptr<const ItemMoves> moves, RunState& run) : moves_(std::move(moves)), run_(run) {}

    RunState& run() { return run_; }
    Random& random() { return run_.random(); }
    int length() const { return moves_->size; }
    const Items& current() const { return current_; }
    double fitness() const { return fitness_; }

    /// Or to the next of the known solutions.
    void jumpToRandom();
    Move propose(int place);
    Move evaluate(Items items);
    void take(const Move& move);

private:
    std::shared_ptr<const ItemMoves> moves_;
    RunState& run_;
    Items current_;
    double fitness_ = 0;
    Items best_;
    std::size_t knownTaken_ = 0;
};

/// A plan whose runs are `Algorithm(moves, run, settings...)`.
template <class Algorithm, class... AlgorithmSettings>
Plan itemWalkPlan(const ItemMoves& moves, const AlgorithmSettings&... settings) {
    return {.newSearch = [=, shared = std::make_shared<const ItemMoves>(moves)](
                             RunState& run) { return std::make_unique<Algorithm>(shared, run, settings...); },
            .bytesPerRun = 1000 + (32.0 * moves.size),
            .searchedSeconds = moves.searchedSeconds,
            .evaluation = Evaluation::Objective};
}

} // namespace evoscope

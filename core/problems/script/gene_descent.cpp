#include "core/problems/script/gene_descent.h"

#include "core/base/tr.h"
#include "core/problems/script/gene_moves.h"
#include "core/problems/script/script.h"
#include "core/search/combinatorial/improvement.h"

#include <numeric>

namespace evoscope {
namespace {

/// Iterated local search that counts every neighbour as an evaluation.
class GeneDescent final : public ItemWalk {
public:
    GeneDescent(std::shared_ptr<const ItemMoves> moves, RunState& run, GeneMoves neighbours, int kicks)
        : ItemWalk(std::move(moves), run), neighbours_(std::move(neighbours)), kicks_(kicks) {}

    void start() override { jumpToRandom(); }

    void step() override {
        const Move home{.items = current(), .fitness = fitness()};
        if (kicks_ == 0) {
            jumpToRandom();
        } else {
            kick();
        }
        descend();
        if (fitness() < home.fitness && kicks_ > 0) {
            take(home);
        }
    }

private:
    void kick() {
        Items digits = current();
        for (int done = 0; done < kicks_; ++done) {
            neighbours_.applyAtRandom(digits, random().below(length()), random());
        }
        take(evaluate(std::move(digits)));
    }

    /// Goes round all moves with a random stride, until a whole round has brought no gain.
    void descend() {
        const std::int64_t count = std::int64_t{length()} * neighbours_.options();
        std::int64_t stride = 1 + random().wideBelow(count);
        while (std::gcd(stride, count) != 1) {
            ++stride;
        }
        for (std::int64_t failures = 0, index = 0; failures < count; ++failures) {
            index = (index + stride) % count;
            Items digits = current();
            neighbours_.apply(digits, static_cast<int>(index % length()), static_cast<int>(index / length()));
            if (const Move move = evaluate(std::move(digits)); move.fitness > fitness()) {
                take(move);
                failures = -1;
            }
        }
    }

    GeneMoves neighbours_;
    int kicks_;
};

} // namespace

AlgorithmInfo geneDescent(const MoveSource& source) {
    AlgorithmInfo algorithm = repeatedDescent();
    *std::ranges::find(algorithm.parameters, "init", &Parameter::key) = source.start;
    algorithm.parameters = algorithm.parameters + source.parameters;
    algorithm.defaultIterations = 100;
    algorithm.prepare = [source](const PlanRequest& request) {
        return itemWalkPlan<GeneDescent>(source.moves(request),
                                         GeneMoves(request.instanceAs<Script>()->genes(), request.settings),
                                         request.settings.integer("kick-moves"));
    };
    return algorithm;
}

} // namespace evoscope

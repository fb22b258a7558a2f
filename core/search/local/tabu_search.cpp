#include "core/base/tr.h"
#include "core/search/bits/bit_encoding.h"
#include "core/search/local/any_walk.h"
#include "core/search/local/metaheuristics.h"

namespace evoscope {
namespace {

template <class AnyWalk>
class TabuSearch final : public AnyWalk {
public:
    /// With a tenure of 0, each move draws its own.
    TabuSearch(std::shared_ptr<const typename AnyWalk::Space> space, RunState& run, int tenure)
        : AnyWalk(std::move(space), run), tenure_(tenure) {}

    void start() override {
        this->jumpToRandom();
        freeFrom_.assign(this->length(), 0);
        move_ = 0;
        improvedAt_ = 0;
        bestOfWalk_ = this->fitness();
    }

    void step() override {
        if (move_ - improvedAt_ > 50 * std::int64_t{this->length()}) {
            start();
        }
        const Move move = bestAllowedMove();
        const int tenure = tenure_ > 0 ? tenure_ : 1 + this->random().below(3 + (this->length() / 8));
        ++move_;
        for (const int thing : move.touched()) {
            freeFrom_[thing] = move_ + tenure;
        }
        this->take(move);
        if (this->fitness() > bestOfWalk_) {
            bestOfWalk_ = this->fitness();
            improvedAt_ = move_;
        }
    }

private:
    using Move = typename AnyWalk::Move;

    bool isTabu(const Move& move) const {
        const auto touched = move.touched();
        return touched.empty() ||
               std::ranges::any_of(touched, [this](int thing) { return freeFrom_[thing] > move_; });
    }

    /// A tabu move is allowed only if it beats the best of this walk. If none is allowed, the first is taken.
    Move bestAllowedMove() {
        const int length = this->length();
        const int offset = this->random().below(length);
        Move chosen;
        double best = -infinity;
        for (int index = offset; index < offset + length; ++index) {
            Move move = this->propose(index < length ? index : index - length);
            const bool isBest = move.fitness > best && (move.fitness > bestOfWalk_ || !isTabu(move));
            best = isBest ? move.fitness : best;
            if (isBest || index == offset) {
                chosen = std::move(move);
            }
        }
        return chosen;
    }

    int tenure_;
    std::vector<std::int64_t> freeFrom_;
    std::int64_t move_ = 0;
    std::int64_t improvedAt_ = 0;
    double bestOfWalk_ = 0;
};

} // namespace

AlgorithmInfo tabuSearch(const MoveSource& source) {
    const Parameter tenure{.key = "tenure",
                           .label = Tr::tr("Tenure"),
                           .help = Tr::tr("For how many moves a gene that was moved stays tabu. With auto, "
                                          "each move draws a number from 1 to 3 + n/8."),
                           .initial = "auto",
                           .minimum = 1,
                           .maximum = 1e9,
                           .choices = {{"auto", Tr::tr("Automatic")}}};
    return {.id = "tabu",
            .name = Tr::phrase("Tabu search"),
            .help = Tr::tr("Tries a move for each gene and makes the best, even if it is worse. Genes that "
                           "were moved lately are tabu."),
            .parameters = Parameters{tenure} + source.parameters + Parameters{source.start},
            .iterationName = Tr::tr("Move"),
            .prepare =
                [source](const PlanRequest& request) {
                    return anyWalkPlan<TabuSearch>(
                        source, request, static_cast<int>(request.settings.number("tenure").value_or(0)));
                },
            .shows = {.bitStrings = !source.moves}};
}

AlgorithmInfo automaticTabuSearch() {
    return automaticAlgorithm(Tr::tr("Tabu search with incremental evaluation and restarts."), 1'000'000,
                              [](const PlanRequest& request) {
                                  return walkPlan<TabuSearch<Walk>>(landscapeOf(request),
                                                                    Tr::phrase("Tabu search"), 0);
                              });
}

} // namespace evoscope

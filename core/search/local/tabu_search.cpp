#include "core/base/tr.h"
#include "core/search/bits/bit_encoding.h"
#include "core/search/local/metaheuristics.h"
#include "core/search/local/walk.h"

namespace evoscope {
namespace {

class TabuSearch final : public Walk {
public:
    TabuSearch(std::shared_ptr<const BitLandscape> landscape, RunState& run)
        : Walk(std::move(landscape), run) {}

    void start() override {
        jumpToRandom();
        freeFrom_.assign(length(), 0);
        move_ = 0;
        improvedAt_ = 0;
        bestOfWalk_ = state().fitness();
    }

    void step() override {
        if (move_ - improvedAt_ > 50 * std::int64_t{length()}) {
            start();
        }
        const int bit = bestAllowedFlip();
        state().flip(bit);
        noteMove();
        ++move_;
        freeFrom_[bit] = move_ + 1 + random().below(3 + (length() / 8));
        if (state().fitness() > bestOfWalk_) {
            bestOfWalk_ = state().fitness();
            improvedAt_ = move_;
        }
    }

private:
    /// A bit that was flipped lately is allowed only if it beats the best of this walk.
    int bestAllowedFlip() {
        const int offset = random().below(length());
        int chosen = offset;
        double best = -infinity;
        for (int index = offset; index < offset + length(); ++index) {
            const int bit = index < length() ? index : index - length();
            run().countEvaluation();
            const double fitness = state().fitnessIfFlipped(bit);
            if (fitness > best && (freeFrom_[bit] <= move_ || fitness > bestOfWalk_)) {
                best = fitness;
                chosen = bit;
            }
        }
        return chosen;
    }

    std::vector<std::int64_t> freeFrom_;
    std::int64_t move_ = 0;
    std::int64_t improvedAt_ = 0;
    double bestOfWalk_ = 0;
};

} // namespace

AlgorithmInfo automaticTabuSearch() {
    return automaticAlgorithm(Tr::tr("Tabu search with incremental evaluation and restarts."), 1'000'000,
                              [](const PlanRequest& request) {
                                  return walkPlan<TabuSearch>(landscapeOf(request),
                                                              Tr::phrase("Tabu search"));
                              });
}

} // namespace evoscope

#include "core/base/tr.h"
#include "core/search/local/any_walk.h"
#include "core/search/local/metaheuristics.h"

namespace evoscope {
namespace {

template <class AnyWalk>
class RandomSearch final : public AnyWalk {
public:
    RandomSearch(std::shared_ptr<const typename AnyWalk::Space> space, RunState& run)
        : AnyWalk(std::move(space), run) {}

    void start() override { this->jumpToRandom(); }
    void step() override { this->jumpToRandom(); }
};

} // namespace

AlgorithmInfo randomSearch(const MoveSource& source) {
    return {.id = "random-search",
            .name = Tr::phrase("Random search"),
            .help = Tr::tr("Each iteration draws a new solution, as other algorithms draw their first. Any "
                           "search that learns should beat it."),
            .parameters = {source.start},
            .iterationName = Tr::tr("Iteration"),
            .defaultIterations = 10000,
            .prepare =
                [source](const PlanRequest& request) { return anyWalkPlan<RandomSearch>(source, request); },
            .shows = {.bitStrings = !source.moves}};
}

} // namespace evoscope

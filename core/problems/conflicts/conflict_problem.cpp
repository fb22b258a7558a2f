#include "core/problems/conflicts/conflict_problem.h"

#include "core/base/tr.h"
#include "core/problems/conflicts/conflict_walk.h"

#include <algorithm>

namespace evoscope {

Items ConflictProblem::translate(const Items& items) const {
    return isCover_ ? differenceOf(firstNumbers(size()), items) : items;
}

FitnessScale ConflictProblem::scale() const {
    double heaviest = 1e-9;
    for (const double weight : conflicts_.weights()) {
        heaviest = std::max(heaviest, std::abs(weight));
    }
    const bool counts = std::ranges::count(conflicts_.weights(), 1.0) == size();
    return {.objectiveName = counts ? Tr::tr("Size") : Tr::tr("Weight"),
            .minimise = isCover_,
            .feasibleFrom = penalty_.feasibleFrom(),
            .integral = areWhole(conflicts_.weights()),
            .selectionMargin = heaviest};
}

double ConflictProblem::fitness(const Items& items) const {
    return (isCover_ ? -1 : 1) * conflicts_.weightOf(items);
}

double ConflictProblem::penalisedFitness(const Items& items, const BitString& bits) const {
    // The set that must be free of conflicts is the chosen vertices or, for a cover, the others.
    const auto isInSet = [&](int vertex) { return bits[vertex] != isCover_; };
    double members = 0;
    double joinedPairs = 0;
    for (int vertex = 0; vertex < size(); ++vertex) {
        if (isInSet(vertex)) {
            ++members;
            joinedPairs +=
                static_cast<double>(std::ranges::count_if(conflicts_.neighbours(vertex), isInSet)) / 2;
        }
    }
    return penalty_.apply(fitness(items), conflicts_.isComplement()
                                              ? (members * (members - 1) / 2) - joinedPairs
                                              : joinedPairs);
}

std::optional<LinearForm> ConflictProblem::linearForm() const {
    return LinearForm{.model = conflicts_.model(),
                      .decode = [this](const Items& ones) { return translate(ones); },
                      .trivial = translate({})};
}

Items ConflictProblem::blend(const Items& first, const Items& second, Random& random) const {
    Items mixed = translate(uniformSubset(first, second, random));
    random.shuffle(mixed);
    ConflictWalk walk(conflicts_, mixed, random);
    walk.fill();
    return translate(walk.items());
}

Items ConflictProblem::create(Random& random) const {
    ConflictWalk walk(conflicts_, {}, random);
    walk.fill();
    return translate(walk.items());
}

void ConflictProblem::mutate(Items& items, int moves, Random& random) const {
    ConflictWalk walk(conflicts_, translate(items), random);
    walk.pushAtRandom(moves);
    walk.fill();
    items = translate(walk.items());
}

void ConflictProblem::descend(Items& items, Random& random, const Poll& poll) const {
    ConflictWalk walk(conflicts_, translate(items), random);
    walk.descend(poll);
    items = translate(walk.items());
}

void ConflictProblem::intensify(Items& items, Random& random, const Poll& poll) const {
    ConflictWalk walk(conflicts_, translate(items), random);
    walk.descend(poll);
    items = translate(walk.searchWithTabu(poll));
}

Child ConflictProblem::solve(const Crossing& crossing, const Poll& /*poll*/, Subproblem* picture) const {
    const Crossing sets{.first = translate(crossing.first),
                        .second = translate(crossing.second),
                        .options = crossing.options};
    Child child = conflicts_.recombine(sets, picture);
    child.items = translate(child.items);
    if (picture != nullptr && isCover_) {
        for (Subproblem::Node& node : picture->nodes) {
            node.label += "=0";
        }
    }
    return child;
}

} // namespace evoscope

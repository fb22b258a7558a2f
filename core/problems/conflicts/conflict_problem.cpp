#include "core/problems/conflicts/conflict_problem.h"

#include "core/base/tr.h"
#include "core/platform/extended.h"
#include "core/problems/conflicts/conflict_walk.h"

#include <algorithm>

namespace evoscope {

ConflictProblem::ConflictProblem(ConflictGraph conflicts, bool isCover, const std::map<int, double>& barred)
    : conflicts_(std::move(conflicts)), isCover_(isCover), weights_(conflicts_.weights()) {
    for (const auto& [vertex, weight] : barred) {
        barred_.push_back(vertex);
        weights_[vertex] = weight;
    }
    penalty_ = Penalty::forTerms(weights_);
}

Items ConflictProblem::solutionFor(const Items& set) const {
    return setOf(barred_.empty() ? set : differenceOf(set, barred_));
}

Items ConflictProblem::setOf(const Items& solution) const {
    return isCover_ ? differenceOf(firstNumbers(size()), solution) : solution;
}

FitnessScale ConflictProblem::scale() const {
    double heaviest = 1e-9;
    for (const double weight : weights_) {
        heaviest = std::max(heaviest, std::abs(weight));
    }
    const bool counts = std::ranges::count(weights_, 1.0) == size();
    return {.objectiveName = counts ? Tr::phrase("Size") : Tr::phrase("Weight"),
            .minimise = isCover_,
            .feasibleFrom = penalty_.feasibleFrom(),
            .integral = areWhole(weights_),
            .selectionMargin = heaviest};
}

double ConflictProblem::fitness(const Items& items) const {
    ExtendedSum total = 0;
    for (const int vertex : items) {
        total += weights_[vertex];
    }
    return (isCover_ ? -1 : 1) * static_cast<double>(total);
}

double ConflictProblem::penalisedFitness(const Items& items, const BitString& bits) const {
    // The set that must be free of conflicts is the chosen vertices or, for a cover, the others.
    const auto isInSet = [&](int vertex) { return bits[vertex] != isCover_; };
    double members = 0;
    auto joinedPairs = static_cast<double>(std::ranges::count_if(barred_, isInSet));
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
                      .decode = [this](const Items& ones) { return solutionFor(ones); },
                      .trivial = solutionFor({})};
}

Items ConflictProblem::blend(const Items& first, const Items& second, Random& random) const {
    Items mixed = setOf(uniformSubset(first, second, random));
    random.shuffle(mixed);
    ConflictWalk walk(conflicts_, mixed, random);
    walk.fill();
    return solutionFor(walk.items());
}

Items ConflictProblem::create(Random& random) const {
    ConflictWalk walk(conflicts_, {}, random);
    walk.fill();
    return solutionFor(walk.items());
}

Items ConflictProblem::draw(Random& random) const {
    return solutionFor(uniformSubset(setOf(create(random)), {}, random));
}

void ConflictProblem::mutate(Items& items, int moves, Random& random) const {
    ConflictWalk walk(conflicts_, setOf(items), random);
    walk.pushAtRandom(moves);
    walk.fill();
    items = solutionFor(walk.items());
}

void ConflictProblem::descend(Items& items, Random& random, const Poll& poll) const {
    ConflictWalk walk(conflicts_, setOf(items), random);
    walk.descend(poll);
    items = solutionFor(walk.items());
}

void ConflictProblem::intensify(Items& items, Random& random, const Poll& poll) const {
    const std::optional<ConflictGraph>& shorter =
        shortLists_.get({}, [this] { return conflicts_.withShorterLists(); });
    const ConflictGraph& graph = shorter ? *shorter : conflicts_;
    ConflictWalk walk(graph, setOf(items), random);
    walk.descend(poll);
    Items best = walk.searchWithTabu(poll);
    if (!graph.isComplement()) {
        best = ConflictWalk(graph, best, random).searchWithKicks(poll);
    }
    items = solutionFor(best);
}

Child ConflictProblem::solve(const Crossing& crossing, const Poll& /*poll*/, Subproblem* picture) const {
    const Crossing sets{
        .first = setOf(crossing.first), .second = setOf(crossing.second), .options = crossing.options};
    Child child = conflicts_.recombine(sets, picture);
    child.items = solutionFor(child.items);
    if (picture != nullptr && isCover_) {
        for (Subproblem::Node& node : picture->nodes) {
            node.label += "=0";
        }
    }
    return child;
}

} // namespace evoscope

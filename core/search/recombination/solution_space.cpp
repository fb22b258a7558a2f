#include "core/search/recombination/solution_space.h"

#include <algorithm>

namespace evoscope {

Child SolutionSpace::recombine(const Crossing& crossing, const Poll& poll, Subproblem* picture) const {
    if (picture == nullptr && !crossing.options.weakened && crossing.first == crossing.second &&
        crossing.extra.empty()) {
        return {.items = crossing.first, .proved = true};
    }
    Child child = solve(crossing, poll, picture);
    const auto [first, second] = fitnessOfParents(crossing);
    const double better = std::max(first, second);
    child.gain = fitness(child.items) - better;
    if (child.gain < 0) {
        // Sums of fractions may differ in their last digits. Beyond that, the method has erred.
        child.proved = child.proved && -child.gain <= 1e-13 * std::abs(better);
        child.items = second > first ? crossing.second : crossing.first;
        child.gain = 0;
    }
    if (picture != nullptr && picture->shape == Subproblem::Shape::Variables && picture->nodes.empty()) {
        picture->nodes = freeItemNodes(*this, crossing, child.items);
    }
    return child;
}

Items SolutionSpace::encode(const Solution& solution) const {
    Items items = solution.items;
    for (int& item : items) {
        --item;
    }
    return form() == Form::Set ? sorted(std::move(items)) : items;
}

Solution SolutionSpace::decode(Items items) {
    for (int& item : items) {
        ++item;
    }
    return {std::move(items)};
}

Items uniformSubset(const Items& first, const Items& second, Random& random) {
    const Items common = intersectionOf(first, second);
    Items others = differenceOf(unionOf(first, second), common);
    std::erase_if(others, [&random](int) { return random.chance(0.5); });
    return unionOf(common, others);
}

std::vector<Subproblem::Node> freeItemNodes(const SolutionSpace& space, const Crossing& crossing,
                                            const Items& child) {
    using Origin = Subproblem::Origin;
    std::vector<Subproblem::Node> nodes;
    for (const int item : crossing.freeItems()) {
        const bool inSecond = std::ranges::binary_search(crossing.second, item);
        const Origin ofFirst = inSecond ? Origin::Both : Origin::First;
        const Origin ofOthers = inSecond ? Origin::Second : Origin::Neither;
        nodes.push_back({.label = space.itemName(item),
                         .origin = std::ranges::binary_search(crossing.first, item) ? ofFirst : ofOthers,
                         .value = std::ranges::binary_search(child, item) ? 1.0 : 0.0});
    }
    return nodes;
}

} // namespace evoscope

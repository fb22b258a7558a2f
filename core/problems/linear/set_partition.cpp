#include "core/problems/linear/set_partition.h"

#include "core/base/tr.h"
#include "core/problems/linear/automatic/model_solver.h"
#include "core/search/combinatorial/combinatorial_algorithms.h"
#include "core/search/recombination/subproblems.h"

#include <algorithm>

namespace evoscope {

Table SetPartition::describe(const Solution& solution) const {
    return family_.describe(solution, Tr::tr("Cost"));
}

// As a packing in which a column weighs λ for each of its rows, less its cost. With λ above twice all costs
// together, a heaviest packing covers every row.
Child SetPartition::solve(const Crossing& crossing, const Poll& poll, Subproblem* picture) const {
    if (model().violatedRows(crossing.first) + model().violatedRows(crossing.second) > 0) {
        return recombineInModel(*this, model(), crossing, poll, picture);
    }
    const Items free = crossing.freeItems();
    double lambda = 1;
    for (const int column : free) {
        lambda += 2 * std::abs(family_.costs[column]);
    }
    BipartiteGraph graph;
    std::vector<std::pair<int, int>> owners(family_.rows, {-1, -1});
    for (const int column : free) {
        const bool ofFirst = std::ranges::binary_search(crossing.first, column);
        const std::span<const int> rows = family_.rowsOfColumns[column];
        const int vertex =
            graph.add((lambda * static_cast<double>(rows.size())) - family_.costs[column], ofFirst);
        for (const int row : rows) {
            if (ofFirst) {
                owners[row].first = vertex;
            } else {
                owners[row].second = vertex;
            }
        }
    }
    std::ranges::sort(owners);
    std::ranges::unique_copy(std::ranges::lower_bound(owners, std::pair(0, 0)), owners.end(),
                             std::back_inserter(graph.edges));
    const Items chosen = independentVertices(graph);
    drawCut(picture, graph, chosen, [&](int vertex) {
        return Subproblem::Node{.label = itemName(free[vertex]), .weight = family_.costs[free[vertex]]};
    });
    return {.items = unionOf(crossing.fixedItems(), itemsAt(free, chosen)),
            .subproblemSize = static_cast<int>(free.size()),
            .proved = true};
}

ProblemInfo setPartitionProblem() {
    const InstanceOfFamily make = [](SetFamily family) {
        return std::make_shared<SetPartition>(std::move(family));
    };
    return {.id = "set-partition",
            .name = Tr::tr("Set partition"),
            .help = Tr::tr("Choose columns of least total cost so that every row is covered exactly once."),
            .generators = {setFamilyGenerator("set-partition", Tr::tr("Set partition"), make)},
            .formats = {setFamilyFormat(make)},
            .algorithms = subsetAlgorithms(
                {.crossover = uniformOrOptimal(false), .automatic = automaticModelAlgorithm()})};
}

} // namespace evoscope

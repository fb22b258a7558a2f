#pragma once

#include "core/search/recombination/solution_space.h"
#include "core/solvers/bipartite_cut.h"

namespace evoscope {

// Ways to solve what two parents leave open, which several problems share.

/// Draws a graph and its independentVertices(), if there is a picture. `node` gives a vertex's label and the
/// weight to show.
void drawCut(Subproblem* picture, const BipartiteGraph& graph, const Items& chosen,
             const std::function<Subproblem::Node(int vertex)>& node);

/// The best solution of a model that has `fixed` at 1 and otherwise only variables of `free`. The search
/// starts from `known`, which is such a choice, and returns it if there is nothing better.
Child solvePart(const BinaryModel& model, const Items& free, const Items& fixed, const Items& known,
                const CrossingOptions& limits, const Poll& poll);

/// Recombination on a model with a variable for each item. If the form is strict and no row has more than two
/// free variables it takes one minimum cut, and otherwise GLPK.
Child recombineInModel(const SolutionSpace& space, const BinaryModel& model, const Crossing& crossing,
                       const Poll& poll, Subproblem* picture);

/// Subproblem::method for GLPK.
QString branchAndBoundName();

} // namespace evoscope

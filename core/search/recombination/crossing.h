#pragma once

#include "core/base/index_lists.h"
#include "core/base/items.h"
#include "core/base/numbers.h"
#include "core/solvers/mip_doubt.h"

#include <QString>

#include <algorithm>
#include <cstdint>
#include <optional>

namespace evoscope {

struct CrossingOptions {
    enum class Method : std::uint8_t {
        Exact,
        Assignments,  ///< facility location, with each client's site as a gene too
        Partition,    ///< tours: each component of the difference comes whole from one parent
        Relaxation,   ///< set cover: the linear relaxation, if its solution is integral
        EdgeAssembly, ///< tours: one alternating cycle, with new edges to join the subtours
    };

    /// Strict: the child agrees with the parents wherever they agree. Weakened: it only lacks what both lack.
    bool weakened = false;
    Method method = Method::Exact;
    int nodeLimit = 1000;
    /// Unrelated parents can leave nearly the whole instance, whose nodes are dear. A unit of work takes
    /// about two nanoseconds, but is counted in the same way on every machine.
    double workLimit = infinity;

    /// The nodes that both limits allow.
    int nodesAt(double workPerNode) const {
        return static_cast<int>(std::min<double>(nodeLimit, 1 + (workLimit / (1 + workPerNode))));
    }
};

/// Two parents, and how to recombine them.
struct Crossing {
    Items first;
    Items second;
    CrossingOptions options;
    /// In a run's history: the child's lead in fitness over the better parent.
    double gain = 0;
    /// For sets: items that are free even where the parents agree.
    Items extra;
    /// The fitness of the two, if the caller has it.
    std::optional<std::pair<double, double>> fitness;

    // For parents that are sets.
    /// What every child has.
    Items fixedItems() const {
        return options.weakened ? Items() : differenceOf(intersectionOf(first, second), extra);
    }
    /// What a child may have or lack.
    Items freeItems() const { return differenceOf(unionOf(unionOf(first, second), extra), fixedItems()); }
};

struct Child {
    Items items;
    /// The number of decisions that the parents leave open.
    int subproblemSize = 0;
    /// Whether no permitted child is better.
    bool proved = false;
    /// Whether a tree search ended within its limit, though perhaps without a proof.
    bool exhausted = false;
    MipDoubt doubt = MipDoubt::None;
    /// Its lead in fitness over the better parent, from SolutionSpace::recombine().
    double gain = 0;
};

/// What the parents leave to solve, for people to look at.
struct Subproblem {
    enum class Shape : std::uint8_t {
        Variables,  ///< nodes are 0-1 variables
        Cut,        ///< a bipartite graph; the child is its heaviest independent set
        Hypergraph, ///< a node for each parent's value of a gene; no child has all nodes of a link
        Tour,       ///< no nodes; after edge assembly, the links are the alternating cycles
    };
    /// More are not readable.
    static constexpr int mostHypergraphNodes = 24;
    enum class Origin : std::uint8_t { First, Second, Both, Neither };
    struct Node {
        QString label;
        Origin origin = Origin::First;
        /// 1 if the child has it and 0 if not, or its value in a linear relaxation.
        double value = 0;
        double weight = noValue;
    };

    Shape shape = Shape::Variables;
    /// How it was solved, as a noun phrase.
    QString method;
    std::vector<Node> nodes;
    IndexLists links;
};

} // namespace evoscope

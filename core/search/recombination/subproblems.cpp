#include "core/search/recombination/subproblems.h"

#include "core/base/tr.h"
#include "core/solvers/mip.h"
#include "core/solvers/model_numbers.h"

#include <algorithm>
#include <bit>
#include <set>

namespace evoscope {
namespace {

/// The strict subproblem of a binary model as a hypergraph. Vertex 2j stands for the first parent's value of
/// free variable j, and 2j + 1 for the second's. An edge is a least set of values that no solution has
/// together. Since both parents are feasible, no edge lies within one parent's vertices.
class ValueHypergraph {
public:
    ValueHypergraph(const BinaryModel& model, const Crossing& crossing)
        : free_(crossing.freeItems()),
          part_(model.restrictedTo(free_, crossing.fixedItems())),
          rows_(part_.rows.size()) {
        for (int variable = 0; variable < part_.variables(); ++variable) {
            oneInFirst_.push_back(std::ranges::binary_search(crossing.first, free_[variable]));
            for (const BinaryModel::Term& term : part_.columns[variable].terms) {
                rows_[term.row].push_back({variable, term.coefficient});
            }
        }
    }

    int vertices() const { return 2 * part_.variables(); }
    int item(int vertex) const { return free_[vertex / 2]; }
    bool isOne(int vertex) const { return oneInFirst_[vertex / 2] == (vertex % 2 == 0); }
    double cost(int vertex) const { return isOne(vertex) ? part_.columns[vertex / 2].cost : 0; }

    bool hasRowsOfAtMost(std::size_t variables) const {
        return std::ranges::all_of(rows_, [variables](const auto& row) { return row.size() <= variables; });
    }

    /// Whether the costs keep their differences when each gets a bonus above their sum.
    bool costsSurviveBonus() const {
        double total = 1;
        double least = infinity;
        for (const BinaryModel::Column& column : part_.columns) {
            total += std::abs(column.cost);
            least = column.cost != 0 ? std::min(least, std::abs(column.cost)) : least;
        }
        return 1e-15 * total * vertices() < std::max(costStepOf(part_), 1e-9 * least);
    }

    /// Takes time exponential in the length of a row.
    std::set<Items> edges() const {
        std::set<Items> found;
        for (int vertex = 0; vertex < vertices(); vertex += 2) {
            found.insert({vertex, vertex + 1});
        }
        for (std::size_t row = 0; row < rows_.size(); ++row) {
            addEdges(rows_[row], 1, {.upper = part_.rows[row].upper, .slack = part_.rows[row].slack}, found);
            addEdges(rows_[row], -1, {.upper = -part_.rows[row].lower, .slack = part_.rows[row].slack},
                     found);
        }
        return found;
    }

    Subproblem::Node node(int vertex, const SolutionSpace& space) const {
        return {.label = space.itemName(item(vertex)) + (isOne(vertex) ? "=1" : "=0"),
                .origin = vertex % 2 == 0 ? Subproblem::Origin::First : Subproblem::Origin::Second};
    }

private:
    struct Entry {
        int variable = 0;
        double coefficient = 0;
    };

    /// Each least set of values that push sign·(a·x) over its upper limit.
    void addEdges(const std::vector<Entry>& row, double sign, const BinaryModel::Row& limits,
                  std::set<Items>& found) const {
        double least = 0;
        for (const Entry& entry : row) {
            least += std::min(0.0, sign * entry.coefficient);
        }
        for (unsigned subset = 1; subset < 1U << row.size(); ++subset) {
            Items edge;
            double sum = least;
            double smallest = infinity;
            for (unsigned rest = subset; rest != 0; rest &= rest - 1) {
                const Entry& entry = row[std::countr_zero(rest)];
                sum += std::abs(entry.coefficient);
                smallest = std::min(smallest, std::abs(entry.coefficient));
                edge.push_back((2 * entry.variable) +
                               (isOne(2 * entry.variable) == (sign * entry.coefficient > 0) ? 0 : 1));
            }
            if (limits.violation(sum) > 0 && limits.violation(sum - smallest) == 0) {
                found.insert(edge);
            }
        }
    }

    Items free_;
    BinaryModel part_;
    std::vector<std::vector<Entry>> rows_;
    std::vector<bool> oneInFirst_;
};

/// Each vertex gains a bonus so large that a heaviest independent set has a value for every variable.
Items cutValueGraph(const ValueHypergraph& values, const SolutionSpace& space, Subproblem* picture) {
    double bonus = 1;
    for (int vertex = 0; vertex < values.vertices(); ++vertex) {
        bonus += 2 * std::abs(values.cost(vertex));
    }
    BipartiteGraph graph;
    for (int vertex = 0; vertex < values.vertices(); ++vertex) {
        graph.add(bonus - values.cost(vertex), vertex % 2 == 0);
    }
    for (const Items& edge : values.edges()) {
        graph.edges.push_back(edge[0] % 2 == 0 ? std::pair(edge[0], edge[1]) : std::pair(edge[1], edge[0]));
    }
    const Items chosen = independentVertices(graph);
    drawCut(picture, graph, chosen, [&](int vertex) { return values.node(vertex, space); });
    Items ones;
    for (const int vertex : chosen) {
        if (values.isOne(vertex)) {
            ones.push_back(values.item(vertex));
        }
    }
    return ones;
}

void drawHypergraph(const ValueHypergraph& values, const SolutionSpace& space, const Items& child,
                    Subproblem& picture) {
    if (values.vertices() > Subproblem::mostHypergraphNodes) {
        return;
    }
    const std::set<Items> edges = values.edges();
    if (std::ssize(edges) > 40 + (values.vertices() / 2)) {
        return;
    }
    picture.shape = Subproblem::Shape::Hypergraph;
    for (int vertex = 0; vertex < values.vertices(); ++vertex) {
        picture.nodes.push_back(values.node(vertex, space));
        picture.nodes.back().value =
            std::ranges::binary_search(child, values.item(vertex)) == values.isOne(vertex) ? 1 : 0;
    }
    for (const Items& edge : edges) {
        picture.links.append(edge);
    }
}

} // namespace

QString branchAndBoundName() {
    return Tr::phrase("branch and bound in GLPK");
}

void drawCut(Subproblem* picture, const BipartiteGraph& graph, const Items& chosen,
             const std::function<Subproblem::Node(int vertex)>& node) {
    if (picture == nullptr) {
        return;
    }
    picture->shape = Subproblem::Shape::Cut;
    picture->method = Tr::phrase("one minimum cut");
    for (int vertex = 0; vertex < std::ssize(graph.vertices); ++vertex) {
        Subproblem::Node& drawn = picture->nodes.emplace_back(node(vertex));
        drawn.origin =
            graph.vertices[vertex].onFirstSide ? Subproblem::Origin::First : Subproblem::Origin::Second;
        drawn.value = std::ranges::binary_search(chosen, vertex) ? 1 : 0;
    }
    for (const auto& [first, second] : graph.edges) {
        picture->links.append(Items{first, second});
    }
}

Child solvePart(const BinaryModel& model, const Items& free, const Items& fixed, const Items& known,
                const CrossingOptions& limits, const Poll& poll) {
    MipOptions options{.nodeLimit = limits.nodeLimit,
                       .cuts = free.size() > 100,
                       .workLimit = limits.workLimit,
                       .poll = poll};
    if (model.violatedRows(known) == 0) {
        options.incumbent = placesIn(free, known);
    }
    const MipResult result = solveMip(model.restrictedTo(free, fixed), options);
    return {.items = result.ones ? unionOf(itemsAt(free, *result.ones), fixed) : known,
            .subproblemSize = static_cast<int>(free.size()),
            .proved = result.proved && result.ones,
            .exhausted = result.exhausted && result.ones,
            .doubt = result.doubt};
}

Child recombineInModel(const SolutionSpace& space, const BinaryModel& model, const Crossing& crossing,
                       const Poll& poll, Subproblem* picture) {
    std::optional<ValueHypergraph> values;
    if (!crossing.options.weakened &&
        model.violatedRows(crossing.first) + model.violatedRows(crossing.second) == 0) {
        values.emplace(model, crossing);
    }
    if (values && values->hasRowsOfAtMost(2) && values->costsSurviveBonus()) {
        return {.items = unionOf(crossing.fixedItems(), cutValueGraph(*values, space, picture)),
                .subproblemSize = values->vertices() / 2,
                .proved = true};
    }
    Child child = solvePart(model, crossing.freeItems(), crossing.fixedItems(), space.betterParent(crossing),
                            crossing.options, poll);
    if (picture != nullptr) {
        picture->method = branchAndBoundName();
        if (values) {
            drawHypergraph(*values, space, child.items, *picture);
        }
    }
    return child;
}

} // namespace evoscope

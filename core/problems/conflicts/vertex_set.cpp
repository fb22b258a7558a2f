#include "core/problems/conflicts/vertex_set.h"

#include "core/base/tr.h"
#include "core/platform/extended.h"
#include "core/problems/graphs/drawn_graph.h"
#include "core/problems/graphs/graph_files.h"
#include "core/problems/graphs/graph_shape.h"
#include "core/problems/graphs/random_graph.h"
#include "core/problems/problem_support.h"
#include "core/search/combinatorial/combinatorial_algorithms.h"

#include <algorithm>
#include <set>

namespace evoscope {
namespace {

/// A loop joins a vertex to itself, which means nothing for a clique.
std::map<int, double> barredVertices(const Graph& graph, VertexSet::Kind kind) {
    std::map<int, double> barred;
    for (const int vertex : kind == VertexSet::Kind::Clique ? Items() : graph.loops()) {
        barred[vertex] = graph.weight(vertex);
    }
    return barred;
}

ConflictGraph conflictsInGraph(const Graph& graph, VertexSet::Kind kind) {
    const std::map<int, double> barred = barredVertices(graph, kind);
    std::vector<double> weights;
    IndexLists neighbours;
    for (int vertex = 0; vertex < graph.vertices(); ++vertex) {
        weights.push_back(barred.contains(vertex) ? 0 : graph.weight(vertex));
        for (const int edge : graph.edgesAt(vertex)) {
            if (const int other = graph.edges()[edge].other(vertex);
                !barred.contains(vertex) && !barred.contains(other)) {
                neighbours.push(other);
            }
        }
        neighbours.endList();
    }
    return {std::move(weights), neighbours.transposed(graph.vertices()), kind == VertexSet::Kind::Clique};
}

ProblemInfo vertexSetProblem(VertexSet::Kind kind, const QString& id, const QString& name,
                             const QString& help, const QStringList& suffixes) {
    Parameters parameters = randomGraphParameters(60);
    parameters[1].initial = kind == VertexSet::Kind::Clique ? "0.85" : "0.1";
    parameters.push_back(countParameter("max-weight", Tr::tr("Greatest weight"),
                                        Tr::tr("Weights are whole numbers from 1 to this."), 9, 1, 1e9));
    const auto generate = [kind](const Settings& settings, const std::stop_token& stop) {
        Random random(settings.integer("seed"));
        std::vector<Graph::Edge> edges = randomEdges(settings, random, stop);
        std::vector<double> weights(settings.integer("n"));
        std::ranges::generate(
            weights, [&random, most = settings.integer("max-weight")] { return 1 + random.below(most); });
        return std::make_shared<VertexSet>(Graph(std::move(weights), std::move(edges)), kind);
    };
    const auto make = [kind](Graph graph) { return std::make_shared<VertexSet>(std::move(graph), kind); };
    return {.id = id,
            .name = name,
            .help = help,
            .generators =
                {{.id = id, .name = name, .help = help, .parameters = parameters, .generate = generate}},
            .formats = graphFormats(make, false, suffixes),
            .algorithms = subsetAlgorithms({.method = Tr::phrase("tabu search"),
                                            .crossover = uniformOrOptimal(kind != VertexSet::Kind::Cover)})};
}

QString cliqueViolation(const Graph& graph, const std::vector<bool>& chosen, const Solution& solution) {
    std::set<std::pair<int, int>> inside;
    for (const Graph::Edge& edge : graph.edges()) {
        if (chosen[edge.first] && chosen[edge.second]) {
            inside.emplace(std::min(edge.first, edge.second) + 1, std::max(edge.first, edge.second) + 1);
        }
    }
    for (const int first : solution.items) {
        for (const int second : solution.items) {
            if (first < second && !inside.contains({first, second})) {
                return Tr::tr("Vertices %1 and %2 are not joined by an edge.").arg(first).arg(second);
            }
        }
    }
    return {};
}

} // namespace

VertexSet::VertexSet(Graph graph, Kind kind)
    : ConflictProblem(conflictsInGraph(graph, kind), kind == Kind::Cover, barredVertices(graph, kind)),
      graph_(std::move(graph)),
      kind_(kind) {}

Quantities VertexSet::facts() const {
    return {{"vertices", Tr::tr("Vertices"), static_cast<double>(size())},
            {"edges", Tr::tr("Edges"), static_cast<double>(graph_.edges().size())}};
}

QStringList VertexSet::notes() const {
    QStringList notes;
    if (!graph_.loops().empty()) {
        QStringList vertices;
        std::ranges::transform(graph_.loops(), std::back_inserter(vertices),
                               [](int vertex) { return QString::number(vertex + 1); });
        notes << (kind_ == Kind::Clique ? Tr::tr("The loops at these vertices are ignored: %1.")
                                        : Tr::tr("These vertices have loops, so they are in every cover and "
                                                 "in no independent set: %1."))
                     .arg(someOf(vertices));
    }
    if (std::ranges::any_of(graph_.edges(), [](const Graph::Edge& edge) { return edge.weight != 1; })) {
        notes << Tr::tr("The weights of the edges are ignored: this problem weighs vertices.");
    }
    return notes;
}

QString VertexSet::violation(const std::vector<bool>& chosen, const Solution& solution) const {
    for (const int vertex : graph_.loops()) {
        if (kind_ == Kind::Independent && chosen[vertex]) {
            return Tr::tr("Vertex %1 has a loop.").arg(vertex + 1);
        }
        if (kind_ == Kind::Cover && !chosen[vertex]) {
            return Tr::tr("The loop at vertex %1 is not covered.").arg(vertex + 1);
        }
    }
    for (const Graph::Edge& edge : graph_.edges()) {
        if (kind_ == Kind::Independent && chosen[edge.first] && chosen[edge.second]) {
            return Tr::tr("Vertices %1 and %2 are joined by an edge.")
                .arg(edge.first + 1)
                .arg(edge.second + 1);
        }
        if (kind_ == Kind::Cover && !chosen[edge.first] && !chosen[edge.second]) {
            return Tr::tr("The edge between %1 and %2 is not covered.")
                .arg(edge.first + 1)
                .arg(edge.second + 1);
        }
    }
    return kind_ == Kind::Clique ? cliqueViolation(graph_, chosen, solution) : QString();
}

Verdict VertexSet::check(const Solution& solution) const {
    const std::vector<bool> chosen = chosenItems(solution, size());
    ExtendedSum total = 0;
    for (const int vertex : solution.items) {
        total += graph_.weight(vertex - 1);
    }
    return {.objective = static_cast<double>(total), .violation = violation(chosen, solution)};
}

Table VertexSet::describe(const Solution& solution) const {
    return itemTable(
        solution, {{"vertex", Tr::tr("Vertex")}, {"weight", Tr::tr("Weight")}, {"degree", Tr::tr("Degree")}},
        {[this](int vertex) { return graph_.weight(vertex); },
         [this](int vertex) { return static_cast<double>(graph_.edgesAt(vertex).size()); }});
}

void VertexSet::write(QIODevice& device) const {
    writeDimacs(device, graph_, false, names());
}

ProblemInfo independentSetProblem() {
    return vertexSetProblem(VertexSet::Kind::Independent, "independent-set", Tr::tr("Independent set"),
                            Tr::tr("Choose the heaviest set of vertices of which no two are joined."),
                            {"mis", "col", "mwis"});
}

ProblemInfo cliqueProblem() {
    return vertexSetProblem(VertexSet::Kind::Clique, "clique", Tr::tr("Clique"),
                            Tr::tr("Choose the heaviest set of vertices of which every two are joined."),
                            {"clq", "wclq"});
}

ProblemInfo vertexCoverProblem() {
    return vertexSetProblem(VertexSet::Kind::Cover, "vertex-cover", Tr::tr("Vertex cover"),
                            Tr::tr("Choose the lightest set of vertices that has an end of every edge."),
                            {"vc", "mvc", "mwvc", "gr"});
}

} // namespace evoscope

#include "core/problems/graphs/graph_files.h"

#include "core/base/tr.h"
#include "core/problems/dimacs.h"
#include "core/problems/graphs/drawn_graph.h"
#include "core/problems/line_shapes.h"

#include <algorithm>
#include <set>

namespace evoscope {
namespace {

const std::vector<std::string_view>& graphKinds() {
    static const std::vector<std::string_view> kinds{"edge", "edges", "col"};
    return kinds;
}

struct GraphSize {
    int vertices = 0;
    int edges = 0;
};

GraphSize readGraphSize(TokenReader& reader) {
    return {.vertices =
                reader.integer(1, Graph::mostVertices, [] { return Tr::tr("the number of vertices"); }),
            .edges = reader.integer(0, 1'000'000'000, [] { return Tr::tr("the number of edges"); })};
}

int readVertex(TokenReader& reader, int vertices) {
    return reader.integer(1, vertices, [] { return Tr::tr("a vertex"); }) - 1;
}

double readGraphWeight(TokenReader& reader) {
    return reader.real(-Graph::heaviest, Graph::heaviest, [] { return Tr::tr("a weight"); });
}

/// Returns whether the line is one that says nothing of the graph: `d` and `v` give places, and `x`
/// parameters.
bool skipsOptionalLine(TokenReader& reader, std::string_view tag, bool& hasPlaces) {
    hasPlaces = hasPlaces || isKeyword(tag, "d");
    const bool skips = isKeyword(tag, "d") || isKeyword(tag, "x") ||
                       (isKeyword(tag, "v") && (hasPlaces || TokenReader(reader).wordsOfLine(3).size() != 2));
    if (skips) {
        reader.skipLine();
    }
    return skips;
}

ListedGraph readDimacsGraph(const GraphRequest& request) {
    const TextFile& file = request.file;
    TokenReader reader(file, request.stop);
    readDimacsKind(reader, graphKinds());
    const GraphSize size = readGraphSize(reader);

    std::vector<double> weights(size.vertices, 1.0);
    std::set<int> weighed;
    QStringList reweighed;
    std::vector<ListedEdge> listed;
    bool hasPlaces = false;
    while (skipDimacsComments(reader)) {
        const std::string_view tag = reader.word();
        if (skipsOptionalLine(reader, tag, hasPlaces)) {
            continue;
        }
        if (!isKeyword(tag, "e") && !isKeyword(tag, "n") && !isKeyword(tag, "v")) {
            reader.reject(tag, Tr::tr("a line that starts with e, n or c"));
        }
        const int vertex = readVertex(reader, size.vertices);
        if (!isKeyword(tag, "e")) {
            const double weight = readGraphWeight(reader);
            if (!weighed.insert(vertex).second && weight != weights[vertex]) {
                reweighed << QString::number(vertex + 1);
            }
            weights[vertex] = weight;
            continue;
        }
        const int other = readVertex(reader, size.vertices);
        listed.push_back({{std::min(vertex, other), std::max(vertex, other),
                           reader.atLineEnd() ? 1 : readGraphWeight(reader)},
                          reader.line()});
    }
    const auto lines = std::ssize(listed);
    std::vector<Graph::Edge> edges = distinctEdges(std::move(listed), file.name);
    // Headers count either lines or distinct edges.
    if (lines != size.edges && std::ssize(edges) != size.edges) {
        reader.fail(Tr::tr("the header promises %1 edges, but the file ends here with %2.")
                        .arg(size.edges)
                        .arg(lines));
    }
    noteRepeatedEdges(file.notes, lines - std::ssize(edges));
    if (!reweighed.isEmpty()) {
        file.notes.add([reweighed] {
            return Tr::tr("These vertices have several weights, and the last counts: %1.")
                .arg(someOf(reweighed));
        });
    }
    ListedGraph graph{std::move(weights), std::move(edges)};
    readPlaces(file, graph);
    return graph;
}

ListedGraph readGset(const GraphRequest& request) {
    const TextFile& file = request.file;
    TokenReader reader(file, request.stop);
    const GraphSize size = readGraphSize(reader);
    std::vector<Graph::Edge> edges;
    // Vertices count from 0 or from 1, so either the first number or the last is unused.
    int least = 0;
    int most = size.vertices;
    const auto readEnd = [&] {
        const int end = reader.integer(least, most, [] { return Tr::tr("a vertex"); });
        least = end == size.vertices ? 1 : least;
        most = end == 0 ? size.vertices - 1 : most;
        return end;
    };
    while (std::ssize(edges) < size.edges) {
        edges.push_back({readEnd(), readEnd(), readGraphWeight(reader)});
    }
    reader.expectEnd(Tr::tr("edge %1, the last").arg(size.edges));
    const int first = most < size.vertices ? 0 : 1;
    std::ranges::for_each(
        edges, [first](Graph::Edge& edge) { edge = {edge.first - first, edge.second - first, edge.weight}; });
    std::vector<std::pair<int, int>> ends;
    std::ranges::transform(edges, std::back_inserter(ends), [](const Graph::Edge& edge) {
        return std::pair<int, int>(std::minmax(edge.first, edge.second));
    });
    std::ranges::sort(ends);
    if (const auto repeats = std::ranges::unique(ends).size(); repeats > 0 && request.weighsEdges) {
        file.notes.add([repeats] {
            return Tr::tr("Some edges are listed again (count: %1), and their weights add up.").arg(repeats);
        });
    }
    if (!request.weighsEdges) {
        std::vector<ListedEdge> listed;
        std::ranges::transform(edges, std::back_inserter(listed),
                               [](const Graph::Edge& edge) { return ListedEdge{edge}; });
        edges = mergedEdges(std::move(listed), request);
    }
    return {std::vector(size.vertices, 1.0), std::move(edges),
            first == 0 ? namesFromZero(size.vertices, file.notes) : QStringList()};
}

const std::vector<std::string_view>& paceKinds() {
    static const std::vector<std::string_view> kinds{"td", "tw", "ds", "vc", "cep", "tww", "tdp"};
    return kinds;
}

ListedGraph readPaceGraph(const GraphRequest& request) {
    TokenReader reader(request.file, request.stop);
    readDimacsKind(reader, paceKinds());
    const GraphSize size = readGraphSize(reader);
    std::vector<ListedEdge> listed;
    while (std::ssize(listed) < size.edges) {
        skipDimacsComments(reader);
        listed.push_back(
            {{readVertex(reader, size.vertices), readVertex(reader, size.vertices)}, reader.line()});
    }
    skipDimacsComments(reader);
    reader.expectEnd(Tr::tr("edge %1, the last").arg(size.edges));
    return {std::vector(size.vertices, 1.0), mergedEdges(std::move(listed), request)};
}

} // namespace

GraphFormat dimacsGraphs() {
    return {"dimacs-graph", Tr::tr("DIMACS graph"),
            [](const TextFile& file) { return resemblanceToDimacs(file, graphKinds()); }, readDimacsGraph};
}

GraphFormat gsetGraphs() {
    // Any list of numbers could pass for this format, so it needs lines of three.
    const auto resemblance = [](const TextFile& file) {
        const Resemblance byLines =
            resemblanceByLines(file, [](const Words& words) { return words.size() == 3; });
        return byLines == Resemblance::Likely ? byLines : Resemblance::None;
    };
    return {"gset", Tr::tr("Gset edge list"), resemblance, readGset};
}

GraphFormat paceGraphs() {
    return {"pace-graph", Tr::tr("PACE graph"),
            [](const TextFile& file) { return resemblanceToDimacs(file, paceKinds()); }, readPaceGraph};
}

FormatInfo dimacsGraphFormat(const InstanceOfGraph& make) {
    return formatOfGraphs(dimacsGraphs(), make);
}

void writeGset(QIODevice& device, const Graph& graph) {
    std::string text = std::to_string(graph.vertices()) + ' ' + std::to_string(graph.edges().size()) + '\n';
    for (const Graph::Edge& edge : graph.edges()) {
        text += std::to_string(edge.first + 1) + ' ' + std::to_string(edge.second + 1) + ' ';
        appendNumber(text, edge.weight);
        text += '\n';
    }
    device.write(text.data(), std::ssize(text));
}

FormatInfo formatOfGraphs(const GraphFormat& format, const InstanceOfGraph& make) {
    return {.id = format.id,
            .name = format.name,
            .resemblance = format.resemblance,
            .read = [read = format.read, make](const TextFile& file, const std::stop_token& stop) {
                ListedGraph graph = read({file, stop});
                return make(Graph(std::move(graph.vertexWeights), std::move(graph.edges)));
            }};
}

} // namespace evoscope

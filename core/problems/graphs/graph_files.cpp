#include "core/problems/graphs/graph_files.h"

#include "core/base/tr.h"
#include "core/problems/dimacs.h"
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

Graph readDimacsGraph(const TextFile& file, const std::stop_token& stop) {
    TokenReader reader(file, stop);
    readDimacsKind(reader, graphKinds());
    const GraphSize size = readGraphSize(reader);
    std::vector<double> weights(size.vertices, 1.0);
    std::set<int> weighed;
    QStringList reweighed;
    std::vector<ListedEdge> listed;
    while (skipDimacsComments(reader)) {
        const std::string_view tag = reader.word();
        if (!isKeyword(tag, "e") && !isKeyword(tag, "n")) {
            reader.reject(tag, Tr::tr("a line that starts with e, n or c"));
        }
        const int vertex = readVertex(reader, size.vertices);
        if (isKeyword(tag, "n")) {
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
    return {std::move(weights), std::move(edges)};
}

Graph readGset(const TextFile& file, const std::stop_token& stop) {
    TokenReader reader(file, stop);
    const GraphSize size = readGraphSize(reader);
    std::vector<Graph::Edge> edges;
    while (std::ssize(edges) < size.edges) {
        edges.push_back(
            {readVertex(reader, size.vertices), readVertex(reader, size.vertices), readGraphWeight(reader)});
    }
    reader.expectEnd(Tr::tr("edge %1, the last").arg(size.edges));
    std::vector<std::pair<int, int>> ends;
    std::ranges::transform(edges, std::back_inserter(ends), [](const Graph::Edge& edge) {
        return std::pair<int, int>(std::minmax(edge.first, edge.second));
    });
    std::ranges::sort(ends);
    if (const auto repeats = std::ranges::unique(ends).size(); repeats > 0) {
        file.notes.add([repeats] {
            return Tr::tr("Some edges are listed again (count: %1), and their weights add up.").arg(repeats);
        });
    }
    return {std::vector(size.vertices, 1.0), std::move(edges)};
}

} // namespace

std::vector<Graph::Edge> distinctEdges(std::vector<ListedEdge> listed, const QString& fileName) {
    const auto ends = [](const ListedEdge& item) { return std::pair(item.edge.first, item.edge.second); };
    std::ranges::stable_sort(listed, {}, ends);
    std::vector<Graph::Edge> edges;
    for (std::size_t index = 0; index < listed.size(); ++index) {
        if (index == 0 || ends(listed[index]) != ends(listed[index - 1])) {
            edges.push_back(listed[index].edge);
        } else if (listed[index].edge.weight != edges.back().weight) {
            throw FileError(fileName, listed[index].line,
                            Tr::tr("line %1 gives this edge another weight.").arg(listed[index - 1].line));
        }
    }
    return edges;
}

void noteRepeatedEdges(const Notes& notes, std::int64_t repeats) {
    if (repeats > 0) {
        notes.add([repeats] {
            return Tr::tr("Some edges are listed again (count: %1). Each counts once.").arg(repeats);
        });
    }
}

FormatInfo dimacsGraphFormat(const InstanceOfGraph& make) {
    return {.id = "dimacs-graph",
            .name = Tr::tr("DIMACS graph"),
            .resemblance = [](const TextFile& file) { return resemblanceToDimacs(file, graphKinds()); },
            .read = [make](const TextFile& file,
                           const std::stop_token& stop) { return make(readDimacsGraph(file, stop)); }};
}

FormatInfo gsetFormat(const InstanceOfGraph& make) {
    return {.id = "gset",
            .name = Tr::tr("Gset edge list"),
            .resemblance =
                [](const TextFile& file) {
                    // Any list of numbers could pass for this format, so it needs lines of three.
                    const Resemblance byLines =
                        resemblanceByLines(file, [](const Words& words) { return words.size() == 3; });
                    return byLines == Resemblance::Likely ? byLines : Resemblance::None;
                },
            .read = [make](const TextFile& file,
                           const std::stop_token& stop) { return make(readGset(file, stop)); }};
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

} // namespace evoscope

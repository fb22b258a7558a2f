#include "core/problems/graphs/graph_shape.h"

#include "core/base/tr.h"
#include "core/problems/graphs/edge_lists.h"
#include "core/problems/graphs/edge_table.h"
#include "core/problems/graphs/graph_files.h"

#include <charconv>
#include <numeric>

namespace evoscope {
namespace {

/// Keeps the order of equals, in time linear in the edges and vertices.
void sortByEnd(std::vector<ListedEdge>& listed, int Graph::Edge::* end) {
    std::vector<std::size_t> starts(2);
    for (const ListedEdge& own : listed) {
        starts.resize(std::max<std::size_t>(starts.size(), own.edge.*end + 2));
        ++starts[own.edge.*end + 1];
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<ListedEdge> ordered(listed.size());
    for (const ListedEdge& own : listed) {
        ordered[starts[own.edge.*end]++] = own;
    }
    listed = std::move(ordered);
}

std::vector<FormatInfo> allGraphFormats(const ListedGraphMaker& make, bool weighsEdges) {
    std::vector<FormatInfo> formats;
    for (const GraphFormat& format : {gsetGraphs(), dimacsGraphs(), paceGraphs(), matrixMarketGraphs(),
                                      metisGraphs(), edgeListGraphs()}) {
        formats.push_back(
            {.id = format.id,
             .name = format.name,
             .resemblance = format.resemblance,
             .read =
                 [format, make, weighsEdges](const TextFile& file, const std::stop_token& stop) {
                     const GraphRequest request{file, stop, weighsEdges, format.id};
                     return makeWithNames(make, format.read(request), request);
                 },
             .suffixes = format.suffixes});
    }
    formats.insert(formats.begin() + 2, edgeTableFormat(make));
    return formats;
}

void checkAsNetwork(const ListedGraph& graph, const Notes& notes) {
    const auto nameOf = [&graph](int vertex) {
        return graph.names.value(vertex, QString::number(vertex + 1));
    };
    for (const Graph::Edge& edge : graph.edges) {
        if (edge.weight < 0) {
            throw InputError(
                Tr::tr("the edge between %1 and %2 has the length %3. No length may be negative.")
                    .arg(inQuotes(nameOf(edge.first)), inQuotes(nameOf(edge.second)),
                         plainNumber(edge.weight)));
        }
    }
    notes.add(
        [] { return Tr::tr("Each edge leads both ways. Its weight is its length, or 1 if it has none."); });
    if (std::ranges::any_of(graph.vertexWeights, [](double weight) { return weight != 1; })) {
        notes.add([] { return Tr::tr("The weights of the vertices are ignored."); });
    }
}

} // namespace

std::shared_ptr<Instance> makeWithNames(const ListedGraphMaker& make, ListedGraph graph,
                                        const GraphRequest& request) {
    QStringList names = graph.names;
    std::shared_ptr<Instance> instance = make(std::move(graph), request);
    instance->setNames(std::move(names));
    return instance;
}

ListedGraphMaker fromListed(GraphMaker make) {
    return [own = std::move(make)](ListedGraph graph, const GraphRequest& /*request*/) {
        return own(Graph(std::move(graph.vertexWeights), std::move(graph.edges), std::move(graph.places)));
    };
}

std::vector<FormatInfo> graphFormats(const GraphMaker& make, bool weighsEdges, const QStringList& suffixes) {
    std::vector<FormatInfo> formats = allGraphFormats(fromListed(make), weighsEdges);
    // Gset is a collection for max-cut.
    formats.front().onRequest = !weighsEdges;
    for (FormatInfo& format : formats) {
        format.problemSuffixes = suffixes;
    }
    return formats;
}

std::vector<FormatInfo> networkFormats(std::vector<FormatInfo> own, const ListedGraphMaker& make,
                                       const Parameters& values) {
    const auto checked = [make](ListedGraph graph, const GraphRequest& request) {
        checkAsNetwork(graph, request.file.notes);
        return make(std::move(graph), request);
    };
    for (FormatInfo& format : allGraphFormats(checked, true)) {
        format.onRequest = true;
        format.values = values;
        own.push_back(std::move(format));
    }
    return own;
}

std::vector<Graph::Edge> distinctEdges(std::vector<ListedEdge> listed, const QString& fileName) {
    const auto ends = [](const ListedEdge& item) { return std::pair(item.edge.first, item.edge.second); };
    if (!std::ranges::is_sorted(listed, {}, ends)) {
        sortByEnd(listed, &Graph::Edge::second);
        sortByEnd(listed, &Graph::Edge::first);
    }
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

std::vector<Graph::Edge> mergedEdges(std::vector<ListedEdge> listed, const GraphRequest& request) {
    const auto weighted =
        std::ranges::find_if(listed, [](const ListedEdge& own) { return own.edge.weight != 1; });
    const double anyWeight = weighted == listed.end() ? 1 : weighted->edge.weight;
    for (ListedEdge& own : listed) {
        own.edge = {std::min(own.edge.first, own.edge.second), std::max(own.edge.first, own.edge.second),
                    request.weighsEdges ? own.edge.weight : anyWeight};
    }
    const auto count = std::ssize(listed);
    std::vector<Graph::Edge> edges = distinctEdges(std::move(listed), request.file.name);
    noteRepeatedEdges(request.file.notes, count - std::ssize(edges));
    return edges;
}

void noteRepeatedEdges(const Notes& notes, std::int64_t repeats) {
    if (repeats > 0) {
        notes.add([repeats] {
            return Tr::tr("Some edges are listed again (count: %1). Each counts once.").arg(repeats);
        });
    }
}

QStringList namesFromZero(int count, const Notes& notes) {
    notes.add([] {
        return Tr::tr(
            "The file counts its vertices from 0. Solutions count them from 1, and their tables have both.");
    });
    QStringList names;
    for (int number = 0; number < count; ++number) {
        names << QString::number(number);
    }
    return names;
}

int VertexLabels::add(std::string_view label) {
    int number = -1;
    const auto [end, error] = std::from_chars(label.begin(), label.end(), number);
    if (error != std::errc() || end != label.end() || number < 0 || number > Graph::mostVertices) {
        number = -1;
    } else if (number >= std::ssize(ofNumbers_)) {
        ofNumbers_.resize(number + 1);
    }
    int& place = number < 0 ? ofOthers_[std::string(label)] : ofNumbers_[number];
    if (place == 0) {
        labels_.emplace_back(label);
        numbers_.push_back(number);
        place = count();
    }
    return place - 1;
}

ListedGraph VertexLabels::number(std::vector<ListedEdge> listed, int promised,
                                 const GraphRequest& request) const {
    const Notes& notes = request.file.notes;
    const bool areNumbers = ofOthers_.empty();
    const int least = !ofNumbers_.empty() && ofNumbers_.front() > 0 ? 0 : 1;
    const int vertices = std::max(static_cast<int>(ofNumbers_.size()) - least, promised);
    ListedGraph graph;
    if (areNumbers && vertices <= Graph::mostVertices &&
        (promised > 0 || vertices + least <= (2 * count()) + 11)) {
        for (ListedEdge& own : listed) {
            own.edge = {numbers_[own.edge.first] - least, numbers_[own.edge.second] - least, own.edge.weight};
        }
        QStringList added;
        for (int number = least; promised == 0 && number < std::ssize(ofNumbers_); ++number) {
            if (ofNumbers_[number] == 0) {
                added << QString::number(number);
            }
        }
        if (!added.isEmpty()) {
            notes.add([added] {
                return Tr::tr("Vertices that no edge names were added (count: %1): %2.")
                    .arg(QString::number(added.size()), someOf(added));
            });
        }
        graph = {.vertexWeights = std::vector(vertices, 1.0),
                 .names = least == 0 ? namesFromZero(vertices, notes) : QStringList()};
    } else {
        if (areNumbers) {
            notes.add([] {
                return Tr::tr("Most numbers are unused, so only the vertices that an edge names are there.");
            });
        }
        graph.vertexWeights.assign(count(), 1.0);
        std::ranges::transform(labels_, std::back_inserter(graph.names), QString::fromStdString);
    }
    graph.edges = mergedEdges(std::move(listed), request);
    return graph;
}

} // namespace evoscope

#include "core/problems/graphs/edge_lists.h"

#include "core/base/token_reader.h"
#include "core/base/tr.h"
#include "core/problems/dimacs.h"
#include "core/problems/line_shapes.h"

#include <QRegularExpression>

#include <set>

namespace evoscope {
namespace {

/// Returns whether a word follows.
bool skipPercentLines(TokenReader& reader) {
    while (reader.peek().starts_with('%')) {
        reader.word();
        reader.skipLine();
    }
    return !reader.atEnd();
}

bool isWholeWord(std::string_view word) {
    return !word.empty() && word.find_first_not_of("0123456789") == std::string_view::npos;
}

double readEdgeWeight(TokenReader& reader) {
    return reader.real(-Graph::heaviest, Graph::heaviest, [] { return Tr::tr("a weight"); });
}

/// Any two words could be an edge. So names count only if some come again.
Resemblance resemblanceToEdgeList(const TextFile& file) {
    TokenReader reader(file);
    std::set<std::string_view> labels;
    std::size_t ends = 0;
    bool areNumbers = true;
    for (; ends < 400 && skipPercentLines(reader); ends += 2) {
        const Words words = reader.wordsOfLine(4);
        const bool hasTail = words.size() > 2 && words[2].starts_with('{');
        if (words.size() < 2 ||
            (!hasTail && (words.size() > 3 || (words.size() == 3 && !parseLocalNumber(words[2])))) ||
            std::ranges::any_of(std::span(words).first(2), [](std::string_view end) {
                return end.find_first_of(",;") != std::string_view::npos ||
                       (!isWholeWord(end) && parseNumber(end));
            })) {
            return Resemblance::None;
        }
        areNumbers = areNumbers && (hasTail || (isWholeWord(words[0]) && isWholeWord(words[1])));
        labels.insert({words[0], words[1]});
    }
    const bool areNames = std::ranges::none_of(labels, isWholeWord) && 4 * labels.size() <= 3 * ends;
    return ends > 0 && (areNumbers || areNames) ? Resemblance::Shaped : Resemblance::None;
}

/// Reads the rest of a line such as `{'weight': 3}`.
double weightInTail(TokenReader& reader) {
    std::string tail;
    while (!reader.atLineEnd()) {
        tail += reader.word();
    }
    constexpr std::string_view key = "weight";
    const std::size_t at = std::min(tail.find("'weight':"), tail.find("\"weight\":"));
    if (at == std::string::npos) {
        return 1;
    }
    static const QRegularExpression number(QStringLiteral(R"(^(?:np\.\w+\()?([^,})]*))"));
    const QString value = number.match(QString::fromStdString(tail.substr(at + key.size() + 3))).captured(1);
    const double weight = parseNumber(value).value_or(infinity);
    if (std::abs(weight) > Graph::heaviest) {
        reader.reject(value.toStdString(), Tr::tr("a weight"));
    }
    return weight;
}

/// The number of vertices, if the first line is `n m` and the others bear that out. Otherwise 0.
int promisedVertices(const TextFile& file) {
    TokenReader reader(file);
    skipPercentLines(reader);
    const Words header = reader.wordsOfLine(3);
    const double vertices = parseNumber(header.empty() ? "" : header.front()).value_or(0);
    const double edges = parseNumber(header.empty() ? "" : header.back()).value_or(0);
    if (header.size() != 2 || vertices < 1 || vertices > Graph::mostVertices ||
        edges > static_cast<double>(file.text.size())) {
        return 0;
    }
    double lines = 0;
    for (; lines <= edges && skipPercentLines(reader); ++lines) {
        const double first = parseNumber(reader.word()).value_or(infinity);
        if (std::max(first, parseNumber(reader.word()).value_or(infinity)) > vertices) {
            return 0;
        }
        reader.skipLine();
    }
    return lines == edges && edges > 0 ? static_cast<int>(vertices) : 0;
}

ListedGraph readEdgeList(const GraphRequest& request) {
    TokenReader reader(request.file, request.stop);
    const int promised = promisedVertices(request.file);
    if (promised > 0) {
        skipPercentLines(reader);
        reader.wordsOfLine(2);
        request.file.notes.add(
            [] { return Tr::tr("The first line is taken as the numbers of vertices and edges."); });
    }
    VertexLabels labels;
    std::vector<ListedEdge> listed;
    std::optional<bool> haveWeights;
    while (skipPercentLines(reader)) {
        Graph::Edge edge{.first = labels.add(reader.word())};
        if (reader.atLineEnd()) {
            reader.fail(Tr::tr("expected both ends of an edge."));
        }
        edge.second = labels.add(reader.word());
        const bool hasTail = !reader.atLineEnd() && reader.peek().starts_with('{');
        const bool hasWeight = !hasTail && !reader.atLineEnd();
        if (std::exchange(haveWeights, hasWeight).value_or(hasWeight) != hasWeight) {
            reader.fail(Tr::tr("expected a weight on every line or on none."));
        }
        if (hasTail || hasWeight) {
            edge.weight = hasTail ? weightInTail(reader) : readEdgeWeight(reader);
        }
        if (!reader.atLineEnd()) {
            reader.reject(reader.word(), Tr::tr("the end of the line"));
        }
        if (labels.count() > Graph::mostVertices) {
            reader.fail(Tr::tr("a graph has at most %1 vertices.").arg(Graph::mostVertices));
        }
        listed.push_back({edge, reader.line()});
    }
    if (listed.empty()) {
        reader.fail(Tr::tr("expected both ends of an edge."));
    }
    return labels.number(std::move(listed), promised, request);
}

Resemblance resemblanceToMetis(const TextFile& file) {
    TokenReader reader(file);
    skipPercentLines(reader);
    const Words header = reader.wordsOfLine(5);
    const bool fits = header.size() >= 2 && header.size() <= 4 && std::ranges::all_of(header, isWholeWord) &&
                      (header.size() == 2 || header[2].find_first_not_of("01") == std::string_view::npos);
    return fits ? Resemblance::Shaped : Resemblance::None;
}

class MetisReader {
public:
    explicit MetisReader(const GraphRequest& request)
        : request_(request), reader_(request.file, request.stop) {
        skipPercentLines(reader_);
        vertices_ = reader_.integer(1, Graph::mostVertices, [] { return Tr::tr("the number of vertices"); });
        edges_ = reader_.integer(0, 1'000'000'000, [] { return Tr::tr("the number of edges"); });
        const int code =
            reader_.atLineEnd() ? 0 : reader_.integer(0, 111, [] { return Tr::tr("the kinds of weights"); });
        const int weights = reader_.atLineEnd()
                                ? 1
                                : reader_.integer(0, 1000, [] { return Tr::tr("the number of weights"); });
        if (!reader_.atLineEnd()) {
            reader_.reject(reader_.word(), Tr::tr("the end of the line"));
        }
        hasSizes_ = code >= 100;
        vertexWeights_ = code % 100 >= 10 ? std::max(weights, 1) : 0;
        hasEdgeWeights_ = code % 10 != 0;
    }

    ListedGraph read() {
        ListedGraph graph{.vertexWeights = std::vector(vertices_, 1.0)};
        // An empty line is a vertex without edges, unless every vertex has a line that is not.
        const bool countsEmpty = filledLines() != vertices_;
        for (int vertex = 0; !reader_.atEnd();) {
            const qint64 before = reader_.line();
            const std::string_view first = reader_.peek();
            TokenReader ahead = reader_;
            ahead.word();
            vertex += countsEmpty
                          ? static_cast<int>(std::min<qint64>(ahead.line() - before - 1, Graph::mostVertices))
                          : 0;
            if (first.starts_with('%')) {
                reader_.wordsOfLine(1);
            } else if (vertex >= vertices_) {
                ahead.reject(
                    first,
                    Tr::tr("the end of the file after %1").arg(Tr::tr("vertex %1, the last").arg(vertices_)));
            } else {
                readLine(vertex++, graph.vertexWeights);
            }
        }
        graph.edges = distinctEdges(forward_, request_.file.name);
        const std::vector<Graph::Edge> mirrored = distinctEdges(backward_, request_.file.name);
        const auto key = [](const Graph::Edge& edge) {
            return std::tuple(edge.first, edge.second, edge.weight);
        };
        if (!std::ranges::equal(graph.edges, mirrored, {}, key, key)) {
            reader_.fail(Tr::tr("expected each edge in the lines of both its ends, with one weight."));
        }
        if (std::ssize(forward_) != edges_ || edges_ == 0) {
            reader_.fail(Tr::tr("the header promises %1 edges, but the file ends here with %2.")
                             .arg(edges_)
                             .arg(forward_.size()));
        }
        if (vertexWeights_ > 1) {
            request_.file.notes.add(
                [] { return Tr::tr("Of each vertex's weights, only the first is used."); });
        }
        return graph;
    }

private:
    int filledLines() const {
        int lines = 0;
        for (TokenReader ahead = reader_; lines <= vertices_ && skipPercentLines(ahead); ++lines) {
            ahead.word();
            ahead.skipLine();
        }
        return lines;
    }

    void readLine(int vertex, std::vector<double>& weights) {
        const int skipped = hasSizes_ ? 1 : 0;
        for (int place = 0; place < skipped + vertexWeights_; ++place) {
            const double weight = readEdgeWeight(reader_);
            weights[vertex] = place == skipped ? weight : weights[vertex];
        }
        for (bool isFirst = skipped + vertexWeights_ == 0;
             std::exchange(isFirst, false) || !reader_.atLineEnd();) {
            const int other = reader_.integer(1, vertices_, [] { return Tr::tr("a vertex"); }) - 1;
            const double weight = hasEdgeWeights_ ? readEdgeWeight(reader_) : 1;
            (vertex < other ? forward_ : backward_)
                .push_back({{std::min(vertex, other), std::max(vertex, other), weight}, reader_.line()});
        }
    }

    const GraphRequest& request_;
    TokenReader reader_;
    int vertices_ = 0;
    int edges_ = 0;
    int vertexWeights_ = 0;
    bool hasSizes_ = false;
    bool hasEdgeWeights_ = false;
    std::vector<ListedEdge> forward_;
    std::vector<ListedEdge> backward_;
};

Resemblance resemblanceToMatrixMarket(const TextFile& file) {
    const std::string_view first = TokenReader(file).word();
    return isKeyword(first, "%%matrixmarket") || isKeyword(first, "%matrixmarket") ? Resemblance::Certain
                                                                                   : Resemblance::None;
}

ListedGraph readMatrixMarket(const GraphRequest& request) {
    TokenReader reader(request.file, request.stop);
    Words banner = reader.wordsOfLine(5);
    banner.resize(5);
    if (!isKeyword(banner[2], "coordinate") || isKeyword(banner[3], "complex")) {
        reader.fail(
            Tr::tr("a graph needs a matrix of the kind coordinate, with real, integer or pattern entries."));
    }
    skipPercentLines(reader);
    const int vertices = reader.integer(1, Graph::mostVertices, [] { return Tr::tr("the number of rows"); });
    if (const int columns = reader.integer(1, 2'000'000'000, [] { return Tr::tr("the number of columns"); });
        columns != vertices) {
        reader.fail(Tr::tr("a graph needs a square matrix, and this has %1 rows and %2 columns.")
                        .arg(vertices)
                        .arg(columns));
    }
    const int entries = reader.integer(0, 1'000'000'000, [] { return Tr::tr("the number of entries"); });
    std::vector<ListedEdge> listed;
    int zeros = 0;
    for (int entry = 0; entry < entries; ++entry) {
        skipPercentLines(reader);
        const auto readEnd = [&] {
            return reader.integer(1, vertices, [] { return Tr::tr("a vertex"); }) - 1;
        };
        const Graph::Edge edge{readEnd(), readEnd(),
                               isKeyword(banner[3], "pattern") ? 1 : reader.real(-infinity, infinity, [] {
                                   return Tr::tr("a weight");
                               })};
        if (edge.first != edge.second && request.weighsEdges && std::abs(edge.weight) > Graph::heaviest) {
            reader.fail(Tr::tr("expected a number from %1 to %2, found %3.")
                            .arg(plainNumber(-Graph::heaviest), plainNumber(Graph::heaviest),
                                 plainNumber(edge.weight)));
        }
        if (edge.first != edge.second && edge.weight == 0 && !request.weighsEdges &&
            request.file.notes.corrects(2)) {
            ++zeros;
        } else if (edge.first != edge.second) {
            listed.push_back({edge, reader.line()});
        }
    }
    skipPercentLines(reader);
    reader.expectEnd(Tr::tr("entry %1, the last").arg(entries));
    if (zeros > 0) {
        request.file.notes.add([zeros] {
            return Tr::tr("Entries that are stored as zero are no edges, and are left out (count: %1).")
                .arg(zeros);
        });
    }
    if (const auto diagonal = entries - zeros - std::ssize(listed); diagonal > 0) {
        request.file.notes.add([diagonal] {
            return Tr::tr("The entries on the diagonal are no edges, and are left out (count: %1).")
                .arg(diagonal);
        });
    }
    return {std::vector(vertices, 1.0), mergedEdges(std::move(listed), request)};
}

} // namespace

GraphFormat edgeListGraphs() {
    return {"edge-list",
            Tr::tr("List of edges"),
            resemblanceToEdgeList,
            readEdgeList,
            {"edges", "edgelist", "el"}};
}

GraphFormat metisGraphs() {
    return {"metis",
            Tr::tr("METIS graph"),
            resemblanceToMetis,
            [](const GraphRequest& request) { return MetisReader(request).read(); },
            {"graph", "metis"}};
}

GraphFormat matrixMarketGraphs() {
    return {"matrix-market", Tr::tr("Matrix Market graph"), resemblanceToMatrixMarket, readMatrixMarket};
}

} // namespace evoscope

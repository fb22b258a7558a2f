#include "core/problems/paths/paths_problem.h"

#include "core/base/tr.h"
#include "core/problems/dimacs.h"
#include "core/problems/graphs/graph_shape.h"
#include "core/problems/paths/paths_program.h"
#include "core/problems/problem_support.h"
#include "core/search/dynamic/dp_algorithms.h"

namespace evoscope {
namespace {

std::shared_ptr<const Instance> readArcs(const TextFile& file, const std::stop_token& stop, bool allPairs) {
    TokenReader reader(file, stop);
    readDimacsKind(reader, {"sp"});
    const int vertices = readSize(reader, ShortestPaths::mostVertices, Tr::tr("the number of vertices"));
    const int promised = reader.integer(0, 1'000'000'000, [] { return Tr::tr("the number of arcs"); });
    const auto vertex = [&] { return reader.integer(1, vertices, [] { return Tr::tr("a vertex"); }) - 1; };
    std::vector<ShortestPaths::Arc> arcs;
    std::optional<int> source;
    for (bool named = false; skipDimacsComments(reader);) {
        const std::string_view tag = reader.word();
        if (isKeyword(tag, "a")) {
            arcs.push_back(
                {vertex(), vertex(), reader.real(0, largestValue, [] { return Tr::tr("a length"); })});
        } else if (!isKeyword(tag, "s") || std::exchange(named, true)) {
            reader.reject(tag, named
                                   ? Tr::tr("a line that starts with a or c, as the source is given already")
                                   : Tr::tr("a line that starts with a, s or c"));
        } else if (isKeyword(reader.peek(), "all")) {
            reader.word();
            allPairs = true;
        } else {
            source = vertex();
        }
    }
    if (std::ssize(arcs) != promised) {
        reader.fail(
            Tr::tr("the header promises %1 arcs, but the file has %2.").arg(promised).arg(arcs.size()));
    }
    if (!source && !allPairs) {
        file.notes.add([] { return Tr::tr("The file names no source, so the paths start at vertex 1."); });
    }
    return std::make_shared<ShortestPaths>(vertices, std::move(arcs),
                                           allPairs ? std::nullopt : std::optional(source.value_or(0)));
}

FormatInfo arcFormat(const QString& id, const QString& name, bool allPairs) {
    return {.id = id,
            .name = name,
            .resemblance = [](const TextFile& file) { return resemblanceToDimacs(file, {"sp"}); },
            .read = [allPairs](const TextFile& file,
                               const std::stop_token& stop) { return readArcs(file, stop, allPairs); },
            .variantOf = allPairs ? "dimacs-sp" : ""};
}

/// The vertex that the file calls so, or nothing for `all`.
std::optional<int> sourceCalled(const QString& name, const ListedGraph& graph) {
    const qsizetype place = graph.names.isEmpty() ? name.toInt() - qsizetype{1} : graph.names.indexOf(name);
    if (place >= 0 && place < std::ssize(graph.vertexWeights)) {
        return static_cast<int>(place);
    }
    if (name != u"all") {
        throw InputError(Tr::tr("the source %1 is no vertex of the graph.").arg(inQuotes(name)));
    }
    return std::nullopt;
}

std::shared_ptr<Instance> pathsInGraph(const ListedGraph& graph, const GraphRequest& request) {
    QString source = request.file.guide.value("source");
    if (source.isEmpty()) {
        source = graph.names.value(0, "1");
        request.file.notes.add([source] {
            return Tr::tr("No source is given, so the paths start at %1.").arg(inQuotes(source));
        });
    }
    std::vector<ShortestPaths::Arc> arcs;
    for (const auto& [first, second, length] : graph.edges) {
        arcs.insert(arcs.end(), {{first, second, length}, {second, first, length}});
    }
    return std::make_shared<ShortestPaths>(static_cast<int>(graph.vertexWeights.size()), std::move(arcs),
                                           sourceCalled(source, graph));
}

Parameter sourceParameter() {
    return {.key = "source",
            .label = Tr::tr("Paths start at"),
            .help = Tr::tr("A vertex as the file calls it, or the word all for paths between all pairs."),
            .type = Parameter::Type::Text};
}

/// A cycle through all vertices in random order, and further arcs at random.
std::shared_ptr<const Instance> randomArcs(const Settings& settings, const std::stop_token& /*stop*/) {
    Random random(settings.integer("seed"));
    const int vertices = settings.integer("n");
    const int degree = settings.integer("degree");
    const int longest = settings.integer("max-length");
    Items cycle = firstNumbers(vertices);
    random.shuffle(cycle);
    std::vector<ShortestPaths::Arc> arcs;
    for (int place = 0; place < vertices; ++place) {
        for (int arc = 0; arc < degree; ++arc) {
            const int ahead = arc == 0 ? 1 : 1 + random.below(vertices - 1);
            arcs.push_back({cycle[place], cycle[(place + ahead) % vertices], 1.0 + random.below(longest)});
        }
    }
    return std::make_shared<ShortestPaths>(
        vertices, std::move(arcs), settings.text("sources") == u"all" ? std::nullopt : std::optional(0));
}

class DijkstraSearch final : public Search {
public:
    DijkstraSearch(std::shared_ptr<const ShortestPaths> paths, RunState& run)
        : paths_(std::move(paths)), run_(run) {}

    void start() override {
        std::tie(best_, fitness_) =
            paths_->pathsWithin(paths_->exactDistances([this] { throwIfStopped(run_.stopToken()); }));
        run_.countEvaluation();
        run_.report(fitness_);
    }
    void step() override {}
    StopReason completion() override { return StopReason::Optimal; }
    std::span<const double> population() const override { return {&fitness_, 1}; }
    DeferredSolution best() const override {
        return [solution = best_] { return solution; };
    }

private:
    std::shared_ptr<const ShortestPaths> paths_;
    RunState& run_;
    Solution best_;
    double fitness_ = 0;
};

Plan prepareDijkstra(const PlanRequest& request) {
    const std::shared_ptr<const ShortestPaths> paths = request.instanceAs<ShortestPaths>();
    return {.newSearch = [paths](RunState& run) { return std::make_unique<DijkstraSearch>(paths, run); },
            .bytesPerRun = 16.0 * paths->vertices() * static_cast<double>(paths->sources().size()),
            .description = Tr::phrase("Dijkstra's algorithm")};
}

} // namespace

ProblemInfo shortestPathProblem() {
    const QString name = Tr::tr("Shortest paths");
    const QString help =
        Tr::tr("Find the shortest paths from one vertex to all others, or between all pairs.");
    const Parameter sources{
        .key = "sources",
        .label = Tr::tr("Paths"),
        .help = Tr::tr("Where the paths start."),
        .type = Parameter::Type::Choice,
        .initial = "one",
        .choices = {{"one", Tr::tr("From vertex 1")}, {"all", Tr::tr("Between all pairs")}}};
    const GeneratorInfo generator{
        .id = "shortest-path",
        .name = name,
        .help = help,
        .parameters = {countParameter("n", Tr::tr("Vertices"), Tr::tr("The number of vertices."), 30, 2, 1e6),
                       countParameter("degree", Tr::tr("Arcs from each"),
                                      Tr::tr("The number of arcs that leave a vertex."), 3, 1, 50),
                       countParameter("max-length", Tr::tr("Longest arc"),
                                      Tr::tr("Lengths are whole numbers from 1 to this."), 100, 1, 1e9),
                       sources, instanceSeedParameter()},
        .generate = randomArcs};
    return {.id = "shortest-path",
            .name = name,
            .help = help,
            .generators = {generator},
            .formats = networkFormats({arcFormat("dimacs-sp", Tr::tr("DIMACS arcs"), false),
                                       arcFormat("dimacs-sp-all", Tr::tr("DIMACS arcs, all pairs"), true)},
                                      pathsInGraph, {sourceParameter()}),
            .algorithms = std::vector{automaticAlgorithm(Tr::tr("Dijkstra's algorithm from each source."), 1,
                                                         prepareDijkstra)} +
                          dpAlgorithms([](const PlanRequest& request) {
                              return pathsProgram(request.instanceAs<ShortestPaths>());
                          })};
}

} // namespace evoscope

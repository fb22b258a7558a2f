#include "core/problems/location/location_problems.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/problems/dimacs.h"
#include "core/problems/graphs/graph_shape.h"
#include "core/problems/location/location.h"
#include "core/problems/problem_support.h"
#include "core/search/combinatorial/combinatorial_algorithms.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>

namespace evoscope {
namespace {

constexpr int mostMedianVertices = 7000;

std::shared_ptr<const Instance> readWarehouses(const TextFile& file, const std::stop_token& stop) {
    TokenReader reader(file, stop);
    const int sites = readSize(reader, 1'000'000, Tr::tr("the number of sites"));
    SiteCosts costs{.clients =
                        readSize(reader, SiteCosts::mostPairs / sites, Tr::tr("the number of clients"))};
    double leastCapacity = infinity;
    double demand = 0;
    for (int site = 1; site <= sites; ++site) {
        if (isKeyword(reader.peek(), "capacity")) {
            reader.word();
        } else {
            leastCapacity = std::min(leastCapacity, reader.real(0, infinity, [site] {
                return Tr::tr("the capacity of site %1").arg(site);
            }));
        }
        costs.opening.push_back(
            reader.real(0, largestValue, [site] { return Tr::tr("the opening cost of site %1").arg(site); }));
    }
    std::vector<double> byClient;
    for (int client = 1; client <= costs.clients; ++client) {
        demand +=
            reader.real(0, infinity, [client] { return Tr::tr("the demand of client %1").arg(client); });
        for (int site = 1; site <= sites; ++site) {
            byClient.push_back(reader.real(-largestValue, largestValue, [=] {
                return Tr::tr("the cost of serving client %1 from site %2").arg(client).arg(site);
            }));
        }
    }
    reader.expectEnd(Tr::tr("client %1, the last").arg(costs.clients));
    if (leastCapacity < demand) {
        file.notes.add([leastCapacity, demand] {
            return Tr::
                tr("The capacities would bind, and are ignored: a site holds %1, and the clients need %2. "
                   "This is the uncapacitated problem.")
                    .arg(plainNumber(leastCapacity), plainNumber(demand));
        });
    }
    for (std::size_t index = 0; index < byClient.size(); ++index) {
        costs.service.push_back(byClient[((index % costs.clients) * sites) + (index / costs.clients)]);
    }
    return std::make_shared<Location>(std::move(costs));
}

/// Perhaps `FILE: name`, then `sites clients 0`, and for each site its number, its opening cost and its
/// costs.
std::shared_ptr<const Instance> readUflLib(const TextFile& file, const std::stop_token& stop) {
    TokenReader reader(file, stop);
    if (isKeyword(reader.peek().substr(0, 5), "file:")) {
        reader.wordsOfLine(1);
    }
    const int sites = readSize(reader, 1'000'000, Tr::tr("the number of sites"));
    SiteCosts costs{.clients =
                        readSize(reader, SiteCosts::mostPairs / sites, Tr::tr("the number of clients"))};
    reader.integer(0, 0, [] { return Tr::tr("the end of the header"); });
    for (int site = 1; site <= sites; ++site) {
        reader.integer(site, site, [site] { return Tr::tr("the number of site %1").arg(site); });
        costs.opening.push_back(
            reader.real(0, largestValue, [site] { return Tr::tr("the opening cost of site %1").arg(site); }));
        for (int client = 1; client <= costs.clients; ++client) {
            costs.service.push_back(reader.real(-largestValue, largestValue, [=] {
                return Tr::tr("the cost of serving client %1 from site %2").arg(client).arg(site);
            }));
        }
    }
    reader.expectEnd(Tr::tr("site %1, the last").arg(sites));
    return std::make_shared<Location>(std::move(costs));
}

Resemblance resemblanceToUflLib(const TextFile& file) {
    TokenReader reader(file);
    const bool isNamed = isKeyword(reader.peek().substr(0, 5), "file:") && !reader.wordsOfLine(1).empty();
    const std::vector<std::string_view> header = reader.wordsOfLine(4);
    if (header.size() != 3 || header.back() != "0") {
        return Resemblance::None;
    }
    return isNamed ? Resemblance::Likely : Resemblance::Shaped;
}

/// The lengths of the shortest paths between all pairs.
std::vector<double> pathLengths(int vertices, const std::map<std::pair<int, int>, double>& arcs,
                                const std::stop_token& stop) {
    std::vector<std::pair<int, int>> ends;
    std::vector<double> lengths;
    for (const auto& [pair, length] : arcs) {
        ends.push_back(pair);
        lengths.push_back(length);
    }
    const boost::compressed_sparse_row_graph<boost::directedS> graph(boost::edges_are_sorted, ends.begin(),
                                                                     ends.end(), vertices);
    const auto byVertex = get(boost::vertex_index, graph);
    std::vector<double> all;
    std::vector<double> row(vertices);
    for (int from = 0; from < vertices; ++from) {
        throwIfStopped(stop);
        boost::dijkstra_shortest_paths_no_color_map(
            graph, from, boost::dummy_property_map(),
            boost::make_iterator_property_map(row.begin(), byVertex),
            boost::make_iterator_property_map(lengths.begin(), get(boost::edge_index, graph)), byVertex,
            std::less(), std::plus(), infinity, 0.0, boost::default_dijkstra_visitor());
        if (const auto cutOff = std::ranges::find(row, infinity); cutOff != row.end()) {
            throw InputError(Tr::tr("The graph is not connected: no path joins vertices %1 and %2.")
                                 .arg(from + 1)
                                 .arg(cutOff - row.begin() + 1));
        }
        all.insert(all.end(), row.begin(), row.end());
    }
    return all;
}

std::shared_ptr<Instance> readMedians(const TextFile& file, const std::stop_token& stop) {
    TokenReader reader(file, stop);
    const int vertices = readSize(reader, mostMedianVertices, Tr::tr("the number of vertices"));
    const int edges = reader.integer(0, SiteCosts::mostPairs, [] { return Tr::tr("the number of edges"); });
    const int medians = readSize(reader, vertices, Tr::tr("the number of medians"));
    std::map<std::pair<int, int>, double> arcs;
    int replaced = 0;
    for (int edge = 0; edge < edges; ++edge) {
        const int from = readSize(reader, vertices, Tr::tr("a vertex")) - 1;
        const int to = readSize(reader, vertices, Tr::tr("a vertex")) - 1;
        const double length = reader.real(0, largestValue, [] { return Tr::tr("a length"); });
        replaced += arcs.try_emplace({from, to}, length).first->second != length ? 1 : 0;
        arcs[{from, to}] = arcs[{to, from}] = length;
    }
    if (replaced > 0) {
        file.notes.add([replaced] {
            return Tr::tr("Some edges are listed again with another length (count: %1). The last counts, as "
                          "in OR-Library.")
                .arg(replaced);
        });
    }
    reader.expectEnd(Tr::tr("edge %1, the last").arg(edges));
    SiteCosts costs{.clients = vertices, .opening = std::vector<double>(vertices), .openCount = medians};
    costs.service = pathLengths(vertices, arcs, stop);
    return std::make_shared<Location>(std::move(costs), file.text);
}

/// By way of OR-Library's form, in which the instance is then saved.
void requireFewMedians(double medians, double vertices) {
    if (medians > vertices) {
        throw ParameterError(
            "p",
            Tr::tr("p: expected at most n = %1, found %2.").arg(plainNumber(vertices), plainNumber(medians)));
    }
}

std::shared_ptr<Instance> mediansInGraph(const ListedGraph& graph, const GraphRequest& request) {
    const auto vertices = static_cast<double>(graph.vertexWeights.size());
    if (vertices > mostMedianVertices) {
        throw InputError(Tr::tr("a graph has at most %1 vertices.").arg(mostMedianVertices));
    }
    const std::optional<double> medians = parseNumber(request.file.guide.value("p"));
    if (!medians) {
        throw InputError(Tr::tr("give the number of medians. On the command line it follows the format, as "
                                "in --format %1:p=5.")
                             .arg(request.formatId));
    }
    requireFewMedians(*medians, vertices);
    // Of parallel edges the last counts there.
    std::vector<Graph::Edge> edges = graph.edges;
    std::ranges::stable_sort(edges, std::greater(), &Graph::Edge::weight);
    TextFile file{.name = request.file.name};
    appendLine(file.text, {vertices, static_cast<double>(edges.size()), *medians});
    for (const auto& [first, second, length] : edges) {
        appendLine(file.text, {first + 1.0, second + 1.0, length});
    }
    return readMedians(file, request.stop);
}

/// By the numbers of words in the first two lines.
Resemblance resemblanceToSites(std::size_t words, const TextFile& file) {
    TokenReader reader(file);
    const auto header = reader.wordsOfLine(4);
    return header.size() == words && parseNumber(header.front()) &&
                   (reader.atEnd() ? words == 3 : reader.wordsOfLine(4).size() == words)
               ? Resemblance::Likely
               : Resemblance::None;
}

std::shared_ptr<const Instance> randomWarehouses(const Settings& settings, const std::stop_token& /*stop*/) {
    Random random(settings.integer("seed"));
    SiteCosts costs{.clients = settings.integer("clients")};
    std::vector<std::pair<int, int>> places(costs.clients);
    const auto draw = [&random] { return std::pair{random.below(1000), random.below(1000)}; };
    std::ranges::generate(places, draw);
    const int opening = settings.integer("opening");
    for (int site = settings.integer("sites"); site > 0; --site) {
        costs.opening.push_back(std::floor(opening * (0.5 + random.uniform())));
        const auto [x, y] = draw();
        for (const auto& place : places) {
            costs.service.push_back(std::round(std::hypot(place.first - x, place.second - y)));
        }
    }
    return std::make_shared<Location>(std::move(costs));
}

/// A random tree, and twice as many further edges.
std::shared_ptr<const Instance> randomMedians(const Settings& settings, const std::stop_token& stop) {
    const int vertices = settings.integer("n");
    requireFewMedians(settings.real("p"), vertices);
    Random random(settings.integer("seed"));
    TextFile file;
    appendLine(file.text, {1.0 * vertices, 3 * (vertices - 1.0), settings.real("p")});
    for (int vertex = 1; vertex < vertices; ++vertex) {
        for (const int among : {vertex, vertices, vertices}) {
            appendLine(file.text, {vertex + 1.0, random.below(among) + 1.0, random.below(100) + 1.0});
        }
    }
    return readMedians(file, stop);
}

} // namespace

ProblemInfo facilityLocationProblem() {
    const GeneratorInfo generator{
        .id = "facility-location",
        .name = Tr::tr("Facility location"),
        .help = Tr::tr("Sites and clients lie in a square of side 1000, and service costs the distance."),
        .parameters = {countParameter("sites", Tr::tr("Sites"),
                                      Tr::tr("The number of places where a facility may open."), 40, 1, 5000),
                       countParameter("clients", Tr::tr("Clients"), Tr::tr("The number of clients."), 60, 1,
                                      10'000),
                       countParameter("opening", Tr::tr("Opening cost"),
                                      Tr::tr("The mean cost of opening a site."), 500, 0, 1e9),
                       instanceSeedParameter()},
        .generate = randomWarehouses};
    const Parameter genes{
        .key = "genes",
        .label = Tr::tr("Genes"),
        .help =
            Tr::tr("If each client's site is a gene too, a client keeps the site that it has in one of the "
                   "parents. That leaves fewer possible children, but one minimum cut finds the best."),
        .type = Parameter::Type::Choice,
        .initial = "sites",
        .choices = {{"sites", Tr::tr("Open sites")}, {"assignments", Tr::tr("Sites and clients")}},
        .when = {"crossover", {"optimal"}}};
    return {.id = "facility-location",
            .name = Tr::tr("Facility location"),
            .help = Tr::tr("Choose which sites to open, so that the cost of opening them and of serving each "
                           "client from its cheapest one is least."),
            .generators = {generator},
            .formats = {{.id = "orlib-cap",
                         .name = Tr::tr("OR-Library warehouses"),
                         .resemblance = std::bind_front(resemblanceToSites, 2),
                         .read = readWarehouses},
                        {.id = "ufllib",
                         .name = Tr::tr("UflLib, simple form"),
                         .resemblance = resemblanceToUflLib,
                         .read = readUflLib}},
            .algorithms = subsetAlgorithms({.method = Tr::phrase("swaps of sites"),
                                            .crossover = uniformOrOptimal(true) + Parameters{genes}})};
}

ProblemInfo medianProblem() {
    const Parameter medians = countParameter(
        "p", Tr::tr("Medians"), Tr::tr("The number of vertices to choose."), 8, 1, mostMedianVertices);
    Parameter toBeGiven = medians;
    toBeGiven.initial.clear();
    const GeneratorInfo generator{
        .id = "p-median",
        .name = Tr::tr("p-median"),
        .help = Tr::tr("A connected graph with three edges for each vertex, of lengths from 1 to 100."),
        .parameters = {countParameter("n", Tr::tr("Vertices"), Tr::tr("The number of vertices."), 60, 2,
                                      mostMedianVertices),
                       medians, instanceSeedParameter()},
        .generate = randomMedians};
    return {.id = "p-median",
            .name = Tr::tr("p-median"),
            .help = Tr::tr("Choose p vertices that minimise the sum of the distances from each vertex to the "
                           "nearest chosen one."),
            .generators = {generator},
            .formats = networkFormats({{.id = "orlib-pmed",
                                        .name = Tr::tr("OR-Library p-median"),
                                        .resemblance = std::bind_front(resemblanceToSites, 3),
                                        .read = readMedians}},
                                      mediansInGraph, {toBeGiven}),
            .algorithms = subsetAlgorithms(
                {.method = Tr::phrase("swaps of sites"), .crossover = uniformOrOptimal(true)})};
}

} // namespace evoscope

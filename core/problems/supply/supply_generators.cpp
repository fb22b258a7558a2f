#include "core/problems/supply/supply_generators.h"

#include "core/base/tr.h"
#include "core/problems/graphs/graph_files.h"
#include "core/problems/graphs/random_graph.h"
#include "core/problems/problem_support.h"
#include "core/problems/supply/supply.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace evoscope {
namespace {

struct Spread {
    int least = 0;
    int most = 0;

    double draw(Random& random) const { return least + random.below(most - least + 1); }
};

struct SupplySeries {
    Spread stock;
    Spread demand;
    Spread fixed;
    Spread unit;
    Spread lot;
};

/// Stocks are scaled if the two sides differ in number, and drawn again until they cover the demands.
std::shared_ptr<const Instance> randomSupply(const Settings& settings, const std::stop_token& stop) {
    const SupplySeries series = settings.text("series") == u"s"
                                    ? SupplySeries{{400, 600}, {350, 550}, {500, 4500}, {20, 1020}, {10, 10}}
                                    : SupplySeries{{12, 20}, {10, 20}, {5, 10}, {10, 20}, {5, 10}};
    Random random(settings.integer("seed"));
    SupplyData data{.stocks = std::vector<double>(settings.integer("suppliers")),
                    .demands = std::vector<double>(settings.integer("consumers"))};
    const double share = static_cast<double>(data.demands.size()) / static_cast<double>(data.stocks.size());
    do {
        std::ranges::generate(data.stocks,
                              [&] { return std::ceil(series.stock.draw(random) * std::max(share, 1.0)); });
        std::ranges::generate(data.demands, [&] { return series.demand.draw(random); });
    } while (std::accumulate(data.stocks.begin(), data.stocks.end(), 0.0) <
             std::accumulate(data.demands.begin(), data.demands.end(), 0.0));
    const double exponent = settings.real("exponent");
    for (int supplier = 0; supplier < std::ssize(data.stocks); ++supplier) {
        throwIfStopped(stop);
        for (int consumer = 0; consumer < std::ssize(data.demands); ++consumer) {
            data.routes.push_back({supplier, consumer, series.fixed.draw(random), series.unit.draw(random),
                                   series.lot.draw(random), exponent});
        }
    }
    return std::make_shared<Supply>(std::move(data));
}

/// Each vertex needs a unit for each of its edges, and each edge has one unit for either end. So one end of
/// every edge must buy from the last supplier, at a cost of 1: those that do are a vertex cover.
std::shared_ptr<const Instance> supplyOfGraph(const Graph& graph, bool complement, const Notes& notes) {
    const int vertices = graph.vertices();
    if (complement && vertices > 2000) {
        throw ParameterError(
            "edges", Tr::tr("edges: the complement allows at most 2,000 vertices, found %1.").arg(vertices));
    }
    std::set<std::pair<int, int>> edges;
    for (const Graph::Edge& edge : graph.edges()) {
        edges.insert(std::minmax(edge.first, edge.second));
    }
    for (int pair = 0; complement && pair < vertices * vertices; ++pair) {
        if (const std::pair ends(pair / vertices, pair % vertices);
            ends.first < ends.second && edges.erase(ends) == 0) {
            edges.insert(ends);
        }
    }
    SupplyData data{.stocks = std::vector(edges.size(), 1.0), .demands = std::vector<double>(vertices)};
    int supplier = 0;
    for (const auto& [first, second] : edges) {
        for (const int end : {first, second}) {
            data.routes.push_back({.supplier = supplier, .consumer = end, .lot = 1});
            ++data.demands[end];
        }
        ++supplier;
    }
    data.stocks.push_back(1.0 * vertices * vertices);
    for (int vertex = 0; vertex < vertices; ++vertex) {
        data.routes.push_back({.supplier = supplier, .consumer = vertex, .fixed = 1, .lot = 1.0 * vertices});
    }
    if (!graph.loops().empty()) {
        notes.add([count = graph.loops().size()] {
            return Tr::tr("The graph's loops are ignored (count: %1).").arg(count);
        });
    }
    return std::make_shared<Supply>(std::move(data), notes);
}

std::shared_ptr<const Instance> graphSupply(const Settings& settings, const std::stop_token& stop) {
    const TextFile file = settings.has("graph") ? settings.file("graph", stop) : TextFile();
    const InstanceOfGraph make = [&](const Graph& graph) {
        return supplyOfGraph(graph, settings.text("edges") == u"complement", file.notes);
    };
    if (settings.has("graph")) {
        return dimacsGraphFormat(make).read(file, stop);
    }
    Random random(settings.integer("seed"));
    return make(Graph(std::vector(settings.integer("n"), 1.0), randomEdges(settings, random, stop)));
}

} // namespace

std::vector<GeneratorInfo> supplyGenerators() {
    const Parameters random{
        {.key = "series",
         .label = Tr::tr("Series"),
         .help = Tr::tr("In S lots are small and plans are easy to find. In P a lot is about half a demand, "
                        "and any plan is hard to find."),
         .type = Parameter::Type::Choice,
         .initial = "s",
         .choices = {{"s", Tr::tr("S, small lots")}, {"p", Tr::tr("P, large lots")}}},
        countParameter("suppliers", Tr::tr("Suppliers"),
                       Tr::tr("The number of suppliers. The published series have 50."), 12, 1, 2000),
        countParameter("consumers", Tr::tr("Consumers"),
                       Tr::tr("The number of consumers. The published series have 50."), 12, 1, 2000),
        instanceSeedParameter(),
        {.key = "exponent",
         .label = Tr::tr("Cost exponent"),
         .help =
             Tr::tr("The amount is raised to this power before it is priced. Below 1, costs are concave."),
         .type = Parameter::Type::Real,
         .initial = "1",
         .minimum = 0.01,
         .maximum = 1,
         .advanced = true}};
    const Parameters fromGraph{
        {.key = "graph",
         .label = Tr::tr("Graph file"),
         .help = Tr::tr("A DIMACS graph, in place of a random one."),
         .type = Parameter::Type::File},
        {.key = "edges",
         .label = Tr::tr("Edges"),
         .help = Tr::tr("The complement suits a file that was made for cliques."),
         .type = Parameter::Type::Choice,
         .initial = "given",
         .choices = {{"given", Tr::tr("As given")}, {"complement", Tr::tr("Complement")}}}};
    return {{.id = "supply",
             .name = Tr::tr("Supply management"),
             .help = Tr::tr(
                 "Meet the demands at least cost, with a fixed charge and a minimum lot on each route."),
             .parameters = random,
             .generate = randomSupply},
            {.id = "supply-graph",
             .name = Tr::tr("Supply from a graph"),
             .help = Tr::tr("The least cost is the size of the smallest vertex cover. The vertices that pay "
                            "nothing are a largest independent set."),
             .parameters = randomGraphParameters(20) + fromGraph,
             .generate = graphSupply}};
}

} // namespace evoscope

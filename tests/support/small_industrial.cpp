#include "tests/support/small_industrial.h"

#include "core/problems/line/line_check.h"

namespace evoscope::test {
namespace {

constexpr long double impossible = std::numeric_limits<long double>::infinity();

/// Arc 2k + 1 is the reverse of arc 2k.
struct ResidualArc {
    int from = 0;
    int to = 0;
    double room = 0;
    long double cost = 0;
};

/// From node 0 to node 1.
long double cheapestFlow(std::vector<ResidualArc> arcs, int nodes, double amount) {
    long double total = 0;
    while (amount > 0) {
        std::vector<long double> distance(nodes, impossible);
        std::vector<int> lastArc(nodes, -1);
        distance[0] = 0;
        for (int round = 0; round < nodes * std::ssize(arcs); ++round) {
            const int index = round % static_cast<int>(arcs.size());
            const ResidualArc& arc = arcs[index];
            if (arc.room > 0 && distance[arc.from] + arc.cost < distance[arc.to] - 1e-9) {
                distance[arc.to] = distance[arc.from] + arc.cost;
                lastArc[arc.to] = index;
            }
        }
        if (lastArc[1] < 0) {
            return impossible;
        }
        double sent = amount;
        for (int node = 1; node != 0; node = arcs[lastArc[node]].from) {
            sent = std::min(sent, arcs[lastArc[node]].room);
        }
        for (int node = 1; node != 0; node = arcs[lastArc[node]].from) {
            arcs[lastArc[node]].room -= sent;
            arcs[lastArc[node] ^ 1].room += sent;
        }
        total += sent * distance[1];
        amount -= sent;
    }
    return total;
}

long double costWithRoutes(SupplyData data, unsigned used) {
    const int suppliers = static_cast<int>(data.stocks.size());
    std::vector<ResidualArc> arcs;
    const auto join = [&arcs](int from, int to, double room, double cost) {
        arcs.insert(arcs.end(), {{from, to, room, cost}, {to, from, 0, -cost}});
    };
    long double cost = 0;
    for (const SupplyData::Route& route : data.routes) {
        if ((std::exchange(used, used >> 1) & 1U) != 0) {
            cost += route.fixed + (static_cast<long double>(route.unit) * route.lot);
            data.stocks[route.supplier] -= route.lot;
            data.demands[route.consumer] = std::max(data.demands[route.consumer] - route.lot, 0.0);
            join(2 + route.supplier, 2 + suppliers + route.consumer, infinity, route.unit);
        }
    }
    int node = 2;
    double wanted = 0;
    for (const double stock : data.stocks) {
        join(0, node++, stock, 0);
    }
    for (const double demand : data.demands) {
        join(node++, 1, demand, 0);
        wanted += demand;
    }
    return std::ranges::min(data.stocks) < 0 ? impossible : cost + cheapestFlow(arcs, node, wanted);
}

} // namespace

LineData smallLine(Random& random) {
    const int size = 3 + random.below(2);
    LineData data{.cycleTime = 5.0 + random.below(6),
                  .stationTime = 1.0 * random.below(2),
                  .blockTime = 0.5 * random.below(2),
                  .stationCost = 1.0 + random.below(5),
                  .blockCost = 1.0 * random.below(4),
                  .mostStations = 2 + random.below(2),
                  .mostBlocks = random.below(3)};
    for (int operation = 0; operation < size; ++operation) {
        const double feed = 1 + random.below(2);
        data.operations.push_back({.stroke = feed * (1 + random.below(4)), .feed = feed});
    }
    const auto someOperations = [&](int count) {
        Items chosen = firstNumbers(size);
        random.shuffle(chosen);
        chosen.resize(count);
        return chosen;
    };
    for (int count = random.below(4); count > 0; --count) {
        const Items pair = someOperations(2);
        data.precedence.emplace_back(pair[0], pair[1]);
    }
    for (std::vector<Items>* sets : {&data.sameStation, &data.notInOneStation, &data.notInOneBlock}) {
        if (random.chance(0.4) && (!data.isAssembly() || sets != &data.notInOneBlock)) {
            sets->push_back(sorted(someOperations(2 + random.below(2))));
        }
    }
    return data;
}

double cheapestLine(const LineData& data) {
    const int blocks = data.isAssembly() ? data.size() : data.mostBlocks;
    const int places = data.mostStations * blocks;
    double best = infinity;
    for (int code = 0; code < std::pow(places, data.size()); ++code) {
        Solution plan;
        for (int operation = 1, rest = code; operation <= data.size(); ++operation, rest /= places) {
            plan.items.insert(plan.items.end(),
                              {operation, (rest % places / blocks) + 1, (rest % blocks) + 1});
        }
        best = std::fmin(best, checkLine(data, plan).objective);
    }
    return best;
}

double cheapestSupply(const SupplyData& data) {
    long double best = impossible;
    for (unsigned used = 0; used < 1U << data.routes.size(); ++used) {
        best = std::min(best, costWithRoutes(data, used));
    }
    return static_cast<double>(best);
}

} // namespace evoscope::test

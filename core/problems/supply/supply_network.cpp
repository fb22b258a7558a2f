#include "core/problems/supply/supply_network.h"

#include "core/base/tr.h"
#include "core/platform/extended.h"
#include "core/problems/problem_support.h"
#include "core/solvers/cheapest_flow.h"

#include <algorithm>
#include <numeric>

namespace evoscope {

SupplyNetwork::SupplyNetwork(const SupplyData& data) : starts(data.demands.size() + 1) {
    std::vector<double> amounts = data.stocks;
    amounts.insert(amounts.end(), data.demands.begin(), data.demands.end());
    std::ranges::transform(data.routes, std::back_inserter(amounts), &SupplyData::Route::lot);
    units = exactScale(amounts, Tr::tr("the stocks, demands and lots"));
    std::ranges::transform(data.stocks, std::back_inserter(stocks),
                           std::bind_front(&DecimalScale::encode, units));
    std::ranges::transform(data.demands, std::back_inserter(demands),
                           std::bind_front(&DecimalScale::encode, units));
    for (const SupplyData::Route& given : data.routes) {
        const std::int64_t lot = units.encode(given.lot);
        const std::int64_t stock = stocks[given.supplier];
        if (stock > 0 && lot <= stock && demands[given.consumer] > 0) {
            routes.push_back({.supplier = given.supplier,
                              .consumer = given.consumer,
                              .fixed = given.fixed,
                              .unit = given.unit / std::pow(units.factor, given.exponent),
                              .exponent = given.exponent,
                              .lot = lot,
                              .most = std::min(stock, std::max(demands[given.consumer], lot))});
            ++starts[given.consumer + 1];
            isLinear = isLinear && given.exponent == 1;
            hasLots = hasLots || lot > 0;
        }
    }
    std::ranges::sort(routes, {},
                      [](const Route& route) { return std::pair(route.consumer, route.supplier); });
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    penalty = 1;
    for (const Route& route : routes) {
        penalty += 2 * route.cost(stocks[route.supplier]);
    }
    requireEnoughStock(data);
}

void SupplyNetwork::requireEnoughStock(const SupplyData& data) const {
    const std::int64_t stock = std::accumulate(stocks.begin(), stocks.end(), std::int64_t{0});
    const std::int64_t demand = std::accumulate(demands.begin(), demands.end(), std::int64_t{0});
    if (demand > stock) {
        throw InputError(Tr::tr("The total demand, %1, is above the total stock, %2.")
                             .arg(plainNumber(units.decode(demand)), plainNumber(units.decode(stock))));
    }
    for (int consumer = 0; consumer < consumers(); ++consumer) {
        std::int64_t within = 0;
        for (int route = starts[consumer]; route < starts[consumer + 1]; ++route) {
            within += stocks[routes[route].supplier];
        }
        if (within < demands[consumer]) {
            throw InputError(Tr::tr("Consumer %1 needs %2, but the suppliers that have a route to it, and "
                                    "stock for its lot, hold only %3.")
                                 .arg(inQuotes(data.consumerName(consumer)),
                                      plainNumber(data.demands[consumer]),
                                      plainNumber(units.decode(within))));
        }
    }
}

int SupplyNetwork::routeBetween(int supplier, int consumer) const {
    const auto end = routes.begin() + starts[consumer + 1];
    const auto found =
        std::ranges::lower_bound(routes.begin() + starts[consumer], end, supplier, {}, &Route::supplier);
    return found != end && found->supplier == supplier ? static_cast<int>(found - routes.begin()) : -1;
}

double SupplyNetwork::fitness(const Shipments& shipments) const {
    std::vector<std::int64_t> left = stocks;
    std::vector<std::int64_t> unmet = demands;
    ExtendedSum cost = 0;
    for (const auto& [route, amount] : shipments) {
        cost += routes[route].cost(amount);
        left[routes[route].supplier] -= amount;
        unmet[routes[route].consumer] -= amount;
    }
    std::int64_t violation = 0;
    std::ranges::for_each(
        left, [&violation](std::int64_t amount) { violation += std::max<std::int64_t>(-amount, 0); });
    std::ranges::for_each(
        unmet, [&violation](std::int64_t amount) { violation += std::max<std::int64_t>(amount, 0); });
    return -static_cast<double>(cost) - (penalty * static_cast<double>(violation));
}

Shipments SupplyNetwork::bestOn(const Items& open) const {
    std::vector<std::int64_t> left = stocks;
    std::vector<std::int64_t> unmet = demands;
    double dearest = 1e-100;
    for (const int route : open) {
        left[routes[route].supplier] -= routes[route].lot;
        unmet[routes[route].consumer] -= routes[route].lot;
        dearest = std::max(dearest, routes[route].unit);
    }
    // A power of two keeps whole costs whole, and leaves room for the sum along any path.
    const int source = suppliers() + consumers();
    const double scale = std::ldexp(1.0, 58 - std::ilogb(dearest) - std::ilogb(source));
    std::vector<FlowArc> arcs;
    for (const int index : open) {
        const Route& route = routes[index];
        arcs.push_back({.from = route.supplier,
                        .to = suppliers() + route.consumer,
                        .capacity = route.most - route.lot,
                        .cost = std::llround(route.unit * scale)});
    }
    for (int supplier = 0; supplier < suppliers(); ++supplier) {
        arcs.push_back(
            {.from = source, .to = supplier, .capacity = std::max<std::int64_t>(left[supplier], 0)});
    }
    for (int consumer = 0; consumer < consumers(); ++consumer) {
        arcs.push_back({.from = suppliers() + consumer,
                        .to = source + 1,
                        .capacity = std::max<std::int64_t>(unmet[consumer], 0)});
    }
    const std::vector<std::int64_t> flows = cheapestFlow(source + 2, arcs);
    Shipments shipments;
    for (std::size_t place = 0; place < open.size(); ++place) {
        if (const std::int64_t amount = routes[open[place]].lot + flows[place]; amount > 0) {
            shipments.push_back({.route = open[place], .amount = amount});
        }
    }
    return shipments;
}

Items SupplyNetwork::routesOf(const Shipments& shipments) {
    Items open(shipments.size());
    std::ranges::transform(shipments, open.begin(), &Shipment::route);
    return sorted(std::move(open));
}

} // namespace evoscope

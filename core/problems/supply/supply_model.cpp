#include "core/problems/supply/supply_model.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/solvers/mip.h"
#include "core/solvers/model_numbers.h"

#include <algorithm>

namespace evoscope {
namespace {

/// A row for each supplier, and then for each consumer.
BinaryModel balanceRows(const SupplyNetwork& network) {
    BinaryModel model;
    for (const std::int64_t stock : network.stocks) {
        model.addRow(-infinity, network.units.decode(stock));
    }
    for (const std::int64_t demand : network.demands) {
        model.addRow(network.units.decode(demand), infinity);
    }
    return model;
}

/// `unit` is the cost of one of the network's units.
int addAmount(BinaryModel& model, const SupplyNetwork& network, const SupplyNetwork::Route& route,
              double unit) {
    const int amount = model.addQuantity(unit * network.units.factor, network.units.decode(route.most));
    model.set(route.supplier, amount, 1);
    model.set(network.suppliers() + route.consumer, amount, 1);
    return amount;
}

} // namespace

BinaryModel supplyModel(const SupplyNetwork& network, const Items& routes) {
    if (!network.isLinear) {
        throw InputError(Tr::tr("Concave costs have no linear model. Use auto, greedy or ga-decoder."));
    }
    BinaryModel model = balanceRows(network);
    for (const int route : routes) {
        model.addColumn(network.routes[route].fixed);
    }
    for (int open = 0; open < std::ssize(routes); ++open) {
        const SupplyNetwork::Route& route = network.routes[routes[open]];
        const int amount = addAmount(model, network, route, route.unit);
        const auto tie = [&](int row, std::int64_t limit) {
            model.set(row, amount, 1);
            model.set(row, open, -network.units.decode(limit));
        };
        tie(model.addRow(-infinity, 0), route.most);
        if (route.lot > 0) {
            tie(model.addRow(0, infinity), route.lot);
        }
    }
    return model;
}

QStringList supplyRowNames(const SupplyNetwork& network) {
    QStringList names;
    for (const auto& [form, count] :
         {std::pair{"stock_%1", network.suppliers()}, {"demand_%1", network.consumers()}}) {
        std::ranges::for_each(firstNumbers(count),
                              [&names, own = QString(form)](int party) { names << own.arg(party + 1); });
    }
    for (const SupplyNetwork::Route& route : network.routes) {
        const QString ends = QStringLiteral("_%1_%2").arg(route.supplier + 1).arg(route.consumer + 1);
        names << "most" + ends << (route.lot > 0 ? QStringList{"lot" + ends} : QStringList());
    }
    return names;
}

double supplyCostStep(const SupplyNetwork& network, const Items& routes) {
    // Whole numbers of the network's units make a cheapest flow.
    std::vector<double> costs;
    for (const int route : routes) {
        costs.insert(costs.end(), {network.routes[route].fixed, network.routes[route].unit});
    }
    return commonStep(costs);
}

Child bestRoutesAmong(const SupplyNetwork& network, const Items& free, const Items& fixed,
                      const Shipments& known, const CrossingOptions& limits, const Poll& poll) {
    const Items routes = unionOf(free, fixed);
    BinaryModel model = supplyModel(network, routes);
    for (const int route : fixed) {
        model.set(model.addRow(1, infinity), placeIn(routes, route), 1);
    }
    const auto shipmentsOf = [&](const Items& ones) {
        Items open;
        for (const int variable : ones) {
            if (variable < std::ssize(routes)) {
                open.push_back(routes[variable]);
            }
        }
        return network.bestOn(open);
    };
    MipOptions options{.nodeLimit = limits.nodeLimit,
                       .pseudocosts = true,
                       .workLimit = limits.workLimit,
                       .poll = poll,
                       .exactCost =
                           [&](const Items& ones) {
                               const double fitness = network.fitness(shipmentsOf(ones));
                               return fitness > -network.penalty ? -fitness : infinity;
                           },
                       .costStep = supplyCostStep(network, routes)};
    // Every route that the LP uses is opened, which is feasible unless one carries less than its lot.
    options.round = [&](std::span<double> values) {
        for (std::size_t place = 0; place < routes.size(); ++place) {
            values[place] = values[place] > 1e-9 ? 1 : 0;
            if (values[routes.size() + place] <
                (values[place] * network.units.decode(network.routes[routes[place]].lot)) - 1e-9) {
                return false;
            }
        }
        return true;
    };
    if (network.fitness(known) > -network.penalty &&
        std::ranges::includes(SupplyNetwork::routesOf(known), fixed)) {
        options.start.resize(model.variables());
        for (const auto& [route, amount] : known) {
            options.start[placeIn(routes, route)] = 1;
            options.start[routes.size() + placeIn(routes, route)] = network.units.decode(amount);
        }
    }
    const MipResult result = solveMip(model, options);
    return {.items = SupplyNetwork::routesOf(result.ones ? shipmentsOf(*result.ones) : known),
            .subproblemSize = static_cast<int>(free.size()),
            .proved = result.proved,
            .exhausted = result.exhausted,
            .doubt = result.doubt};
}

std::optional<double> spreadCostBound(const SupplyNetwork& network, const std::stop_token& stop) {
    BinaryModel model = balanceRows(network);
    for (const SupplyNetwork::Route& route : network.routes) {
        addAmount(model, network, route, route.cost(route.most) / static_cast<double>(route.most));
    }
    return network.routes.empty() ? 0 : relaxationBound(model, stop);
}

} // namespace evoscope

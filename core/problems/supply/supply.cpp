#include "core/problems/supply/supply.h"

#include "core/base/csv_writer.h"
#include "core/base/tr.h"
#include "core/problems/supply/supply_model.h"
#include "core/search/recombination/mip_baseline.h"
#include "core/search/recombination/subproblems.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace evoscope {
namespace {

std::pair<int, int> endsOf(const SupplyData::Route& route) {
    return {route.supplier, route.consumer};
}

double costOfAmount(const SupplyData::Route& route, double amount) {
    return amount > 0 ? route.fixed + (route.unit * std::pow(amount, route.exponent)) : 0;
}

/// Beyond rounding errors.
bool exceeds(double amount, double limit) {
    return amount > limit * (1 + 1e-13);
}

} // namespace

Supply::Supply(SupplyData data, Notes notes)
    : data_(std::move(data)), network_(data_), notes_(std::move(notes)) {
    std::ranges::sort(data_.routes, {}, endsOf);
}

Solution Supply::planOf(const Shipments& shipments) const {
    Solution plan;
    for (const auto& [route, amount] : shipments) {
        plan.triples.push_back({network_.routes[route].supplier + 1.0, network_.routes[route].consumer + 1.0,
                                network_.units.decode(amount)});
    }
    std::ranges::sort(plan.triples);
    return plan;
}

Quantities Supply::facts() const {
    return {{"suppliers", Tr::tr("Suppliers"), 1.0 * network_.suppliers()},
            {"consumers", Tr::tr("Consumers"), 1.0 * network_.consumers()},
            {"routes", Tr::tr("Routes"), static_cast<double>(data_.routes.size())},
            {"stock", Tr::tr("Stock"), std::accumulate(data_.stocks.begin(), data_.stocks.end(), 0.0)},
            {"demand", Tr::tr("Demand"), std::accumulate(data_.demands.begin(), data_.demands.end(), 0.0)}};
}

FitnessScale Supply::scale() const {
    const bool whole = std::ranges::all_of(network_.routes, [](const SupplyNetwork::Route& route) {
        return route.fixed == std::trunc(route.fixed) && route.unit == std::trunc(route.unit);
    });
    return {.objectiveName = Tr::phrase("Cost"),
            .minimise = true,
            .feasibleFrom = -0.75 * network_.penalty,
            .integral = whole && network_.isLinear};
}

/// Without a reference the levels start at what each demand would cost on its best route, and are not called
/// gaps.
LevelScale Supply::levelScale(std::optional<double> reference, const std::stop_token& stop) const {
    std::vector<double> least(data_.demands.size(), infinity);
    for (const SupplyNetwork::Route& route : network_.routes) {
        const double share =
            static_cast<double>(network_.demands[route.consumer]) / static_cast<double>(route.most);
        least[route.consumer] = std::min(least[route.consumer], share * route.cost(route.most));
    }
    std::erase(least, infinity);
    LevelScale levels =
        Instance::levelScale(reference.value_or(std::accumulate(least.begin(), least.end(), 0.0)), stop);
    levels.showsGaps = reference.has_value();
    return levels;
}

const SupplyData::Route* Supply::routeOf(const Triple& triple) const {
    const std::pair ends{indexInTriple(triple[0], network_.suppliers(), Tr::tr("a supplier")),
                         indexInTriple(triple[1], network_.consumers(), Tr::tr("a consumer"))};
    const auto found = std::ranges::lower_bound(data_.routes, ends, {}, endsOf);
    return found != data_.routes.end() && endsOf(*found) == ends ? &*found : nullptr;
}

Verdict Supply::check(const Solution& solution) const {
    std::vector<double> sent(data_.stocks.size());
    std::vector<double> received(data_.demands.size());
    std::set<const SupplyData::Route*> used;
    double cost = 0;
    for (const Triple& triple : triplesOf(solution)) {
        const SupplyData::Route* route = routeOf(triple);
        const QString from = data_.supplierName(static_cast<int>(triple[0]) - 1);
        const QString to = data_.consumerName(static_cast<int>(triple[1]) - 1);
        if (route == nullptr) {
            return {.violation = Tr::tr("There is no route from supplier %1 to consumer %2.").arg(from, to)};
        }
        if (!used.insert(route).second || triple[2] < 0) {
            throw InputError((triple[2] < 0
                                  ? Tr::tr("The shipment from supplier %1 to consumer %2 is negative.")
                                  : Tr::tr("The shipment from supplier %1 to consumer %2 is listed twice."))
                                 .arg(from, to));
        }
        if (triple[2] > 0 && exceeds(route->lot, triple[2])) {
            return {.violation = Tr::tr("The shipment from supplier %1 to consumer %2 is below its lot, %3.")
                                     .arg(from, to, plainNumber(route->lot))};
        }
        sent[route->supplier] += triple[2];
        received[route->consumer] += triple[2];
        cost += costOfAmount(*route, triple[2]);
    }
    for (int consumer = 0; consumer < network_.consumers(); ++consumer) {
        if (exceeds(data_.demands[consumer], received[consumer])) {
            return {.violation = Tr::tr("Consumer %1 gets %2 and needs %3.")
                                     .arg(data_.consumerName(consumer), plainNumber(received[consumer]),
                                          plainNumber(data_.demands[consumer]))};
        }
    }
    for (int supplier = 0; supplier < network_.suppliers(); ++supplier) {
        if (exceeds(sent[supplier], data_.stocks[supplier])) {
            return {.violation = Tr::tr("Supplier %1 sends %2 and has %3.")
                                     .arg(data_.supplierName(supplier), plainNumber(sent[supplier]),
                                          plainNumber(data_.stocks[supplier]))};
        }
    }
    return {.objective = cost};
}

Table Supply::describe(const Solution& solution) const {
    Table table{.columns = {{"supplier", Tr::tr("Supplier")},
                            {"consumer", Tr::tr("Consumer")},
                            {"amount", Tr::tr("Amount")},
                            {"cost", Tr::tr("Cost")}}};
    std::vector<double> received(data_.demands.size());
    for (const Triple& triple : triplesOf(solution)) {
        const SupplyData::Route* route = routeOf(triple);
        table.rows.push_back(
            {triple[0], triple[1], triple[2], route != nullptr ? costOfAmount(*route, triple[2]) : noValue});
        received[static_cast<int>(triple[1]) - 1] += triple[2];
    }
    const auto shipments = std::ssize(table.rows);
    for (int consumer = 0; consumer < network_.consumers(); ++consumer) {
        if (exceeds(data_.demands[consumer], received[consumer])) {
            table.rows.push_back(
                {noValue, consumer + 1.0, data_.demands[consumer] - received[consumer], noValue});
        }
    }
    if (std::ssize(table.rows) > shipments || !data_.supplierNames.isEmpty()) {
        Table::Column from{.key = "from", .label = Tr::tr("From"), .texts = {Tr::tr("unmet")}};
        Table::Column to{.key = "to", .label = Tr::tr("To")};
        std::ranges::transform(firstNumbers(network_.suppliers()), std::back_inserter(from.texts),
                               std::bind_front(&SupplyData::supplierName, &data_));
        std::ranges::transform(firstNumbers(network_.consumers()), std::back_inserter(to.texts),
                               std::bind_front(&SupplyData::consumerName, &data_));
        table.columns.insert(table.columns.end(), {from, to});
        for (std::vector<double>& row : table.rows) {
            row.insert(row.end(), {std::isnan(row[0]) ? 0 : row[0], row[1] - 1});
        }
    }
    return table;
}

void Supply::write(QIODevice& device) const {
    CsvWriter csv(device, {"supplier", "consumer", "stock", "demand", "fixed", "unit", "lot", "exponent"});
    for (int supplier = 0; supplier < network_.suppliers(); ++supplier) {
        csv.text(data_.supplierName(supplier)).number(noValue).number(data_.stocks[supplier]).endRow();
    }
    for (int consumer = 0; consumer < network_.consumers(); ++consumer) {
        csv.number(noValue)
            .text(data_.consumerName(consumer))
            .number(noValue)
            .number(data_.demands[consumer])
            .endRow();
    }
    for (const SupplyData::Route& route : data_.routes) {
        csv.text(data_.supplierName(route.supplier))
            .text(data_.consumerName(route.consumer))
            .number(noValue)
            .number(noValue);
        csv.number(route.fixed).number(route.unit).number(route.lot).number(route.exponent).endRow();
    }
}

QString Supply::itemName(int item) const {
    return QStringLiteral("%1→%2")
        .arg(network_.routes[item].supplier + 1)
        .arg(network_.routes[item].consumer + 1);
}

std::optional<LinearForm> Supply::linearForm() const {
    requireModelSize(6.0 * size());
    LinearForm form{.model = supplyModel(network_, firstNumbers(size())), .decode = [this](Items ones) {
                        std::erase_if(ones, [this](int variable) { return variable >= size(); });
                        return ones;
                    }};
    form.costStep = supplyCostStep(network_, firstNumbers(size()));
    for (const char* kind : {"open_%1_%2", "amount_%1_%2"}) {
        for (const SupplyNetwork::Route& route : network_.routes) {
            form.names << QString(kind).arg(route.supplier + 1).arg(route.consumer + 1);
        }
    }
    form.rowNames = supplyRowNames(network_);
    return form;
}

/// A uniform choice of routes rarely meets the demands, so then one parent's routes are added.
Items Supply::blend(const Items& first, const Items& second, Random& random) const {
    const Items mixed = uniformSubset(first, second, random);
    return SupplyNetwork::routesOf(
        network_.bestOn(fitness(mixed) > -network_.penalty ? mixed : unionOf(first, mixed)));
}

Items Supply::encode(const Solution& solution) const {
    Items open;
    for (const auto& [supplier, consumer, amount] : triplesOf(solution)) {
        if (const int route =
                network_.routeBetween(static_cast<int>(supplier) - 1, static_cast<int>(consumer) - 1);
            route >= 0 && amount > 0) {
            open.push_back(route);
        }
    }
    return sorted(std::move(open));
}

std::optional<ObjectiveBound> Supply::computeBound(const std::stop_token& stop) const {
    const std::optional<double> bound = spreadCostBound(network_, stop);
    if (bound == infinity) {
        throw InputError(Tr::tr("No plan exists: some consumers together need more than the suppliers with "
                                "routes to them hold."));
    }
    return bound ? std::optional(ObjectiveBound{.value = *bound, .name = Tr::phrase("LP bound")})
                 : std::nullopt;
}

Child Supply::solve(const Crossing& crossing, const Poll& poll, Subproblem* picture) const {
    if (picture != nullptr) {
        picture->method = branchAndBoundName();
    }
    return bestRoutesAmong(network_, crossing.freeItems(), crossing.fixedItems(),
                           network_.bestOn(betterParent(crossing)), crossing.options, poll);
}

} // namespace evoscope

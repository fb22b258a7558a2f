#include "core/problems/supply/search/pivot_walk.h"

#include "core/base/numbers.h"
#include "core/base/self_check.h"

#include <algorithm>

namespace evoscope {

PivotWalk::PivotWalk(const SupplyNetwork& network, double price)
    : network_(network),
      parents_(network.suppliers() + network.consumers(), network.suppliers() + network.consumers()),
      visits_(parents_.size() + 1),
      open_(network.size()),
      prices_(2 * network.demands.size(), price),
      firstPrice_(price) {
    const auto root = static_cast<int>(parents_.size());
    for (const SupplyNetwork::Route& route : network.routes) {
        arcs_.push_back({route, 0, false, (2 * route.consumer) + 1});
        arcs_.back().consumer += network.suppliers();
    }
    for (int node = 0; node < root; ++node) {
        parentArcs_.push_back(static_cast<int>(arcs_.size()));
        if (node < network.suppliers()) {
            arcs_.push_back({{.supplier = node, .consumer = root}, network.stocks[node], true});
        } else {
            arcs_.push_back({{.supplier = root, .consumer = node},
                             network.demands[node - network.suppliers()],
                             true,
                             2 * (node - network.suppliers())});
            violation_ += arcs_.back().flow;
        }
    }
    parents_.push_back(root);
}

std::optional<Shipments> PivotWalk::walk(const Pricing& pricing, double temperature, double record,
                                         Random& random) {
    std::optional<Shipments> best;
    bool wasFeasible = false;
    for (int attempt = 0; attempt < pricing.batch; ++attempt) {
        wasFeasible = wasFeasible || violation_ == 0;
        const int entering = drawArc(random);
        if (arcs_[entering].inTree) {
            continue;
        }
        const bool canFall = arcs_[entering].flow > 0 || isBalance(entering);
        traceCycle(entering, canFall && random.chance(0.5) ? -1 : 1);
        const Stop stop = drawStop(random);
        double costChange = 0;
        double fine = 0;
        std::int64_t violationChange = 0;
        for (const Leg& leg : cycle_) {
            const Arc& arc = arcs_[leg.arc];
            const std::int64_t flow = arc.flow + (leg.sign * stop.step);
            costChange += arc.cost(flow) - arc.cost(arc.flow);
            const std::int64_t change = violationOf(leg.arc, flow) - violationOf(leg.arc, arc.flow);
            violationChange += change;
            fine += prices_[arc.tariff] * static_cast<double>(change);
        }
        const double loss = (costChange + fine) / temperature;
        if (loss <= 0 || (loss < 16 && random.chance(std::exp(-loss)))) {
            pivot(stop);
            cost_ += costChange;
            violation_ += violationChange;
            checkIncremental("cost of a plan", [this] {
                double cost = 0;
                for (const int route : open_.members()) {
                    cost += arcs_[route].cost(arcs_[route].flow);
                }
                return agreeClosely(cost_, cost, 1000 * firstPrice_);
            });
            if (violation_ == 0 && cost_ < record * (1 - 1e-12)) {
                best = shipments();
                record = cost_ = -network_.fitness(*best);
            }
        }
    }
    adaptPrices(pricing, wasFeasible);
    return best;
}

Shipments PivotWalk::shipments() const {
    Shipments plan;
    for (const int route : open_.members()) {
        if (arcs_[route].flow >= arcs_[route].lot) {
            plan.push_back({.route = route, .amount = arcs_[route].flow});
        }
    }
    return plan;
}

std::int64_t PivotWalk::violationOf(int arc, std::int64_t flow) const {
    return std::max<std::int64_t>(isBalance(arc) ? flow : std::min(flow, arcs_[arc].lot - flow), 0);
}

int PivotWalk::drawArc(Random& random) const {
    const double kind = random.uniform();
    if (kind < 0.05) {
        return network_.size() + random.below(static_cast<int>(parentArcs_.size()));
    }
    if (kind < 0.2 && network_.hasLots && !open_.empty()) {
        return open_.draw(random);
    }
    if (kind < 0.6 && !recent_.empty()) {
        return recent_[random.below(static_cast<int>(recent_.size()))];
    }
    return random.below(network_.size());
}

/// Flow goes along the entering arc, up the tree from its head, and down to its tail.
void PivotWalk::traceCycle(int entering, int sign) {
    const int tail = sign > 0 ? arcs_[entering].supplier : arcs_[entering].consumer;
    const int head = sign > 0 ? arcs_[entering].consumer : arcs_[entering].supplier;
    ++visit_;
    for (int node = tail; visits_[node] != visit_; node = parents_[node]) {
        visits_[node] = visit_;
    }
    int apex = head;
    while (visits_[apex] != visit_) {
        apex = parents_[apex];
    }
    cycle_.assign(1, {.arc = entering, .sign = sign});
    for (int node = tail; node != apex; node = parents_[node]) {
        cycle_.push_back({.arc = parentArcs_[node],
                          .node = node,
                          .sign = arcs_[parentArcs_[node]].consumer == node ? 1 : -1});
    }
    headSide_ = cycle_.size();
    for (int node = head; node != apex; node = parents_[node]) {
        cycle_.push_back({.arc = parentArcs_[node],
                          .node = node,
                          .sign = arcs_[parentArcs_[node]].supplier == node ? 1 : -1});
    }
}

/// Every cycle passes a supplier, and one of its arcs falls; so there is always a stop.
PivotWalk::Stop PivotWalk::drawStop(Random& random) {
    std::int64_t farthest = std::numeric_limits<std::int64_t>::max();
    for (const Leg& leg : cycle_) {
        farthest = leg.sign < 0 && !isBalance(leg.arc) ? std::min(farthest, arcs_[leg.arc].flow) : farthest;
    }
    stops_.clear();
    for (int place = 0; place < std::ssize(cycle_); ++place) {
        const Leg& leg = cycle_[place];
        const Arc& arc = arcs_[leg.arc];
        if (leg.sign < 0 && !isBalance(leg.arc) && arc.flow == farthest) {
            stops_.push_back({.leg = place, .step = farthest});
        } else if (arc.lot > 0 || isBalance(leg.arc)) {
            if (const std::int64_t step = leg.sign * (arc.lot - arc.flow);
                step >= (place == 0 ? 1 : 0) && step <= farthest) {
                stops_.push_back({.leg = place, .step = step});
            }
        }
    }
    return stops_.size() == 1 ? stops_.front() : stops_[random.below(static_cast<int>(stops_.size()))];
}

void PivotWalk::pivot(const Stop& stop) {
    for (const Leg& leg : cycle_) {
        const std::int64_t flow = arcs_[leg.arc].flow += leg.sign * stop.step;
        if (isRoute(leg.arc) && flow > 0) {
            open_.insert(leg.arc);
        } else if (isRoute(leg.arc) && open_.contains(leg.arc)) {
            open_.erase(leg.arc);
            if (recent_.size() < 200 * parentArcs_.size()) {
                recent_.push_back(leg.arc);
            } else {
                recent_[closings_++ % recent_.size()] = leg.arc;
            }
        }
    }
    if (stop.leg == 0) {
        return;
    }
    // The part that is cut off hangs from the entering arc, so its path to the cut turns round.
    const std::size_t first = std::cmp_less(stop.leg, headSide_) ? 1 : headSide_;
    int arc = cycle_.front().arc;
    int parent = arcs_[arc].supplier + arcs_[arc].consumer - cycle_[first].node;
    arcs_[arc].inTree = true;
    for (std::size_t place = first; std::cmp_less_equal(place, stop.leg); ++place) {
        const int node = cycle_[place].node;
        parents_[node] = std::exchange(parent, node);
        arc = std::exchange(parentArcs_[node], arc);
    }
    arcs_[arc].inTree = false;
}

void PivotWalk::adaptPrices(const Pricing& pricing, bool wasFeasible) {
    const auto charge = [&](int arc) {
        if (violationOf(arc, arcs_[arc].flow) > 0) {
            prices_[arcs_[arc].tariff] *= pricing.rise;
        }
    };
    std::ranges::for_each(open_.members(), charge);
    for (int arc = network_.size() + network_.suppliers(); arc < std::ssize(arcs_); ++arc) {
        charge(arc);
    }
    for (double& price : prices_) {
        price = std::clamp(price * (wasFeasible ? pricing.fall : pricing.leak), 1e-6 * firstPrice_,
                           1e9 * firstPrice_);
    }
}

} // namespace evoscope

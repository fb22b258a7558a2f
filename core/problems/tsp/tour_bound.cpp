#include "core/problems/tsp/tour_bound.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/platform/extended.h"
#include "core/problems/tsp/disjoint_sets.h"
#include "core/problems/tsp/greedy_tour.h"

#include <algorithm>

namespace evoscope {
namespace {

/// If direction matters, a city has one price for leaving it and one for entering it.
class OneTrees {
public:
    OneTrees(const Distances& distances, const IndexLists& candidates, const Items& tour, bool isPath)
        : distances_(distances),
          apart_(distances.cities() - (isPath ? 0 : 1)),
          entry_(distances.isSymmetric() ? 0 : apart_ + 1),
          prices_(entry_ + apart_ + 1),
          drift_(prices_.size()) {
        Items others = tour;
        std::erase(others, apart_);
        for (std::size_t place = 1; place < others.size(); ++place) {
            consider(others[place - 1], others[place]); // so that the edges connect all cities
        }
        for (int to = 0; to < apart_; ++to) {
            for (const int from : candidates[to]) {
                consider(from, to);
            }
        }
        dropRepeats();
    }

    void takePrices(const Successors& successors) {
        std::ranges::copy(successors.entering, std::ranges::copy(successors.leaving, prices_.begin()).out);
    }

    /// Moves the prices by steps that shrink from `first` to `last`, and keeps the best.
    void ascend(int steps, double first, double last, const std::stop_token& stop) {
        std::vector<double> best = prices_;
        double highest = -infinity;
        constexpr double momentum = 0.7; // damps the zigzag of plain subgradient steps
        const double shrinking = std::pow(last / first, 1.0 / steps);
        for (double size = first; steps-- > 0; size *= shrinking) {
            throwIfStopped(stop);
            if (const double value = valueOf(treeOfCandidates()); value > highest) {
                highest = value;
                best = prices_;
            }
            for (std::size_t index = 0; index < prices_.size(); ++index) {
                drift_[index] = (momentum * drift_[index]) + ((1 - momentum) * excess_[index]);
                prices_[index] += size * drift_[index];
            }
        }
        prices_ = best;
    }

    /// By Prim's method on all edges. Those of the tree become candidates.
    double provedValue(const std::stop_token& stop) {
        const bool hasMap = distances_.rule() != Distances::Rule::Matrix;
        const Distances::Floor floor = distances_.floorInSpace();
        std::vector<Outsider> outside;
        for (int city = 0; city < apart_; ++city) {
            outside.push_back({.place = hasMap ? distances_.inSpace(city) : std::array<double, 3>{},
                               .price = prices_[city],
                               .city = city});
        }
        std::vector<Arc> links(apart_);
        std::vector<Arc> tree;
        Outsider newest = outside.front();
        for (outside.erase(outside.begin()); !outside.empty(); outside.pop_back()) {
            throwIfStopped(stop);
            Outsider* nearest = outside.data();
            double least = infinity;
            for (Outsider& own : outside) {
                if (!hasMap || mayBeLink(own, newest, floor)) {
                    offerLink(own, links[own.city], arc(newest.city, own.city));
                }
                if (entry_ > 0) {
                    offerLink(own, links[own.city], arc(own.city, newest.city));
                }
                if (own.linkPriced < least) [[unlikely]] {
                    least = own.linkPriced;
                    nearest = &own;
                }
            }
            newest = std::exchange(*nearest, outside.back());
            tree.push_back(links[newest.city]);
            consider(tree.back().from, tree.back().to);
        }
        dropRepeats();
        return valueOf(tree);
    }

private:
    struct Arc {
        int from = 0;
        int to = 0;
        double length = 0;
        double priced = 0;
    };

    /// A city that the tree has not reached, and the price of its cheapest link to the tree.
    struct Outsider {
        std::array<double, 3> place{};
        double price = 0;
        double linkPriced = infinity;
        int city = 0;
    };

    /// Spares most distances, which on the globe are dear.
    static bool mayBeLink(const Outsider& own, const Outsider& other, Distances::Floor floor) {
        const double x = own.place[0] - other.place[0];
        const double y = own.place[1] - other.place[1];
        const double z = own.place[2] - other.place[2];
        const double longest = own.linkPriced - own.price - other.price + floor.slack;
        return floor.factor * floor.factor * ((x * x) + (y * y) + (z * z)) <= longest * longest;
    }

    static void offerLink(Outsider& own, Arc& link, const Arc& offer) {
        if (offer.priced < own.linkPriced) {
            own.linkPriced = offer.priced;
            link = offer;
        }
    }

    Arc arc(int from, int to) const {
        const double length = distances_(from, to);
        return {from, to, length, length + prices_[from] + prices_[entry_ + to]};
    }

    void consider(int from, int to) {
        if (from < apart_ && to < apart_) {
            arcs_.push_back(entry_ > 0 || from < to ? arc(from, to) : arc(to, from));
        }
    }

    void dropRepeats() {
        const auto ends = [](const Arc& own) { return std::pair(own.from, own.to); };
        std::ranges::sort(arcs_, {}, ends);
        arcs_.erase(std::ranges::unique(arcs_, {}, ends).begin(), arcs_.end());
    }

    /// By Borůvka's method: each part takes its cheapest way out, until one part is left.
    std::vector<Arc> treeOfCandidates() {
        for (Arc& own : arcs_) {
            own.priced = own.length + prices_[own.from] + prices_[entry_ + own.to];
        }
        DisjointSets parts(apart_);
        Items partOf = firstNumbers(apart_);
        std::vector<Arc> tree;
        for (Items open = firstNumbers(static_cast<int>(arcs_.size())); !open.empty();) {
            std::vector<std::pair<double, int>> cheapest(apart_, {infinity, -1});
            for (const int index : open) {
                for (const int part : {partOf[arcs_[index].from], partOf[arcs_[index].to]}) {
                    cheapest[part] = arcs_[index].priced < cheapest[part].first
                                         ? std::pair(arcs_[index].priced, index)
                                         : cheapest[part];
                }
            }
            for (const auto& [priced, index] : cheapest) {
                if (index >= 0 && parts.find_set(arcs_[index].from) != parts.find_set(arcs_[index].to)) {
                    parts.union_set(arcs_[index].from, arcs_[index].to);
                    tree.push_back(arcs_[index]);
                }
            }
            std::ranges::for_each(partOf,
                                  [&parts](int& part) { part = static_cast<int>(parts.find_set(part)); });
            std::erase_if(open,
                          [&](int index) { return partOf[arcs_[index].from] == partOf[arcs_[index].to]; });
        }
        return tree;
    }

    /// Adds the two edges of the city apart, and notes by how much each city has too many. The value is
    /// lowered by more than rounding can have raised it.
    double valueOf(std::vector<Arc> tree) {
        Arc in{.priced = infinity};
        Arc out{.priced = infinity};
        for (int city = 0; city < apart_; ++city) {
            in = std::ranges::min(in, arc(city, apart_), {}, &Arc::priced);
        }
        for (int city = 0; city < apart_; ++city) {
            out = entry_ > 0 || city != in.from ? std::ranges::min(out, arc(apart_, city), {}, &Arc::priced)
                                                : out;
        }
        tree.insert(tree.end(), {in, out});
        excess_.assign(prices_.size(), entry_ > 0 ? -1 : -2);
        ExtendedSum value = 0;
        double magnitude = 0;
        for (const Arc& own : tree) {
            value += own.length;
            magnitude += std::abs(own.length);
            ++excess_[own.from];
            ++excess_[entry_ + own.to];
        }
        for (std::size_t index = 0; index < prices_.size(); ++index) {
            value += excess_[index] * prices_[index];
            magnitude += (2 + std::abs(excess_[index])) * std::abs(prices_[index]);
        }
        return static_cast<double>(value) - (4e-15 * magnitude);
    }

    const Distances& distances_;
    /// The city outside the tree: the last one, or the depot.
    int apart_;
    /// Where the prices for entering begin.
    int entry_;
    std::vector<double> prices_;
    std::vector<double> drift_;
    Items excess_;
    std::vector<Arc> arcs_;
};

} // namespace

double heldKarpBound(const Tsp& tsp, const std::stop_token& stop) {
    const Distances& distances = tsp.distances();
    const IndexLists& candidates = tsp.candidates(stop);
    Random random(1);
    const Items tour = greedyTour(distances, candidates, 0, random, [&stop] { throwIfStopped(stop); });
    std::vector<double> lengths;
    for (std::size_t place = 1; place < tour.size(); ++place) {
        lengths.push_back(std::abs(distances(tour[place - 1], tour[place])));
    }
    // A few edges may be huge, such as those that stand for forbidden ones.
    std::ranges::sort(lengths);
    const double typical = lengths[lengths.size() * 9 / 10];
    const double cities = distances.cities();
    // About a second in all.
    const auto rounds = static_cast<int>(std::clamp(5e7 / (cities * cities), 1.0, 6.0));
    const auto steps = static_cast<int>(std::clamp(1.5e6 / cities, 100.0, 1500.0)) / rounds;
    OneTrees trees(distances, candidates, tour, tsp.isPath());
    double size = typical > 0 ? typical : std::max(lengths.back(), 1e-9);
    double bound = -infinity;
    if (const Successors& successors = tsp.successors(stop); !successors.next.empty()) {
        trees.takePrices(successors);
        bound = trees.provedValue(stop);
    }
    for (int round = 0; round < rounds; ++round) {
        const double smaller = size * std::pow(1e-3, 1.0 / rounds);
        trees.ascend(steps, std::exchange(size, smaller), smaller, stop);
        bound = std::max(bound, trees.provedValue(stop));
    }
    return bound;
}

} // namespace evoscope

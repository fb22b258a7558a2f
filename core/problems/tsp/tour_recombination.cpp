#include "core/problems/tsp/tour_recombination.h"

#include "core/problems/tsp/disjoint_sets.h"
#include "core/problems/tsp/forced_cycle.h"

#include <algorithm>
#include <array>
#include <map>

namespace evoscope {
namespace {

/// A cycle over nodes. With asymmetric distances city c is two nodes, joined in every tour: 2c, where it is
/// entered, and 2c + 1, where it is left. That makes the problem undirected.
class NodeCycle {
public:
    NodeCycle(const Items& tour, bool directed) {
        for (const int city : tour) {
            nodes_.push_back(directed ? 2 * city : city);
            if (directed) {
                nodes_.push_back((2 * city) + 1);
            }
        }
        index();
    }

    int size() const { return static_cast<int>(nodes_.size()); }
    int place(int node) const { return places_[node]; }
    int after(int node) const { return sides_[node][1]; }
    const std::array<int, 2>& sides(int node) const { return sides_[node]; }
    bool joins(int node, int other) const { return sides_[node][0] == other || sides_[node][1] == other; }

    /// The edges that are left make a cycle again.
    void replace(const std::vector<std::pair<int, int>>& removed,
                 const std::vector<std::pair<int, int>>& added) {
        for (const auto& [first, second] : removed) {
            *std::ranges::find(sides_[first], second) = -1;
            *std::ranges::find(sides_[second], first) = -1;
        }
        for (const auto& [first, second] : added) {
            *std::ranges::find(sides_[first], -1) = second;
            *std::ranges::find(sides_[second], -1) = first;
        }
        nodes_[0] = 0;
        nodes_[1] = sides_[0][0] == 1 ? 1 : sides_[0][1];
        for (int at = 2; at < size(); ++at) {
            nodes_[at] = sides_[nodes_[at - 1]][0] + sides_[nodes_[at - 1]][1] - nodes_[at - 2];
        }
        index();
    }

    Items tour(bool directed) const {
        Items cities;
        for (int at = 0; at < size(); at += directed ? 2 : 1) {
            cities.push_back(directed ? nodes_[at] / 2 : nodes_[at]);
        }
        return cities;
    }

private:
    void index() {
        places_.resize(size());
        sides_.resize(size());
        for (int at = 0; at < size(); ++at) {
            places_[nodes_[at]] = at;
            sides_[nodes_[at]] = {nodes_[(at + size() - 1) % size()], nodes_[(at + 1) % size()]};
        }
    }

    Items nodes_;
    Items places_;
    std::vector<std::array<int, 2>> sides_;
};

class TourCrossing {
public:
    using Pairs = std::vector<std::pair<int, int>>;

    TourCrossing(const Distances& distances, const Crossing& crossing, const Poll& poll)
        : distances_(distances),
          options_(crossing.options),
          poll_(poll),
          directed_(!distances.isSymmetric()),
          first_(crossing.first, directed_),
          second_(crossing.second, directed_),
          child_(first_),
          local_(first_.size()) {}

    Child run() {
        Pairs free = differingEdges();
        const int size = static_cast<int>(free.size());
        const std::vector<Pairs> parts = componentsOf(free);
        bool proved = true;
        Pairs entangled;
        for (std::size_t index = 0; index < parts.size(); ++index) {
            const Pairs& part = parts[index];
            const bool complete = search(part);
            const bool alone = exits_[index] <= 1;
            proved = proved && (complete || !alone);
            if (!alone) {
                entangled.insert(entangled.end(), part.begin(), part.end());
            }
        }
        if (options_.method == CrossingOptions::Method::Partition) {
            proved = size == 0;
        } else if (size > 0 && addDepotEdges(free)) {
            proved = search(free);
        } else if (!entangled.empty()) {
            proved = search(entangled) && proved;
        }
        return {.items = child_.tour(directed_), .subproblemSize = size, .proved = proved};
    }

private:
    int cityOf(int node) const { return directed_ ? node / 2 : node; }

    double lengthOf(int node, int other) const {
        return directed_ && node % 2 == 0 ? distances_(cityOf(other), cityOf(node))
                                          : distances_(cityOf(node), cityOf(other));
    }

    Pairs differingEdges() const {
        Pairs edges;
        for (int node = 0; node < first_.size(); ++node) {
            for (const auto& [own, other] : {std::pair(&first_, &second_), {&second_, &first_}}) {
                if (!other->joins(node, own->after(node))) {
                    edges.emplace_back(node, own->after(node));
                }
            }
        }
        return edges;
    }

    /// For a path: frees the depot's edges to every node that has a free edge or is an end. Returns false for
    /// a tour.
    bool addDepotEdges(Pairs& free) const {
        const int depot = directed_ ? 2 * distances_.cities() : distances_.cities();
        if (depot >= first_.size()) {
            return false;
        }
        Items ends = nodesOf(free);
        for (int node = depot; node < first_.size(); ++node) {
            ends = unionOf(ends, sorted({first_.sides(node)[0], first_.sides(node)[1]}));
        }
        std::erase_if(free, [depot](const auto& edge) { return std::max(edge.first, edge.second) >= depot; });
        for (const int node : ends) {
            if (node < depot) {
                free.emplace_back(node, directed_ && node % 2 == 0 ? depot + 1 : depot);
            }
        }
        return true;
    }

    static Items nodesOf(const Pairs& edges) {
        Items nodes;
        for (const auto& [first, second] : edges) {
            nodes.insert(nodes.end(), {first, second});
        }
        std::ranges::sort(nodes);
        nodes.erase(std::ranges::unique(nodes).begin(), nodes.end());
        return nodes;
    }

    /// Also counts how often the first parent leaves each of them for another.
    std::vector<Pairs> componentsOf(const Pairs& edges) {
        DisjointSets sets(first_.size());
        for (const auto& [first, second] : edges) {
            sets.union_set(first, second);
            if (directed_) {
                sets.union_set(first, first ^ 1);
                sets.union_set(second, second ^ 1);
            }
        }
        std::map<int, Pairs> byRoot;
        for (const auto& edge : edges) {
            byRoot[static_cast<int>(sets.find_set(edge.first))].push_back(edge);
        }
        Items nodes = nodesOf(edges);
        std::ranges::sort(nodes, {}, [this](int node) { return first_.place(node); });
        std::map<int, int> exits;
        for (std::size_t at = 0; at < nodes.size(); ++at) {
            const auto root = sets.find_set(nodes[at]);
            exits[static_cast<int>(root)] += root != sets.find_set(nodes[(at + 1) % nodes.size()]) ? 1 : 0;
        }
        std::vector<Pairs> parts;
        for (auto& [root, part] : byRoot) {
            parts.push_back(std::move(part));
            exits_.push_back(exits[root]);
        }
        return parts;
    }

    /// Lets the child choose anew among these edges. Returns whether it has the best choice.
    bool search(const Pairs& free) {
        Items nodes = nodesOf(free);
        std::ranges::sort(nodes, {}, [this](int node) { return child_.place(node); });
        const int count = static_cast<int>(nodes.size());
        for (int at = 0; at < count; ++at) {
            local_[nodes[at]] = at;
        }
        std::vector<ForcedCycle::Edge> edges;
        Items chosen;
        Items others;
        std::vector<bool> freeAfter(count);
        for (const auto& [first, second] : free) {
            (child_.joins(first, second) ? chosen : others).push_back(static_cast<int>(edges.size()));
            edges.push_back({local_[first], local_[second], lengthOf(first, second)});
            if (child_.joins(first, second)) {
                freeAfter[local_[child_.after(first) == second ? first : second]] = true;
            }
        }
        Items partners = firstNumbers(count);
        for (int at = 0; at < count; ++at) {
            if (!freeAfter[at]) {
                std::swap(partners[at], partners[(at + 1) % count]);
            }
        }
        ForcedCycle cycle(std::move(partners), std::move(edges));
        Items best =
            cycle.lengthOf(others) < cycle.lengthOf(chosen) && cycle.isCycle(others) ? others : chosen;
        const bool complete = options_.method != CrossingOptions::Method::Partition &&
                              cycle.improve(best, options_.nodeLimit, poll_);
        if (best != chosen) {
            child_.replace(pick(free, chosen), pick(free, best));
        }
        return complete;
    }

    static Pairs pick(const Pairs& edges, const Items& places) {
        Pairs picked;
        for (const int place : places) {
            picked.push_back(edges[place]);
        }
        return picked;
    }

    const Distances& distances_;
    CrossingOptions options_;
    const Poll& poll_;
    bool directed_;
    NodeCycle first_;
    NodeCycle second_;
    NodeCycle child_;
    Items local_;
    Items exits_;
};

} // namespace

Child recombineTours(const Distances& distances, const Crossing& crossing, const Poll& poll) {
    return TourCrossing(distances, crossing, poll).run();
}

} // namespace evoscope

#include "core/problems/location/site_recombination.h"

#include "core/base/tr.h"
#include "core/problems/location/site_moves.h"
#include "core/search/recombination/subproblems.h"

#include <algorithm>
#include <numeric>

namespace evoscope {
namespace {

struct SiteNode {
    /// All that are not closed, ascending.
    Items open;
    /// Those of them that may still close.
    Items free;
};

class SiteSearch {
public:
    SiteSearch(const SiteCosts& costs, const Items& incumbent)
        : costs_(costs), best_(incumbent), record_(costs.total(incumbent)) {}

    const Items& best() const { return best_; }

    /// Returns whether the search was complete.
    bool run(SiteNode root, int nodeLimit, const Poll& poll) {
        stack_.push_back(std::move(root));
        for (; !stack_.empty() && nodeLimit >= 0; --nodeLimit) {
            poll();
            const SiteNode node = std::move(stack_.back());
            stack_.pop_back();
            expand(node);
        }
        return stack_.empty();
    }

private:
    /// What closing each free site alone adds to the cost, with the site, ascending.
    std::vector<std::pair<double, int>> closingCosts(const SiteNode& node, const TwoNearest& near) const {
        std::vector<double> losses(node.open.size());
        for (int client = 0; client < costs_.clients; ++client) {
            losses[near.place[client]] += near.second[client] - near.first[client];
        }
        std::vector<std::pair<double, int>> changes;
        for (const int site : node.free) {
            changes.emplace_back(losses[placeIn(node.open, site)] - costs_.opening[site], site);
        }
        std::ranges::sort(changes);
        return changes;
    }

    void expand(const SiteNode& node) {
        const TwoNearest near(costs_, node.open);
        double cost = std::accumulate(near.first.begin(), near.first.end(), 0.0);
        for (const int site : node.open) {
            cost += costs_.opening[site];
        }
        const auto surplus = std::ssize(node.open) - costs_.openCount;
        if ((costs_.openCount == 0 || surplus == 0) && cost < record_) {
            record_ = cost;
            best_ = node.open;
        }
        std::vector<std::pair<double, int>> changes = closingCosts(node, near);
        if (costs_.openCount == 0) {
            std::erase_if(changes, [](const auto& change) { return change.first >= 0; });
        }
        const auto closings = costs_.openCount == 0 ? std::ssize(changes) : surplus;
        if (closings == 0 || closings > std::ssize(changes)) {
            return;
        }
        for (const auto& [change, site] : std::span(changes).first(closings)) {
            cost += change;
        }
        if (cost < record_) {
            // A site whose closing would by itself use up the slack stays open.
            const double limit = costs_.openCount == 0 ? 0 : record_ - cost + changes[closings - 1].first;
            Items rest;
            for (const auto& [change, site] : std::span(changes).subspan(1)) {
                if (change <= limit) {
                    rest.push_back(site);
                }
            }
            stack_.push_back({node.open, rest});
            stack_.push_back({differenceOf(node.open, {changes.front().second}), rest});
        }
    }

    const SiteCosts& costs_;
    Items best_;
    double record_;
    std::vector<SiteNode> stack_;
};

} // namespace

Child recombineOpenSites(const SiteCosts& costs, const Crossing& crossing, const Items& incumbent,
                         const Poll& poll) {
    const Items free = crossing.freeItems();
    SiteSearch search(costs, incumbent);
    const Items open = unionOf(crossing.first, crossing.second);
    const bool proved = search.run(
        {open, free}, crossing.options.nodesAt(static_cast<double>(open.size()) * costs.clients), poll);
    return {.items = search.best(), .subproblemSize = static_cast<int>(free.size()), .proved = proved};
}

SitePlan recombineSitePlans(const SiteCosts& costs, const SitePlan& first, const SitePlan& second,
                            Subproblem* picture) {
    const Items sites = Crossing{.first = first.open, .second = second.open}.freeItems();
    BipartiteGraph graph;
    std::vector<std::pair<int, int>> choices; // client and site; no client for a closing
    double bonus = 1;
    for (const int site : sites) {
        graph.add(costs.opening[site], std::ranges::binary_search(second.open, site));
        choices.emplace_back(-1, site);
        bonus += costs.opening[site];
    }
    for (int client = 0; client < costs.clients; ++client) {
        const int own = first.siteOfClient[client];
        const int other = second.siteOfClient[client];
        if (own == other) {
            continue;
        }
        const double dearer = std::max(costs.from(own)[client], costs.from(other)[client]);
        const int left = graph.add(bonus + dearer - costs.from(own)[client], true);
        const int right = graph.add(bonus + dearer - costs.from(other)[client], false);
        choices.insert(choices.end(), {{client, own}, {client, other}});
        graph.edges.emplace_back(left, right);
        if (std::ranges::binary_search(sites, own)) {
            graph.edges.emplace_back(left, placeIn(sites, own));
        }
        if (std::ranges::binary_search(sites, other)) {
            graph.edges.emplace_back(placeIn(sites, other), right);
        }
    }
    const Items chosen = independentVertices(graph);
    drawCut(picture, graph, chosen, [&](int vertex) {
        const auto [client, site] = choices[vertex];
        return Subproblem::Node{.label = client < 0 ? Tr::tr("close %1").arg(site + 1)
                                                    : Tr::tr("%1 from %2").arg(client + 1).arg(site + 1)};
    });
    SitePlan child{.open = unionOf(first.open, second.open), .siteOfClient = first.siteOfClient};
    for (const int vertex : chosen) {
        if (const auto [client, site] = choices[vertex]; client < 0) {
            std::erase(child.open, site);
        } else {
            child.siteOfClient[client] = site;
        }
    }
    return child;
}

} // namespace evoscope

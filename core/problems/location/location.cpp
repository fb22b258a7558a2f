#include "core/problems/location/location.h"

#include "core/base/tr.h"
#include "core/problems/location/site_moves.h"
#include "core/problems/location/site_recombination.h"
#include "core/problems/problem_support.h"
#include "core/search/recombination/mip_baseline.h"
#include "core/solvers/mip.h"

#include <QIODevice>

#include <algorithm>
#include <numeric>

namespace evoscope {

Items SiteCosts::nearest(const Items& open) const {
    Items best(clients, open.front());
    for (const int site : open) {
        for (int client = 0; client < clients; ++client) {
            best[client] = from(site)[client] < from(best[client])[client] ? site : best[client];
        }
    }
    return best;
}

double SiteCosts::total(const Items& open) const {
    std::vector<double> least(clients, infinity);
    double sum = 0;
    for (const int site : open) {
        sum += opening[site];
        std::ranges::transform(least, from(site), least.begin(),
                               [](double a, double b) { return std::min(a, b); });
    }
    return std::accumulate(least.begin(), least.end(), sum);
}

Location::Location(SiteCosts costs, std::string text)
    : costs_(std::move(costs)), text_(std::move(text)), penalty_(Penalty::forTerms(costs_.opening)) {
    std::vector<double> dearest(costs_.clients);
    for (int site = 0; site < costs_.sites(); ++site) {
        std::ranges::transform(dearest, costs_.from(site), dearest.begin(),
                               [](double most, double cost) { return std::max(most, std::abs(cost)); });
    }
    penalty_.allowFor(std::accumulate(dearest.begin(), dearest.end(), 0.0));
}

double Location::penalisedFitness(const Items& items, const BitString& /*bits*/) const {
    const int open = static_cast<int>(items.size());
    const int wanted = costs_.openCount > 0 ? costs_.openCount : std::max(open, 1);
    return penalty_.apply(items.empty() ? 0 : fitness(items), std::abs(open - wanted));
}

Quantities Location::facts() const {
    Quantities facts{{"sites", Tr::tr("Sites"), 1.0 * size()},
                     {"clients", Tr::tr("Clients"), 1.0 * costs_.clients}};
    if (costs_.openCount > 0) {
        facts.push_back({"medians", Tr::tr("Medians"), 1.0 * costs_.openCount});
    }
    return facts;
}

FitnessScale Location::scale() const {
    return {.objectiveName = Tr::phrase("Cost"),
            .minimise = true,
            .feasibleFrom = penalty_.feasibleFrom(),
            .integral = areWhole(costs_.opening) && areWhole(costs_.service),
            .selectionMargin = 1};
}

Verdict Location::check(const Solution& solution) const {
    chosenItems(solution, size());
    if (solution.items.empty()) {
        return {.violation = Tr::tr("No site is open.")};
    }
    Verdict verdict{.objective = 0};
    for (const int site : solution.items) {
        verdict.objective += costs_.opening[site - 1];
    }
    for (int client = 0; client < costs_.clients; ++client) {
        double least = infinity;
        for (const int site : solution.items) {
            least = std::min(least, costs_.from(site - 1)[client]);
        }
        verdict.objective += least;
    }
    if (costs_.openCount > 0 && std::ssize(solution.items) != costs_.openCount) {
        verdict.violation =
            Tr::tr("%1 sites are open; expected %2.").arg(solution.items.size()).arg(costs_.openCount);
    }
    return verdict;
}

Table Location::describe(const Solution& solution) const {
    std::vector<double> counts(size());
    std::vector<double> sums(size());
    const Items nearest = solution.items.empty() ? Items() : costs_.nearest(encode(solution));
    for (int client = 0; client < std::ssize(nearest); ++client) {
        ++counts[nearest[client]];
        sums[nearest[client]] += costs_.from(nearest[client])[client];
    }
    return itemTable(solution,
                     {{"site", Tr::tr("Site")},
                      {"clients", Tr::tr("Clients")},
                      {"opening", Tr::tr("Opening")},
                      {"service", Tr::tr("Service")}},
                     {[&](int site) { return counts[site]; },
                      [this](int site) { return costs_.opening[site]; },
                      [&](int site) { return sums[site]; }});
}

void Location::write(QIODevice& device) const {
    std::string text = text_;
    if (text.empty()) {
        appendLine(text, {1.0 * size(), 1.0 * costs_.clients});
        for (const double opening : costs_.opening) {
            appendLine(text, {1.0 * costs_.clients, opening});
        }
        for (int client = 0; client < costs_.clients; ++client) {
            std::vector<double> line;
            for (int site = 0; site < size(); ++site) {
                line.push_back(costs_.from(site)[client]);
            }
            appendLine(text += "1\n", line);
        }
    }
    device.write(text.data(), std::ssize(text));
}

std::optional<LinearForm> Location::linearForm() const {
    requireModelSize(3.0 * size() * costs_.clients);
    LinearForm form{
        .decode = [sites = firstNumbers(size())](const Items& ones) { return intersectionOf(ones, sites); },
        .trivial = firstNumbers(std::max(1, costs_.openCount))};
    BinaryModel& model = form.model;
    model.addRow(costs_.openCount, costs_.openCount > 0 ? costs_.openCount : infinity);
    for (const double opening : costs_.opening) {
        model.set(0, model.addColumn(opening), 1);
    }
    for (int client = 0; client < costs_.clients; ++client) {
        const int served = model.addRow(1, 1);
        for (int site = 0; site < size(); ++site) {
            const int share = model.addColumn(costs_.from(site)[client], true);
            const int link = model.addRow(-infinity, 0);
            model.set(served, share, 1);
            model.set(link, share, 1);
            model.set(link, site, -1);
        }
    }
    return form;
}

std::optional<ObjectiveBound> Location::computeBound(const std::stop_token& stop) const {
    if (costs_.service.size() > 10'000) {
        return std::nullopt;
    }
    const std::optional<double> least = relaxationBound(linearForm().value_or(LinearForm()).model, stop);
    return least ? std::optional(ObjectiveBound{.value = *least, .name = Tr::phrase("LP bound")})
                 : std::nullopt;
}

Items Location::blend(const Items& first, const Items& second, Random& random) const {
    if (costs_.openCount == 0) {
        const Items mixed = uniformSubset(first, second, random);
        return mixed.empty() ? first : mixed;
    }
    const Items common = intersectionOf(first, second);
    Items others = differenceOf(unionOf(first, second), common);
    random.shuffle(others);
    others.resize(others.size() / 2);
    return unionOf(common, sorted(std::move(others)));
}

Items Location::create(Random& random) const {
    Items sites = firstNumbers(size());
    random.shuffle(sites);
    sites.resize(costs_.openCount > 0 ? costs_.openCount : 1 + random.below((size() + 2) / 3));
    return sorted(std::move(sites));
}

void Location::mutate(Items& items, int moves, Random& random) const {
    for (int move = 0; move < moves; ++move) {
        const int site = random.below(size());
        const int kind = costs_.openCount > 0 ? 0 : random.below(3);
        const auto member = items.begin() + random.below(static_cast<int>(items.size()));
        if (kind == 2 && items.size() > 1) {
            items.erase(member);
        } else if (std::ranges::find(items, site) == items.end()) {
            if (kind == 1) {
                items.emplace_back() = site;
            } else {
                *member = site;
            }
        }
    }
    std::ranges::sort(items);
}

void Location::descend(Items& items, Random& random, const Poll& poll) const {
    descendBySiteMoves(costs_, items, random, poll);
}

Child Location::solve(const Crossing& crossing, const Poll& poll, Subproblem* picture) const {
    if (crossing.options.method == CrossingOptions::Method::Assignments) {
        const auto planOf = [this](const Items& open) {
            return SitePlan{.open = open, .siteOfClient = costs_.nearest(open)};
        };
        return {.items =
                    recombineSitePlans(costs_, planOf(crossing.first), planOf(crossing.second), picture).open,
                .subproblemSize = static_cast<int>(crossing.freeItems().size()),
                .proved = true};
    }
    if (picture != nullptr) {
        picture->method = Tr::phrase("branch and bound on the sites");
    }
    return recombineOpenSites(costs_, crossing, betterParent(crossing), poll);
}

} // namespace evoscope

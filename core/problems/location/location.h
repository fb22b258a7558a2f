#pragma once

#include "core/search/combinatorial/subset_problem.h"

namespace evoscope {

/// The costs of opening sites and of serving each client from each site.
struct SiteCosts {
    static constexpr int mostPairs = 50'000'000;

    int clients = 0;
    /// Not negative.
    std::vector<double> opening;
    /// Site by site.
    std::vector<double> service;
    /// The number of sites that must be open, or 0 for any.
    int openCount = 0;

    int sites() const { return static_cast<int>(opening.size()); }
    std::span<const double> from(int site) const {
        return std::span(service).subspan(static_cast<std::size_t>(site) * clients, clients);
    }
    /// Each client's cheapest site among `open`, which is not empty.
    Items nearest(const Items& open) const;
    /// Infinite if no site is open.
    double total(const Items& open) const;
};

/// Uncapacitated facility location and the p-median problem. A solution lists the open sites.
class Location final : public SubsetProblem {
public:
    /// `text` is the instance as a file, if the costs alone do not give it.
    explicit Location(SiteCosts costs, std::string text = {});

    const SiteCosts& costs() const { return costs_; }

    Quantities facts() const override;
    FitnessScale scale() const override;
    Verdict check(const Solution& solution) const override;
    Table describe(const Solution& solution) const override;
    void write(QIODevice& device) const override;

    int size() const override { return costs_.sites(); }
    double fitness(const Items& items) const override { return -costs_.total(items); }
    double penalisedFitness(const Items& items, const BitString& bits) const override;
    std::optional<LinearForm> linearForm() const override;
    Items blend(const Items& first, const Items& second, Random& random) const override;

    Items create(Random& random) const override;
    // A move opens a site, closes one, or both.
    void mutate(Items& items, int moves, Random& random) const override;
    void descend(Items& items, Random& random, const Poll& poll) const override;

protected:
    std::optional<ObjectiveBound> computeBound(const std::stop_token& stop) const override;
    Child solve(const Crossing& crossing, const Poll& poll, Subproblem* picture) const override;

private:
    SiteCosts costs_;
    std::string text_;
    Penalty penalty_;
};

} // namespace evoscope

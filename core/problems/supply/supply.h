#pragma once

#include "core/base/notes.h"
#include "core/problems/supply/supply_network.h"
#include "core/search/instance.h"
#include "core/search/recombination/solution_space.h"

namespace evoscope {

/// Meet every demand from the suppliers' stocks at least cost. A consumer may get more than it needs. A
/// solution lists supplier, consumer and amount for each shipment. For recombination it is the set of its
/// routes, whose amounts follow from a flow problem.
class Supply final : public Instance, public SolutionSpace {
public:
    static constexpr int mostRoutes = 5'000'000;

    /// Throws InputError if the demands plainly cannot be met. The notes are those of a file that it was made
    /// from.
    explicit Supply(SupplyData data, Notes notes = {});

    const SupplyData& data() const { return data_; }
    const SupplyNetwork& network() const { return network_; }
    Solution planOf(const Shipments& shipments) const;

    Quantities facts() const override;
    QStringList notes() const override { return notes_.texts(); }
    FitnessScale scale() const override;
    LevelScale levelScale(std::optional<double> reference, const std::stop_token& stop) const override;
    const SolutionSpace* space() const override { return this; }
    Verdict check(const Solution& solution) const override;
    /// A row for each shipment, and one without a supplier for each demand that is unmet.
    Table describe(const Solution& solution) const override;
    void write(QIODevice& device) const override;

    int size() const override { return network_.size(); }
    QString itemName(int item) const override;
    double fitness(const Items& items) const override { return network_.fitness(network_.bestOn(items)); }
    std::optional<LinearForm> linearForm() const override;
    Items blend(const Items& first, const Items& second, Random& random) const override;
    Items encode(const Solution& solution) const override;
    Solution solutionOf(const Items& items) const override { return planOf(network_.bestOn(items)); }

protected:
    std::optional<ObjectiveBound> computeBound(const std::stop_token& stop) const override;
    Child solve(const Crossing& crossing, const Poll& poll, Subproblem* picture) const override;

private:
    /// Null if there is none. Throws InputError if the triple names no supplier and consumer.
    const SupplyData::Route* routeOf(const Triple& triple) const;

    SupplyData data_;
    SupplyNetwork network_;
    Notes notes_;
};

} // namespace evoscope

#pragma once

#include "core/base/decimal_scale.h"
#include "core/problems/packing/bins.h"
#include "core/problems/problem_info.h"
#include "core/search/combinatorial/combinatorial.h"

namespace evoscope {

/// Pack items into the fewest bins of one capacity. A solution gives each item's bin.
class BinPacking final : public Combinatorial {
public:
    /// Throws InputError if an item is larger than a bin, or the sizes cannot be summed exactly.
    BinPacking(std::vector<double> sizes, double capacity);

    double sizeOf(int item) const { return units_.decode(sizes_[item]); }
    double capacity() const { return units_.decode(capacity_); }

    Quantities facts() const override;
    FitnessScale scale() const override;
    Verdict check(const Solution& solution) const override;
    Table describe(const Solution& solution) const override;
    void write(QIODevice& device) const override;

    /// An item that does not fit its bin goes to the first that has room.
    GeneSpace geneSpace() const override;
    Form form() const override { return Form::Assignment; }
    int size() const override { return static_cast<int>(sizes_.size()); }
    double fitness(const Items& items) const override;
    std::optional<LinearForm> linearForm() const override;
    Items blend(const Items& first, const Items& second, Random& random) const override;

    Items create(Random& random) const override;
    Items draw(Random& random) const override;
    /// A move empties a bin, whose items go back by first fit.
    void mutate(Items& items, int moves, Random& random) const override;
    /// A move empties the lightest bin, and swaps its items into the others.
    void descend(Items& items, Random& random, const Poll& poll) const override;
    void intensify(Items& items, Random& random, const Poll& poll) const override;

protected:
    std::optional<Solution> buildGreedily(const std::stop_token& stop) const override;
    std::optional<ObjectiveBound> computeBound(const std::stop_token& stop) const override;
    /// Each item goes into the bin with the number that one of the parents gives it.
    Child solve(const Crossing& crossing, const Poll& poll, Subproblem* picture) const override;

private:
    Bins binsOf(const Items& items) const { return {sizes_, capacity_, items}; }
    BinaryModel choiceModel(const Items& free, const Items& base, const Items& other) const;

    DecimalScale units_;
    std::vector<std::int64_t> sizes_;
    std::int64_t capacity_ = 0;
};

ProblemInfo binPackingProblem();

} // namespace evoscope

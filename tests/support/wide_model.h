#pragma once

#include "core/base/items.h"
#include "core/base/random.h"

#include <string>

namespace evoscope::test {

/// A small random 0-1 model to minimise, with equalities, big-M rows and limits that some point just meets or
/// just misses. Its numbers are kept as whole millionths, so that enumeration is exact.
class WideModel {
public:
    explicit WideModel(Random& random);

    int variables() const { return static_cast<int>(costs_.size()); }
    /// In CPLEX LP format.
    std::string text() const;

    // A point is a bit mask.
    double cost(unsigned point) const;
    /// Whole costs are exact, and others count to 13 digits.
    double costTolerance() const;
    /// With `rounding`, a row may be missed by what double precision cannot tell from nothing.
    bool isFeasible(unsigned point, bool rounding = false) const;

private:
    /// It holds whole numbers up to 1.8e19 exactly.
    using Millionths = long double;
    struct Row {
        std::vector<Millionths> terms;
        /// -1 for ≤, 0 for =, 1 for ≥.
        int sense = 0;
        Millionths limit = 0;
    };

    static Millionths sumAt(const std::vector<Millionths>& terms, unsigned point);
    static std::string written(const std::vector<Millionths>& terms);

    std::vector<Millionths> costs_;
    std::vector<Row> rows_;
};

} // namespace evoscope::test

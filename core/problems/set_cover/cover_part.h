#pragma once

#include "core/problems/set_cover/cover_matrix.h"

#include <optional>

namespace evoscope {

/// What is left of a set cover once some columns are taken and others are ruled out.
struct CoverPart {
    /// Stands in `rows` for the row that `oneOf` adds.
    static constexpr int addedRow = -1;

    CoverMatrix matrix;
    /// The whole's number for each column and row of the matrix.
    Items columns;
    Items rows;
    Items taken;
    double takenCost = 0;

    /// Keeps the rows that `taken` leaves uncovered and, in their order, the `free` columns that have one.
    /// If `oneOf` is above 0, a cover must also have one of that many first free columns. Nothing if there is
    /// no cover.
    static std::optional<CoverPart> of(const CoverMatrix& whole, Items taken, const Items& free,
                                       int oneOf = 0);

    /// The whole's cover that a cover of the part stands for.
    Items lift(std::span<const int> cover) const;
    /// The part's numbers for those of the whole's ascending columns that it has. Its own are ascending too.
    Items placesOf(const Items& originals) const;
    /// The part's share of a value for each row of the whole.
    std::vector<double> ofRows(const std::vector<double>& values) const;
};

} // namespace evoscope

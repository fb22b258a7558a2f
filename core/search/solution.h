#pragma once

#include "core/base/numbers.h"

#include <QString>

#include <array>
#include <cmath>
#include <vector>

namespace evoscope {

using Triple = std::array<double, 3>;

/// A solution in the instance's own numbering, from 1: the chosen columns, vertices or true bits; the cities
/// of a tour in order; or each item's bin.
struct Solution {
    std::vector<int> items;
    /// In place of items, for a plan: supplier, consumer and amount, or operation, station and block.
    std::vector<Triple> triples;
    bool operator==(const Solution&) const = default;
};

/// What re-evaluating a solution from the instance found.
struct Verdict {
    double objective = noValue;
    /// Why the solution is infeasible; empty if it is feasible.
    QString violation;
    /// Where the objective's terms may cancel: the sum of their sizes, which its rounding errors go by.
    double magnitude = 0;

    bool feasible() const { return violation.isEmpty(); }
    /// Whether a search's own sum differs from the objective by rounding at most.
    bool confirms(double reported) const {
        return std::abs(reported - objective) <= (1e-9 * (1 + std::abs(objective))) + (1e-12 * magnitude);
    }
};

/// The solution as a set: element i tells whether item i+1 is in it. Throws InputError if an item is
/// outside 1 .. count or listed twice.
std::vector<bool> chosenItems(const Solution& solution, int count);

/// A plan's triples, which a user may also give as one flat list. Throws InputError if that has a remainder.
std::vector<Triple> triplesOf(const Solution& solution);
/// A number of a triple as an index from 0. Throws InputError unless it is whole and from 1 to `count`.
/// `what` names it.
int indexInTriple(double number, int count, const QString& what);

} // namespace evoscope

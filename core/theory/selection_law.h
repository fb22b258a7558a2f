#pragma once

#include <QString>

#include <functional>

namespace evoscope {

/// A selection by rank, which is all that theory needs to know of it: g, the chance that a parent is one of
/// the fittest so many. Individuals of equal fitness share their chances evenly.
struct SelectionLaw {
    /// g for the `count` fittest of `size`. It rises from 0 to 1.
    std::function<double(int count, int size)> ofCount;
    /// g for a share of an infinite population.
    std::function<double(double share)> ofShare;
    /// A concave function of the share that no population's g exceeds. Empty if `ofShare` is one.
    std::function<double(double share)> atMost;
    /// How it picks a parent, as a phrase.
    QString story;

    /// The fittest of `size` individuals, drawn with replacement.
    static SelectionLaw ofTournament(int size);
};

} // namespace evoscope

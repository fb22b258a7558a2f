#pragma once // internal

#include <QString>

#include <functional>
#include <span>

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
    /// Whether no rank has a better chance than the one above it. All bounds need that.
    bool isConcave = true;

    /// The fittest of `size` individuals, drawn with replacement.
    static SelectionLaw ofTournament(int size);
    /// With chances in proportion to a weight for each rank, the fittest first. Their sum is above 0.
    static SelectionLaw ofWeights(std::span<const double> weights);
};

} // namespace evoscope

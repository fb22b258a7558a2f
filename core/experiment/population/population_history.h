#pragma once

#include "core/search/lineage/birth.h"

#include <unordered_map>

namespace evoscope {

/// A population at one iteration, in summary.
struct PopulationSample {
    /// An individual, as a point on the lines of descent. Its line runs through the parent that it is most
    /// like.
    struct Descendant {
        /// The founder that the line begins with: its rank among the founders, the fittest first, and its id.
        std::int64_t family = 0;
        std::int64_t founder = 0;
        /// The line's place in the sample before, or -1.
        int ancestor = -1;
        /// That of its other parent, if the samples are of successive iterations.
        int otherParent = -1;
    };

    std::int64_t iteration = 0;
    /// By family, and so that no two lines cross.
    std::vector<Descendant> individuals;
    /// The place of the fittest.
    int best = 0;
    /// For each trait: the share of ones or, if traits are not bits, the share with its commonest value.
    std::vector<float> frequencies;
    /// The share of the traits in which two individuals differ, on average over all pairs. For sets it is a
    /// share of the items that they have.
    double diversity = 0;
    /// The numbers of different genotypes and of families, each over the number of individuals.
    double distinct = 0;
    double families = 0;
};

using PopulationSamples = std::vector<std::shared_ptr<const PopulationSample>>;

/// Follows a run from iteration 0 in bounded memory: when it has too many samples, every second one goes.
class PopulationHistory {
public:
    explicit PopulationHistory(const GeneLayout& layout) : layout_(layout) {}

    /// For each iteration in turn. The last may come again, with further children.
    void add(std::int64_t iteration, const Births& members, const Births& children);

    /// Up to the last iteration added, whose members these are.
    PopulationSamples samples(const Births& members) const;

private:
    /// `order` gets the member at each place.
    PopulationSample sampleOf(const Births& members, Items& order) const;
    void inherit(const Birth& birth);
    void thin();

    GeneLayout layout_;
    std::int64_t iteration_ = -1;
    std::int64_t stride_ = 1;
    std::int64_t founders_ = 0;
    PopulationSamples samples_;
    /// By id: the members of the last sample, and all that have joined since.
    std::unordered_map<std::int64_t, PopulationSample::Descendant> lines_;
};

} // namespace evoscope

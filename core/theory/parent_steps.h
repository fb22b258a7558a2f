#pragma once // internal

#include "core/theory/classes.h"

namespace evoscope {

/// The Markov chain of a single parent: the best of its children takes its place, always or if it is no
/// worse. Its states, the *places*, are the classes in order of rising fitness.
class ParentSteps {
public:
    /// Where the parent goes.
    struct Row {
        int first = 0;
        std::vector<double> chances;
        /// Their places, ascending. Empty if they follow one another from `first`.
        std::vector<int> places;

        int placeOf(std::size_t index) const {
            return places.empty() ? first + static_cast<int>(index) : places[index];
        }
        int last() const { return placeOf(chances.size() - 1); }
        void addTo(std::vector<double>& law, double weight) const;
    };

    /// The population has a size of 1.
    ParentSteps(std::shared_ptr<const Classes> classes, const PopulationModel& population);

    /// How many genotypes a mutation can make of one.
    static double reachOf(const MutationKernel& mutation, int length);

    int count() const { return static_cast<int>(classAt_.size()); }
    bool keepsParent() const { return keepsParent_; }
    /// The first place with at least this fitness, or count().
    int firstPlaceFrom(double fitness) const;
    /// The first with the fitness of this one.
    int firstPlaceLike(int place) const { return firstOfRank_[rankAt(place)]; }
    std::vector<double> start() const;
    Row rowFrom(int place) const;
    /// About how many nanoseconds that takes.
    std::int64_t workOfRow(int place) const;

private:
    struct Flip {
        std::uint32_t mask = 0;
        double chance = 0;
    };

    std::uint32_t rankAt(int place) const { return classes_->fitness().rank[classAt_[place]]; }
    /// Turns the chances of one draw into those of the best of several. `worse` is the chance of all that
    /// the row leaves out, and the same for the best is returned.
    double takeBest(Row& row, double worse, int draws) const;

    std::shared_ptr<const Classes> classes_;
    bool keepsParent_;
    int children_;
    int drawn_;
    std::vector<int> classAt_;
    std::vector<int> placeOf_;
    std::vector<int> firstOfRank_;
    /// If the classes are genotypes.
    std::vector<Flip> flips_;
};

} // namespace evoscope

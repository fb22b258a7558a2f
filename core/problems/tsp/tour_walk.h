#pragma once

#include "core/base/items.h"
#include "core/base/random.h"
#include "core/problems/tsp/distances.h"

namespace evoscope {

/// A tour that improves by exchanges of two or three edges, tried only around cities whose edges have
/// changed. With asymmetric distances the only move is to swap two adjacent segments, which reverses nothing.
class TourWalk {
public:
    /// `nearest` is from Distances::nearestBefore().
    /// With `chains`, Lin and Kernighan's chains of reversals are tried where three edges do not suffice.
    TourWalk(const Distances& distances, const IndexLists& nearest, Items tour, bool chains = false);

    const Items& tour() const { return tour_; }

    void descendEverywhere(const Poll& poll);
    /// Kicks the tour and descends, so many times. A result that is longer is undone.
    void iterate(int kicks, Random& random, const Poll& poll);

private:
    int wrap(int place) const { return place >= size_ ? place - size_ : place; }
    int next(int city) const { return tour_[wrap(places_[city] + (forward_ ? 1 : size_ - 1))]; }
    int previous(int city) const { return tour_[wrap(places_[city] + (forward_ ? size_ - 1 : 1))]; }
    /// The steps from one city to another, in the direction in use.
    int stepsBetween(int from, int to) const {
        return wrap(size_ + (forward_ ? places_[to] - places_[from] : places_[from] - places_[to]));
    }

    void reverse(int from, int count);
    /// Replaces the edges a-b and c-d, which point the same way, by a-c and b-d.
    void exchange(int a, int b, int c, int d);
    /// Swaps two adjacent segments, given the first cities of all three in the order of the array.
    void swapSegments(int first, int second, int third);
    void wake(std::initializer_list<int> cities);
    void descend(const Poll& poll);
    // Cities t1, t2, ... lie on an alternating cycle: t1-t2, t3-t4 and t5-t6 go, the edges between them come.
    bool improveFrom(int t1);
    bool closeWithReversal(int t1, int t2, int t3, double gain);
    bool closeWithInsertion(int t1, int t2, int t3, double gain);
    bool improveByChain(int t1);
    void extendChain(int t1, int end, double gain);
    /// Steps from the chain's free end, once the reversals in `chain_` are made, and the other way.
    int rankOnChain(int t1, int city) const;
    int cityOnChain(int t1, int rank) const;
    void kick(Random& random);

    /// The free end is joined to t3, and the `count` cities from there up to t4 are reversed.
    struct Reversal {
        int end = 0;
        int t3 = 0;
        int t4 = 0;
        int count = 0;
        double gain = 0;
    };

    static void keepByGain(std::span<Reversal> best, Reversal offered);

    const Distances& distance_;
    const IndexLists& nearest_;
    Items tour_;
    int size_;
    Items places_;
    bool forward_ = true;
    Items awake_;
    std::vector<char> isAwake_;
    /// Since the last kick: the reversals, and what they added to the length.
    std::vector<std::pair<int, int>> journal_;
    double change_ = 0;
    double leastGain_ = 0;
    bool chains_;
    /// Reversals that are only thought of, and those that have gained most so far.
    std::vector<Reversal> chain_;
    std::vector<Reversal> bestChain_;
    double bestGain_ = 0;
};

} // namespace evoscope

#include "core/problems/tsp/tour_walk.h"

#include <algorithm>
#include <array>
#include <ranges>

namespace evoscope {

TourWalk::TourWalk(const Distances& distances, const IndexLists& nearest, Items tour, bool chains)
    : distance_(distances),
      nearest_(nearest),
      tour_(std::move(tour)),
      size_(static_cast<int>(tour_.size())),
      places_(size_),
      isAwake_(size_),
      chains_(chains && distances.isSymmetric()) {
    for (int place = 0; place < size_; ++place) {
        places_[tour_[place]] = place;
        leastGain_ += 1e-13 * std::abs(distance_(tour_[place], tour_[wrap(place + 1)]));
    }
    leastGain_ += 1e-9;
}

void TourWalk::reverse(int from, int count) {
    journal_.emplace_back(from, count);
    for (int left = from, right = from + count - 1; left < right; ++left, --right) {
        const int first = wrap(left);
        const int second = wrap(right);
        std::swap(tour_[first], tour_[second]);
        places_[tour_[first]] = first;
        places_[tour_[second]] = second;
    }
}

void TourWalk::exchange(int a, int b, int c, int d) {
    if (tour_[wrap(places_[a] + 1)] != b) {
        std::swap(a, d);
        std::swap(b, c);
    }
    const int inner = wrap(size_ + places_[c] - places_[b]) + 1;
    if (2 * inner <= size_) {
        reverse(places_[b], inner);
    } else {
        reverse(places_[d], size_ - inner);
    }
}

void TourWalk::swapSegments(int first, int second, int third) {
    std::array starts{places_[first], places_[second], places_[third]};
    const auto length = [&](std::size_t index) {
        return wrap(size_ + starts.at((index + 1) % 3) - starts.at(index));
    };
    while (length(2) < std::max(length(0), length(1))) {
        std::ranges::rotate(starts, starts.begin() + 1);
    }
    reverse(starts[0], length(0));
    reverse(starts[1], length(1));
    reverse(starts[0], length(0) + length(1));
}

void TourWalk::wake(std::initializer_list<int> cities) {
    for (const int city : cities) {
        if (std::exchange(isAwake_[city], 1) == 0) {
            awake_.push_back(city);
        }
    }
}

/// t4 comes before t3.
bool TourWalk::closeWithReversal(int t1, int t2, int t3, double gain) {
    const int t4 = previous(t3);
    gain += distance_(t3, t4);
    if (const double total = gain - distance_(t1, t4); total > leastGain_) {
        exchange(t1, t2, t4, t3);
        change_ -= total;
        wake({t1, t2, t3, t4});
        return true;
    }
    for (const int t5 : nearest_[t4]) {
        const double open = gain - distance_(t5, t4);
        if (open <= 0) {
            break;
        }
        const int t6 = stepsBetween(t2, t5) < stepsBetween(t2, t4) ? next(t5) : previous(t5);
        if (const double total = open + distance_(t5, t6) - distance_(t1, t6);
            total > leastGain_ && t5 != t1 && t5 != t3 && t6 != t4) {
            exchange(t1, t2, t4, t3);
            exchange(t1, t4, t6, t5);
            change_ -= total;
            wake({t1, t2, t3, t4, t5, t6});
            return true;
        }
    }
    return false;
}

/// t4 comes after t3, so t2 .. t3 has become a cycle that must be opened at t5.
bool TourWalk::closeWithInsertion(int t1, int t2, int t3, double gain) {
    const int t4 = next(t3);
    gain += distance_(t3, t4);
    for (const int t5 : nearest_[t4]) {
        const double open = gain - distance_(t5, t4);
        if (open <= 0) {
            break;
        }
        if (stepsBetween(t2, t5) >= stepsBetween(t2, t3)) {
            continue;
        }
        int t6 = next(t5);
        double total = open + distance_(t5, t6) - distance_(t1, t6);
        if (total > leastGain_) {
            if (forward_) {
                swapSegments(t2, t6, t4);
            } else {
                swapSegments(t3, t5, t1);
            }
        } else {
            t6 = previous(t5);
            total = open + distance_(t5, t6) - distance_(t1, t6);
            if (total <= leastGain_ || t5 == t2 || !distance_.isSymmetric()) {
                continue;
            }
            exchange(t1, t2, t6, t5);
            exchange(t2, t5, t3, t4);
        }
        change_ -= total;
        wake({t1, t2, t3, t4, t5, t6});
        return true;
    }
    return false;
}

bool TourWalk::improveFrom(int t1) {
    const int t2 = next(t1);
    const double removed = distance_(t1, t2);
    for (const int t3 : nearest_[t2]) {
        const double gain = removed - distance_(t3, t2);
        if (gain <= 0) {
            break;
        }
        if (t3 != t1 && ((distance_.isSymmetric() && t3 != next(t2) && closeWithReversal(t1, t2, t3, gain)) ||
                         closeWithInsertion(t1, t2, t3, gain))) {
            return true;
        }
    }
    return false;
}

int TourWalk::rankOnChain(int t1, int city) const {
    int rank = wrap(stepsBetween(t1, city) + size_ - 1);
    for (const Reversal& made : chain_) {
        rank = rank < made.count ? made.count - 1 - rank : rank;
    }
    return rank;
}

int TourWalk::cityOnChain(int t1, int rank) const {
    for (const Reversal& made : chain_ | std::views::reverse) {
        rank = rank < made.count ? made.count - 1 - rank : rank;
    }
    return tour_[wrap(places_[t1] + (forward_ ? rank + 1 : size_ - rank - 1))];
}

void TourWalk::keepByGain(std::span<Reversal> best, Reversal offered) {
    for (Reversal& kept : best) {
        if (offered.gain > kept.gain) {
            std::swap(offered, kept);
        }
    }
}

/// `gain` is what has been removed less what has been added, with the tour open between `end` and t1.
void TourWalk::extendChain(int t1, int end, double gain) { // NOLINT(misc-no-recursion): to a small depth
    constexpr std::size_t deepest = 12;
    constexpr std::size_t wide = 3; // choices at the first step, one fewer at the second, and then one
    std::array<Reversal, wide> options{};
    const std::size_t breadth = chain_.size() < wide - 1 ? wide - chain_.size() : 1;
    for (const int t3 : nearest_[end]) {
        const double open = gain - distance_(t3, end);
        if (open <= bestGain_) {
            break;
        }
        const int count = rankOnChain(t1, t3);
        if (count < 2 || t3 == t1) {
            continue;
        }
        const int t4 = cityOnChain(t1, count - 1);
        const auto wasAdded = [t3, t4](const Reversal& made) {
            return std::minmax(made.end, made.t3) == std::minmax(t3, t4);
        };
        if (const Reversal own{end, t3, t4, count, open + distance_(t3, t4)};
            own.gain > options.at(breadth - 1).gain && std::ranges::none_of(chain_, wasAdded)) {
            keepByGain(std::span(options).first(breadth), own);
        }
    }
    for (const Reversal& option : options) {
        if (option.count == 0) {
            return;
        }
        chain_.push_back(option);
        if (const double total = option.gain - distance_(t1, option.t4); total > bestGain_) {
            bestGain_ = total;
            bestChain_ = chain_;
        }
        if (chain_.size() < deepest) {
            extendChain(t1, option.t4, option.gain);
        }
        chain_.pop_back();
        if (!bestChain_.empty()) {
            return;
        }
    }
}

bool TourWalk::improveByChain(int t1) {
    bestChain_.clear();
    bestGain_ = leastGain_;
    extendChain(t1, next(t1), distance_(t1, next(t1)));
    for (const Reversal& made : bestChain_) {
        exchange(t1, made.end, made.t4, made.t3);
        wake({t1, made.end, made.t3, made.t4});
    }
    change_ -= bestChain_.empty() ? 0 : bestGain_;
    return !bestChain_.empty();
}

void TourWalk::descend(const Poll& poll) {
    for (int step = 1; !awake_.empty(); ++step) {
        if (step % 256 == 0) {
            poll();
        }
        const int city = awake_.back();
        awake_.pop_back();
        isAwake_[city] = 0;
        forward_ = true;
        if (!improveFrom(city) && distance_.isSymmetric()) {
            forward_ = false;
            if (!improveFrom(city) && chains_ && !improveByChain(city)) {
                forward_ = true;
                improveByChain(city);
            }
        }
    }
}

void TourWalk::descendEverywhere(const Poll& poll) {
    for (const int city : tour_) {
        wake({city});
    }
    descend(poll);
}

/// Three adjacent segments come in the opposite order: four edges change, which no single move undoes.
void TourWalk::kick(Random& random) {
    const int longest = std::min((size_ - 1) / 3, 3 << random.below(6));
    const int from = random.below(size_);
    const std::array lengths{1 + random.below(longest), 1 + random.below(longest), 1 + random.below(longest)};
    const int all = lengths[0] + lengths[1] + lengths[2];
    const auto joints = [this, from, all](int first, int second) {
        double sum = 0;
        for (const int offset : {0, first, first + second, all}) {
            const int after = wrap(from + offset);
            const int before = tour_[wrap(after + size_ - 1)];
            sum += distance_(before, tour_[after]);
            wake({before, tour_[after]});
        }
        return sum;
    };
    change_ = -joints(lengths[0], lengths[1]);
    reverse(from, all);
    reverse(from, lengths[2]);
    reverse(wrap(from + lengths[2]), lengths[1]);
    reverse(wrap(from + lengths[2] + lengths[1]), lengths[0]);
    change_ += joints(lengths[2], lengths[1]);
}

void TourWalk::iterate(int kicks, Random& random, const Poll& poll) {
    for (int round = 0; round < kicks && size_ >= 4; ++round) {
        if (round % 16 == 0) {
            poll();
        }
        journal_.clear();
        kick(random);
        descend(poll);
        for (auto entry = std::ssize(journal_) - 1; change_ > 0 && entry >= 0; --entry) {
            reverse(journal_[entry].first, journal_[entry].second);
        }
    }
}

} // namespace evoscope

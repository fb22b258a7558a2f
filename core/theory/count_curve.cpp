#include "core/theory/count_curve.h"

#include <boost/sort/pdqsort/pdqsort.hpp>

#include <algorithm>
#include <numeric>

namespace evoscope {
namespace {

/// Shares and presences that change by less are still. For an upper bound it is a part of each value, as tiny
/// ones may yet grow.
constexpr double countRounding = 1e-11;
/// One iteration must not keep a stop waiting for longer.
constexpr std::int64_t mostWorkOfIteration = 200'000'000;

// Work is counted in steps of a plain loop over numbers. These weights only decide when a curve gives up.
constexpr std::int64_t workOfIteration = 50;
/// Its counts are searched, swapped and read.
constexpr std::int64_t workOfLevel = 4;
/// Mostly to sort it.
constexpr std::int64_t workOfJump = 20;
/// A rise of the matrix below this is lost in the rounding of a chance near 1.
constexpr double leastTellingRise = 1e-15;
/// A group of counts that are merged spans this part of their standard deviation, if there is no selection.
/// The bound stays valid for any width, and loosens as its square.
constexpr double mergedShare = 0.3;
/// Selection bends g, so the groups narrow with its pressure, up to this one.
constexpr double mostPressureHeeded = 4;

int lastCount(const IntegerDistribution& counts) {
    return counts.first + static_cast<int>(counts.probabilities.size()) - 1;
}

/// Element k - from is the chance of k or more, for k from `from` to `to`.
std::vector<double> tailsBetween(const IntegerDistribution& counts, int from, int to) {
    std::vector<double> tails(to - from + 1);
    double tail = 0;
    for (int count = to; count >= from; --count) {
        const bool isPossible = count >= counts.first && count <= lastCount(counts);
        tail += isPossible ? counts.probabilities[count - counts.first] : 0;
        tails[count - from] = tail;
    }
    return tails;
}

} // namespace

CountCurve::CountCurve(const LevelModel& model, const PopulationModel& population, BoundSide side,
                       Effort effort)
    : LevelCurve({}),
      population_(population),
      side_(side),
      effort_(effort),
      byQuantile_(side == BoundSide::Lower || population.size == 1),
      matrix_(model.monotone(side)),
      columns_(matrix_->top() + 1),
      mixture_(population.children, population.size, side),
      counts_(columns_.size()),
      nextCounts_(columns_.size()),
      presence_(matrix_->top()),
      places_(columns_.size()),
      weights_(columns_.size()) {
    const TransitionMatrix& matrix = *matrix_;
    for (int from = 1; from <= matrix.top(); ++from) {
        for (int to = matrix.row(from - 1).first; to <= matrix.lastReached(from); ++to) {
            Column& column = columns_[to];
            column.first = column.rises.empty() ? from : column.first;
            column.rises.resize(from - column.first + 1);
            column.rises.back() = std::max(matrix(from, to) - matrix(from - 1, to), 0.0);
        }
    }
    for (int count = 0; count <= population.size; ++count) {
        parentChances_.push_back(population.chanceOfParent(count));
    }
    std::vector<double> shares = model.startShares(side);
    CountMixture first(population.drawn, population.size, side);
    for (int level = 1; level <= matrix.top(); ++level) {
        first.add(1, 0, shares[level - 1]);
        first.finish(counts_[level]);
        readCounts(level, shares);
    }
    startFrom(std::move(shares));
}

void CountCurve::step(std::vector<double>& next) {
    const std::int64_t limit = std::min(work_ + mixture_.work() + mostWorkOfIteration, effort_.work);
    findOpenLevels();
    if (byQuantile_) {
        sortJumps();
    } else {
        averageParentChances();
    }
    // Below these levels everybody stays, and above them nobody arrives.
    const int first = std::min(matrix_->row(full_).first, full_ + 1);
    const int last = std::max(matrix_->lastReached(highest_), highest_);
    for (int level = first; level <= last; ++level) {
        if (work_ + mixture_.work() > limit) {
            giveUp();
            return;
        }
        if (byQuantile_) {
            mixByQuantile(level);
        } else {
            mixByMeans(level);
        }
        mixture_.finish(nextCounts_[level]);
    }
    next = shares();
    atRest_ = true;
    for (int level = first; level <= last; ++level) {
        std::swap(counts_[level], nextCounts_[level]);
        readCounts(level, next);
    }
}

/// The means of min(count, k), for every k, decide the mean of every increasing concave function. The share
/// and the presence are only the last and the first of them.
double CountCurve::movedSinceMark() const {
    double moved = 0;
    for (std::size_t level = 1; level < counts_.size(); ++level) {
        const int from = std::min(counts_[level].first, markedCounts_[level].first);
        const int to = std::max(lastCount(counts_[level]), lastCount(markedCounts_[level]));
        const std::vector<double> now = tailsBetween(counts_[level], from, to);
        const std::vector<double> before = tailsBetween(markedCounts_[level], from, to);
        double mean = from;
        double change = 0;
        for (int most = from + 1; most <= to; ++most) {
            mean += now[most - from];
            change += now[most - from] - before[most - from];
            const double size = side_ == BoundSide::Lower ? most : mean + negligibleProbability;
            moved = std::max(moved, std::abs(change) / size);
        }
    }
    return moved;
}

void CountCurve::findOpenLevels() {
    const int top = matrix_->top();
    for (full_ = 0; full_ < top && counts_[full_ + 1].first == population_.size;) {
        ++full_;
    }
    for (highest_ = top; highest_ > full_ && lastCount(counts_[highest_]) == 0;) {
        --highest_;
    }
    work_ += workOfIteration + (workOfLevel * top);
}

void CountCurve::sortJumps() {
    jumps_.clear();
    for (int level = full_ + 1; level <= highest_; ++level) {
        const IntegerDistribution& counts = counts_[level];
        double tail = 0;
        for (int count = lastCount(counts); count > counts.first; --count) {
            tail = std::min(tail + counts.probabilities[count - counts.first], 1.0);
            jumps_.push_back({tail, parentChances_[count] - parentChances_[count - 1], level});
        }
    }
    boost::sort::pdqsort_branchless(jumps_.begin(), jumps_.end(),
                                    [](const Jump& a, const Jump& b) { return a.tail > b.tail; });
    std::ranges::fill(places_, Places());
    for (int place = 0; place < std::ssize(jumps_); ++place) {
        Places& places = places_[jumps_[place].level];
        places = {.begin = std::min(places.begin, place), .end = place + 1};
    }
    work_ += workOfJump * std::ssize(jumps_);
}

void CountCurve::averageParentChances() {
    for (int level = full_ + 1; level <= highest_; ++level) {
        const IntegerDistribution& counts = counts_[level];
        weights_[level] = std::inner_product(counts.probabilities.begin(), counts.probabilities.end(),
                                             parentChances_.begin() + counts.first, 0.0);
    }
}

std::pair<int, int> CountCurve::openRows(int level) const {
    const Column& column = columns_[level];
    return {std::max(column.first, full_ + 1),
            std::min(column.first + static_cast<int>(column.rises.size()) - 1, highest_)};
}

double CountCurve::rise(int from, int to) const {
    const Column& column = columns_[to];
    const int index = from - column.first;
    return index >= 0 && index < std::ssize(column.rises) ? column.rises[index] : 0;
}

void CountCurve::mixByQuantile(int level) {
    // A lower bound may leave a level at its least count, and does so where that level hardly tells.
    const double telling = side_ == BoundSide::Lower ? leastTellingRise : 0;
    const auto [firstRow, lastRow] = openRows(level);
    double chance = (*matrix_)(full_, level);
    Places range = places_[level];
    for (int from = firstRow; from <= lastRow; ++from) {
        weights_[from] = rise(from, level);
        chance += weights_[from] * parentChances_[counts_[from].first];
        if (weights_[from] > telling) {
            range = {.begin = std::min(range.begin, places_[from].begin),
                     .end = std::max(range.end, places_[from].end)};
        }
    }
    // With one individual there are few cases, and the plain sums are exact.
    const auto add = [this, onGrid = effort_.takesShortcuts && population_.size > 1](double mass, int count,
                                                                                     double own) {
        const int kept = std::min(count, population_.kept);
        if (onGrid) {
            mixture_.addOnGrid(mass, kept, own);
        } else {
            mixture_.add(mass, kept, own);
        }
    };
    int count = counts_[level].first;
    double tail = 1;
    for (int place = range.begin; place < range.end; ++place) {
        const Jump& jump = jumps_[place];
        add(tail - jump.tail, count, chance);
        tail = jump.tail;
        chance += weights_[jump.level] * jump.gain;
        count += static_cast<int>(jump.level == level);
    }
    add(tail, count, chance);
    for (int from = firstRow; from <= lastRow; ++from) {
        weights_[from] = 0;
    }
    work_ += 2 * (std::max(lastRow - firstRow, 0) + std::max(range.end - range.begin, 0));
}

void CountCurve::mixByMeans(int level) {
    const auto [firstRow, lastRow] = openRows(level);
    double byOthers = (*matrix_)(full_, level);
    for (int from = firstRow; from <= lastRow; ++from) {
        byOthers += from == level ? 0 : rise(from, level) * weights_[from];
    }
    const double ownRise = level > full_ ? rise(level, level) : 0;
    const IntegerDistribution& counts = counts_[level];
    for (int count = counts.first; count <= lastCount(counts);) {
        // Merging cases at their mean chance can only raise the mean of a concave function.
        const int kept = std::min(count, population_.kept);
        double mass = 0;
        double parents = 0;
        for (const int last = std::min(lastMergedWith(count), lastCount(counts)); count <= last; ++count) {
            mass += counts.probabilities[count - counts.first];
            parents += counts.probabilities[count - counts.first] * parentChances_[count];
        }
        mixture_.add(mass, kept, mass > 0 ? byOthers + (ownRise * parents / mass) : 0);
    }
    work_ += std::max(lastRow - firstRow, 0) + (3 * std::ssize(counts.probabilities));
}

/// The groups do not depend on the masses, so that the curve can come to rest. A count spreads by about its
/// square root, and a group spans a fixed part of that.
int CountCurve::lastMergedWith(int count) const {
    if (!effort_.takesShortcuts || count < std::max(population_.kept, 1)) {
        return count;
    }
    // How many more children one good individual gets than its share, less rounding.
    const double pressure = std::ceil((parentChances_[1] * population_.size) - 1e-9);
    const double width = mergedShare / std::sqrt(std::min(pressure, mostPressureHeeded));
    const int size = population_.size;
    // Groups have equal widths in the root of the distance from the nearer end, 0 or the whole population.
    const double root = std::sqrt(std::min(count, size - count));
    const bool rising = 2 * count < size;
    const double edge = width / 2 * (std::floor(2 * root / width) + (rising ? 1 : 0));
    const int last = rising ? std::min(static_cast<int>(std::ceil(edge * edge)) - 1, size / 2)
                            : size - static_cast<int>(std::ceil(edge * edge));
    return std::max(last, count);
}

void CountCurve::readCounts(int level, std::vector<double>& shares) {
    const IntegerDistribution& counts = counts_[level];
    double mean = 0;
    double present = 0;
    for (int count = std::max(counts.first, 1); count <= lastCount(counts); ++count) {
        mean += count * counts.probabilities[count - counts.first];
        present += counts.probabilities[count - counts.first];
    }
    present = counts.first > 0 ? 1 : std::min(present, 1.0);
    const auto update = [this](double& value, double next) {
        atRest_ =
            atRest_ && std::abs(next - value) <=
                           (countRounding * (side_ == BoundSide::Lower ? 1 : next)) + negligibleProbability;
        value = next;
    };
    update(presence_[level - 1], present);
    update(shares[level - 1], std::min(mean / population_.size, present));
}

std::optional<std::vector<double>> CountCurve::lastingShares() const {
    if (side_ == BoundSide::Upper || !population_.keepsBest()) {
        return std::nullopt;
    }
    std::vector<double> shares(presence_.size());
    for (int level = 1; level <= std::ssize(shares); ++level) {
        const IntegerDistribution& counts = counts_[level];
        for (int count = counts.first; count <= lastCount(counts); ++count) {
            shares[level - 1] += counts.probabilities[count - counts.first] *
                                 std::min(count, population_.kept) / population_.size;
        }
    }
    return shares;
}

} // namespace evoscope

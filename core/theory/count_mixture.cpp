#include "core/theory/count_mixture.h"

#include "core/base/numbers.h"
#include "core/theory/transition_matrix.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace evoscope {
namespace {

/// A share of a sum that is lost in its rounding.
constexpr double lostInRounding = 1e-16;
/// A chance this near to 1 is 1, summed from many parts.
constexpr double roundingOfOne = 1e-14;
/// A tail this thin is moved to its bound's safe side. The other tail is kept until it is lost in rounding.
constexpr double thinTail = 1e-12;
constexpr std::size_t mostStoredChances = 8'000'000;

/// From 0 to 1, about a tenth of a binomial's standard deviation apart or less. Splitting between them adds a
/// sixth of a percent to its variance.
std::vector<double> gridOfChances(int trials) {
    const int cells = std::max(512, static_cast<int>(32 * std::sqrt(trials)));
    std::vector<double> grid;
    for (int index = 0; index <= cells; ++index) {
        const double place = static_cast<double>(index) / cells;
        grid.push_back(place * place * (3 - (2 * place)));
    }
    return grid;
}

} // namespace

CountMixture::CountMixture(int trials, int most, BoundSide side)
    : trials_(trials),
      most_(most),
      side_(side),
      ratios_(trials),
      binomial_(trials + 1),
      grid_(gridOfChances(trials)),
      gridBinomials_(grid_.size()),
      masses_(most + 1),
      first_(most) {
    for (int count = 0; count < trials; ++count) {
        ratios_[count] = static_cast<double>(trials - count) / (count + 1);
    }
}

void CountMixture::add(double mass, int kept, double chance) {
    if (mass > 0) {
        int first = 0;
        int last = 0;
        const double total = computeBinomial(kept < most_ ? chance : 0, first, last);
        addCounts(mass / total, kept + first, std::span(binomial_).subspan(first, last - first + 1));
    }
}

void CountMixture::enterCell(int kept, double chance) {
    const int left = cell_.index;
    const int leftKept = cell_.kept;
    const double carried = leaveCell();
    const int lastCell = static_cast<int>(grid_.size()) - 2;
    int index =
        leftKept < 0 ? static_cast<int>(std::ranges::lower_bound(grid_, chance) - grid_.begin()) - 1 : left;
    for (index = std::clamp(index, 0, lastCell); index < lastCell && chance > grid_[index + 1];) {
        ++index;
    }
    cell_ = {.kept = kept,
             .index = index,
             .from = grid_[index],
             .to = index < lastCell ? grid_[index + 1] : infinity};
    if (kept == leftKept && index == left + 1) {
        cell_.mass = carried;
    } else {
        addGridPoint(carried, leftKept, left + 1);
    }
}

double CountMixture::leaveCell() {
    const double width = grid_[cell_.index + 1] - cell_.from;
    const double greater = std::clamp(cell_.moment / width, 0.0, cell_.mass);
    addGridPoint(cell_.mass - greater, cell_.kept, cell_.index);
    return greater;
}

void CountMixture::addGridPoint(double mass, int kept, int index) {
    if (mass <= 0) {
        return;
    }
    IntegerDistribution& stored = gridBinomials_[index];
    if (stored.probabilities.empty()) {
        if (storedChances_ > mostStoredChances) {
            std::ranges::generate(gridBinomials_, [] { return IntegerDistribution(); });
            storedChances_ = 0;
        }
        int last = 0;
        const double total = computeBinomial(grid_[index], stored.first, last);
        for (int successes = stored.first; successes <= last; ++successes) {
            stored.probabilities.push_back(binomial_[successes] / total);
        }
        storedChances_ += stored.probabilities.size();
    }
    addCounts(mass, kept + stored.first, stored.probabilities);
}

double CountMixture::computeBinomial(double chance, int& first, int& last) {
    if (chance < negligibleProbability || chance > 1 - roundingOfOne) {
        first = last = chance < 0.5 ? 0 : trials_;
        return binomial_[first] = 1;
    }
    // Outwards from the mode, or from 1 if that is 0: a rare success must keep its own precision.
    const double odds = chance / (1 - chance);
    const double oddsAgainst = (1 - chance) / chance;
    const int start = std::clamp(static_cast<int>((trials_ + 1.0) * chance), 1, trials_);
    double total = binomial_[start] = 1;
    int high = start;
    for (double weight = 1; high < trials_ && weight > lostInRounding; total += weight) {
        weight *= odds * ratios_[high];
        binomial_[++high] = weight;
    }
    int low = start;
    for (double weight = 1; low > 0 && weight > lostInRounding; total += weight) {
        weight *= oddsAgainst * ratios_[trials_ - low];
        binomial_[--low] = weight;
    }
    work_ += 15 + (high - low);
    first = low;
    last = high;
    return total;
}

void CountMixture::addCounts(double scale, int first, std::span<const double> weights) {
    const auto belowMost = std::clamp<std::size_t>(std::max(most_ - first, 0), 0, weights.size());
    for (std::size_t index = 0; index < belowMost; ++index) {
        masses_[first + index] += scale * weights[index];
    }
    const std::span<const double> surplus = weights.subspan(belowMost);
    masses_[most_] += scale * std::accumulate(surplus.begin(), surplus.end(), 0.0);
    first_ = std::min(first_, first);
    last_ = std::max(last_, std::min(first + static_cast<int>(weights.size()) - 1, most_));
    work_ += 10 + static_cast<std::int64_t>((belowMost / 4) + surplus.size());
}

double CountMixture::mostDropped(int trials) const {
    return roundingOfOne * (2 + std::max(trials, trials_));
}

void CountMixture::trimTails() {
    // Selection can multiply a tiny chance of a high level many times over, so an upper bound keeps it.
    const double present =
        std::accumulate(masses_.begin() + std::max(first_, 1), masses_.begin() + std::max(last_, 0) + 1, 0.0);
    const bool isLower = side_ == BoundSide::Lower;
    const double top = isLower ? thinTail : std::max(lostInRounding * present, negligibleProbability);
    const double bottom = isLower ? roundingOfOne : thinTail;
    for (; last_ > first_ && masses_[last_] < top; --last_) {
        masses_[last_ - 1] += std::exchange(masses_[last_], 0.0);
    }
    for (; first_ < last_ && masses_[first_] < bottom; ++first_) {
        masses_[first_ + 1] += std::exchange(masses_[first_], 0.0);
    }
}

void CountMixture::finish(IntegerDistribution& counts) {
    addGridPoint(leaveCell(), cell_.kept, cell_.index + 1);
    cell_ = {};
    trimTails();
    const std::span<double> used = std::span(masses_).subspan(first_, last_ - first_ + 1);
    const double total = std::accumulate(used.begin(), used.end(), 0.0);
    counts.first = first_;
    counts.probabilities.resize(used.size());
    std::ranges::transform(used, counts.probabilities.begin(), [total](double mass) { return mass / total; });
    std::ranges::fill(used, 0.0);
    work_ += 30 + (3 * std::ssize(used));
    first_ = most_;
    last_ = 0;
}

} // namespace evoscope

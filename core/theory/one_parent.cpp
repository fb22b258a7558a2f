#include "core/theory/one_parent.h"

namespace evoscope {

OneParentCurve::OneParentCurve(ParentSteps steps, const std::vector<double>& thresholds, std::int64_t work)
    : LevelCurve({}), steps_(std::move(steps)), rows_(steps_.count()), law_(steps_.start()), workLeft_(work) {
    for (const double threshold : thresholds) {
        firstPlaces_.push_back(steps_.firstPlaceFrom(threshold));
    }
    std::vector<double> shares(thresholds.size());
    readShares(shares);
    startFrom(std::move(shares));
}

void OneParentCurve::step(std::vector<double>& next) {
    if (workLeft_ < 0) {
        giveUp();
        return;
    }
    // A parent that is kept soon leaves the worse places for good. They have the longest rows, so it pays to
    // drop what little remains there.
    const bool fitsCache = storedChances_ < 1'000'000;
    const double leastKept = fitsCache ? 1e-20 : 1e-14;
    const int firstBest = steps_.keepsParent() ? steps_.firstPlaceLike(steps_.count() - 1) : 0;
    const double droppedBefore = dropped_;
    nextLaw_.assign(law_.size(), 0.0);
    for (int place = 0; place < steps_.count(); ++place) {
        const double mass = law_[place];
        if (mass < (place < firstBest ? leastKept : negligibleProbability)) {
            dropped_ += mass < negligibleProbability ? 0 : mass;
            continue;
        }
        ParentSteps::Row& row = rows_[place];
        if (row.chances.empty()) {
            row = steps_.rowFrom(place);
            storedChances_ += std::ssize(row.chances);
            workLeft_ -= steps_.workOfRow(place);
        }
        row.addTo(nextLaw_, mass);
        workLeft_ -= 10 + (std::ssize(row.chances) / (fitsCache ? 3 : 1)) + std::ssize(row.places);
    }
    workLeft_ -= 50 + (2 * std::ssize(law_)) + (2 * std::ssize(next));
    atRest_ = dropped_ == droppedBefore && std::ranges::equal(law_, nextLaw_, [](double before, double now) {
                  return std::abs(now - before) <= (1e-12 * now) + negligibleProbability;
              });
    law_.swap(nextLaw_);
    readShares(next);
}

void OneParentCurve::readShares(std::vector<double>& shares) const {
    double total = 0;
    int place = steps_.count();
    for (std::size_t level = shares.size(); level-- > 0;) {
        for (; place > firstPlaces_[level]; --place) {
            total += law_[place - 1];
        }
        shares[level] = std::min(total, 1.0);
    }
}

std::optional<std::vector<double>> OneParentCurve::lastingShares() const {
    return steps_.keepsParent() ? std::optional(shares()) : std::nullopt;
}

} // namespace evoscope

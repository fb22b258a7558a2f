#include "core/theory/few_parents.h"

namespace evoscope {

namespace {

/// A path with more than this chance is never dropped.
constexpr double greatestDropped = 2e-6;

unsigned bitsForClass(int classes) {
    return std::max<unsigned>(std::bit_width(static_cast<unsigned>(classes - 1)), 1);
}

} // namespace

FewParentsCurve::FewParentsCurve(std::shared_ptr<const Classes> classes, const PopulationModel& population,
                                 const std::vector<double>& thresholds, std::int64_t work)
    : LevelCurve({}),
      classes_(std::move(classes)),
      population_(population),
      bits_(bitsForClass(classes_->count())),
      presence_(thresholds.size()),
      allWork_(work),
      workLeft_(work),
      members_(population.size),
      childLaw_(classes_->start()),
      childAtMost_(childLaw_.size()) {
    for (const double threshold : thresholds) {
        firstClasses_.push_back(classes_->fitness().firstRankFrom(threshold));
    }
    for (int rank = 1; rank <= population.size; ++rank) {
        parentChances_.push_back(population.chanceOfParent(rank) - population.chanceOfParent(rank - 1));
    }
    sumChildLaw(classes_->count() - 1);
    std::vector<double> shares(thresholds.size());
    if (spread([this] {
            fill({.chance = 1,
                  .at = classes_->count() - 1,
                  .vacant = population_.size,
                  .children = population_.drawn});
        })) {
        finishIteration(shares);
    } else {
        dropped_ = 1;
        giveUp();
    }
    kept_ = population.kept;
    startFrom(std::move(shares));
}

bool FewParentsCurve::canFollow(int size, int classes) {
    constexpr int few = 6;
    constexpr double fewStates = 3000;
    if (size * static_cast<std::int64_t>(bitsForClass(classes)) > 64) {
        return false;
    }
    double states = 1;
    for (int member = 1; member <= size; ++member) {
        states *= (classes - 1.0 + member) / member;
    }
    return size <= few || states <= fewStates;
}

void FewParentsCurve::step(std::vector<double>& next) {
    const auto breedAll = [this] {
        for (auto own = states_.begin(); own != states_.end() && work_ < mostWork(); ++own) {
            unpack(own->first);
            const int best = breed();
            fill({.chance = own->second,
                  .at = best,
                  .vacant = population_.size,
                  .children = population_.children});
        }
    };
    if (!spread(breedAll)) {
        giveUp();
        return;
    }
    finishIteration(next);
}

bool FewParentsCurve::spread(const std::function<void()>& fillAll) {
    constexpr double mostUncertainty = 0.1;
    for (; workLeft_ > 0 && leastChance_ <= greatestDropped; leastChance_ *= 10) {
        work_ = 200 + (4 * classes_->count());
        droppedNow_ = 0;
        nextStates_.clear();
        placeOfState_.clear();
        placeOfState_.reserve(std::ssize(states_));
        fillAll();
        workLeft_ -= work_;
        if (work_ < mostWork()) {
            return dropped_ + droppedNow_ <= mostUncertainty;
        }
    }
    return false;
}

void FewParentsCurve::unpack(State state) {
    for (auto member = members_.rbegin(); member != members_.rend(); ++member, state >>= bits_) {
        *member = static_cast<int>(state & ((State{1} << bits_) - 1));
    }
}

int FewParentsCurve::breed() {
    int highest = members_.front();
    lowest_ = members_.back();
    for (const int member : members_) {
        const IntegerDistribution& mutants = classes_->mutantsOf(member);
        lowest_ = std::min(lowest_, mutants.first);
        highest = std::max(highest, mutants.first + static_cast<int>(mutants.probabilities.size()) - 1);
    }
    std::fill(childLaw_.begin() + lowest_, childLaw_.begin() + highest + 1, 0.0);
    for (std::size_t rank = 0; rank < members_.size(); ++rank) {
        const IntegerDistribution& mutants = classes_->mutantsOf(members_[rank]);
        for (std::size_t index = 0; index < mutants.probabilities.size(); ++index) {
            childLaw_[mutants.first + index] += parentChances_[rank] * mutants.probabilities[index];
        }
    }
    sumChildLaw(highest);
    work_ += 30 + ((highest - lowest_) * (2 + (std::ssize(members_) / 2)));
    return highest;
}

void FewParentsCurve::sumChildLaw(int highest) {
    std::partial_sum(childLaw_.begin() + lowest_, childLaw_.begin() + highest + 1,
                     childAtMost_.begin() + lowest_);
}

void FewParentsCurve::admit(Path& path, int own, int count) const {
    for (; count > 0; --count, --path.vacant) {
        path.state = (path.state << bits_) | static_cast<State>(own);
    }
}

void FewParentsCurve::fill(Path path) { // NOLINT(misc-no-recursion): each call admits somebody
    for (; path.chance >= leastChance_ && work_ < mostWork(); --path.at) {
        for (; path.vacant > 0 && path.member < kept_ &&
               (members_[path.member] >= path.at || path.children == 0);
             ++path.member) {
            admit(path, members_[path.member], 1);
        }
        if (path.vacant == 0) {
            arrive(path);
            return;
        }
        if (childLaw_[path.at] <= 0) {
            continue;
        }
        // Each child that is left falls into this class with one chance, so their number is binomial.
        const double inClass = childLaw_[path.at] / childAtMost_[path.at];
        double some = path.chance * chanceOfAny(inClass, path.children);
        work_ += 12;
        if (some < leastChance_) {
            droppedNow_ += some;
            path.chance -= some;
            continue;
        }
        const double below = path.at > lowest_ ? childAtMost_[path.at - 1] / childAtMost_[path.at] : 0;
        const double none = path.chance * chanceOfAll(below, path.children);
        const int most = std::min(path.children, path.vacant);
        double exactly = none;
        for (int count = 1; count <= most; ++count) {
            exactly = exactly > 0 ? exactly * (path.children - count + 1) * inClass / (count * below) : 0;
            Path branch = path;
            branch.chance = count < most ? exactly : std::max(some, 0.0);
            branch.children -= count;
            --branch.at;
            admit(branch, path.at, count);
            some -= exactly;
            fill(branch);
        }
        work_ += 10 * most;
        path.chance = none;
    }
    droppedNow_ += path.chance;
}

void FewParentsCurve::arrive(const Path& path) {
    int& place = placeOfState_[path.state]; // counted from 1
    if (place == 0) {
        nextStates_.emplace_back(path.state, 0);
        place = static_cast<int>(nextStates_.size());
    }
    nextStates_[place - 1].second += path.chance;
    work_ += 25;
}

void FewParentsCurve::finishIteration(std::vector<double>& shares) {
    // It aims at what leaves work for sixty such iterations.
    if (const std::int64_t aim = workLeft_ / 60; work_ > aim || 3 * work_ < aim) {
        leastChance_ = std::clamp(leastChance_ * (work_ > aim ? 2 : 0.5), 1e-14, greatestDropped);
    }
    atRest_ = droppedNow_ == 0 && states_.size() == 1 && nextStates_.size() == 1 &&
              states_[0].first == nextStates_[0].first;
    dropped_ += droppedNow_;
    states_.swap(nextStates_);

    std::vector<double> all(classes_->count() + 1);
    std::vector<double> best(all.size());
    for (const auto& [state, chance] : states_) {
        unpack(state);
        best[members_.front()] += chance;
        for (const int member : members_) {
            all[member] += chance / population_.size;
        }
    }
    std::partial_sum(all.rbegin(), all.rend(), all.rbegin());
    std::partial_sum(best.rbegin(), best.rend(), best.rbegin());
    for (std::size_t level = 0; level < shares.size(); ++level) {
        shares[level] = std::min(all[firstClasses_[level]], 1.0);
        presence_[level] = std::min(best[firstClasses_[level]], 1.0);
    }
}

std::optional<std::vector<double>> FewParentsCurve::lastingShares() const {
    return population_.kept == population_.size ? std::optional(shares()) : std::nullopt;
}

void narrowTimes(std::vector<RunningTime>& times, FewParentsCurve& curve, const std::stop_token& stop) {
    // The time that a run spends before a level on the paths that were followed, and the chance that it has
    // been dropped or is not there yet. From any population, the classical bound holds for the rest.
    std::vector<double> sums(times.size());
    const auto absence = [&curve](std::size_t level) {
        return std::max(1 - curve.uncertainty() - curve.presence()[level], 0.0);
    };
    std::vector<double> absences(times.size());
    for (std::int64_t iteration = 1; !times.empty() && absence(times.size() - 1) > 1e-10 && !curve.settled();
         ++iteration) {
        for (std::size_t level = 0; level < times.size(); ++level) {
            absences[level] = absence(level);
        }
        if (!curve.advanceTo(iteration, stop)) {
            break;
        }
        std::ranges::transform(sums, absences, sums.begin(), std::plus());
    }
    for (std::size_t level = 0; level < times.size(); ++level) {
        RunningTime& time = times[level];
        constexpr double rounding = 1e-14;
        const double open = absence(level) + curve.uncertainty() + rounding;
        time.upper = std::min(time.upper, sums[level] + (open * time.classical));
        time.lower = std::min(std::fmax(time.lower, sums[level]), time.upper);
        time.cutShort = time.cutShort && time.upper > 1.01 * time.lower;
    }
}

} // namespace evoscope

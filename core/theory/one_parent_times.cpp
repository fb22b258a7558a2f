#include "core/base/error.h"
#include "core/theory/one_parent.h"

#include <numeric>

namespace evoscope {
namespace {

/// Removes the places of a chain one by one, from the worst. Once those below a place are gone, it is known
/// how long a parent there takes to get above it, and where it arrives. Nothing is ever subtracted, so times
/// of any size keep their digits.
class Elimination {
public:
    explicit Elimination(const ParentSteps& steps) : steps_(steps), trap_(steps.count()), exits_(trap_) {
        arrivals_ = steps.start();
        arrivals_.push_back(0);
    }

    /// The places below this one are gone.
    int done() const { return done_; }
    std::int64_t work() const { return work_; }
    /// Element p is the expected time to place p or above, for p up to done(). It is infinite if that may be
    /// never, and the least time is then what it is known to exceed.
    const std::vector<RunningTime>& times() const { return times_; }

    /// It takes several places at a time, so that an earlier exit is fetched from memory once for all.
    void removeSome() {
        constexpr int together = 16;
        const int begin = done_;
        paths_.resize(std::min(together, trap_ - begin));
        int lowest = begin;
        for (int place = begin; Path & path : paths_) {
            const ParentSteps::Row row = steps_.rowFrom(place);
            path.chances.resize(trap_ + 1);
            row.addTo(path.chances, 1);
            path.last = row.last();
            path.time = 1;
            lowest = std::min(lowest, row.first);
            work_ += steps_.workOfRow(place++);
        }
        for (; areAlike(lowest); lowest += fused) {
            for (Path& path : paths_) {
                passThroughSeveral(path, lowest);
            }
        }
        for (int place = lowest; place < begin + std::ssize(paths_); ++place) {
            if (place >= begin) {
                remove(paths_[place - begin]);
            }
            for (Path& path : std::span(paths_).subspan(std::max(place + 1 - begin, 0))) {
                passThrough(path, place);
            }
        }
        // A parent that is kept never comes back to a lower fitness.
        for (; steps_.keepsParent() && done_ < trap_ && freed_ < steps_.firstPlaceLike(done_); ++freed_) {
            exits_[freed_] = {};
        }
    }

private:
    static constexpr int fused = 4;

    /// From some place until it next stands on one that is not gone. Its chances are all 0 between uses.
    struct Path {
        std::vector<double> chances;
        int last = 0;
        double time = 0;
    };
    struct Exit {
        ParentSteps::Row row;
        double time = 0;
    };

    void passThrough(Path& path, int place) {
        const double chance = std::exchange(path.chances[place], 0);
        if (chance >= negligibleProbability) {
            const Exit& exit = exits_[place];
            exit.row.addTo(path.chances, chance);
            path.last = std::max(path.last, exit.row.last());
            path.time += chance * exit.time;
            work_ += 10 + (std::ssize(exit.row.chances) / 3);
        }
    }

    /// Whether `fused` places from this one are gone, and their exits run to the same end.
    bool areAlike(int first) const {
        bool alike = first + fused <= done_;
        for (int place = first; alike && place < first + fused; ++place) {
            alike =
                exits_[place].row.first == place + 1 && exits_[place].row.last() == exits_[first].row.last();
        }
        return alike;
    }

    /// The same as passing through each, but the path is read and written once.
    void passThroughSeveral(Path& path, int first) {
        std::array<double, fused> weights{};
        std::array<const double*, fused> rests{};
        for (int index = 0; index < fused; ++index) {
            const Exit& exit = exits_[first + index];
            const double chance = std::exchange(path.chances[first + index], 0);
            weights[index] = chance < negligibleProbability ? 0 : chance;
            for (int later = index + 1; later < fused; ++later) {
                path.chances[first + later] += weights[index] * exit.row.chances[later - index - 1];
            }
            path.time += weights[index] * exit.time;
            rests[index] = exit.row.chances.data() + (fused - index - 1);
        }
        work_ += 10;
        if (weights == std::array<double, fused>{}) {
            return;
        }
        const int last = exits_[first].row.last();
        const std::span<double> sums =
            std::span(path.chances).subspan(first + fused, last + 1 - first - fused);
        for (std::size_t index = 0; index < sums.size(); ++index) {
            sums[index] += ((weights[0] * rests[0][index]) + (weights[1] * rests[1][index])) +
                           ((weights[2] * rests[2][index]) + (weights[3] * rests[3][index]));
        }
        path.last = std::max(path.last, last);
        work_ += std::ssize(sums);
    }

    void remove(Path& path) {
        // Rows leave out negligible chances, so a smaller one than this may or may not be 0.
        constexpr double leastChance = 1e10 * negligibleProbability;
        const int place = done_++;
        const auto above = std::span(path.chances).subspan(place + 1, path.last - place);
        const double leaves = std::accumulate(above.begin(), above.end(), 0.0);
        Exit& exit = exits_[place];
        exit = {.row = {.first = trap_, .chances = {1}}, .time = std::min(path.time / leastChance, 1e300)};
        if (leaves >= leastChance) {
            exit = {.row = {.first = place + 1, .chances = {above.begin(), above.end()}},
                    .time = path.time / leaves};
            for (double& chance : exit.row.chances) {
                chance = chance < negligibleProbability * leaves ? 0 : chance / leaves;
            }
        }
        std::fill_n(path.chances.begin() + place, above.size() + 1, 0.0);
        work_ += 3 * std::ssize(above);

        exit.row.addTo(arrivals_, arrivals_[place]);
        const double total = std::min(times_.back().lower + (arrivals_[place] * exit.time), 1e300);
        times_.push_back({.lower = total, .upper = arrivals_[trap_] > 0 ? infinity : total});
    }

    const ParentSteps& steps_;
    /// A last place, for a parent that may be caught for ever.
    int trap_;
    std::vector<Exit> exits_;
    std::vector<Path> paths_;
    /// Where a run first stands on a place that is not gone.
    std::vector<double> arrivals_;
    std::vector<RunningTime> times_{{.lower = 0, .upper = 0}};
    int done_ = 0;
    int freed_ = 0;
    std::int64_t work_ = 0;
};

} // namespace

std::vector<RunningTime> timesOfParent(const ParentSteps& steps, const std::vector<double>& thresholds,
                                       std::int64_t work, const std::stop_token& stop) {
    Elimination chain(steps);
    std::vector<RunningTime> times;
    for (const double threshold : thresholds) {
        const int place = steps.firstPlaceFrom(threshold);
        while (chain.done() < place && chain.work() < work) {
            throwIfStopped(stop);
            chain.removeSome();
        }
        times.push_back(
            place <= chain.done()
                ? chain.times()[place]
                : RunningTime{.lower = chain.times().back().lower, .upper = infinity, .cutShort = true});
    }
    return times;
}

} // namespace evoscope

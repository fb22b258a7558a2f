#pragma once // internal

#include "core/theory/classes.h"

#include <QHash>

namespace evoscope {

/// Follows a small population as a Markov chain, whose state is the sorted list of its members' classes. It
/// drops the paths that are too unlikely to matter, and their chance is its uncertainty. The more work an
/// iteration takes, the more it drops.
class FewParentsCurve final : public LevelCurve {
public:
    /// No two classes have the same fitness, and they are in its order. `work` is in about nanoseconds.
    FewParentsCurve(std::shared_ptr<const Classes> classes, const PopulationModel& population,
                    const std::vector<double>& thresholds, std::int64_t work);

    /// Whether there is any hope of following so many individuals through so many classes.
    static bool canFollow(int size, int classes);

    const std::vector<double>& presence() const override { return presence_; }
    std::optional<std::vector<double>> lastingShares() const override;
    double uncertainty() const override { return dropped_; }

private:
    /// The classes of the members, a few bits for each, with the fittest in the highest.
    using State = std::uint64_t;
    /// The next population, filled from the best class down.
    struct Path {
        double chance = 0;
        State state = 0;
        /// The class in hand.
        int at = 0;
        int vacant = 0;
        /// The children that are in no class yet.
        int children = 0;
        /// The next of the members that are kept.
        int member = 0;
    };

    void step(std::vector<double>& next) override;
    bool isAtRest() const override { return atRest_; }
    void unpack(State state);
    /// Sets the law of a child of the unpacked members, and returns its best class.
    int breed();
    void sumChildLaw(int highest);
    void fill(Path path);
    void admit(Path& path, int own, int count) const;
    void arrive(const Path& path);
    /// Of one try at an iteration, which must not keep a stop waiting.
    std::int64_t mostWork() const { return allWork_ / 15; }
    /// Finds the next states, and tries again with fewer paths if they cost too much. Returns false if
    /// nothing helps.
    bool spread(const std::function<void()>& fillAll);
    /// Makes them the present ones.
    void finishIteration(std::vector<double>& shares);

    std::shared_ptr<const Classes> classes_;
    PopulationModel population_;
    unsigned bits_;
    std::vector<std::uint32_t> firstClasses_;
    /// By rank, from the fittest.
    std::vector<double> parentChances_;
    std::vector<std::pair<State, double>> states_;
    std::vector<double> presence_;
    double dropped_ = 0;
    double leastChance_ = 1e-9;
    std::int64_t allWork_;
    std::int64_t workLeft_;
    bool atRest_ = false;

    // Of the iteration in hand.
    std::vector<std::pair<State, double>> nextStates_;
    QHash<State, int> placeOfState_;
    std::int64_t work_ = 0;
    double droppedNow_ = 0;
    /// The classes of a state's members, from the fittest, and how many of them are kept.
    std::vector<int> members_;
    int kept_ = 0;
    /// A child's chance of each class from lowest_ on, and of that class or a worse one.
    std::vector<double> childLaw_;
    std::vector<double> childAtMost_;
    int lowest_ = 0;
};

/// Narrows the running times of a population that keeps its best by following its chain. Throws Cancelled.
void narrowTimes(std::vector<RunningTime>& times, FewParentsCurve& curve, const std::stop_token& stop);

} // namespace evoscope

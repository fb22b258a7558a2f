#pragma once

#include <cstdint>
#include <optional>
#include <stop_token>
#include <vector>

namespace evoscope {

/// A share for each level that follows a recurrence, iteration by iteration.
class LevelCurve {
public:
    virtual ~LevelCurve() = default;

    /// Moves forward only. Returns false if the curve costs too much to be followed that far.
    bool advanceTo(std::int64_t iteration, const std::stop_token& stop = {});
    /// Element j-1 belongs to level j.
    const std::vector<double>& shares() const { return shares_; }
    /// The same for the chance that a level holds anybody. By default there is one individual.
    virtual const std::vector<double>& presence() const { return shares_; }
    /// For a lower bound on a population that keeps its best: the shares that it can never lose again. They
    /// and presence() hold at every later iteration.
    virtual std::optional<std::vector<double>> lastingShares() const { return std::nullopt; }
    /// For a curve that follows an algorithm exactly, but for paths too unlikely to matter: their chance. The
    /// truth lies that much above the shares and the presence, at most.
    virtual double uncertainty() const { return 0; }
    /// Whether the curve is at rest. It is then held constant for as long as its drift cannot add up to 1e-6.
    bool settled() const { return heldUntil_ > iteration_; }
    /// The steps that it has taken. Advancing adds none while it is held.
    std::int64_t steps() const { return iteration_; }

protected:
    explicit LevelCurve(std::vector<double> start, std::int64_t lastIteration = INT64_MAX)
        : shares_(std::move(start)), lastIteration_(lastIteration) {}
    LevelCurve(const LevelCurve&) = default;
    LevelCurve& operator=(const LevelCurve&) = default;
    LevelCurve(LevelCurve&&) = default;
    LevelCurve& operator=(LevelCurve&&) = default;

    /// For a constructor.
    void startFrom(std::vector<double> start) { shares_ = std::move(start); }
    /// For step(): the curve stays as it was, and goes no further.
    void giveUp() { lastIteration_ = iteration_; }

    /// Writes the next iteration's shares into `next`, which comes as zeros.
    virtual void step(std::vector<double>& next) = 0;
    /// Whether shares that no longer change mean that the curve has settled.
    virtual bool isAtRest() const { return true; }
    /// Whether the step to `next` has changed the shares by no more than rounding does.
    virtual bool settlesAt(const std::vector<double>& next) const;
    /// Remembers all that the later steps depend on, and tells how far that has moved since.
    virtual void mark() { marked_ = shares_; }
    virtual double movedSinceMark() const;

private:
    void watchForRest(bool isStill);

    std::vector<double> shares_;
    std::vector<double> next_;
    std::int64_t iteration_ = 0;
    std::int64_t lastIteration_;
    std::int64_t heldUntil_ = 0;
    std::vector<double> marked_;
    /// Unset unless the shares have been still since then.
    std::optional<std::int64_t> markedAt_;
    std::int64_t nextLook_ = 0;
};

/// 1 - (1-chance)^trials, accurate for tiny chances too.
double chanceOfAny(double chance, int trials);
/// chance^trials, or 0 where that is far below negligible.
double chanceOfAll(double chance, int trials);

} // namespace evoscope

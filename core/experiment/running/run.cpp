#include "core/experiment/running/run.h"

#include "core/base/self_check.h"
#include "core/base/tr.h"
#include "core/problems/script/script_error.h"
#include "core/problems/script/supervision.h"

namespace evoscope {

namespace {

RunState firstState(const Setup& setup, int index, std::stop_token stop, int threads,
                    const std::optional<RunEnd>& earlier) {
    // The clock is only a guard here, for a run that was cut off in long work between two evaluations.
    return {seedOfRun(setup.limits.seed, index),
            earlier && earlier->wasCutOff() ? earlier->evaluations : setup.limits.evaluations,
            earlier ? (5 * earlier->seconds) + 2 : setup.limits.seconds, std::move(stop), threads};
}

} // namespace

Run::Run(const Setup& setup, int index, std::stop_token stop, int threads,
         const std::optional<RunEnd>& earlier)
    : setup_(setup),
      state_(firstState(setup, index, std::move(stop), threads, earlier)),
      isNoisy_(setup.instance.instance && setup.instance.instance->usersCode().isNoisy),
      earlier_(earlier && earlier->wasCutOff() ? earlier : std::nullopt),
      keepsDetail_(index == 0),
      result_{.seed = seedOfRun(setup.limits.seed, index)} {
    state_.setKnown(setup.known.solutions);
    state_.charge(setup.plan.searchedSeconds);
    if (setup.limits.target) {
        targetFitness_ = setup.scale.fitnessToReach(*setup.limits.target);
    }
    if (setup.bestPossible) {
        optimalFitness_ = setup.scale.fitnessToReach(*setup.bestPossible);
    }
}

void Run::advanceTo(std::int64_t iteration) {
    if (hasEnded() || iteration_ >= iteration) {
        return;
    }
    StopReason reason = StopReason::None;
    std::exception_ptr failure;
    const Supervision supervision(state_, evaluator_);
    state_.resumeClock();
    try {
        throwIfStopped(state_.stopToken());
        while (iteration_ < iteration && reason == StopReason::None) {
            iterate();
            noteArrival();
            dateRecord();
            reason = reasonToEnd();
        }
    } catch (const RunInterrupted& interruption) {
        reason = interruption.reason;
    } catch (const Cancelled&) {
        reason = StopReason::User;
    } catch (const ScriptError&) {
        failure = state_.bestFitness() > -infinity ? std::current_exception() : throw;
        reason = StopReason::Failed;
    }
    state_.pauseClock();
    dateRecord();
    if (reason != StopReason::None) {
        end(reason);
    }
    if (failure) {
        std::rethrow_exception(failure);
    }
}

void Run::iterate() {
    const double bestBefore = state_.bestSinceRestart();
    if (iteration_ < 0) {
        search_ = setup_.plan.newSearch(state_);
        search_->start();
    } else if (isRestartDue()) {
        undisturbedUntil_ = std::min(undisturbedUntil_, iteration_);
        state_.restart();
        beforeRestart_.assign(search_->population().begin(), search_->population().end());
        search_->start();
        beforeRestart_.clear();
        startedAt_ = iteration_ + 1;
        ++result_.restarts;
    } else {
        search_->step();
    }
    ++iteration_;
    wholeBest_ = state_.bestFitness();
    if (state_.bestSinceRestart() > bestBefore || iteration_ == startedAt_) {
        improvedAt_ = iteration_;
        checkIncremental("record", [this] {
            const Instance& instance = *setup_.instance.instance;
            return instance.usersCode().isThere() || state_.bestFitness() < setup_.scale.feasibleFrom ||
                   instance.check(search_->best()()).confirms(setup_.scale.objectiveOf(state_.bestFitness()));
        });
    }
}

/// If the record is new, notes that it belongs to the last complete iteration.
void Run::dateRecord() {
    if (result_.evaluationsToBest != state_.evaluationsToBest()) {
        result_.evaluationsToBest = state_.evaluationsToBest();
        result_.iterationsToBest = std::max<std::int64_t>(iteration_, 0);
    }
}

void Run::noteArrival() {
    if (level_ < setup_.levels.count() && state_.bestFitness() >= setup_.levels.fitness(level_ + 1)) {
        const int from = std::exchange(level_, setup_.levels.levelOf(state_.bestFitness()));
        climbs_.push_back({.from = from, .to = level_, .iteration = iteration_});
    }
}

void Run::reportArrivals(ArrivalTally& tally) {
    for (const ArrivalTally::Climb& climb : std::exchange(climbs_, {})) {
        tally.add(climb);
    }
}

bool Run::isRestartDue() const {
    return iteration_ - startedAt_ >= setup_.limits.restartPeriod ||
           iteration_ - improvedAt_ >= setup_.limits.restartStagnation;
}

Instance::UsersCode::Conclusion Run::conclude() const {
    // One evaluation can take any time, and Stop does not wait for it.
    const Supervision supervision(state_.stopToken());
    throwIfStopped(state_.stopToken());
    return setup_.instance.instance->usersCode().conclude(
        best()(), bestFitness(),
        Random::scramble(result_.seed + static_cast<std::uint64_t>(state_.evaluationsToBest())));
}

bool Run::hasReachedTarget() {
    if (bestFitness() < targetFitness_ || !isNoisy_) {
        return bestFitness() >= targetFitness_;
    }
    return std::exchange(luckyAt_, state_.evaluationsToBest()) != state_.evaluationsToBest() &&
           conclude().fitness >= targetFitness_;
}

StopReason Run::reasonToEnd() {
    if (hasReachedTarget()) {
        return StopReason::Target;
    }
    if (setup_.plan.stopsWhenOptimal && bestFitness() >= optimalFitness_) {
        return StopReason::Optimal;
    }
    if (const StopReason own = search_->completion(); own != StopReason::None) {
        return own;
    }
    if (iteration_ >= setup_.limits.iterations) {
        return StopReason::Iterations;
    }
    if (state_.evaluationsSpent() && (!earlier_ || iteration_ >= earlier_->iterations)) {
        return StopReason::Evaluations;
    }
    return iteration_ - result_.iterationsToBest >= setup_.limits.stagnation ? StopReason::Stagnation
                                                                             : StopReason::None;
}

void Run::stop() {
    if (!hasEnded()) {
        end(StopReason::User);
    }
}

void Run::end(StopReason reason) {
    reason = earlier_ && reason == StopReason::Evaluations ? earlier_->reason : reason;
    undisturbedUntil_ = std::min(undisturbedUntil_, iteration_);
    if (hasBegun()) {
        census();
        rankedPopulation();
        result_ = result();
        result_.provedOptimal = result_.provedOptimal || reason == StopReason::Optimal;
        lastCrossing_ = search_->lastCrossing();
        detailDue_ = -1;
        detail();
        provedBound_ = search_->provedBound();
        result_.doubt = result_.provedOptimal ? MipDoubt::None : search_->doubt();
        result_.solution = std::make_shared<const Solution>(best()());
        if (reason != StopReason::Failed) {
            checkAnswer();
        }
        result_.bound = result_.provedOptimal ? result_.objective : result_.bound;
    }
    result_.stopReason = reason;
    search_.reset();
    evaluator_.reset();
}

void Run::checkAnswer() {
    if (setup_.instance.instance->usersCode().isThere()) {
        try {
            const auto [solution, fitness, violation] = conclude();
            result_.solution = std::make_shared<const Solution>(solution);
            result_.objective = setup_.scale.objectiveOf(fitness);
            result_.feasible = !std::isnan(result_.objective);
            result_.violation = violation;
        } catch (const Cancelled&) {
            return;
        }
        return;
    }
    const Verdict verdict = setup_.instance.instance->check(*result_.solution);
    if (verdict.feasible() != result_.feasible ||
        (verdict.feasible() && !verdict.confirms(result_.objective))) {
        throw Error(
            Tr::tr("Internal error: the search reported %1, but checking its solution gives %2. %3")
                .arg(plainNumber(result_.objective), plainNumber(verdict.objective), verdict.violation));
    }
    result_.objective = verdict.objective;
}

double Run::progress() const {
    const RunLimits& limits = setup_.limits;
    if (hasEnded()) {
        return 1;
    }
    if (limits.iterations == unlimited && limits.evaluations == unlimited && std::isinf(limits.seconds)) {
        return noValue;
    }
    return std::min(
        1.0,
        std::max({static_cast<double>(iteration_) / std::max(1.0, static_cast<double>(limits.iterations)),
                  static_cast<double>(state_.evaluations()) / static_cast<double>(limits.evaluations),
                  state_.seconds() / std::max(limits.seconds, 1e-9)}));
}

std::span<const double> Run::population() const {
    return beforeRestart_.empty() ? search_->population() : beforeRestart_;
}

double Run::reachedFitness() const {
    return setup_.plan.levelTheory && iteration_ >= 0 ? wholeBest_ : state_.bestFitness();
}

const Census& Run::census() {
    if (search_) {
        census_.take(population(), setup_.levels, setup_.scale);
    }
    return census_;
}

const RankedPopulation& Run::rankedPopulation() {
    if (search_ && ranks_) {
        ranked_.take(population());
    }
    return ranked_;
}

std::shared_ptr<const RunDetail> Run::detail() {
    if (keepsDetail_ && search_ && iteration_ >= detailDue_) {
        detail_ = search_->detail();
        // Each e-fold growth of the iterations adds 200 details to history, or about 2 MB of larger ones.
        const auto bytes = static_cast<double>(detail_ ? detail_->bytes() : 0);
        detailDue_ =
            iteration_ + 1 +
            static_cast<std::int64_t>(static_cast<double>(iteration_) * std::clamp(bytes / 2e6, 0.005, 0.5));
    }
    return detail_;
}

DeferredSolution Run::best() const {
    if (search_ && setup_.known.fitness > state_.bestFitness()) {
        return [solution = setup_.known.solutions.front()] { return solution; };
    }
    return search_ ? search_->best() : [solution = result_.solution] { return *solution; };
}

void Run::measure(std::span<double> values) const {
    if (search_) {
        search_->measure(values);
    } else {
        std::ranges::transform(result_.measures, values.begin(), &Quantity::value);
    }
}

RunResult Run::result() const {
    if (hasEnded()) {
        return result_;
    }
    RunResult current = result_;
    current.objective = setup_.scale.objectiveOf(bestFitness());
    current.feasible = !std::isnan(current.objective);
    current.bound = setup_.scale.tighter(provedBound(), setup_.bestPossible.value_or(noValue));
    current.provedOptimal = bestFitness() >= optimalFitness_ || provedBound() == current.objective;
    current.iterations = std::max<std::int64_t>(iteration_, 0);
    current.evaluations = state_.evaluations();
    current.seconds = state_.seconds();
    current.secondsToBest = state_.secondsToBest();
    current.measures = setup_.plan.measures;
    std::vector<double> values(current.measures.size());
    measure(values);
    for (std::size_t index = 0; index < values.size(); ++index) {
        current.measures[index].value = values[index];
    }
    return current;
}

RunResult Run::resultWithCurve() const {
    RunResult whole = result_;
    std::vector<CurvePoint> curve;
    for (const auto& [evaluations, seconds, fitness] : state_.improvements()) {
        if (const double objective = setup_.scale.objectiveOf(fitness);
            whole.feasible && !std::isnan(objective)) {
            curve.push_back({static_cast<double>(evaluations), seconds, objective});
        }
    }
    if (whole.feasible && (isNoisy_ || setup_.known.fitness > state_.bestFitness())) {
        // The answer is worse than the lucky draws, or was known from the start.
        const CurvePoint last = isNoisy_ && !curve.empty() ? curve.back() : CurvePoint{1, 0};
        std::erase_if(curve, [&](const CurvePoint& point) {
            return !isNoisy_ ||
                   setup_.scale.fitnessOf(point.objective) >= setup_.scale.fitnessOf(whole.objective);
        });
        curve.push_back(last);
    }
    if (!curve.empty()) {
        curve.back().objective = whole.objective; // the checked value
    }
    whole.curve = std::make_shared<const std::vector<CurvePoint>>(std::move(curve));
    return whole;
}

} // namespace evoscope

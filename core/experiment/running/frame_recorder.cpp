#include "core/experiment/running/frame_recorder.h"

#include "core/search/recombination/crossing.h"

namespace evoscope {

FrameRecorder::FrameRecorder(const Setup& setup, int workers, const Recording& recording)
    : setup_(setup), tallies_(workers), spreads_(recording.full), additions_(workers) {
    std::ranges::merge(setup.levels.allFitness(), recording.pinned, std::back_inserter(pinned_));
}

int FrameRecorder::capacity() const {
    constexpr std::int64_t cells = 1 << 16;
    const std::int64_t counts = std::max(setup_.levels.count() + 1, setup_.limits.runs);
    const std::int64_t widest = std::max(counts, individuals_ / 4);
    return static_cast<int>(std::clamp<std::int64_t>(cells / widest, 1, 1024));
}

void FrameRecorder::begin(int rows) {
    rows_ = rows;
    for (std::vector<Additions>& ofWorker : additions_) {
        ofWorker.assign(spreads_ ? rows : 0, {});
    }
    points_.resize(static_cast<std::size_t>(rows) * setup_.limits.runs);
    measures_.resize(points_.size() * setup_.plan.measures.size());
    for (std::vector<LevelTally>& ofWorker : tallies_) {
        ofWorker.resize(std::max<std::size_t>(ofWorker.size(), rows));
        for (int row = 0; row < rows; ++row) {
            ofWorker[row].reset(setup_.levels.count());
        }
    }
}

void FrameRecorder::record(int row, int runIndex, Run& run, int worker) {
    const Census& census = run.census();
    tallies_[worker][row].add(census);
    run.measure(measures(row, runIndex));
    const double fitness = run.bestFitness();
    const bool improved =
        fitness > bestFitness_ && (row == 0 || fitness > point(row - 1, runIndex).bestFitness);
    point(row, runIndex) = {.bestFitness = fitness,
                            .reachedFitness = run.reachedFitness(),
                            .populationMean = census.meanObjective,
                            .provedBound = run.provedBound(),
                            .evaluations = static_cast<double>(run.state().evaluations()),
                            .reproductions = static_cast<double>(run.state().reproductions()),
                            .best = improved ? run.best() : nullptr,
                            .crossing = runIndex == 0 && storedParents_ < mostStoredItems ? run.lastCrossing()
                                                                                          : nullptr,
                            .detail = run.detail(),
                            .seconds = run.state().seconds()};
    if (spreads_) {
        const RankedPopulation& population = run.rankedPopulation();
        population.contribute(run.reachedFitness(), additions_[worker][row].steps);
        additions_[worker][row].individuals += population.size();
    }
}

Frame FrameRecorder::frame(int row, std::int64_t iteration) {
    Frame frame{.iteration = iteration};
    LevelTally& tally = tallies_.front()[row];
    for (std::size_t worker = 1; worker < tallies_.size(); ++worker) {
        tally.add(tallies_[worker][row]);
    }
    tally.estimate(frame.mean, frame.standardError);
    summariseObjectives(row, frame);
    averageMeasures(row, frame);
    countReached(row, frame);
    if (spreads_) {
        joinSpread(row, frame);
    }
    frame.detail = std::exchange(point(row, 0).detail, nullptr);
    frame.crossing = std::exchange(point(row, 0).crossing, nullptr);
    if (frame.crossing) {
        storedParents_ += frame.crossing->first.size() + frame.crossing->second.size();
    }
    return frame;
}

void FrameRecorder::joinSpread(int row, Frame& frame) {
    Additions& all = additions_.front()[row];
    for (std::size_t worker = 1; worker < additions_.size(); ++worker) {
        const Additions& own = additions_[worker][row];
        all.steps.insert(all.steps.end(), own.steps.begin(), own.steps.end());
        all.individuals += own.individuals;
    }
    individuals_ = all.individuals;
    frame.spread =
        std::make_shared<const Spread>(spreadOf(all.steps, all.individuals, setup_.levels, pinned_));
}

std::span<double> FrameRecorder::measures(int row, int run) {
    const std::size_t count = setup_.plan.measures.size();
    return std::span(measures_).subspan((&point(row, run) - points_.data()) * count, count);
}

void FrameRecorder::averageMeasures(int row, Frame& frame) {
    for (std::size_t index = 0; index < setup_.plan.measures.size(); ++index) {
        MeanOfKnown mean;
        for (int run = 0; run < setup_.limits.runs; ++run) {
            mean.add(measures(row, run)[index]);
        }
        frame.measures.push_back(mean.value());
    }
}

void FrameRecorder::countReached(int row, Frame& frame) {
    std::vector<int> byRecord(setup_.levels.count() + 1);
    for (int run = 0; run < setup_.limits.runs; ++run) {
        ++byRecord[setup_.levels.levelOf(point(row, run).reachedFitness)];
    }
    std::vector<int> byPopulation = tallies_.front()[row].runsByBestLevel();
    const bool noneLost = byPopulation == byRecord;
    frame.reached = reached_.of(std::move(byRecord), setup_.limits.runs);
    frame.present = noneLost ? frame.reached : present_.of(std::move(byPopulation), setup_.limits.runs);
}

std::shared_ptr<const Frame::Shares> FrameRecorder::RunShares::of(std::vector<int> runsByLevel, int runs) {
    if (runsByLevel != runsByLevel_) {
        Frame::Shares shares(runsByLevel.size() - 1);
        int there = 0;
        for (std::size_t level = shares.size(); level >= 1; --level) {
            there += runsByLevel[level];
            shares[level - 1] = static_cast<double>(there) / runs;
        }
        shares_ = std::make_shared<const Frame::Shares>(std::move(shares));
        runsByLevel_ = std::move(runsByLevel);
    }
    return shares_;
}

void FrameRecorder::summariseObjectives(int row, Frame& frame) {
    const int runs = setup_.limits.runs;
    const Point* best = &point(row, 0);
    double worstFitness = infinity;
    double bestTotal = 0;
    MeanOfKnown populationMean;
    for (int run = 0; run < runs; ++run) {
        const Point& here = point(row, run);
        best = here.bestFitness > best->bestFitness ? &here : best;
        worstFitness = std::min(worstFitness, here.bestFitness);
        bestTotal += setup_.scale.objectiveOf(here.bestFitness);
        frame.evaluations += here.evaluations;
        frame.reproductions += here.reproductions;
        frame.seconds += here.seconds / runs;
        frame.provedBound = setup_.scale.tighter(frame.provedBound, here.provedBound);
        populationMean.add(here.populationMean);
    }
    if (best->bestFitness > bestFitness_) {
        bestFitness_ = best->bestFitness;
        keepSolution(best->best);
    }
    frame.evaluations /= runs;
    frame.reproductions /= runs;
    frame.best = setup_.scale.objectiveOf(best->bestFitness);
    frame.meanBest = bestTotal / runs;
    frame.worstBest = setup_.scale.objectiveOf(worstFitness);
    frame.populationMean = populationMean.value();
    frame.bestSolution = bestSolution_;
}

void FrameRecorder::keepSolution(const DeferredSolution& deferred) {
    bestSolution_ = storedItems_ < mostStoredItems ? std::make_shared<const Solution>(deferred()) : nullptr;
    storedItems_ += bestSolution_ ? bestSolution_->items.size() + (6 * bestSolution_->triples.size()) : 0;
}

} // namespace evoscope

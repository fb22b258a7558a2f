#include "core/experiment/workbench/snapshot_archive.h"

#include "core/experiment/setup/catalog.h"
#include "core/experiment/workbench/detail_archive.h"
#include "core/experiment/workbench/protocol_archive.h"

namespace evoscope {

// The order of the fields here, in protocol_archive.cpp and in detail_archive.cpp is the file format, as are
// the numbers of the enumerations. To change either, raise workbenchVersion, hand the new fields to
// Archive::since, and add a sample of the new version to the tests.

namespace {

void transferSolutions(Archive& archive, std::vector<Solution>& all) {
    archive.ragged(all, &Solution::items,
                   [&archive](std::vector<int>& items) { archive.columns(items, std::identity()); });
    archive.ragged(all, &Solution::triples, [&archive](std::vector<Triple>& triples) {
        for (const int place : {0, 1, 2}) {
            archive.columns(triples, [place](Triple& triple) -> double& { return triple[place]; });
        }
    });
}

/// The values recur from frame to frame, so each is stored once.
void transferStepValues(Archive& archive, std::vector<Spread::Step>& steps) {
    std::vector<double> values(archive.isReading() ? 0 : steps.size());
    std::ranges::transform(std::span(steps).first(values.size()), values.begin(), &Spread::Step::fitness);
    std::vector<std::int64_t> places(steps.size());
    std::unordered_map<double, std::int64_t> placeOf;
    std::ranges::for_each(values, [&placeOf](double value) { placeOf.try_emplace(value); });
    values.clear();
    std::ranges::for_each(placeOf, [&values](const auto& entry) { values.push_back(entry.first); });
    std::ranges::sort(values);
    for (std::size_t place = 0; place < values.size(); ++place) {
        placeOf[values[place]] = static_cast<std::int64_t>(place);
    }
    for (std::size_t step = 0; !archive.isReading() && step < steps.size(); ++step) {
        places[step] = placeOf[steps[step].fitness];
    }
    archive(values);
    archive.columns(places, std::identity());
    for (std::size_t step = 0; archive.isReading() && step < steps.size(); ++step) {
        archive.require(places[step] >= 0 && places[step] < std::ssize(values) &&
                        std::isfinite(values[places[step]]));
        steps[step].fitness = values[places[step]];
    }
}

void transferSpreads(Archive& archive, std::vector<Spread>& all) {
    archive.columns(all, &Spread::grain, &Spread::individuals);
    archive.ragged(all, &Spread::steps, [&archive](std::vector<Spread::Step>& steps) {
        transferStepValues(archive, steps);
        const auto sum = [](auto member) {
            return [member](Spread::Step& step) -> auto& { return step.sums.*member; };
        };
        archive.columns(steps, sum(&LevelSums::count), sum(&LevelSums::square), sum(&LevelSums::present),
                        sum(&LevelSums::reached));
    });
    for (const Spread& spread : all) {
        archive.require(spread.grain >= 0 && std::isfinite(spread.grain) &&
                        std::ranges::all_of(spread.steps, [&spread](const Spread::Step& step) {
                            return step.sums.count >= 0 && step.sums.count <= spread.individuals &&
                                   spread.individuals < (std::int64_t{1} << 50);
                        }));
    }
}

/// The recorded levels of a frame, as its spread has them.
void tallyFromSpread(Frame& frame, const Frame* previous, const Protocol& about) {
    const Spread& spread = *frame.spread;
    const int runs = about.limits.runs;
    const auto count = static_cast<std::size_t>(about.levels.count());
    Frame::Shares present(count);
    Frame::Shares reached(count);
    frame.mean.resize(count);
    frame.standardError.resize(count);
    LevelSums sums;
    double error = runs > 1 ? 0 : noValue;
    auto step = spread.steps.begin();
    for (std::size_t index = count; index-- > 0;) {
        const auto above = step;
        for (; step != spread.steps.end() && step->fitness >= about.levels.allFitness()[index]; ++step) {
            sums = step->sums;
        }
        error = step != above ? sums.shareError(runs, spread.individuals) : error;
        frame.mean[index] = sums.share(spread.individuals);
        frame.standardError[index] = error;
        present[index] = static_cast<double>(sums.present) / runs;
        reached[index] = static_cast<double>(sums.reached) / runs;
    }
    const auto share = [previous](Frame::Shares& own, auto member) {
        return previous != nullptr && *(previous->*member) == own
                   ? previous->*member
                   : std::make_shared<const Frame::Shares>(std::move(own));
    };
    frame.present = share(present, &Frame::present);
    frame.reached = share(reached, &Frame::reached);
}

void transferLevels(Archive& archive, std::vector<Frame>& frames, const Protocol& about) {
    const auto count = static_cast<std::size_t>(about.levels.count());
    const auto transferCurves =
        [&](std::initializer_list<std::shared_ptr<const Frame::Shares> Frame::*> members) {
            std::vector<std::shared_ptr<const Frame::Shares>*> places;
            for (const auto member : members) {
                std::ranges::copy(placesOf(frames, member), std::back_inserter(places));
            }
            archive.shared(places, [&](std::vector<Frame::Shares>& all) {
                archive.matrix(all, std::identity(), count);
            });
        };
    archive.shared(placesOf(frames, &Frame::spread),
                   [&archive](std::vector<Spread>& all) { transferSpreads(archive, all); });
    if (std::ranges::all_of(frames, [](const Frame& frame) { return frame.spread != nullptr; })) {
        archive.claim(static_cast<std::int64_t>(frames.size() * count), 4 * sizeof(double));
        for (std::size_t index = 0; archive.isReading() && index < frames.size(); ++index) {
            tallyFromSpread(frames[index], index > 0 ? &frames[index - 1] : nullptr, about);
        }
    } else {
        archive.matrix(frames, &Frame::mean, count);
        archive.matrix(frames, &Frame::standardError, count);
        transferCurves({&Frame::reached, &Frame::present});
        archive.require(
            std::ranges::all_of(frames, [](const Frame& frame) { return frame.reached && frame.present; }));
    }
    transferCurves({&Frame::lower});
    transferCurves({&Frame::upper});
    transferCurves({&Frame::exact});
    transferCurves({&Frame::bandLower, &Frame::presentLower, &Frame::bandUpper, &Frame::presentUpper});
}

void transferFrames(Archive& archive, std::vector<Frame>& frames, const Protocol& about,
                    const std::stop_token& stop) {
    archive.size(frames);
    archive.columns(frames, &Frame::iteration, &Frame::evaluations, &Frame::reproductions, &Frame::seconds,
                    &Frame::best, &Frame::meanBest, &Frame::worstBest, &Frame::populationMean,
                    &Frame::provedBound);
    archive.require(frames.empty() || (frames.front().iteration == 0 &&
                                       std::ranges::adjacent_find(frames, std::greater_equal(),
                                                                  &Frame::iteration) == frames.end()));
    archive.matrix(frames, &Frame::measures, about.measures.size());
    archive.shared(placesOf(frames, &Frame::bestSolution),
                   [&archive](std::vector<Solution>& all) { transferSolutions(archive, all); });
    transferLevels(archive, frames, about);
    transferDetails(archive, frames, about, stop);
}

void transferRuns(Archive& archive, std::vector<RunResult>& runs, const Protocol& about) {
    archive.size(runs);
    archive.require(!runs.empty() && std::ssize(runs) <= about.limits.runs);
    archive.columns(runs, &RunResult::seed, &RunResult::stopReason, &RunResult::objective,
                    &RunResult::feasible, &RunResult::provedOptimal, &RunResult::bound,
                    &RunResult::iterations, &RunResult::evaluations, &RunResult::seconds,
                    &RunResult::iterationsToBest, &RunResult::evaluationsToBest, &RunResult::secondsToBest,
                    &RunResult::restarts, &RunResult::doubt);
    if (archive.version() >= 2) {
        archive.columns(runs, &RunResult::violation);
    }
    if (archive.isReading()) {
        archive.claim(static_cast<std::int64_t>(runs.size() * about.measures.size()), sizeof(Quantity));
        std::ranges::for_each(runs, [&about](RunResult& run) { run.measures = about.measures; });
    }
    for (std::size_t index = 0; index < about.measures.size(); ++index) {
        archive.columns(runs, [index](RunResult& run) -> double& { return run.measures[index].value; });
    }
    archive.shared(placesOf(runs, &RunResult::solution),
                   [&archive](std::vector<Solution>& all) { transferSolutions(archive, all); });
    archive.shared(placesOf(runs, &RunResult::curve), [&archive](std::vector<std::vector<CurvePoint>>& all) {
        archive.ragged(all, std::identity(), [&archive](std::vector<CurvePoint>& points) {
            archive.columns(points, &CurvePoint::evaluations, &CurvePoint::seconds, &CurvePoint::objective);
        });
    });
}

/// The snapshot's own frames are left alone.
void transferSnapshot(Archive& archive, Snapshot& snapshot, std::vector<Frame>& frames, Protocol& about,
                      const std::stop_token& stop) {
    transferProtocol(archive, about);
    archive(snapshot.phase, snapshot.iteration, snapshot.undisturbedUntil, snapshot.progress,
            snapshot.seconds, snapshot.bandUntil, snapshot.theoryPending, snapshot.pinned);
    archive.since(2, snapshot.chainUntil);
    archive.require(snapshot.isOver() && snapshot.phase <= Snapshot::Phase::Failed &&
                    (snapshot.bandUntil == unlimited || about.coverage.population));
    snapshot.arrivals.resize(about.levels.count());
    archive.columns(snapshot.arrivals, &Arrivals::runs, &Arrivals::mean, &Arrivals::standardError);
    archive.pointee(snapshot.runningTimes, [&](std::vector<RunningTime>& times) {
        times.resize(about.levels.count());
        archive.require(about.coverage.runningTimes && !times.empty());
        archive.columns(times, &RunningTime::lower, &RunningTime::upper, &RunningTime::classical,
                        &RunningTime::cutShort);
    });
    transferRuns(archive, snapshot.runs, about);
    transferFrames(archive, frames, about, stop);
}

} // namespace

QByteArray packSnapshot(const Snapshot& snapshot) {
    Snapshot own = snapshot;
    own.phase = own.isOver() ? own.phase : Snapshot::Phase::Stopped;
    for (RunResult& run : own.runs) {
        run.stopReason = run.stopReason == StopReason::None ? StopReason::User : run.stopReason;
    }
    std::vector<Frame> frames;
    frames.reserve(own.frames.size());
    std::ranges::for_each(own.frames, [&frames](const auto& frame) { frames.push_back(*frame); });
    Protocol about = snapshot.about();
    Archive archive(workbenchVersion);
    transferSnapshot(archive, own, frames, about, {});
    return archive.packed();
}

std::shared_ptr<const Snapshot> unpackSnapshot(const QByteArray& packed, const Experiment& experiment,
                                               const std::stop_token& stop, int version) {
    const auto about = std::make_shared<Protocol>();
    about->instance = experiment.instance;
    about->algorithm = &findAlgorithm(*experiment.instance.problem, experiment.algorithm);
    about->settings = settingsOf(experiment);
    about->scale = experiment.instance.instance->scale();
    Snapshot snapshot{.protocol = about};
    std::vector<Frame> frames;
    Archive archive(packed, version);
    transferSnapshot(archive, snapshot, frames, *about, stop);
    std::ranges::for_each(frames, [&snapshot](Frame& frame) {
        snapshot.frames.push_back(std::make_shared<const Frame>(std::move(frame)));
    });
    return std::make_shared<const Snapshot>(std::move(snapshot));
}

} // namespace evoscope

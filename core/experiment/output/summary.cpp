#include "core/experiment/output/summary.h"

#include "core/base/tr.h"
#include "core/experiment/results/run_statistics.h"

#include <boost/math/distributions/students_t.hpp>

namespace evoscope {
namespace {

Quantities meanMeasures(const std::vector<RunResult>& runs) {
    Quantities means = runs.front().measures;
    for (std::size_t index = 0; index < means.size(); ++index) {
        MeanOfKnown mean;
        for (const RunResult& run : runs) {
            mean.add(run.measures[index].value);
        }
        const auto agrees = [&](const RunResult& run) { return run.measures[index].value == mean.value(); };
        means[index].value =
            means[index].words.empty() || std::ranges::all_of(runs, agrees) ? mean.value() : noValue;
    }
    return means;
}

Choice describeStop(StopReason reason) {
    switch (reason) {
    case StopReason::None:
        return {"running", Tr::tr("running")};
    case StopReason::Iterations:
        return {"iterations", Tr::tr("iteration limit")};
    case StopReason::Evaluations:
        return {"evaluations", Tr::tr("evaluation limit")};
    case StopReason::Time:
        return {"time-limit", Tr::tr("time limit")};
    case StopReason::Target:
        return {"target", Tr::tr("target reached")};
    case StopReason::Stagnation:
        return {"stagnation", Tr::tr("stagnation")};
    case StopReason::Optimal:
        return {"optimal", Tr::tr("proved optimal")};
    case StopReason::LocalOptimum:
        return {"local-optimum", Tr::tr("local optimum")};
    case StopReason::Finished:
        return {"finished", Tr::tr("finished")};
    case StopReason::Failed:
        return {"failed", Tr::tr("script failed")};
    case StopReason::User:
        break;
    }
    return {"stopped", Tr::tr("stopped")};
}

/// With a place for the iteration.
QString whatReplacesBand(const TheoryCoverage& theory) {
    if (theory.lower) {
        return Tr::tr("After iteration %1 these bounds take too long to compute, so the wider ones for any "
                      "population size are shown.");
    }
    return certain(theory.population).keepsBest()
               ? Tr::tr(
                     "After iteration %1 the bounds take too long to compute: from there a lower bound "
                     "counts only the individuals that survive unchanged, and an upper bound is not drawn.")
               : Tr::tr("After iteration %1 a bound takes too long to compute, so it is drawn no further.");
}

} // namespace

Summary summarise(const Snapshot& snapshot) {
    Summary summary;
    if (snapshot.runs.empty()) {
        return summary;
    }
    std::vector<double> objectives;
    for (const RunResult& run : snapshot.runs) {
        objectives.push_back(run.feasible ? run.objective : noValue);
        summary.evaluations += static_cast<double>(run.evaluations);
        summary.seconds += run.seconds;
    }
    const RunStatistics statistics(objectives, snapshot.about().scale);
    summary.best = statistics.feasible > 0
                       ? &snapshot.runs[statistics.bestRun]
                       : &*std::ranges::min_element(snapshot.runs, {}, &RunResult::violation);
    summary.runsAtBest = statistics.runsAtBest;
    summary.meanObjective = statistics.feasible == std::ssize(objectives) ? statistics.mean : noValue;
    summary.measures = meanMeasures(snapshot.runs);
    return summary;
}

double confidenceFactor(int runs) {
    return runs < 2 ? noValue : boost::math::quantile(boost::math::students_t(runs - 1), 0.975);
}

double shareError(double share, int runs) {
    return runs < 2 ? noValue : std::sqrt(share * (1 - share) / (runs - 1));
}

QString levelBoundsNote(const Snapshot& snapshot) {
    const TheoryCoverage& theory = snapshot.about().coverage;
    if (!(theory.lower || theory.exact || theory.bandLower) || snapshot.frames.empty()) {
        return theory.note;
    }
    if (snapshot.undisturbedUntil < snapshot.frames.back()->iteration) {
        return Tr::tr("The theoretical curves end at iteration %1: there a run stopped or restarted, so the "
                      "mean is no longer comparable with them.")
            .arg(displayNumber(static_cast<double>(std::max<std::int64_t>(snapshot.undisturbedUntil, 0))));
    }
    QStringList sentences{theory.note};
    if (snapshot.chainUntil != unlimited) {
        sentences << Tr::tr("After iteration %1 the Markov chain takes too long to compute, so only wider "
                            "bounds remain.")
                         .arg(displayNumber(static_cast<double>(snapshot.chainUntil)));
    }
    if (snapshot.bandUntil != unlimited && snapshot.chainUntil != unlimited) {
        sentences << whatReplacesBand(theory).arg(
            displayNumber(static_cast<double>(std::max(snapshot.bandUntil, snapshot.chainUntil))));
    } else if (snapshot.bandUntil != unlimited && theory.precision != BandPrecision::Exact) {
        sentences << whatReplacesBand(theory).arg(displayNumber(static_cast<double>(snapshot.bandUntil)));
    }
    if (snapshot.theoryPending) {
        if (snapshot.isOver()) {
            sentences << Tr::tr("The experiment was stopped before its bounds were complete.");
        } else if (snapshot.progress >= 1 - 1e-9) {
            sentences << Tr::tr("Computing the bounds…");
        }
    } else if (theory.showsExactCurve() && theory.precision != BandPrecision::Exact &&
               snapshot.phase == Snapshot::Phase::Finished && !snapshot.frames.back()->exact) {
        sentences << Tr::tr("The curve of the infinite population ends early, as only a few seconds are "
                            "spent on computing it.");
    }
    return sentences.join(u' ');
}

QString frozenRunsNote(const Snapshot& snapshot) {
    const std::optional<std::int64_t> first = snapshot.firstEarlyEnd();
    if (!first) {
        return {};
    }
    return Tr::
        tr("From iteration %1 on, runs that have stopped stay in the mean with their last population, so the "
           "shares are not those of runs that go on.")
            .arg(displayNumber(static_cast<double>(*first)));
}

QString beatenOptimumNote(const Snapshot& snapshot) {
    const Instance::UsersCode code = snapshot.about().instance.instance->usersCode();
    const double named = code.isNoisy ? noValue : code.namedOptimum.value_or(noValue);
    const FitnessScale& scale = snapshot.about().scale;
    const bool isBeaten = std::ranges::any_of(snapshot.runs, [&](const RunResult& run) {
        return scale.fitnessOf(run.objective) > scale.fitnessOf(named) + (1e-9 * std::abs(named));
    });
    return isBeaten ? Tr::tr("The script names %1 as the optimum, but a run has done better.")
                          .arg(displayNumber(named, 12))
                    : QString();
}

QString thinningNote(const Snapshot& snapshot) {
    if (!snapshot.isThinned()) {
        return {};
    }
    const Frames& frames = snapshot.frames;
    const auto firstAfterGap = std::ranges::partition_point(
        frames, [&frames](const auto& frame) { return frame->iteration == &frame - frames.data(); });
    const std::int64_t dense = firstAfterGap - frames.begin() - 1;
    return Tr::tr("The rows are thinned: every iteration is there up to %1, and after that only some.")
        .arg(displayNumber(static_cast<double>(dense)));
}

QString stopReasonId(StopReason reason) {
    return describeStop(reason).id;
}

QString stopReasonName(StopReason reason) {
    return describeStop(reason).label;
}

QString worseThanGreedyNote(const Snapshot& snapshot) {
    const Protocol& about = snapshot.about();
    const RunResult* best = summarise(snapshot).best;
    if (snapshot.phase != Snapshot::Phase::Finished || best == nullptr || about.algorithm->id == u"auto") {
        return {};
    }
    const double greedy = about.instance.instance->greedyObjective();
    if (std::isnan(greedy) || (best->feasible && about.scale.fitnessOf(best->objective) >=
                                                     about.scale.withSlack(about.scale.fitnessOf(greedy)))) {
        return {};
    }
    QStringList advice;
    for (const auto& [key, value] : about.algorithm->advised) {
        advice << key + u'=' + value;
    }
    return Tr::tr("This is worse than a plain greedy rule, which gets %1.").arg(displayNumber(greedy, 10)) +
           (advice.isEmpty() ? QString()
                             : u' ' + Tr::tr("Settings that suit this problem: %1.").arg(advice.join(u", ")));
}

} // namespace evoscope

#include "core/experiment/batch/fair_comparison.h"

#include "core/base/tr.h"
#include "core/experiment/batch/variant_names.h"

#include <QSet>

namespace evoscope {
namespace {

/// One side of a comparison: a trial, or a variant of a batch.
struct Contender {
    QString name;
    QString algorithm;
    Evaluation evaluation = Evaluation::Step;
    /// In its first iterations, before any run has ended. No value until there is one.
    double evaluationsAnIteration = noValue;
};
using Contenders = std::vector<Contender>;

Contenders contendersOf(const std::vector<Trial>& trials) {
    Contenders all;
    for (const Trial& trial : trials) {
        const Snapshot& snapshot = *trial.snapshot;
        const Frame& later = snapshot.frameAt(std::clamp<std::int64_t>(snapshot.undisturbedUntil, 1, 20));
        all.push_back({trial.shortName, snapshot.about().algorithm->id, snapshot.about().evaluation,
                       (later.evaluations - snapshot.frames.front()->evaluations) /
                           (later.iteration > 0 ? static_cast<double>(later.iteration) : noValue)});
    }
    return all;
}

/// Each variant as it was on the first instance where that is known.
Contenders contendersOf(const BatchResults& results) {
    const QStringList names = variantNames(results);
    Contenders all;
    for (int variant = 0; variant < names.size(); ++variant) {
        for (int instance = 0; instance < std::ssize(results.instances); ++instance) {
            const BatchResults::Runs runs = results.runsOf(instance, variant);
            if (const std::optional<Evaluation> kind =
                    runs.empty() ? std::nullopt : runs.front()->evaluation) {
                all.push_back({names[variant], results.variants[variant].algorithm, *kind});
                break;
            }
        }
    }
    return all;
}

template <class Property>
bool agreeIn(const Contenders& all, Property Contender::* property) {
    return std::ranges::adjacent_find(all, std::not_equal_to(), property) == all.end();
}

bool evaluateAlike(const Contenders& all) {
    return agreeIn(all, &Contender::evaluation) &&
           (agreeIn(all, &Contender::algorithm) || all.front().evaluation == Evaluation::Objective);
}

bool iterateAlike(const Contenders& all) {
    double least = infinity;
    double most = 0;
    for (const Contender& each : all) {
        least = std::fmin(least, each.evaluationsAnIteration);
        most = std::fmax(most, each.evaluationsAnIteration);
    }
    return most <= 1.1 * least;
}

QString describeEvaluation(Evaluation evaluation) {
    switch (evaluation) {
    case Evaluation::Objective:
        return Tr::tr("one objective value");
    case Evaluation::Descent:
        return Tr::tr("a whole local search");
    case Evaluation::Subproblem:
        return Tr::tr("a solved subproblem");
    case Evaluation::Walk:
        return Tr::tr("a long stretch of local search");
    case Evaluation::Step:
        break;
    }
    return Tr::tr("one step of the search");
}

/// The first few different values, each with the name of one that has it. Empty values are left out.
QString valuesWithNames(const Contenders& all, const std::function<QString(const Contender&)>& valueOf) {
    QStringList values;
    QStringList parts;
    for (const Contender& each : all) {
        if (const QString value = valueOf(each); !value.isEmpty() && !values.contains(value)) {
            values << value;
            parts << Tr::tr("%1 for %2").arg(value, each.name);
        }
    }
    return parts.mid(0, 3).join(u"; ") + (parts.size() > 3 ? "; …" : "");
}

QString noteOnCosts(const Contenders& all, ProgressAxis axis) {
    if (!evaluateAlike(all)) {
        const QString kinds = agreeIn(all, &Contender::evaluation)
                                  ? Tr::tr("different work in each algorithm")
                                  : valuesWithNames(all, [](const Contender& each) {
                                        return describeEvaluation(each.evaluation);
                                    });
        return (axis == ProgressAxis::Seconds ? Tr::tr("Compared by seconds, because one evaluation is %1.")
                                              : Tr::tr("Only seconds compare fairly: an evaluation is %1."))
            .arg(kinds);
    }
    if (axis == ProgressAxis::Iterations && !iterateAlike(all)) {
        return Tr::tr("Evaluations in an iteration: %1.").arg(valuesWithNames(all, [](const Contender& each) {
            return std::isnan(each.evaluationsAnIteration) ? QString()
                                                           : displayNumber(each.evaluationsAnIteration, 3);
        }));
    }
    const Evaluation kind = all.empty() ? Evaluation::Objective : all.front().evaluation;
    return kind == Evaluation::Descent || kind == Evaluation::Walk ||
                   (axis == ProgressAxis::Evaluations && kind != Evaluation::Objective)
               ? Tr::tr("An evaluation here is %1.").arg(describeEvaluation(kind))
               : QString();
}

/// Of the settings that mean the same to every algorithm. Names tell them only within one algorithm.
QStringList unnamedDifferences(const std::vector<Trial>& trials, const Contenders& all) {
    QStringList sentences;
    for (const QString key :
         {"encoding", "mutation", "mutation-rate", "mutation-exponent", "crossover", "restart", "target"}) {
        QSet<QString> values;
        std::ranges::for_each(
            trials, [&](const Trial& trial) { values << trial.snapshot->about().settings.text(key); });
        values.remove({});
        if (values.size() > 1) {
            sentences << Tr::tr("Settings differ: %1.").arg(valuesWithNames(all, [&](const Contender& each) {
                const Protocol& about = trials[&each - all.data()].snapshot->about();
                return about.settings.has(key) ? settingName(*about.algorithm, about.settings.texts(), key)
                                               : QString();
            }));
        }
    }
    return sentences;
}

} // namespace

Parameter progressAxisParameter() {
    return {.key = "axis",
            .label = Tr::tr("Axis"),
            .help = Tr::tr("What the horizontal axis counts. The automatic choice keeps a comparison fair: "
                           "iterations if they cost the same in every experiment, otherwise evaluations if "
                           "those cost the same, and otherwise seconds."),
            .type = Parameter::Type::Choice,
            .initial = "auto",
            .choices = {{"auto", Tr::tr("Automatic axis")},
                        {"iterations", Tr::tr("By iteration")},
                        {"evaluations", Tr::tr("By evaluations")},
                        {"seconds", Tr::tr("By seconds")}}};
}

double progressOf(const Frame& frame, ProgressAxis axis) {
    if (axis == ProgressAxis::Iterations) {
        return static_cast<double>(frame.iteration);
    }
    return axis == ProgressAxis::Evaluations ? frame.evaluations : frame.seconds;
}

ProgressAxis fairAxis(const std::vector<Trial>& trials, bool byGeneration) {
    const Contenders all = contendersOf(trials);
    const bool oneAlgorithm = agreeIn(all, &Contender::algorithm);
    if (byGeneration && oneAlgorithm) {
        return ProgressAxis::Iterations;
    }
    if (!evaluateAlike(all)) {
        return ProgressAxis::Seconds;
    }
    return oneAlgorithm && iterateAlike(all) ? ProgressAxis::Iterations : ProgressAxis::Evaluations;
}

QString fairnessNote(const std::vector<Trial>& trials, ProgressAxis axis) {
    const Contenders all = contendersOf(trials);
    QStringList sentences =
        agreeIn(all, &Contender::algorithm) ? QStringList() : unnamedDifferences(trials, all);
    sentences.prepend(noteOnCosts(all, axis));
    return sentences.join(u' ').trimmed();
}

bool needsLogAxis(const std::vector<Trial>& trials, ProgressAxis axis) {
    double end = 0;
    for (const Trial& trial : trials) {
        end = std::max(end, progressOf(*trial.snapshot->frames.back(), axis));
    }
    return trials.size() > 1 && axis != ProgressAxis::Iterations &&
           std::ranges::any_of(trials, [&](const Trial& trial) {
               const Frames& frames = trial.snapshot->frames;
               const double last = frames.back()->meanBest;
               const double near = 0.1 * std::abs(frames.front()->meanBest - last);
               const auto there = std::ranges::partition_point(
                   frames, [&](const auto& frame) { return !(std::abs(frame->meanBest - last) <= near); });
               return trial.snapshot->isOver() && near > 0 && there != frames.end() &&
                      progressOf(**there, axis) < 0.04 * end;
           });
}

ProgressAxis fairAxis(const BatchResults& results) {
    return evaluateAlike(contendersOf(results)) || !results.allTell(&CurvePoint::seconds)
               ? ProgressAxis::Evaluations
               : ProgressAxis::Seconds;
}

QString fairnessNote(const BatchResults& results, ProgressAxis axis) {
    return noteOnCosts(contendersOf(results), axis);
}

} // namespace evoscope

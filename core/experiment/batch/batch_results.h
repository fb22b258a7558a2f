#pragma once

#include "core/base/items.h"
#include "core/experiment/batch/batch_design.h"
#include "core/experiment/running/snapshot.h"

#include <QByteArray>

namespace evoscope {

/// What results need to know of an instance, so that they open without it.
struct InstanceRecord {
    QString name;
    /// Of the text of the file that it is read or generated from; empty if there is none.
    QString checksum;
    QString problem;
    /// Empty for a generator, whose name has all its settings.
    QString format;
    QString objectiveName;
    bool minimise = true;
    /// The first of its facts, such as its number of items.
    double size = 0;
    /// The optimum or the best known value, if the user gave one.
    double reference = noValue;
    /// Of each algorithm on this instance, as revisionOf() gave it.
    std::map<QString, int> revisions;
    /// The instance's notes for people, and in English for the file.
    QStringList notes;
    QStringList storedNotes;
    /// Empty unless `name` is one that the user gave.
    QString usualName;
    /// As Instance::greedyObjective() gave it.
    double greedy = noValue;

    /// The one that tells what it is.
    const QString& fullName() const { return usualName.isEmpty() ? name : usualName; }

    /// All but its reference value and revisions.
    static InstanceRecord of(const LoadedInstance& loaded);

    /// Files from before revisions were recorded have the first.
    int revisionOf(const QString& algorithm) const {
        return revisions.contains(algorithm) ? revisions.at(algorithm) : 1;
    }

    /// Less is better, and no value is worst.
    double loss(double objective) const {
        if (std::isnan(objective)) {
            return infinity;
        }
        return minimise ? objective : -objective;
    }
};

/// A RunResult as a row of a batch.
struct RunRecord {
    /// Its place in the batch: the runs of a variant are together, and so are the variants of an instance.
    int job = 0;
    /// Why it failed, or empty.
    QString error;
    /// No value without a feasible solution.
    double objective = noValue;
    /// No solution is better.
    double bound = noValue;
    /// The setting `best-known`, or else the optimum if the instance knows it.
    double goal = noValue;
    double evaluations = 0;
    double seconds = 0;
    double secondsToBest = 0;
    /// Its feasible records in order.
    std::vector<CurvePoint> curve;
    /// All of it, with its solution and the algorithm's own figures, as a line of JSON.
    QByteArray line;
    /// As in the Protocol. Older files have neither.
    QString method;
    std::optional<Evaluation> evaluation;
    /// An imported run may not tell its evaluations, or its seconds. They are then 0.
    bool isCounted = true;
    bool isTimed = true;

    bool tells(double CurvePoint::* cost) const { return cost == &CurvePoint::seconds ? isTimed : isCounted; }
};

/// Every `count`-th job, from job `index` - 1 on.
struct Shard {
    int index = 1;
    int count = 1;

    /// From "2/8". Throws InputError.
    static Shard parse(const QString& text);
    bool has(int job) const { return job % count == index - 1; }
    QString text() const { return QStringLiteral("%1/%2").arg(index).arg(count); }
    bool operator==(const Shard&) const = default;
};

struct BatchResults {
    using Runs = std::vector<const RunRecord*>;

    BatchDesign design;
    std::vector<Variant> variants;
    std::vector<InstanceRecord> instances;
    /// The version that began the batch.
    QString program;
    Shard shard;
    /// By job; null for a run that is not there.
    std::vector<std::shared_ptr<const RunRecord>> records;
    /// What the reader of the file had to leave out, or empty.
    QString damage;
    /// Whether every variant was to run on every instance. If not, the runs that are there are all there are.
    bool planned = true;
    /// By instance and variant: bounds on the expected evaluations to the goal, where theory was computed. No
    /// file holds them.
    std::map<std::pair<int, int>, std::pair<double, double>> evaluationBounds;

    /// Whether `import` has gathered the runs. They are not planned, and cannot be run again.
    bool imported = false;

    int jobOf(int instance, int variant, int run) const {
        return (((instance * static_cast<int>(variants.size())) + variant) * design.runs) + run;
    }
    int instanceOf(int job) const { return job / design.runs / static_cast<int>(variants.size()); }
    int variantOf(int job) const { return job / design.runs % static_cast<int>(variants.size()); }
    /// The settings that have several values.
    QStringList variedKeys() const;
    /// Those that are there and did not fail.
    Runs runsOf(int instance, int variant) const;
    /// Those of them that tell a cost.
    Runs runsOf(int instance, int variant, double CurvePoint::* cost) const;
    /// Whether all runs do.
    bool allTell(double CurvePoint::* cost) const;
    /// Throws InputError if they are imported.
    void requireRunnable() const;
    /// The shard's jobs that are not there, or failed.
    Items missingJobs() const;
    /// What is cut off, missing or failed, and which reference values the runs contradict, in words; empty
    /// for a complete batch.
    QString shortcomings() const;
    /// The instances' notes, each after its name, and then any shortcomings.
    QStringList remarks() const;
    /// Why other results cannot be part of the same batch; empty if they can.
    QString differenceFrom(const BatchResults& other) const;
    /// Takes over the runs that did not fail from results with the same or fewer instances, variants and
    /// seeds. Returns why it cannot, or nothing.
    QString takeOver(const BatchResults& earlier);
};

} // namespace evoscope

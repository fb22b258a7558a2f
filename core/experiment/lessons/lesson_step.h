#pragma once // internal

#include "core/experiment/batch/batch_design.h"
#include "core/experiment/results/trial.h"

#include <optional>
#include <stop_token>

namespace evoscope {

/// What a lesson's steps may draw on, besides the generators.
struct LessonMaterial {
    /// By the paths that the steps give.
    KeptFiles files;
    /// Of the work that the lesson is saved with.
    std::vector<Trial> trials;
};

/// The experiments behind a step.
struct StepWork {
    /// A generator may have a range of sizes.
    InstanceSource instance;
    std::vector<BatchDesign::Entry> algorithms;
    /// In place of those two: the ids of saved trials.
    Items saved;
    /// For each algorithm that takes them.
    SettingTexts changes;

    bool operator==(const StepWork& other) const = default;

    bool isEmpty() const { return instance.text.isEmpty() && saved.empty(); }
    bool runsNothing() const { return algorithms.empty() && saved.empty(); }

    /// One for each combination of settings, with all defaults filled in. Work that runs nothing has one, for
    /// its instance. Throws InputError.
    std::vector<Experiment> experiments(const LessonMaterial& material,
                                        const std::stop_token& stop = {}) const;
    /// With their results. Saved trials that are not changed are not run again. Throws Error and Cancelled.
    std::vector<Trial> run(const LessonMaterial& material, const std::stop_token& stop = {}) const;
};

/// A few sentences, and what is on show beside them.
struct LessonStep {
    QString title;
    /// In Markdown: what comes first, what is asked, and what is shown once that has been thought about.
    QString text;
    QString question;
    QString outcome;
    /// Of its heading.
    int line = 0;
    /// If set, a lesson of this id begins here.
    QString id;

    StepWork work;
    /// Names as for `--figure`. With none, the step stands beside the saved work as that was left.
    QStringList figures;
    /// Values for the fields of their pages.
    SettingTexts view;
    /// The tags of the legend entries to switch.
    QStringList switched;
    /// The ends of the vertical axis.
    std::optional<std::pair<double, double>> zoom;
    /// The axis of progress, and the iteration to show.
    QString axis = "iterations";
    double iteration = infinity;
    /// The seconds in which the run is played; 0 for a still picture.
    double seconds = 0;
    /// The key of the one setting that has a control.
    QString control;
    /// The work of the step before, if it stays on show.
    std::optional<StepWork> before;

    /// Whether the question comes first, and the rest only when the reader goes on.
    bool holdsBack() const { return !question.isEmpty() && (!outcome.isEmpty() || before || seconds > 0); }
};

/// What sets some experiments apart from others, in a few words: "tournament size 2".
QString differenceOf(const Experiment& experiment, const Experiment& other);

} // namespace evoscope

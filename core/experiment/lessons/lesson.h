#pragma once

#include "core/experiment/lessons/lesson_step.h"
#include "core/experiment/setup/experiment.h"

#include <vector>

namespace evoscope {

/// A demonstration in steps. The built-in ones and a lecturer's own are read from the same Markdown.
struct Lesson {
    /// The first thing that it does differently. Empty parts stay as they are.
    struct Change {
        QString text;
        /// It may have a range of sizes.
        QString instance;
        QString algorithm;
        /// For each algorithm that takes them.
        SettingTexts settings;
        QString page;
        SettingTexts view;
    };

    QString id;
    QString title;
    /// What stands between the title and the first step.
    QString question;
    // An outline of the steps, for programs that know a lesson as one text with one change.
    QString idea;
    QString formula;
    QString watch;
    QString page;
    SettingTexts view;
    Change change;

    /// The heading of the part of the course that begins with it, or empty.
    QString opensChapter;
    /// There is at least one.
    std::vector<LessonStep> steps;
    /// Whether it is handed out for students to answer.
    bool isAssignment = false;

    /// Of a built-in lesson: its first experiments as a batch file, among the program's resources.
    QString path() const { return QStringLiteral(":/lessons/%1.json").arg(id); }
    /// A small drawing, among the window's resources.
    QString picture() const { return QStringLiteral(":/pictures/%1.svg").arg(id); }

    /// The first step that runs anything or, if `changed`, the first after it that runs something else. Else
    /// the last.
    std::size_t firstStep(bool changed) const;
    /// Those of that step.
    std::vector<Experiment> experiments(bool changed) const {
        return steps[firstStep(changed)].work.experiments({});
    }
    /// Fills in the outline.
    void outline();
};

/// In the order of a course, and in the present language.
const std::vector<Lesson>& lessons();

/// One of those or, for the id of a step, the rest of its lesson. Throws InputError, listing the ids, if
/// there is none.
const Lesson& findLesson(const QString& id);

/// The one of lessons() that a built-in lesson is, or is the rest of.
const Lesson& wholeLessonOf(const Lesson& lesson);

} // namespace evoscope

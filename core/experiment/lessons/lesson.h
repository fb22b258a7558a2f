#pragma once

#include "core/experiment/setup/experiment.h"

namespace evoscope {

/// A demonstration: an ordinary experiment file on one generated instance, and what to say about it.
struct Lesson {
    /// One thing to do differently. Empty parts stay as they are.
    struct Change {
        QString text;
        /// It may have a range of sizes.
        QString instance;
        /// With its own default settings.
        QString algorithm;
        /// For each algorithm that takes them.
        SettingTexts settings;
        QString page;
        SettingTexts view;
    };

    QString id;
    QString title;
    QString question;
    /// Leads up to the formula.
    QString idea;
    QString formula;
    QString watch;
    /// The tab of the window that makes the point.
    QString page;
    /// Values for the fields of that tab. With the key `rewind`, the cursor stays on the first population.
    SettingTexts view;
    Change change;
    /// The heading of the part of the course that begins with it, or empty.
    QString opensChapter;

    /// Among the program's resources.
    QString path() const { return QStringLiteral(":/lessons/%1.json").arg(id); }
    /// A small drawing, among the window's resources.
    QString picture() const { return QStringLiteral(":/pictures/%1.svg").arg(id); }
    /// One for each combination of settings, with all defaults filled in.
    std::vector<Experiment> experiments(bool changed) const;
};

/// In the order of a course.
const std::vector<Lesson>& lessons();
/// Throws InputError, listing the ids, if there is no such lesson.
const Lesson& findLesson(const QString& id);

} // namespace evoscope

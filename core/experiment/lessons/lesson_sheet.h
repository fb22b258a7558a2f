#pragma once // internal

#include "core/experiment/lessons/lesson.h"
#include "core/experiment/workbench/workbench.h"

#include <QJsonObject>

namespace evoscope {

/// A lesson as somebody works through it.
struct LessonSheet {
    Lesson lesson;
    LessonMaterial material;
    /// What was typed, by the number of the step from 1, and under "name".
    QJsonObject answers;

    /// The lesson that is open in the work, or else its own, with its answers. Throws FileError.
    static std::optional<LessonSheet> in(const Workbench& work);
    /// From a workbench or from Markdown. Throws InputError.
    static LessonSheet load(const QString& path);

    /// Under which a workbench's view has the answers to the lesson.
    QString key() const { return lesson.id.isEmpty() ? QStringLiteral("own") : lesson.id; }
    QString answerTo(std::size_t step) const { return answers[QString::number(step + 1)].toString(); }
};

/// A workbench that has only the lesson in this Markdown file. Throws InputError.
Workbench workbenchOfLesson(const QString& path);

} // namespace evoscope

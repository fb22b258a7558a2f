#pragma once

#include "core/experiment/lessons/lesson.h"

#include <QJsonObject>

#include <optional>

namespace evoscope {

/// What a lecturer has written. Saved with a workbench, it is a lesson to hand out.
struct OwnLesson {
    QString title;
    QString text;
    /// If so, the text is the whole of the lesson, its title included. Otherwise it is plain, and makes one
    /// step.
    bool isMarkdown = false;
    /// The instances that its steps name.
    KeptFiles files;

    /// Checks the text, and reads those files from beside it. Throws InputError.
    static OwnLesson fromMarkdown(const TextFile& file, const KeptFiles& known = {});

    /// From the `view` of a workbench.
    static std::optional<OwnLesson> in(const QJsonObject& view);
    /// It takes the place of any lesson of the course that was open.
    void putIn(QJsonObject& view) const;

    QString markdown() const;
    /// Throws FileError.
    Lesson lesson() const;
};

/// Whether a path names a lesson's Markdown.
bool namesLessonText(const QString& path);

} // namespace evoscope

#pragma once // internal

#include "core/base/text_file.h"
#include "core/experiment/lessons/lesson.h"

namespace evoscope {

inline constexpr int lessonVersion = 1;

/// From Markdown, as docs/lessons.md describes it. It loads and runs nothing. Throws FileError.
Lesson readLesson(const TextFile& file);

/// Without the marks of emphasis, code and formulas, for a terminal.
QString plainTextOf(const QString& markdown);
/// Markdown that shows a text as it is.
QString markdownOf(const QString& plainText);

} // namespace evoscope

#pragma once // internal

#include "core/experiment/lessons/lesson.h"

#include <QTextDocument>

namespace evoscope {

/// A lesson's Markdown. It takes no HTML, and loads no pictures from the disk.
class LessonText final : public QTextDocument {
public:
    using QTextDocument::QTextDocument;

    /// With formulas centred, and quotations on a tint.
    void setLessonMarkdown(const QString& markdown);

protected:
    QVariant loadResource(int /*type*/, const QUrl& /*name*/) override { return {}; }
};

/// Its text and its question, as a quotation.
QString markdownToAsk(const LessonStep& step);

} // namespace evoscope

#include "widgets/lessons/lesson_text.h"

#include <QFontMetricsF>
#include <QTextBlock>
#include <QTextCursor>

namespace evoscope {

void LessonText::setLessonMarkdown(const QString& markdown) {
    setMarkdown(markdown, MarkdownFeatures(MarkdownDialectGitHub) | MarkdownNoHTML);
    const double line = QFontMetricsF(defaultFont()).height();
    for (QTextBlock block = begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        const bool isCode = format.hasProperty(QTextFormat::BlockCodeLanguage);
        const bool isTight = isCode || block.textList() != nullptr;
        format.setTopMargin(isTight ? 0 : 0.55 * line);
        format.setBottomMargin(isTight ? 0 : 0.55 * line);
        cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
        QTextCharFormat type;
        if (const QString text = block.text();
            text.size() > 4 && text.startsWith(u"$$") && text.endsWith(u"$$")) {
            cursor.insertText(text.sliced(2).chopped(2).trimmed());
            format.setAlignment(Qt::AlignHCenter);
        } else if (format.intProperty(QTextFormat::BlockQuoteLevel) > 0) {
            format.setBackground(QColor(86, 180, 233, 60));
            format.setLeftMargin(0);
            format.setRightMargin(0);
            type.setFontWeight(QFont::DemiBold);
        } else if (isCode) {
            format.setNonBreakableLines(false);
            type.setFontPointSize(0.9 * defaultFont().pointSizeF());
        }
        cursor.mergeCharFormat(type);
        cursor.setBlockFormat(format);
    }
}

QString markdownToAsk(const LessonStep& step) {
    return step.text + "\n\n" +
           (step.question.isEmpty() ? QString()
                                    : "> " + QString(step.question).replace(u'\n', "\n> ") + "\n\n");
}

} // namespace evoscope

#pragma once

#include <QPalette>
#include <QSyntaxHighlighter>

namespace evoscope {

/// Colours Lua's keywords, numbers, strings and comments, and the words that a script speaks to the program
/// in.
class LuaHighlighter final : public QSyntaxHighlighter {
public:
    using QSyntaxHighlighter::QSyntaxHighlighter;

    /// Chooses colours that read on this background.
    void setBackground(const QColor& background);

protected:
    void highlightBlock(const QString& text) override;

private:
    /// From `start` to the bracket that closes the block's state, or to the end. Returns where it ends.
    qsizetype markLongBracket(const QString& text, qsizetype start, int state);

    QTextCharFormat keyword_;
    QTextCharFormat ownWord_;
    QTextCharFormat literal_;
    QTextCharFormat comment_;
};

} // namespace evoscope

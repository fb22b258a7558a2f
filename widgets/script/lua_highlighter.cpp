#include "widgets/script/lua_highlighter.h"

#include <QRegularExpression>

namespace evoscope {

void LuaHighlighter::setBackground(const QColor& background) {
    const bool isDark = background.lightness() < 128;
    keyword_.setForeground(QColor(isDark ? 0x6cb8ee : 0x005a9c));
    keyword_.setFontWeight(QFont::Bold);
    ownWord_.setForeground(QColor(isDark ? 0xd9a3e8 : 0x7a2d94));
    ownWord_.setFontWeight(QFont::Bold);
    literal_.setForeground(QColor(isDark ? 0xf0a868 : 0xa84400));
    comment_.setForeground(QColor(isDark ? 0x8fbf9f : 0x4f7058));
    rehighlight();
}

// A state is -1 outside long brackets, and otherwise twice their level, plus 1 for a comment.
qsizetype LuaHighlighter::markLongBracket(const QString& text, qsizetype start, int state) {
    const QString closing = u']' + QString(state / 2, u'=') + u']';
    const qsizetype found = text.indexOf(closing, start);
    const qsizetype end = found < 0 ? text.size() : found + closing.size();
    setFormat(static_cast<int>(start), static_cast<int>(end - start), state % 2 == 1 ? comment_ : literal_);
    setCurrentBlockState(found < 0 ? state : -1);
    return end;
}

void LuaHighlighter::highlightBlock(const QString& text) {
    static const QRegularExpression token(QStringLiteral(
        R"re((?<long>(?:--)?\[=*\[)|(?<comment>--.*)|(?<literal>"(?:[^"\\]|\\.)*+"?|'(?:[^'\\]|\\.)*+'?|\b\d[\w.]*)|)re"
        R"re(\b(?<keyword>and|break|do|else|elseif|end|false|for|function|goto|if|in|local|nil|not|or|repeat|return|)re"
        R"re(then|true|until|while)\b|\b(?:genes|bits|integers|permutation|m(?:ax|in)imi[sz]e|optimum|objective|)re"
        R"re(noisy|timeout|command|readtable|readtext|subset|repairing|average|by_ones|)re"
        R"re(mutate|flips|crossover|repair|choose|rank_weight|)re"
        R"re(after_iteration|start|step|population|random_genes|copy|evaluate|report)\b)re"));
    setCurrentBlockState(-1);
    qsizetype at = previousBlockState() >= 0 ? markLongBracket(text, 0, previousBlockState()) : 0;
    for (QRegularExpressionMatch match; (match = token.match(text, at)).hasMatch();) {
        if (const QString opening = match.captured(u"long"); !opening.isEmpty()) {
            at = markLongBracket(
                text, match.capturedStart(),
                static_cast<int>((2 * opening.count(u'=')) + (opening.startsWith(u'-') ? 1 : 0)));
            continue;
        }
        const QTextCharFormat* format = match.hasCaptured(u"keyword") ? &keyword_ : &ownWord_;
        format = match.hasCaptured(u"literal") ? &literal_ : format;
        setFormat(static_cast<int>(match.capturedStart()), static_cast<int>(match.capturedLength()),
                  match.hasCaptured(u"comment") ? comment_ : *format);
        at = match.capturedEnd();
    }
}

} // namespace evoscope

#include "widgets/plot/formula_text.h"

#include "widgets/plot/fitted_text.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QRegularExpression>

namespace evoscope {

FormulaText::FormulaText(const QString& text, const QString& formula, const QFont& font) : font_(font) {
    if (formula.isEmpty() || !text.endsWith(formula)) {
        pieces_.push_back({text});
        return;
    }
    // An exponent is a number or a name, or is in brackets that may hold one more pair.
    static const QRegularExpression power(
        QStringLiteral(R"(\s*\^\s*(?:\(((?:[^()]|\([^()]*\))*)\)|(-?[\w.,]+)(?![\w.,(])))"));
    pieces_.push_back({text.chopped(formula.size())});
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : power.globalMatch(formula)) {
        pieces_.push_back({formula.mid(done, match.capturedStart() - done)});
        pieces_.push_back({match.captured(1) + match.captured(2), true});
        done = match.capturedEnd();
    }
    pieces_.push_back({formula.mid(done)});
}

QFont FormulaText::fontOf(const Piece& piece) const {
    return piece.isRaised ? scaledFont(font_, 0.78) : font_;
}

double FormulaText::width() const {
    double width = 0;
    for (const Piece& piece : pieces_) {
        width += QFontMetricsF(fontOf(piece)).horizontalAdvance(piece.text);
    }
    return width;
}

void FormulaText::paint(QPainter& painter, QPointF start) const {
    const double rise = 0.24 * QFontMetricsF(font_).height();
    for (const Piece& piece : pieces_) {
        painter.setFont(fontOf(piece));
        painter.drawText(QRectF(start.x(), start.y() - 1 - (piece.isRaised ? rise : 0), 1, 2),
                         Qt::AlignVCenter | Qt::TextDontClip | Qt::TextSingleLine, piece.text);
        start.rx() += QFontMetricsF(fontOf(piece)).horizontalAdvance(piece.text);
    }
    painter.setFont(font_);
}

} // namespace evoscope

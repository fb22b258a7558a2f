#include "widgets/plot/fitted_text.h"

#include <QFontMetricsF>
#include <QPainter>

namespace evoscope {
namespace {

/// Breaks at spaces, and after the commas of a generator's settings.
QStringList wrappedLines(const QString& text, const QFontMetricsF& metrics, double width) {
    QStringList lines;
    qsizetype start = 0;
    qsizetype lastBreak = 0;
    for (qsizetype end = 1; end <= text.size(); ++end) {
        if (end == text.size() || text[end] == u' ' || (text[end - 1] == u',' && text[end].isLetter())) {
            if (lastBreak > start &&
                metrics.horizontalAdvance(text.mid(start, end - start).trimmed()) > width) {
                lines << text.mid(start, lastBreak - start).trimmed();
                start = lastBreak;
            }
            lastBreak = end;
        }
    }
    return lines << text.mid(start).trimmed();
}

} // namespace

FittedText::FittedText(const QString& text, const QFont& font, double width, int mostLines) : font_(font) {
    if (text.isEmpty()) {
        return;
    }
    for (int lines = 1; lines <= mostLines; ++lines) {
        for (const double scale : {1.0, 0.91, 0.82}) {
            font_ = scaledFont(font, scale);
            const QFontMetricsF metrics(font_);
            lines_ = wrappedLines(text, metrics, width);
            if (lines_.size() <= lines && std::ranges::all_of(lines_, [&](const QString& line) {
                    return metrics.horizontalAdvance(line) <= width;
                })) {
                return;
            }
        }
    }
    font_ = scaledFont(font, 0.73);
    lines_ = wrappedLines(text, QFontMetricsF(font_), width);
    lines_ = lines_.mid(0, mostLines - 1) << lines_.mid(mostLines - 1).join(u' ');
    lines_.removeAll(QString());
    for (QString& line : lines_) {
        line = QFontMetricsF(font_).elidedText(line, Qt::ElideMiddle, width);
    }
}

double FittedText::height() const {
    return static_cast<double>(lines_.size()) * QFontMetricsF(font_).height();
}

double FittedText::width() const {
    double widest = 0;
    for (const QString& line : lines_) {
        widest = std::max(widest, QFontMetricsF(font_).horizontalAdvance(line));
    }
    return widest;
}

void FittedText::paint(QPainter& painter, QPointF centre, bool upright) const {
    painter.save();
    painter.setFont(font_);
    painter.translate(centre);
    painter.rotate(upright ? -90 : 0);
    QRectF box(-1, -height() / 2, 2, QFontMetricsF(font_).height());
    for (const QString& line : lines_) {
        painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip | Qt::TextSingleLine, line);
        box.translate(0, box.height());
    }
    painter.restore();
}

QFont scaledFont(QFont font, double scale) {
    font.pixelSize() > 0 ? font.setPixelSize(std::max(qRound(font.pixelSize() * scale), 1))
                         : font.setPointSizeF(font.pointSizeF() * scale);
    return font;
}

} // namespace evoscope

#include "widgets/plot/fitted_text.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>
#include <array>

namespace evoscope {
namespace {

/// The shares of its size in which a text is tried, and the one in which it is shortened.
constexpr std::array typeScales{1.0, 0.91, 0.82};
constexpr double leastTypeScale = 0.73;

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
        for (const double scale : typeScales) {
            if (set(text, scaledFont(font, scale), width, lines)) {
                return;
            }
        }
    }
    set(text, scaledFont(font, leastTypeScale), width, mostLines);
}

std::vector<FittedText> FittedText::alike(const QStringList& texts, const QFont& font, double width,
                                          int mostLines) {
    std::vector<FittedText> fitted(texts.size());
    const auto setAll = [&](double scale) {
        bool fits = true;
        for (qsizetype index = 0; index < texts.size(); ++index) {
            fits = fitted[index].set(texts[index], scaledFont(font, scale), width, mostLines) && fits;
        }
        return fits;
    };
    if (std::ranges::none_of(typeScales, setAll)) {
        setAll(leastTypeScale);
    }
    return fitted;
}

bool FittedText::set(const QString& text, const QFont& font, double width, int mostLines) {
    font_ = font;
    const QFontMetricsF metrics(font);
    const QStringList whole = wrappedLines(text, metrics, width);
    lines_ = whole.mid(0, mostLines - 1) << whole.mid(mostLines - 1).join(u' ');
    lines_.removeAll(QString());
    bool fits = whole.size() <= mostLines;
    for (QString& line : lines_) {
        if (metrics.horizontalAdvance(line) > width) {
            line = metrics.elidedText(line, Qt::ElideMiddle, width);
            fits = false;
        }
    }
    return fits;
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

void FittedText::paintBeside(QPainter& painter, QPointF point, Qt::Edge side) const {
    painter.save();
    painter.setFont(font_);
    const bool isLeft = side == Qt::LeftEdge;
    QRectF box(point.x() - (isLeft ? 1 : 0), point.y() - (height() / 2), 1, QFontMetricsF(font_).height());
    for (const QString& line : lines_) {
        painter.drawText(
            box, Qt::TextDontClip | Qt::TextSingleLine | (isLeft ? Qt::AlignRight : Qt::AlignLeft), line);
        box.translate(0, box.height());
    }
    painter.restore();
}

QFont scaledFont(QFont font, double scale) {
    if (font.pixelSize() > 0) {
        font.setPixelSize(std::max(qRound(font.pixelSize() * scale), 1));
    } else {
        font.setPointSizeF(font.pointSizeF() * scale);
    }
    return font;
}

} // namespace evoscope

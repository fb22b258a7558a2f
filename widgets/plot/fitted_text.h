#pragma once

#include <QFont>
#include <QRectF>
#include <QStringList>

class QPainter;

namespace evoscope {

/// A text set to fit a width: in smaller type if that is enough, or else on more lines, and only then
/// shortened.
class FittedText {
public:
    FittedText() = default;
    FittedText(const QString& text, const QFont& font, double width, int mostLines = 2);

    /// 0 for no text.
    double height() const;
    double width() const;
    /// Centred on a point, in the painter's pen. An upright text reads upwards.
    void paint(QPainter& painter, QPointF centre, bool upright = false) const;

private:
    QFont font_;
    QStringList lines_;
};

/// The same font in a share of its size.
QFont scaledFont(QFont font, double scale);

} // namespace evoscope

#pragma once

#include <QFont>
#include <QRectF>
#include <QStringList>

#include <vector>

class QPainter;

namespace evoscope {

/// A text set to fit a width: in smaller type if that is enough, or else on more lines, and only then
/// shortened.
class FittedText {
public:
    FittedText() = default;
    FittedText(const QString& text, const QFont& font, double width, int mostLines = 2);

    /// Several texts in one size of type.
    static std::vector<FittedText> alike(const QStringList& texts, const QFont& font, double width,
                                         int mostLines);

    /// 0 for no text.
    double height() const;
    double width() const;
    /// Centred on a point, in the painter's pen. An upright text reads upwards.
    void paint(QPainter& painter, QPointF centre, bool upright = false) const;
    /// With its lines flush against a point, on that side of it: left or right.
    void paintBeside(QPainter& painter, QPointF point, Qt::Edge side) const;

private:
    /// Returns whether all of it fits. If not, it is shortened.
    bool set(const QString& text, const QFont& font, double width, int mostLines);

    QFont font_;
    QStringList lines_;
};

/// The same font in a share of its size.
QFont scaledFont(QFont font, double scale);

} // namespace evoscope

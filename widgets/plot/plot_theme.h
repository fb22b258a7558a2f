#pragma once

#include "core/experiment/results/ink.h"

#include <QColor>
#include <QFont>
#include <QPalette>
#include <QPen>

namespace evoscope {

/// Of the area between two bounds.
inline constexpr Ink boundsInk{.dash = Ink::dotted, .width = 1, .fill = 0.2};

/// Of the line through dots that are joined.
inline constexpr double joiningWidth = 1.4;

/// The colours and type of plots. The series colours stay distinct under colour blindness.
class PlotTheme {
public:
    /// `lineScale` multiplies the width of every line.
    PlotTheme(const QPalette& palette, const QFont& font, double lineScale = 1);
    /// Black on white, for exports.
    static PlotTheme paper(const QFont& font);

    const QFont& font() const { return font_; }
    QColor background() const { return background_; }
    QColor text() const { return text_; }
    /// The text colour, `strength` of the way from the background.
    QColor shade(double strength) const;
    QColor colour(int index) const;
    QPen pen(const Ink& ink) const;
    QBrush brush(const Ink& ink) const;
    /// The colour of a value from 0 to 1 on a scale of even lightness.
    static QColor heat(double value);

    bool operator==(const PlotTheme&) const = default;

private:
    QColor background_;
    QColor text_;
    QFont font_;
    double lineScale_;
};

/// A cross that shows on any background.
void paintCross(QPainter& painter, QPointF centre, double radius);

/// A dot with a bar from `top` to `bottom`, in pixels, in the colour and line width of a pen.
void paintEstimate(QPainter& painter, const Ink& ink, const PlotTheme& theme, QPointF centre, double top,
                   double bottom);
void paintEstimate(QPainter& painter, const QPen& pen, QPointF centre, double top, double bottom,
                   int shape = 0);

/// Draws a short sample of an ink, for legends and tables.
void paintSample(QPainter& painter, const QRectF& box, const Ink& ink, const PlotTheme& theme);

} // namespace evoscope

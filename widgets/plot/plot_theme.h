#pragma once

#include <QColor>
#include <QFont>
#include <QPalette>
#include <QPen>

namespace evoscope {

/// How a layer is drawn, in terms that a theme turns into a pen and a brush.
struct Ink {
    static constexpr int neutral = -1;
    static constexpr int dotted = 4;

    /// An index into the theme's colours, or `neutral`.
    int colour = neutral;
    /// An index into the dash patterns; 0 is solid.
    int dash = 0;
    /// In logical pixels; 0 for no line.
    double width = 2;
    /// The opacity of the fill; 0 for none.
    double fill = 0;
    /// A cross in place of a line.
    bool cross = false;
    /// A dot in place of a line.
    bool dot = false;
};

/// Of the area between two bounds.
inline constexpr Ink boundsInk{.dash = Ink::dotted, .width = 1, .fill = 0.2};

/// The colour and dash pattern of one of several like series. It is never dotted: dots mark bounds.
Ink inkOfSeries(int index);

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
void paintEstimate(QPainter& painter, const QPen& pen, QPointF centre, double top, double bottom);

/// Draws a short sample of an ink, for legends and tables.
void paintSample(QPainter& painter, const QRectF& box, const Ink& ink, const PlotTheme& theme);

} // namespace evoscope

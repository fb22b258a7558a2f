#pragma once

#include "widgets/plot/plot_theme.h"

#include <QRectF>
#include <QSet>
#include <QStringList>

#include <algorithm>
#include <functional>
#include <optional>
#include <span>
#include <vector>

class QPainter;

// A figure is plain data. It knows nothing of Qt Charts, of pixels or of the colours of the day, so the
// same figure serves the screen and every export.

#include <QLineF>

#include <map>

namespace evoscope {

struct Interval {
    double from = 0;
    double to = 1;

    double length() const { return to - from; }
    bool operator==(const Interval&) const = default;
};

struct Axis {
    QString title;
    /// Fitted to the data if unset.
    std::optional<Interval> range;
    /// Ticks stand on whole numbers only.
    bool wholeNumbers = false;
    bool allowsLog = false;
    /// A tick's text, if it is not the number itself.
    std::function<QString(double)> tickLabel;
    /// Each whole number gets a tick, as for categories.
    bool ticksAll = false;
    /// Ticks are counted from the last whole number, as for rows of which the top one matters most.
    bool ticksFromEnd = false;
    /// A view makes it logarithmic until the user chooses.
    bool prefersLog = false;
    /// On a linear axis, a fitted range stays within this. It keeps a few early values from flattening the
    /// rest.
    std::optional<Interval> focus;
};

/// What curves and bands have in common. A value that is NaN is left out.
struct Layer {
    /// For hover values; a layer without a name has none.
    QString name;
    Ink ink;
    /// Switching off a legend entry hides every layer that has its tag.
    QStringList tags;
    /// Ascending.
    std::vector<double> x;
};

struct Curve : Layer {
    std::vector<double> y;
    /// Each value holds until the next, like a record.
    bool steps = false;
    /// Only its last value counts when an axis is fitted, as for a bound that starts far away.
    bool fitsByEnd = false;

    /// Thin curves are context, such as the edges of a band.
    bool isMain() const { return ink.width >= 2; }
};

struct Band : Layer {
    std::vector<double> low;
    std::vector<double> high;
    /// Each pair of values holds until the next, like the bars of a histogram.
    bool steps = false;
};

/// Separate estimates, each a dot with a bar for its uncertainty.
struct Points : Layer {
    std::vector<double> y;
    /// How far each bar reaches to either side. No value for none.
    std::vector<double> margins;
    /// If not empty, how far each reaches down, and `margins` only up. An axis then makes room for the bars.
    std::vector<double> marginsBelow;

    /// Leaves out an estimate that has no value.
    void add(double at, double value, double margin);
};

/// A line across the whole plot.
struct Rule {
    QString name;
    Ink ink;
    QStringList tags;
    /// A value of y or, for an upright line, of x.
    double at = 0;
    bool upright = false;
};

/// Crosses that point at cells of a raster.
struct Marks {
    QStringList tags;
    std::vector<QPointF> points;
};

/// Straight lines in any direction. No axis is fitted to them.
struct Links {
    Ink ink;
    QStringList tags;
    QList<QLineF> lines;
};

/// Rows of coloured cells. Row r, from 0, lies at y = firstY + r.
struct Raster {
    int rows = 0;
    int firstY = 1;
    Interval extent;
    /// Fills in each row's value at x. NaN leaves a cell empty.
    std::function<void(double x, std::span<double> values)> column;
    /// The title of the colour bar, for values from 0 to 1. Without one, a value is an Ink's colour.
    QString scaleTitle;
    /// The hover text of a cell.
    std::function<QString(double x, int row)> describe;
    /// What stands at the foot, the middle and the top of the colour bar, if not 0, 0.5 and 1.
    QStringList scaleLabels;
    /// For cells that stand at whole x: a short text in each, shown if all of them fit.
    std::function<QString(int x, int row)> cellText;
    /// The x and the row of a cell that gets a frame.
    std::optional<QPoint> framed;
};

struct Subplot {
    QString title;
    std::vector<Band> bands;
    std::vector<Curve> curves;
    std::vector<Rule> rules;
    std::optional<Raster> raster;
    Marks marks;
    std::vector<Points> points;
    /// Under the points.
    std::vector<Links> links;
    /// If set, the hover text of a place, instead of the values there.
    std::function<QString(QPointF)> describe;
};

struct LegendEntry {
    /// Empty for an entry that only explains.
    QString tag;
    QString label;
    Ink ink;
    /// The end of the label, if that is a formula. Its powers are set as superscripts.
    QString formula;
};

/// A part of a picture.
struct Spot {
    qint64 id = 0;
    QString hoverText;
};

struct Figure {
    using Picture = std::function<void(QPainter&, const QRectF&, const PlotTheme&)>;

    /// Heads an export. On screen the window gives the context.
    QString title;
    /// What the data is about, such as an instance. A zoom lasts only while this stays the same.
    QString subject;
    Axis x;
    Axis y;
    /// They share the axes.
    std::vector<Subplot> panels;
    std::vector<LegendEntry> legend;
    /// A drawing without axes, in place of panels.
    Picture picture;
    /// Shown if there is nothing else.
    QString emptyReason;
    /// The part of the picture at a point, for one whose parts can be clicked.
    std::function<std::optional<Spot>(QPointF, const QRectF&, const PlotTheme&)> spotAt;

    /// The names in the picture, and how to draw it with others in their place.
    QStringList pictureNames;
    std::function<Picture(const QStringList&)> pictureWith;

    bool isEmpty() const { return panels.empty() && !picture; }
};

/// Adds a rule to the first panel, and an entry with its value to the legend.
void addRule(Figure& figure, const Rule& rule);

/// Adds the area between two bounds in `look` and the band's colour, with a line on each. Where one bound has
/// no value, the area reaches to that end of `limits` and has no line.
void addBoundedBand(Subplot& panel, Band band, Interval limits, const Ink& look = boundsInk);

/// How the user has chosen to look at a figure.
struct Viewpoint {
    bool logX = false;
    bool logY = false;
    /// Zoom, in data units.
    std::optional<Interval> x;
    std::optional<Interval> y;
    /// Those that the user has switched. A tag that starts with + is off until then.
    QSet<QString> hiddenTags;
    /// The user's own words for some of a figure's names.
    std::map<QString, QString> names;

    bool shows(const QStringList& tags) const {
        return std::ranges::none_of(
            tags, [this](const QString& tag) { return hiddenTags.contains(tag) != tag.startsWith(u'+'); });
    }
};

/// A figure as somebody looks at it.
struct ViewedFigure {
    Figure figure;
    Viewpoint viewpoint;
    /// What the window says under it.
    QString note;
    /// A value of x that has a line.
    std::optional<double> marker;
    /// Whether all beyond that line is hidden, so that curves are seen to grow.
    bool veilsFuture = false;
};

} // namespace evoscope

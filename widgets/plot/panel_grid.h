#pragma once

#include "widgets/plot/axis_scale.h"
#include "widgets/plot/fitted_text.h"

namespace evoscope {

/// Where the panels of a figure lie, with their scales, ticks and titles. Panels in a row share the labels of
/// the vertical axis, and those in a column the labels of the horizontal one.
class PanelGrid {
public:
    /// The figure has panels.
    PanelGrid(const Figure& figure, const Viewpoint& viewpoint, const QFont& font, const QRectF& area);

    const AxisScale& horizontal() const { return horizontal_; }
    const AxisScale& vertical() const { return vertical_; }
    const std::vector<Tick>& ticksAcross() const { return across_; }
    const std::vector<Tick>& ticksUp() const { return up_; }
    /// Where each panel shows its data.
    const std::vector<QRectF>& dataAreas() const { return data_; }

    /// All the text, and any colour bar.
    void paint(QPainter& painter, const PlotTheme& theme) const;

private:
    double widthOf(const Tick& tick) const;
    /// The largest in which every name across a panel of this width is shown.
    QFont fontOfCategories(double width) const;
    /// Returns their width.
    double fitUpLabels(double height);
    /// The most ticks whose labels stay apart. Returns the width of a panel.
    double fitAcross(const Figure& figure, const AxisScale& whole, double width, bool mayGrow);
    void paintLabels(QPainter& painter, std::size_t panel) const;

    QFont font_;
    QFont acrossFont_;
    QRectF area_;
    int columns_ = 1;
    /// Between two panels of a row.
    double gap_ = 0;
    AxisScale horizontal_;
    AxisScale vertical_;
    std::vector<Tick> across_;
    std::vector<Tick> up_;
    std::vector<QRectF> data_;
    std::vector<FittedText> titles_;
    FittedText xTitle_;
    FittedText yTitle_;
    FittedText scaleTitle_;
    QStringList scaleLabels_;
    std::vector<FittedText> upLabels_;
};

} // namespace evoscope

#pragma once

#include "widgets/plot/axis_scale.h"
#include "widgets/plot/legend_layout.h"

#include <QGraphicsScene>

namespace evoscope {

class PaintedItem;
class PanelChart;

/// Lays a figure out: title, legend, a grid of panels and the axis titles. Screen and exports share it.
class FigureScene final : public QGraphicsScene {
public:
    struct Options {
        QSizeF size;
        bool withTitle = false;
        bool vector = false;
        /// Nobody can switch a series on, so the legend leaves out those that are off.
        bool exported = false;
        /// The legend goes where the panels have free space, as far as they do. The theme is on white.
        bool legendInside = false;
    };

    explicit FigureScene(QObject* parent = nullptr);

    void draw(const Figure& figure, const Viewpoint& viewpoint, const PlotTheme& theme,
              const Options& options);

    // As last drawn.
    const AxisScale& horizontal() const { return horizontal_; }
    const AxisScale& vertical() const { return vertical_; }
    const LegendLayout& legend() const { return legend_; }
    /// Where each panel shows its data.
    const std::vector<QRectF>& dataAreas() const { return dataAreas_; }
    const QRectF& pictureArea() const { return pictureArea_; }

private:
    using Entries = std::vector<LegendEntry>;

    void drawWithLegendAbove(const Figure& figure, const Entries& entries, const Viewpoint& viewpoint,
                             const PlotTheme& theme, const Options& options);
    /// Each group as a column. Places all of them or none, and returns which.
    bool placeInside(const std::vector<Entries>& groups, const PlotTheme& theme);
    void drawPanels(const Figure& figure, const Viewpoint& viewpoint, const PlotTheme& theme, QRectF area,
                    const Options& options);

    PaintedItem* decorations_;
    PaintedItem* innerLegends_;
    QSet<QString> hiddenTags_;
    /// What decorations_ paints.
    std::vector<std::function<void(QPainter&)>> strokes_;
    std::vector<PanelChart*> charts_;
    AxisScale horizontal_;
    AxisScale vertical_;
    LegendLayout legend_;
    std::vector<QRectF> dataAreas_;
    QRectF pictureArea_;
};

} // namespace evoscope

#pragma once

#include "widgets/plot/outline.h"
#include "widgets/plot/painted_item.h"

#include <QChart>

class QCategoryAxis;
class QLineSeries;

namespace evoscope {

/// One panel as a chart. This is the only class that uses Qt Charts. It keeps its series from frame to
/// frame, and hands each its points in one call.
class PanelChart final : public QChart {
public:
    PanelChart();

    /// `area` is that of the data. The labels of the axes are left to the caller.
    void draw(const Subplot& panel, const QRectF& area, const DrawingContext& context);
    /// In scene coordinates.
    QRectF dataArea() const { return mapRectToScene(plotArea()); }
    /// Whether a curve jittered, and was drawn through its means.
    bool hasSmoothed() const { return smoothed_; }

private:
    struct AxisView {
        QCategoryAxis* axis = nullptr;
        std::vector<Tick> ticks;

        void update(const AxisScale& scale, std::vector<Tick> wanted, const PlotTheme& theme, bool grid);
    };

    void drawAreas(const std::vector<Outline::Area>& areas, const DrawingContext& context);
    void drawLine(const Polyline& line, const Ink& ink, const DrawingContext& context);
    void drawRaster(const std::optional<Raster>& raster, const DrawingContext& context);
    void drawMarks(const Marks& marks, const DrawingContext& context);
    void drawLinks(const std::vector<Links>& all, const DrawingContext& context);
    void drawPoints(const std::vector<Points>& all, const DrawingContext& context);
    QPointF placeOf(QPointF point, const DrawingContext& context) const;
    void adopt(QAbstractSeries* series);

    AxisView horizontal_;
    AxisView vertical_;
    PaintedItem* raster_;
    PaintedItem* marks_;
    PaintedItem* links_;
    PaintedItem* points_;
    PaintedItem* areas_;
    /// What the axes were last laid out for.
    std::tuple<QRectF, Interval, Interval, std::vector<Tick>, std::vector<Tick>> laidOut_;
    bool smoothed_ = false;
    std::vector<QLineSeries*> lines_;
    std::size_t linesUsed_ = 0;
};

} // namespace evoscope

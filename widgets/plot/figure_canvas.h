#pragma once

#include "widgets/plot/figure_scene.h"

#include <QGraphicsView>

namespace evoscope {

/// Shows a figure, and lets the user look at it: hover for values, drag or scroll to zoom, double-click
/// to reset, click the legend to hide series. The keys + - ← → and 0 zoom, pan and reset.
class FigureCanvas final : public QGraphicsView {
    Q_OBJECT

public:
    /// A property of a window, which multiplies the width of the lines in its plots.
    static constexpr const char* lineScaleProperty = "lineScale";

    explicit FigureCanvas(QWidget* parent = nullptr);

    const Figure& figure() const { return viewed_.figure; }
    void setFigure(Figure figure);
    const Viewpoint& viewpoint() const { return viewed_.viewpoint; }
    void setViewpoint(const Viewpoint& viewpoint);
    void resetZoom();
    void toggleSeries(const QString& tag);
    /// Marks a value of x with a line.
    void setMarker(std::optional<double> x);

    /// All three at once.
    const ViewedFigure& viewed() const { return viewed_; }
    void setViewed(ViewedFigure viewed);

    const FigureScene& figureScene() const { return *scene_; }

signals:
    void viewpointChanged();
    /// It has another figure or marker.
    void contentChanged();
    /// In data units.
    void clicked(QPointF point);
    void spotClicked(qint64 id);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;
    void drawForeground(QPainter* painter, const QRectF& rect) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    PlotTheme theme() const;
    void redraw();
    /// -1 if the point is in no panel.
    int panelAt(QPointF point) const;
    std::optional<Spot> spotAt(QPointF point) const;
    QPointF dataAt(int panel, QPointF point) const;
    void zoomTo(int panel, const QRectF& box);
    /// Shows the part of the horizontal axis between two fractions of what is shown now.
    void showFractions(double from, double to);

    FigureScene* scene_;
    ViewedFigure viewed_;
    int dragPanel_ = -1;
    QRectF dragBox_;
};

} // namespace evoscope

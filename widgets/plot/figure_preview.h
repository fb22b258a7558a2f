#pragma once

#include "widgets/plot/figure_export.h"
#include "widgets/plot/plot_view.h"

namespace evoscope {

/// A plot as it would be exported, with its size. It is shown at that size if there is room.
class FigurePreview final : public QWidget {
    Q_OBJECT

public:
    explicit FigurePreview(QWidget* parent = nullptr);

    /// It copies the figure as it is now. `plot` may be null.
    void setPlot(const PlotView* plot);
    void setExportStyle(const ExportStyle& style);
    /// "85 × 60 mm, at its true size"
    QString caption() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    /// Pixels of the widget for one of the figure.
    double zoom() const;
    double trueZoom() const;

    Figure figure_;
    Viewpoint viewpoint_;
    ExportStyle style_;
};

} // namespace evoscope

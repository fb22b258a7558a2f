#pragma once

#include "widgets/plot/axis_scale.h"

#include <QImage>

namespace evoscope {

/// A raster sampled for a plot area: a pixel for each logical pixel across, and for each row or, if
/// there are more rows than fit, for each logical pixel up.
QImage sampleRaster(const Raster& raster, const AxisScale& horizontal, const AxisScale& vertical, QSize size,
                    const PlotTheme& theme);

/// Paints an image as rectangles of one colour each, which stay sharp in SVG and PDF.
void paintAsRectangles(QPainter& painter, const QRectF& area, const QImage& image);

/// The texts and the frame of a raster's cells, in the area of its data.
void paintCellDetails(QPainter& painter, const QRectF& area, const Raster& raster,
                      const AxisScale& horizontal, const AxisScale& vertical, const PlotTheme& theme);

/// The width that paintColourBar needs.
double colourBarWidth(const QFont& font, const QStringList& labels = {});
void paintColourBar(QPainter& painter, const QRectF& area, const QString& title, const PlotTheme& theme,
                    const QStringList& labels = {});

/// Centred in `area`, reading upwards, and shortened if it is too long.
void paintUpright(QPainter& painter, const QRectF& area, const QString& text);

} // namespace evoscope

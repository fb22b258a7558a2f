#include "widgets/plot/raster_painter.h"

#include "core/base/numbers.h"
#include "widgets/plot/fitted_text.h"

#include <QFontMetricsF>
#include <QPainter>

namespace evoscope {
namespace {

constexpr int heatSteps = 100;
constexpr double barWidth = 10;

double barLabelWidth(const QFont& font) {
    return QFontMetricsF(font).horizontalAdvance(displayNumber(0.5)) + 8;
}

/// For each line of the image, from the top, the raster's row; -1 where there is none.
std::vector<int> rowsOfLines(const Raster& raster, const AxisScale& vertical, int height) {
    const Interval range = vertical.positions();
    const bool wholeRows = range.length() <= height && range.length() == std::round(range.length()) &&
                           range.from + 0.5 == std::round(range.from + 0.5);
    const int lines = wholeRows ? static_cast<int>(range.length()) : height;
    std::vector<int> rows;
    for (int line = 0; line < lines; ++line) {
        const double row = std::round(vertical.valueAtFraction(1 - ((line + 0.5) / lines))) - raster.firstY;
        rows.push_back(row >= 0 && row < raster.rows ? static_cast<int>(row) : -1);
    }
    return rows;
}

} // namespace

QImage sampleRaster(const Raster& raster, const AxisScale& horizontal, const AxisScale& vertical, QSize size,
                    const PlotTheme& theme) {
    const bool isHeat = !raster.scaleTitle.isEmpty();
    std::vector<QRgb> colours;
    for (int step = 0; step <= heatSteps; ++step) {
        colours.push_back(
            (isHeat ? PlotTheme::heat(static_cast<double>(step) / heatSteps) : theme.colour(step)).rgb());
    }
    const std::vector<int> rows = rowsOfLines(raster, vertical, size.height());
    QImage image(size.width(), static_cast<int>(rows.size()), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    std::vector<double> values(raster.rows);
    for (int pixel = 0; pixel < image.width(); ++pixel) {
        const double x = horizontal.valueAtFraction((pixel + 0.5) / image.width());
        if (x < raster.extent.from || x > raster.extent.to) {
            continue;
        }
        raster.column(x, values);
        for (int line = 0; line < image.height(); ++line) {
            if (rows[line] >= 0 && !std::isnan(values[rows[line]])) {
                const double step = values[rows[line]] * (isHeat ? heatSteps : 1);
                image.setPixel(pixel, line, colours[std::clamp<long>(std::lround(step), 0, heatSteps)]);
            }
        }
    }
    return image;
}

void paintAsRectangles(QPainter& painter, const QRectF& area, const QImage& image) {
    const double width = area.width() / image.width();
    const double height = area.height() / image.height();
    painter.setPen(Qt::NoPen);
    for (int line = 0; line < image.height(); ++line) {
        for (int first = 0, end = 0; first < image.width(); first = end) {
            const QRgb colour = image.pixel(first, line);
            while (end < image.width() && image.pixel(end, line) == colour) {
                ++end;
            }
            if (qAlpha(colour) > 0) {
                // Each cell reaches under the next, or viewers would show hairlines between them.
                const QRectF cell(area.left() + (first * width), area.top() + (line * height),
                                  ((end - first) * width) + 0.7, height + 0.7);
                painter.setBrush(QColor(colour));
                painter.drawRect(cell & area);
            }
        }
    }
}

double colourBarWidth(const QFont& font) {
    return barWidth + barLabelWidth(font) + QFontMetricsF(font).height();
}

void paintColourBar(QPainter& painter, const QRectF& area, const QString& title, const PlotTheme& theme) {
    const QRectF bar(area.left(), area.top(), barWidth, area.height());
    QLinearGradient gradient(bar.bottomLeft(), bar.topLeft());
    for (int stop = 0; stop <= 8; ++stop) {
        gradient.setColorAt(stop / 8.0, PlotTheme::heat(stop / 8.0));
    }
    painter.fillRect(bar, gradient);
    painter.setFont(theme.font());
    painter.setPen(theme.shade(0.8));
    for (const double value : {0.0, 0.5, 1.0}) {
        const QRectF label(bar.right() + 4, bar.bottom() - (value * bar.height()) - 20, area.width(), 40);
        painter.drawText(label, Qt::AlignVCenter, displayNumber(value));
    }
    painter.setPen(theme.text());
    paintUpright(painter, area.adjusted(barWidth + barLabelWidth(theme.font()), 0, 0, 0), title);
}

void paintUpright(QPainter& painter, const QRectF& area, const QString& text) {
    FittedText(text, painter.font(), area.height(), 1).paint(painter, area.center(), true);
}

} // namespace evoscope

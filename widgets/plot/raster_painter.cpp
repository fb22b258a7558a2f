#include "widgets/plot/raster_painter.h"

#include "core/base/numbers.h"
#include "widgets/plot/fitted_text.h"

#include <QFontMetricsF>
#include <QPainter>

namespace evoscope {
namespace {

constexpr int heatSteps = 100;
constexpr double barWidth = 10;

QStringList barLabels(const QStringList& own) {
    return own.isEmpty() ? QStringList{displayNumber(0), displayNumber(0.5), displayNumber(1)} : own;
}

double barLabelWidth(const QFont& font, const QStringList& labels) {
    double widest = 0;
    for (const QString& label : barLabels(labels)) {
        widest = std::max(widest, QFontMetricsF(font).horizontalAdvance(label));
    }
    return widest + 8;
}

struct CellText {
    QRectF box;
    QString text;
    double heat = 0;
};

/// In the largest type that all of them fit in, if there is one.
void paintCellTexts(QPainter& painter, const std::vector<CellText>& cells, const PlotTheme& theme) {
    for (const double scale : {0.91, 0.82, 0.73}) {
        const QFontMetricsF metrics(scaledFont(theme.font(), scale));
        if (std::ranges::all_of(cells, [&metrics](const CellText& cell) {
                return metrics.horizontalAdvance(cell.text) + 3 < cell.box.width() &&
                       metrics.height() < cell.box.height();
            })) {
            painter.setFont(scaledFont(theme.font(), scale));
            for (const CellText& cell : cells) {
                painter.setPen(std::isnan(cell.heat) ? theme.shade(0.6)
                                                     : QColor(cell.heat < 0.55 ? Qt::white : Qt::black));
                painter.drawText(cell.box, Qt::AlignCenter | Qt::TextSingleLine, cell.text);
            }
            return;
        }
    }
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

void paintCellDetails(QPainter& painter, const QRectF& area, const Raster& raster,
                      const AxisScale& horizontal, const AxisScale& vertical, const PlotTheme& theme) {
    const auto boxOf = [&](int x, int row) {
        const auto place = [&](double across, double up) {
            return area.bottomLeft() + QPointF(area.width() * horizontal.fractionOf(across),
                                               -area.height() * vertical.fractionOf(raster.firstY + up));
        };
        return QRectF(place(x - 0.5, row + 0.5), place(x + 0.5, row - 0.5));
    };
    const QRectF view = area.adjusted(-1, -1, 1, 1);
    std::vector<CellText> cells;
    std::vector<double> heats(raster.rows);
    for (auto x = static_cast<int>(std::ceil(raster.extent.from)); raster.cellText && x <= raster.extent.to;
         ++x) {
        raster.column(x, heats);
        for (int row = 0; row < raster.rows; ++row) {
            if (view.contains(boxOf(x, row))) {
                cells.push_back({boxOf(x, row), raster.cellText(x, row), heats[row]});
            }
        }
    }
    painter.save();
    paintCellTexts(painter, cells, theme);
    if (const QRectF box = raster.framed ? boxOf(raster.framed->x(), raster.framed->y()) : QRectF();
        view.contains(box)) {
        const double width = theme.pen({}).widthF();
        painter.setBrush(Qt::NoBrush);
        for (const auto& [colour, factor] : {std::pair{QColor(Qt::white), 1.9}, {QColor(0xd62728), 1.0}}) {
            painter.setPen(QPen(colour, factor * width, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
            painter.drawRect(box.adjusted(width / 2, width / 2, -width / 2, -width / 2));
        }
    }
    painter.restore();
}

double colourBarWidth(const QFont& font, const QStringList& labels) {
    return barWidth + barLabelWidth(font, labels) + QFontMetricsF(font).height();
}

void paintColourBar(QPainter& painter, const QRectF& area, const QString& title, const PlotTheme& theme,
                    const QStringList& labels) {
    const QRectF bar(area.left(), area.top(), barWidth, area.height());
    QLinearGradient gradient(bar.bottomLeft(), bar.topLeft());
    for (int stop = 0; stop <= 8; ++stop) {
        gradient.setColorAt(stop / 8.0, PlotTheme::heat(stop / 8.0));
    }
    painter.fillRect(bar, gradient);
    painter.setFont(theme.font());
    painter.setPen(theme.shade(0.8));
    double value = 0;
    for (const QString& text : barLabels(labels)) {
        const QRectF label(bar.right() + 4, bar.bottom() - (value * bar.height()) - 20, area.width(), 40);
        painter.drawText(label, Qt::AlignVCenter, text);
        value += 0.5;
    }
    painter.setPen(theme.text());
    paintUpright(painter, area.adjusted(barWidth + barLabelWidth(theme.font(), labels), 0, 0, 0), title);
}

void paintUpright(QPainter& painter, const QRectF& area, const QString& text) {
    FittedText(text, painter.font(), area.height(), 1).paint(painter, area.center(), true);
}

} // namespace evoscope

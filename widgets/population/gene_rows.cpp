#include "widgets/population/gene_rows.h"

#include "widgets/plot/fitted_text.h"

#include <QImage>
#include <QPainter>

namespace evoscope {
namespace {

/// Each pixel is the mean of the cells that fall on it, or of a sample of them.
QImage meanImage(const GeneRows& genes, QSize size) {
    constexpr int mostCellsAcross = 3;
    const int step = std::max(1, genes.columns / (mostCellsAcross * size.width()));
    std::vector<QRgb> colours((genes.columns + step - 1) / step);
    QImage image(size, QImage::Format_RGB32);
    const auto part = [](int index, std::int64_t total, int parts) {
        return static_cast<int>(index * total / parts);
    };
    std::vector<std::array<int, 4>> sums(size.width());
    for (int line = 0; line < size.height(); ++line) {
        std::ranges::fill(sums, std::array<int, 4>{});
        const int first = part(line, genes.rows, size.height());
        const int end = part(line + 1, genes.rows, size.height());
        for (int row = first; row < end; row += std::max(1, (end - first) / mostCellsAcross)) {
            genes.colours(row, step, colours);
            for (int pixel = 0, cell = 0; pixel < size.width(); ++pixel) {
                auto& [red, green, blue, count] = sums[pixel];
                for (const int last = part(pixel + 1, std::ssize(colours), size.width()); cell < last;
                     ++cell, ++count) {
                    red += qRed(colours[cell]);
                    green += qGreen(colours[cell]);
                    blue += qBlue(colours[cell]);
                }
            }
        }
        std::ranges::transform(sums, reinterpret_cast<QRgb*>(image.scanLine(line)),
                               [](const std::array<int, 4>& sum) {
                                   return qRgb(sum[0] / sum[3], sum[1] / sum[3], sum[2] / sum[3]);
                               });
    }
    return image;
}

} // namespace

void GeneRows::paint(QPainter& painter, const QRectF& area, const PlotTheme& theme) const {
    if (rows == 0 || columns == 0 || area.width() < 1 || area.height() <= 0) {
        return;
    }
    const QSizeF cell(area.width() / columns, area.height() / rows);
    if (cell.width() < 5 || cell.height() < 5) {
        const QSize pixels =
            (area.size() * painter.device()->devicePixelRatioF()).toSize().expandedTo({1, 1});
        painter.drawImage(area, meanImage(*this, pixels.boundedTo({columns, rows})));
        return;
    }
    const double scale = std::min({1.0, cell.width() / cellWidth(theme.font(), digits),
                                   cell.height() / QFontMetricsF(theme.font()).height()});
    const double gap = std::min(cell.width(), cell.height()) < 12 ? 0.5 : 1;
    painter.save();
    painter.setFont(scaledFont(theme.font(), scale));
    std::vector<QRgb> fills(columns);
    for (int row = 0; row < rows; ++row) {
        colours(row, 1, fills);
        for (int column = 0; column < columns; ++column) {
            const QRectF box(area.topLeft() + QPointF(column * cell.width(), row * cell.height()), cell);
            painter.fillRect(box.adjusted(gap, gap, -gap, -gap), QColor(fills[column]));
            if (value && scale >= 0.65) {
                painter.setPen(qGray(fills[column]) < 135 ? Qt::white : Qt::black);
                painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip,
                                 QString::number(value(row, column)));
            }
        }
    }
    painter.restore();
}

QRgb tintOf(const PlotTheme& theme, int colour, double strength) {
    const QColor from = theme.background();
    const QColor to = theme.colour(colour);
    const auto mix = [strength](int one, int other) { return qRound(std::lerp(one, other, strength)); };
    return qRgb(mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue()));
}

void paintPointer(QPainter& painter, QPointF tip, QPointF back, const QColor& colour) {
    const QPointF aside = 0.6 * QPointF(back.y(), -back.x());
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF{tip, tip + back + aside, tip + back - aside});
}

Items placesToShow(std::span<const Genome> genomes, bool areSets) {
    constexpr int fewItems = 40;
    const int size = genomes.empty() ? 0 : genomes.front().size();
    if (!areSets || size <= fewItems) {
        return firstNumbers(size);
    }
    std::vector<std::uint64_t> used(wordsFor(size));
    for (const Genome& genome : genomes) {
        std::ranges::transform(used, genome.bits()->words(), used.begin(), std::bit_or());
    }
    Items places;
    forEachBit(used, [&places](int place) { places.push_back(place); });
    return places;
}

int digitsOf(std::span<const Genome> genomes) {
    qsizetype digits = 1;
    for (const Genome& genome : genomes) {
        if (genome.values() != nullptr && genome.size() > 0) {
            const auto [least, most] = std::ranges::minmax(*genome.values());
            digits = std::max({digits, QString::number(least).size(), QString::number(most).size()});
        }
    }
    return static_cast<int>(digits);
}

double cellWidth(const QFont& font, int digits) {
    return (digits + 0.7) * QFontMetricsF(font).horizontalAdvance(u'0');
}

} // namespace evoscope

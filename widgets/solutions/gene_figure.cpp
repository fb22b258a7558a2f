#include "widgets/solutions/gene_figure.h"

#include "core/base/numbers.h"
#include "core/base/tr.h"
#include "widgets/plot/plot_theme.h"
#include "widgets/solutions/drawing.h"

#include <QPainter>

namespace evoscope {
namespace {

void paintGeneBoard(const Genes& genes, const Items& digits, QPainter& painter, const QRectF& area,
                    const PlotTheme& theme) {
    // A further column and row hold the numbers.
    const double side =
        std::min({area.width() / (genes.length + 1), area.height() / (genes.values() + 1), 56.0});
    const QPointF origin = area.center() - QPointF(genes.length + 1, genes.values() + 1) * side / 2;
    const auto cell = [&](int gene, int digit) {
        return QRectF(origin + QPointF(gene + 1, genes.values() - 1 - digit) * side, QSizeF(side, side));
    };
    painter.setFont(theme.font());
    painter.setRenderHint(QPainter::Antialiasing);
    for (int digit = 0; digit < genes.values(); ++digit) {
        paintIfItFits(painter, cell(-1, digit), QString::number(digit + genes.low), theme.text());
        for (int gene = 0; gene < genes.length; ++gene) {
            painter.fillRect(cell(gene, digit), theme.shade((gene + digit) % 2 == 0 ? 0.14 : 0.05));
        }
    }
    for (int gene = 0; gene < genes.length; ++gene) {
        paintIfItFits(painter, cell(gene, -1), QString::number(gene + 1), theme.text());
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme.brush(solidInk(0)));
        painter.drawEllipse(cell(gene, digits[gene]).center(), 0.36 * side, 0.36 * side);
    }
}

} // namespace

Figure geneFigure(const Genes& genes, const Solution& solution) {
    constexpr int largestBoard = 40;
    if (genes.length <= largestBoard && genes.values() <= largestBoard) {
        return {.legend = {{{}, Tr::tr("Each column is a gene, and its dot marks the value"), {.width = 0}}},
                .picture = std::bind_front(paintGeneBoard, genes, genes.encode(solution))};
    }
    Points dots{{Tr::tr("Value"), {.colour = 0, .width = genes.length > 300 ? 1.0 : 2.0, .dot = true}}};
    for (const int value : solution.items) {
        dots.add(static_cast<double>(dots.x.size() + 1), value, noValue);
    }
    Figure figure{.x = {.title = Tr::tr("Gene"), .wholeNumbers = true},
                  .y = {.title = Tr::tr("Value"), .wholeNumbers = true}};
    figure.panels.emplace_back().points.push_back(std::move(dots));
    return figure;
}

} // namespace evoscope

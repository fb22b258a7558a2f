#include "widgets/solutions/knapsack_figure.h"

#include "core/base/numbers.h"
#include "core/base/tr.h"
#include "widgets/solutions/drawing.h"

#include <QPainter>

#include <algorithm>

namespace evoscope {

namespace {

/// Each item is a block, as wide as its weight and as high as its profit for weight, so its area is its
/// profit. Those that are chosen stand side by side in the knapsack. Below it every item has a place of its
/// own, which stays.
class KnapsackPicture {
public:
    KnapsackPicture(const Knapsack& problem, const Solution& solution) : capacity_(problem.capacity()) {
        const std::vector<bool> chosen = chosenItems(solution, problem.size());
        double profit = 0;
        for (int item = 0; item < problem.size(); ++item) {
            const double weight = problem.weight(item);
            load_ += chosen[item] ? weight : 0;
            profit += chosen[item] ? problem.profit(item) : 0;
            total_ += weight;
            if (weight > 0) {
                blocks_.push_back({problem.nameOf(item), weight, std::max(0.0, problem.profit(item)) / weight,
                                   chosen[item]});
            }
        }
        std::ranges::stable_sort(blocks_, std::greater(), &Block::density);
        // A few light items may be worth far more than the rest. They are cut off, or the rest would be flat.
        double passed = 0;
        for (const Block& block : blocks_) {
            if (passed <= 0.1 * std::min(capacity_, total_)) {
                tallest_ = std::clamp(1.3 * block.density, 1e-300, std::max(blocks_.front().density, 1e-300));
            }
            passed += block.weight;
        }
        heading_ =
            Tr::tr("Profit %1, weight %2 of %3")
                .arg(displayNumber(profit, 10), displayNumber(load_, 10), displayNumber(capacity_, 10));
    }

    void paint(QPainter& painter, const QRectF& whole, const PlotTheme& theme) const {
        const QRectF area = paintHeading(painter, whole, heading_, theme).adjusted(10, 4, -10, -4);
        const double line = painter.fontMetrics().height();
        const QRectF top(area.topLeft(), QSizeF(area.width(), 0.64 * (area.height() - (2 * line))));
        const double span = std::max({capacity_, load_, 1e-300});
        const double wall = top.left() + (top.width() * capacity_ / span);
        painter.fillRect(QRectF(top.topLeft(), QPointF(wall, top.bottom())), theme.shade(0.05));
        paintBlocks(painter, top, span, true, theme);
        paintLines(painter,
                   {{top.topLeft(), top.bottomLeft()},
                    {top.bottomLeft(), {wall, top.bottom()}},
                    {{wall, top.bottom()}, {wall, top.top()}}},
                   {.width = 3}, theme);
        const QRectF shelf = paintHeading(painter, area.adjusted(0, top.height() + (0.7 * line), 0, 0),
                                          Tr::tr("All items. Width is weight, and area is profit"), theme);
        paintBlocks(painter, shelf, total_, false, theme);
    }

private:
    struct Block {
        QString name;
        double weight = 0;
        double density = 0;
        bool isChosen = false;
    };

    /// The width of the area stands for the weight `span`.
    void paintBlocks(QPainter& painter, const QRectF& area, double span, bool onlyChosen,
                     const PlotTheme& theme) const {
        double left = area.left();
        for (const Block& block : blocks_) {
            if (onlyChosen && !block.isChosen) {
                continue;
            }
            const double width = area.width() * block.weight / span;
            const double height = std::max(2.0, area.height() * std::min(1.0, block.density / tallest_));
            const QRectF box(left, area.bottom() - height, width - (width > 3 ? 1 : 0), height);
            painter.fillRect(box, block.isChosen ? theme.colour(0) : theme.shade(0.25));
            if (width > 8) {
                paintIfItFits(painter, box, block.name, block.isChosen ? theme.background() : theme.text());
            }
            left += width;
        }
    }

    std::vector<Block> blocks_;
    double capacity_;
    double load_ = 0;
    double total_ = 0;
    double tallest_ = 1;
    QString heading_;
};

} // namespace

Figure knapsackFigure(const Knapsack& problem, const Solution& solution) {
    return {.legend = {{{}, Tr::tr("Chosen"), solidInk(0)},
                       {{}, Tr::tr("Not chosen"), {.width = 0, .fill = 0.3}}},
            .picture = std::bind_front(&KnapsackPicture::paint,
                                       std::make_shared<const KnapsackPicture>(problem, solution))};
}

} // namespace evoscope

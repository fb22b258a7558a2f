#include "widgets/plot/panel_grid.h"

#include "core/base/numbers.h"
#include "widgets/plot/raster_painter.h"

#include <QFontMetricsF>
#include <QPainter>

namespace evoscope {
namespace {

/// From the edge of the data to a label, past the tick's mark.
constexpr double labelDistance = 7;

/// The number of columns that makes the panels closest to 3 by 2, with few empty places.
int panelColumns(int panels, QSizeF size) {
    const auto misfit = [&](int columns) {
        const int rows = (panels + columns - 1) / columns;
        return std::abs(std::log(size.width() / columns / (size.height() / rows) / 1.5)) +
               (1.2 * (rows * columns - panels));
    };
    int best = 1;
    for (int columns = 2; columns <= panels; ++columns) {
        best = misfit(columns) < misfit(best) ? columns : best;
    }
    return best;
}

double fractionOfTick(const AxisScale& scale, const Tick& tick) {
    return (tick.position - scale.positions().from) / scale.positions().length();
}

} // namespace

PanelGrid::PanelGrid(const Figure& figure, const Viewpoint& viewpoint, const QFont& font, const QRectF& area)
    : font_(font), area_(area) {
    const double line = QFontMetricsF(font).height();
    const int count = static_cast<int>(figure.panels.size());
    const std::optional<Raster>& raster = figure.panels.front().raster;
    // Small panels lose more height than width to their titles and labels.
    columns_ = panelColumns(count, {area.width() - (3 * line), std::max(area.height() - (5 * line), line)});
    const int rows = (count + columns_ - 1) / columns_;

    const double sideHeight = area.height() - line;
    yTitle_ = {figure.y.title, font, sideHeight};
    scaleTitle_ = {raster ? raster->scaleTitle : QString(), font, sideHeight};
    scaleLabels_ = raster ? raster->scaleLabels : QStringList();
    xTitle_ = {figure.x.title, font, area.width() - (4 * line)};
    QFont bold = font;
    bold.setBold(true);
    double titleHeight = 0.4 * line;
    for (const Subplot& panel : figure.panels) {
        titles_.emplace_back(panel.title, bold, ((area.width() - (3.5 * line)) / columns_) - 4);
        titleHeight = std::max(titleHeight, titles_.back().height() + 2);
    }

    const double bottom = area.bottom() - xTitle_.height() - line - labelDistance + 2;
    const double labelsBetween = count % columns_ != 0 ? line + labelDistance - 2 : 0.4 * line;
    const double height =
        std::max(((bottom - area.top() + labelsBetween) / rows) - titleHeight - labelsBetween, 4.0);
    const int wantedUp = std::clamp(static_cast<int>(height / (2 * line)), height > 2.4 * line ? 2 : 1, 8);
    vertical_ = AxisScale::vertical(figure, viewpoint).withTicksAtEnds(figure.y, wantedUp, !raster);
    up_ = vertical_.ticks(figure.y, raster && figure.y.ticksFromEnd ? static_cast<int>(height / (1.2 * line))
                                                                    : wantedUp);

    const double labels = fitUpLabels(height);
    double left = area.left() + yTitle_.height() + 3 + labels + labelDistance;
    const double bar =
        scaleTitle_.height() > 0 ? colourBarWidth(font, scaleLabels_) - line + scaleTitle_.height() : 0;
    const AxisScale whole = AxisScale::horizontal(figure, viewpoint);
    double width = fitAcross(figure, whole, area.right() - bar - left, !raster);
    // A long first label may need more room than those of the other axis leave it.
    if (!across_.empty()) {
        const double least = area.left() + (widthOf(across_.front()) / 2) -
                             (fractionOfTick(horizontal_, across_.front()) * width);
        if (least > left) {
            left = least + 2;
            width = fitAcross(figure, whole, area.right() - bar - left, !raster);
        }
    }
    acrossFont_ = figure.x.ticksAll ? fontOfCategories(width) : font;
    for (int index = 0; index < count; ++index) {
        const int row = index / columns_;
        data_.emplace_back(left + (index % columns_ * (width + gap_)),
                           area.top() + titleHeight + (row * (titleHeight + height + labelsBetween)), width,
                           height);
    }
}

double PanelGrid::widthOf(const Tick& tick) const {
    return QFontMetricsF(font_).horizontalAdvance(tick.label);
}

QFont PanelGrid::fontOfCategories(double width) const {
    for (const double scale : {1.0, 0.91, 0.82}) {
        const QFontMetricsF metrics(scaledFont(font_, scale));
        const auto collide = [&](const Tick& first, const Tick& second) {
            return width / horizontal_.positions().length() <
                   (metrics.horizontalAdvance(first.label + second.label) / 2) + 3;
        };
        if (std::ranges::adjacent_find(across_, collide) == across_.end()) {
            return scaledFont(font_, scale);
        }
    }
    return scaledFont(font_, 0.73);
}

double PanelGrid::fitUpLabels(double height) {
    constexpr double greatestShare = 0.42;
    QStringList labels;
    std::ranges::transform(up_, std::back_inserter(labels), &Tick::label);
    const bool hasTwoLines = height > 1.7 * QFontMetricsF(font_).height() * static_cast<double>(up_.size());
    upLabels_ = FittedText::alike(labels, font_, greatestShare * area_.width(), hasTwoLines ? 2 : 1);
    return upLabels_.empty() ? 0 : std::ranges::max(upLabels_, {}, &FittedText::width).width();
}

double PanelGrid::fitAcross(const Figure& figure, const AxisScale& whole, double width, bool mayGrow) {
    const double line = QFontMetricsF(font_).height();
    for (int wanted = std::clamp(static_cast<int>(width / columns_ / (3.2 * line)), 2, 8);; --wanted) {
        horizontal_ = whole.withTicksAtEnds(figure.x, wanted, mayGrow);
        across_ = horizontal_.ticks(figure.x, wanted);
        // How far a label at either end reaches beyond the data.
        const auto overhang = [&](const Tick& tick, double inside) {
            return std::max((widthOf(tick) / 2) - (columns_ == 1 ? 0.7 * inside * width : 0), 0.0);
        };
        const double before =
            across_.empty() ? 0 : overhang(across_.front(), fractionOfTick(horizontal_, across_.front()));
        const double after =
            across_.empty() ? 0 : overhang(across_.back(), 1 - fractionOfTick(horizontal_, across_.back()));
        gap_ = before + after + line;
        const double own =
            std::max((width - std::max(after, 0.4 * line) - ((columns_ - 1) * gap_)) / columns_, 4.0);
        const auto collide = [&](const Tick& first, const Tick& second) {
            return (fractionOfTick(horizontal_, second) - fractionOfTick(horizontal_, first)) * own <
                   ((widthOf(first) + widthOf(second)) / 2) + (0.8 * line);
        };
        if (wanted == 1 || figure.x.ticksAll ||
            std::ranges::adjacent_find(across_, collide) == across_.end()) {
            return own;
        }
    }
}

void PanelGrid::paintLabels(QPainter& painter, std::size_t panel) const {
    const QRectF& data = data_[panel];
    const double line = QFontMetricsF(font_).height();
    // From the end, which keeps its label if two would touch.
    double taken = infinity;
    for (auto tick = across_.rbegin(); panel + columns_ >= data_.size() && tick != across_.rend(); ++tick) {
        const double x = data.left() + (fractionOfTick(horizontal_, *tick) * data.width());
        if (const double half = QFontMetricsF(acrossFont_).horizontalAdvance(tick->label) / 2;
            x + half + 2 < taken) {
            taken = x - half;
            painter.drawText(QRectF(x - 1, data.bottom() + labelDistance - 2, 2, line),
                             Qt::AlignCenter | Qt::TextDontClip | Qt::TextSingleLine, tick->label);
        }
    }
    taken = -infinity;
    for (auto index = std::ssize(up_) - 1; panel % columns_ == 0 && index >= 0; --index) {
        const double y = data.bottom() - (fractionOfTick(vertical_, up_[index]) * data.height());
        if (y - (0.8 * line) > taken) {
            taken = y;
            upLabels_[index].paintBeside(painter, {data.left() - labelDistance, y}, Qt::LeftEdge);
        }
    }
}

void PanelGrid::paint(QPainter& painter, const PlotTheme& theme) const {
    QRectF all;
    for (std::size_t panel = 0; panel < data_.size(); ++panel) {
        all |= data_[panel];
        painter.setFont(acrossFont_);
        painter.setPen(theme.shade(0.8));
        paintLabels(painter, panel);
        painter.setPen(theme.text());
        titles_[panel].paint(
            painter, {data_[panel].center().x(), data_[panel].top() - 2 - (titles_[panel].height() / 2)});
    }
    // Beside the data if it fits there, and otherwise as near as the figure allows.
    const auto middleFor = [&](const FittedText& text) {
        const double half = text.width() / 2;
        return std::min(std::max(all.center().y(), area_.top() + half), area_.bottom() - half);
    };
    xTitle_.paint(painter, {all.center().x(), area_.bottom() - (xTitle_.height() / 2)});
    yTitle_.paint(painter, {area_.left() + (yTitle_.height() / 2), middleFor(yTitle_)}, true);
    if (scaleTitle_.height() > 0) {
        scaleTitle_.paint(painter, {area_.right() - (scaleTitle_.height() / 2), middleFor(scaleTitle_)},
                          true);
        const double width = colourBarWidth(font_, scaleLabels_) - QFontMetricsF(font_).height();
        paintColourBar(painter,
                       {area_.right() - scaleTitle_.height() - width + 2, all.top(), width, all.height()}, {},
                       theme, scaleLabels_);
    }
}

} // namespace evoscope

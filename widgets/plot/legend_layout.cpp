#include "widgets/plot/legend_layout.h"

#include "core/base/tr.h"
#include "widgets/plot/fitted_text.h"
#include "widgets/plot/formula_text.h"

#include <QFontMetricsF>
#include <QPainter>

#include <functional>
#include <numeric>

namespace evoscope {

LegendLayout::LegendLayout(const std::vector<LegendEntry>& entries, const QRectF& area, const QFont& font) {
    for (const double scale : {1.0, 0.91, 0.82, 0.73}) {
        const bool whole = arrange(entries, area, scaledFont(font, scale));
        if (whole && height_ <= (scale > 0.85 ? 0.45 : 1) * area.height()) {
            break;
        }
    }
}

LegendLayout LegendLayout::column(const std::vector<LegendEntry>& entries, const QFont& font) {
    LegendLayout layout;
    layout.font_ = font;
    layout.entries_ = entries;
    const double line = QFontMetricsF(font).height();
    layout.sampleWidth_ = 1.4 * line;
    for (const LegendEntry& entry : entries) {
        layout.boxes_.emplace_back(
            0, layout.height_,
            layout.offsetOfLabel(entry) + FormulaText(entry.label, entry.formula, font).width(), 1.08 * line);
        layout.height_ += 1.08 * line;
    }
    return layout;
}

QRectF LegendLayout::bounds() const {
    return std::accumulate(boxes_.begin(), boxes_.end(), QRectF(), std::bit_or());
}

void LegendLayout::moveBy(QPointF shift) {
    std::ranges::for_each(boxes_, [shift](QRectF& box) { box.translate(shift); });
}

bool LegendLayout::arrange(const std::vector<LegendEntry>& entries, const QRectF& area, const QFont& font) {
    *this = {};
    font_ = font;
    bool whole = true;
    const QFontMetricsF metrics(font);
    const double lineHeight = 1.12 * metrics.height();
    const double entryGap = 0.8 * metrics.height();
    sampleWidth_ = 1.7 * metrics.height();
    std::size_t lineStart = 0;
    double used = 0;
    const auto endLine = [&] {
        for (; lineStart < boxes_.size(); ++lineStart) {
            boxes_[lineStart].translate((area.width() - used + entryGap) / 2, 0);
        }
        height_ += used > 0 ? lineHeight : 0;
        used = 0;
    };
    for (LegendEntry entry : entries) {
        const double labelOffset = offsetOfLabel(entry);
        if (labelOffset + FormulaText(entry.label, entry.formula, font).width() + 2 > area.width()) {
            entry.label = metrics.elidedText(entry.label, Qt::ElideMiddle, area.width() - labelOffset - 2);
            whole = false;
        }
        const double width = labelOffset + FormulaText(entry.label, entry.formula, font).width() + 2;
        if (used + width > area.width()) {
            endLine();
        }
        if (height_ + lineHeight > area.height()) {
            // The last entry that fits gives way to a count.
            if (!entries_.empty()) {
                entries_.back() = {
                    {}, Tr::tr("and %1 more").arg(entries.size() - entries_.size() + 1), {.width = 0}};
            }
            whole = false;
            break;
        }
        entries_.push_back(entry);
        boxes_.emplace_back(area.left() + used, area.top() + height_, width, lineHeight);
        used += width + entryGap;
    }
    endLine();
    return whole;
}

double LegendLayout::offsetOfLabel(const LegendEntry& entry) const {
    return entry.ink.width == 0 && entry.ink.fill == 0 ? 0 : 1.2 * sampleWidth_;
}

void LegendLayout::paint(QPainter& painter, const PlotTheme& theme, const QSet<QString>& hiddenTags) const {
    painter.setFont(font_);
    for (std::size_t index = 0; index < entries_.size(); ++index) {
        const QRectF& box = boxes_[index];
        painter.setOpacity(Viewpoint{.hiddenTags = hiddenTags}.shows({entries_[index].tag}) ? 1 : 0.3);
        paintSample(
            painter,
            QRectF(box.left(), box.center().y() - (0.18 * sampleWidth_), sampleWidth_, 0.36 * sampleWidth_),
            entries_[index].ink, theme);
        painter.setPen(theme.text());
        FormulaText(entries_[index].label, entries_[index].formula, font_)
            .paint(painter, {box.left() + offsetOfLabel(entries_[index]), box.center().y()});
    }
    painter.setOpacity(1);
}

QString LegendLayout::tagAt(QPointF point) const {
    const auto box =
        std::ranges::find_if(boxes_, [point](const QRectF& candidate) { return candidate.contains(point); });
    return box == boxes_.end() ? QString() : entries_[box - boxes_.begin()].tag;
}

} // namespace evoscope

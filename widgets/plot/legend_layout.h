#pragma once

#include "widgets/plot/figure.h"

namespace evoscope {

/// A legend's entries, set in centred lines that wrap. Labels are plain text.
class LegendLayout {
public:
    LegendLayout() = default;
    /// Starts at the top of `area`, and takes smaller type to stay in the upper half of it. Entries that
    /// still do not fit are only counted.
    LegendLayout(const std::vector<LegendEntry>& entries, const QRectF& area, const QFont& font);

    /// One under another, from the origin.
    static LegendLayout column(const std::vector<LegendEntry>& entries, const QFont& font);

    double height() const { return height_; }
    QRectF bounds() const;
    void moveBy(QPointF shift);
    void paint(QPainter& painter, const PlotTheme& theme, const QSet<QString>& hiddenTags) const;
    /// Empty if no entry that can be switched is there.
    QString tagAt(QPointF point) const;

private:
    /// Returns whether all entries are there, and whole.
    bool arrange(const std::vector<LegendEntry>& entries, const QRectF& area, const QFont& font);
    double offsetOfLabel(const LegendEntry& entry) const;

    QFont font_;
    double sampleWidth_ = 0;
    std::vector<LegendEntry> entries_;
    std::vector<QRectF> boxes_;
    double height_ = 0;
};

} // namespace evoscope

#pragma once // internal

#include <QImage>
#include <QRect>

#include <optional>
#include <vector>

namespace evoscope {

/// Finds room among the data of a plot that is drawn on white. Faint grey, as of a grid, counts as free.
class FreeSpace {
public:
    /// `areas` are where room may be taken.
    FreeSpace(const QImage& plot, std::vector<QRect> areas);

    /// The free rectangle of that size that is nearest to a corner of an area. It is then no longer free.
    std::optional<QRect> take(QSize size);

private:
    bool isFree(const QRect& place) const;
    int inkBefore(int x, int y) const { return ink_[(y * stride_) + x]; }

    std::vector<QRect> areas_;
    std::vector<QRect> taken_;
    std::ptrdiff_t stride_;
    /// For each point, the pixels with ink above it and to its left.
    std::vector<int> ink_;
};

} // namespace evoscope

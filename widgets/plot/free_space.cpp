#include "widgets/plot/free_space.h"

#include <algorithm>
#include <limits>

namespace evoscope {
namespace {

bool hasInk(QRgb pixel) {
    constexpr int darkestGrid = 200;
    const auto [least, most] = std::minmax({qRed(pixel), qGreen(pixel), qBlue(pixel)});
    return least < darkestGrid || most - least > 3;
}

int distanceToCorner(const QRect& place, const QRect& area) {
    return std::min(place.left() - area.left(), area.right() - place.right()) +
           std::min(place.top() - area.top(), area.bottom() - place.bottom());
}

} // namespace

FreeSpace::FreeSpace(const QImage& plot, std::vector<QRect> areas)
    : areas_(std::move(areas)), stride_(plot.width() + 1), ink_(stride_ * (plot.height() + 1)) {
    for (int y = 0; y < plot.height(); ++y) {
        int inRow = 0;
        for (int x = 0; x < plot.width(); ++x) {
            inRow += hasInk(plot.pixel(x, y)) ? 1 : 0;
            ink_[((y + 1) * stride_) + x + 1] = inkBefore(x + 1, y) + inRow;
        }
    }
    std::ranges::for_each(areas_, [&plot](QRect& area) { area &= plot.rect(); });
}

bool FreeSpace::isFree(const QRect& place) const {
    const int right = place.right() + 1;
    const int bottom = place.bottom() + 1;
    return inkBefore(right, bottom) + inkBefore(place.left(), place.top()) ==
               inkBefore(place.left(), bottom) + inkBefore(right, place.top()) &&
           std::ranges::none_of(taken_, [&place](const QRect& other) { return other.intersects(place); });
}

std::optional<QRect> FreeSpace::take(QSize size) {
    std::optional<QRect> best;
    int nearest = std::numeric_limits<int>::max();
    for (const QRect& area : areas_) {
        for (int top = area.top(); top + size.height() <= area.bottom() + 1; ++top) {
            for (int left = area.right() + 1 - size.width(); left >= area.left(); --left) {
                if (const QRect place({left, top}, size);
                    distanceToCorner(place, area) < nearest && isFree(place)) {
                    nearest = distanceToCorner(place, area);
                    best = place;
                }
            }
        }
    }
    if (best) {
        taken_.push_back(*best);
    }
    return best;
}

} // namespace evoscope

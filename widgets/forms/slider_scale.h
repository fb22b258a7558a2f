#pragma once // internal

#include "core/base/parameter.h"

namespace evoscope {

/// Which values of a number lie at the places of its slider. A wide range is logarithmic, and the values are
/// round.
class SliderScale {
public:
    static constexpr int lastPlace = 200;

    /// Nothing for a parameter that is no number, or has no natural range. `genes` is the n in a rate such as
    /// 1/n.
    static std::optional<SliderScale> of(const Parameter& declared, int genes);

    QString textAt(int place) const;
    /// The nearest; nothing for a text that is no number.
    std::optional<int> placeOf(const QString& text) const;

private:
    /// Place 0 is `least`, even if that is 0. A logarithmic scale then goes on from `from`.
    double least_ = 0;
    double from_ = 0;
    double to_ = 1;
    bool isLogarithmic_ = false;
    bool isWhole_ = false;
    int genes_ = 1;
};

} // namespace evoscope

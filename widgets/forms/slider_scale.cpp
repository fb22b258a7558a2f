#include "widgets/forms/slider_scale.h"

#include "core/base/numbers.h"

#include <algorithm>
#include <cmath>

namespace evoscope {

namespace {

/// A script's parameters name no range, and a positive default is most often a size.
Parameter withLikelyRange(Parameter parameter, int genes) {
    using Type = Parameter::Type;
    if (!std::isfinite(parameter.minimum) && parameter.type == Type::Real &&
        !parseNumber(parameter.initial)) {
        parameter.initial = plainNumber(parseRate(parameter.initial, genes).value_or(0));
    }
    if (const double usual = parseNumber(parameter.initial).value_or(0);
        !std::isfinite(parameter.minimum) && usual > 0 && parameter.type != Type::Choice &&
        parameter.type != Type::Rate) {
        parameter.type = usual == std::trunc(usual) ? Type::Integer : Type::Real;
        parameter.minimum = parameter.type == Type::Integer ? 1 : 0;
    }
    return parameter;
}

} // namespace

std::optional<SliderScale> SliderScale::of(const Parameter& declared, int genes) {
    const Parameter parameter = withLikelyRange(declared, genes);
    using Type = Parameter::Type;
    SliderScale scale;
    scale.genes_ = std::max(genes, 1);
    scale.isWhole_ = parameter.type == Type::Integer;
    scale.from_ = scale.least_ = parameter.minimum;
    if (parameter.type == Type::Rate && parseNumber(parameter.initial).value_or(0) >= 0.1) {
        scale.least_ = scale.from_ = 0;
        return scale;
    }
    if (parameter.type == Type::Rate) {
        // From a flip in dozens of children to a child that is wholly random.
        scale.to_ = parseRate(parameter.initial, 100).value_or(0) < 0.5 ? 0.5 : 1;
        scale.least_ = scale.from_ = std::pow(10.0, std::floor(std::log10(0.05 / scale.genes_)));
        scale.isLogarithmic_ = true;
        return scale;
    }
    if ((!scale.isWhole_ && parameter.type != Type::Real) || !std::isfinite(parameter.minimum) ||
        parameter.minimum >= parameter.maximum) {
        return std::nullopt;
    }
    // A maximum is often only what memory allows, far from what anybody would drag to.
    constexpr double timesUsual = 20;
    const double usual = parseNumber(parameter.initial).value_or(scale.isWhole_ ? 5000 : 5);
    const double generous =
        std::max({timesUsual * usual, timesUsual * parameter.minimum, scale.isWhole_ ? 50.0 : 1.0});
    scale.to_ = std::min(parameter.maximum, parameter.key == u"runs" ? 1000 : generous);
    const bool isShare = !scale.isWhole_ && scale.to_ <= 1 && usual >= 0.1;
    scale.isLogarithmic_ =
        parameter.minimum >= 0 && !isShare && parameter.key != u"seed" && (!scale.isWhole_ || scale.to_ > 20);
    if (scale.isLogarithmic_) {
        scale.from_ = std::max(parameter.minimum, scale.isWhole_ ? 1 : scale.to_ / 1000);
    }
    return scale;
}

QString SliderScale::textAt(int place) const {
    const double share = 1.0 * place / lastPlace;
    const double exact =
        isLogarithmic_ ? from_ * std::pow(to_ / from_, share) : from_ + (share * (to_ - from_));
    const double step =
        std::pow(10.0, std::floor(std::log10(isLogarithmic_ ? exact : (to_ - from_) / 2)) - 1);
    const double unit = isWhole_ ? std::max(step, 1.0) : step;
    const double round = std::clamp(unit * std::round(exact / unit), least_, to_);
    return plainNumber(place == 0 && least_ <= 0 ? least_ : round);
}

std::optional<int> SliderScale::placeOf(const QString& text) const {
    const std::optional<double> value = parseRate(text, genes_);
    if (!value) {
        return std::nullopt;
    }
    const double within = std::clamp(*value, from_, to_);
    const double share =
        isLogarithmic_ ? std::log(within / from_) / std::log(to_ / from_) : (within - from_) / (to_ - from_);
    return std::max(static_cast<int>(std::lround(share * lastPlace)), *value > least_ ? 1 : 0);
}

} // namespace evoscope

#include "widgets/plot/figure.h"

#include "core/base/numbers.h"

namespace evoscope {

void addRule(Figure& figure, const Rule& rule) {
    figure.panels.front().rules.push_back(rule);
    figure.legend.push_back(
        {rule.tags.front(), rule.name + QStringLiteral(" = ") + displayNumber(rule.at, rule.at < 100 ? 4 : 6),
         rule.ink});
}

void Points::add(double at, double value, double margin) {
    if (!std::isnan(value)) {
        x.push_back(at);
        y.push_back(value);
        margins.push_back(margin);
    }
}

void addBoundedBand(Subplot& panel, Band band, Interval limits, const Ink& look) {
    const int colour = band.ink.colour;
    band.ink = look;
    band.ink.colour = colour;
    const Ink edge{.colour = colour, .dash = look.dash, .width = look.width};
    for (const std::vector<double>& bound : {std::cref(band.low), std::cref(band.high)}) {
        if (std::ranges::any_of(bound, [](double value) { return !std::isnan(value); })) {
            panel.curves.push_back({{{}, edge, band.tags, band.x}, bound});
        }
    }
    for (std::size_t index = 0; index < band.x.size(); ++index) {
        double& low = band.low[index];
        double& high = band.high[index];
        if (std::isnan(low) != std::isnan(high)) {
            high = std::isnan(high) ? limits.to : high;
            low = std::isnan(low) ? limits.from : low;
            low = std::isnan(high) ? noValue : low;
        }
    }
    panel.bands.push_back(std::move(band));
}

} // namespace evoscope

#include "widgets/results/convergence_figure.h"

#include "core/base/tr.h"

namespace evoscope {
namespace {

bool hasAnyValue(const std::vector<double>& values) {
    return std::ranges::any_of(values, [](double value) { return !std::isnan(value); });
}

/// How the parts of a series are drawn. Alone, each has a colour; beside others, all have the series's.
struct SeriesInks {
    Ink best;
    Ink spread{.width = 0, .fill = 0.2};
    Ink population{.width = 1};
    Ink proved{.dash = 2, .width = 2};

    SeriesInks(int style, bool alone) : best(alone ? Ink{.colour = style} : inkOfSeries(style)) {
        spread.colour = style;
        population.colour = alone ? style + 1 : style;
        proved.colour = alone ? style + 2 : style;
        if (!alone) {
            proved = {.colour = style, .dash = Ink::dotted, .width = 2};
        }
    }
};

class ConvergencePainter {
public:
    explicit ConvergencePainter(const Convergence& convergence)
        : all_(convergence.series),
          alone_(all_.size() == 1),
          byMean_(convergence.average == Progress::Average::Mean) {}

    void addSeries(Figure& figure, const Convergence::Series& series) const {
        Subplot& panel = figure.panels.front();
        const SeriesInks inks(series.style, alone_);
        const auto layer = [&](const QString& what, const Ink& ink, const QString& tag,
                               const std::vector<double>& x) {
            return Layer{alone_ ? what : Tr::tr("%1: %2").arg(series.name, what),
                         ink,
                         {alone_ && tag != u"best" ? QString() : series.tag, tag},
                         x};
        };
        const Progress& best = series.best;
        const bool steps = series.runs == 1 || !byMean_;
        figure.legend.push_back({series.tag, alone_ ? bestName() : series.name, inks.best});
        // Many bands hide each other, and the curves too.
        if (series.runs > 1 && hasBands()) {
            panel.bands.push_back(
                {layer(spreadName(), inks.spread, "spread", best.cost), best.low, best.high, steps});
        }
        if (hasAnyValue(series.populationMean)) {
            panel.curves.push_back(
                {layer(Tr::tr("Population mean"), inks.population, populationTag(), series.iterationCosts),
                 series.populationMean, steps});
        }
        if (hasAnyValue(series.provedBound)) {
            panel.curves.push_back(
                {layer(Tr::tr("Proved bound"), inks.proved, "proved", series.iterationCosts),
                 series.provedBound, true, true});
        }
        panel.curves.push_back({layer(bestName(), inks.best, "best", best.cost), best.middle, steps});
    }

    void addKeys(Figure& figure) const {
        const Subplot& panel = figure.panels.front();
        const SeriesInks inks(alone_ ? all_.front().style : Ink::neutral, alone_);
        const auto isDrawn = [&panel](const QString& tag) {
            return std::ranges::any_of(panel.curves,
                                       [tag](const Curve& curve) { return curve.tags.contains(tag); });
        };
        if (!panel.bands.empty()) {
            figure.legend.push_back({"spread", spreadName(), inks.spread});
        }
        if (isDrawn(populationTag())) {
            figure.legend.push_back({populationTag(), Tr::tr("Population mean"), inks.population});
        }
        if (isDrawn("proved")) {
            figure.legend.push_back({"proved", Tr::tr("Proved bound"), inks.proved});
        }
    }

    QString bestName() const {
        if (std::ranges::all_of(all_, [](const Convergence::Series& series) { return series.runs == 1; })) {
            return Tr::tr("Best so far");
        }
        return byMean_ ? Tr::tr("Best so far, mean of runs") : Tr::tr("Best so far, median of runs");
    }

private:
    /// Several populations hide the best values, so they wait to be switched on.
    QString populationTag() const { return alone_ ? "population" : "+population"; }
    bool hasBands() const { return all_.size() <= 7; }
    QString spreadName() const {
        return byMean_ ? Tr::tr("Best to worst run") : Tr::tr("Middle half of runs");
    }

    const std::vector<Convergence::Series>& all_;
    bool alone_;
    bool byMean_;
};

/// The values of a panel from the last at or before `from` on. Of a bound, only the last.
Interval valuesFrom(const Subplot& panel, double from) {
    Interval seen{infinity, -infinity};
    const auto add = [&](const Layer& layer, std::span<const double> values, double start) {
        const auto first =
            std::max<std::ptrdiff_t>(std::ranges::upper_bound(layer.x, start) - layer.x.begin() - 1, 0);
        for (const double value : values.subspan(first)) {
            seen = {std::fmin(seen.from, value), std::fmax(seen.to, value)};
        }
    };
    for (const Curve& curve : panel.curves) {
        if (Viewpoint().shows(curve.tags)) {
            add(curve, curve.y, curve.fitsByEnd ? infinity : from);
        }
    }
    for (const Band& band : panel.bands) {
        add(band, band.low, from);
        add(band, band.high, from);
    }
    return seen;
}

/// What happens in the first fiftieth of the budget may not take most of the height.
std::optional<Interval> focusOf(const Subplot& panel) {
    double end = 0;
    std::ranges::for_each(panel.curves, [&end](const Curve& curve) {
        end = curve.x.empty() ? end : std::max(end, curve.x.back());
    });
    const Interval all = valuesFrom(panel, -infinity);
    Interval later = valuesFrom(panel, end / 50);
    const double room = 0.6 * std::max(later.length(), 0.08 * std::abs(later.from));
    later = {std::max(later.from - room, all.from), std::min(later.to + room, all.to)};
    return room > 0 && all.length() > 1.5 * later.length() ? std::optional(later) : std::nullopt;
}

/// A value so far away that it would flatten the curves is only named.
void addReference(Figure& figure, const Rule& rule) {
    const Interval seen = figure.y.focus.value_or(valuesFrom(figure.panels.front(), -infinity));
    const double distance = std::max(seen.from - rule.at, rule.at - seen.to);
    if (seen.length() > 0 && distance > 3 * seen.length()) {
        figure.legend.push_back(
            {{}, Tr::tr("%1 = %2, off the plot").arg(rule.name, displayNumber(rule.at)), {.width = 0}});
        return;
    }
    addRule(figure, rule);
    if (std::optional<Interval>& focus = figure.y.focus) {
        focus = {std::min(focus->from, rule.at), std::max(focus->to, rule.at)};
    }
}

} // namespace

Figure convergenceFigure(const Convergence& convergence) {
    Figure figure{.x = convergence.x, .y = Axis{.title = convergence.objectiveName, .allowsLog = true}};
    if (convergence.series.empty()) {
        return figure;
    }
    figure.panels.resize(1);
    const ConvergencePainter painter(convergence);
    for (const Convergence::Series& series : convergence.series) {
        painter.addSeries(figure, series);
    }
    painter.addKeys(figure);
    if (convergence.series.size() > 1) {
        figure.y.title = Tr::tr("%1: %2").arg(figure.y.title, painter.bestName().toLower());
    }
    figure.y.focus = focusOf(figure.panels.front());
    for (const Rule& rule : convergence.references) {
        addReference(figure, rule);
    }
    return figure;
}

Axis costAxis(CostOfRun cost) {
    const bool seconds = cost == &CurvePoint::seconds;
    return {.title = seconds ? Tr::tr("Seconds") : Tr::tr("Evaluations"),
            .wholeNumbers = !seconds,
            .allowsLog = true};
}

} // namespace evoscope

#include "widgets/batch/scaling_figure.h"

#include "core/base/formula.h"
#include "core/base/tr.h"
#include "widgets/plot/plot_theme.h"

#include <set>

namespace evoscope {
namespace {

constexpr std::size_t mostScalingSeries = 24;

void addScalingPoints(Subplot& panel, const Scaling& scaling, const Scaling::Series& series,
                      const Layer& layer) {
    for (const Scaling::Point& point : series.points) {
        const bool isTime = scaling.measure != Scaling::Measure::Objective;
        const bool isWhole = point.finished == point.runs || !isTime;
        const QString name =
            isWhole ? layer.name
                    : Tr::tr("%1, %2 of %3 runs reached the goal")
                          .arg(layer.name, displayNumber(point.finished), displayNumber(point.runs));
        Points dot{{name,
                    {.colour = layer.ink.colour,
                     .dot = true,
                     .shape = layer.ink.shape,
                     .hollow = !isWhole,
                     .arrow = isTime && point.finished == 0},
                    layer.tags}};
        dot.add(point.size, dot.ink.arrow ? point.low : point.value, point.high - point.value);
        dot.marginsBelow.resize(dot.x.size(), point.value - point.low);
        panel.points.push_back(std::move(dot));
    }
}

/// The fitted power law over the points that it is fitted to or, for final values, a line through the points.
void addScalingLine(Subplot& panel, const Scaling::Series& series, Layer layer) {
    layer.name.clear();
    layer.ink.width = joiningWidth;
    Curve line{layer};
    for (const Scaling::Point& point : series.points) {
        if (std::isnan(series.exponent) || (point.finished == point.runs && point.size > 0)) {
            line.x.push_back(point.size);
            line.y.push_back(std::isnan(series.exponent)
                                 ? point.value
                                 : series.factor * std::pow(point.size, series.exponent));
        }
    }
    panel.curves.push_back(std::move(line));
}

/// Returns whether it has any.
bool addScalingBounds(Subplot& panel, const Scaling::Series& series, const Layer& layer) {
    Band band{{Tr::tr("%1, bounds").arg(layer.name),
               {.colour = layer.ink.colour},
               layer.tags + QStringList{"bounds"}}};
    for (const Scaling::Point& point : series.points) {
        if (!std::isnan(point.upperBound)) {
            band.x.push_back(point.size);
            band.low.push_back(std::isnan(point.lowerBound) ? 1 : point.lowerBound);
            band.high.push_back(point.upperBound);
        }
    }
    const bool hasAny = band.x.size() > 1;
    if (hasAny) {
        addBoundedBand(panel, std::move(band), {0, noValue});
    }
    return hasAny;
}

/// The sizes that were run, and more between them so that a curve is smooth.
std::vector<double> sizesToDraw(const Scaling& scaling) {
    std::set<double> sizes;
    for (const Scaling::Series& series : scaling.series) {
        std::ranges::for_each(series.points,
                              [&sizes](const Scaling::Point& point) { sizes.insert(point.size); });
    }
    const bool areWhole = std::ranges::all_of(sizes, [](double size) { return size == std::trunc(size); });
    const double first = *sizes.begin();
    const double last = *sizes.rbegin();
    constexpr int steps = 24;
    for (int step = 1; step < steps; ++step) {
        const double share = 1.0 * step / steps;
        const double size = first > 0 ? first * std::pow(last / first, share) : std::lerp(first, last, share);
        sizes.insert(areWhole ? std::round(size) : size);
    }
    return {sizes.begin(), sizes.end()};
}

/// Once for each family of instances on which it differs. Throws InputError.
void addTypedCurve(Figure& figure, const Scaling& scaling, const QString& formula, int index) {
    const Ink ink{.dash = 1 + (index % 3), .width = 1.5};
    const QString tag = QStringLiteral("curve %1").arg(index);
    std::vector<std::map<QString, double>> families;
    for (const Scaling::Series& series : scaling.series) {
        if (std::ranges::count(families, series.parameters) > 0) {
            continue;
        }
        std::map<QString, double> variables = families.emplace_back(series.parameters);
        Curve curve{{formula, ink, {tag}, sizesToDraw(scaling)}};
        for (const double size : curve.x) {
            variables[scaling.key] = size;
            const double value = valueOfFormula(formula, variables);
            curve.y.push_back(std::isfinite(value) ? value : noValue);
        }
        figure.panels.front().curves.push_back(std::move(curve));
    }
    figure.legend.push_back({tag, formula, ink, formula});
}

void addScalingAxes(Figure& figure, const Scaling& scaling, const QString& objectiveName) {
    const std::vector<double> sizes = sizesToDraw(scaling);
    const bool isTime = scaling.measure != Scaling::Measure::Objective;
    figure.x = {.title = scaling.key,
                .wholeNumbers =
                    std::ranges::all_of(sizes, [](double size) { return size == std::trunc(size); }),
                .allowsLog = true,
                .prefersLog = isTime && sizes.front() > 0};
    const std::array titles{
        scaling.hasOtherGoals ? Tr::tr("Evaluations to the goal") : Tr::tr("Evaluations to the optimum"),
        scaling.hasOtherGoals ? Tr::tr("Seconds to the goal") : Tr::tr("Seconds to the optimum"),
        Tr::tr("%1: %2").arg(objectiveName, Tr::tr("Mean").toLower())};
    figure.y = {.title = titles.at(static_cast<std::size_t>(scaling.measure)),
                .allowsLog = true,
                .prefersLog = isTime};
}

} // namespace

BatchFigure scalingFigure(const Scaling& scaling, const QString& objectiveName, const QString& curves) {
    BatchFigure plot{.table = scaling.table()};
    if (scaling.series.empty()) {
        return plot;
    }
    Figure& figure = plot.figure;
    addScalingAxes(figure, scaling, objectiveName);
    Subplot& panel = figure.panels.emplace_back();
    bool hasBounds = false;
    for (const Scaling::Series& series :
         std::span(scaling.series).first(std::min(scaling.series.size(), mostScalingSeries))) {
        const auto index = static_cast<int>(figure.legend.size());
        const Layer layer{series.shownName, inkOfSeries(index), {QString::number(index)}};
        hasBounds = addScalingBounds(panel, series, layer) || hasBounds;
        if (!std::isnan(series.exponent) || scaling.measure == Scaling::Measure::Objective) {
            addScalingLine(panel, series, layer);
        }
        addScalingPoints(panel, scaling, series, layer);
        const QString growth = scaling.growthText(series);
        figure.legend.push_back({layer.tags.front(),
                                 growth.isEmpty() ? layer.name : Tr::tr("%1: %2").arg(layer.name, growth),
                                 layer.ink, growth});
        figure.legend.back().ink.dot = figure.legend.back().ink.joined = true;
    }
    const auto anyDot = [&panel](const auto& holds) {
        return std::ranges::any_of(panel.points, holds, &Points::ink);
    };
    if (anyDot([](const Ink& ink) { return ink.hollow && !ink.arrow; })) {
        figure.legend.push_back({{}, Tr::tr("Some runs missed the goal"), {.dot = true, .hollow = true}});
    }
    if (anyDot([](const Ink& ink) { return ink.arrow; })) {
        figure.legend.push_back(
            {{}, Tr::tr("All missed the goal: more than this"), {.dot = true, .arrow = true}});
    }
    if (hasBounds) {
        figure.legend.push_back({"bounds", Tr::tr("Bounds"), boundsInk});
    }
    try {
        const QStringList formulas = curves.simplified().split(u';', Qt::SkipEmptyParts).mid(0, 6);
        for (int index = 0; index < formulas.size(); ++index) {
            addTypedCurve(figure, scaling, formulas[index].trimmed(), index);
        }
    } catch (const InputError& error) {
        plot.fault = error.message();
    }
    const QString meaning = scaling.measure == Scaling::Measure::Objective
                                ? Tr::tr("The mean final value of the feasible runs, with its 95% interval.")
                                : Tr::tr("Means with 95% intervals. A line is the power law that fits best, "
                                         "and its exponent is in the legend.");
    plot.note = QStringList{meaning, scaling.caveats()}.join(u' ').trimmed();
    if (scaling.series.size() > mostScalingSeries) {
        plot.note += u' ' + Tr::tr("Only the first %1 are drawn; the CSV has all.").arg(mostScalingSeries);
    }
    return plot;
}

} // namespace evoscope

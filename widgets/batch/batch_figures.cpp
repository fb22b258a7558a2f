#include "widgets/batch/batch_figures.h"

#include "core/base/language.h"
#include "core/base/tr.h"
#include "core/experiment/analysis/batch_curves.h"
#include "core/experiment/analysis/batch_summary.h"
#include "core/experiment/batch/variant_names.h"
#include "core/experiment/results/fair_comparison.h"
#include "core/experiment/setup/titles.h"
#include "widgets/batch/scaling_figure.h"
#include "widgets/results/convergence_figure.h"

namespace evoscope {
namespace {

constexpr std::size_t mostSeries = 24;

/// One column of each variant's rows.
std::vector<double> columnOfVariant(const Table& table, int variant, std::size_t column) {
    std::vector<double> values;
    for (const std::vector<double>& row : table.rows) {
        if (row.front() == variant) {
            values.push_back(row[column]);
        }
    }
    return values;
}

/// Calls `draw` with the layer of each variant that has rows, and puts it in the legend.
void drawVariants(BatchFigure& plot, const Items& styles,
                  const std::function<void(Subplot&, const Layer&, int variant)>& draw) {
    const QStringList& names = plot.table.columns.front().textsToShow();
    Subplot panel;
    for (int variant = 0; variant < names.size() && plot.figure.legend.size() < mostSeries; ++variant) {
        if (const Layer layer{names[variant],
                              inkOfSeries(variant < std::ssize(styles) ? styles[variant] : variant),
                              {QString::number(variant)},
                              columnOfVariant(plot.table, variant, 1)};
            !layer.x.empty()) {
            draw(panel, layer, variant);
            plot.figure.legend.push_back({layer.tags.front(), layer.name, layer.ink});
        }
    }
    if (plot.figure.legend.size() == mostSeries && std::cmp_greater(names.size(), mostSeries)) {
        plot.note += u' ' + Tr::tr("Only the first %1 are drawn; the CSV has all.").arg(mostSeries);
    }
    if (!plot.figure.legend.empty()) {
        plot.figure.panels.push_back(std::move(panel));
    }
}

Layer filled(Layer layer, double opacity) {
    layer.ink = {.colour = layer.ink.colour, .width = 0, .fill = opacity};
    layer.name.clear();
    return layer;
}

BatchFigure convergencePlot(const BatchResults& results, int instance, CostOfRun cost, const Items& styles) {
    BatchFigure plot{
        .table = convergenceQuantiles(results, instance, cost),
        .note = Tr::tr(
            "The median of the runs' best values so far, in a band that holds the middle half of the runs.")};
    const InstanceRecord& about = results.instances[instance];
    Convergence convergence{
        .x = costAxis(cost), .objectiveName = about.objectiveName, .average = Progress::Average::Median};
    drawVariants(plot, styles, [&](Subplot&, const Layer& layer, int variant) {
        const std::vector<RunCurve> runs = curvesOf(results.runsOf(instance, variant));
        convergence.series.push_back(
            {layer.name, layer.ink.colour, layer.tags.front(), static_cast<int>(runs.size()),
             progressOver(drawingGrid(runs, cost), runs, cost, about.minimise, convergence.average)});
    });
    if (!std::isnan(about.reference)) {
        convergence.references.push_back(
            {Tr::tr("Reference"), {.dash = Ink::dotted, .width = 1.5}, {"reference"}, about.reference});
    }
    plot.figure = convergenceFigure(convergence);
    if (convergence.series.size() == 1) {
        plot.figure.panels.front().title = convergence.series.front().name;
    }
    return plot;
}

BatchFigure targetPlot(const BatchResults& results, std::optional<int> instance, CostOfRun cost,
                       const Items& styles) {
    BatchFigure plot{.table = timeToTarget(results, instance, cost),
                     .note = Tr::tr("The share of the runs that have reached the goal: the reference value, "
                                    "the known optimum, or else the best of all runs on the instance.")};
    plot.figure.x = costAxis(cost);
    plot.figure.y = {.title = Tr::tr("Share of runs"), .range = Interval{0, 1}};
    drawVariants(plot, styles, [&plot](Subplot& panel, const Layer& layer, int variant) {
        panel.curves.push_back({layer, columnOfVariant(plot.table, variant, 2), true});
    });
    return plot;
}

BatchFigure boxPlot(const BatchResults& results, int instance, const Items& styles) {
    BatchFigure plot{.table = finalQuartiles(results, instance),
                     .note = Tr::tr("The final values of the feasible runs: the box holds the middle half, "
                                    "with a line at the median, and the whiskers reach the extremes.")};
    drawVariants(plot, styles, [&plot](Subplot& panel, Layer layer, int variant) {
        const auto place = static_cast<double>(plot.figure.legend.size() + 1);
        const auto across = [&](double reach, std::size_t column) {
            layer.x = {place - reach, place + reach};
            return std::vector(2, columnOfVariant(plot.table, variant, column).front());
        };
        const auto addBand = [&](double reach, std::size_t low, double opacity) {
            const std::vector<double> bottom = across(reach, low);
            panel.bands.push_back({filled(layer, opacity), bottom, across(reach, 6 - low)});
        };
        addBand(0.004, 1, 1);
        addBand(0.3, 2, 0.35);
        for (const std::size_t column : {1, 3, 5}) {
            layer.ink = {.colour = layer.ink.colour, .width = column == 3 ? 2.5 : 1};
            const std::vector<double> heights = across(column == 3 ? 0.3 : 0.1, column);
            panel.curves.push_back({layer, heights});
        }
    });
    int place = 0;
    for (LegendEntry& entry : plot.figure.legend) {
        entry.label = QStringLiteral("%1: %2").arg(QString::number(++place), entry.label);
        entry.ink = {.colour = entry.ink.colour, .width = 0, .fill = 0.6};
    }
    plot.figure.x = {.title = Tr::tr("Algorithm"),
                     .range = Interval{0.4, place + 0.6},
                     .wholeNumbers = true,
                     .ticksAll = true};
    plot.figure.y = {.title = results.instances[instance].objectiveName, .allowsLog = true};
    return plot;
}

/// Dots with their intervals, joined by a line.
void addSweepSeries(Subplot& panel, const Table& table, Layer layer, int series) {
    const std::vector<double> values = columnOfVariant(table, series, 2);
    const std::vector<double> lows = columnOfVariant(table, series, 3);
    const std::vector<double> highs = columnOfVariant(table, series, 4);
    Points points{
        {layer.name, {.colour = layer.ink.colour, .dot = true, .shape = layer.ink.shape}, layer.tags}};
    for (std::size_t index = 0; index < values.size(); ++index) {
        points.add(layer.x[index], values[index], highs[index] - values[index]);
        points.marginsBelow.resize(points.x.size(), values[index] - lows[index]);
    }
    layer.name.clear();
    layer.ink.width = joiningWidth;
    panel.curves.push_back({layer, values});
    panel.points.push_back(std::move(points));
}

/// A series for each combination of the other settings. Values that are not all numbers stand at equal
/// distances.
BatchFigure sweepPlot(const BatchResults& results, int instance, const QString& measure, const QString& key) {
    BatchFigure plot{.table = sweepTable(results, instance, measure, key)};
    const Table::Column& column = plot.table.columns[2];
    const Parameter setting = variedParameter(results, key);
    QStringList values = plot.table.columns[1].texts;
    for (QString& value : values) {
        const auto choice = std::ranges::find(setting.choices, value, &Choice::id);
        value = choice == setting.choices.end() ? value : choice->label;
    }
    const bool numeric = values.isEmpty();
    const auto all = [&plot](const auto& holds) { return std::ranges::all_of(plot.table.rows, holds); };
    plot.figure.x = {.title = setting.label,
                     .wholeNumbers =
                         all([](const std::vector<double>& row) { return row[1] == std::trunc(row[1]); }),
                     .allowsLog = numeric,
                     .ticksAll = !numeric};
    if (!numeric) {
        plot.figure.x.range = Interval{-0.3, static_cast<double>(values.size()) - 0.7};
        plot.figure.x.tickLabel = [values](double place) { return values.value(std::lround(place)); };
    }
    const bool isObjective = QStringList{"best", "mean", "deviation"}.contains(measure);
    plot.figure.y = {.title = isObjective ? Tr::tr("%1: %2").arg(results.instances[instance].objectiveName,
                                                                 column.label.toLower())
                                          : column.label,
                     .allowsLog = true};
    plot.note = column.help.isEmpty() ? QString() : column.help + u'.';
    drawVariants(plot, {}, [&plot](Subplot& panel, const Layer& layer, int series) {
        addSweepSeries(panel, plot.table, layer, series);
    });
    for (LegendEntry& entry : plot.figure.legend) {
        entry.ink.dot = entry.ink.joined = true;
    }
    if (!all([](const std::vector<double>& row) { return std::isnan(row[3]); })) {
        plot.figure.legend.push_back({{}, Tr::tr("Bars: 95% confidence"), {.width = 0}});
    }
    return plot;
}

Parameter figureChoice(const QString& key, const QString& label, std::vector<Choice> choices,
                       const QStringList& figures = {}) {
    const QString first = choices.front().id;
    return {.key = key,
            .label = label,
            .type = Parameter::Type::Choice,
            .initial = first,
            .choices = std::move(choices),
            .when = {figures.isEmpty() ? QString() : "figure", figures}};
}

std::vector<Choice> choicesOfKeys(const QStringList& keys) {
    std::vector<Choice> choices;
    std::ranges::transform(keys, std::back_inserter(choices),
                           [](const QString& key) { return Choice{key, key}; });
    return choices;
}

Parameters scalingParameters(const QStringList& keys) {
    return {figureChoice("size", Tr::tr("Parameter"), choicesOfKeys(keys), {"scaling"}),
            figureChoice("effort", Tr::tr("Measure"),
                         {{"evaluations", Tr::tr("Evaluations")},
                          {"seconds", Tr::tr("Seconds")},
                          {"mean", Tr::tr("Final value")}},
                         {"scaling"}),
            {.key = "curve",
             .label = Tr::tr("Reference curve"),
             .type = Parameter::Type::Text,
             .when = {"figure", {"scaling"}}}};
}

BatchFigure scalingPlot(const BatchResults& results, const Settings& settings) {
    const auto measure = static_cast<Scaling::Measure>(
        QStringList{"evaluations", "seconds", "mean"}.indexOf(settings.text("effort")));
    const InstanceRecord& first = results.instances.front();
    BatchFigure plot = scalingFigure(Scaling::of(results, settings.text("size"), measure),
                                     first.objectiveName, settings.text("curve"));
    // What the names of all instances share.
    QStringList shared = first.name.section(u':', 1).split(u',');
    for (const InstanceRecord& instance : results.instances) {
        shared.removeIf([own = instance.name.section(u':', 1).split(u',')](const QString& part) {
            return !own.contains(part);
        });
    }
    const QString id = first.name.section(u':', 0, 0);
    const bool ofOneKind = std::ranges::all_of(results.instances, [&id](const InstanceRecord& instance) {
        return instance.name.startsWith(id + u':');
    });
    plot.figure.title = ofOneKind ? instanceTitle(id + u':' + shared.join(u',')) : Tr::tr("All instances");
    plot.figure.subject = plot.figure.title;
    plot.figure.emptyReason = Tr::tr("No run has ended yet.");
    return plot;
}

} // namespace

Parameters batchFigureParameters(const BatchResults& results) {
    std::vector<Choice> figures{{"convergence", Tr::tr("Convergence")},
                                {"ecdf", Tr::tr("Time to the goal")},
                                {"ecdf-all", Tr::tr("Time to the goal, all instances")},
                                {"box", Tr::tr("Box plot")}};
    std::vector<Choice> instances;
    for (const InstanceRecord& instance : results.instances) {
        instances.push_back({QString::number(instances.size() + 1), instanceTitle(instance.name)});
    }
    Parameters parameters{
        {},
        figureChoice("instance", Tr::tr("Instance"), instances, {"convergence", "ecdf", "box", "sweep"}),
        figureChoice("axis", Tr::tr("Axis"),
                     {{"evaluations", Tr::tr("By evaluations")}, {"seconds", Tr::tr("By seconds")}},
                     {"convergence", "ecdf", "ecdf-all"})};
    parameters.back().initial = fairAxis(results) == ProgressAxis::Seconds ? "seconds" : "evaluations";
    std::vector<Choice> keys = choicesOfKeys(results.variedKeys());
    std::ranges::for_each(keys,
                          [&results](Choice& key) { key.label = variedParameter(results, key.id).label; });
    if (!keys.empty()) {
        figures.push_back({"sweep", Tr::tr("Against a setting")});
        std::vector<Choice> measures;
        for (const Table::Column& column : summaryTable({}).columns) {
            if (!QStringList{"instance", "algorithm", "runs", "goal", "success_low", "success_high"}.contains(
                    column.key)) {
                measures.push_back({column.key, column.label});
            }
        }
        parameters.push_back(figureChoice("measure", Tr::tr("Measure"), measures, {"sweep"}));
        parameters.back().initial = "mean";
        parameters.push_back(figureChoice("against", Tr::tr("Setting"), keys, {"sweep"}));
    }
    if (const QStringList sizes = sizeKeys(results); !sizes.isEmpty()) {
        // Trials on several instances are put together for this plot.
        figures.insert(results.planned ? figures.end() : figures.begin(),
                       {"scaling", Tr::tr("Against size")});
        parameters = parameters + scalingParameters(sizes);
    }
    parameters.front() = figureChoice("figure", Tr::tr("Plot"), figures);
    return parameters;
}

BatchFigure batchFigure(const BatchResults& results, const SettingTexts& choices, const Items& styles) {
    SettingTexts own = choices;
    // On the command line, scaling has the flags of a sweep.
    for (const auto& [flag, key] : {std::pair{"against", "size"}, {"measure", "effort"}}) {
        if (own.contains("figure") && own.at("figure") == u"scaling" && own.contains(flag)) {
            own[key] = own.extract(flag).mapped();
        }
    }
    const Settings settings(batchFigureParameters(results), own);
    const QString kind = settings.text("figure");
    if (kind == u"scaling") {
        return scalingPlot(results, settings);
    }
    const int instance = settings.text("instance").toInt() - 1;
    const CostOfRun cost =
        settings.text("axis") == u"seconds" ? &CurvePoint::seconds : &CurvePoint::evaluations;
    BatchFigure plot;
    if (kind == u"convergence") {
        plot = convergencePlot(results, instance, cost, styles);
    } else if (kind == u"box") {
        plot = boxPlot(results, instance, styles);
    } else if (kind == u"sweep") {
        plot = sweepPlot(results, instance, settings.text("measure"), settings.text("against"));
    } else {
        plot = targetPlot(results, instance >= 0 ? std::optional(instance) : std::nullopt, cost, styles);
    }
    plot.figure.title =
        instance >= 0 ? instanceTitle(results.instances[instance].name) : Tr::tr("All instances");
    if (const QString algorithm = commonAlgorithmName(results);
        !algorithm.isEmpty() && results.variants.size() > 1) {
        plot.figure.title = instance >= 0 ? Tr::tr("%1 on %2").arg(algorithm, plot.figure.title)
                                          : Tr::tr("%1: %2").arg(plot.figure.title, algorithm);
    }
    if (settings.has("axis")) {
        plot.note += u' ' + fairnessNote(results, cost == &CurvePoint::seconds ? ProgressAxis::Seconds
                                                                               : ProgressAxis::Evaluations);
    }
    plot.figure.subject = QStringList{plot.figure.title, kind, settings.text("axis"),
                                      settings.text("measure"), settings.text("against")}
                              .join(u' ');
    plot.figure.emptyReason = kind.startsWith(u"ecdf")
                                  ? Tr::tr("No run has reached the goal.")
                                  : Tr::tr("No run on this instance has a feasible solution yet.");
    return plot;
}

} // namespace evoscope

#include "widgets/batch/batch_figures.h"

#include "core/base/language.h"
#include "core/base/tr.h"
#include "core/experiment/analysis/batch_curves.h"
#include "core/experiment/analysis/batch_summary.h"
#include "core/experiment/analysis/comparisons.h"
#include "core/experiment/batch/fair_comparison.h"
#include "core/experiment/batch/variant_names.h"
#include "core/experiment/setup/titles.h"
#include "widgets/batch/box_figure.h"
#include "widgets/batch/ranks_figure.h"
#include "widgets/batch/scaling_figure.h"
#include "widgets/batch/sweep_figures.h"
#include "widgets/batch/variant_layers.h"
#include "widgets/results/convergence_figure.h"

#include <set>

namespace evoscope {
namespace {

BatchFigure convergencePlot(const BatchResults& results, int instance, CostOfRun cost, const Items& styles) {
    BatchFigure plot{
        .table = convergenceQuantiles(results, instance, cost),
        .note = Tr::tr(
            "The median of the runs' best values so far, in a band that holds the middle half of the runs.")};
    const InstanceRecord& about = results.instances[instance];
    Convergence convergence{
        .x = costAxis(cost), .objectiveName = about.objectiveName, .average = Progress::Average::Median};
    drawVariants(plot, styles, [&](Subplot&, const Layer& layer, int variant) {
        const std::vector<RunCurve> runs = curvesOf(results.runsOf(instance, variant, cost));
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

BatchFigure sharesPlot(BatchFigure plot, CostOfRun cost, const Items& styles) {
    plot.figure.emptyReason = Tr::tr("No run has reached the goal.");
    plot.figure.x = costAxis(cost);
    std::pair times{infinity, 0.0};
    for (const std::vector<double>& row : plot.table.rows) {
        times = {row[1] > 0 ? std::min(times.first, row[1]) : times.first, std::max(times.second, row[1])};
    }
    plot.figure.x.prefersLog = times.second > 100 * times.first;
    plot.figure.y = {.title = Tr::tr("Share of runs"), .range = Interval{0, 1}};
    drawVariants(plot, styles, [&plot](Subplot& panel, const Layer& layer, int variant) {
        panel.curves.push_back({layer, columnOfVariant(plot.table, variant, 2), true});
    });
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

/// The columns of the summary that can be drawn against settings.
std::vector<Choice> summaryMeasures() {
    const QStringList others{"instance",    "algorithm",    "runs",    "goal",
                             "success_low", "success_high", "ert_low", "ert_high"};
    std::vector<Choice> measures;
    for (const Table::Column& column : summaryTable({}).columns) {
        if (!others.contains(column.key)) {
            measures.push_back({column.key, column.label});
        }
    }
    return measures;
}

std::vector<Choice> withAutomatic(std::vector<Choice> choices) {
    choices.insert(choices.begin(), {"auto", Tr::tr("By what tells them apart")});
    return choices;
}

Parameters sweepParameters(const BatchResults& results) {
    std::vector<Choice> keys = choicesOfKeys(results.variedKeys());
    std::ranges::for_each(keys,
                          [&results](Choice& key) { key.label = variedParameter(results, key.id).label; });
    Parameters parameters{figureChoice("measure", Tr::tr("Measure"), summaryMeasures(), {"sweep"}),
                          figureChoice("against", Tr::tr("Setting"), keys, {"sweep"})};
    parameters.front().initial = "mean";
    if (keys.size() > 1) {
        parameters.push_back(
            figureChoice("shade", Tr::tr("Measure"), withAutomatic(summaryMeasures()), {"heat-map"}));
        parameters.push_back(figureChoice("across", Tr::tr("Across"), keys, {"heat-map"}));
        parameters.push_back(figureChoice("up", Tr::tr("Up"), keys, {"heat-map"}));
        parameters.back().initial = keys[1].id;
    }
    return parameters;
}

/// On the command line, --measure and --against serve every figure that has such a choice.
SettingTexts withOwnKeys(SettingTexts choices) {
    static const std::map<QString, std::map<QString, QStringList>> keysOfFlags{
        {"scaling", {{"against", {"size"}}, {"measure", {"effort"}}}},
        {"heat-map", {{"against", {"across", "up"}}, {"measure", {"shade"}}}},
        {"ranks", {{"measure", {"ranking"}}}}};
    const auto flags = keysOfFlags.find(choices.contains("figure") ? choices.at("figure") : QString());
    if (flags == keysOfFlags.end()) {
        return choices;
    }
    for (const auto& [flag, keys] : flags->second) {
        if (const auto given = choices.extract(flag)) {
            choices[keys.front()] = keys.size() > 1 ? given.mapped().section(u',', 0, 0) : given.mapped();
            if (keys.size() > 1 && given.mapped().contains(u',')) {
                choices[keys.back()] = given.mapped().section(u',', 1);
            }
        }
    }
    return choices;
}

BatchFigure heatMapPlot(const BatchResults& results, int instance, const Settings& settings) {
    // The same setting on both axes means any other one going up.
    QStringList others = results.variedKeys();
    others.removeAll(settings.text("across"));
    const QString shade = settings.text("shade");
    return heatMapFigure(results, instance, shade == u"auto" ? tellingMeasure(results, instance) : shade,
                         settings.text("across"),
                         others.contains(settings.text("up")) ? settings.text("up") : others.front());
}

/// A warning, unless every algorithm has run on the same instances.
QString noteOnUnevenInstances(const BatchResults& results) {
    const auto instancesOf = [&results](int variant) {
        Items own = firstNumbers(static_cast<int>(results.instances.size()));
        std::erase_if(own, [&](int instance) { return results.runsOf(instance, variant).empty(); });
        return own;
    };
    std::set<Items> kinds;
    for (int variant = 0; variant < std::ssize(results.variants); ++variant) {
        kinds.insert(instancesOf(variant));
    }
    kinds.erase(Items());
    return kinds.size() > 1
               ? Tr::tr("The algorithms have run on different instances, so their curves cannot be compared.")
               : QString();
}

BatchFigure untitledPlot(const BatchResults& results, const Settings& settings, int instance,
                         const Items& styles) {
    const QString kind = settings.text("figure");
    const CostOfRun cost =
        settings.text("axis") == u"seconds" ? &CurvePoint::seconds : &CurvePoint::evaluations;
    if (kind == u"convergence") {
        return convergencePlot(results, instance, cost, styles);
    }
    if (kind == u"box") {
        return boxFigure(results, instance, styles);
    }
    if (kind == u"sweep") {
        return sweepFigure(results, instance, settings.text("measure"), settings.text("against"));
    }
    if (kind == u"heat-map") {
        return heatMapPlot(results, instance, settings);
    }
    if (kind == u"ranks") {
        const QString measure = settings.text("ranking");
        return ranksFigure(results, measure == u"auto" ? tellingComparison(results) : measure);
    }
    if (kind == u"ecdf-targets") {
        BatchFigure plot =
            sharesPlot({.table = timeToTargets(results, cost),
                        .note = Tr::tr("The share of all pairs of a run and a target in which the run has "
                                       "reached the target. Each instance has ten: its goal, and the values "
                                       "that leave a half, a quarter and so on of the first gap to it.")},
                       cost, styles);
        plot.figure.y.title = Tr::tr("Share of targets reached");
        return plot;
    }
    return sharesPlot(
        {.table = timeToTarget(results, instance >= 0 ? std::optional(instance) : std::nullopt, cost, true),
         .note = Tr::tr("The share of the runs that have reached the goal: the reference value, "
                        "the known optimum, or else the best of all runs on the instance.")},
        cost, styles);
}

} // namespace

Parameters batchFigureParameters(const BatchResults& results) {
    std::vector<Choice> figures{{"convergence", Tr::tr("Convergence")},
                                {"ecdf", Tr::tr("Time to the goal")},
                                {"ecdf-all", Tr::tr("Time to the goal, all instances")},
                                {"ecdf-targets", Tr::tr("Time to ten targets, all instances")},
                                {"box", Tr::tr("Box plot")}};
    std::vector<Choice> instances;
    for (const InstanceRecord& instance : results.instances) {
        instances.push_back({QString::number(instances.size() + 1), instanceTitle(instance.name)});
    }
    Parameters parameters{
        {},
        figureChoice("instance", Tr::tr("Instance"), instances,
                     {"convergence", "ecdf", "box", "sweep", "heat-map"}),
        figureChoice("axis", Tr::tr("Axis"),
                     {{"evaluations", Tr::tr("By evaluations")}, {"seconds", Tr::tr("By seconds")}},
                     {"convergence", "ecdf", "ecdf-all", "ecdf-targets"})};
    parameters.back().initial = fairCost(results) == &CurvePoint::seconds ? "seconds" : "evaluations";
    if (const qsizetype varied = results.variedKeys().size(); varied > 0) {
        figures.push_back({"sweep", Tr::tr("Against a setting")});
        if (varied > 1) {
            figures.push_back({"heat-map", Tr::tr("Against two settings")});
        }
        parameters = parameters + sweepParameters(results);
    }
    if (results.instances.size() > 1 && results.variants.size() > 1) {
        figures.push_back({"ranks", Tr::tr("Mean ranks")});
        parameters.push_back(figureChoice("ranking", Tr::tr("Compare by"),
                                          withAutomatic(comparisonParameter().choices), {"ranks"}));
    }
    if (const QStringList sizes = sizeKeys(results); !sizes.isEmpty()) {
        // Trials on several instances are put together for this plot.
        figures.insert(results.planned || results.imported ? figures.end() : figures.begin(),
                       {"scaling", Tr::tr("Against size")});
        parameters = parameters + scalingParameters(sizes);
    }
    parameters.front() = figureChoice("figure", Tr::tr("Plot"), figures);
    return parameters;
}

QString clearestFigure(const BatchResults& results) {
    constexpr std::size_t mostCurves = 6;
    return results.variedKeys().size() > 1 && results.variants.size() > mostCurves &&
                   !commonAlgorithmName(results).isEmpty()
               ? "heat-map"
               : QString();
}

BatchFigure batchFigure(const BatchResults& results, const SettingTexts& choices, const Items& styles) {
    const Settings settings(batchFigureParameters(results), withOwnKeys(choices));
    const QString kind = settings.text("figure");
    if (kind == u"scaling") {
        return scalingPlot(results, settings);
    }
    const int instance = settings.text("instance").toInt() - 1;
    BatchFigure plot = untitledPlot(results, settings, instance, styles);
    plot.figure.title =
        instance >= 0 ? instanceTitle(results.instances[instance].name) : Tr::tr("All instances");
    if (const QString algorithm = commonAlgorithmName(results);
        !algorithm.isEmpty() && results.variants.size() > 1) {
        plot.figure.title = instance >= 0 ? Tr::tr("%1 on %2").arg(algorithm, plot.figure.title)
                                          : Tr::tr("%1: %2").arg(plot.figure.title, algorithm);
    }
    if (settings.has("axis") || kind == u"box") {
        nameByValues(plot.figure, variantNames(results));
    }
    if (kind.startsWith(u"ecdf-")) {
        plot.warning = noteOnUnevenInstances(results);
        plot.note = (plot.warning + u' ' + plot.note).trimmed();
    }
    if (settings.has("axis")) {
        plot.note +=
            u' ' + fairnessNote(results, settings.text("axis") == u"seconds" ? ProgressAxis::Seconds
                                                                             : ProgressAxis::Evaluations);
    }
    plot.figure.subject = plot.figure.title + u' ' + kind;
    if (plot.figure.emptyReason.isEmpty()) {
        plot.figure.emptyReason = Tr::tr("No run on this instance has a feasible solution yet.");
    }
    return plot;
}

} // namespace evoscope

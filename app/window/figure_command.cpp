#include "app/window/figure_command.h"

#include "app/window/reading_memory.h"
#include "app/window/workbench_figure.h"
#include "core/base/output_file.h"
#include "core/base/tr.h"
#include "core/experiment/batch/design_file.h"
#include "core/experiment/batch/references.h"
#include "core/experiment/batch/results_file.h"
#include "widgets/batch/batch_figures.h"
#include "widgets/instances/instance_sketch.h"
#include "widgets/plot/figure_export.h"

#include <QFileInfo>

#include <iostream>

namespace evoscope {
namespace {

QList<QCommandLineOption> plotChoiceOptions() {
    return {
        {"figure",
         Tr::tr(
             "convergence, ecdf, ecdf-all, box, sweep or scaling. A workbench has levels, levels-heat-map, "
             "solution and its other plots too. A file or a generator has instance."),
         "KIND"},
        {"instance", Tr::tr("Its name, or its number from 1."), "X"},
        {"axis", Tr::tr("evaluations or seconds or, for a workbench, iterations. The fair one if left out."),
         "AXIS"},
        {"experiment", Tr::tr("Of a workbench: the one to select, by its name or its number from 1."), "X"},
        {"iteration", Tr::tr("Of a workbench: where to put the cursor."), "N"},
        {"levels", Tr::tr("Of a workbench: the thresholds or gaps to plot."), "LIST"},
        {"measure",
         Tr::tr(
             "For sweep: a column of the summary, such as mean. For scaling: evaluations, seconds or mean."),
         "KEY"},
        {"against", Tr::tr("For sweep: the setting. For scaling: the parameter of the instances."), "KEY"},
        {"curve", Tr::tr("For scaling: a formula to draw, such as e*n*ln(n)."), "FORMULA"}};
}

ViewedFigure resultsFigure(const QCommandLineParser& parser, SettingTexts choices) {
    BatchResults results = loadResults(parser.positionalArguments().front());
    if (parser.isSet("references")) {
        applyReferences(results, parser.value("references"));
    }
    if (const auto named =
            std::ranges::find(results.instances, parser.value("instance"), &InstanceRecord::name);
        named != results.instances.end()) {
        choices["instance"] = QString::number(named - results.instances.begin() + 1);
    }
    ViewedFigure viewed = viewedFigure(batchFigure(results, choices));
    viewed.note = results.remarks().join(u'\n');
    return viewed;
}

ViewedFigure figureOfFile(const QString& path, const QCommandLineParser& parser,
                          const SettingTexts& choices) {
    const SavedKind kind = savedKindOf(path);
    if (kind == SavedKind::Workbench) {
        return workbenchFigure(path, choices);
    }
    if (kind == SavedKind::Other && parser.value("figure") == u"instance") {
        return {instanceFigure(loadAsRemembered({.text = path}, {}))};
    }
    return resultsFigure(parser, choices);
}

void writeFigureFile(const QCommandLineParser& parser) {
    const QString out = parser.value("export");
    const std::map<QString, decltype(&writePng)> writers{
        {"png", writePng}, {"svg", writeSvg}, {"pdf", writePdf}};
    const auto writer = writers.find(QFileInfo(out).suffix().toLower());
    if (writer == writers.end() || parser.positionalArguments().size() != 1) {
        throw InputError(Tr::tr(
            "Give one result file or workbench, and --export a name that ends in .png, .svg or .pdf."));
    }
    SettingTexts choices;
    SettingTexts style;
    for (const QString& name : parser.optionNames()) {
        if (std::ranges::count(ExportStyle::parameters(), name, &Parameter::key) > 0) {
            style[name] = parser.value(name);
        } else if (std::ranges::any_of(plotChoiceOptions(), [&name](const QCommandLineOption& option) {
                       return option.names().contains(name);
                   })) {
            choices[name] = parser.value(name);
        }
    }
    const ExportStyle look = ExportStyle::from(style);
    const QString path = parser.positionalArguments().front();
    const ViewedFigure viewed = figureOfFile(path, parser, choices);
    const Figure& figure = viewed.figure;
    if (figure.isEmpty()) {
        throw Error(figure.emptyReason.isEmpty() ? Tr::tr("This figure is empty.") : figure.emptyReason);
    }
    Viewpoint viewpoint = viewed.viewpoint;
    if (parser.isSet("log-x") || parser.isSet("log-y")) {
        viewpoint = {
            .logX = parser.isSet("log-x"), .logY = parser.isSet("log-y"), .hiddenTags = viewpoint.hiddenTags};
    }
    saveFile(out, [&](QIODevice& device) { writer->second(device, figure, viewpoint, look); });
    for (const QString& note : viewed.note.split(u'\n', Qt::SkipEmptyParts)) {
        std::cerr << "evoscope: " << note.toStdString() << '\n';
    }
}

} // namespace

QList<QCommandLineOption> figureOptions() {
    QList<QCommandLineOption> options{
        {"export",
         Tr::tr("Write a figure of a result file or a workbench as PNG, SVG or PDF, without a window."),
         "FILE"}};
    options << plotChoiceOptions();
    for (const Parameter& parameter : ExportStyle::parameters()) {
        options << QCommandLineOption(parameter.key, parameter.help, "VALUE");
    }
    return options << QList<QCommandLineOption>{
               {"log-x", Tr::tr("A logarithmic horizontal axis.")},
               {"log-y", Tr::tr("A logarithmic vertical axis.")},
               {"references", Tr::tr("A table of optimal or best known values."), "FILE"}};
}

void addFigureOptions(QCommandLineParser& parser) {
    parser.addOptions(figureOptions());
}

int exportFigure(const QCommandLineParser& parser) {
    try {
        writeFigureFile(parser);
    } catch (const std::exception& exception) {
        std::cerr << "evoscope: " << messageOf(exception).toStdString() << '\n';
        return dynamic_cast<const InputError*>(&exception) != nullptr ? 2 : 1;
    }
    return 0;
}

} // namespace evoscope

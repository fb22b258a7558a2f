#include "app/window/figure_command.h"

#include "app/window/animation.h"
#include "app/window/lesson_report.h"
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
#include "widgets/plot/figure_names.h"

#include <QFileInfo>

#include <iostream>

namespace evoscope {
namespace {

QList<QCommandLineOption> plotChoiceOptions() {
    return {
        {"figure",
         Tr::tr("convergence, ecdf, ecdf-all, ecdf-targets, box, sweep, heat-map, ranks or scaling. A "
                "workbench has levels, levels-heat-map, "
                "solution and its other plots too. An animation may be of all panes: watch. A lesson has "
                "report, and a file or a generator has instance."),
         "KIND"},
        {"instance", Tr::tr("Its name, or its number from 1."), "X"},
        {"axis", Tr::tr("evaluations or seconds or, for a workbench, iterations. The fair one if left out."),
         "AXIS"},
        {"experiment", Tr::tr("Of a workbench: the one to select, by its name or its number from 1."), "X"},
        {"iteration", Tr::tr("Of a workbench: where to put the cursor."), "N"},
        {"levels", Tr::tr("Of a workbench: the thresholds or gaps to plot."), "LIST"},
        {"measure",
         Tr::tr("For sweep and heat-map: a column of the summary, such as mean. For ranks: objective, "
                "evaluations or seconds. For scaling: evaluations, seconds or mean."),
         "KEY"},
        {"against",
         Tr::tr("For sweep: the setting. For heat-map: two, with a comma. For scaling: the parameter of the "
                "instances."),
         "KEY"},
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
    const BatchFigure plot = batchFigure(results, choices);
    ViewedFigure viewed = viewedFigure(plot);
    viewed.note = (results.remarks() << plot.warning).join(u'\n');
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

/// The values of the options that are among these.
SettingTexts givenAmong(const QCommandLineParser& parser, const Parameters& parameters) {
    SettingTexts given;
    for (const Parameter& parameter : parameters) {
        if (parser.isSet(parameter.key)) {
            given[parameter.key] = parser.value(parameter.key);
        }
    }
    return given;
}

void writeAnimation(const QCommandLineParser& parser, const SettingTexts& choices, const ExportStyle& look) {
    const QString path = parser.positionalArguments().front();
    if (savedKindOf(path) != SavedKind::Workbench) {
        throw InputError(Tr::tr("An animation is made from saved work, which evoscope-cli run --save or the "
                                "window writes. %1 is none.")
                             .arg(path));
    }
    SettingTexts given = givenAmong(parser, Animation::parameters());
    if (parser.isSet("width") || parser.isSet("height")) {
        const QSize size = look.size * (parser.isSet("dpi") ? look.dotsPerInch / 96.0 : 1);
        given.emplace("pixels", QStringLiteral("%1x%2").arg(size.width()).arg(size.height()));
    }
    const Workbench work = chosenWork(loadWorkbench(path), choices);
    Animation animation(work,
                        choices.contains("figure") || work.view.contains("page") ? viewOf(work, choices)
                                                                                 : Animation::wholeWatch,
                        given, look, parser.value("export"));
    chooseLevels(animation.views(), choices);
    animation.waitForEnd();
}

void writeReport(const QCommandLineParser& parser) {
    LessonReport(parser.isSet("lesson") ? LessonSheet{findLesson(parser.value("lesson"))}
                                        : LessonSheet::load(parser.positionalArguments().front()),
                 parser.value("export"))
        .waitForEnd();
}

Viewpoint chosenViewpoint(const QCommandLineParser& parser, const ViewedFigure& viewed) {
    Viewpoint viewpoint = viewed.viewpoint;
    if (parser.isSet("log-x") || parser.isSet("log-y")) {
        // Boxes lie on their side, and --log-y still means their values.
        const bool liesOnItsSide = viewed.figure.y.ticksAll;
        viewpoint.logX = parser.isSet("log-x") || (liesOnItsSide && parser.isSet("log-y"));
        viewpoint.logY = parser.isSet("log-y");
        viewpoint.x = viewpoint.y = std::nullopt;
    }
    // A name may itself have an equals sign, so the longest that fits is meant.
    const QStringList names = namesIn(viewed.figure);
    for (const QString& change : parser.values("rename")) {
        QString meant;
        for (const QString& name : names) {
            meant = change.startsWith(name + u'=') && name.size() > meant.size() ? name : meant;
        }
        if (meant.isEmpty()) {
            throw InputError(
                Tr::tr("--rename expects OLD=NEW, where OLD is one of: %1.").arg(names.join(u"; ")));
        }
        viewpoint.names[meant] = change.mid(meant.size() + 1);
    }
    return viewpoint;
}

void writeFigureFile(const QCommandLineParser& parser) {
    const QString out = parser.value("export");
    const QString suffix = QFileInfo(out).suffix().toLower();
    const std::map<QString, decltype(&writePng)> writers{
        {"png", writePng}, {"svg", writeSvg}, {"pdf", writePdf}};
    if (suffix == u"pdf" && (parser.isSet("lesson") || (parser.value("figure") == u"report" &&
                                                        parser.positionalArguments().size() == 1))) {
        writeReport(parser);
        return;
    }
    const auto writer = writers.find(suffix);
    if ((writer == writers.end() && suffix != u"gif") || parser.positionalArguments().size() != 1) {
        throw InputError(Tr::tr(
            "Give one result file or workbench, and --export a name that ends in .png, .svg, .pdf or .gif."));
    }
    SettingTexts choices;
    for (const QCommandLineOption& option : plotChoiceOptions()) {
        if (parser.isSet(option.names().front())) {
            choices[option.names().front()] = parser.value(option.names().front());
        }
    }
    const ExportStyle look = ExportStyle::from(givenAmong(parser, ExportStyle::parameters()));
    if (suffix == u"gif" || !givenAmong(parser, Animation::parameters()).empty()) {
        if (suffix != u"gif" && suffix != u"png") {
            throw InputError(Tr::tr("An animation is written as a GIF, or as numbered PNG images."));
        }
        writeAnimation(parser, choices, look);
        return;
    }
    const QString path = parser.positionalArguments().front();
    const ViewedFigure viewed = figureOfFile(path, parser, choices);
    const Figure& figure = viewed.figure;
    if (figure.isEmpty()) {
        throw Error(figure.emptyReason.isEmpty() ? Tr::tr("This figure is empty.") : figure.emptyReason);
    }
    const Viewpoint viewpoint = chosenViewpoint(parser, viewed);
    saveFile(out, [&](QIODevice& device) { writer->second(device, figure, viewpoint, look); });
    for (const QString& note : viewed.note.split(u'\n', Qt::SkipEmptyParts)) {
        std::cerr << "evoscope: " << note.toStdString() << '\n';
    }
}

} // namespace

QList<QCommandLineOption> figureOptions() {
    QList<QCommandLineOption> options{{"export",
                                       Tr::tr("Write a figure of a result file or a workbench as PNG, SVG or "
                                              "PDF, or animate it as a GIF, without a window."),
                                       "FILE"}};
    options << plotChoiceOptions();
    for (const Parameter& parameter : ExportStyle::parameters() + Animation::parameters()) {
        options << QCommandLineOption(parameter.key, parameter.help, "VALUE");
    }
    return options << QList<QCommandLineOption>{
               {"rename", Tr::tr("Put a name of the figure in your own words. May be repeated."), "OLD=NEW"},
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

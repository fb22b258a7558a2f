#include "app/cli/console.h"
#include "app/cli/experiment_support.h"
#include "app/cli/run_report.h"
#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "core/experiment/batch/design_file.h"
#include "core/experiment/lessons/lesson.h"
#include "core/experiment/lessons/own_lesson.h"
#include "core/experiment/setup/own_settings.h"
#include "core/experiment/workbench/workbench.h"

namespace evoscope::cli {
namespace {

QString lessonRowName(const Experiment& experiment, const std::vector<Experiment>& all) {
    QString name = experiment.algorithm;
    for (const auto& setting : experiment.settings) {
        const bool varies = std::ranges::any_of(all, [&](const Experiment& other) {
            return other.algorithm == experiment.algorithm && other.settings.contains(setting.first) &&
                   other.settings.at(setting.first) != setting.second;
        });
        name += varies ? u' ' + setting.first + u'=' + setting.second : QString();
    }
    const QString script = ownScriptPath(experiment.settings);
    const bool sizesVary = !onSameInstance(all.front().instance, all.back().instance);
    return QStringList{name, script, sizesVary ? experiment.instance.name : QString()}
        .join(u' ')
        .simplified();
}

/// The first line of the file is the title.
int makeOwnLesson(const QCommandLineParser& arguments, Workbench workbench) {
    if (!arguments.isSet("text") || !arguments.isSet("out")) {
        throw InputError(Tr::tr("To make a lesson of a workbench, give both --text and --out."));
    }
    const QString text = QString::fromStdString(readTextFile(arguments.value("text")).text).trimmed();
    if (text.isEmpty()) {
        throw FileError(arguments.value("text"), 1, Tr::tr("expected the title of the lesson."));
    }
    OwnLesson{text.section(u'\n', 0, 0).trimmed(), text.section(u'\n', 1).trimmed()}.putIn(workbench.view);
    Outputs outputs(arguments, {"out"}, QStringList{arguments.value("text")});
    outputs.save("out", [&workbench](const QString& path) { saveWorkbench(workbench, path); });
    return outputs.exitCode();
}

int giveOwnLesson(const QCommandLineParser& arguments, const QString& path) {
    const Workbench workbench = loadWorkbench(path);
    if (arguments.isSet("text") || arguments.isSet("out")) {
        return makeOwnLesson(arguments, workbench);
    }
    const std::optional<OwnLesson> lesson = OwnLesson::in(workbench.view);
    if (!lesson || arguments.isSet("try")) {
        throw InputError(
            lesson ? Tr::tr("--try is for the lessons that come with the program.")
                   : Tr::tr("%1 is a workbench without a lesson. --text and --out add one.").arg(path));
    }
    printLine(lesson->title + "\n\n" + lesson->text + u'\n');
    if (!workbench.trials.empty()) {
        printComparison(namedForData(workbench.trials));
    }
    printMessage(Tr::tr("For the plots: evoscope %1").arg(path));
    return 0;
}

int giveLesson(const QCommandLineParser& arguments) {
    if (arguments.positionalArguments().isEmpty()) {
        std::vector<QStringList> rows;
        for (const Lesson& lesson : lessons()) {
            rows.push_back({lesson.id, lesson.title, lesson.question});
        }
        printTable(rows);
        return 0;
    }
    const QString name = arguments.positionalArguments().front();
    if (savedKindOf(name) == SavedKind::Workbench || name.endsWith(u".evoscope") || arguments.isSet("text")) {
        return giveOwnLesson(arguments, name);
    }
    const Lesson& lesson = findLesson(name);
    if (arguments.isSet("out")) {
        Outputs outputs(arguments, {"out"}, QStringList());
        outputs.write("out", [&lesson](QIODevice& device) {
            device.write(QByteArray::fromStdString(readTextFile(lesson.path()).text));
        });
        return outputs.exitCode();
    }
    const bool changed = arguments.isSet("try");
    printLine(changed ? lesson.change.text + u'\n'
                      : QStringList{lesson.question, lesson.idea, "    " + lesson.formula, lesson.watch, {}}
                            .join("\n\n")
                            .chopped(1));
    const std::vector<Experiment> experiments = lesson.experiments(changed);
    std::vector<NamedSnapshot> results;
    for (const Experiment& experiment : experiments) {
        if (interrupts() == 0) {
            results.push_back({.name = lessonRowName(experiment, experiments),
                               .snapshot = runExperiment(arguments, experiment, TheoryScope::None)});
        }
    }
    printComparison(results);
    printMessage(Tr::tr("For the plots: evoscope --lesson %1").arg(lesson.id));
    return 0;
}

} // namespace

Command lessonCommand() {
    return {
        .name = "lesson",
        .summary = Tr::tr("List the lessons, or print and run one."),
        .synopsis = "[ID] [--try] [--out FILE] | WORKBENCH [--text FILE --out FILE]",
        .options = {{"try", Tr::tr("Make the change that the lesson suggests.")},
                    {"out",
                     Tr::tr("Write a batch file and do not run it or, with --text, write the new lesson."),
                     "FILE"},
                    {"text",
                     Tr::tr(
                         "Make a lesson of a saved workbench, with this text. Its first line is the title."),
                     "FILE"},
                    threadsOption()},
        .positionals = 1,
        .execute = giveLesson};
}

} // namespace evoscope::cli

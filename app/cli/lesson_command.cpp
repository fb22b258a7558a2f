#include "app/cli/console.h"
#include "app/cli/experiment_support.h"
#include "app/cli/run_report.h"
#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "core/experiment/batch/design_file.h"
#include "core/experiment/lessons/lesson.h"
#include "core/experiment/lessons/lesson_reader.h"
#include "core/experiment/lessons/lesson_sheet.h"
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

/// A text that begins with a heading is Markdown. Of any other, the first line is the title.
OwnLesson ownLessonIn(const QString& path) {
    const TextFile file = readTextFile(path);
    const QString text = QString::fromStdString(file.text).trimmed();
    if (text.isEmpty()) {
        throw FileError(path, 1, Tr::tr("expected the title of the lesson."));
    }
    return namesLessonText(path)
               ? OwnLesson::fromMarkdown(file)
               : OwnLesson{text.section(u'\n', 0, 0).trimmed(), text.section(u'\n', 1).trimmed()};
}

int makeOwnLesson(const QCommandLineParser& arguments, const QString& path) {
    const bool isAlone = namesLessonText(path);
    if (!arguments.isSet("out") || isAlone == arguments.isSet("text")) {
        throw InputError(Tr::tr("To make a lesson of a workbench, give both --text and --out."));
    }
    const QString text = isAlone ? path : arguments.value("text");
    Workbench workbench = isAlone ? Workbench() : loadWorkbench(path);
    ownLessonIn(text).putIn(workbench.view);
    workbench.view.remove("answers");
    Outputs outputs(arguments, {"out"}, QStringList{text});
    outputs.save("out", [&workbench](const QString& out) {
        WorkbenchWriter writer;
        writer.allowReplacing(out);
        writer.save(workbench, out);
    });
    return outputs.exitCode();
}

void printResultsOf(const QCommandLineParser& arguments, const StepWork& work,
                    const LessonMaterial& material) {
    if (!work.saved.empty() && work.changes.empty()) {
        printComparison(namedForData(work.run(material)));
        return;
    }
    const std::vector<Experiment> experiments = work.experiments(material);
    std::vector<NamedSnapshot> results;
    for (const Experiment& experiment : experiments) {
        if (interrupts() == 0) {
            results.push_back({.name = lessonRowName(experiment, experiments),
                               .snapshot = runExperiment(arguments, experiment, TheoryScope::None)});
        }
    }
    printComparison(results);
}

/// The steps from `first` and before `end`. Results come after the last step that shows them.
void printSteps(const QCommandLineParser& arguments, const LessonSheet& sheet, std::size_t first,
                std::size_t end) {
    const std::vector<LessonStep>& steps = sheet.lesson.steps;
    for (std::size_t index = first; index < end && interrupts() == 0; ++index) {
        const LessonStep& step = steps[index];
        const QString answer = sheet.answerTo(index);
        QStringList parts{step.title, plainTextOf(step.text), plainTextOf(step.question),
                          answer.isEmpty() ? answer : Tr::tr("Answer: %1").arg(answer),
                          plainTextOf(step.outcome)};
        parts.removeAll(QString());
        printLine(parts.join("\n\n") + u'\n');
        if (!step.work.runsNothing() && (index + 1 == end || steps[index + 1].work != step.work)) {
            printResultsOf(arguments, step.work, sheet.material);
            printLine({});
        }
    }
}

int giveOwnLesson(const QCommandLineParser& arguments, const QString& path) {
    if (arguments.isSet("text") || arguments.isSet("out")) {
        return makeOwnLesson(arguments, path);
    }
    const LessonSheet sheet = LessonSheet::load(path);
    if (arguments.isSet("try")) {
        throw InputError(Tr::tr("--try is for the lessons that come with the program."));
    }
    for (const QString& part :
         {sheet.lesson.title, sheet.answers["name"].toString(), plainTextOf(sheet.lesson.question)}) {
        if (!part.isEmpty()) {
            printLine(part + u'\n');
        }
    }
    printSteps(arguments, sheet, 0, sheet.lesson.steps.size());
    if (sheet.lesson.steps.back().work.isEmpty() && !sheet.material.trials.empty()) {
        printComparison(namedForData(sheet.material.trials));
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
    if (savedKindOf(name) == SavedKind::Workbench || name.endsWith(u".evoscope") || namesLessonText(name) ||
        arguments.isSet("text")) {
        return giveOwnLesson(arguments, name);
    }
    const Lesson& lesson = findLesson(name);
    if (arguments.isSet("out")) {
        const QString source = namesLessonText(arguments.value("out"))
                                   ? QStringLiteral(":/lessons/%1.md").arg(wholeLessonOf(lesson).id)
                                   : lesson.path();
        Outputs outputs(arguments, {"out"}, QStringList());
        outputs.write("out", [&source](QIODevice& device) {
            device.write(QByteArray::fromStdString(readTextFile(source).text));
        });
        return outputs.exitCode();
    }
    if (arguments.isSet("try")) {
        printSteps(arguments, {lesson}, lesson.firstStep(true), lesson.steps.size());
    } else {
        printLine(lesson.question + u'\n');
        printSteps(arguments, {lesson}, 0, lesson.firstStep(true));
    }
    printMessage(Tr::tr("For the plots: evoscope --lesson %1").arg(lesson.id));
    return 0;
}

} // namespace

Command lessonCommand() {
    return {.name = "lesson",
            .summary = Tr::tr("List the lessons, or print and run one."),
            .synopsis =
                "[ID] [--try] [--out FILE] | LESSON.md [--out FILE] | WORKBENCH [--text FILE --out FILE]",
            .options = {{"try", Tr::tr("Go on from the first change that the lesson makes.")},
                        {"out",
                         Tr::tr("Write a built-in lesson as Markdown, if the name ends in .md, or else as a "
                                "batch file. Write your own as a workbench."),
                         "FILE"},
                        {"text",
                         Tr::tr("Make a lesson of a saved workbench, with this Markdown file, or with a "
                                "plain text whose first line is the title."),
                         "FILE"},
                        threadsOption()},
            .positionals = 1,
            .execute = giveLesson};
}

} // namespace evoscope::cli

#include "app/usage/usage.h"
#include "app/window/figure_command.h"
#include "app/window/language_menu.h"
#include "app/window/main_window.h"
#include "core/base/tr.h"
#include "core/experiment/lessons/lesson.h"
#include "core/problems/script/command_consent.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QStandardPaths>

#include <iostream>

namespace evoscope {
namespace {

Usage windowUsage() {
    Usage usage{
        .name = "evoscope",
        .summary = Tr::tr("A workbench for evolutionary combinatorial optimisation."),
        .synopsis = "[OPTIONS] [FILE]",
        .options = {{"lesson", Tr::tr("Start with a lesson; evoscope-cli lesson lists them."), "ID"},
                    {"allow-command", Tr::tr("Let a script run the program that it names as its command.")}}};
    usage.options << figureOptions() << describeOption();
    std::ranges::transform(lessons(), std::back_inserter(usage.offers["lesson"]), &Lesson::id);
    return usage;
}

int showWindow(const QCommandLineParser& parser) {
    const Lesson* lesson = parser.isSet("lesson") ? &findLesson(parser.value("lesson")) : nullptr;
    MainWindow window;
    window.show();
    window.resume(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/evoscope", [&] {
        if (!parser.positionalArguments().isEmpty()) {
            window.open(parser.positionalArguments().front());
        }
        if (lesson != nullptr) {
            window.giveLesson(*lesson);
        }
    });
    return QApplication::exec();
}

} // namespace
} // namespace evoscope

int main(int argc, char* argv[]) {
    using namespace evoscope;
    const auto needsNoDisplay = [](std::string_view word) {
        return word.starts_with("--export") || word.starts_with("--describe") || word == "--help" ||
               word == "--version";
    };
    if (std::ranges::any_of(std::span(argv, argc), needsNoDisplay)) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const QApplication application(argc, argv);
    QApplication::setOrganizationName(QStringLiteral("Evoscope"));
    QApplication::setApplicationName(QStringLiteral("Evoscope"));
    QApplication::setApplicationVersion(QStringLiteral(EVOSCOPE_VERSION));
    QApplication::setDesktopFileName(QStringLiteral("evoscope"));
    installChosenLanguage();

    const Usage usage = windowUsage();
    QCommandLineParser parser;
    parser.setApplicationDescription(usage.summary);
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(
        "FILE", Tr::tr("An instance, a saved workbench, a lesson, a batch file or a result file to open."),
        "[FILE]");
    parser.addOptions(usage.options);
    parser.process(application);
    if (parser.isSet("allow-command")) {
        allowAllCommands();
    }
    if (parser.isSet("export")) {
        return exportFigure(parser);
    }
    try {
        if (!parser.isSet("describe")) {
            return showWindow(parser);
        }
        std::cout << describeProgram(usage, parser.value("describe")).toStdString();
        return 0;
    } catch (const InputError& error) {
        std::cerr << "evoscope: " << error.message().toStdString() << '\n';
        return 2;
    }
}

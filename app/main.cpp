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

int main(int argc, char* argv[]) {
    using namespace evoscope;
    const auto needsNoDisplay = [](std::string_view word) {
        return word.starts_with("--export") || word == "--help" || word == "--version";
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

    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("A workbench for evolutionary combinatorial optimisation."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(
        "FILE", Tr::tr("An instance, a saved workbench, an experiment or a result file to open."), "[FILE]");
    parser.addOption({"lesson", Tr::tr("Start with a lesson; evoscope-cli lesson lists them."), "ID"});
    parser.addOption({"allow-command", Tr::tr("Let a script run the program that it names as its command.")});
    addFigureOptions(parser);
    parser.process(application);
    if (parser.isSet("allow-command")) {
        allowAllCommands();
    }
    if (parser.isSet("export")) {
        return exportFigure(parser);
    }

    MainWindow window;
    window.resume(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/evoscope");
    window.show();
    if (!parser.positionalArguments().isEmpty()) {
        window.open(parser.positionalArguments().front());
    }
    try {
        if (parser.isSet("lesson")) {
            window.giveLesson(findLesson(parser.value("lesson")));
        }
    } catch (const InputError& error) {
        std::cerr << "evoscope: " << error.message().toStdString() << '\n';
        return 2;
    }
    return QApplication::exec();
}

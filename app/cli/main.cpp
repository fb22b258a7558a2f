#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/program_usage.h"
#include "core/base/language.h"
#include "core/base/tr.h"
#include "core/platform/system.h"
#include "core/problems/script/command_consent.h"

#include <QLocale>

namespace evoscope::cli {
namespace {

constexpr int badInputExit = 2;

std::vector<Command> commands() {
    return {listCommand(),          infoCommand(),      generateCommand(),  modelCommand(),
            runCommand(),           extendCommand(),    mergeCommand(),     importCommand(),
            exportCommand(),        checkCommand(),     recombineCommand(), matricesCommand(),
            predictCommand(),       guaranteeCommand(), versusCommand(),    localOptimaCommand(),
            approximationCommand(), lessonCommand()};
}

void printUsage() {
    printLine(Tr::tr("Usage: evoscope-cli COMMAND [OPTIONS]") + u'\n');
    std::vector<QStringList> rows;
    for (const Command& command : commands()) {
        rows.push_back({command.name, command.summary});
    }
    printTable(rows, 2);
    printLine(u'\n' + Tr::tr("For a command's options: evoscope-cli COMMAND --help"));
}

void printHelp(const Command& command) {
    printLine(Tr::tr("Usage: evoscope-cli %1 %2").arg(command.name, command.synopsis));
    printLine(command.summary + u'\n');
    std::vector<QStringList> rows;
    for (const QCommandLineOption& option : command.options) {
        rows.push_back({"--" + option.names().front() + u' ' + option.valueName(), option.description()});
    }
    printTable(rows, 2);
}

int execute(const Command& command, const QStringList& words) {
    QCommandLineParser parser;
    parser.addOptions(command.options);
    const bool hasOwnH = std::ranges::any_of(
        command.options, [](const QCommandLineOption& option) { return option.names().contains("h"); });
    parser.addOption(QCommandLineOption(hasOwnH ? QStringList{"help"} : QStringList{"h", "help"}));
    if (!parser.parse(words)) {
        throw InputError(Tr::tr("%1 See: evoscope-cli %2 --help").arg(parser.errorText(), command.name));
    }
    if (parser.isSet("help")) {
        printHelp(command);
        return 0;
    }
    if (parser.positionalArguments().size() > command.positionals) {
        throw InputError(Tr::tr("Unexpected argument %1. See: evoscope-cli %2 --help")
                             .arg(inQuotes(parser.positionalArguments()[command.positionals]), command.name));
    }
    if (parser.optionNames().contains("allow-command")) {
        allowAllCommands();
    }
    return command.execute(parser);
}

/// `words` start with the command's name.
int dispatch(const QStringList& words) {
    const QString name = words.value(0);
    if (name == u"--help" || name == u"-h" || name == u"help") {
        printUsage();
        return 0;
    }
    if (name == u"--version") {
        printLine(QStringLiteral("Evoscope " EVOSCOPE_VERSION));
        return 0;
    }
    if (name == flagOf(describeOption())) {
        printLine(describeProgram(programUsage(commands()), words.value(1)).trimmed());
        return 0;
    }
    QStringList names;
    for (const Command& command : commands()) {
        if (command.name == name) {
            return execute(command, words);
        }
        names << command.name;
    }
    const QString known = Tr::tr("The commands are: %1. See: evoscope-cli --help").arg(names.join(u", "));
    throw InputError(name.isEmpty() ? known
                                    : Tr::tr("There is no command %1. %2").arg(inQuotes(name), known));
}

} // namespace
} // namespace evoscope::cli

int main(int argc, char* argv[]) {
    using namespace evoscope;
    const QCoreApplication application(argc, argv);
    platform::prepareConsole();
    installLanguage();
    QLocale::setDefault(QLocale::c()); // output is read by scripts too
    try {
        return cli::dispatch(QCoreApplication::arguments().mid(1));
    } catch (const std::exception& exception) {
        cli::printMessage("evoscope-cli: " + messageOf(exception));
        return dynamic_cast<const InputError*>(&exception) != nullptr ? cli::badInputExit : 1;
    }
}

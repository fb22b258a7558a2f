#include "app/cli/command.h"

#include "app/cli/console.h"
#include "core/base/tr.h"
#include "core/experiment/output/solution_file.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace evoscope::cli {

QList<QCommandLineOption> instanceOptions() {
    return {{"instance", Tr::tr("A file, or a generator such as onemax:n=30."), "X"},
            {"problem", Tr::tr("The problem, where the instance does not settle it."), "P"},
            {"format", Tr::tr("The file's format, where its content does not settle it."), "F"},
            {"name", Tr::tr("A short name for the instance, in tables and figures."), "NAME"},
            allowCommandOption()};
}

QCommandLineOption allowCommandOption() {
    return {"allow-command", Tr::tr("Let a script run the program that it names as its command.")};
}

QCommandLineOption jsonOption() {
    return {"json", Tr::tr("Print one JSON object.")};
}

LoadedInstance instanceFrom(const QCommandLineParser& arguments) {
    const QStringList given = arguments.values("instance") + arguments.positionalArguments();
    if (given.size() != 1 || given.front().isEmpty()) {
        throw InputError(
            Tr::tr("Give one instance with --instance: a file, or a generator such as onemax:n=30."));
    }
    LoadedInstance loaded = loadInstance({.text = given.front(),
                                          .problem = arguments.value("problem"),
                                          .format = arguments.value("format"),
                                          .name = arguments.value("name")});
    announceNotes(loaded);
    return loaded;
}

std::vector<Solution> solutionsFrom(const QCommandLineParser& arguments, const QString& flag) {
    const QString given = arguments.value(flag);
    const bool isList = !QFileInfo::exists(given) &&
                        given.contains(QRegularExpression(QStringLiteral("^[\\d\\s,\\[\\]-]*$")));
    return readSolutions(isList ? TextFile{.name = "--" + flag, .text = given.toStdString()}
                                : readTextFile(given));
}

} // namespace evoscope::cli

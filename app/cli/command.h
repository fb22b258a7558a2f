#pragma once

#include "core/experiment/setup/instance_source.h"

#include <QCommandLineParser>

namespace evoscope::cli {

/// A subcommand of evoscope-cli.
struct Command {
    QString name;
    QString summary;
    /// What follows the name, for the help text.
    QString synopsis;
    QList<QCommandLineOption> options;
    /// The most words it takes besides options.
    int positionals = 0;
    /// Returns the exit code. Throws InputError for bad usage or input.
    std::function<int(const QCommandLineParser&)> execute;
};

Command listCommand();
Command infoCommand();
Command generateCommand();
Command modelCommand();
Command runCommand();
Command extendCommand();
Command mergeCommand();
Command importCommand();
Command exportCommand();
Command checkCommand();
Command recombineCommand();
Command matricesCommand();
Command predictCommand();
Command guaranteeCommand();
Command versusCommand();
Command localOptimaCommand();
Command approximationCommand();
Command lessonCommand();

/// --instance, --problem, --format and --allow-command.
QList<QCommandLineOption> instanceOptions();
QCommandLineOption allowCommandOption();
QCommandLineOption jsonOption();

/// Loads the instance given by --instance or else by the first word.
LoadedInstance instanceFrom(const QCommandLineParser& arguments);

/// The solutions that a flag gives, as a file or as a list.
std::vector<Solution> solutionsFrom(const QCommandLineParser& arguments, const QString& flag);

} // namespace evoscope::cli

#pragma once // internal

#include <QCommandLineOption>

#include <map>
#include <vector>

namespace evoscope {

/// How a program or one of its commands is called. Man pages and shell completion are made from it. Internal.
struct Usage {
    QString name;
    QString summary;
    /// What follows the name.
    QString synopsis;
    QList<QCommandLineOption> options;
    /// Words to offer besides files: by the name of an option, or by "" for an argument.
    std::map<QString, QStringList> offers;
    std::vector<Usage> commands;

    /// Those of `offers`, or else the choices of a value that is named like `one|two`.
    QStringList offersFor(const QCommandLineOption& option) const;
    QStringList offersForArguments() const;
};

/// --describe, which both programs take.
QCommandLineOption describeOption();
/// What --describe prints. Throws InputError for an unknown kind.
QString describeProgram(const Usage& program, const QString& kind);

QString manPage(const Usage& program);
QString bashCompletion(const Usage& program);
QString zshCompletion(const Usage& program);

/// The longest name, with its dashes.
QString flagOf(const QCommandLineOption& option);

} // namespace evoscope

#pragma once

#include <QJsonDocument>
#include <QJsonObject>
#include <QStringList>

namespace evoscope::test {

struct CliResult {
    int exitCode = -1;
    QByteArray output;
    QString messages;

    QJsonObject json() const { return QJsonDocument::fromJson(output).object(); }
};

QString cliProgram();
/// Runs the real evoscope with these arguments, which need no display, and returns its exit code.
int runExport(const QStringList& arguments);
/// Runs the real evoscope-cli with `words`, split at spaces, and then `more` as they are.
CliResult runCli(const QString& words, const QStringList& more = {});

} // namespace evoscope::test

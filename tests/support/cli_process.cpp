#include "tests/support/cli_process.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>
#include <QProcess>

namespace evoscope::test {

QString cliProgram() {
    return QCoreApplication::applicationDirPath() + "/evoscope-cli";
}

int runExport(const QStringList& arguments) {
    return QProcess::execute(QFileInfo(cliProgram()).dir().filePath("evoscope"), arguments);
}

CliResult runCli(const QString& words, const QStringList& more) {
    QProcess process;
    process.start(cliProgram(), words.split(u' ', Qt::SkipEmptyParts) + more);
    process.waitForFinished(300000);
    return {.exitCode = process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            .output = process.readAllStandardOutput(),
            .messages = process.readAllStandardError()};
}

} // namespace evoscope::test

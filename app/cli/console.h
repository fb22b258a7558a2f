#pragma once

#include "core/base/quantity.h"
#include "core/base/table.h"
#include "core/experiment/setup/instance_source.h"

#include <QIODevice>
#include <QJsonObject>
#include <QStringList>

#include <functional>
#include <vector>

namespace evoscope::cli {

/// Results go to standard output. Throws Error if it cannot be written.
void printResult(const std::function<void(QIODevice&)>& write);
void printLine(const QString& line = {});
void printJson(QJsonObject object);
/// Prints the notes on the command's instance as messages. Any JSON that it prints later has them too.
void announceNotes(const LoadedInstance& instance);
/// Those that a script has got from its runs.
void announceNewNotes(const LoadedInstance& instance);
/// As one JSON object, or a line for each.
void printFigures(const Quantities& figures, bool asJson);
/// Columns are aligned on their widest cell.
void printTable(const std::vector<QStringList>& rows, int indent = 0);

void printNumbers(const Table& table);

/// Messages go to standard error.
void printMessage(const QString& message);
/// A line on standard error that the next one overwrites; empty to clear it. Shown on a terminal only.
void printProgress(const QString& line);

/// From now on Ctrl-C and SIGTERM are only counted, until the third.
void catchInterrupts();
int interrupts();

} // namespace evoscope::cli

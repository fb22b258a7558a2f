#include "app/cli/console.h"

#include "core/base/error.h"
#include "core/base/language.h"
#include "core/base/tr.h"
#include "core/experiment/output/json_report.h"
#include "core/experiment/studies/study.h"
#include "core/platform/system.h"

#include <QFile>
#include <QJsonDocument>

#include <atomic>
#include <csignal>
#include <cstdio>

namespace evoscope::cli {
namespace {

std::atomic<int> interruptions = 0;

std::optional<QStringList>& announcedNotes() {
    static std::optional<QStringList> notes;
    return notes;
}

/// Some tools send their signal twice, so it takes a third to kill a program that does not stop.
void noteInterrupt(int signal) {
    // Windows forgets a handler after each signal.
    std::signal(signal, ++interruptions >= 2 ? SIG_DFL : noteInterrupt);
}

} // namespace

void printResult(const std::function<void(QIODevice&)>& write) {
    QFile output;
    if (output.open(platform::standardOutput, QIODevice::WriteOnly)) {
        write(output);
    }
    if (output.error() != QFile::NoError || !output.flush()) {
        throw Error(Tr::tr("Cannot write to standard output: %1.").arg(output.errorString()));
    }
}

void printLine(const QString& line) {
    printResult([&line](QIODevice& output) { output.write(line.toUtf8() + '\n'); });
}

void announceNewNotes(const LoadedInstance& instance) {
    if (announcedNotes() && instance.instance->usersCode().isThere()) {
        announceNotes(instance);
    }
}

void announceNotes(const LoadedInstance& instance) {
    static QStringList printed;
    for (const QString& note : instance.notes()) {
        if (printed.contains(note)) {
            continue;
        }
        // If only its last sentence has changed, as a count does, that is enough.
        const QString start = note.section(". ", 0, -2);
        const bool isUpdate = !start.isEmpty() && printed.contains(start);
        printed << note << start;
        printMessage(Tr::tr("Note on %1: %2").arg(instance.name, isUpdate ? note.section(". ", -1) : note));
    }
    const DataLanguage english;
    announcedNotes() = instance.notes();
}

void printJson(QJsonObject object) {
    if (const std::optional<QStringList>& notes = announcedNotes()) {
        object["notes"] = QJsonArray::fromStringList(*notes);
    }
    printResult([&object](QIODevice& output) {
        output.write(QJsonDocument(object).toJson(QJsonDocument::Compact) + '\n');
    });
}

void printTable(const std::vector<QStringList>& rows, int indent) {
    std::vector<qsizetype> widths;
    for (const QStringList& row : rows) {
        widths.resize(std::max<std::size_t>(widths.size(), row.size()));
        for (qsizetype column = 0; column + 1 < row.size(); ++column) {
            widths[column] = std::max(widths[column], row[column].size() + 2);
        }
    }
    for (const QStringList& row : rows) {
        QString line(indent, u' ');
        for (qsizetype column = 0; column < row.size(); ++column) {
            line += column + 1 < row.size() ? row[column].leftJustified(widths[column]) : row[column];
        }
        printLine(line);
    }
}

void printFigures(const Quantities& figures, bool asJson) {
    std::vector<QStringList> rows;
    for (const Quantity& figure : figures) {
        rows.push_back({figure.label, figure.display()});
    }
    if (asJson) {
        printJson(quantitiesJson(figures));
    } else {
        printTable(rows);
    }
}

void printNumbers(const Table& table) {
    printTable(displayedRows(table));
}

void printMessage(const QString& message) {
    if (message.isEmpty()) {
        return;
    }
    printProgress({});
    std::fprintf(stderr, "%s\n", qUtf8Printable(message));
}

void printProgress(const QString& line) {
    if (platform::isTerminal(platform::standardError)) {
        std::fprintf(stderr, "\r\033[K%s", qUtf8Printable(line));
    }
}

void catchInterrupts() {
    std::signal(SIGINT, noteInterrupt);
    std::signal(SIGTERM, noteInterrupt);
}

int interrupts() {
    return interruptions;
}

} // namespace evoscope::cli

#include "core/base/random.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/fixtures.h"

#include <QProcess>
#include <QTemporaryDir>

namespace evoscope::bench {
namespace {

QByteArray edgeListOf(int edges, Random& random) {
    QByteArray text = "# Undirected graph\n";
    for (int edge = 0; edge < edges; ++edge) {
        text += QByteArray::number(edge / 10) + '\t' + QByteArray::number(random.below(edges / 10)) + '\n';
    }
    return text;
}

/// Ten terms to a row.
QByteArray lpFileOf(int nonZeros, Random& random) {
    const int columns = nonZeros / 10;
    const auto term = [&random](int column) {
        return " + " + QByteArray::number(1 + random.below(99)) + " x[" + QByteArray::number(column) + ']';
    };
    QByteArray text = "Minimize\n cost:";
    QByteArray rows = "Subject To\n";
    QByteArray binaries = "Binaries\n";
    for (int column = 0; column < columns; ++column) {
        text += term(column) + '\n';
        rows += " r" + QByteArray::number(column) + ':';
        for (int place = 0; place < 10; ++place) {
            rows += term(random.below(columns));
        }
        rows += " >= 1\n";
        binaries += " x[" + QByteArray::number(column) + "]\n";
    }
    return text + rows + binaries + "End\n";
}

QByteArray sheetOf(int rows, Random& random) {
    QByteArray text = "capacity;100000\nname;value;weight\n";
    for (int row = 0; row < rows; ++row) {
        text += "item " + QByteArray::number(row) + ";$" + QByteArray::number(1 + random.below(999)) + ';' +
                QByteArray::number(1 + random.below(99)) + ",5\n";
    }
    return text;
}

} // namespace

void benchmarkReading(Scoreboard& board) {
    Scoreboard::heading("Seconds to load large files");
    const QTemporaryDir folder;
    const QString path = folder.filePath("input");
    Random random(1);
    const auto measure = [&](const QString& what, int size, const QString& problem,
                             QByteArray (*make)(int, Random&)) {
        const auto secondsAt = [&](int own) {
            test::writeFile(path, make(own, random));
            return secondsOf([&] { loadInstance({path, problem}); });
        };
        const double fifth = secondsAt(size / 5);
        const double whole = secondsAt(size);
        board.atMost(what.arg(size), whole, 3);
        board.atMost("times as long as for a fifth of that", whole / fifth, 8);
    };
    measure("a sheet of %1 rows", 100'000, {}, sheetOf);
    measure("an LP file of %1 non-zeros", 1'000'000, {}, lpFileOf);
    measure("a list of %1 edges, for max-cut", 5'000'000, "max-cut", edgeListOf);
    measure("a list of %1 edges, for vertex cover", 5'000'000, "vertex-cover", edgeListOf);
    Scoreboard::note("peak megabytes", QString::number(std::round(peakMegabytes())));

    // Streams may follow one another, so a small one many times over makes a large file.
    QProcess xz;
    xz.start("xz", {"-0"});
    xz.write(QByteArray(1 << 24, '1'));
    xz.closeWriteChannel();
    xz.waitForFinished();
    test::writeFile(path, xz.readAllStandardOutput().repeated(1000));
    QString complaint;
    board.atMost("to refuse an xz file that unpacks to 16 GB",
                 secondsOf([&] { complaint = test::complaintOf([&] { loadInstance({.text = path}); }); }), 5);
    Scoreboard::note("the refusal", complaint);
}

} // namespace evoscope::bench

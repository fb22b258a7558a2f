#include "tests/benchmarks/benchmarks.h"
#include "tests/benchmarks/solver_runs.h"
#include "tests/support/fixtures.h"

#include <QDir>

namespace evoscope::bench {

void benchmarkBitSolvers(Scoreboard& board) {
    Scoreboard::heading("auto on max-SAT and max-cut: 4 runs of 10 s at most");
    int unsatisfied = 0;
    for (const QString& file : QDir(test::sharedPath("data/maxsat")).entryList({"uf*"})) {
        const auto outcome = solveShared("maxsat/" + file, "max-sat", "auto", 10, 4, 0);
        Scoreboard::note(file, describeRuns(*outcome));
        unsatisfied += worstGapPercent(*outcome, 0) > 0 ? 1 : 0;
    }
    board.atMost("satisfiable formulas that some run missed", unsatisfied, 0);
    for (const auto& row : test::readCsv(test::sharedPath("data/optima.csv"))) {
        const QString file = row.at("file");
        const bool isCut = file.startsWith("graph/G");
        if (isCut ||
            (file.endsWith(".wcnf") && !file.contains(u"industrial") && !file.contains(u"synthesis"))) {
            const auto outcome =
                solveShared(file, isCut ? "max-cut" : "max-sat", "auto", 10, 4, row.at("value").toDouble());
            Scoreboard::note(QStringLiteral("%1 (%2)").arg(QFileInfo(file).fileName(), row.at("value")),
                             describeRuns(*outcome));
            if (isCut) {
                board.atMost("  worst gap, %", worstGapPercent(*outcome, row.at("value").toDouble()), 0.5);
            }
        }
    }
}

} // namespace evoscope::bench

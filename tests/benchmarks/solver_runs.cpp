#include "tests/benchmarks/solver_runs.h"

#include "core/base/output_file.h"
#include "core/experiment/output/model_export.h"
#include "tests/benchmarks/scoreboard.h"
#include "tests/support/fixtures.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace evoscope::bench {

std::shared_ptr<const Snapshot> solveShared(const QString& file, const QString& problem,
                                            const QString& algorithm, double seconds, int runs, double target,
                                            const QString& settings) {
    const LoadedInstance instance =
        loadInstance({.text = test::sharedPath("data/" + file), .problem = problem});
    const QString limits =
        QStringLiteral("time-limit=%1 runs=%2 target=%3 ").arg(seconds).arg(runs).arg(plainNumber(target));
    return runToEnd(test::experimentOf(instance, algorithm, limits + settings),
                    {.theory = TheoryScope::None, .refreshSeconds = 0.2});
}

double objectiveByCbc(const QString& instance, int seconds) {
    const QTemporaryDir folder;
    QString model = instance;
    if (!instance.contains(u".mps")) {
        model = folder.filePath("model.lp");
        saveFile(model, [&](QIODevice& device) {
            writeModel(device, *loadInstance({.text = instance}).instance, ModelFormat::Lp);
        });
    }
    QProcess cbc;
    cbc.start("cbc", {model, "threads", "1", "seconds", QString::number(seconds), "solve"});
    if (!cbc.waitForFinished(-1)) {
        throw Error("cbc does not start");
    }
    const QRegularExpressionMatch match = QRegularExpression(R"(Objective value:\s+(\S+))")
                                              .match(QString::fromUtf8(cbc.readAllStandardOutput()));
    return match.hasMatch() ? match.captured(1).toDouble() : infinity;
}

QStringList coverFiles(const QString& series) {
    return QDir(test::sharedPath("data/scp")).entryList({"scp" + series + "[0-9]*"});
}

QString describeRuns(const Snapshot& snapshot) {
    QStringList values;
    std::vector<double> times;
    for (const RunResult& run : snapshot.runs) {
        values << (run.feasible ? plainNumber(run.objective) : "infeasible");
        times.push_back(run.secondsToBest);
    }
    return QStringLiteral("%1; median %2 s").arg(values.join(u' '), QString::number(medianOf(times), 'f', 3));
}

double worstGapPercent(const Snapshot& snapshot, double value) {
    double worst = 0;
    for (const RunResult& run : snapshot.runs) {
        const double gap = run.feasible ? snapshot.setup->scale.gap(run.objective, value) : noValue;
        worst = std::max(worst, std::isnan(gap) ? infinity : 100 * gap);
    }
    return worst < 1e-6 ? 0 : worst;
}

} // namespace evoscope::bench

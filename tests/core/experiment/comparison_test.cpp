#include "core/experiment/analysis/batch_curves.h"
#include "core/experiment/analysis/batch_summary.h"
#include "core/experiment/analysis/comparisons.h"
#include "core/experiment/batch/batch_runner.h"
#include "core/experiment/batch/fair_comparison.h"
#include "core/experiment/batch/trial_batches.h"
#include "core/experiment/batch/variant_names.h"
#include "core/experiment/publishing/latex_table.h"
#include "core/experiment/results/repetition.h"
#include "core/experiment/studies/sweep.h"
#include "tests/support/batches.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"
#include "tests/support/workbenches.h"

#include <QBuffer>
#include <QTemporaryDir>

namespace evoscope::test {
namespace {

/// Each recipe is an algorithm and then its settings.
std::vector<Trial> trialsOn(const QString& instance, const QStringList& recipes) {
    std::vector<Trial> trials;
    for (const QString& recipe : recipes) {
        trials.push_back(trialOf(experimentOf(instance, recipe.section(u' ', 0, 0),
                                              "iterations=10 runs=5 " + recipe.section(u' ', 1)),
                                 static_cast<int>(trials.size()) + 1));
    }
    nameTrials(trials);
    return trials;
}

} // namespace

class ComparisonTest : public QObject {
    Q_OBJECT

private slots:
    void theAxisIsTheOneOnWhichTheCostsAgree() {
        const auto axisOf = [](const QString& instance, const QStringList& recipes) {
            return fairAxis(trialsOn(instance, recipes), false);
        };
        QCOMPARE(axisOf("onemax:n=20", {"ga tournament=2", "ga tournament=5"}), ProgressAxis::Iterations);
        QCOMPARE(axisOf("onemax:n=20", {"ga population=4", "ga population=20"}), ProgressAxis::Evaluations);
        QCOMPARE(axisOf("onemax:n=20", {"ga population=20", "es"}), ProgressAxis::Evaluations);
        QCOMPARE(axisOf("tsp:n=12", {"ga crossover=order", "local-search"}), ProgressAxis::Seconds);
        QCOMPARE(axisOf("tsp:n=12", {"es", "es improve=local-search"}), ProgressAxis::Seconds);
        QCOMPARE(fairAxis(trialsOn("onemax:n=20", {"ga population=4", "ga population=20"}), true),
                 ProgressAxis::Iterations);
    }

    void whatElseDiffersIsSaid() {
        const std::vector<Trial> trials =
            trialsOn("onemax:n=20", {"ga population=20 init=zeros", "es mutation-rate=2/n"});
        QCOMPARE(trials[0].shortName, R"(Generational GA, start from "All zeros")");
        QCOMPARE(trials[1].shortName, R"((1+1)-ES, start from "Random bits")");
        QCOMPARE(variantNames(tabulate(trials)), QStringList({trials[0].name, trials[1].name}));
        VERIFY_CONTAINS(fairnessNote(trials, ProgressAxis::Iterations), "20 for Generational GA");
        VERIFY_CONTAINS(fairnessNote(trials, ProgressAxis::Evaluations), "rate per gene 2/n for (1+1)-ES");
        VERIFY_CONTAINS(fairnessNote(trialsOn("tsp:n=12", {"local-search"}), ProgressAxis::Evaluations),
                        "a whole local search");
        QCOMPARE(fairnessNote(trialsOn("onemax:n=20", {"ga"}), ProgressAxis::Iterations), "");
    }

    void bothRunnersFillTheSameTable() {
        const QTemporaryDir folder;
        const std::vector<Trial> trials =
            trialsOn("onemax:n=20", {"ga population=4", "ga population=100", "ga population=9", "es"});
        const BatchDesign design = designOf(trials);
        QCOMPARE(design.algorithms.size(), 2U);
        QCOMPARE(design.algorithms.front().settings, ValueLists({{"population", {"4", "100", "9"}}}));
        const BatchResults batch = runBatch(design, {.path = folder.filePath("results")});
        const BatchResults table = tabulate(trials);
        QCOMPARE(timelessRuns(table), timelessRuns(batch));
        QCOMPARE(comparisonTable(table, "evaluations").rows, comparisonTable(batch, "evaluations").rows);
        for (std::size_t index = 0; index < trials.size(); ++index) {
            QCOMPARE(variantNames(batch)[index], trials[index].name);
        }
    }

    void trialsOnSeveralInstancesHaveOnlyTheirOwnRows() {
        std::vector<Trial> trials = trialsOn("onemax:n=20", {"ga", "es"});
        trials.push_back(trialsOn("tsp:n=12", {"auto runs=1"}).front());
        QCOMPARE(summaryTable(tabulate(trials)).rows.size(), 3U);
        QBuffer latex;
        latex.open(QIODevice::WriteOnly);
        writeLatexTable(latex, tabulate(trials));
        QVERIFY(latex.data().count("edge assembly") == 1 && !latex.data().contains("Incomplete"));
    }

    void theRunsOfABatchAreRepeatedExactlyEvenUnderATimeLimit() {
        const QTemporaryDir folder;
        BatchDesign design = smallDesign();
        design.settings = {{"time-limit", {"0.01"}}};
        BatchResults batch = runBatch(design, {.path = folder.filePath("results")});
        const StoredRuns stored = storedRuns(batch, 1, 1);
        const auto again = runToEnd(stored.experiment, {.theory = TheoryScope::None,
                                                        .recording = optionsToRepeat(stored.runs).recording});
        QCOMPARE(again->about().instance.name, "triangles:k=6");
        QCOMPARE(again->about().settings.text("population"), "16");
        QVERIFY(areSameRuns(stored.runs, again->runs));
        QCOMPARE(again->runs.front().stopReason, StopReason::Time);
        batch.instances[1].checksum = "other";
        VERIFY_CONTAINS(complaintOf([&batch] { storedRuns(batch, 1, 1); }), "has changed");
    }

    void aSweepHasStudentsIntervals() {
        const std::vector<Trial> trials = trialsOn("onemax:n=40", {"ga population=4", "ga population=8"});
        double sum = 0;
        double squares = 0;
        for (const RunResult& run : trials.front().snapshot->runs) {
            sum += run.objective;
            squares += run.objective * run.objective;
        }
        const double margin = 2.776445 * std::sqrt((squares - (sum * sum / 5)) / 4 / 5);
        const std::vector<double> row = sweepTable(tabulate(trials), 0, "mean", "population").rows.front();
        QVERIFY(margin > 0);
        VERIFY_NEAR(row[3], (sum / 5) - margin, 1e-5);
        VERIFY_NEAR(row[4], (sum / 5) + margin, 1e-5);
        QVERIFY(std::isnan(sweepTable(tabulate(trials), 0, "best", "population").rows.front()[3]));
        QCOMPARE(sweep(trials.front().experiment, "population", {"2..16*2", "5"}).size(), 5U);
    }
};

const bool comparisonTestAdded = addSuite<ComparisonTest>();

} // namespace evoscope::test

#include "comparison_test.moc"

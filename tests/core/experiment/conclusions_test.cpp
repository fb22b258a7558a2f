#include "core/base/random.h"
#include "core/experiment/analysis/batch_curves.h"
#include "core/experiment/analysis/batch_summary.h"
#include "core/experiment/analysis/comparisons.h"
#include "core/experiment/analysis/expected_time.h"
#include "core/experiment/analysis/rank_tests.h"
#include "core/experiment/analysis/sweep_tables.h"
#include "core/experiment/output/summary.h"
#include "core/experiment/publishing/latex_table.h"
#include "tests/support/batches.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <QBuffer>
#include <QTemporaryDir>

#include <cmath>
#include <numbers>

namespace evoscope::test {
namespace {

QString conclusionIn(const Table& tests, std::size_t row) {
    constexpr auto column = static_cast<std::size_t>(TestColumn::Conclusion);
    return tests.columns[column].display(tests.rows.at(row)[column]);
}

/// Of the samples with two successes or more, the share whose interval holds the ERT. A run takes `start` and
/// then an exponential time with the mean 1, or gives up at `budget`.
double coverageOfInterval(int runs, double start, double budget, Random& random) {
    const double chance = 1 - std::exp(start - budget);
    const double truth = (start + chance) / chance;
    int counted = 0;
    int covered = 0;
    while (counted < 1500) {
        ExpectedTime time;
        int successes = 0;
        for (int run = 0; run < runs; ++run) {
            const double needed = start - std::log1p(-random.uniform());
            time.add(std::min(needed, budget), needed <= budget);
            successes += needed <= budget ? 1 : 0;
        }
        if (successes >= 2) {
            const auto [low, high] = time.interval();
            ++counted;
            covered += low <= truth && truth <= high ? 1 : 0;
        }
    }
    return 1.0 * covered / counted;
}

} // namespace

class ConclusionsTest : public QObject {
    Q_OBJECT

private slots:
    /// The values are SciPy's.
    void friedmanAndNemenyiAgreeWithAnotherProgram() {
        const FriedmanTest test = friedmanTest({{1, 2, 3, 4},
                                                {2, 2, 5, 7},
                                                {3, 1, 4, 4},
                                                {1, 3, 2, 9},
                                                {5, 6, 8, 7},
                                                {1, 1, 1, 2},
                                                {0, 4, 3, infinity}});
        VERIFY_NEAR(test.p, 0.0019840975419, 1e-12);
        QCOMPARE(test.meanRanks, (std::vector{9.5 / 7, 14.5 / 7, 19.5 / 7, 26.5 / 7}));
        for (const auto& [count, quantile] :
             {std::pair(2, 1.959964), {4, 2.569032}, {10, 3.163684}, {30, 3.748578}}) {
            const FriedmanTest tied = friedmanTest(std::vector(5, std::vector<double>(count)));
            VERIFY_NEAR(tied.criticalDifference, quantile * std::sqrt(count * (count + 1) / 30.0), 1e-4);
            QCOMPARE(tied.p, 1.0);
        }
    }

    /// Each share is of 1,500 samples, and so has a standard error below 0.007.
    void theIntervalOfTheErtCovers() {
        Random random(5);
        MeanOfKnown all;
        for (const int runs : {10, 30}) {
            for (const double start : {0.0, 2.0}) {
                for (const double allowed : {0.25, 0.7, 2.0, 20.0}) {
                    const double coverage = coverageOfInterval(runs, start, start + allowed, random);
                    QVERIFY2(coverage > 0.93 - 0.014, qPrintable(QString::number(coverage)));
                    all.add(coverage);
                }
            }
        }
        VERIFY_NEAR(all.value(), 0.96, 0.03);
    }

    void twoSuccessesInTenGiveAnIntervalOfUse() {
        ExpectedTime time;
        time.add(340'700, true);
        time.add(800'000, true);
        for (int run = 0; run < 8; ++run) {
            time.add(1e6, false);
        }
        QCOMPARE(time.value(), 4'570'350.0);
        QVERIFY(time.interval().first > 1e6 && time.interval().second < 5e7);
    }

    void equalValuesAreToldApartByTheirTimes() {
        const BatchResults results =
            resultsOf({.instances = {{.text = "onemax:n=16"}},
                       .algorithms = {{.algorithm = "random-search"}, {.algorithm = "rls"}},
                       .settings = {{"target", {"optimum"}}, {"evaluations", {"2000000"}}},
                       .runs = 8});
        const Table tests = testsTable(results, "objective");
        const std::vector<double>& row = tests.rows.at(0);
        QCOMPARE(row[static_cast<std::size_t>(TestColumn::P)], 1.0);
        // One wins every pair: 2 / C(16, 8).
        QCOMPARE(row[static_cast<std::size_t>(TestColumn::TimeP)], 2.0 / 12870);
        const Table summary = summaryTable(results);
        QCOMPARE(row[static_cast<std::size_t>(TestColumn::SpeedUp)],
                 valueIn(summary.rows[1], SummaryColumn::ExpectedEvaluations) /
                     valueIn(summary.rows[0], SummaryColumn::ExpectedEvaluations));
        QVERIFY(conclusionIn(tests, 0).startsWith(u"rls reaches the goal"));
        QCOMPARE(tellingComparison(results), "evaluations");
    }

    void ranksTurnToTheTimesWhereValuesTie() {
        const Table ranks =
            tellingRanks(resultsOf({.instances = {{.text = "onemax:n=10..12"}},
                                    .algorithms = {{.algorithm = "random-search"}, {.algorithm = "rls"}},
                                    .settings = {{"target", {"optimum"}}, {"evaluations", {"2000000"}}},
                                    .runs = 5}),
                         "objective");
        QCOMPARE(ranks.columns.front().display(ranks.rows.at(0)[0]), "rls");
        QCOMPARE(ranks.rows.at(0)[1], 1.0);
        QCOMPARE(ranks.columns.back().display(0), "evaluations");
    }

    void theWindowNamesTheTestAcrossInstances() {
        const Table tests = testsTable(madeUpResults({{1, 2}, {3, 4}}, 2), "objective");
        QCOMPARE(tests.columns[0].textsToShow().at(static_cast<qsizetype>(tests.rows.at(0)[0])),
                 "All instances");
    }

    void tooFewInstancesAreCalledSo() {
        const std::vector<std::vector<double>> values{{1, 2, 3, 4}, {5, 6, 7, 8}};
        VERIFY_CONTAINS(conclusionIn(testsTable(madeUpResults(values, 5), "objective"), 0),
                        "instances are too few");
        VERIFY_CONTAINS(conclusionIn(testsTable(madeUpResults(values, 6), "objective"), 0),
                        "a0 is the better");
    }

    void manySettingsAreTestedAgainstTheBest() {
        std::vector<std::vector<double>> values(12, {5, 6, 7});
        values[7] = {1, 2, 3};
        const Table tests = testsTable(madeUpResults(values, 2), "objective");
        QCOMPARE(tests.rows.size(), 33);
        QVERIFY(std::ranges::all_of(tests.rows, [](const std::vector<double>& row) { return row[1] == 7; }));
        QCOMPARE(ranksTable(madeUpResults(values, 2), "objective").rows.front()[0], 7.0);
    }

    void theShareAtTheGoalRunsToTheBudget() {
        const BatchResults results = madeUpResults({{1, 1, 9, 9}}, 1);
        QCOMPARE(timeToTarget(results, 0, &CurvePoint::evaluations, true).rows.back(),
                 (std::vector{0.0, 100.0, 0.5}));
        // The median gap is 4, so the value 3 meets one target of ten.
        QCOMPARE(timeToTargets(madeUpResults({{1, 3, 7, 9}}, 1), &CurvePoint::evaluations).rows.back()[2],
                 11.0 / 40);
    }

    void theBestCellIsThatOfTheSummary() {
        const BatchResults results =
            resultsOf({.instances = {{.text = "onemax:n=60"}},
                       .algorithms = {{.algorithm = "ga",
                                       .settings = {{"tournament", {"1", "4"}},
                                                    {"mutation-rate", {"10/n", "0.5/n", "2/n"}}}}},
                       .settings = {{"evaluations", {"2000"}}},
                       .runs = 3});
        const Table grid = gridTable(results, 0, "mean", "mutation-rate", "tournament");
        QCOMPARE(grid.columns[1].texts, (QStringList{"0.5/n", "2/n", "10/n"}));
        QCOMPARE(grid.rows.size(), 6);
        const auto columnOf = [](std::size_t column) {
            return [column](const std::vector<double>& row) { return row[column]; };
        };
        QCOMPARE(std::ranges::count(grid.rows, 1, columnOf(4)), 1);
        QCOMPARE(std::ranges::max(grid.rows, {}, columnOf(4))[3],
                 std::ranges::max(summaryTable(results).rows, {}, columnOf(5))[5]);
    }

    void settingsInNHavePlacesOnAnAxis() {
        QCOMPARE(SettingAxis::of({"0.25/n", "3/n"}, 50).places, (std::vector{0.25, 3.0}));
        QCOMPARE(SettingAxis::of({"0.25/n", "3/n"}, 50).unit, "/n");
        QCOMPARE(SettingAxis::of({"1/n", "0.5"}, 50).places, (std::vector{0.02, 0.5}));
        QVERIFY(SettingAxis::of({"1/n", "uniform"}, 50).places.empty());
    }

    void referencesThatMatchNothingAreMentioned() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("best.csv"), "instance,value\nanother,5\n");
        BatchDesign design = smallDesign();
        design.references = folder.filePath("best.csv");
        VERIFY_CONTAINS(resultsOf(design).remarks().join(u' '), "No name in best.csv matches");
    }

    void aResultWorseThanGreedyIsWarnedOf() {
        const QString instance = "random-cover:rows=60,columns=600";
        VERIFY_CONTAINS(worseThanGreedyNote(*outcomeOf(instance, "tabu", "iterations=20")), "init=greedy");
        QCOMPARE(worseThanGreedyNote(*outcomeOf(instance, "tabu", "iterations=20 init=greedy")), "");
    }

    void aLatexColumnHasOneNumberOfDecimals() {
        QBuffer tex;
        tex.open(QIODevice::WriteOnly);
        writeLatexTable(tex, madeUpResults({{1, 1, 1, 2, 2}, {5, 6, 7, 8, 9}}, 1));
        VERIFY_CONTAINS(QString(tex.data()), R"(& \textbf{1.4} &)");
        VERIFY_CONTAINS(QString(tex.data()), R"(& 7.0\rlap{$^\dagger$} &)");
    }
};

const bool conclusionsTestAdded = addSuite<ConclusionsTest>();

} // namespace evoscope::test

#include "conclusions_test.moc"

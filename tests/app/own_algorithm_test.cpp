#include "core/problems/script/own/own_text.h"
#include "tests/app/window_driver.h"
#include "tests/support/cli_process.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"
#include "widgets/script/code_editor.h"

#include <QCheckBox>
#include <QJsonArray>
#include <QLineEdit>
#include <QSettings>
#include <QTemporaryDir>

namespace evoscope::test {
namespace {

/// Key by key, in place of all that is there, and until the line under it says this.
void typeAlgorithm(WindowDriver& driver, const QStringList& lines, const QString& verdict) {
    auto& editor = driver.widget<CodeEditor>("algorithmText");
    QTest::keyClick(&editor, Qt::Key_A, Qt::ControlModifier);
    for (const QString& line : lines) {
        QTest::keyClicks(&editor, line);
        QTest::keyClick(&editor, Qt::Key_Return);
    }
    waitUntil([&] { return driver.label("algorithmVerdict").contains(verdict); });
}

} // namespace

class OwnAlgorithmTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QSettings().clear(); }

    void aResearcherWritesAMutationSeesItsBandAndComparesItOverN() {
        WindowDriver driver;
        driver.set("algorithm", "one-plus-one");
        driver.set("init", "random");
        driver.set("iterations", "300");
        driver.run();
        driver.set("operators", "own-flips");
        QCOMPARE(driver.viewsOnShow(), QStringList({"algorithmPage", "levelsPage", "convergencePage"}));
        QVERIFY_THROWS_EXCEPTION(Error, driver.widget<QLineEdit>("mutation-rate"));
        typeAlgorithm(driver, {"k = k or 3", "function flips(r) return r == k + missing end"},
                      "Line 2: attempt");
        typeAlgorithm(driver, {"k = k or 3", "print('hello')", "function flips(r) return r == k end"},
                      "Printed: hello");
        driver.set("k", "1");
        driver.run();
        QCOMPARE(driver.latest().about().coverage.precision, BandPrecision::Exact);
        // From half of the bits, one flip at a time collects n/2 coupons.
        VERIFY_NEAR(driver.latest().runningTimes->back().upper, 99.05, 0.1);
        QVERIFY(!driver.canvas("levels").figure().panels.front().bands.empty());
        QCOMPARE(driver.session().trials().back().name, "(1+1) EA, untitled-operators.lua");

        driver.press("sweepSizes");
        driver.set("sweepValues", "20, 40, 80");
        driver.clickButton("runSweep");
        waitUntil(
            [&] { return driver.session().trials().size() == 8 && driver.session().active() == nullptr; });
        driver.settle();
        std::vector<Points> times = driver.canvas("scaling").figure().panels.front().points;
        std::erase_if(times,
                      [](const Points& own) { return !own.ink.dot || own.ink.hollow || own.ink.arrow; });
        QCOMPARE(times.size(), 6U);
        QVERIFY(times[5].y.back() < 0.7 * times[2].y.back());
    }

    void aStudentWritesAnAlgorithmAndKeepsIt() {
        const QTemporaryDir folder;
        WindowDriver driver;
        driver.set("algorithm", "own");
        VERIFY_CONTAINS(driver.widget<CodeEditor>("algorithmText").toPlainText(), "tournament");
        const QStringList lines{"function start() t = 0 end", "function step() t = t + 1 report('t', t)",
                                "assert(t < 50) evaluate(random_genes()) end"};
        typeAlgorithm(driver, lines, "It runs");
        driver.run();
        QCOMPARE(driver.widget<CodeEditor>("algorithmText").markedLine(), 3);
        driver.set("iterations", "20");
        driver.run();
        QCOMPARE(driver.canvas("measures").figure().panels.front().curves.back().y.back(), 21.0);

        driver.pressAndChoose("save", folder.filePath("work.evoscope"));
        WindowDriver other;
        other.window().open(folder.filePath("work.evoscope"));
        waitUntil([&] { return !other.session().trials().empty(); });
        QCOMPARE(other.widget<CodeEditor>("algorithmText").toPlainText().simplified(), lines.join(u' '));
        other.clickButton("saveAlgorithmAs");
        other.choose(folder.filePath("mine.lua"));
        const CliResult same = runCli("run onemax:n=30 --set init=zeros --iterations 20 --json --algorithm",
                                      {folder.filePath("mine.lua")});
        QCOMPARE(same.json()["runs"][0]["reported_t"], 21);

        writeFile(folder.filePath("flip.lua"), "function mutate(x) x[1] = 1 end");
        other.window().open(folder.filePath("flip.lua"));
        other.run();
        QCOMPARE(other.latest().about().algorithm->id, "ga");
        QCOMPARE(other.latest().about().settings.text(scriptTextKey), "function mutate(x) x[1] = 1 end");
    }

    void theCommandLineTakesFilesAndTemplates() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("ops.lua");
        writeFile(path, runCli("list success-rule").output + "function crossover(x, y) end");
        const CliResult result =
            runCli("run onemax --algorithm es --iterations 3 --measures-csv - --set", {"operators=" + path});
        QVERIFY(result.output.startsWith("iteration,evaluations,reported_rate"));
        VERIFY_CONTAINS(result.messages, "has no crossover");
        VERIFY_CONTAINS(
            runCli("run onemax --algorithm es --set", {"operators=" + path, "--out", path}).messages,
            "would overwrite");
        VERIFY_CONTAINS(
            runCli("run onemax --algorithm es --iterations 3 --sweep", {"operators=none," + path}).output,
            "operators=ops.lua");
        QCOMPARE(runCli("predict onemax --algorithm es --iterations 9 --set operators=own-flips --json")
                     .json()["setting"],
                 "beta");
    }
};

const bool ownAlgorithmTestAdded = addSuite<OwnAlgorithmTest>();

} // namespace evoscope::test

#include "own_algorithm_test.moc"

#include "core/problems/script/script.h"
#include "tests/app/window_driver.h"
#include "tests/support/cli_process.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"
#include "widgets/forms/setup_panel.h"
#include "widgets/plot/axis_scale.h"
#include "widgets/results/result_tabs.h"
#include "widgets/script/code_editor.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QJsonArray>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QProcess>
#include <QPushButton>
#include <QSettings>
#include <QTemporaryDir>

namespace evoscope::test {
namespace {

void settle() {
    QTest::qWait(260); // the pause after which typing is acted on
    waitUntil([] { return !BackgroundJob::anyAtWork(); });
}

/// Key by key, in place of all that is there.
void typeScript(WindowDriver& driver, const QStringList& lines) {
    auto& editor = driver.widget<CodeEditor>("scriptText");
    QTest::keyClick(&editor, Qt::Key_A, Qt::ControlModifier);
    for (const QString& line : lines) {
        QTest::keyClicks(&editor, line);
        QTest::keyClick(&editor, Qt::Key_Return);
    }
    settle();
}

QStringList legendLabels(const Figure& figure) {
    QStringList labels;
    std::ranges::transform(figure.legend, std::back_inserter(labels), &LegendEntry::label);
    return labels;
}

} // namespace

class OwnFunctionTest : public QObject {
    Q_OBJECT

private slots:

    void init() { QSettings().clear(); }

    void aStudentDoesTheFirstExercise() {
        const QTemporaryDir folder;
        WindowDriver driver(true);
        driver.clickButton("welcomeScript");
        typeScript(driver,
                   {"n = n or 8", "genes = bits(n)", "optimum = n * (n + 1) / 2", "function maximize(x)",
                    "local sum = 0", "for i = 1, n do sum = sum + i * x[i] end", "return sum", "end"});
        driver.set("trialGenes", "10000001");
        settle();
        QCOMPARE(driver.label("scriptVerdict"), "Fitness: 9");

        for (const char* algorithm : {"steady-ga", "annealing", "one-plus-one"}) {
            driver.set("algorithm", algorithm);
            driver.set("runs", "10");
            driver.set("iterations", "300");
            driver.run();
            QCOMPARE(driver.notice(), QString());
            QCOMPARE(driver.latest().frames.back()->best, 36.0);
        }
        QVERIFY(driver.latest().about().coverage.bandLower);

        driver.press("sweepSizes");
        QVERIFY(driver.widget<QCheckBox>("sweepAllShown").isChecked());
        driver.set("sweepValues", "6, 12, 24");
        driver.clickButton("runSweep");
        waitUntil(
            [&] { return driver.session().trials().size() == 12 && driver.session().active() == nullptr; });
        driver.set("curve", "e*n*ln(n)");
        settle();
        const FigureCanvas& plot = driver.canvas("scaling");
        QVERIFY(plot.viewpoint().logX && plot.viewpoint().logY);
        const QString legend = legendLabels(plot.figure()).join('|');
        VERIFY_CONTAINS(
            legend,
            QRegularExpression(
                R"(^Steady-state GA.*: n\^.*\|Simulated annealing.*: n\^.*\|\(1\+1\) EA.*: n\^\(1\.\d\d ± .*\|Bounds\|e\*n\*ln\(n\)$)"));
        VERIFY_NEAR(plot.figure().panels.front().curves.back().y.back(), std::numbers::e * 24 * std::log(24),
                    1e-9);
        const QByteArray table = driver.exported("exportCsv", folder.filePath("scaling.csv"));
        QCOMPARE(table.count('\n'), 10);

        // The saved work has the script, and gives the same table and figure on the command line.
        const QString work = folder.filePath("work.evoscope");
        driver.exported("saveAs", work);
        QCOMPARE(runCli("export", {work, "--scaling-csv", "-"}).output, table);
        QCOMPARE(QProcess::execute(QFileInfo(cliProgram()).dir().filePath("evoscope"),
                                   {work, "--export", folder.filePath("s.svg"), "--figure", "scaling"}),
                 0);
        QVERIFY(contentOf(folder.filePath("s.svg")).contains("e*n*ln(n)"));
    }

    void aFaultIsShownAtItsLineAndTheTextIsKept() {
        const QTemporaryDir folder;
        const QString work = folder.filePath("work.evoscope");
        QString text;
        {
            WindowDriver driver;
            driver.press("writeScript");
            typeScript(driver, {"genes = permutation(4)", "function minimize(x)", "return x[9] + 1", "end"});
            text = driver.widget<CodeEditor>("scriptText").toPlainText();
            QCOMPARE(driver.widget<CodeEditor>("scriptText").markedLine(), 3);
            VERIFY_CONTAINS(driver.label("scriptVerdict"), "Line 3: attempt to perform arithmetic");
            driver.run();
            QCOMPARE(driver.notice(), "Correct the script first.");
            QVERIFY(driver.session().trials().empty());
            driver.exported("saveAs", work);
        }
        WindowDriver driver;
        driver.window().open(work);
        settle();
        settle();
        auto& editor = driver.widget<CodeEditor>("scriptText");
        QCOMPARE(editor.toPlainText(), text);
        QCOMPARE(editor.markedLine(), 3);

        driver.press("template-queens");
        settle();
        VERIFY_CONTAINS(driver.label("scriptVerdict"), "Attacks: ");
        QVERIFY(driver.widget<QComboBox>("algorithm").findData("umda") < 0);
        driver.exported("saveAs", folder.filePath("later.evoscope"));
        driver.window().open(folder.filePath("later.evoscope"));
        settle();
        driver.press("draft-1");
        settle();
        QCOMPARE(editor.toPlainText(), text);
        QCOMPARE(text, "genes = permutation(4)\nfunction minimize(x)\n  return x[9] + 1\nend\n");
    }

    void aFileIsOpenedFollowedAndSaved() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("own.lua");
        const QByteArray text = "n = n or 5\ngenes = bits(n)\nfunction maximize(x) return 7 end\n";
        writeFile(path, QByteArray(text).replace("end", "edn"));
        WindowDriver driver;
        driver.window().open(path);
        settle();
        VERIFY_CONTAINS(driver.label("scriptVerdict"), "Line 3: ");

        writeFile(path, text);
        waitUntil([&] { return driver.label("scriptVerdict") == "Fitness: 7"; });
        driver.set("n", "9");
        auto& editor = driver.widget<CodeEditor>("scriptText");
        QTest::keyClick(&editor, Qt::Key_End, Qt::ControlModifier);
        QTest::keyClicks(&editor, "k = k or 2");
        settle();
        QCOMPARE(driver.window().findChild<SetupPanel*>()->instance().name, "script:file=own.lua,k=2,n=9");
        driver.press("copyCommand");
        VERIFY_CONTAINS(driver.notice(), "Save the script first");
        driver.clickButton("saveScript");
        QCOMPARE(contentOf(path), text + "k = k or 2");

        // A file that has changed on both sides is not replaced unasked.
        QTest::keyClicks(&editor, "0");
        writeFile(path, text);
        settle();
        driver.clickButton("saveScript");
        driver.widget<QFileDialog>({}).close();
        QCOMPARE(contentOf(path), text);
        QVERIFY(editor.toPlainText().endsWith("k or 20"));
    }

    void aCommandWaitsForTheUsersWord() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("model.sh"),
                  "touch started; while read a b c; do echo $((a + b + c)); done");
        writeFile(folder.filePath("model.lua"), "genes = bits(3) maximize = command('sh', 'model.sh')");
        const QString work = folder.filePath("work.evoscope");
        const QStringList run{folder.filePath("model.lua"), "--save", work};
        const CliResult refused = runCli("run --algorithm ga --iterations 20 --json", run);
        QVERIFY(refused.exitCode == 2 && refused.messages.contains("--allow-command") &&
                !QFileInfo::exists(folder.filePath("started")));
        QCOMPARE(runCli("run --algorithm ga --iterations 20 --json --allow-command", run)
                     .json()["runs"][0]["objective"],
                 3);
        QVERIFY(QFile::remove(folder.filePath("started")));

        // Saved work shows everything, and agrees to nothing.
        WindowDriver driver;
        driver.window().open(work);
        settle();
        for (const char* page : {"scriptPage", "predictionPage", "solutionPage", "levelsPage"}) {
            driver.showTab(page);
            settle();
        }
        driver.press("run");
        VERIFY_CONTAINS(driver.widget<QMessageBox>("consent").text(), "sh model.sh");
        QTest::keyClick(&driver.widget<QMessageBox>("consent"), Qt::Key_Return);
        settle();
        QVERIFY(driver.session().trials().size() == 1 && !QFileInfo::exists(folder.filePath("started")));
        driver.press("run");
        driver.clickButton("allowCommand");
        waitUntil(
            [&] { return driver.session().trials().size() == 2 && driver.session().active() == nullptr; });
        QCOMPARE(driver.latest().runs.front().objective, 3.0);
    }

    void aScriptWithNothingFeasibleBreaksNoPageOrCommand() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("none.lua");
        writeFile(path, "genes = bits(6) function maximize(x) return x[1], 1 + x[2] end");
        for (const QString command : {"versus-es --iterations 5", "matrices", "predict"}) {
            const CliResult result = runCli(command, {path});
            QVERIFY2(result.exitCode == 2 && result.messages.contains("no feasible solution"),
                     qPrintable(result.messages));
        }
        QCOMPARE(runCli("check --solution 100000 --json", {path}).json()["objective"], 1);
        WindowDriver driver;
        driver.window().open(path);
        settle();
        driver.run();
        for (const QString& page : driver.offeredViews()) {
            driver.showTab(page);
            waitUntil([] { return !BackgroundJob::anyAtWork(); });
            if (auto* study = driver.window().findChild<QWidget*>(page)->findChild<QPushButton*>("study");
                study != nullptr && study->isEnabled()) {
                driver.runStudy();
            }
        }
        QVERIFY(driver.session().trials().size() > 1 && !driver.latest().runs.front().feasible);
    }

    void theCommandLineSweepsTheSize() {
        const QTemporaryDir folder;
        const QString words =
            "run script:template=royal-road,k=1 --algorithm rls --sweep n=5..40*2 --target optimum --runs 30";
        const QJsonArray rows = runCli(words + " --json").json()["scaling"].toArray();
        QCOMPARE(rows.size(), 4);
        VERIFY_NEAR(rows.last()["exponent"].toDouble(), 1.35, 0.25);
        VERIFY_CONTAINS(QString(runCli(words).output), "grow as n^(1.");

        // As a batch, it has the same runs.
        QCOMPARE(runCli(words, {"--save-experiment", folder.filePath("e.json")}).exitCode, 0);
        const QJsonArray again =
            runCli("run --json", {folder.filePath("e.json")}).json()["scaling"].toArray();
        QCOMPARE(again.last()["evaluations"], rows.last()["evaluations"]);
    }

    void twoObjectivesGetTheirFront() {
        WindowDriver driver;
        driver.press("writeScript");
        settle();
        driver.press("template-lotz");
        settle();
        driver.set("algorithm", "nsga-ii");
        driver.set("runs", "1");
        driver.set("iterations", "400");
        driver.run();
        QCOMPARE(driver.viewsOnShow(), QStringList({"frontPage", "scriptPage", "measuresPage"}));
        QCOMPARE(driver.latest().runs.front().measure("front_size"), 21.0);
        const Figure& front = driver.canvas("front").figure();
        QCOMPARE(front.panels.front().points.back().x.size(), 21U);
        QVERIFY(AxisScale::horizontal(front, {}).positions().to >= 20);
    }

    void aRunGoesOnFromTheBestOfAnother() {
        WindowDriver driver;
        driver.set("runs", "1");
        driver.run();
        const double best = driver.latest().runs.front().objective;
        driver.press("startFromBest");
        driver.set("algorithm", "rls");
        driver.set("iterations", "1");
        driver.run();
        QVERIFY(best > 20 && driver.latest().runs.front().objective >= best);
    }
};

const bool ownFunctionTestAdded = addSuite<OwnFunctionTest>();

} // namespace evoscope::test

#include "own_function_test.moc"

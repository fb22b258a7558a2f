#include "core/experiment/batch/design_file.h"
#include "core/experiment/batch/results_file.h"
#include "tests/app/window_driver.h"
#include "tests/support/batches.h"
#include "tests/support/cli_process.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <QApplication>
#include <QClipboard>
#include <QJsonArray>
#include <QMessageBox>
#include <QProcess>
#include <QPushButton>
#include <QSettings>
#include <QTabWidget>
#include <QTableView>
#include <QTemporaryDir>
#include <QXmlStreamReader>

namespace evoscope::test {

class BatchProgramsTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QSettings().clear(); }

    void aKilledBatchResumesToTheSameResults() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("long.json");
        BatchDesign design = smallDesign();
        design.settings["evaluations"] = QStringList{"200000"};
        design.runs = 8;
        saveDesign(design, path);
        QProcess process;
        process.start(cliProgram(), {"run", path});
        waitUntil([out = defaultResultsPath(path)] {
            return QFileInfo::exists(out) && contentOf(out).count('\n') > 4;
        });
        process.kill();
        process.waitForFinished();
        const BatchResults part = loadResults(defaultResultsPath(path));
        QCOMPARE(runCli("run", {path}).exitCode, 0);
        QVERIFY(contentOf(defaultResultsPath(path)).contains(part.records.front()->line));
        QCOMPARE(timelessRuns(loadResults(defaultResultsPath(path))),
                 timelessRuns(runBatch(design, {.path = folder.filePath("whole")})));
    }

    void singleRunsAreTestedOnlyAcrossInstances() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("once.json"), R"({"format": "evoscope-experiment", "version": 1, "runs": 1,
            "instances": ["onemax:n=5..7"], "algorithms": ["rls", "one-plus-one"]})");
        const CliResult result = runCli("run", {folder.filePath("once.json")});
        QCOMPARE(result.output.count("No difference"), 1);
        QCOMPARE(result.output.count("All instances"), 1);
    }

    void theSlurmArrayStaysWithinTheDefaultLimit() {
        const QTemporaryDir folder;
        BatchDesign design = smallDesign();
        design.runs = 400;
        saveDesign(design, folder.filePath("wide.json"));
        const QString script = folder.filePath("job.sh");
        VERIFY_CONTAINS(
            runCli("export --shards 2300 --slurm", {script, folder.filePath("wide.json")}).messages, "1000");
        QVERIFY(contentOf(script).contains("--array=1-1000\n"));
        QProcess task;
        task.start("env", {"EVOSCOPE_CLI=echo", "SLURM_ARRAY_TASK_ID=300", "sh", script});
        task.waitForFinished();
        const QByteArray calls = task.readAllStandardOutput();
        QCOMPARE(calls.count('\n'), 3);
        QVERIFY(calls.contains(" 300/2300") && calls.contains(" 1300/2300") && calls.contains(" 2300/2300"));
    }

    void theSlurmScriptRunsEachShard() {
        const QTemporaryDir folder;
        const QString path = folder.filePath(R"(a 'b', "c" $(touch x) <d>_=.json)");
        saveDesign(smallDesign(), path);
        QCOMPARE(runCli("export --shards 3 --slurm", {folder.filePath("job.sh"), path}).exitCode, 0);
        QStringList merge{folder.filePath("merged")};
        for (int index = 1; index <= 3; ++index) {
            QCOMPARE(QProcess::execute("env", {"EVOSCOPE_CLI=" + cliProgram(),
                                               QStringLiteral("SLURM_ARRAY_TASK_ID=%1").arg(index), "sh",
                                               folder.filePath("job.sh")}),
                     0);
            QCOMPARE(runCli("merge --out", merge).exitCode, 2);
            merge << defaultResultsPath(path, {index, 3});
        }
        QCOMPARE(runCli("merge --out", merge).exitCode, 0);
        QCOMPARE(timelessRuns(loadResults(merge.front())),
                 timelessRuns(runBatch(smallDesign(), {.path = folder.filePath("whole")})));
        QCOMPARE(runCli("run onemax:n=5 --out", {merge.front()}).exitCode, 2);
        QCOMPARE(runCli("run", {merge.front()}).exitCode, 0);
        QCOMPARE(runCli("export --json", {merge.front()}).json()["summary"].toArray().size(), 6);
    }

    void figuresNeedNoDisplay() {
        const QTemporaryDir folder;
        BatchDesign design = smallDesign();
        design.algorithms.front().label = "<b>a&$_";
        runBatch(design, {.path = folder.filePath("results")});
        const auto exportAs = [&folder](const QString& figure) {
            return QProcess::execute("env", {"-u", "DISPLAY", "-u", "QT_QPA_PLATFORM",
                                             QCoreApplication::applicationDirPath() + "/evoscope",
                                             folder.filePath("results"), "--figure", figure, "--width", "120",
                                             "--height", "80", "--export", folder.filePath(figure + ".svg")});
        };
        for (const QString figure : {"convergence", "ecdf", "ecdf-all", "box", "sweep"}) {
            QCOMPARE(exportAs(figure), 0);
            QXmlStreamReader svg(contentOf(folder.filePath(figure + ".svg")));
            svg.readNextStartElement();
            VERIFY_NEAR(svg.attributes().value("width").chopped(2).toDouble(), 120, 0.5);
            VERIFY_CONTAINS(svg.readElementText(QXmlStreamReader::IncludeChildElements), "<b>a&$_");
            QVERIFY(!svg.hasError());
        }
        QCOMPARE(exportAs("pie"), 2);
    }

    void aSingleRunIsSavedOrCopied() {
        const QTemporaryDir folder;
        WindowDriver driver;
        driver.set("runs", "3");
        driver.set("population", "7");
        driver.run();
        driver.press("copyCommand");
        driver.exported("saveRun", folder.filePath("one.json"));
        for (const CliResult& result :
             {runCli(QApplication::clipboard()->text().section(u' ', 1) + " --json"),
              runCli("run --json", {folder.filePath("one.json")})}) {
            for (int index = 0; index < 3; ++index) {
                const QJsonObject run = result.json()["runs"].toArray()[index].toObject();
                QCOMPARE(run["objective"].toDouble(), driver.latest().runs[index].objective);
                QCOMPARE(run["evaluations"].toInt(), 707);
            }
        }
    }

    void aSavedSweepGivesTheRunsOfTheCommand() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("sweep.json");
        for (const QString sweep : {"mutation=bitwise,point", "tournament", "iterations=3,4"}) {
            const QString command =
                "run --instance onemax:n=40 --algorithm ga --runs 3 --iterations 5 --sweep " + sweep;
            QJsonArray direct;
            for (const auto& experiment : runCli(command + " --json").json()["experiments"].toArray()) {
                for (const auto& run : experiment.toObject()["runs"].toArray()) {
                    direct << run.toObject()["solution"];
                }
            }
            QFile::remove(defaultResultsPath(path));
            runCli(command + " --save-experiment", {path});
            QJsonArray saved;
            for (const auto& run : runCli("run --json", {path}).json()["runs"].toArray()) {
                saved << run.toObject()["solution"];
            }
            QVERIFY(direct.size() >= 6);
            QCOMPARE(saved, direct);
        }
        runCli("run", {defaultResultsPath(path), "--out", folder.filePath("copy.jsonl")});
        QCOMPARE(contentOf(folder.filePath("copy.jsonl")), contentOf(defaultResultsPath(path)));
    }

    void aHandWrittenExperimentOpensBesideBrokenResults() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("own.json");
        writeFile(folder.filePath("cities.csv"), "x,y\n0,0\n1,1\n3,0\n2,5\n");
        writeFile(path, R"({"format": "evoscope-experiment", "version": 1,
            "instances": ["cities.csv"], "algorithms": ["ga"]})");
        writeFile(defaultResultsPath(path), R"({"format":"evoscope-results",)");
        WindowDriver driver;
        driver.window().open(path);
        waitUntil([&driver] {
            return driver.widget<QWidget>("batchDesk").findChild<QWidget*>("population") != nullptr;
        });
        VERIFY_CONTAINS(driver.notice(), "own.results.jsonl");
        driver.set("population", "1,500");
        QVERIFY(!driver.isEnabled("runBatch"));
        driver.set("population", "20,50,100");
        VERIFY_CONTAINS(driver.label("count"), "3 runs");
    }

    void theWindowRunsSavesAndReopensABatch() {
        const QTemporaryDir folder;
        WindowDriver driver;
        driver.set("runs", "5");
        driver.press("newBatch");
        driver.set("population", "8..4");
        QVERIFY(!driver.isEnabled("runBatch"));
        driver.set("population", "4..16*2");
        VERIFY_CONTAINS(driver.label("count"), "15 runs");
        QVERIFY(!driver.window().close());
        QTest::mouseClick(driver.widget<QMessageBox>({}).button(QMessageBox::Cancel), Qt::LeftButton);

        const QString path = folder.filePath("sizes.json");
        driver.exported("saveDesign", path);
        driver.press("runBatch");
        waitUntil([&driver] { return driver.isEnabled("runBatch"); });
        QCOMPARE(driver.exported("summary-csv", folder.filePath("summary.csv")),
                 runCli("export --summary-csv -", {defaultResultsPath(path)}).output);
        driver.press("closeBatch");

        driver.window().open(defaultResultsPath(path));
        waitUntil([&driver] { return driver.widget<QTableView>("batchSummary").model()->rowCount() == 3; });
        writeFile(folder.filePath("best.csv"), "instance,value\nonemax:n=30,17\n");
        driver.set("references", "best.csv");
        VERIFY_CONTAINS(driver.exported("latex", folder.filePath("table.tex")), "goal 17");
        VERIFY_CONTAINS(driver.notice(), "beats its reference");
        driver.widget<QTabWidget>("batchTabs").setCurrentIndex(1);
        driver.set("figure", "sweep");
        waitUntil([&driver] { return driver.canvas("batch-plot").figure().x.title == u"Population"; });
        QCOMPARE(driver.canvas("batch-plot").figure().panels.front().curves.front().x,
                 (std::vector{4.0, 8.0, 16.0}));
    }
};

const bool batchProgramsTestAdded = addSuite<BatchProgramsTest>();

} // namespace evoscope::test

#include "batch_programs_test.moc"

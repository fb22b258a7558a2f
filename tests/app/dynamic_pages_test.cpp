#include "tests/app/window_driver.h"
#include "tests/support/cli_process.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <QPushButton>
#include <QSettings>
#include <QTemporaryDir>

namespace evoscope::test {
namespace {

void openKnapsack(WindowDriver& driver, const QTemporaryDir& folder, const QString& algorithm) {
    writeFile(folder.filePath("items"),
              QByteArray::fromStdString(textOf(*loadInstance({.text = "knapsack:n=10,range=50"}).instance)));
    driver.open(folder.filePath("items"));
    driver.set("algorithm", algorithm);
}

} // namespace

class DynamicPagesTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QSettings().clear(); }

    void stagesAreShownAsTheCommandLineWritesThem() {
        const QTemporaryDir folder;
        WindowDriver driver;
        openKnapsack(driver, folder, "dp-ea");
        driver.set("runs", "5");
        driver.run();
        driver.showTab("stagesPage");
        QCOMPARE(driver.canvas("stages").figure().panels.size(), 2U);
        QCOMPARE(driver.canvas("stage-progress").figure().panels.front().curves.back().y.back(), 1);
        QCOMPARE(runCli("run", {folder.filePath("items"), "--algorithm", "dp-ea", "--runs", "5",
                                "--stages-csv", folder.filePath("cli.csv")})
                     .exitCode,
                 0);
        QCOMPARE(driver.exported("exportCsv", folder.filePath("stages.csv")),
                 contentOf(folder.filePath("cli.csv")));
        driver.set("stageProgress", "Time to finish");
        QCOMPARE(driver.canvas("stage-progress").figure().panels.front().rules.size(), 3U);
        VERIFY_CONTAINS(driver.label("note"), "finished: 5 of 5");
    }

    void frontIsComparedWithTheExactOne() {
        const QTemporaryDir folder;
        WindowDriver driver;
        openKnapsack(driver, folder, "gsemo");
        driver.run();
        driver.showTab("frontPage");
        waitUntil([&] { return driver.label("note").contains("points of the exact front"); });
        QCOMPARE(runCli("run", {folder.filePath("items"), "--algorithm", "gsemo", "--front-csv",
                                folder.filePath("cli.csv")})
                     .exitCode,
                 0);
        QCOMPARE(driver.exported("exportCsv", folder.filePath("front.csv")),
                 contentOf(folder.filePath("cli.csv")));
        QCOMPARE(runCli("run", {"knapsack", "--front-csv", folder.filePath("none.csv")}).exitCode, 2);
    }

    void schemesAreCompared() {
        const QTemporaryDir folder;
        WindowDriver driver;
        openKnapsack(driver, folder, "fptas");
        driver.showTab("approximationPage");
        driver.widget<QPushButton>("study").click();
        driver.settle();
        VERIFY_CONTAINS(driver.label("findings"), "within 1 + ε 100");
        const auto curves = driver.canvas("ratios").figure().panels.front().curves;
        QCOMPARE(curves.back().y.back(), 2);
        for (const int scheme : {0, 1}) {
            QVERIFY(std::ranges::equal(curves[scheme].y, curves.back().y,
                                       [](double ratio, double most) { return ratio >= 1 && ratio < most; }));
        }
        QCOMPARE(
            runCli("approximation", {folder.filePath("items"), "--csv", folder.filePath("cli.csv")}).exitCode,
            0);
        QCOMPARE(driver.exported("exportCsv", folder.filePath("schemes.csv")),
                 contentOf(folder.filePath("cli.csv")));
    }
};

const bool dynamicPagesTestAdded = addSuite<DynamicPagesTest>();

} // namespace evoscope::test

#include "dynamic_pages_test.moc"

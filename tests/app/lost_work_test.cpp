#include "core/experiment/lessons/own_lesson.h"
#include "core/experiment/workbench/workbench.h"
#include "tests/app/window_driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"
#include "tests/support/system_faults.h"
#include "tests/support/workbenches.h"

#include <QDir>
#include <QMessageBox>
#include <QProcess>
#include <QPushButton>
#include <QSettings>
#include <QTemporaryDir>
#include <QTextBrowser>
#include <QToolButton>

namespace evoscope::test {
namespace {

void saveTrials(const QString& path, int count, const QJsonObject& view = {}) {
    Workbench work{.view = view};
    for (int id = 1; id <= count; ++id) {
        work.trials.push_back(
            trialOf(experimentOf("onemax:n=8", "ga", "iterations=5 seed=" + QString::number(id)), id));
    }
    work.focusId = count;
    saveWorkbench(work, path);
}

void openAndWait(WindowDriver& driver, const QString& path) {
    driver.window().open(path);
    waitUntil([] { return !BackgroundJob::anyAtWork(); });
}

void clickInBox(WindowDriver& driver, QMessageBox::StandardButton button) {
    QTest::mouseClick(driver.widget<QMessageBox>({}).button(button), Qt::LeftButton);
}

} // namespace

class LostWorkTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QSettings().clear(); }

    void saveAsksBeforeItReplacesAnotherWindowsWork() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.evoscope");
        saveTrials(path, 1);
        WindowDriver first;
        WindowDriver second;
        openAndWait(first, path);
        openAndWait(second, path);
        first.run();
        first.press("save");
        first.press("save"); // its own change is no reason to ask
        QCOMPARE(loadWorkbench(path).trials.size(), 2U);

        second.press("save");
        clickInBox(second, QMessageBox::Cancel);
        second.press("save");
        second.clickButton("keepBoth");
        QCOMPARE(loadWorkbench(path).trials.size(), 2U);
        QCOMPARE(loadWorkbench(folder.filePath("a (2).evoscope")).trials.size(), 1U);
        VERIFY_CONTAINS(second.window().windowTitle(), "a (2).evoscope");

        saveTrials(path, 3);
        first.press("save");
        first.clickButton("replaceFile");
        QCOMPARE(loadWorkbench(path).trials.size(), 2U);
    }

    void aCopyThatComesBackKnowsThatItsFileHasChanged() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.evoscope");
        saveTrials(path, 1);
        {
            WindowDriver driver;
            driver.window().resume(folder.filePath("kept"));
            openAndWait(driver, path);
            QVERIFY(driver.window().close());
        }
        saveTrials(path, 3);
        WindowDriver driver;
        driver.window().resume(folder.filePath("kept"));
        VERIFY_CONTAINS(driver.notice(), "has changed on the disk");
        driver.press("new");
        clickInBox(driver, QMessageBox::Save);
        driver.clickButton("keepBoth");
        QVERIFY(driver.session().trials().empty());
        QCOMPARE(loadWorkbench(path).trials.size(), 3U);
        QCOMPARE(loadWorkbench(folder.filePath("a (2).evoscope")).trials.size(), 1U);
    }

    void theWindowIsThereBeforeItsWork() {
        const QTemporaryDir folder;
        saveTrials(folder.filePath("window-1.evoscope"), 2);
        const QByteArray kept = contentOf(folder.filePath("window-1.evoscope"));
        {
            WindowDriver closed;
            closed.window().resume(folder.path(), [] { QFAIL("It was closed before that."); });
            QVERIFY(closed.window().close());
        }
        QCOMPARE(contentOf(folder.filePath("window-1.evoscope")), kept);
        WindowDriver driver;
        bool isBack = false;
        driver.window().resume(folder.path(), [&isBack] { isBack = true; });
        QVERIFY(driver.window().isVisible() && !driver.window().centralWidget()->isEnabled() &&
                driver.session().trials().empty());
        waitUntil([&isBack] { return isBack; });
        QCOMPARE(driver.session().trials().size(), 2U);
        driver.run();
        QCOMPARE(driver.session().trials().size(), 3U);
    }

    void anOpenLessonComesBackWithItsOwnText() {
        const QTemporaryDir folder;
        QJsonObject view;
        OwnLesson{"A lecturer's title", "Some words"}.putIn(view);
        saveTrials(folder.filePath("own.evoscope"), 1, view);
        QString text;
        {
            WindowDriver driver;
            driver.window().resume(folder.path());
            openAndWait(driver, folder.filePath("own.evoscope"));
            driver.press("give-takeover");
            driver.turnLesson();
            driver.turnLesson();
            driver.turnLesson();
            text = driver.widget<QTextBrowser>("lessonText").toPlainText();
            QVERIFY(driver.window().close());
        }
        WindowDriver driver;
        driver.window().resume(folder.path());
        VERIFY_CONTAINS(text, "Why so fast?");
        QCOMPARE(driver.widget<QTextBrowser>("lessonText").toPlainText(), text);
        QVERIFY(driver.session().active() == nullptr);
        driver.clickButton("nextStep");
        VERIFY_CONTAINS(driver.lessonText(), "Drift");
    }

    void aFigureThatDoesNotFitLeavesTheOldOne() {
        SKIP_WITHOUT_POSIX();
        const QTemporaryDir folder;
        saveTrials(folder.filePath("a.evoscope"), 1);
        for (const QString name : {"a.svg", "a.png", "a.pdf"}) {
            writeFile(folder.filePath(name), "good");
            QProcess process;
            withFileSizeLimit(3000, [&] {
                process.start(
                    QCoreApplication::applicationDirPath() + "/evoscope",
                    {folder.filePath("a.evoscope"), "--export", folder.filePath(name), "--figure", "levels"});
            });
            QVERIFY(process.waitForFinished(120'000));
            QCOMPARE(process.exitCode(), 1);
            VERIFY_CONTAINS(process.readAllStandardError(), QRegularExpression("File too large|no room"));
            QCOMPARE(contentOf(folder.filePath(name)), "good");
        }
    }

    void thePlotShowsWhereStoppedRunsBegin() {
        WindowDriver driver;
        driver.widget<QWidget>("runForm").findChild<QToolButton*>("more")->click();
        driver.set("target", "20");
        driver.run();
        const Figure& figure = driver.canvas("levels").figure();
        const auto first = std::ranges::min(driver.latest().runs, {}, &RunResult::iterations).iterations;
        QCOMPARE(figure.panels.front().rules.size(), 1U);
        QCOMPARE(figure.panels.front().rules.front().at, static_cast<double>(first));
        QCOMPARE(std::ranges::count(figure.legend, "frozen", &LegendEntry::tag), 1);
    }
};

const bool lostWorkTestAdded = addSuite<LostWorkTest>();

} // namespace evoscope::test

#include "lost_work_test.moc"

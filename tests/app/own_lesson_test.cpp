#include "app/window/lesson_stage.h"
#include "core/experiment/lessons/lesson_reader.h"
#include "core/experiment/lessons/lesson_sheet.h"
#include "core/experiment/lessons/own_lesson.h"
#include "core/experiment/workbench/workbench.h"
#include "tests/app/window_driver.h"
#include "tests/support/cli_process.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"
#include "widgets/lessons/lesson_text.h"

#include <QDialogButtonBox>
#include <QDir>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>
#include <QTemporaryDir>

namespace evoscope::test {

namespace {

constexpr const char* homework = R"(# Week <1>

```evoscope
assignment: yes
```

## Four towns

```evoscope
instance: towns.csv
algorithm: ga init=random iterations=5
show: solution
```

Look.

## Longer

```evoscope
set: iterations=30
control: iterations
```

> Will it be shorter?

Not much.
)";

QString writeHomework(const QTemporaryDir& folder) {
    writeFile(folder.filePath("towns.csv"), "name,x,y\nA,0,0\nB,3,0\nC,3,4\nD,0,4\n");
    writeFile(folder.filePath("week.md"), homework);
    return folder.filePath("week.md");
}

} // namespace

class OwnLessonTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QSettings().clear(); }

    void aFaultNamesItsLine_data() {
        QTest::addColumn<QString>("settings");
        QTest::addColumn<QString>("expected");
        QTest::newRow("key") << "shwo: levels" << "line 4";
        QTest::newRow("number") << "play: soon" << "line 4";
        QTest::newRow("range") << "zoom: 3 1" << "line 4";
        QTest::newRow("version") << "format: 2" << "line 4";
        QTest::newRow("controls") << "control: runs seed" << "one control";
        QTest::newRow("no instance") << "algorithm: ga" << "line 2";
        QTest::newRow("file") << "instance: gone.tsp" << "gone.tsp";
        QTest::newRow("setting") << "instance: onemax:n=4\nalgorithm: ga\nset: tornament=3" << "tornament";
        QTest::newRow("open block") << "```\n```evoscope\nat: 1\n## Next" << "line 7";
    }

    void aFaultNamesItsLine() {
        QFETCH(const QString, settings);
        QFETCH(const QString, expected);
        const QString text = "# Title\n## Step\n```evoscope\n" + settings + "\n```\n";
        VERIFY_CONTAINS(
            complaintOf([&] { OwnLesson::fromMarkdown({.name = "a.md", .text = text.toStdString()}); }),
            expected);
    }

    void plainTextStaysAsItIs() {
        for (const QString text : {"a * b * c", "# 1", "<b>x</b> &amp; `y`", "1. one", "> 2",
                                   "[a](b) ![c](d)", "_x_ \\ ~~y~~ | z", "- 3"}) {
            LessonText document;
            document.setLessonMarkdown(markdownOf(text));
            QCOMPARE(document.toPlainText(), text);
            QCOMPARE(plainTextOf(markdownOf(text)), text);
        }
    }

    void theWindowKeepsOtherWorkAfterAnAssignment() {
        const QTemporaryDir folder;
        const QString handed = folder.filePath("week.evoscope");
        QCOMPARE(runCli("lesson", {writeHomework(folder), "--out", handed}).exitCode, 0);
        QVERIFY(QDir(folder.path()).mkdir("kept") &&
                QFile::copy(handed, folder.filePath("kept/window-1.evoscope")));
        WindowDriver driver;
        driver.window().resume(folder.filePath("kept"));
        driver.press("new");
        driver.widget<QMessageBox>({}).button(QMessageBox::Discard)->click();
        driver.run();
        QVERIFY(driver.window().close());
        QCOMPARE(loadWorkbench(folder.filePath("kept/window-1.evoscope")).trials.size(), 1U);
    }

    void aLessonBeingWrittenKeepsTheWindowOpen() {
        WindowDriver driver;
        driver.press("saveLesson");
        QTest::keyClicks(&driver.widget<QPlainTextEdit>("ownLessonText"), "Look");
        QVERIFY(!driver.window().close());
    }

    void aStudentAnswersAndCannotOverwriteTheAssignment() {
        const QTemporaryDir folder;
        const QString handed = folder.filePath("week.evoscope");
        const QString answers = folder.filePath("answers.evoscope");
        QCOMPARE(runCli("lesson", {writeHomework(folder), "--out", handed}).exitCode, 0);
        QVERIFY(QFile::remove(folder.filePath("towns.csv")));
        const QByteArray blank = contentOf(handed);

        WindowDriver student(true);
        student.window().open(handed);
        waitUntil([&] { return student.window().findChild<LessonStage*>() != nullptr; });
        student.set("studentName", "N. N.");
        student.turnLesson();
        QVERIFY(!student.lessonText().contains("Not much"));
        QTest::keyClicks(&student.widget<QPlainTextEdit>("lessonAnswer"), "No, *14* is <optimal>");
        student.turnLesson();
        VERIFY_CONTAINS(student.lessonText(), "Not much");
        QCOMPARE(student.label("captionBefore"), "Before: iterations 5");
        student.set("iterations", "12");
        waitUntil([&] { return student.label("captionAfter") == u"After: iterations 12"; });

        student.pressAndChoose("save", answers);
        waitUntil([&] { return QFileInfo::exists(answers); });
        VERIFY_CONTAINS(complaintOf([&] { saveWorkbench(loadWorkbench(answers), handed); }),
                        "is an assignment");
        QVERIFY(runCli("run onemax:n=4 --save", {handed}).exitCode != 0);
        QCOMPARE(contentOf(handed), blank);
        QCOMPARE(LessonSheet::load(answers).answers["name"].toString(), "N. N.");
        VERIFY_CONTAINS(runCli("lesson", {answers}).output, "Answer: No, *14* is <optimal>");

        student.clickButton("lessonReport");
        student.choose(folder.filePath("mine.pdf"));
        waitUntil([&] { return QFileInfo::exists(folder.filePath("mine.pdf")); });
        QCOMPARE(runExport({answers, "--export", folder.filePath("again.pdf"), "--figure", "report"}), 0);
        for (const char* name : {"mine.pdf", "again.pdf"}) {
            QCOMPARE(contentOf(folder.filePath(name)).count("/Subtype /Image"), 2);
        }
    }

    void aLecturerAddsTheWindowAsAStep() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("mine.evoscope");
        WindowDriver driver;
        driver.run();
        driver.set("shownLevels", "20, 25");
        driver.press("saveLesson");
        driver.set("ownLessonTitle", "Mine");
        driver.clickButton("addStep");
        QTest::mouseClick(driver.widget<QDialogButtonBox>({}).button(QDialogButtonBox::Save), Qt::LeftButton);
        driver.choose(path);
        waitUntil(
            [&] { return QFileInfo::exists(path) && driver.window().findChild<LessonStage*>()->isReady(); });
        VERIFY_CONTAINS(driver.widget<FigureCanvas>("stage1").figure().legend.front().label, "20");
        const LessonSheet sheet = LessonSheet::load(path);
        QCOMPARE(sheet.lesson.steps.front().figures, QStringList{"levels"});
        QCOMPARE(sheet.lesson.steps.front().work.run(sheet.material).front().snapshot->runs.size(), 100U);
    }
};

const bool ownLessonTestAdded = addSuite<OwnLessonTest>();

} // namespace evoscope::test

#include "own_lesson_test.moc"

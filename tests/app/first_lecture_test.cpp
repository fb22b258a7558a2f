#include "core/experiment/lessons/lesson.h"
#include "core/experiment/output/summary.h"
#include "core/experiment/population/population_watch.h"
#include "core/experiment/running/runner.h"
#include "tests/app/window_driver.h"
#include "tests/support/cli_process.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <QDialogButtonBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>
#include <QTemporaryDir>
#include <QTextBrowser>

namespace evoscope::test {
namespace {

std::vector<std::shared_ptr<const Snapshot>> lectureOutcomes(const QString& id, bool changed, int runs = 0) {
    std::vector<std::shared_ptr<const Snapshot>> outcomes;
    for (Experiment experiment : findLesson(id).experiments(changed)) {
        experiment.settings["runs"] = runs > 0 ? QString::number(runs) : experiment.settings["runs"];
        outcomes.push_back(
            runToEnd(experiment, {.theory = id == u"shares" ? TheoryScope::All : TheoryScope::None}));
    }
    return outcomes;
}

std::vector<double> meanBests(const QString& id, bool changed) {
    std::vector<double> means;
    for (const auto& outcome : lectureOutcomes(id, changed)) {
        means.push_back(summarise(*outcome).meanObjective);
    }
    return means;
}

/// The first generation of each run with one family, or beyond the last.
std::vector<double> takeoverTimes(const Snapshot& outcome) {
    std::vector<double> times;
    for (int run = 0; run < std::ssize(outcome.runs); ++run) {
        const PopulationSamples history = PopulationWatch(run).look(outcome, unlimited).history;
        times.push_back(static_cast<double>(
            std::ranges::count_if(history, [](const auto& sample) { return sample->families > 0.051; })));
    }
    return times;
}

} // namespace

class FirstLectureTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QSettings().clear(); }

    void oneGeneration() {
        // The lesson's own run, and runs in general.
        for (const int runs : {1, 200}) {
            QVERIFY(lectureOutcomes("one-generation", false, runs).front()->frameAt(20).populationMean >
                    (runs == 1 ? 9 : 8.5));
            const Frames frames = lectureOutcomes("one-generation", true, runs).front()->frames;
            double mean = 0;
            std::ranges::for_each(frames, [&](const auto& frame) { mean += frame->populationMean / 21; });
            VERIFY_NEAR(mean, 6, runs == 1 ? 1 : 0.2);
        }
    }

    void takeover() {
        const auto selected = lectureOutcomes("takeover", false).front();
        QCOMPARE(selected->frames.back()->meanBest, selected->frames.front()->meanBest);
        int won = 0;
        for (int run = 0; run < 100; ++run) {
            PopulationWatch watch(run);
            const double fittest = watch.look(*selected, 0).generation->members.front()->child.fitness;
            won += watch.look(*selected, 8).generation->members.back()->child.fitness == fittest ? 1 : 0;
        }
        QVERIFY(won > 65 && takeoverTimes(*selected).front() <= 8);

        Experiment drift = findLesson("takeover").experiments(true).front();
        QVERIFY(takeoverTimes(*runToEnd(drift)).front() < 60);
        drift.settings["iterations"] = "250";
        drift.settings["runs"] = "300";
        const std::vector<double> times = takeoverTimes(*runToEnd(drift, {.theory = TheoryScope::None}));
        // The deviation of one time is about 21, so this is three standard errors.
        VERIFY_NEAR(std::accumulate(times.begin(), times.end(), 0.0) / 300, 36, 3.7);
    }

    void mutationStrength() {
        const std::vector<double> early = meanBests("mutation-strength", false);
        QVERIFY(early[0] < 41 && early[1] > 48 && early[2] < 40);
        const std::vector<double> late = meanBests("mutation-strength", true);
        QVERIFY(late[0] == 50 && late[2] < 42);
    }

    void crossover() {
        const std::vector<double> means = meanBests("crossover", false);
        QVERIFY(means[0] < 53 && means[1] > 58 && means[2] == 60);
        const auto unmutated = lectureOutcomes("crossover", true);
        QCOMPARE(unmutated[0]->frames.back()->meanBest, unmutated[0]->frames.front()->meanBest);
        QVERIFY(unmutated[2]->frames.back()->meanBest > 58);
    }

    void shares() {
        const auto one = lectureOutcomes("shares", false).front();
        for (const int level : {4, 7, 10}) {
            QVERIFY(one->frames.front()->mean[level - 1] == 0);
            QVERIFY(std::ranges::any_of(
                one->frames, [level](const auto& frame) { return frame->mean[level - 1] >= 0.2; }));
            const auto many = lectureOutcomes("shares", true).front();
            for (const auto& frame : many->frames) {
                const LevelBounds bounds = many->boundsAt(*frame, level);
                QVERIFY(frame->mean[level - 1] >=
                        bounds.lower - (2.5 * frame->standardError[level - 1]) - 0.005);
                QVERIFY(frame->mean[level - 1] <=
                        bounds.upper + (2.5 * frame->standardError[level - 1]) + 0.005);
            }
        }
    }

    void ownFunction() {
        QCOMPARE(meanBests("own-function", false).front(), 24);
        QVERIFY(std::ranges::count(lectureOutcomes("own-function", true).front()->runs, 24,
                                   &RunResult::objective) < 15);
    }

    /// So the tests above hold for the Russian lessons too.
    void bothLanguagesClaimAndFindTheSameNumbers() {
        const auto numbersIn = [](const QString& language, const QString& command) {
            qputenv("LC_ALL", language.toUtf8());
            QString output = runCli(command).output;
            qputenv("LC_ALL", "C.UTF-8");
            QStringList numbers{
                output.contains(QRegularExpression("[а-я]")) == language.startsWith("ru") ? "" : language};
            for (const auto& match :
                 QRegularExpression(R"(\d+(\.\d+)?)").globalMatch(output.replace(',', '.'))) {
                numbers << match.captured();
            }
            return numbers;
        };
        for (const QString id :
             {"one-generation", "takeover", "mutation-strength", "crossover", "shares", "own-function"}) {
            for (const QString& command : {"lesson " + id, "lesson --try " + id}) {
                const QStringList english = numbersIn("C.UTF-8", command);
                QVERIFY(english.size() > 4);
                QCOMPARE(numbersIn("ru_RU.UTF-8", command), english);
            }
        }
    }

    void aLecturerHandsOutALesson() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("lesson.evoscope");
        const QString text = "Look at <b>row 3</b> & count.\n\nThen try 2 < n.";
        {
            WindowDriver driver;
            driver.run();
            driver.showTab("populationPage");
            driver.set("populationView", "diversity");
            driver.press("saveLesson");
            driver.set("ownLessonTitle", "<i>Week 1");
            driver.widget<QPlainTextEdit>("ownLessonText").setPlainText(text);
            QTest::mouseClick(driver.widget<QDialogButtonBox>({}).button(QDialogButtonBox::Save),
                              Qt::LeftButton);
            driver.choose(path);
            waitUntil([&path] { return QFileInfo::exists(path); });
        }
        WindowDriver student(true);
        student.window().open(path);
        waitUntil([&] { return student.session().trials().size() == 1; });
        QCOMPARE(student.widget<QTextBrowser>("lessonText").toPlainText(), "<i>Week 1\n" + text);
        waitUntil([&] { return student.canvas("population").figure().legend.size() == 3; });

        // The text stays with the file although its tab is closed.
        QTest::mouseClick(&student.widget<QPushButton>("closeLesson"), Qt::LeftButton);
        student.run();
        student.press("save");
        VERIFY_CONTAINS(runCli("lesson", {path}).output, text);

        writeFile(folder.filePath("notes.txt"), "Week 2\r\nNew words.\r\n");
        const QString second = folder.filePath("second.evoscope");
        QCOMPARE(runCli("lesson", {path, "--text", folder.filePath("notes.txt"), "--out", second}).exitCode,
                 0);
        QVERIFY(runCli("lesson", {second}).output.startsWith("Week 2\n\nNew words."));
        QCOMPARE(runCli("lesson", {path, "--out", second}).exitCode, 2);
    }
};

const bool firstLectureTestAdded = addSuite<FirstLectureTest>();

} // namespace evoscope::test

#include "first_lecture_test.moc"

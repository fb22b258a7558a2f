#include "core/experiment/lessons/lesson.h"
#include "core/experiment/lessons/lesson_reader.h"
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

    void untangling() {
        const double shortest = outcomeOf("tsp:n=40", "auto")->runs.front().objective;
        const auto evolved = lectureOutcomes("untangling", false).front();
        QVERIFY(evolved->about().bound.value_or(ObjectiveBound()).value > 0.995 * shortest);
        VERIFY_NEAR(std::log10(std::tgamma(40) / 2), 46, 0.1);
        VERIFY_NEAR(evolved->frames.front()->populationMean / shortest, 4, 0.2);
        QVERIFY(evolved->runs.front().objective < 1.05 * shortest);
        VERIFY_NEAR(static_cast<double>(evolved->runs.front().evaluations), 8000, 400);
        VERIFY_NEAR(meanBests("untangling", true).front() / shortest, 3, 0.15);
        PopulationWatch watch(0);
        const PopulationView view = watch.look(*evolved, 40);
        const auto child =
            std::ranges::find(view.generation->children, 770, [](const auto& own) { return own->child.id; });
        QVERIFY(child != view.generation->children.end() &&
                (*child)->steps.front().kind == Birth::Step::Kind::Blend);
        QVERIFY(watch.look(*evolved, 100).history.back()->diversity < 0.5);
    }

    void representation() {
        const auto penalised = lectureOutcomes("representation", false).front();
        QVERIFY(summarise(*penalised).meanObjective < 7150 &&
                meanBests("representation", true).front() > 7250);
        QCOMPARE(penalised->about().bestPossible, 7322);
        QVERIFY(std::ranges::count_if(PopulationWatch(0).look(*penalised, 60).generation->members,
                                      [&](const auto& own) {
                                          return own->child.fitness < penalised->about().scale.feasibleFrom;
                                      }) >= 5);
    }

    void elitism() {
        QVERIFY(meanBests("elitism", false).front() < 34 && meanBests("elitism", true).front() > 37);
        const auto mild = findLesson("elitism").steps[2].work.run({}).front().snapshot;
        const auto greedy = findLesson("elitism").steps[3].work.run({}).front().snapshot;
        QVERIFY(greedy->frameAt(8).meanBest > mild->frameAt(8).meanBest &&
                greedy->frameAt(80).meanBest < mild->frameAt(80).meanBest - 0.005);
        QVERIFY(PopulationWatch(0).look(*greedy, 12).history.back()->diversity <
                PopulationWatch(0).look(*mild, 12).history.back()->diversity / 2);
    }

    void landscapes() {
        const std::vector<LessonStep>& steps = findLesson("landscapes").steps;
        for (const auto& [step, successes] : {std::pair(0, 100), {1, 33}, {2, 20}}) {
            const auto outcome = steps[step].work.run({}).front().snapshot;
            const auto atTop = std::ranges::count_if(outcome->runs, [&](const RunResult& run) {
                return run.objective > certain(outcome->about().bestPossible) - 1e-9;
            });
            VERIFY_NEAR(static_cast<double>(atTop), successes, step == 0 ? 0 : 3);
        }
    }

    void annealing() {
        const double shortest = outcomeOf("tsp:n=60", "auto")->runs.front().objective;
        const auto excess = [shortest](int step) {
            return summarise(*findLesson("annealing").steps[step].work.run({}).front().snapshot)
                       .meanObjective /
                   shortest;
        };
        QVERIFY(excess(0) > 1.04 && excess(1) > 1.5 && excess(2) < 1.03);
    }

    /// So the tests of the claims hold for the Russian lessons too.
    void bothLanguagesHaveTheSameStepsAndNumbers() {
        const auto numbersIn = [](const LessonStep& step) {
            QStringList numbers{step.question.isEmpty() ? "tells" : "asks"};
            const QString words =
                QString(step.text + u' ' + step.question + u' ' + step.outcome).replace(',', '.');
            for (const auto& match : QRegularExpression(R"(\d+(\.\d+)?)").globalMatch(words)) {
                numbers << match.captured();
            }
            numbers.sort();
            return numbers;
        };
        for (const Lesson& lesson : lessons()) {
            const Lesson russian = readLesson(readTextFile(":/lessons/ru/" + lesson.id + ".md"));
            QCOMPARE(russian.steps.size(), lesson.steps.size());
            for (std::size_t step = 0; step < lesson.steps.size(); ++step) {
                QCOMPARE(numbersIn(russian.steps[step]), numbersIn(lesson.steps[step]));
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
        QCOMPARE(student.widget<QTextBrowser>("lessonText").toPlainText(),
                 "<i>Week 1\n" + QString(text).replace("\n\n", "\n"));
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

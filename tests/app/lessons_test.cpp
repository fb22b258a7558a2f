#include "app/window/lesson_stage.h"
#include "core/base/self_check.h"
#include "core/experiment/batch/design_file.h"
#include "core/experiment/lessons/lesson.h"
#include "core/experiment/lessons/lesson_reader.h"
#include "core/experiment/output/running_times.h"
#include "core/experiment/output/summary.h"
#include "core/experiment/studies/approximation_study.h"
#include "core/experiment/studies/census_study.h"
#include "core/experiment/studies/guarantee_study.h"
#include "core/experiment/studies/table_study.h"
#include "core/experiment/studies/versus_strategy.h"
#include "core/search/recombination/solution_space.h"
#include "tests/app/window_driver.h"
#include "tests/support/cli_process.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"
#include "widgets/results/result_page.h"

#include <QApplication>
#include <QDir>
#include <QJsonArray>
#include <QMenuBar>
#include <QPushButton>
#include <QSettings>
#include <QTemporaryDir>
#include <QTextBrowser>
#include <QToolBar>

namespace evoscope::test {
namespace {

using Outcomes = std::vector<std::shared_ptr<const Snapshot>>;

Outcomes taught(const QString& id, bool changed) {
    Outcomes outcomes;
    for (const Experiment& experiment : findLesson(id).experiments(changed)) {
        outcomes.push_back(runToEnd(experiment, {.theory = TheoryScope::All}));
    }
    return outcomes;
}

double meanOf(const Snapshot& outcome) {
    return summarise(outcome).meanObjective;
}

bool staysInBounds(const Snapshot& outcome) {
    return std::ranges::all_of(outcome.frames, [&, runs = outcome.setup->limits.runs](const auto& frame) {
        return std::ranges::all_of(firstNumbers(static_cast<int>(frame->mean.size())), [&](int level) {
            const double lower = outcome.boundsAt(*frame, level + 1).lower;
            const double upper = std::fmin(outcome.boundsAt(*frame, level + 1).upper, 1);
            return frame->mean[level] >= lower - samplingError(lower, runs) &&
                   frame->mean[level] <= upper + samplingError(upper, runs);
        });
    });
}

/// The greatest distance of a mean share from a bound.
double distanceTo(std::shared_ptr<const Frame::Shares> Frame::* bound, const Snapshot& outcome) {
    double distance = 0;
    for (const auto& frame : outcome.frames) {
        for (std::size_t level = 0; level < frame->mean.size(); ++level) {
            distance = std::max(distance, std::abs(frame->mean[level] - ((*frame).*bound)->at(level)));
        }
    }
    return distance;
}

/// The most by which a share of one experiment exceeds that of the next.
double worstReversal(const Outcomes& outcomes) {
    double worst = 0;
    for (std::size_t next = 1; next < outcomes.size(); ++next) {
        for (const auto& frame : outcomes[next]->frames) {
            for (std::size_t level = 0; level < frame->mean.size(); ++level) {
                worst = std::max(worst, outcomes[next - 1]->frameAt(frame->iteration).mean[level] -
                                            frame->mean[level]);
            }
        }
    }
    return worst;
}

} // namespace

class LessonsTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QSettings().clear(); }

    void levelBounds() {
        const auto outcome = taught("level-bounds", false).front();
        const LevelBounds last = outcome->boundsAt(*outcome->frames.back(), 23);
        QVERIFY(staysInBounds(*outcome) && last.upper - last.lower < 0.08);
        const Outcomes flat = taught("level-bounds", true);
        QVERIFY(staysInBounds(*flat.front()));
        VERIFY_NEAR((*flat.front()->frames.back()->lower)[14], (*flat.front()->frames.back()->upper)[14],
                    1e-9);
    }

    void tournament() {
        const auto last = [](const auto& outcome) { return outcome->frames.back()->populationMean; };
        const Outcomes usual = taught("tournament", false);
        QVERIFY(worstReversal(usual) < 0.03 && last(usual.back()) > last(usual.front()) + 1);
        const Outcomes reversed = taught("tournament", true);
        QVERIFY(std::ranges::is_sorted(reversed, std::greater(), last) &&
                last(reversed.front()) > last(reversed.back()));
    }

    void population() {
        const Outcomes sizes = taught("population", false);
        QVERIFY(std::ranges::all_of(sizes, [](const auto& outcome) { return staysInBounds(*outcome); }));
        QVERIFY(std::ranges::is_sorted(sizes, {}, [](const auto& outcome) {
            return outcome->boundsAt(*outcome->frames.back(), 8).lower;
        }));
        QVERIFY(distanceTo(&Frame::lower, *sizes.front()) < samplingError(0.5, 200));
        QVERIFY(distanceTo(&Frame::upper, *sizes[1]) > distanceTo(&Frame::upper, *sizes[2]));
        QVERIFY(distanceTo(&Frame::upper, *sizes.back()) < 0.03);
        for (const auto& outcome : taught("population", true)) {
            QVERIFY(distanceTo(&Frame::lower, *outcome) < samplingError(0.5, 200));
        }
    }

    void infinitePopulation() {
        const auto lag = [](const std::shared_ptr<const Snapshot>& outcome) {
            double most = 0;
            for (const auto& frame : outcome->frames) {
                most = std::max(most, std::abs(frame->exact->back() - frame->mean.back()));
            }
            return most;
        };
        const Outcomes sizes = taught("infinite-population", false);
        QVERIFY(std::ranges::is_sorted(sizes, std::greater(), lag) && lag(sizes.back()) < 0.1 &&
                lag(sizes.front()) > 0.3);
        QVERIFY(sizes.back()->frames.back()->mean.back() >
                10 * taught("infinite-population", true).back()->frames.back()->mean.back());
    }

    void runningTime() {
        for (const auto& outcome : taught("running-time", false)) {
            const TimeToLevel time = TimeToLevel::of(*outcome, 30);
            QVERIFY(time.mean > time.bounds.lower - (3 * time.standardError) &&
                    time.mean < time.bounds.upper + (3 * time.standardError));
        }
        const Outcomes usual = taught("running-time", true);
        QCOMPARE(usual.size(), 1U);
        const RunningTime& time = usual.front()->runningTimes->back();
        QVERIFY(time.upper < 38.6 && std::ceil(time.classical) == 153);
        QVERIFY(time.lower > 37 || slowdownByChecks > 1);
    }

    void ownMutation() {
        const Outcomes both = taught("own-mutation", false);
        QVERIFY(both.back()->frameAt(60).meanBest > both.front()->frameAt(60).meanBest + 1);
        QCOMPARE(both.back()->about().coverage.precision, BandPrecision::Exact);
        const Outcomes sizes = taught("own-mutation", true);
        QCOMPARE(sizes.size(), 8U);
        for (std::size_t size = 0; size < sizes.size(); size += 2) {
            VERIFY_NEAR(sizes[size + 1]->runningTimes->back().upper / sizes[size]->runningTimes->back().upper,
                        0.5, 0.1);
        }
    }

    void balas() {
        const auto outcome = taught("balas", false).front();
        VERIFY_NEAR(outcome->frames.back()->lower->back(), 184756.0 / 616666, 0.005);
        VERIFY_NEAR(outcome->boundsAt(*outcome->frames.back(), outcome->about().levels.count()).lower, 0.52,
                    0.005);
        const RunResult exact = taught("balas", true).front()->runs.front();
        QVERIFY(exact.provedOptimal && exact.objective == 7 && exact.iterationsToBest <= 1);
        QCOMPARE(exact.measure("lp_subproblems"), 792.0);
        QCOMPARE(outcomeOf("balas-cover:n=12", "l-class")->runs.front().measure("lp_subproblems"), 210.0);
    }

    void localSearch() {
        const Experiment given = findLesson("local-search").experiments(false).front();
        QCOMPARE(settingsOf(guaranteedExperiment(given, proposeGuarantee(given, {}))).texts(),
                 given.settings);
        const auto successRate = [](bool changed) {
            return GuaranteeOutcome::of(*taught("local-search", changed).front())
                .value_or(GuaranteeOutcome())
                .successRate();
        };
        QCOMPARE(successRate(false), 1.0);
        QVERIFY(successRate(true) < LocalSearchGuarantee::successRate());
    }

    void strategy() {
        const DominanceReport report =
            checkDominance(findLesson("strategy").experiments(false).front(), false);
        QVERIFY(report.checked && !report.counterexample);
        std::vector<double> rivals;
        for (const bool changed : {false, true}) {
            const Outcomes both = taught("strategy", changed);
            for (const auto& frame : both.front()->frames) {
                const Frame& strategy = both.back()->frameAt(std::llround(frame->reproductions));
                QVERIFY(frame->reached->back() <= strategy.reached->back() + 0.01);
                VERIFY_NEAR(strategy.reached->back(), strategy.exact->back(),
                            samplingError(strategy.exact->back(), 400));
            }
            rivals.push_back(both.front()->frameAt(10).reached->back());
        }
        QVERIFY(rivals.back() > rivals.front() + 0.1);
    }

    void localOptima() {
        const auto outcome = taught("local-optima", false).front();
        const CensusPoint early = censusHistory(*outcome, 0.95).back();
        const CensusPoint late = censusHistory(*taught("local-optima", true).front(), 0.95).back();
        QCOMPARE(std::pair(early.counts.trials, late.counts.trials), std::pair(200, 5000));
        QVERIFY(1.5 * early.counts.distinct < early.lowerBound && early.lowerBound < late.lowerBound &&
                late.lowerBound < exactOptimaCount(*outcome->setup));
    }

    void recombinations() {
        for (const QString id : {"minimum-cut", "tours"}) {
            const auto optimal = taught(id, false).front();
            const FitnessScale& scale = optimal->setup->scale;
            QVERIFY(scale.fitnessOf(meanOf(*optimal)) > scale.fitnessOf(meanOf(*taught(id, true).front())));
            QVERIFY(id == u"tours" || optimal->runs.front().measure("proved_share") == 1);
            std::vector<double> sizes;
            int gains = 0;
            for (const auto& frame : optimal->frames) {
                if (const auto crossing = frame->crossing) {
                    const SolutionSpace& space = *optimal->setup->instance.instance->space();
                    const Child child = space.recombine(*crossing, [] {});
                    gains += child.gain > 0 ? 1 : 0;
                    sizes.push_back(child.subproblemSize);
                }
            }
            QVERIFY(gains > 0 && sizes.size() > 10 && (id != u"tours" || sizes.back() < sizes.front()));
        }
    }

    void lpCrossover() {
        const Outcomes random = taught("lp-crossover", false);
        QVERIFY(meanOf(*random[2]) < 0.95 * meanOf(*random[1]) && meanOf(*random[1]) < meanOf(*random[0]));
        QVERIFY(random[2]->runs.front().measure("lp_integral_share") > 0.5);
        const Outcomes steiner = taught("lp-crossover", true);
        VERIFY_NEAR(meanOf(*steiner[2]), meanOf(*steiner[0]), 0.5);
        VERIFY_NEAR(steiner[2]->runs.front().measure("lp_integral_share"), 0.1, 0.07);
    }

    void dynamicProgramming() {
        const auto small = taught("dp", false).front();
        const auto large = taught("dp", true).front();
        QCOMPARE(meanOf(*small), small->setup->bestPossible);
        QVERIFY(CompletionTimes::of(*small).mean < CompletionTimes::of(*small).bound);
        VERIFY_NEAR(large->runs.front().measure("states") / small->runs.front().measure("states"), 5, 0.5);
        VERIFY_NEAR(CompletionTimes::of(*large).mean / CompletionTimes::of(*small).mean, 10, 3);
    }

    void fpras() {
        using enum ApproximationStudy::Column;
        const auto rowsOf = [](bool changed) {
            return ApproximationStudy::make(findLesson("fpras").experiments(changed).front(), {}, {})
                .table.rows;
        };
        const auto rows = rowsOf(false);
        QVERIFY(
            std::ranges::is_sorted(rows, std::greater(), [](const auto& row) { return row[FprasStates]; }));
        for (const std::vector<double>& row : rows) {
            QVERIFY(std::max(row[FptasRatio], row[FprasRatio]) < 1 + (row[Epsilon] / 5));
        }
        VERIFY_NEAR(rowsOf(true).front()[FptasStates] / rows.front()[FptasStates], 1, 0.35);
    }

    void supply() {
        const auto outcome = taught("supply", false).front();
        const RunResult exact = runToEnd(experimentOf(outcome->setup->instance, "mip"))->runs.front();
        QVERIFY(exact.provedOptimal && outcome->frameAt(9).best > exact.objective);
        QCOMPARE(meanOf(*outcome), exact.objective);
        QCOMPARE(outcome->setup->bestKnown, exact.objective);
        QVERIFY(meanOf(*taught("supply", true).front()) > exact.objective);
    }

    void transferLine() {
        const auto outcome = taught("transfer-line", false).front();
        const RunResult exact = taught("transfer-line", true).front()->runs.front();
        QVERIFY(exact.provedOptimal && !outcome->runs.front().provedOptimal);
        QCOMPARE(meanOf(*outcome), exact.objective);
        QCOMPARE(outcome->frameAt(3).best, exact.objective + 2); // the price of a block
    }

    void programsFindTheFirstExperimentsInABatchFile() {
        QStringList ids{"level-bounds", "tours", "fpras"};
        std::ranges::transform(lessons(), std::back_inserter(ids), &Lesson::id);
        for (const QString& id : ids) {
            const Lesson& lesson = findLesson(id);
            const BatchDesign design = loadDesign(lesson.path());
            const std::vector<Experiment> experiments = lesson.experiments(false);
            QCOMPARE(experiments.size(), design.variants().size());
            for (std::size_t index = 0; const Variant& variant : design.variants()) {
                Experiment stored{loadInstance(design.instances.front()), variant.algorithm,
                                  variant.settings};
                stored.settings.insert(
                    {{"runs", QString::number(design.runs)}, {"seed", QString::number(design.seed)}});
                const Experiment& own = experiments[index++];
                QVERIFY2(onSameInstance(stored.instance, own.instance) &&
                             settingsOf(stored).texts() == own.settings,
                         qPrintable(id));
            }
            QVERIFY2(QFileInfo::exists(lesson.picture()) && !lesson.watch.isEmpty() &&
                         !lesson.change.text.isEmpty(),
                     qPrintable(id));
            QVERIFY2(std::ranges::count(pageList(), lesson.page, &PageEntry::name) == 1,
                     qPrintable(lesson.page));
        }
    }

    void pageDownAloneGoesThroughTheCourse() {
        WindowDriver driver(true);
        driver.clickButton("lesson-one-generation");
        driver.press("presentation");
        QVERIFY(!driver.window().menuBar()->isVisible() &&
                !driver.window().findChild<QToolBar*>()->isVisible());
        driver.turnLesson(Qt::Key_PageUp);
        for (const Lesson& lesson : lessons()) {
            for (const LessonStep& step : lesson.steps) {
                const auto tells = [&](const QString& part) {
                    return driver.lessonText().simplified().contains(plainTextOf(part).simplified().left(20));
                };
                QVERIFY2(tells(step.text) && tells(step.question), qPrintable(step.title));
                for (int press = step.seconds > 0 ? 2 : 1; step.holdsBack() && press > 0; --press) {
                    QVERIFY2(!tells(step.outcome), qPrintable(step.title));
                    driver.turnLesson();
                }
                QVERIFY2(tells(step.outcome), qPrintable(step.title));
                const QList<FigureCanvas*> canvases =
                    driver.window().findChild<LessonStage*>()->findChildren<FigureCanvas*>();
                QCOMPARE(canvases.size(), step.figures.size() * (step.before ? 2 : 1));
                waitUntil([&] {
                    return std::ranges::none_of(
                        canvases, [](const FigureCanvas* own) { return own->figure().isEmpty(); });
                });
                driver.turnLesson();
            }
        }
        QVERIFY(driver.notice().isEmpty() && driver.session().trials().empty());
    }

    void theGuaranteeIsNamedOnlyWhereItApplies() {
        for (const bool changed : {false, true}) {
            const Lesson lesson = findLesson("local-search");
            const LessonStep& step = lesson.steps[lesson.firstStep(changed)];
            StepViews shown(step, step.work.run({}));
            shown.views().settle();
            QCOMPARE(std::ranges::any_of(
                         shown.viewed(0, nullptr).figure.legend,
                         [](const LegendEntry& entry) { return entry.label.contains("Guaranteed"); }),
                     !changed);
        }
    }

    void presentingEnlargesAndEscapeRestores() {
        WindowDriver driver;
        driver.run();
        const QFont usual = driver.canvas("levels").font();
        driver.press("presentation");
        waitUntil([&] {
            return driver.window().isFullScreen() &&
                   driver.canvas("levels").font().pointSizeF() > 1.2 * usual.pointSizeF();
        });
        QTest::keyClick(&driver.window(), Qt::Key_Escape);
        waitUntil([&] { return !driver.window().isFullScreen() && driver.canvas("levels").font() == usual; });
    }

    void aLessonIsAnOrdinaryExperiment() {
        const QTemporaryDir folder;
        QCOMPARE(runCli("lesson supply --out", {folder.filePath("lesson.json")}).exitCode, 0);
        const double cost = meanOf(*taught("supply", false).front());
        QCOMPARE(runCli("run --json", {folder.filePath("lesson.json")})
                     .json()["runs"]
                     .toArray()
                     .first()
                     .toObject()["objective"]
                     .toDouble(),
                 cost);
        VERIFY_CONTAINS(runCli("lesson supply").output, plainNumber(cost));
        QCOMPARE(runCli("lesson none").exitCode, 2);
    }
};

const bool lessonsTestAdded = addSuite<LessonsTest>();

} // namespace evoscope::test

#include "lessons_test.moc"

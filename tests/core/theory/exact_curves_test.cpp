#include "core/base/text_file.h"
#include "core/experiment/output/running_times.h"
#include "core/experiment/output/summary.h"
#include "core/experiment/results/level_track.h"
#include "core/search/bits/bit_encoding.h"
#include "core/theory/enumerated_levels.h"
#include "core/theory/leading_ones_levels.h"
#include "core/theory/one_parent.h"
#include "core/theory/symmetry.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

namespace evoscope::test {
namespace {

const std::array<MutationKernel, 5> someMutations{{{.rate = 0.1},
                                                   {.rate = 0.8},
                                                   {.rate = 1e-9},
                                                   {.point = true, .rate = 0.7},
                                                   {.rate = 0.1, .mixture = {{0.6, 0.1}, {0.4, 0.5}}}}};

bool haveSameMatrices(const LevelModel& first, const LevelModel& second) {
    bool same = first.lower->top() == second.lower->top();
    const auto isNear = [](double a, double b) { return std::abs(a - b) <= (1e-9 * b) + 1e-140; };
    for (int from = 0; same && from <= first.lower->top(); ++from) {
        for (int to = 1; to <= first.lower->top(); ++to) {
            same = same && isNear((*first.lower)(from, to), (*second.lower)(from, to)) &&
                   isNear((*first.upper)(from, to), (*second.upper)(from, to));
        }
    }
    return same;
}

/// A function of few bits or of the number of ones, with many ties.
LoadedInstance randomFunction(Random& random, bool byOnes) {
    const int length = byOnes ? 9 : 6;
    std::string values;
    for (int index = 0; index < (byOnes ? length + 1 : 1 << length); ++index) {
        values += std::to_string(random.below(7)) + ',';
    }
    return scriptFromText("genes = bits(" + std::to_string(length) + ")\nlocal v = {" + values + "}\n" +
                          (byOnes ? "maximize = by_ones(function(k) return v[k + 1] end)"
                                  : "function maximize(x) local i = 0 for _, b in ipairs(x) do i = 2 * i + b "
                                    "end return v[i + 1] end"));
}

/// The widest that the band gets, or infinity if a mean leaves it by more than samplingError.
double widthOfFittingBand(const Snapshot& outcome) {
    double widest = 0;
    for (const auto& frame : outcome.frames) {
        for (int level = 1; level <= outcome.about().levels.count(); ++level) {
            const LevelBounds bounds = outcome.boundsAt(*frame, level);
            const auto fits = [runs = outcome.about().limits.runs](double lower, double value, double upper) {
                return value >= lower - samplingError(lower, runs) &&
                       value <= upper + samplingError(upper, runs);
            };
            if (!fits(bounds.lower, frame->mean[level - 1], bounds.upper) ||
                !fits(bounds.presentLower, (*frame->present)[level - 1], bounds.presentUpper)) {
                return infinity;
            }
            widest = std::max(widest, bounds.upper - bounds.lower);
        }
    }
    return widest;
}

RunningTime timeToOptimum(const QString& instance, const QString& algorithm, const QString& settings = {}) {
    return runToEnd(experimentOf(instance, algorithm, settings + " iterations=0"),
                    {.theory = TheoryScope::RunningTimes})
        ->runningTimes->back();
}

} // namespace

class ExactCurvesTest : public QObject {
    Q_OBJECT

private slots:
    /// The values are from the plain sums, to ten digits.
    void referenceValues() {
        const QStringList lines = QString::fromUtf8(contentOf(samplePath("exact_curves.csv")))
                                      .remove(u'"')
                                      .split(u'\n', Qt::SkipEmptyParts);
        std::map<QString, std::shared_ptr<const Snapshot>> outcomes;
        for (const QString& line : lines.mid(1)) {
            const QString algorithm = line.section(u',', -5, -5);
            auto& outcome = outcomes[line.section(u',', 0, -5)];
            outcome = outcome ? outcome
                              : boundedOutcomeOf(line.section(u',', 0, -6), algorithm.section(u' ', 0, 0),
                                                 algorithm.section(u' ', 1) + " iterations=60");
            const Frame& frame = outcome->frameAt(line.section(u',', -3, -3).toInt());
            const int level = outcome->about().levels.find(line.section(u',', -2, -2).toDouble());
            const double share = line.section(u',', -1).toDouble();
            QVERIFY2(level > 0, qPrintable(line));
            if (line.contains(u",limit,")) {
                VERIFY_NEAR(frame.exact->at(level - 1), share, 1e-9);
                continue;
            }
            const LevelBounds bounds = outcome->boundsAt(frame, level);
            QVERIFY2(bounds.lower <= share + 1e-10 && bounds.upper >= share - 1e-10 &&
                         bounds.upper - bounds.lower < 1e-6,
                     qPrintable(line));
        }
        QCOMPARE(outcomes.size(), 11U);
    }

    void expectedTimes() {
        const double rate = 0.01;
        const double onLeadingOnes = (std::pow(1 - rate, -99) - (1 - rate)) / (2 * rate * rate);
        for (const auto& [time, expected] :
             {std::pair{timeToOptimum("onemax:n=100", "one-plus-one"), 1069.538497},
              {timeToOptimum("labs:n=10", "one-plus-one"), 49.091263},
              {timeToOptimum("jump:n=50,k=3", "one-plus-one"), 323264.7411},
              {timeToOptimum("jump:n=40,k=2", "es", "offspring=8"), 552.654581},
              {timeToOptimum("leading-ones:n=100", "one-plus-one"), onLeadingOnes},
              {timeToOptimum("leading-ones:n=200", "rls"), 20000},
              {timeToOptimum("needle:n=30", "one-plus-one", "mutation-rate=0.5"), 0x1p30 - 1}}) {
            VERIFY_NEAR(time.lower / expected, 1, 2e-8);
            VERIFY_NEAR(time.upper / expected, 1, 2e-8);
        }
        const RunningTime caught = timeToOptimum("nk:n=8,k=4", "rls");
        QVERIFY(std::isinf(caught.upper) && caught.lower > 1e100 && !caught.cutShort);
        const RunningTime tooLong = timeToOptimum("trap:n=300", "one-plus-one");
        QVERIFY(std::isinf(tooLong.upper) && tooLong.lower > 1e100 && tooLong.lower < infinity);
    }

    /// Within 4.5 standard errors of 3,000 runs.
    void timesAgreeWithRuns() {
        for (const auto& [instance, settings] : {std::pair{"cliff:n=9,k=3", "survival=comma offspring=4"},
                                                 {"nk:n=6,k=2", "survival=comma offspring=3 start-sample=5"},
                                                 {"leading-ones:n=30", "offspring=6 mutation=heavy-tailed"},
                                                 {"script:template=royal-road,n=8", "offspring=2"},
                                                 {"onemax:n=10", "population=3 offspring=4"}}) {
            const auto outcome =
                boundedOutcomeOf(instance, "es", QString(settings) + " runs=3000 target=optimum");
            const TimeToLevel time = TimeToLevel::of(*outcome, outcome->about().levels.count());
            QVERIFY2(time.bounds.upper < 1.0001 * time.bounds.lower, instance);
            VERIFY_NEAR(time.mean, time.bounds.lower, 4.5 * time.standardError);
        }
    }

    void oneParentAgreesWithRunsOnRandomFunctions() {
        Random random(27);
        for (const QString mutation : {"bitwise", "bitwise mutation-rate=0.9", "point", "heavy-tailed"}) {
            for (const QString scheme :
                 {"offspring=1", "offspring=3 start-sample=4", "survival=comma offspring=2 init=zeros"}) {
                for (const bool byOnes : {false, true}) {
                    const QString settings = scheme + " mutation=" + mutation + " iterations=15 runs=1000";
                    const auto outcome =
                        runToEnd(experimentOf(randomFunction(random, byOnes), "es", settings),
                                 {.theory = TheoryScope::All});
                    QVERIFY2(widthOfFittingBand(*outcome) < 1e-12, qPrintable(settings));
                    QCOMPARE(outcome->about().coverage.precision, BandPrecision::Exact);
                    QCOMPARE(*outcome->frames.back()->exact, *outcome->frames.back()->bandLower);
                }
            }
        }
    }

    void fewParentsAgreeWithRunsForEachSelection() {
        for (const QString selection : {"tournament tournament=3", "distinct-tournament tournament=3",
                                        "ranking pressure=1.8", "truncation selected-share=0.3"}) {
            for (const auto& [instance, algorithm, settings] :
                 {std::tuple{"jump:n=6,k=2", "ga", "levels=4,8"},
                  {"twomax:n=9", "ga", "elitism=1 mutation=heavy-tailed"},
                  {"balas:n=6", "steady-ga", "mutation=point init=zeros"}}) {
                const QString all =
                    settings + (" selection=" + selection) + " population=4 iterations=12 runs=2000";
                QVERIFY2(widthOfFittingBand(*boundedOutcomeOf(instance, algorithm, all)) < 1e-4,
                         qPrintable(instance + all));
            }
        }
    }

    void closedFormsAreWhatEnumerationGives() {
        for (const MutationKernel& mutation : someMutations) {
            const auto tableOf = [](const LoadedInstance& loaded) {
                return loaded.instance->landscape()->table();
            };
            const LevelModel leading = leadingOnesLevels(8, mutation, true, {});
            QVERIFY(haveSameMatrices(leading,
                                     enumerateLevels(*tableOf(loadInstance({.text = "leading-ones:n=8"})),
                                                     leading.thresholds, mutation, true)));
            for (const char* text :
                 {"jump:n=8,k=3", "cliff:n=7,k=2", "plateau:n=8", "twomax:n=7", "onemax:n=6,target=random"}) {
                const auto table = tableOf(loadInstance({.text = text}));
                const std::vector thresholds{table->values[1], table->values[3] - 0.25, table->values[3],
                                             table->values.back()};
                const LevelModel counted =
                    Classes::ofCounts(certain(findCountStructure(*table)), mutation, true, {})
                        .levels(thresholds, {});
                QVERIFY2(haveSameMatrices(counted, enumerateLevels(*table, thresholds, mutation, true)),
                         text);
            }
        }
        QVERIFY(!findCountStructure(*loadInstance({.text = "nk:n=6"}).instance->landscape()->table()));
    }

    /// Three blocks of three bits, in any order, have 20 classes.
    void aSymmetryChangesNoTime() {
        std::vector<double> fitness;
        for (unsigned genotype = 0; genotype < 512; ++genotype) {
            fitness.push_back(static_cast<double>(
                std::ranges::count(std::array{genotype & 7U, (genotype >> 3U) & 7U, genotype >> 6U}, 7U)));
        }
        const auto table = std::make_shared<const FitnessTable>(FitnessTable::of(9, fitness));
        QVERIFY(!Symmetry::find(table, 19, {}));
        for (const MutationKernel& mutation : someMutations) {
            for (const int kept : {0, 1}) {
                const auto timeIn = [kept](Classes classes) {
                    const ParentSteps steps(std::make_shared<const Classes>(std::move(classes)),
                                            {.kept = kept, .children = 3});
                    return timesOfParent(steps, {3}, INT64_MAX, {}).front().upper;
                };
                VERIFY_NEAR(timeIn(certain(Symmetry::find(table, 20, {})).classes(mutation, kept == 0, {})) /
                                timeIn({table, mutation, kept == 0}),
                            1, 1e-9);
            }
        }
    }

    /// 0.01 is six standard deviations of one generation's share.
    void aLargePopulationFollowsTheLimit() {
        for (const auto& [instance, settings] :
             {std::pair{"nk:n=8", "crossover=one-point selection=ranking"},
              {"leading-ones:n=7", "crossover=k-point crossover-points=3 selection=proportional"},
              {"labs:n=7", "crossover=uniform selection=truncation selected-share=0.7 init=zeros"},
              {"leading-ones:n=6", "crossover=permuted-uniform mutation=point"},
              {"jump:n=25,k=3", "crossover=permuted-uniform crossover-rate=0.5 elitism=1"},
              {"plateau:n=40", "crossover=uniform selection=distinct-tournament mutation=heavy-tailed"},
              {"max-sat:n=6", "selection=proportional"}}) {
            const auto outcome = boundedOutcomeOf(
                instance, "ga", QString(settings) + " population=100000 iterations=6 runs=2");
            QVERIFY(!outcome->about().coverage.bandLower && outcome->about().coverage.showsExactCurve());
            VERIFY_CONTAINS(levelBoundsNote(*outcome), "limit of an infinite");
            for (const auto& frame : outcome->frames) {
                for (std::size_t level = 0; level < frame->mean.size(); ++level) {
                    VERIFY_NEAR(frame->mean[level], frame->exact->at(level), 0.01);
                }
            }
        }
    }

    void tooMuchWorkFallsBackAndSaysSo() {
        const auto outcome =
            runToEnd(experimentOf("onemax:n=100", "es", "population=6 offspring=12 iterations=60 runs=200"),
                     {.theory = TheoryScope::Band + TheoryScope::Brief});
        QVERIFY(outcome->chainUntil < 60 && widthOfFittingBand(*outcome) < 1);
        VERIFY_CONTAINS(levelBoundsNote(*outcome), "only wider bounds remain");
        VERIFY_CONTAINS(boundedOutcomeOf("jump:n=3000", "es", "iterations=1")->about().coverage.note,
                        "at most 2000");
    }

    void aScriptOfOnesIsAsGoodAsBuiltIn() {
        const LoadedInstance script = scriptFromText("genes = bits(50)\nmaximize = by_ones(function(k) "
                                                     "return (k <= 47 or k == 50) and k + 3 or 50 - k end)");
        const QString settings = "iterations=200 runs=3";
        const auto own =
            runToEnd(experimentOf(script, "one-plus-one", settings), {.theory = TheoryScope::All});
        QCOMPARE(own->frames.back()->mean,
                 boundedOutcomeOf("jump:n=50,k=3", "one-plus-one", settings)->frames.back()->mean);
        VERIFY_NEAR(own->runningTimes->back().upper, 323264.7411, 1e-3);
        QCOMPARE(own->about().bestPossible, 53.0);

        const LoadedInstance cheapest =
            scriptFromText("genes = bits(40)\nminimize = by_ones(function(k) return k, 7 - k end)");
        QCOMPARE(runToEnd(experimentOf(cheapest, "auto"))->runs.front().objective, 7.0);
        const LoadedInstance noisy =
            scriptFromText("genes = bits(40)\nmaximize = by_ones(function(k) return k + math.random() end)");
        QVERIFY(!noisy.instance->landscape()->countStructure());
        VERIFY_CONTAINS(
            complaintOf([] { scriptFromText("genes = permutation(4)\nmaximize = by_ones(math.abs)"); }),
            "needs genes = bits");
        VERIFY_CONTAINS(complaintOf([] {
                            scriptFromText(
                                "genes = bits(40)\nmaximize = by_ones(function(k)\nreturn 1 // k end)");
                        }),
                        "The number of ones was 0");
        // Enumeration notices the same without being told.
        const LoadedInstance plain = scriptFromText("genes = bits(15)\nfunction maximize(x) local k = 0 for "
                                                    "i = 1, 15 do k = k + x[i] end return k % 4 end");
        QCOMPARE(prepare(experimentOf(plain, "es", "survival=comma offspring=2"), TheoryScope::All)
                     ->theory.precision,
                 BandPrecision::Exact);
    }
};

const bool exactCurvesTestAdded = addSuite<ExactCurvesTest>();

} // namespace evoscope::test

#include "exact_curves_test.moc"

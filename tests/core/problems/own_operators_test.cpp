#include "core/experiment/output/summary.h"
#include "core/experiment/setup/own_settings.h"
#include "core/experiment/studies/prediction.h"
#include "core/experiment/studies/sweep.h"
#include "core/theory/hypercube.h"
#include "tests/support/own_scripts.h"
#include "tests/support/suites.h"

namespace evoscope::test {
namespace {

const QString flipOneBit = "function mutate(x) local i = math.random(n); x[i] = 1 - x[i] end";
const QString binomialFlips = R"(function flips(r)
  local weight = (1 - 1.5 / n) ^ (n - r)
  for i = 1, r do weight = weight * (n - i + 1) / i * 1.5 / n end
  return weight
end)";

std::shared_ptr<const Snapshot> withAllTheory(const Experiment& experiment) {
    return runToEnd(experiment, {.theory = TheoryScope::All + TheoryScope::Brief});
}

/// The greatest difference between the bounds of two outcomes. A missing bound gives no value.
double distanceOfBands(const Snapshot& first, const Snapshot& second) {
    double distance = 0;
    for (std::size_t frame = 0; frame < first.frames.size(); ++frame) {
        for (int level = 1; level <= first.about().levels.count(); ++level) {
            const LevelBounds one = first.boundsAt(*first.frames[frame], level);
            const LevelBounds other = second.boundsAt(*second.frames[frame], level);
            const double own = std::abs(one.lower - other.lower) + std::abs(one.upper - other.upper);
            distance = std::isnan(distance) || own < distance ? distance : own;
        }
    }
    return distance;
}

bool meansAreInTheirBand(const Snapshot& outcome) {
    const int runs = outcome.about().limits.runs;
    return std::ranges::all_of(outcome.frames, [&](const auto& frame) {
        return std::ranges::all_of(firstNumbers(outcome.about().levels.count()), [&](int index) {
            const LevelBounds bounds = outcome.boundsAt(*frame, index + 1);
            return frame->mean[index] >= bounds.lower - samplingError(bounds.lower, runs) &&
                   frame->mean[index] <= bounds.upper + samplingError(bounds.upper, runs);
        });
    });
}

} // namespace

class OwnOperatorsTest : public QObject {
    Q_OBJECT

private slots:
    /// The standard deviation of a run is about 0.87 n^1.5, so that of this mean is 2.5.
    void localSearchAsAMutationTakesHalfOfNSquared() {
        const auto outcome =
            runToEnd(withScript("leading-ones:n=20", "one-plus-one", flipOneBit, "runs=1000 target=20"));
        VERIFY_NEAR(meanIterationsOf(*outcome), 200, 10);
        VERIFY_CONTAINS(outcome->about().coverage.note, "flips in its place");
        const auto byLaw = withAllTheory(withScript("leading-ones:n=20", "one-plus-one",
                                                    "function flips(r) return r == 1 end", "iterations=0"));
        VERIFY_NEAR(byLaw->runningTimes->back().upper, 200, 1e-9);
    }

    void aBinomialLawHasTheBandOfBitwiseMutation() {
        for (const QString instance :
             {"onemax:n=40", "triangles:k=7", "nk:n=9", "jump:n=25,k=2", "leading-ones:n=24"}) {
            for (const auto& [algorithm, settings] :
                 {std::pair{"ga", "population=12"}, {"es", "offspring=3"}, {"steady-ga", "population=9"}}) {
                const QString own = QString(settings) + " iterations=8";
                const auto builtIn =
                    withAllTheory(experimentOf(instance, algorithm, own + " mutation-rate=1.5/n"));
                const double distance = distanceOfBands(
                    *withAllTheory(withScript(instance, algorithm, binomialFlips, own)), *builtIn);
                QVERIFY2(distance < 1e-8,
                         qPrintable(instance + u' ' + algorithm + u' ' + plainNumber(distance)));
            }
        }
    }

    void aLawMixesAllGenotypesAsBitwiseMutationDoes() {
        Random random(5);
        for (const int bits : {1, 6, 19}) {
            std::vector<double> byLaw(std::size_t{1} << bits);
            std::ranges::generate(byLaw, [&random] { return random.uniform(); });
            std::vector<double> bitwise = byLaw;
            MutationKernel{.flips = std::make_shared<const IntegerDistribution>(binomial(bits, 0.3, 0))}
                .apply(byLaw);
            MutationKernel{.rate = 0.3}.apply(bitwise);
            QVERIFY(std::ranges::equal(
                byLaw, bitwise, [](double one, double other) { return std::abs(one - other) < 1e-12; }));
        }
    }

    void runsFollowTheTheoryOfRandomLawsAndWeights() {
        Random random(28);
        for (const QString instance :
             {"onemax:n=7", "triangles:k=3", "nk:n=6,k=2", "trap:n=6", "leading-ones:n=6", "knapsack:n=6"}) {
            for (const auto& [algorithm, settings] : {std::pair{"ga", "population=8"},
                                                      {"ga", "population=3 elitism=1"},
                                                      {"steady-ga", "population=4"},
                                                      {"es", "population=3 offspring=5"},
                                                      {"es", "offspring=2 survival=comma"}}) {
                const QString text =
                    QStringLiteral("function flips(r) return ({%1, %2, %3})[r + 1] or (r == n and %4) "
                                   "end\nfunction rank_weight(rank) return %5 ^ rank end")
                        .arg(random.below(3))
                        .arg(random.below(3))
                        .arg(1 + random.below(2))
                        .arg(random.below(2))
                        .arg(0.1 + (0.9 * random.uniform()));
                QVERIFY2(meansAreInTheirBand(*withAllTheory(withScript(
                             instance, algorithm, text, QString(settings) + " runs=1000 iterations=6"))),
                         qPrintable(instance + u' ' + settings + u' ' + text));
            }
        }
    }

    void weightsOfRanksAreASelection() {
        const QString settings = "population=10 iterations=15 runs=3";
        const auto own = withAllTheory(withScript(
            "onemax:n=12", "ga", "function rank_weight(rank, size) return size - rank end", settings));
        const auto ranking =
            withAllTheory(experimentOf("onemax:n=12", "ga", settings + " selection=ranking pressure=2"));
        QVERIFY(distanceOfBands(*own, *ranking) < 1e-8);
        QCOMPARE(own->frames.back()->mean, ranking->frames.back()->mean);
        const auto rising = withAllTheory(
            withScript("onemax:n=12", "ga", "function rank_weight(rank) return rank end", settings));
        QVERIFY(!rising->about().coverage.bandLower && rising->frames.back()->populationMean < 5);
        VERIFY_CONTAINS(rising->about().coverage.note, "weights of the ranks rise");
    }

    void aParameterIsSweptAndPredicted() {
        const Experiment base =
            withScript("onemax:n=20", "one-plus-one",
                       "strength = strength or 2\nfunction flips(r) return r == strength end",
                       "init=zeros iterations=1");
        QCOMPARE(predictableSettings(base).front().key, "strength");
        const Prediction prediction = predict(base, "strength", {}, 1, {});
        QCOMPARE(prediction.points.size(), 10U);
        for (const Experiment& experiment : sweep(base, "strength", {"1", "3", "n/2"})) {
            QCOMPARE(runToEnd(experiment)->runs.front().objective, settingsOf(experiment).real("strength"));
        }
        VERIFY_CONTAINS(complaintOf([&] { sweep(base, "mutation-rate", {"0.1"}); }), "no effect");
        const std::vector<Experiment> rivals = sweep(base, "operators", {"none", "own-flips"});
        QVERIFY(!settingsOf(rivals[0]).has("strength") && settingsOf(rivals[1]).has("beta"));
    }

    void everyKindOfGenotypeTakesEveryTemplate() {
        for (const QString source : {"onemax:n=70", "max-sat:n=25", "knapsack:n=30", "balas", "tsp:n=9",
                                     "hamiltonian-path:n=9", "bin-packing:n=15", "script:n=24",
                                     "script:template=queens,n=7", "script:template=colouring,n=9"}) {
            const LoadedInstance instance = loadInstance({.text = source});
            for (const Choice& choice : operatorTemplates(instance.problem->genes)) {
                for (const QString algorithm : {"ga", "steady-ga", "es"}) {
                    const Experiment experiment = experimentOf(
                        instance, algorithm, "population=6 iterations=20 runs=2 operators=" + choice.id);
                    const auto outcome = runToEnd(experiment, {.threads = 1, .theory = TheoryScope::None});
                    QVERIFY(outcome->runs.back().evaluations > 25);
                    QCOMPARE(outcome->frames.back()->mean,
                             runToEnd(experiment, {.threads = 3, .theory = TheoryScope::None, .pace = 5000})
                                 ->frames.back()
                                 ->mean);
                }
            }
        }
    }

    void aGenotypeIsAListToTheLibrary() {
        const auto outcome = runToEnd(withScript("tsp:n=6", "es", R"(function mutate(x)
  table.insert(x, math.random(n), table.remove(x, math.random(n)))
  local count = 0
  for _, city in ipairs(x) do count = count + city end
  for _, city in pairs(x) do count = count + city end
  assert(#x == n and count == 42 and #table.concat(x) == n and select("#", table.unpack(x)) == n and x[0] == nil)
  table.sort(x)
  assert(tostring(x) == "1 2 3 4 5 6" and distance(1, 2) == distance(2, 1))
end)",
                                                 "survival=comma iterations=30"));
        QCOMPARE(outcome->runs.front().iterations, 30);
    }

    void fieldsAreInheritedAndNotShared() {
        const auto outcome = runToEnd(withScript("onemax:n=5", "ga", R"(function mutate(x)
  x.line = x.line or {age = 0}
  x.line.age = x.line.age + 1
end
local iterations = 0
function after_iteration(population)
  iterations = iterations + 1
  for _, x in ipairs(population) do assert(x.line.age == iterations) end
  report("age", population[1].line.age)
end)",
                                                 "population=7 crossover=uniform iterations=40 runs=2"));
        QCOMPARE(reportedBy(*outcome, "age"), 40.0);
    }

    void theHookCountsSuccessesAndParentsCanBeChosen() {
        const auto climb = runToEnd(withScript("onemax:n=9", "es", flipOneBit + R"(
local sum = 0
function after_iteration(_, successes) sum = sum + successes; report("sum", sum) end)",
                                               "init=zeros target=9 runs=3"));
        QCOMPARE(reportedBy(*climb, "sum"), 9.0);
        const auto takeover = runToEnd(withScript("onemax:n=40", "ga", R"(function flips(r) return r == 0 end
function choose(population)
  table.sort(population, function(a, b) return a.fitness > b.fitness end)
  return math.random(2) == 1 and 1 or population[1]
end)",
                                                  "population=30 iterations=1"));
        QCOMPARE(takeover->frames.back()->populationMean, takeover->frames.front()->best);
    }

    void aRepairMendsWhatACrossoverBreaks() {
        const QString cross = "function crossover(x, y) x[1], y[1] = y[1], x[1] end\n";
        VERIFY_CONTAINS(complaintOf([&] { runToEnd(withScript("script:template=queens,n=6", "ga", cross)); }),
                        "a permutation has each number once");
        const auto outcome = runToEnd(withScript(
            "script:template=queens,n=6", "ga",
            cross +
                "function repair(x) local rest = 21 for i = 2, n do rest = rest - x[i] end x[1] = rest end",
            "iterations=5"));
        QCOMPARE(outcome->runs.front().iterations, 5);
        QCOMPARE(runToEnd(withScript("onemax:n=30", "es",
                                     "function repair(x) for i = 4, n do x[i] = 0 end end", "iterations=500"))
                     ->runs.front()
                     .objective,
                 3.0);
    }

    void faultsNameTheirLine() {
        for (const auto& [text, complaint] : std::vector<std::pair<QString, QString>>{
                 {"\n\nfunction mutate(x)\n x[3] = 2\nend",
                  "line 4: a genotype is not valid in mutate: x[3] is 2, where 0 or 1"},
                 {"function mutate(x)\n x[2] = 0.5\nend",
                  "line 2: a genotype is not valid in mutate: x[2] is 0.5"},
                 {"function mutate(x)\n x[0] = 1\nend", "line 2: there is no gene 0"},
                 {"function mutate(x)\n x[n + 1] = 1\nend",
                  "line 2: a genotype is not valid in mutate: it has 9 genes, and needs 8"},
                 {"function mutate(x)\n x[n] = nil\nend", "it has 7 genes"},
                 {"function mutate(x)\n x[1] = true\nend",
                  "line 2: expected x[1] to be a number, found true"},
                 {"function mutate(x) return copy(x) end", "A new genotype that it returns"},
                 {"function mutate(x) x.own = {} x.own[1] = x.own end", "cannot be copied"},
                 {"timeout = 0.1\nfunction mutate(x)\n while true do end\nend",
                  "line 3: the script was still"},
                 {"function mutate(x) report('a' .. 1, 2) end", "write the name into the call"},
                 {"function mutate(x) end\nfunction flips(r) return 1 end", "line 2: define mutate or flips"},
                 {"function flips(r) return 1 - r end", "flips(2) to be a number, at least 0, found -1"},
                 {"function flips(r) return 0 end", "At least one weight"},
                 {"function flips(r) return math.random() end", "always give the same weights"},
                 {"k = 1\nfunction flips(r) return r == k end\nfunction after_iteration() k = 2 end",
                  "line 2: flips must always"},
                 {"function choose() return 0 end", "its place from 1 to 4; found 0"},
                 {"function choose(all) all[1][1] = 1 end", "cannot be changed here"},
                 {"function step() end", "a whole algorithm"},
                 {"local function mutate(x) end", "without the word local"},
                 {"io.open('x')", "not available"},
                 {"", "expected a function mutate"}}) {
            VERIFY_CONTAINS(complaintOf([&own = text] {
                                runToEnd(withScript("onemax:n=8", "ga", own, "population=4 iterations=3"));
                            }),
                            complaint);
        }
    }

    void aProblemKeepsItsHelpersUntilItIsAskedForItsOperators() {
        const std::string text = R"(k = k or 2
local gain = math.random(1000)
genes = bits(6)
function repair(x) return x[1] end
function start() error("never") end
function maximize(x) return gain * repair(x) + x[2] end
function mutate(x) report("gain", gain * k) end)";
        const LoadedInstance instance = scriptFromText(text, ",k=5,seed=9");
        QCOMPARE(instance.notes().size(), 2);
        VERIFY_CONTAINS(instance.notes()[0], "calls mutate only if the setting operators names this file");
        VERIFY_CONTAINS(instance.notes()[1], "Nothing calls the function start,");
        const double best =
            runToEnd(experimentOf(instance, "one-plus-one", "iterations=200"))->runs.front().objective;
        Experiment both = withScript("onemax", "one-plus-one", QString::fromStdString(text), "iterations=1");
        both.instance = instance;
        QCOMPARE(reportedBy(*runToEnd(both), "gain"), 5 * (best - 1));
    }
};

const bool ownOperatorsTestAdded = addSuite<OwnOperatorsTest>();

} // namespace evoscope::test

#include "own_operators_test.moc"

#include "core/experiment/setup/catalog.h"
#include "core/problems/script/command_consent.h"
#include "core/search/gene_space.h"
#include "tests/support/cli_process.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <QJsonArray>
#include <QTemporaryDir>

#include <set>

namespace evoscope::test {
namespace {

RunResult runOf(const LoadedInstance& script, const QString& algorithm, const QString& settings) {
    return runToEnd(experimentOf(script, algorithm, settings), {.theory = TheoryScope::None})->runs.front();
}

/// For a function whose body is this, after `ones` is counted.
std::string countingScript(const std::string& genes, const std::string& body) {
    return "genes = " + genes +
           "\nfunction maximize(x) local ones = 0 for i = 1, #x do ones = ones + x[i] end " + body + " end";
}

double optimumOfScript(const std::string& text, const QString& settings = {}) {
    const std::optional<ObjectiveBound> bound = scriptFromText(text, settings).instance->bound();
    return bound ? bound->value : noValue;
}

/// A shell program that counts ones, with something to do before each answer and at its end.
LoadedInstance shellModel(const QTemporaryDir& folder, const QByteArray& before, const QByteArray& atEnd) {
    writeFile(folder.filePath("model.sh"), "while read line; do ones=0; for gene in $line; do "
                                           "ones=$((ones+gene)); done; calls=$((calls+1)); " +
                                               before + "; echo $ones; done; " + atEnd);
    writeFile(folder.filePath("model.lua"), "genes = bits(8) maximize = command('sh', 'model.sh')");
    const LoadedInstance script = loadInstance({.text = folder.filePath("model.lua")});
    allowCommand({{"sh", "model.sh"}, folder.path()});
    return script;
}

} // namespace

class ScriptMeaningTest : public QObject {
    Q_OBJECT

private slots:
    void theSharedCasesGiveTheirResults() {
        SKIP_WITHOUT_SHARED_DATA();
        for (const auto& [name, value, note] : {std::tuple{"changed-genes-1", 9.0, "repairing"},
                                                {"decimal-limit-1", 10.0, ""},
                                                {"deep-recursion", 150001.0, ""},
                                                {"extra-argument-1", 36.0, "argument too many"},
                                                {"infinite-value-1", 13.0, "infinite"},
                                                {"large-parameter", 803.0, ""},
                                                {"next-loop", 5000.0, ""},
                                                {"string-order", 3142.0, ""},
                                                {"table-header-1", 12.0, "header"},
                                                {"third-result-1", 8.0, ""},
                                                {"unused-function-1", 15.0, "constraint"}}) {
            const LoadedInstance script =
                loadInstance({.text = sharedPath(QStringLiteral("cases/scripts/%1.lua").arg(name))});
            QCOMPARE(runOf(script, "auto", "evaluations=500").objective, value);
            QCOMPARE(script.notes().isEmpty(), *note == 0);
            VERIFY_CONTAINS(script.notes().join(u' '), note);
        }
        const auto annealed = outcomeOf(sharedPath("cases/scripts/hot-annealing-1.lua"), "annealing",
                                        "temperature-unit=without-penalties evaluations=20000 runs=8");
        QVERIFY(std::ranges::min(annealed->runs, {}, &RunResult::objective).objective >= 0.95 * 371);
    }

    void everyConstraintCountsAndRoundingBreaksNone() {
        for (const auto& [results, optimum] : {std::pair{"ones, ones - 5, ones - 3", 3.0},
                                               {"ones, {ones - 2, ones - 4}", 2.0},
                                               {"ones, -100, nil, ones - 4", 4.0},
                                               {"ones, ones * 0.1 - 0.3", 3.0},
                                               {"ones, ones * 1e-15 - 2.5e-15 + (ones - 2) * 1e-9", 2.0},
                                               {"ones, ones > 1 and 1e-7 or 0", 1.0},
                                               {"ones > 4 and math.huge or ones", 4.0},
                                               {"ones > 2 and 0/0 or ones", 2.0}}) {
            QCOMPARE(optimumOfScript(countingScript("bits(6)", std::string("return ") + results)), optimum);
        }
    }

    void withNothingFeasibleTheClosestGenotypeIsShown() {
        const RunResult run = runOf(scriptFromText(countingScript("bits(30)", "return 1, 32 - ones")),
                                    "one-plus-one", "iterations=2000");
        QVERIFY(!run.feasible);
        QCOMPARE(run.violation, 2.0);
        QCOMPARE(run.solution->items.size(), 30U);
    }

    void parametersAreOrdinaryLua() {
        const std::string text = "bonus = bonus or true\nbig = big or 1\n" +
                                 countingScript("bits(3)", "return ones + (bonus and 100 or 0) + big % 10");
        QCOMPARE(optimumOfScript(text), 104.0);
        QCOMPARE(optimumOfScript(text, ",bonus=false,big=9007199254740993"), 6.0);
    }

    void aNoisyRunIsJudgedByFreshEvaluations() {
        const LoadedInstance script =
            scriptFromText("noisy = true optimum = 20 " +
                           countingScript("bits(20)", "return ones + 40 * (math.random() - 0.5)"));
        const RunResult run = runOf(script, "ga", "iterations=20 target=optimum");
        QCOMPARE(run.iterations, 20);
        // The mean of 1,000 draws has a deviation of 0.37.
        VERIFY_NEAR(run.objective, static_cast<double>(run.solution->items.size()), 1.5);
    }

    void averagingLetsASearchSeeThroughNoise() {
        const auto onesReached = [](const std::string& samples) {
            const LoadedInstance script =
                scriptFromText(countingScript("bits(20)", "return ones + 8 * math.random()") +
                               " maximize = average(" + samples + ", maximize)");
            const auto outcome = runToEnd(experimentOf(script, "one-plus-one", "evaluations=300 runs=4"));
            std::size_t ones = 0;
            std::ranges::for_each(outcome->runs,
                                  [&](const RunResult& run) { ones += run.solution->items.size(); });
            return ones;
        };
        QVERIFY(onesReached("100") >= onesReached("1") + 8);
    }

    void proportionalSelectionCanFollowTheTextbook() {
        const QString settings = "selection=proportional iterations=20 levels=22,25,28";
        QCOMPARE(outcomeOf("script:n=40", "ga", settings + " proportional-to=fitness")->frames.back()->mean,
                 outcomeOf("onemax:n=40", "ga", settings)->frames.back()->mean);
    }

    void everyAlgorithmKeepsToTheKindOfGenes() {
        // Each function fails on a genotype of another kind, and has one best.
        for (const auto& [text, optimum] :
             {std::pair{countingScript("subset(7, 3)", "assert(ones == 3) return x[1] + x[4] + x[7]"), 3.0},
              {countingScript("subset(4, 0)", "assert(ones == 0) return 1"), 1.0},
              {countingScript("subset(4, 4)", "assert(ones == 4) return 1"), 1.0},
              {countingScript(
                   "integers(3, {-2, 5, 100}, {0, 5, 102})",
                   "assert(x[1] >= -2 and x[1] <= 0 and x[2] == 5 and x[3] >= 100 and x[3] <= 102) "
                   "return ones"),
               107.0}}) {
            const LoadedInstance script = scriptFromText(text);
            for (const AlgorithmInfo& algorithm : script.problem->algorithms) {
                if (algorithm.id != u"own") {
                    QCOMPARE(runOf(script, algorithm.id, "evaluations=1500").objective, optimum);
                }
            }
        }
        VERIFY_CONTAINS(
            complaintOf([] { scriptFromText(countingScript("integers(3, {1, 2}, 5)", "return 1")); }),
            "3 numbers");
        VERIFY_CONTAINS(complaintOf([] { scriptFromText(countingScript("subset(3, 4)", "return 1")); }), "k");
    }

    void aRepairIsWrittenBack() {
        const LoadedInstance script = scriptFromText(
            "genes = bits(11) maximize = repairing(function(x) local ones = 0 for i = 1, 11 do "
            "if x[i - 1] == 1 then x[i] = 0 end ones = ones + x[i] end return ones end)");
        QVERIFY(script.notes().isEmpty());
        for (const QString algorithm : {"ga", "es", "annealing", "tabu", "local-search", "auto"}) {
            QCOMPARE(runOf(script, algorithm, "evaluations=4000").solution->items,
                     Items({1, 3, 5, 7, 9, 11}));
        }
        VERIFY_CONTAINS(complaintOf([] {
                            scriptFromText("genes = permutation(3) maximize = repairing(function(x) x[1] = "
                                           "x[2] return 1 end)");
                        }),
                        "repair");
    }

    void aCommandIsAskedOnceAndMayFinish() {
        const QTemporaryDir folder;
        runOf(shellModel(folder, "echo $line >> asked", "sleep 0.3; echo done > end"), "one-plus-one",
              "evaluations=1000");
        const QByteArrayList asked = contentOf(folder.filePath("asked")).trimmed().split('\n');
        // A few are asked again, as checks.
        QVERIFY(std::ssize(asked) <= std::ssize(std::set(asked.begin(), asked.end())) + 12);
        QTRY_VERIFY(QFileInfo::exists(folder.filePath("end")));
    }

    void aStrayLineOfACommandIsNoticed() {
        const QTemporaryDir folder;
        const LoadedInstance script = shellModel(folder, "if [ $calls = 12 ]; then echo 21; fi", "true");
        VERIFY_CONTAINS(complaintOf([&] { runOf(script, "random-search", "evaluations=100"); }), "line");
    }

    void aLateFailureKeepsWhatWasFound() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("late.lua"),
                  QByteArray::fromStdString(countingScript(
                      "bits(100)", "if ones > 90 and ones < 100 then error('too good') end return ones")));
        const CliResult result =
            runCli("run --algorithm rls --iterations 100000 --json", {folder.filePath("late.lua")});
        QCOMPARE(result.exitCode, 2);
        VERIFY_CONTAINS(result.messages, "too good");
        const QJsonObject run = result.json()["runs"].toArray().first().toObject();
        QCOMPARE(run["objective"].toInt(), 90);
        QCOMPARE(run["stop_reason"].toString(), "failed");
    }
};

const bool scriptMeaningTestAdded = addSuite<ScriptMeaningTest>();

} // namespace evoscope::test

#include "script_meaning_test.moc"

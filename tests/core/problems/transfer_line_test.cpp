#include "core/problems/line/transfer_line.h"
#include "tests/support/fixtures.h"
#include "tests/support/small_industrial.h"
#include "tests/support/suites.h"

namespace evoscope::test {
namespace {

std::string lineText(const std::string& more) {
    return "<number of tasks>\n3\n<cycle time>\n10\n<blocks per station>\n2\n<task times>\n1 2\n2 3\n3 4\n" +
           more + "<end>\n";
}

} // namespace

class TransferLineTest : public QObject {
    Q_OBJECT

private slots:
    void modelAndAutomaticEqualBruteForce() {
        Random random(1);
        int infeasible = 0;
        for (int round = 0; round < 150; ++round) {
            const LineData data = smallLine(random);
            const double optimum = cheapestLine(data);
            infeasible += std::isinf(optimum) ? 1 : 0;
            const auto make = [&data] { return std::make_shared<TransferLine>(data); };
            QCOMPARE(provedObjective("transfer-line", make, "mip"), optimum);
            if (round % 3 == 0) {
                QCOMPARE(provedObjective("transfer-line", make, "auto"), optimum);
            }
            if (std::isfinite(optimum)) {
                QVERIFY(make()->bestPossible() <= optimum);
            }
        }
        QVERIFY(infeasible > 10 && infeasible < 100);
    }

    void heuristicsReachASmallOptimum() {
        for (const QString instance :
             {"transfer-line:n=12,stations=4,exclusion=0.3",
              "transfer-line:n=10,stations=3,times=feeds,order-strength=0.2,seed=2"}) {
            const RunResult exact = outcomeOf(instance, "auto")->runs.front();
            QVERIFY(exact.provedOptimal);
            QCOMPARE(outcomeOf(instance, "grasp", "beta=4 iterations=15")->runs.front().objective,
                     exact.objective);
            QCOMPARE(
                outcomeOf(instance, "ga-mip", "beta=3 population=4 iterations=40")->runs.front().objective,
                exact.objective);
        }
    }

    void generatedLinesAreFeasibleAndReadBack() {
        for (int seed = 1; seed <= 10; ++seed) {
            const QString text =
                QStringLiteral("transfer-line:n=%1,stations=%2,order-strength=%3,times=%4,seed=%2")
                    .arg(4 * seed)
                    .arg(seed)
                    .arg(0.09 * seed)
                    .arg(seed % 2 == 0 ? "feeds" : "longest");
            QVERIFY(outcomeOf(text, "auto", "target=1e9 iterations=100")->runs.front().feasible);
            const std::string file = textOf(*loadInstance({.text = text}).instance);
            QCOMPARE(textOf(*instanceFromText(file).instance), file);
        }
    }

    void checksEachRule() {
        const auto line =
            instanceFromText(
                lineText("<precedence relations>\n1,2\n<not in one block>\n1,3\n<same station>\n2,3\n"))
                .instance;
        const auto verdictOn = [&line](const Items& plan) { return line->check({plan}); };
        QCOMPARE(verdictOn({1, 1, 1, 2, 1, 1, 3, 1, 2}).objective, 1);
        for (const auto& [plan, fault] :
             {std::pair<Items, QString>{{1, 2, 1, 2, 1, 1, 3, 1, 1}, "2 comes before"},
              {{1, 1, 1, 2, 1, 1, 3, 1, 1}, "share a block"},
              {{1, 1, 1, 2, 1, 1, 3, 2, 1}, "not in one station"},
              {{1, 1, 1, 2, 1, 2, 3, 1, 3}, "more than 2 blocks"},
              {{}, "may still exist"}}) {
            QVERIFY2(verdictOn(plan).violation.contains(fault), qPrintable(fault));
        }
        QVERIFY_THROWS_EXCEPTION(InputError, verdictOn({1, 1, 1, 1, 1, 2, 3, 1, 1}));
    }

    void namesWhatIsWrong_data() {
        QTest::addColumn<QString>("sections");
        QTest::addColumn<QString>("message");
        QTest::newRow("inclusion")
            << "<same station>\n1 3\n<precedence relations>\n1,2\n2,3\n<not in one station>\n1 2\n"
            << "may not share a station, but inclusion";
        QTest::newRow("long") << "<station time>\n6,5\n" << "Operation 3 takes 10.5";
        QTest::newRow("cycle") << "<precedence relations>\n1,2\n2,1\n<not in one block>\n1,2\n"
                               << "a cycle of precedence";
        QTest::newRow("stations")
            << "<most stations>\n1\n<precedence relations>\n1,2\n<not in one station>\n1,2\n"
            << "need at least 2 stations";
        QTest::newRow("range") << "<same station>\n1,4\n" << "line 12: expected a whole number from 1 to 3";
        QTest::newRow("tag") << "<colour>\n" << "unknown or repeated";
    }

    void namesWhatIsWrong() {
        QFETCH(const QString, sections);
        QFETCH(const QString, message);
        const QString complaint = complaintOf([&] { instanceFromText(lineText(sections.toStdString())); });
        VERIFY_CONTAINS(complaint, message);
    }

    void reachesPublishedStationCounts() {
        SKIP_WITHOUT_SHARED_DATA();
        for (const QString file :
             {"line/P11_10_JACKSON.txt", "line/P21_14_MITCHELL.txt", "line/P70_160_TONGE.txt"}) {
            const QString settings = QStringLiteral("iterations=300 target=%1").arg(publishedValue(file));
            QCOMPARE(outcomeOf(sharedPath("data/" + file), "auto", settings)->runs.front().objective,
                     publishedValue(file));
        }
        const QString withComma = sharedPath("data/line/instance_n20_1.alb");
        QCOMPARE(outcomeOf(withComma, "ga-mip", "iterations=5")->runs.front().objective,
                 outcomeOf(withComma, "auto")->runs.front().objective);
    }
};

const bool transferLineTestAdded = addSuite<TransferLineTest>();

} // namespace evoscope::test

#include "transfer_line_test.moc"

#include "core/experiment/output/solution_file.h"
#include "core/experiment/running/runner.h"
#include "core/search/combinatorial/combinatorial.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <QDir>
#include <QTemporaryDir>

namespace evoscope::test {

class CombinatorialFilesTest : public QObject {
    Q_OBJECT

private slots:
    void everySharedFileLoads() {
        SKIP_WITHOUT_SHARED_DATA();
        const std::vector<std::array<QString, 3>> families{{"graph", "*.clq *.clq.b *.col *.mis", "clique"},
                                                           {"graph/weighted", "*", "independent-set"},
                                                           {"setpart", "*", "set-partition"},
                                                           {"tsp", "*tsp", "tsp"},
                                                           {"knapsack", "f*_kp_* knapPI_*", "knapsack"},
                                                           {"location", "cap*.txt", "facility-location"},
                                                           {"location", "pmed*", "p-median"},
                                                           {"binpacking", "Falk*", "bin-packing"},
                                                           {"blp", "*", "binary-program"}};
        for (const auto& [folder, patterns, problem] : families) {
            const QFileInfoList files =
                QDir(sharedPath("data/" + folder)).entryInfoList(patterns.split(u' '), QDir::Files);
            QVERIFY(!files.isEmpty());
            const bool ambiguous = folder.startsWith(u"graph") || folder == u"setpart";
            for (const QFileInfo& file : files) {
                QCOMPARE(loadInstance({.text = file.filePath(), .problem = ambiguous ? problem : QString()})
                             .problem->id,
                         problem);
            }
        }
        const auto graphText = [](const QString& name) {
            return textOf(
                *loadInstance({.text = sharedPath("data/graph/" + name), .problem = "clique"}).instance);
        };
        QCOMPARE(graphText("brock200_2.clq.b"), graphText("brock200_2.clq"));
    }

    void optimalToursHaveTheirPublishedLengths() {
        SKIP_WITHOUT_SHARED_DATA();
        const QStringList tours = QDir(sharedPath("data/tsp")).entryList({"*.opt.tour"});
        QVERIFY(tours.size() >= 10);
        for (const QString& tour : tours) {
            const QString file = "tsp/" + tour.section(u'.', 0, 0) + ".tsp";
            const Verdict verdict =
                loadInstance({.text = sharedPath("data/" + file)})
                    .instance->check(readSolutions(readTextFile(sharedPath("data/tsp/" + tour))).front());
            QVERIFY(verdict.feasible());
            QCOMPARE(verdict.objective, publishedValue(file));
        }
    }

    void publishedOptimaAreFound() {
        SKIP_WITHOUT_SHARED_DATA();
        for (const QString file : {"location/pmed1.txt", "location/cap71.txt", "knapsack/knapPI_3_100_1000_1",
                                   "blp/p0033.mps", "binpacking/binpack1.txt#u120_02", "tsp/ftv33.atsp"}) {
            const auto outcome = outcomeOf(sharedPath("data/" + file), "auto", "iterations=10");
            QVERIFY2(std::abs(outcome->runs.front().objective - publishedValue(file)) < 0.01,
                     qPrintable(file));
        }
    }

    void writtenInstancesReadBack() {
        for (const char* text : {"independent-set", "set-packing", "set-partition", "knapsack", "bin-packing",
                                 "facility-location", "p-median", "binary-program", "tsp",
                                 "hamiltonian-path:distances=asymmetric"}) {
            const LoadedInstance made = loadInstance({.text = text});
            const LoadedInstance read = instanceFromText(textOf(*made.instance), made.problem->id);
            Random random(1);
            const Solution solution = SolutionSpace::decode(instanceAs<Combinatorial>(made)->create(random));
            QVERIFY2(read.instance->check(solution).feasible(), text);
            QCOMPARE(read.instance->check(solution).objective, made.instance->check(solution).objective);
        }
    }

    void mpsKeepsItsSenseAndConstant() {
        const std::string body = "ROWS\n N obj\n L row\nCOLUMNS\n x obj 3 row 1\n y obj -2 row 1\nRHS\n rhs "
                                 "obj -10 row 1\nBOUNDS\n BV b x\n BV b y\nENDATA\n";
        for (const auto& [head, best] : {std::pair{"NAME m\n", 8.0},
                                         {"NAME m\nOBJSENSE\n    MAX\n", 13.0},
                                         {"NAME m\nOBJSENSE MAXIMIZE\n", 13.0},
                                         {"*SENSE:Maximize\nNAME m\n", 13.0}}) {
            QCOMPARE(runToEnd(experimentOf(instanceFromText(head + body), "mip"))->runs.front().objective,
                     best);
        }
    }

    void hugeNumbersGiveNoFalseProof() {
        const LoadedInstance columns =
            instanceFromText("1 3\n100000000007 1 1\n100000000005 1 1\n100000000004 1 1\n", "set-partition");
        QVERIFY(columns.instance->bestPossible().value_or(0) <= 100000000004.0);
        const RunResult run =
            runToEnd(
                experimentOf(
                    instanceFromText(
                        "3 2000000001\n1000000008 1000000001\n1000000000 1000000000\n1000000009 1000000002\n",
                        "knapsack"),
                    "mip"))
                ->runs.front();
        QVERIFY(run.feasible && (!run.provedOptimal || run.objective == 2000000008.0));
    }

    void aCollectionAsksForItsMember() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("two.txt");
        writeFile(path, "2\n one\n 10 2 1\n3\n4\n other\n 10 3 2\n6\n6\n1\n");
        QVERIFY_THROWS_EXCEPTION(AmbiguousFile, loadInstance({.text = path}));
        QCOMPARE(loadInstance({.text = path + "#other"}).instance->space()->size(), 3);
        QVERIFY_THROWS_EXCEPTION(InputError, loadInstance({.text = path + "#third"}));
    }

    void faultsNameTheirCause_data() {
        QTest::addColumn<QString>("problem");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("cause");
        QTest::newRow("type") << "" << "NAME: x\nTYPE: CVRP\nDIMENSION: 5\n" << "CVRP";
        QTest::newRow("rule") << "" << "NAME: x\nTYPE: TSP\nDIMENSION: 5\nEDGE_WEIGHT_TYPE: XRAY1\n"
                              << "XRAY1";
        QTest::newRow("short")
            << "" << "DIMENSION: 3\nEDGE_WEIGHT_TYPE: ATT\nNODE_COORD_SECTION\n1 0 0\n2 1 1\nEOF\n"
            << "a city";
        QTest::newRow("continuous") << ""
                                    << "Maximize\n x + flow\nSubject To\n x + flow <= 1\nBinary\n x\nEnd\n"
                                    << "flow";
        QTest::newRow("integer") << "" << "Maximize\n x\nSubject To\n x <= 3\nGeneral\n x\nEnd\n"
                                 << "general integer";
        QTest::newRow("syntax") << "" << "Maximize\n x\nSubject To\n x << 3\nEnd\n" << "4";
        QTest::newRow("relaxation") << "" << "Maximize\n x + y\nSubject To\n x + y >= 3\nBinary\n x y\nEnd\n"
                                    << "no feasible solution";
        QTest::newRow("odd cycle") << "set-partition" << "3 3\n1 2 1 2\n1 2 2 3\n1 2 1 3\n"
                                   << "no feasible solution";
        QTest::newRow("bare row") << "set-partition" << "3 1\n1 2 1 2\n" << "row 3";
        QTest::newRow("large item") << "" << "2\n10\n4\n11\n" << "Item 2";
        QTest::newRow("apart") << "p-median" << "3 1 1\n1 2 5\n" << "not connected";
        QTest::newRow("weight") << "knapsack" << "2 10\n4 5\n3 -1\n" << "weight of item 2";
    }

    void faultsNameTheirCause() {
        QFETCH(const QString, problem);
        QFETCH(const QString, text);
        QFETCH(const QString, cause);
        QString message;
        try {
            runToEnd(experimentOf(instanceFromText(text.toStdString(), problem), "auto"));
        } catch (const InputError& error) {
            message = error.message();
        }
        VERIFY_CONTAINS(message, cause);
    }
};

const bool combinatorialFilesTestAdded = addSuite<CombinatorialFilesTest>();

} // namespace evoscope::test

#include "combinatorial_files_test.moc"

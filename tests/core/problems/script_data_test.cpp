#include "core/experiment/workbench/workbench.h"
#include "tests/support/cli_process.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <QDir>
#include <QTemporaryDir>

namespace evoscope::test {
namespace {

double bestOfData(const LoadedInstance& script) {
    return runToEnd(experimentOf(script, "auto", "evaluations=3000"))->runs.front().objective;
}

} // namespace

class ScriptDataTest : public QObject {
    Q_OBJECT

private slots:
    void filesOfCoursesOpenAsTheirTemplates() {
        const QTemporaryDir folder;
        // The optima are worked out by hand; that of the flow shop by Johnson's rule.
        for (const auto& [text, templateId, optimum] :
             {std::tuple{"3\n\n0 5 1\n5 0 2\n1 2 0\n\n0 1 4\n1 0 3\n4 3 0\n", "assignment", 30.0},
              {"number of jobs, number of machines :\r\n 3 2 1 0 0\r\nprocessing times :\r\n 3 1 4\r\n 2 5 "
               "1\r\n",
               "flow-shop", 9.0},
              {"2 2\n0 3 1 2\n1 4 0 1\n", "job-shop", 6.0},
              {"Nb of jobs, Nb of Machines\n2 2 1 1 0 0\nTimes\n3 2\n4 1\nMachines\n1 2\n2 1\n", "job-shop",
               6.0},
              {"p edge 4 7\ne 1 2\ne 2 1\ne 1 3\ne 1 4\ne 2 3\ne 2 4\ne 3 4\n", "colouring", 1.0}}) {
            writeFile(folder.filePath("a, b.dat"), text);
            const LoadedInstance script =
                loadInstance({.text = folder.filePath("a, b.dat"), .problem = "script"});
            VERIFY_CONTAINS(script.source.text, templateId);
            QCOMPARE(bestOfData(script), optimum);
        }
        writeFile(folder.filePath("short.dat"), "3\n1 2 3");
        VERIFY_CONTAINS(complaintOf([&] {
                            loadInstance(
                                {.text = "script:template=assignment,data=" + folder.filePath("short.dat")});
                        }),
                        "two matrices");
    }

    void publishedOptimaAreReached() {
        SKIP_WITHOUT_SHARED_DATA();
        QCOMPARE(outcomeOf(sharedPath("data/qap/nug12.txt"), "auto", "evaluations=1000000 target=578")
                     ->runs.front()
                     .objective,
                 578.0);
    }

    void aScriptReachesOnlyFilesBesideItOrNamedByTheUser() {
        const QTemporaryDir folder;
        QVERIFY(QDir(folder.path()).mkdir("own"));
        for (const QString name : {"secret.txt", "own/near.txt", "own/near.any", "own/.hidden"}) {
            writeFile(folder.filePath(name), "7");
        }
        const QString secret = folder.filePath("secret.txt");
        const auto read = [&](const QString& byDefault, const QString& argument, const QString& given = {}) {
            writeFile(folder.filePath("own/s.lua"),
                      QStringLiteral("data = data or '%1'\nlocal k = tonumber(readtext(%2))\ngenes = bits(1) "
                                     "function maximize(x) return k end")
                          .arg(byDefault, argument)
                          .toUtf8());
            return bestOfData(loadInstance({.text = "script:file=" + folder.filePath("own/s.lua") + given}));
        };
        QCOMPARE(read("", "'near.txt'"), 7.0);
        QCOMPARE(read("near.any", "data"), 7.0);
        QCOMPARE(read("", "data", ",data=" + secret), 7.0);
        for (const QString& path : {secret, QStringLiteral("../secret.txt"), QStringLiteral(".hidden")}) {
            VERIFY_CONTAINS(complaintOf([&] { read(path, "data"); }), "beside the script");
            VERIFY_CONTAINS(complaintOf([&] { read("", "'" + path + "'", ",data=near.txt"); }),
                            "beside the script");
        }
    }

    void aHeaderIsKnownOrTheAssumptionIsSaid() {
        const QTemporaryDir folder;
        for (const auto& [table, more, rows, hasNote] : {std::tuple{"a,b\n1,2\n3,4\n", "", 2.0, false},
                                                         {"1,2\n3,7\n", "", 2.0, false},
                                                         {"job,1,2\nA,5,3\nB,2,9\n", "", 2.0, true},
                                                         {"job,1,2\nA,5,3\nB,2,9\n", ", false", 3.0, false},
                                                         {"name,town\nAnn,Omsk\n", "", 2.0, true},
                                                         {"name,town\nAnn,Omsk\n", ", true", 1.0, false}}) {
            writeFile(folder.filePath("t.csv"), table);
            writeFile(folder.filePath("s.lua"),
                      QByteArray("local rows = readtable('t.csv'") + more +
                          ") genes = bits(1) function maximize(x) return #rows end");
            const LoadedInstance script = loadInstance({.text = folder.filePath("s.lua")});
            QCOMPARE(bestOfData(script), rows);
            QCOMPARE(script.notes().join(u' ').contains("header"), hasNote);
        }
    }

    void savedWorkKeepsTheDataAndTheShortName() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("shop.txt"), "2 2\n0 3 1 2\n1 4 0 1\n");
        const CliResult result = runCli("run --evaluations 50 --name tiny --json --save",
                                        {folder.filePath("w.evoscope"), folder.filePath("shop.txt")});
        QCOMPARE(result.json()["instance_name"].toString(), "tiny");
        QVERIFY(QFile::remove(folder.filePath("shop.txt")));
        const LoadedInstance kept =
            loadWorkbench(folder.filePath("w.evoscope")).trials.front().experiment.instance;
        QCOMPARE(kept.name, "tiny");
        QCOMPARE(bestOfData(kept), 6.0);
    }
};

const bool scriptDataTestAdded = addSuite<ScriptDataTest>();

} // namespace evoscope::test

#include "script_data_test.moc"

#include "tests/support/cli_process.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"
#include "tests/support/system_faults.h"

#include <QJsonArray>
#include <QProcess>
#include <QTemporaryDir>

namespace evoscope::test {

class CliTest : public QObject {
    Q_OBJECT

private slots:
    void notesGoToMessagesAndIntoTheJson() {
        for (const QString command : {"run --json", "info --json"}) {
            const CliResult result = runCli(command, {samplePath("truth/supply-case.csv")});
            VERIFY_CONTAINS(result.messages, "Mill and MILL");
            VERIFY_CONTAINS(result.json()["notes"][0].toString(), "Mill and MILL");
        }
    }

    void withoutAFeasibleSolutionThereIsNoGap() {
        for (const QString algorithm : {"auto", "mip"}) {
            const CliResult result = runCli("run --time-limit 0.2 --algorithm " + algorithm,
                                            {samplePath("truth/exact-cover-60.lp")});
            QVERIFY2(result.output.contains("none feasible") && !result.output.contains("Gap"),
                     result.output.constData());
        }
    }

    void aSweepWritesEverySolutionAndFront() {
        for (const QString flag : {"--solution-csv", "--front-csv"}) {
            const QByteArray table =
                runCli("run knapsack:n=8 --algorithm gsemo --iterations 300 --sweep seed=1,2 " + flag + " -")
                    .output;
            QVERIFY2(table.contains(",experiment\n") && table.contains(",seed=1\n") &&
                         table.contains(",seed=2\n"),
                     table.constData());
        }
    }

    void anOpenDescriptorIsAppendedTo() {
        const QTemporaryDir folder;
        const QString log = folder.filePath("log");
        for (const QString name : {"/dev/fd/1", "/dev/stdout"}) {
            writeFile(log, "earlier\n");
            QProcess process;
            process.setStandardOutputFile(log, QIODevice::Append);
            process.start(cliProgram(), {"run", "onemax:n=5", "--out", name});
            process.waitForFinished();
            QVERIFY(contentOf(log).startsWith("earlier\n") && contentOf(log).contains("evoscope-report"));
        }
    }

    void theBoundsTableExtendsTheLevelsTable() {
        const QTemporaryDir folder;
        const CliResult result =
            runCli("run onemax:n=12 --algorithm ga --set population=6 --set elitism=1 --runs 20 "
                   "--iterations 200 --json --levels-csv",
                   {folder.filePath("l.csv"), "--bounds-csv", folder.filePath("b.csv")});
        QVERIFY(contentOf(folder.filePath("b.csv"))
                    .startsWith("generation,level,threshold,mean,stderr,lower,upper,present,present_lower,"
                                "present_upper\n"));
        const auto levels = readCsv(folder.filePath("l.csv"));
        const auto bounds = readCsv(folder.filePath("b.csv"));
        QVERIFY(levels.size() > 100);
        QVERIFY(std::ranges::equal(levels, bounds, [](const auto& old, const auto& full) {
            return old.at("mean") == full.at("mean") && old.at("lower").isEmpty() &&
                   !full.at("lower").isEmpty();
        }));
        const QJsonObject time = result.json()["running_times"].toArray().last().toObject();
        QVERIFY(time["iterations_lower"].toDouble() > 10 && time["runs_reached"] == 20);
        VERIFY_NEAR(time["evaluations_upper"].toDouble(), 6 + (5 * time["iterations_upper"].toDouble()),
                    1e-9);
        VERIFY_CONTAINS(runCli("run onemax:n=30 --algorithm es --set offspring=4").output, "61.41");
    }

    void recombineTakesTheOptionsOfTheFeasibleEncoding() {
        const QString parents = "recombine knapsack:n=8 --first 1,2 --second 2,3 --json --set crossover=";
        QCOMPARE(runCli(parents + "optimal").json()["subproblem_size"], 2);
        QCOMPARE(runCli(parents + "optimal-weakened").json()["subproblem_size"], 3);
    }

    void predictsWithoutRunning() {
        const QJsonArray points = runCli("predict onemax:n=30 --set init=zeros --sweep population=100,20 "
                                         "--iterations 100 --threshold 23 --json")
                                      .json()["points"]
                                      .toArray();
        QCOMPARE(points.size(), 2);
        VERIFY_NEAR(points.first().toObject()["lower"].toDouble(), 0.911, 1e-3);
        VERIFY_CONTAINS(runCli("predict vertex-cover:n=8 --algorithm es").output, "best guarantee");
        QCOMPARE(runCli("predict onemax --sweep seed").exitCode, 2);
    }

    void listsTheCatalog() {
        const QJsonObject all = runCli("list --json").json();
        QCOMPARE(all["problems"][0]["id"], "onemax");
        QCOMPARE(all["generators"][0]["parameters"][0]["key"], "n");
        VERIFY_CONTAINS(runCli("list").output, "ganp");
        VERIFY_CONTAINS(runCli("list set-cover").output, "lp-rows=150");
        VERIFY_CONTAINS(runCli("run --help").output, "--levels-csv FILE");
    }

    void generatesRunsAndChecks() {
        const QTemporaryDir folder;
        const QString instance = folder.filePath("тройки 27.txt");
        const QString report = folder.filePath("report.json");
        QCOMPARE(runCli("generate steiner:n=27 --out", {instance}).exitCode, 0);
        const QJsonObject info = runCli("info --json --instance", {instance}).json();
        QCOMPARE(info["facts"]["rows"], 117);
        QCOMPARE(info["bound"], 9);

        const CliResult run =
            runCli("run --problem set-cover --algorithm ganp --iterations 300 --runs 2 --seed 7 --json",
                   {"--instance", instance, "--out", report});
        QCOMPARE(run.exitCode, 0);
        const QJsonObject first = run.json().value("runs")[0].toObject();
        for (const char* key : {"evaluations", "seconds", "seconds_to_best", "lp_integral_share"}) {
            QVERIFY2(first[key].isDouble(), key);
        }
        QCOMPARE(first["seed"], 7);
        QCOMPARE(first["objective"], 18);
        QCOMPARE(first["feasible"], true);
        QCOMPARE(first["proved_optimal"], false);
        QCOMPARE(first["iterations"], 300);
        QCOMPARE(first["solution"].toArray().size(), 18);

        QCOMPARE(runCli("check", {instance, "--solution", report}).output,
                 "Feasible. Cost 18\nFeasible. Cost 18\n");
        const CliResult wrong = runCli("check --solution 1,2,3 --json", {instance});
        QCOMPARE(wrong.exitCode, 1);
        QCOMPARE(wrong.json().value("feasible"), false);
    }

    void readsAReportOfVersion1() {
        QCOMPARE(runCli("check steiner:n=9 --solution", {samplePath("report-v1.json")}).output,
                 "Feasible. Cost 5\n");
    }

    void writesLevelsAsPromised() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("levels.csv");
        const QString run =
            "run --instance onemax:n=2 --algorithm ga --set init=zeros --set mutation-rate=0 --iterations 1 ";
        QCOMPARE(runCli(run + "--runs 3 --levels-csv", {path}).exitCode, 0);
        QCOMPARE(contentOf(path), "generation,level,threshold,mean,stderr,lower,upper\n0,1,1,0,0,0,0\n0,2,2,"
                                  "0,0,0,0\n1,1,1,0,0,0,0\n1,2,2,0,0,0,0\n");
        VERIFY_CONTAINS(runCli(run + "--set elitism=1 --set levels=0 --levels-csv", {path}).messages,
                        "elitism");
        QVERIFY(contentOf(path).endsWith("\n1,1,0,1,,,\n"));
        VERIFY_CONTAINS(
            runCli("run onemax:n=9 --algorithm es --iterations 20000 --convergence-csv", {path}).messages,
            "thinned");
    }

    void runsTheStudies() {
        QCOMPARE(
            runCli("local-optima --trials 100 --distinct 60 --confidence 0.95 --json").json().value("lower"),
            75);
        QCOMPARE(runCli("local-optima --trials 11 --distinct 10 --method first-repeat --json")
                     .json()
                     .value("lower"),
                 19);
        const QJsonObject census =
            runCli("local-optima --instance triangles:k=2 --trials 2000 --json").json();
        QCOMPARE((QJsonArray{census["distinct"], census["lower"], census["exact"]}),
                 (QJsonArray{36, 36, 36}));

        const QJsonObject guarantee = runCli("guarantee onemax:n=10 --h 10 --r 1 --runs 20 --json").json();
        QCOMPARE(guarantee["population"], 198);
        QVERIFY(guarantee["mean_generations"].toDouble(99) < guarantee["mean_generations_bound"].toDouble());

        const QJsonObject versus =
            runCli("versus-es onemax:n=6 --set crossover=uniform --iterations 5 --json").json();
        QCOMPARE(versus["dominance"]["holds"], false);
        QCOMPARE(versus["reproductions"], 250);
        QCOMPARE(runCli("matrices jump:n=6 --json").json().value("monotone"), false);
        QCOMPARE(runCli("run onemax --algorithm es --iterations 5 --sweep offspring=1,2,3 --json")
                     .json()
                     .value("experiments")[2]["runs"][0]["evaluations"],
                 16);
    }

    void badUsageExitsWith2_data() {
        QTest::addColumn<QString>("words");
        QTest::addColumn<QString>("message");
        for (const auto& [words, message] :
             {std::pair{"", "The commands are"},
              {"fly", "no command"},
              {"run", "--instance"},
              {"run onemax --fast", "Unknown option"},
              {"run onemax extra", "Unexpected"},
              {"run onemix:n=3", "The generators are"},
              {"run onemax:m=3", "no setting \"m\""},
              {"run onemax:n=0", "n: expected"},
              {"run missing.txt", "Cannot open"},
              {"run onemax --problem set-cover", "Its generators are"},
              {"run onemax --problem sudoku", "The problems are"},
              {"run onemax --algorithm ganp", "Its algorithms are"},
              {"run onemax --algorithm ga --set population=0", "population: expected"},
              {"run onemax --set population", "key=value"},
              {"run onemax --runs -1", "runs: expected"},
              {"run onemax --threads 0", "threads: expected"},
              {"run onemax --set levels=a", "levels: expected"},
              {"run onemax --out no/such/folder.json", "Cannot write"},
              {"run onemax --out a.csv --levels-csv a.csv", "overwrite"},
              {"check onemax:n=3 --solution 4", "from 1 to 3"},
              {"generate onemax", "no file form"},
              {"local-optima --trials 5 --distinct 6", "cannot find"},
              {"local-optima --trials 5", "--distinct"},
              {"guarantee nk:n=40", "give h"},
              {"matrices labs:n=30", "30 bits"},
              {"versus-es onemax --algorithm auto", "takes ga"}}) {
            QTest::newRow(words) << words << message;
        }
    }

    void badUsageExitsWith2() {
        QFETCH(const QString, words);
        QFETCH(const QString, message);
        const CliResult result = runCli(words);
        QCOMPARE(result.exitCode, 2);
        QCOMPARE(result.output, "");
        VERIFY_CONTAINS(result.messages, message);
    }

    void theManPageHasAllThatHelpHas() {
        const QString page = QString::fromUtf8(runCli("--describe man").output).replace("\\-", "-");
        const QRegularExpression entry("^  (\\S+)", QRegularExpression::MultilineOption);
        int flags = 0;
        for (const QRegularExpressionMatch& command : entry.globalMatch(QString(runCli("--help").output))) {
            const QString section =
                page.section("\n.SS " + command.captured(1) + '\n', 1).section("\n.S", 0, 0);
            for (const QRegularExpressionMatch& flag :
                 entry.globalMatch(QString(runCli(command.captured(1) + " --help").output))) {
                VERIFY_CONTAINS(section, ".TP\n\\fB" + flag.captured(1) + "\\fR");
                ++flags;
            }
        }
        QVERIFY(flags > 100);
        QCOMPARE(runCli("--describe fish").exitCode, 2);
    }

    void bashCompletesCommandsFlagsAndIds() {
        SKIP_WITHOUT_POSIX();
        const QByteArray script = runCli("--describe bash").output;
        const auto completed = [&script](const QByteArray& line) {
            QProcess shell;
            shell.start("bash", QStringList());
            shell.write(script + "COMP_WORDS=(evoscope-cli " + line +
                        R"(); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _evoscope_cli evoscope-cli "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[@]}")");
            shell.closeWriteChannel();
            shell.waitForFinished();
            return (shell.readAllStandardOutput() + shell.readAllStandardError()).trimmed();
        };
        QCOMPARE(completed("pre"), "predict");
        QCOMPARE(completed("run --time"), "--time-limit");
        QCOMPARE(completed("run onem"), "onemax");
        QCOMPARE(completed("run onemax --algorithm stea"), "steady-ga");
        QCOMPARE(completed("run onemax --set tourn"), "tournament=");
        QCOMPARE(completed("export F --compare s"), "seconds");
        QCOMPARE(completed("lesson takeo"), "takeover");
    }

    void aCommandDoesNotOutliveAKilledRun() {
        SKIP_WITHOUT_POSIX();
        const QTemporaryDir folder;
        // Its child, which ignores the end of its input, writes for a minute unless it is ended.
        writeFile(folder.filePath("model.sh"),
                  "(for i in $(seq 3000); do printf . >> beats; sleep 0.02; done) & wait");
        writeFile(folder.filePath("model.lua"),
                  "genes = bits(3) timeout = 99 maximize = command('sh', 'model.sh')");
        QProcess process;
        process.start(cliProgram(),
                      {"run", folder.filePath("model.lua"), "--allow-command", "--threads", "1"});
        const auto beats = [&folder] { return QFileInfo(folder.filePath("beats")).size(); };
        QTRY_VERIFY_WITH_TIMEOUT(beats() > 10, 60000);
        process.kill();
        QVERIFY(process.waitForFinished());
        const auto isSilent = [&beats] {
            const qint64 before = beats();
            QTest::qWait(400);
            return beats() == before;
        };
        QVERIFY(std::ranges::any_of(firstNumbers(20), [&](int) { return isSilent(); }));
    }

    void anInterruptReportsTheBestSoFar() {
        SKIP_WITHOUT_POSIX();
        QProcess process;
        process.start(cliProgram(),
                      QString("run onemax --algorithm ga --iterations 1e12 --json").split(u' '));
        QVERIFY(process.waitForStarted());
        // Processor time, unlike the clock, shows that the run is under way.
        const auto ticksUsed = [&process] {
            return contentOf(QStringLiteral("/proc/%1/stat").arg(process.processId()))
                .split(' ')
                .value(13)
                .toInt();
        };
        QTRY_VERIFY_WITH_TIMEOUT(ticksUsed() > 20, 60000);
        interrupt(process);
        QVERIFY(process.waitForFinished());
        QCOMPARE(process.exitCode(), 0);
        const QJsonObject report = QJsonDocument::fromJson(process.readAllStandardOutput()).object();
        QCOMPARE(report["interrupted"], true);
        QCOMPARE(report["runs"][0]["stop_reason"], "stopped");
        QVERIFY(report["runs"][0]["objective"].toInt() > 20);
    }
};

const bool cliTestAdded = addSuite<CliTest>();

} // namespace evoscope::test

#include "cli_test.moc"

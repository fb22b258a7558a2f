#include "core/problems/script/command_consent.h"
#include "core/problems/script/script.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <QDir>
#include <QTemporaryDir>

#include <thread>

namespace evoscope::test {
namespace {

QString faultOfScript(const std::string& text) {
    return complaintOf([&] { scriptFromText(text); });
}

/// The body is on line 3.
QString faultOfFunction(const std::string& body) {
    return faultOfScript("genes = bits(4) timeout = 0.1\nfunction maximize(x)\n" + body + "\nend");
}

/// The command is a shell script that the test has written, run by its own first line.
LoadedInstance commandScript(const QTemporaryDir& folder, const QByteArray& program,
                             const QByteArray& more = {}) {
    writeFile(folder.filePath("model"), "#!/bin/sh\n" + program + '\n');
    QFile::setPermissions(folder.filePath("model"), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    writeFile(folder.filePath("model.lua"),
              "genes = integers(3, -5, 5) " + more + "\nminimize = command('./model', '$HOME; a b')");
    return loadInstance({.text = folder.filePath("model.lua")});
}

void allowScript(const LoadedInstance& loaded) {
    const Script& script = *scriptOf(*loaded.instance);
    allowCommand({script.declaration().command, script.source().folder()});
}

} // namespace

class ScriptSafetyTest : public QObject {
    Q_OBJECT

private slots:

    void faultsHaveTheirLineAndGenotype_data() {
        QTest::addColumn<QString>("body");
        QTest::addColumn<QString>("expected");
        const std::vector<std::pair<const char*, const char*>> cases{
            {"return x[5] + 1", "line 3: attempt to perform arithmetic"},
            {"error('my own')", "line 3: my own."},
            {"error({})", "line 3: the script raised an error without a text"},
            {"return '1'", "line 2: expected the function to return a finite number"},
            {"local s = 1", "found nil"},
            {"return 1e300", "a number from"},
            {"return (1 << 60) + x[1]", "exact only up to 2^53"},
            {"return os.time()", "line 3: os is not available"},
            {"return ('a'):rep(30000):find('.-b')", "line 3: this call could take too long"},
            {"return 1, true", "a result after the first"},
            {"while true do end", "line 3: the script was still at this line"},
            {"while true do pcall(function() while true do end end) end", "line 3: the script was still"},
            {"xpcall(function() while true do end end, function() while true do end end)",
             "line 3: the script was still"},
            {"local c <close> = setmetatable({}, {__close = function() while true do end end}) while true do "
             "end",
             "line 3: the script was still"},
            {"table.sort({1, 2}, function() while true do end end)", "line 3: the script was still"},
            {"local function f() return 1 + f() end return f()", "line 3: "},
            {"setmetatable({}, {__gc = function() while true do end end})", "line 3: __gc is not available"},
            {"return ('a'):rep(40):find(('a*'):rep(40) .. 'b')", "line 3: this call could take too long"},
            {"return (''):rep(1 << 60)", "line 3: this call could take too long"},
            {"table.move({}, 1, 1 << 60, 2)", "line 3: this call could take too long"},
            {"table.insert(setmetatable({}, {__len = function() return 1 << 60 end}), 1, 1)",
             "line 3: __len is not available"},
            {"return readtable('a.csv')", "line 3: read tables once"}};
        for (const auto& [body, expected] : cases) {
            QTest::newRow(body) << body << expected;
        }
    }

    void faultsHaveTheirLineAndGenotype() {
        QFETCH(const QString, body);
        QFETCH(const QString, expected);
        const QString fault = faultOfFunction(body.toStdString());
        VERIFY_CONTAINS(fault, expected);
        VERIFY_CONTAINS(fault, QRegularExpression("^test.lua, .* The genes were: [01]{4}$"));
    }

    void runawayMemoryIsEnded() {
        for (const std::string body :
             {"local s = 'x' while true do s = s .. s end",
              "local t = {} while true do t[#t + 1] = ('x'):rep(1 << 20) .. #t end"}) {
            VERIFY_CONTAINS(faultOfScript("genes = bits(2)\nfunction maximize(x)\n" + body + "\nend"),
                            QRegularExpression("line 3: the script needs more than 256 MiB.*genes were"));
        }
    }

    void wrongDeclarationsAreExplained() {
        const std::string function = "\nfunction maximize(x) return 1 end";
        VERIFY_CONTAINS(faultOfScript("genes = bits(3)\n\nif then"), "line 3: unexpected symbol");
        VERIFY_CONTAINS(faultOfScript(""), "expected genes = bits(n)");
        VERIFY_CONTAINS(faultOfScript("\nlocal genes = bits(3)" + function), "line 2: expected genes");
        VERIFY_CONTAINS(faultOfScript("genes = bits(0)" + function),
                        "line 1: expected n to be a whole number from 1 to 100000, found 0");
        VERIFY_CONTAINS(faultOfScript("genes = integers(3, 2, 2)" + function), "expected high");
        VERIFY_CONTAINS(faultOfScript("genes = bits(3) minimize = math.abs" + function),
                        "expected one function");
        VERIFY_CONTAINS(faultOfScript("genes = bits(3) optimum = 0/0" + function),
                        "expected optimum to be a finite number");
        VERIFY_CONTAINS(faultOfScript("genes = bits(3) command = {'python3'}"), "maximize = command(");
        VERIFY_CONTAINS(faultOfScript("genes = bits(3) maximize = command('a\\nb')"), "printable");
        VERIFY_CONTAINS(faultOfScript("\x1bLuaT"), "binary chunk");
    }

    void nothingOutsideCanBeReached() {
        for (const std::string name :
             {"io", "os", "package", "require", "debug", "load", "loadfile", "dofile", "string.dump",
              "coroutine", "collectgarbage", "getmetatable(bits(1)) or nil"}) {
            QCOMPARE(faultOfFunction("assert((" + name + ") == nil) return 1"), QString());
        }
    }

    void onlyTablesBesideTheScriptAreRead() {
        const QTemporaryDir folder;
        QDir(folder.path()).mkdir("own");
        for (const char* name : {"outside.csv", "own/inside.csv", "own/key.pem", "own/.hidden.csv"}) {
            writeFile(folder.filePath(name), "1,2\n");
        }
        QFile::link(folder.filePath("outside.csv"), folder.filePath("own/link.csv"));
        QFile::link(folder.filePath("own/key.pem"), folder.filePath("own/key.csv"));
        const auto faultOfReading = [&folder](const QString& name) {
            writeFile(folder.filePath("own/s.lua"),
                      "readtable('" + name.toUtf8() + "') genes = bits(1) function maximize() return 1 end");
            return complaintOf([&] { loadInstance({.text = folder.filePath("own/s.lua")}); });
        };
        QCOMPARE(faultOfReading("inside.csv"), QString());
        for (const QString& name : QStringList{"../outside.csv", folder.filePath("outside.csv"), "key.pem",
                                               ".hidden.csv", "link.csv", "key.csv", "none.csv"}) {
            VERIFY_CONTAINS(faultOfReading(name), "s.lua, line 1: ");
        }
    }

    void stopEndsLoadingAndEveryEvaluation() {
        const std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, scriptFromText("while true do end", {}, stop.get_token()));

        // Only the algorithm's start from zeros hangs, so loading and preparing do not.
        const LoadedInstance loaded =
            scriptFromText("genes = bits(60) timeout = 1e6 function maximize(x) while not "
                           "table.concat(x):find('1') do end return x[1] end");
        Runner runner(experimentOf(loaded, "rls", "init=zeros runs=4"), {.threads = 2});
        QVERIFY(!runner.wait(0.3)->isOver());
        runner.stop();
        const auto last = runner.wait();
        QVERIFY(last->phase == Snapshot::Phase::Stopped && last->runs.empty());
    }

    void aTimeLimitEndsAnEvaluationAndKeepsTheBest() {
        const LoadedInstance loaded =
            scriptFromText("genes = bits(9000) timeout = 1e6 function maximize(x) local s = 0 for i = 1, "
                           "9000 do s = s + x[i] end while s == 3 do end return s end");
        const RunResult run =
            runToEnd(experimentOf(loaded, "rls", "init=zeros time-limit=0.2"))->runs.front();
        QVERIFY(run.stopReason == StopReason::Time);
        QCOMPARE(run.objective, 2.0);
    }

    void aCommandStartsOnlyWithConsent() {
        const QTemporaryDir folder;
        const LoadedInstance loaded = commandScript(
            folder,
            R"sh(echo "$1" >> started; while read a b c; do echo $((a*a + b*b + (c-2)*(c-2))) $((1-a)); done)sh");
        loaded.instance->bound();
        QVERIFY_THROWS_EXCEPTION(CommandNotAllowed, runToEnd(experimentOf(loaded, "auto")));
        QVERIFY_THROWS_EXCEPTION(CommandNotAllowed, loaded.instance->check({.items = {0, 0, 0}}));
        QVERIFY(!QFileInfo::exists(folder.filePath("started")));

        allowScript(loaded);
        const auto outcome = runToEnd(experimentOf(loaded, "rls", "iterations=400 runs=4"), {.threads = 2});
        QCOMPARE(outcome->runs.back().solution->items, Items({1, 0, 2}));
        // One process for each worker, and no shell has seen its argument.
        const QByteArray starts = contentOf(folder.filePath("started"));
        QVERIFY2(starts == "$HOME; a b\n" || starts == "$HOME; a b\n$HOME; a b\n", starts.constData());
    }

    void aFailingCommandIsAClearError() {
        for (const auto& [program, expected] :
             {std::pair{"echo broken >&2; exit 3", "exit code 3 and no answer. Its last message: broken"},
              {"read a; kill -9 $$", "crashed"},
              {"read a; read b", "no answer in 0.5 s"},
              {"while read a; do echo many; done", "constraint, found “many”"},
              {"while read a; do printf '1\\n2\\n'; done", "one line for each"},
              {"while :; do printf xxxxxxxxxxxxxxxx; done", "with a number"}}) {
            const QTemporaryDir folder;
            const LoadedInstance loaded = commandScript(folder, program, "timeout = 0.5");
            allowScript(loaded);
            const QString fault = complaintOf([&] { runToEnd(experimentOf(loaded, "rls")); });
            VERIFY_CONTAINS(fault, QString(expected).replace("“many”", inQuotes("many")));
            VERIFY_CONTAINS(fault, QRegularExpression("^model.lua, line 2: .*genes were"));
        }
    }

    void stopEndsASilentCommand() {
        const QTemporaryDir folder;
        const LoadedInstance loaded = commandScript(folder, "read a; read b", "timeout = 1e6");
        allowScript(loaded);
        Runner runner(experimentOf(loaded, "rls"), {});
        QVERIFY(!runner.wait(0.2)->isOver());
        runner.stop();
        QVERIFY(runner.wait()->phase == Snapshot::Phase::Stopped);
    }
};

const bool scriptSafetyTestAdded = addSuite<ScriptSafetyTest>();

} // namespace evoscope::test

#include "script_safety_test.moc"

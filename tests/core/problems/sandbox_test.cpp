#include "core/base/numbers.h"
#include "core/problems/script/lua/sandbox.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <QScopeGuard>

#include <thread>

namespace evoscope::test {
namespace {

void runIn(Sandbox& sandbox, const char* code, double seconds = infinity) {
    sandbox.protect(seconds, [&](lua_State* state) {
        sandbox.compile(code);
        lua_call(state, 0, 0);
    });
}

} // namespace

class SandboxTest : public QObject {
    Q_OBJECT

private slots:
    void noErrorSkipsADestructor() {
        Sandbox sandbox("s.lua", 1);
        int destroyed = 0;
        sandbox.protect(infinity, [&](lua_State*) {
            sandbox.define("fail", [&](lua_State* state) {
                const auto owned = qScopeGuard([&destroyed] { ++destroyed; });
                const lua_Integer way = lua_tointeger(state, 1);
                if (way == 1) {
                    raise(state, "by C++");
                }
                if (way == 4) {
                    throw Cancelled();
                }
                shielded(state, 0, [&] {
                    if (way == 2) {
                        luaL_error(state, "by Lua");
                    }
                    lua_newuserdatauv(state, 4 * Sandbox::mostBytes, 0);
                });
                return 0;
            });
        });
        runIn(sandbox, "for way = 1, 3 do print(pcall(fail, way)) end");
        QCOMPARE(sandbox.printed(), "false by C++\nfalse by Lua\nfalse not enough memory\n");
        QCOMPARE(destroyed, 3);
        VERIFY_CONTAINS(complaintOf([&] { runIn(sandbox, "\nfail(2)"); }), "s.lua, line 2: by Lua");
        QVERIFY_THROWS_EXCEPTION(Cancelled, runIn(sandbox, "while true do pcall(fail, 4) end"));
        QCOMPARE(destroyed, 5);
    }

    /// The leak sanitizer reports any destructor that these skip.
    void aScriptMayCatchTheErrorsOfItsVocabulary() {
        const LoadedInstance loaded = scriptFromText(R"(
            local long = ('a'):rep(30000)
            for _, call in ipairs{{bits, 'many'}, {command, long, {}}, {command, long}, {readtable, {}},
                                  {readtable, long}, {string.find, long, '.-[b'}, {string.gsub, long, '.-b', ''},
                                  {print, setmetatable({}, {__tostring = error})}} do
              assert(not pcall(table.unpack(call)))
            end
            genes = bits(2) function maximize(x) return x[1] end)");
        QCOMPARE(loaded.instance->check({.items = {1}}).objective, 1.0);
    }

    /// The chain of calls grows and shrinks while the alarm walks it.
    void theAlarmEndsLoopsOnManyThreads() {
        std::array<QString, 3> faults;
        {
            std::vector<std::jthread> threads;
            for (QString& fault : faults) {
                threads.emplace_back([&fault] {
                    Sandbox sandbox("s.lua", 1);
                    fault = complaintOf([&] {
                        runIn(sandbox,
                              "local function dive(n) return n > 0 and {dive(n - 1)} end "
                              "while true do dive(2000) for i = 1, 20000 do local t = {} end end",
                              0.2);
                    });
                });
            }
        }
        for (const QString& fault : faults) {
            VERIFY_CONTAINS(fault, "was still at this line after 0.2 s");
        }
    }

    void waitingIsNotCountedAsWork() {
        Sandbox sandbox("s.lua", 1);
        sandbox.protect(infinity, [&](lua_State*) {
            sandbox.define("nap", [](lua_State*) {
                std::this_thread::sleep_for(std::chrono::milliseconds(50));
                return 0;
            });
        });
        QCOMPARE(complaintOf([&] { runIn(sandbox, "for i = 1, 8 do nap() end", 0.1); }), QString());
        std::this_thread::sleep_for(std::chrono::milliseconds(150)); // until the alarms' clock dozes
        VERIFY_CONTAINS(complaintOf([&] { runIn(sandbox, "while true do end", 0.1); }), "endless loop");
    }
};

const bool sandboxTestAdded = addSuite<SandboxTest>();

} // namespace evoscope::test

#include "sandbox_test.moc"

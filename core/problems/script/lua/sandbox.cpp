#include "core/problems/script/lua/sandbox.h"

#include "core/base/numbers.h"
#include "core/base/tr.h"
#include "core/platform/system.h"
#include "core/problems/script/lua/safe_library.h"
#include "core/problems/script/script_error.h"
#include "core/problems/script/supervision.h"

#include <QRegularExpression>

#include <cstdlib>
#include <utility>

namespace evoscope {
namespace {

constexpr const char* usersChunk = "=script";
constexpr int instructionsPerHook = 50;

QString outOfMemory(std::size_t limit) {
    return Tr::tr("the script needs more than %1 MiB of memory.").arg(limit >> 20U);
}

} // namespace

Sandbox::Sandbox(QString name, std::uint64_t seed)
    : name_(std::move(name)), random_(seed), alarm_([this] { onAlarm(); }), state_(nullptr, lua_close) {
    state_.reset(lua_newstate(allocate, this));
    if (!state_) {
        throw std::bad_alloc();
    }
    *static_cast<Sandbox**>(lua_getextraspace(state_.get())) = this;
    protect(infinity, openSafeLibrary);
}

/// Lua gives no line when it is refused memory. So it gets more than the limit, and the hook then ends it.
///
/// Setting the hook walks Lua's chain of calls, and the alarm does that from another thread. So no block is
/// freed while it rings, and a new one is cleared in case the alarm sees it before its content.
void* Sandbox::allocate(void* sandbox, void* block, std::size_t oldSize, std::size_t newSize) {
    Sandbox& self = *static_cast<Sandbox*>(sandbox);
    const std::unique_lock held = self.alarm_.hold();
    const std::size_t others = self.bytes_ - (block != nullptr ? oldSize : 0);
    if (newSize == 0) {
        std::free(block);
        self.bytes_ = others;
        return nullptr;
    }
    void* moved = nullptr;
    if (newSize <= (3 * self.byteLimit_) - others) {
        moved = held && block == nullptr ? std::calloc(1, newSize) : std::realloc(block, newSize);
    }
    self.bytes_ = moved != nullptr ? others + newSize : self.bytes_;
    if (self.bytes_ > self.byteLimit_) {
        self.requestHook();
    }
    return moved;
}

void Sandbox::onAlarm() {
    hasRung_ = true;
    // A hook that counts comes soon anyway, and its count must not depend on the clock.
    if (!counts_) {
        requestHook();
    }
}

void Sandbox::halt(std::exception_ptr reason) {
    halt_ = std::move(reason);
    requestHook();
}

void Sandbox::requestHook() {
    lua_sethook(state_.get(), onHook, LUA_MASKCOUNT, 1);
}

/// Setting the hook walks the whole chain of calls, so it is not done for nothing.
void Sandbox::resetHook() {
    lua_State* state = state_.get();
    if (!counts_ || lua_gethookmask(state) == 0 || lua_gethookcount(state) != instructionsPerHook) {
        lua_sethook(state, onHook, counts_ ? LUA_MASKCOUNT : 0, instructionsPerHook);
    }
}

void Sandbox::onHook(lua_State* state, lua_Debug* /*event*/) {
    Sandbox& self = of(state);
    self.instructions_ += instructionsPerHook;
    if (!self.halt_) {
        try {
            self.enforceLimits();
            self.resetHook();
            return;
        } catch (const std::exception&) {
            self.halt_ = std::current_exception();
        }
    }
    self.requestHook();
    lua_pushnil(state);
    lua_error(state);
}

void Sandbox::enforceLimits() {
    if (bytes_ > byteLimit_) {
        lua_gc(state_.get(), LUA_GCCOLLECT);
        if (bytes_ > byteLimit_) {
            throw ScriptError(name_, line(), outOfMemory(byteLimit_));
        }
    }
    if (hasRung_.load(std::memory_order_relaxed) && hasRung_.exchange(false)) {
        const double now = platform::threadSeconds();
        firstAlarm_ = firstAlarm_.value_or(now);
        const double spent = now - *firstAlarm_;
        // On a busy machine an alarm can fall in the quickest call, which is better left to end.
        if (spent >= alarmSeconds / 2) {
            if (poll_) {
                poll_();
            } else {
                Supervision::poll();
            }
        }
        if (spent >= seconds_) {
            throw ScriptError(
                name_, line(),
                Tr::tr("the script was still at this line after %1 s. Is there an endless loop?")
                    .arg(displayNumber(seconds_)));
        }
    }
}

int Sandbox::line() {
    lua_Debug frame{};
    for (int level = 0; level < 50 && lua_getstack(state_.get(), level, &frame) != 0; ++level) {
        lua_getinfo(state_.get(), "Sl", &frame);
        if (std::string_view(frame.source) == usersChunk && frame.currentline > 0) {
            return frame.currentline;
        }
    }
    return blamedLine_;
}

int Sandbox::onError(lua_State* state) {
    of(state).errorLine_ = of(state).line();
    lua_tostring(state, 1); // makes a text of a number
    return 1;
}

int Sandbox::callWork(lua_State* state) {
    (*of(state).work_)(state);
    return 0;
}

void Sandbox::protect(double seconds, const std::function<void(lua_State*)>& work) {
    lua_State* state = state_.get();
    work_ = &work;
    seconds_ = seconds;
    hasRung_.store(false, std::memory_order_relaxed);
    firstAlarm_.reset();
    errorLine_ = blamedLine_;
    if (counts_ && lua_gethookmask(state) == 0) {
        resetHook();
    }
    lua_settop(state, 0);
    lua_pushcfunction(state, onError);
    lua_pushcfunction(state, fromLua<callWork>);
    alarm_.beginWork();
    const int status = lua_pcall(state, 0, 0, 1);
    alarm_.endWork();
    if (halt_) {
        std::rethrow_exception(halt_);
    }
    if (status != LUA_OK) {
        fail(status);
    }
}

void Sandbox::fail(int status) {
    lua_State* state = state_.get();
    if (status == LUA_ERRMEM) {
        throw ScriptError(name_, blamedLine_, outOfMemory(byteLimit_));
    }
    if (lua_type(state, -1) != LUA_TSTRING) {
        throw ScriptError(name_, errorLine_, Tr::tr("the script raised an error without a text."));
    }
    static const QRegularExpression place(QStringLiteral(R"(^(script|library):(\d{1,9}): )"));
    QString message = QString::fromUtf8(lua_tostring(state, -1)).left(600).simplified();
    const QRegularExpressionMatch match = place.match(message);
    message.remove(place).removeIf([](QChar letter) { return letter.category() == QChar::Other_Control; });
    message += message.endsWith(u'.') || message.endsWith(u'?') || message.endsWith(u'!') ? "" : ".";
    static const QRegularExpression removed(
        QStringLiteral("nil value \\(global "
                       "'(io|os|require|package|load|loadfile|dofile|debug|coroutine|collectgarbage)'\\)"));
    if (const QString name = removed.match(message).captured(1); !name.isEmpty()) {
        message = Tr::tr("%1 is not available to scripts. They have print and readtable, and math.random is "
                         "seeded already.")
                      .arg(name);
    }
    if (message.contains(u"nil value (field '?')")) {
        message += u' ' + Tr::tr("Lists begin at 1, so the genes are x[1] to x[n].");
    } else if (message.contains(u"near '!'")) {
        message += u' ' + Tr::tr("Lua has ~= in place of !=, and the word not in place of !.");
    }
    throw ScriptError(name_, match.captured(1) == u"script" ? match.captured(2).toInt() : errorLine_,
                      message);
}

void Sandbox::compile(std::string_view text) {
    if (luaL_loadbufferx(state_.get(), text.data(), text.size(), usersChunk, "t") != LUA_OK) {
        throw LuaError();
    }
}

void Sandbox::define(const char* name, std::function<int(lua_State*)> function) {
    lua_State* state = state_.get();
    defined_.push_back(std::move(function));
    shielded(state, 0, [&] {
        lua_pushinteger(state, std::ssize(defined_) - 1);
        lua_pushcclosure(state, fromLua<callDefined>, 1);
        lua_setglobal(state, name);
    });
}

int Sandbox::callDefined(lua_State* state) {
    return of(state).defined_[lua_tointeger(state, lua_upvalueindex(1))](state);
}

void Sandbox::reseed(std::uint64_t seed) {
    random_ = Random(seed);
    lent_ = nullptr;
}

void Sandbox::print(std::string_view text) {
    constexpr std::size_t mostPrinted = 2000;
    printed_ += text.substr(0, mostPrinted - printed_.size());
}

} // namespace evoscope

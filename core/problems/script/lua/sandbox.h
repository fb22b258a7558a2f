#pragma once

#include "core/base/random.h"
#include "core/problems/script/lua/alarm.h"
#include "core/problems/script/lua/lua_errors.h"

#include <QString>

#include <atomic>
#include <exception>
#include <functional>
#include <lua.hpp>
#include <memory>
#include <optional>
#include <string_view>

namespace evoscope {

/// A Lua state that reaches nothing outside itself, has limited memory and time, and behaves the same in
/// every run. Whoever works on it keeps to the rules in lua_errors.h.
class Sandbox {
public:
    static constexpr std::size_t mostBytes = std::size_t{256} << 20U;

    /// `name` is the script's, for messages.
    Sandbox(QString name, std::uint64_t seed);

    static Sandbox& of(lua_State* state) { return **static_cast<Sandbox**>(lua_getextraspace(state)); }

    /// Does work on an empty stack, for at most so many seconds of processor time. Throws ScriptError for an
    /// error of Lua's or a limit, and what Supervision::poll() throws.
    void protect(double seconds, const std::function<void(lua_State*)>& work);

    // For use within protect().
    /// Pushes the user's code as a function.
    void compile(std::string_view text);
    /// Lets a global function be written in C++. An Error that it throws becomes one of Lua's.
    void define(const char* name, std::function<int(lua_State*)> function);
    /// The line of the user's code that is running, or else the one that was last blamed.
    int line();

    /// Ends the work with this exception, whatever the script does to catch errors.
    void halt(std::exception_ptr reason);

    /// The line for errors that have none of their own.
    void blame(int line) { blamedLine_ = line; }

    /// From now on. It makes the script slower by half.
    void countInstructions() { counts_ = true; }
    double instructions() const { return instructions_; }

    std::size_t bytes() const { return bytes_; }

    /// What math.random draws from: the stream that has been lent, or else its own.
    Random& random() {
        ++draws_;
        return lent_ != nullptr ? *lent_ : random_;
    }
    /// How often that has been asked for.
    std::uint64_t draws() const { return draws_; }
    void lendRandom(Random* random) { lent_ = random; }
    void reseed(std::uint64_t seed);

    /// In place of Supervision::poll().
    void setPoll(std::function<void()> poll) { poll_ = std::move(poll); }
    /// To less than `mostBytes`.
    void limitMemory(std::size_t bytes) { byteLimit_ = bytes; }
    /// The work in progress gets its whole time again.
    void renewTime() { firstAlarm_.reset(); }

    /// The start of what print has written.
    QString printed() const { return QString::fromStdString(printed_); }
    void print(std::string_view text);

private:
    static void* allocate(void* sandbox, void* block, std::size_t oldSize, std::size_t newSize);
    static void onHook(lua_State* state, lua_Debug* event);
    static int onError(lua_State* state);
    static int callWork(lua_State* state);
    static int callDefined(lua_State* state);

    void onAlarm();
    void requestHook();
    void resetHook();
    void enforceLimits();
    [[noreturn]] void fail(int status);

    QString name_;
    Random random_;
    Random* lent_ = nullptr;
    std::uint64_t draws_ = 0;
    std::string printed_;
    std::vector<std::function<int(lua_State*)>> defined_;
    std::function<void()> poll_;
    std::size_t byteLimit_ = mostBytes;
    std::size_t bytes_ = 0;
    std::atomic<bool> counts_ = false;
    double instructions_ = 0;
    int blamedLine_ = 1;

    // Of the work in progress.
    const std::function<void(lua_State*)>* work_ = nullptr;
    double seconds_ = 0;
    std::atomic<bool> hasRung_ = false;
    /// The thread's processor time at the first alarm.
    std::optional<double> firstAlarm_;
    int errorLine_ = 0;
    /// Once this is set, every instruction raises an error, so that no pcall can go on.
    std::exception_ptr halt_;

    /// It rings only during work, and the state's memory is freed through it, so it outlives the state.
    Alarm alarm_;
    std::unique_ptr<lua_State, void (*)(lua_State*)> state_;
};

} // namespace evoscope

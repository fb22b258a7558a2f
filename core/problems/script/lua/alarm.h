#pragma once

namespace evoscope {

/// The processor time between two calls of an alarm's handler.
inline constexpr double alarmSeconds = 0.02;

/// From now on, `handler` interrupts the calling thread at that period while it computes. It runs as a signal
/// handler, and is the same for all threads. Lua lets one set its hook from there, so a script runs at full
/// speed until there is a reason to look at it.
void armAlarm(void (*handler)(int));

} // namespace evoscope

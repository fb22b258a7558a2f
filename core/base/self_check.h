#pragma once

#include <QtGlobal>

#include <cmath>

namespace evoscope {

#ifdef EVOSCOPE_SELF_CHECKS
/// About how many times slower work is that counts its steps, in the builds with sanitizers.
inline constexpr int slowdownByChecks = 20;
#else
inline constexpr int slowdownByChecks = 1;
#endif

/// In the builds with sanitizers, aborts unless a value that is kept up to date `agrees` with one worked out
/// afresh. That is slow, so each place asks only now and then. Other builds never ask.
template <class Question>
void checkIncremental([[maybe_unused]] const char* what, [[maybe_unused]] const Question& agrees) {
#ifdef EVOSCOPE_SELF_CHECKS
    constexpr unsigned period = 61; // a prime, so as not to keep step with a loop
    if (thread_local unsigned calls = 0; calls++ % period == 0 && !agrees()) {
        qFatal("The incremental %s differs from the recomputed one.", what);
    }
#endif
}

/// Apart from rounding, among numbers as large as `magnitude`.
inline bool agreeClosely(double kept, double fresh, double magnitude = 0) {
    return kept == fresh || std::abs(kept - fresh) <= 1e-9 * (1 + std::abs(fresh) + magnitude);
}

} // namespace evoscope

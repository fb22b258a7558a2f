#include "tests/benchmarks/scoreboard.h"

#include "core/base/numbers.h"
#include "tests/support/fixtures.h"

#include <algorithm>
#include <chrono>
#include <iostream>

namespace evoscope::bench {

void Scoreboard::heading(const QString& title) {
    std::cout << '\n' << title.toStdString() << '\n' << std::flush;
}

void Scoreboard::note(const QString& what, const QString& value) {
    std::cout << "  " << what.leftJustified(58).toStdString() << value.toStdString() << '\n' << std::flush;
}

void Scoreboard::atLeast(const QString& what, double value, double target) {
    judge(what, value, "≥ " + displayNumber(target, 4), value >= target);
}

void Scoreboard::atMost(const QString& what, double value, double target) {
    judge(what, value, "≤ " + displayNumber(target, 4), value <= target);
}

void Scoreboard::judge(const QString& what, double value, const QString& target, bool met) {
    note(what,
         displayNumber(value, 3).leftJustified(12) + target.leftJustified(12) + (met ? "met" : "MISSED"));
    misses_ += met ? 0 : 1;
}

double secondsOf(const std::function<void()>& work) {
    const auto begun = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - begun).count();
}

double medianOf(std::vector<double> values) {
    std::ranges::sort(values);
    return (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
}

double peakMegabytes() {
    return QString(test::contentOf("/proc/self/status")).section("VmHWM:", 1).section("kB", 0, 0).toDouble() /
           1024;
}

} // namespace evoscope::bench

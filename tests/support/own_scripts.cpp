#include "tests/support/own_scripts.h"

#include "core/problems/script/own/own_code.h"

namespace evoscope::test {

Experiment withScript(const QString& instance, const QString& algorithm, const QString& text,
                      const QString& settings) {
    Experiment experiment = experimentOf(instance, algorithm, settings);
    experiment.settings[algorithm == ownAlgorithmId ? "file" : "operators"] = "own.lua";
    experiment.settings[scriptTextKey] = text;
    return experiment;
}

double meanIterationsOf(const Snapshot& outcome) {
    double sum = 0;
    std::ranges::for_each(outcome.runs,
                          [&sum](const RunResult& run) { sum += static_cast<double>(run.iterations); });
    return sum / static_cast<double>(outcome.runs.size());
}

double reportedBy(const Snapshot& outcome, const QString& name) {
    return outcome.frames.back()->measures.at(certain(outcome.about().findMeasure(reportedPrefix + name)));
}

} // namespace evoscope::test

#pragma once

#include "tests/support/fixtures.h"

namespace evoscope::test {

/// With this text as the file "own.lua": the algorithm itself if that is `own`, and otherwise its operators.
Experiment withScript(const QString& instance, const QString& algorithm, const QString& text,
                      const QString& settings = {});

double meanIterationsOf(const Snapshot& outcome);

/// The runs' mean of what the script has reported last.
double reportedBy(const Snapshot& outcome, const QString& name);

} // namespace evoscope::test

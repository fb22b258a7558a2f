#pragma once // internal

#include "core/search/plan.h"

namespace evoscope {

// The setting `start-from` names a file of solutions, or lists them with bars between: 1 4 7 | 2 3. Prepared
// settings hold the list, so saved work needs no file. Internal.

Parameter knownSolutionsParameter();

bool listsSolutions(const QString& value);
QString listOfSolutions(const std::vector<Solution>& solutions);

/// Those that a value of the setting stands for. Throws ParameterError.
std::vector<Solution> solutionsNamedBy(const QString& value, const Instance& instance);

struct KnownSolutions {
    /// The best first, and each once.
    std::vector<Solution> solutions;
    /// Of the first, or minus infinity if that is not certain.
    double fitness = -infinity;

    /// Throws ParameterError for one that is no feasible solution. A script's may be infeasible.
    static KnownSolutions of(const Settings& settings, const Instance& instance);
};

} // namespace evoscope

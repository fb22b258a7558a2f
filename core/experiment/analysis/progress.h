#pragma once

#include "core/experiment/running/snapshot.h"

namespace evoscope {

/// The best values so far of several runs, against some cost.
struct Progress {
    enum class Average : std::uint8_t {
        Mean,   ///< between the extremes
        Median, ///< between the quartiles
    };

    std::vector<double> cost;
    /// Objective values. There is none while too few runs have a feasible solution.
    std::vector<double> low;
    std::vector<double> middle;
    std::vector<double> high;
};

/// A member of CurvePoint: evaluations or seconds.
using CostOfRun = double CurvePoint::*;

struct RunCurve {
    std::span<const CurvePoint> records;
    /// What the run spent in all.
    CurvePoint end;
};

/// A geometric grid from the first record to the end of the longest run.
std::vector<double> costGrid(const std::vector<RunCurve>& runs, CostOfRun cost, int points = 200);

/// A grid that draws them well on a linear and a logarithmic axis: every record, unless those are many.
std::vector<double> drawingGrid(const std::vector<RunCurve>& runs, CostOfRun cost);

/// A run that has ended keeps its last value, and one without a feasible solution ranks last.
Progress progressOver(std::vector<double> grid, const std::vector<RunCurve>& runs, CostOfRun cost,
                      bool minimise, Progress::Average average);

} // namespace evoscope

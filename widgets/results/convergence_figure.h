#pragma once

#include "core/experiment/analysis/progress.h"
#include "widgets/plot/figure.h"

namespace evoscope {

/// What a figure of convergence shows, of trials or of a batch.
struct Convergence {
    /// One experiment or variant.
    struct Series {
        QString name;
        int style = 0;
        QString tag;
        int runs = 1;
        Progress best;
        /// Along `iterationCosts`; empty if they are not known.
        std::vector<double> iterationCosts;
        std::vector<double> populationMean;
        std::vector<double> provedBound;
    };

    Axis x;
    QString objectiveName;
    Progress::Average average = Progress::Average::Mean;
    std::vector<Series> series;
    /// Values to compare with, such as a bound.
    std::vector<Rule> references;
};

/// Its title and subject are left to the caller. The vertical axis has a focus if it leaves out early values.
Figure convergenceFigure(const Convergence& convergence);

Axis costAxis(CostOfRun cost);

} // namespace evoscope

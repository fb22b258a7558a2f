#pragma once

#include "core/base/numbers.h"
#include "core/base/tr.h"
#include "core/experiment/population/population_watch.h"
#include "widgets/plot/plot_view.h"
#include "widgets/results/trial.h"

namespace evoscope {

/// What every figure of a population is drawn from.
struct PopulationScene {
    PopulationView view;
    /// Those to draw. They also give the units of the values.
    Levels levels;
    /// With a title and a subject.
    Figure blank;
    /// Of the experiment's iterations.
    Axis iterations;
    FitnessScale scale;
    /// Where the cities are, if the individuals are tours on a map. Otherwise null.
    std::shared_ptr<const std::vector<QPointF>> map;

    /// "Generation 3"
    QString nameOf(std::int64_t iteration) const {
        return iterations.title + u' ' + displayNumber(static_cast<double>(iteration));
    }

    QString valueOf(double fitness) const {
        return fitness < levels.leastFitness() || std::isinf(fitness)
                   ? Tr::tr("infeasible")
                   : displayNumber(levels.inShownUnits(fitness), 6);
    }
};

/// A figure with its numbers, and a note on how to read it.
struct PopulationFigure {
    Figure figure;
    PlotData data;
    QString note;
};

/// "#12"
inline QString individualName(std::int64_t id) {
    return Tr::tr("#%1").arg(id);
}

} // namespace evoscope

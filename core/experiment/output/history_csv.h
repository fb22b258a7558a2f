#pragma once

#include "core/experiment/running/snapshot.h"

#include <QIODevice>

namespace evoscope {

/// Says which iterations a table of these experiments leaves out; empty if it has all.
QString thinningNote(const std::vector<NamedSnapshot>& experiments);

// With several experiments, each table gets a last column `experiment` that holds the name.

/// generation,level,threshold,mean,stderr,lower,upper
void writeLevelsCsv(QIODevice& device, const std::vector<NamedSnapshot>& experiments);

/// generation,level,threshold,mean,stderr,lower,upper,present,present_lower,present_upper
///
/// The same rows with the best bounds there are. `present` is the share of the runs whose population has
/// anybody in the level.
void writeBoundsCsv(QIODevice& device, const std::vector<NamedSnapshot>& experiments);

/// iteration,reproductions,evaluations,level,threshold,reached,exact
///
/// `reached` is the share of the runs whose best solution so far is in the level. `exact` is the share in an
/// infinite population of a GA, or the exact chance for the (1+1)-ES.
void writeReachedCsv(QIODevice& device, const std::vector<NamedSnapshot>& experiments);

/// iteration,evaluations,best,mean_best,worst_best,population_mean,bound,reproductions,proved_bound
void writeConvergenceCsv(QIODevice& device, const std::vector<NamedSnapshot>& experiments);

/// The same with a further column, `seconds`, which differs from one repetition to the next.
void writeTimedConvergenceCsv(QIODevice& device, const std::vector<NamedSnapshot>& experiments);

/// iteration,evaluations and the keys of the algorithms' measures.
void writeMeasuresCsv(QIODevice& device, const std::vector<NamedSnapshot>& experiments);

} // namespace evoscope

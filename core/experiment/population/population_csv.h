#pragma once

#include "core/experiment/output/history_csv.h"
#include "core/search/lineage/birth.h"

namespace evoscope {

// Both write `iteration,individual,objective,genes,parents`.

/// The first run of each experiment, from iteration 0. With several, a last column `experiment` names them.
/// Those without a population are left out. It takes longer than the runs did, and throws Error and
/// Cancelled.
void writePopulationCsv(QIODevice& device, const std::vector<NamedSnapshot>& experiments,
                        const std::stop_token& stop = {});

void writeIndividualsCsv(QIODevice& device, std::int64_t iteration, const Births& individuals,
                         const GeneLayout& layout, const FitnessScale& scale);

} // namespace evoscope

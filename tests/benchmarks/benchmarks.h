#pragma once

#include "tests/benchmarks/scoreboard.h"

namespace evoscope::bench {

void benchmarkWindow(Scoreboard& board);
void benchmarkLive(Scoreboard& board);
void benchmarkPopulation(Scoreboard& board);
void benchmarkGa(Scoreboard& board);
void benchmarkScripts(Scoreboard& board);
void benchmarkGanp(Scoreboard& board);
void benchmarkCoverTables(Scoreboard& board);
void benchmarkCoverCrossovers(Scoreboard& board);
void benchmarkExactCovers(Scoreboard& board);
void benchmarkCoverSolver(Scoreboard& board);
void benchmarkRailCovers(Scoreboard& board);
void benchmarkCoverRecombination(Scoreboard& board);
void benchmarkDp(Scoreboard& board);
void benchmarkSmallSupply(Scoreboard& board);
void benchmarkSupplyAgainstCbc(Scoreboard& board);
void benchmarkSupplyWithLots(Scoreboard& board);
void benchmarkSmallLines(Scoreboard& board);
void benchmarkLargeLines(Scoreboard& board);
void benchmarkBatches(Scoreboard& board);
void benchmarkLessons(Scoreboard& board);
void benchmarkTheory(Scoreboard& board);
void benchmarkBitSolvers(Scoreboard& board);
void benchmarkCombinatorialSolvers(Scoreboard& board);
void benchmarkHardModels(Scoreboard& board);
void benchmarkHardFormulas(Scoreboard& board);
void benchmarkDenseCliques(Scoreboard& board);
void benchmarkLargeTours(Scoreboard& board);
void benchmarkCrossovers(Scoreboard& board);
void benchmarkLargeInstances(Scoreboard& board);
void benchmarkClaims(Scoreboard& board);
void benchmarkLimits(Scoreboard& board);
void benchmarkReading(Scoreboard& board);
void benchmarkWorkbench(Scoreboard& board);

} // namespace evoscope::bench

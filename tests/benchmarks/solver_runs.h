#pragma once

#include "core/base/worker_pool.h"
#include "core/experiment/running/snapshot.h"

namespace evoscope::bench {

/// Runs an algorithm on a shared instance, such as "graph/G1", with one thread for each run. A run ends
/// at the time limit or at `target`, which does not steer it.
std::shared_ptr<const Snapshot> solveShared(const QString& file, const QString& problem,
                                            const QString& algorithm, double seconds, int runs, double target,
                                            const QString& settings = {});

/// What CBC reaches on one thread, on an MPS file or the model of an instance to minimise.
/// Infinite without a solution.
double objectiveByCbc(const QString& instance, int seconds);

/// Does the work for two instances at a time, each on one thread.
template <class Work>
auto inPairs(const QStringList& instances, const Work& work) {
    std::vector<decltype(work(QString()))> results(instances.size());
    WorkerPool(2).forEach(static_cast<int>(instances.size()),
                          [&](int index, int) { results[index] = work(instances[index]); });
    return results;
}

/// The shared set cover files of a series, such as "4" or "nr[gh]".
QStringList coverFiles(const QString& series);

/// The objective values of the runs, and their median time to the best.
QString describeRuns(const Snapshot& snapshot);

/// The gap of the worst run to a value, in percent; infinite if a run is infeasible.
double worstGapPercent(const Snapshot& snapshot, double value);

} // namespace evoscope::bench

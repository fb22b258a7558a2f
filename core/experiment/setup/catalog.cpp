#include "core/experiment/setup/catalog.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/problems/bits/balas.h"
#include "core/problems/bits/labs.h"
#include "core/problems/bits/leading_ones.h"
#include "core/problems/bits/nk.h"
#include "core/problems/bits/onemax.h"
#include "core/problems/bits/ones_functions.h"
#include "core/problems/bits/triangles.h"
#include "core/problems/conflicts/set_packing.h"
#include "core/problems/conflicts/vertex_set.h"
#include "core/problems/graphs/max_cut.h"
#include "core/problems/graphs/qubo.h"
#include "core/problems/line/line_problem.h"
#include "core/problems/linear/binary_program.h"
#include "core/problems/linear/set_partition.h"
#include "core/problems/location/location_problems.h"
#include "core/problems/max_sat/problem.h"
#include "core/problems/packing/bin_packing.h"
#include "core/problems/packing/knapsack.h"
#include "core/problems/paths/paths_problem.h"
#include "core/problems/scheduling/two_machines_problem.h"
#include "core/problems/script/own/own_algorithms.h"
#include "core/problems/script/own/own_text.h"
#include "core/problems/script/script_problem.h"
#include "core/problems/set_cover/problem.h"
#include "core/problems/supply/supply_problem.h"
#include "core/problems/tsp/tsp_problems.h"

#include <algorithm>

namespace evoscope {

const std::vector<ProblemInfo>& catalog() {
    static const std::vector<ProblemInfo> problems = [] {
        std::vector<ProblemInfo> all{
            oneMaxProblem(),
            trianglesProblem(),
            balasProblem(),
            leadingOnesProblem(),
            jumpProblem(),
            cliffProblem(),
            plateauProblem(),
            trapProblem(),
            twoMaxProblem(),
            needleProblem(),
            nkProblem(),
            labsProblem(),
            maxSatProblem(),
            maxCutProblem(),
            quboProblem(),
            setCoverProblem(),
            setPackingProblem(),
            setPartitionProblem(),
            independentSetProblem(),
            cliqueProblem(),
            vertexCoverProblem(),
            knapsackProblem(),
            binPackingProblem(),
            facilityLocationProblem(),
            medianProblem(),
            binaryProgramProblem(),
            tspProblem(),
            hamiltonianPathProblem(),
            shortestPathProblem(),
            twoMachinesProblem(),
            supplyProblem(),
            transferLineProblem(),
            scriptProblem(),
        };
        std::ranges::transform(all, all.begin(), withOwnAlgorithms);
        return all;
    }();
    return problems;
}

const ProblemInfo& findProblem(const QString& id) {
    const auto found = std::ranges::find(catalog(), id, &ProblemInfo::id);
    if (found == catalog().end()) {
        throw InputError(
            Tr::tr("There is no problem %1. The problems are: %2.").arg(inQuotes(id), idsOf(catalog())));
    }
    return *found;
}

const AlgorithmInfo& findAlgorithm(const ProblemInfo& problem, const QString& id) {
    const auto found = std::ranges::find(
        problem.algorithms, namesOwnAlgorithm(id) ? QString(ownAlgorithmId) : id, &AlgorithmInfo::id);
    if (found == problem.algorithms.end()) {
        throw InputError(Tr::tr("There is no algorithm %1 for %2. Its algorithms are: %3.")
                             .arg(inQuotes(id), problem.id, idsOf(problem.algorithms)));
    }
    return *found;
}

} // namespace evoscope

#include "core/problems/set_cover/problem.h"

#include "core/base/tr.h"
#include "core/problems/set_cover/automatic/cover_solver.h"
#include "core/problems/set_cover/cover_criteria.h"
#include "core/problems/set_cover/exact/exact_algorithms.h"
#include "core/problems/set_cover/formats.h"
#include "core/problems/set_cover/generators.h"
#include "core/problems/set_cover/genetic/cover_encoding.h"
#include "core/problems/set_cover/genetic/ganp.h"
#include "core/search/bits/binary_choice.h"
#include "core/search/bits/bit_algorithms.h"
#include "core/search/local/local_search.h"
#include "core/search/pareto/gsemo.h"
#include "core/search/pareto/pareto_search.h"
#include "core/search/recombination/mip_baseline.h"

namespace evoscope {

ProblemInfo setCoverProblem() {
    const Encoding encoding = coverEncoding();
    const auto criteria = [](const PlanRequest& request) {
        return coverCriteria(request.instanceAs<SetCover>());
    };
    return {.id = "set-cover",
            .name = Tr::tr("Set cover"),
            .help = Tr::tr("Choose columns of least total cost so that every row is covered."),
            .generators = setCoverGenerators(),
            .formats = setCoverFormats(),
            .algorithms =
                std::vector{automaticCoverAlgorithm(), ganpAlgorithm(), greedyCoverAlgorithm(),
                            lagrangianAlgorithm(), lClassAlgorithm(), hybridExactAlgorithm(),
                            generationalGa(encoding), steadyStateGa(encoding), evolutionStrategy(encoding),
                            gsemoAlgorithm(criteria), nsgaAlgorithm(ParetoSource::ofSubsets(criteria)),
                            localSearch(), mipBaseline()} +
                inBinary(allTextbookBitAlgorithms())};
}

} // namespace evoscope

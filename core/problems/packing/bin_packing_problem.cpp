#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/problems/packing/bin_packing.h"
#include "core/problems/packing/bin_packing_files.h"
#include "core/problems/problem_support.h"
#include "core/search/combinatorial/combinatorial_algorithms.h"

namespace evoscope {
namespace {

std::shared_ptr<const Instance> randomBinPacking(const Settings& settings, const std::stop_token& /*stop*/) {
    Random random(settings.integer("seed"));
    const int capacity = settings.integer("capacity");
    const int smallest = std::max(1, 2 * capacity / 15);
    std::vector<double> sizes(settings.integer("n"));
    for (double& size : sizes) {
        size = smallest + random.below((2 * capacity / 3) - smallest + 1);
    }
    return std::make_shared<BinPacking>(std::move(sizes), capacity);
}

} // namespace

ProblemInfo binPackingProblem() {
    const GeneratorInfo generator{
        .id = "bin-packing",
        .name = Tr::tr("Bin packing"),
        .help =
            Tr::tr("Pack items into the fewest bins. Sizes are uniform from 2/15 to 2/3 of the capacity."),
        .parameters = {countParameter("n", Tr::tr("Items"), Tr::tr("The number of items."), 40, 1,
                                      mostPackedItems),
                       countParameter("capacity", Tr::tr("Capacity"), Tr::tr("The size of a bin."), 150, 3,
                                      1e9),
                       instanceSeedParameter()},
        .generate = randomBinPacking};
    Parameters crossover = uniformOrOptimal(false);
    crossover.back().initial = "50";
    return {.id = "bin-packing",
            .name = Tr::tr("Bin packing"),
            .help = Tr::tr("Pack all items into the fewest bins of one capacity."),
            .generators = {generator},
            .formats = binPackingFormats(),
            .algorithms = combinatorialAlgorithms(
                {.method = Tr::phrase("repacking a few bins at a time"), .crossover = crossover}),
            .genes = Genes::Kind::Integers};
}

} // namespace evoscope

#include "widgets/solutions/solution_figure.h"

#include "core/base/tr.h"
#include "core/problems/conflicts/set_packing.h"
#include "core/problems/graphs/max_cut.h"
#include "core/problems/linear/binary_program.h"
#include "core/problems/linear/set_partition.h"
#include "core/problems/script/script.h"
#include "widgets/solutions/bit_figures.h"
#include "widgets/solutions/cover_figure.h"
#include "widgets/solutions/cut_figure.h"
#include "widgets/solutions/gene_figure.h"
#include "widgets/solutions/knapsack_figure.h"
#include "widgets/solutions/line_figure.h"
#include "widgets/solutions/path_figure.h"
#include "widgets/solutions/stack_figures.h"
#include "widgets/solutions/supply_figure.h"
#include "widgets/solutions/tour_figure.h"
#include "widgets/solutions/vertex_figure.h"

namespace evoscope {

Figure solutionFigure(const LoadedInstance& loaded, const Solution& solution) {
    const Instance* instance = loaded.instance.get();
    if (const auto* cover = dynamic_cast<const SetCover*>(instance)) {
        return coverFigure(*cover, solution);
    }
    if (const auto* triangles = dynamic_cast<const Triangles*>(instance)) {
        return trianglesFigure(*triangles, solution);
    }
    if (const auto* cut = dynamic_cast<const MaxCut*>(instance); cut != nullptr && isDrawable(cut->graph())) {
        return cutFigure(cut->graph(), solution);
    }
    if (const auto* tsp = dynamic_cast<const Tsp*>(instance)) {
        return tourFigure(*tsp, solution);
    }
    if (const auto* graph = dynamic_cast<const VertexSet*>(instance)) {
        return vertexSetFigure(*graph, solution);
    }
    if (const auto* paths = dynamic_cast<const ShortestPaths*>(instance)) {
        return pathTreeFigure(*paths, solution);
    }
    if (const auto* jobs = dynamic_cast<const TwoMachines*>(instance)) {
        return scheduleFigure(*jobs, solution);
    }
    if (const auto* supply = dynamic_cast<const Supply*>(instance)) {
        return supplyFigure(*supply, solution);
    }
    if (const auto* line = dynamic_cast<const TransferLine*>(instance)) {
        return transferLineFigure(*line, solution);
    }
    if (const auto* bins = dynamic_cast<const BinPacking*>(instance)) {
        return binsFigure(*bins, solution);
    }
    if (const auto* sites = dynamic_cast<const Location*>(instance)) {
        return sitesFigure(*sites, solution);
    }
    if (const auto* knapsack = dynamic_cast<const Knapsack*>(instance)) {
        return knapsackFigure(*knapsack, solution);
    }
    if (const auto* packing = dynamic_cast<const SetPacking*>(instance)) {
        return familyFigure(packing->family(), solution);
    }
    if (const auto* partition = dynamic_cast<const SetPartition*>(instance)) {
        return familyFigure(partition->family(), solution);
    }
    if (const auto* program = dynamic_cast<const BinaryProgram*>(instance)) {
        return bitStringFigure(program->size(), solution);
    }
    if (const auto* bits = dynamic_cast<const BitProblem*>(instance)) {
        return bitStringFigure(bits->length(), solution);
    }
    if (const Script* script = scriptOf(*instance)) {
        const Genes& genes = script->genes();
        return genes.kind == Genes::Kind::Bits ? bitStringFigure(genes.length, solution)
                                               : geneFigure(genes, solution);
    }
    return {.emptyReason = Tr::tr("This problem's solutions have no picture; see the table.")};
}

} // namespace evoscope

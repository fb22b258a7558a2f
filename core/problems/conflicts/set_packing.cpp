#include "core/problems/conflicts/set_packing.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/search/combinatorial/combinatorial_algorithms.h"
#include "core/solvers/mip.h"

namespace evoscope {
namespace {

ConflictGraph overlapsOf(const SetFamily& family) {
    constexpr int mostPairs = 25'000'000;
    const IndexLists columnsOfRows = family.rowsOfColumns.transposed(family.rows);
    IndexLists overlaps;
    Items seenBy(family.columns(), -1);
    for (int column = 0; column < family.columns(); ++column) {
        seenBy[column] = column;
        for (const int row : family.rowsOfColumns[column]) {
            for (const int other : columnsOfRows[row]) {
                if (std::exchange(seenBy[other], column) != column) {
                    overlaps.push(other);
                }
            }
        }
        overlaps.endList();
        if (overlaps.entries() > 2 * mostPairs) {
            throw InputError(
                Tr::tr("More than %1 pairs of columns share a row, which is the limit for set packing.")
                    .arg(displayNumber(mostPairs)));
        }
    }
    return {family.costs, overlaps.transposed(family.columns()), false};
}

} // namespace

SetPacking::SetPacking(SetFamily family)
    : ConflictProblem(overlapsOf(family), false), family_(std::move(family)) {}

Table SetPacking::describe(const Solution& solution) const {
    return family_.describe(solution, Tr::tr("Weight"));
}

std::optional<ObjectiveBound> SetPacking::computeBound(const std::stop_token& stop) const {
    const std::optional<double> least = relaxationBound(family_.model(-infinity, -1), stop);
    return least ? std::optional(ObjectiveBound{.value = -*least, .name = Tr::phrase("LP bound")})
                 : std::nullopt;
}

ProblemInfo setPackingProblem() {
    const InstanceOfFamily make = [](SetFamily family) {
        return std::make_shared<SetPacking>(std::move(family));
    };
    return {.id = "set-packing",
            .name = Tr::tr("Set packing"),
            .help = Tr::tr("Choose columns of greatest total weight so that no two share a row."),
            .generators = {setFamilyGenerator("set-packing", Tr::tr("Set packing"), make)},
            .formats = {setFamilyFormat(make)},
            .algorithms =
                subsetAlgorithms({.method = Tr::phrase("tabu search"), .crossover = uniformOrOptimal(true)})};
}

} // namespace evoscope

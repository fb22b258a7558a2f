#include "core/experiment/setup/revisions.h"

#include "core/problems/conflicts/conflict_problem.h"
#include "core/problems/conflicts/vertex_set.h"
#include "core/problems/line/transfer_line.h"
#include "core/problems/linear/linear_problem.h"
#include "core/problems/max_sat/formula.h"
#include "core/problems/script/script.h"
#include "core/problems/supply/supply.h"
#include "core/problems/tsp/tsp.h"
#include "core/solvers/model_numbers.h"

namespace evoscope {
namespace {

struct BehaviourChange {
    /// Empty for all.
    QStringList algorithms;
    std::function<bool(const Instance&)> touches;
};

template <class Problem>
std::function<bool(const Instance&)> where(const std::function<bool(const Problem&)>& condition) {
    return [condition](const Instance& instance) {
        const auto* problem = dynamic_cast<const Problem*>(&instance);
        return problem != nullptr && condition(*problem);
    };
}

/// A change that alters runs adds an entry here. The test of behaviour fails until it has one.
const std::vector<BehaviourChange>& behaviourChanges() {
    static const std::vector<BehaviourChange> changes{
        // GLPK's answers are checked where its numbers are not ordinary.
        {{}, where<LinearProblem>([](const LinearProblem& problem) {
             return !isOrdinary(problem.model(), costStepOf(problem.model()));
         })},
        {{"auto", "mip", "ga-mip"}, where<Supply>([](const Supply& supply) {
             const SupplyNetwork& network = supply.network();
             return std::ranges::any_of(network.routes, [&network](const SupplyNetwork::Route& route) {
                 return network.units.decode(route.most) > 1e4 || route.cost(route.most) > 1e6;
             });
         })},
        {{"auto", "mip", "ga-mip", "grasp"}, where<TransferLine>([](const TransferLine& line) {
             const LineData& data = line.data();
             return data.cycleTime > 1e4 ||
                    data.preferenceUnit() < std::min(data.stationCost, data.blockCost);
         })},
        // A loop bars its vertex from an independent set.
        {{}, where<VertexSet>([](const VertexSet& problem) {
             return problem.kind() != VertexSet::Kind::Clique && !problem.graph().loops().empty();
         })},
        // Models are presolved, tours get edge assembly, and hard clauses a SAT solver.
        {{"auto", "mip"}, where<LinearProblem>([](const LinearProblem&) { return true; })},
        {{"auto"}, where<Tsp>([](const Tsp&) { return true; })},
        {{"auto"}, where<Formula>([](const Formula& formula) { return formula.hardClauses() > 0; })},
        // The relaxation's point is tried rounded down.
        {{"auto"}, where<LinearProblem>([](const LinearProblem&) { return true; })},
        // A script's results are read in full, noise is averaged out of a run's answer, and auto's annealing
        // ignores penalties.
        {{}, where<Script>([](const Script& script) {
             return script.isNoisy() || script.hasSeveralConstraints();
         })},
        {{"auto"}, where<Script>([](const Script& script) { return script.seemsToHavePenalty(); })},
        // Subtours are joined in haste, clashes of soft clauses are remembered, and sets of vertices are
        // kicked.
        {{"auto"}, where<Tsp>([](const Tsp&) { return true; })},
        {{"auto"}, where<Formula>([](const Formula& formula) { return formula.hardClauses() > 0; })},
        {{"auto"}, where<ConflictProblem>([](const ConflictProblem&) { return true; })},
        {{"auto"}, where<LinearProblem>([](const LinearProblem&) { return true; })},
    };
    return changes;
}

} // namespace

int revisionOf(const LoadedInstance& instance, const QString& algorithm) {
    return 1 + static_cast<int>(std::ranges::count_if(behaviourChanges(), [&](const BehaviourChange& change) {
               return (change.algorithms.isEmpty() || change.algorithms.contains(algorithm)) &&
                      change.touches(*instance.instance);
           }));
}

} // namespace evoscope

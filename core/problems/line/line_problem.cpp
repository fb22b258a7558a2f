#include "core/problems/line/line_problem.h"

#include "core/base/tr.h"
#include "core/problems/line/line_file.h"
#include "core/problems/line/line_generator.h"
#include "core/problems/line/scholl_file.h"
#include "core/problems/line/search/grasp.h"
#include "core/problems/line/search/line_search.h"
#include "core/problems/line/search/line_solver.h"
#include "core/search/recombination/mip_baseline.h"
#include "core/search/recombination/mip_ga.h"

namespace evoscope {
namespace {

class GraspSearch final : public LineSearch {
public:
    GraspSearch(std::shared_ptr<const TransferLine> line, const LineGrasp& grasp, RunState& state)
        : LineSearch(std::move(line), state), grasp_(grasp) {}

    void step() override {
        const std::optional<LinePlan> plan = grasp_.construct(run().random(), pollOf(run()));
        evaluate(plan.value_or(LinePlan()));
        if (plan) {
            evaluate(grasp_.improve(*plan, run().random(), pollOf(run())));
        }
    }

private:
    LineGrasp grasp_;
};

/// For both `grasp` and `ga-mip`.
SettingTexts thesisLineDefaults() {
    return {
        {"population", "20"}, {"tournament", "5"}, {"stretch-stations", "15"}, {"stretch-operations", "50"}};
}

AlgorithmInfo graspAlgorithm() {
    return {.id = "grasp",
            .name = Tr::phrase("GRASP"),
            .help = Tr::tr("Builds a plan from random batches of operations, each placed by a small MIP, and "
                           "then improves it a few stations at a time."),
            .parameters = withThesisPreset(thesisLineDefaults(), LineGrasp::parameters()),
            .iterationName = Tr::tr("Iteration"),
            .defaultIterations = 20,
            .prepare = [](const PlanRequest& request) {
                const std::shared_ptr<const TransferLine> line = request.instanceAs<TransferLine>();
                return Plan{
                    .newSearch = [line, grasp = LineGrasp(line->rules(), request.settings)](RunState& run) {
                        return std::make_unique<GraspSearch>(line, grasp, run);
                    }};
            }};
}

MipGaTraits::Creator graspCreator(const PlanRequest& request) {
    const std::shared_ptr<const TransferLine> line = request.instanceAs<TransferLine>();
    return [line, grasp = LineGrasp(line->rules(), request.settings)](RunState& run) -> std::optional<Items> {
        const std::optional<LinePlan> plan = grasp.construct(run.random(), pollOf(run));
        return plan ? std::optional(line->itemsOf(grasp.improve(*plan, run.random(), pollOf(run))))
                    : std::nullopt;
    };
}

/// Many plans cost the same. One whose last slots are nearly empty is closest to doing without them.
double latenessOf(const Instance& instance, const Items& items) {
    const LinePlan plan = dynamic_cast<const TransferLine&>(instance).planOf(items);
    const double end = std::ranges::max(plan) + 1;
    MeanOfKnown lateness;
    for (const int slot : plan) {
        const double square = (slot / end) * (slot / end);
        lateness.add(square * square);
    }
    return lateness.value();
}

} // namespace

ProblemInfo transferLineProblem() {
    const FormatInfo format{
        .id = "line",
        .name = Tr::tr("Transfer or assembly line"),
        .resemblance =
            [](const TextFile& file) {
                return looksLikeLine(file) ? Resemblance::Certain : Resemblance::None;
            },
        .read = [](const TextFile& file,
                   const std::stop_token&) { return std::make_shared<TransferLine>(readLine(file)); }};
    const AlgorithmInfo genetic = mipGa({.creator = graspCreator,
                                         .tieBreak = latenessOf,
                                         .retreat = 0.9,
                                         .hasWeakened = false,
                                         .parameters = LineGrasp::parameters(),
                                         .defaults = {{"crossover", "optimal"},
                                                      {"population", "10"},
                                                      {"tournament", "3"},
                                                      {"mutation-rate", "0.1"},
                                                      {"node-limit", "200"}},
                                         .thesisDefaults = thesisLineDefaults(),
                                         .defaultIterations = 150});
    return {
        .id = "transfer-line",
        .name = Tr::tr("Transfer line"),
        .help = Tr::tr(
            "Put operations into blocks, and blocks into stations, at least cost and within the cycle time."),
        .generators = {transferLineGenerator()},
        .formats = {format, schollFormat()},
        .algorithms = {automaticLineAlgorithm(), graspAlgorithm(), genetic, mipBaseline()}};
}

} // namespace evoscope

#include "core/base/tr.h"
#include "core/problems/packing/knapsack.h"
#include "core/problems/packing/knapsack_files.h"
#include "core/problems/packing/knapsack_program.h"
#include "core/problems/problem_support.h"
#include "core/search/combinatorial/combinatorial_algorithms.h"
#include "core/search/dynamic/dp_algorithms.h"
#include "core/search/pareto/gsemo.h"
#include "core/search/pareto/pareto_search.h"

namespace evoscope {
namespace {

std::shared_ptr<const Instance> randomKnapsack(const Settings& settings, const std::stop_token& /*stop*/) {
    Random random(settings.integer("seed"));
    const double range = settings.real("range");
    const double tenth = std::floor(range / 10);
    const auto below = [&random](double count) {
        return static_cast<double>(random.wideBelow(static_cast<std::int64_t>(count)));
    };
    const QString kind = settings.text("correlation");
    std::vector<double> profits;
    std::vector<double> weights(settings.integer("n"));
    double total = 0;
    for (double& weight : weights) {
        weight = 1 + below(range);
        total += weight;
        if (kind == u"none") {
            profits.push_back(1 + below(range));
        } else {
            profits.push_back(std::max(1.0, weight + tenth - (kind == u"weak" ? below((2 * tenth) + 1) : 0)));
        }
    }
    return std::make_shared<Knapsack>(std::move(profits), std::move(weights), std::floor(total / 2));
}

} // namespace

ProblemInfo knapsackProblem() {
    const Parameter correlation{
        .key = "correlation",
        .label = Tr::tr("Correlation"),
        .help = Tr::tr("How closely profits follow weights. The closer, the harder."),
        .type = Parameter::Type::Choice,
        .initial = "weak",
        .choices = {{"none", Tr::tr("None")}, {"weak", Tr::tr("Weak")}, {"strong", Tr::tr("Strong")}}};
    const GeneratorInfo generator{
        .id = "knapsack",
        .name = Tr::tr("Knapsack"),
        .help = Tr::tr("Choose items of greatest profit. The capacity is half the total weight."),
        .parameters = {countParameter("n", Tr::tr("Items"), Tr::tr("The number of items."), 50, 1, 1e6),
                       countParameter("range", Tr::tr("Greatest weight"),
                                      Tr::tr("Weights are whole numbers from 1 to this."), 1000, 1, 1e12),
                       correlation, instanceSeedParameter()},
        .generate = randomKnapsack};
    const auto criteria = [](const PlanRequest& request) {
        return knapsackCriteria(*request.instanceAs<Knapsack>());
    };
    return {.id = "knapsack",
            .name = Tr::tr("Knapsack"),
            .help = Tr::tr("Choose items of greatest total profit whose weights fit the capacity."),
            .generators = {generator},
            .formats = knapsackFormats(),
            .algorithms =
                subsetAlgorithms({.method = Tr::phrase("dynamic programming on a core"),
                                  .crossover = uniformOrOptimal(true)}) +
                dpAlgorithmsWithSchemes([](const PlanRequest& request) {
                    return knapsackProgram(*request.instanceAs<Knapsack>());
                }) +
                std::vector{gsemoAlgorithm(criteria), nsgaAlgorithm(ParetoSource::ofSubsets(criteria))}};
}

} // namespace evoscope

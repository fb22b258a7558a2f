#include "core/problems/script/own/own_operator_plan.h"

#include "core/base/tr.h"
#include "core/problems/script/lua/operator_script.h"
#include "core/theory/flip_law.h"

#include <bit>
#include <numeric>

namespace evoscope {
namespace {

/// The values of a function that is asked once for all runs.
struct WeightTable {
    OwnScript::Function OperatorScript::Functions::* function;
    int first = 0;
    std::vector<double> weights;

    std::vector<double> askedOf(OperatorScript& script, int last) const {
        return script.weights(script.functions().*function, first, last);
    }

    /// Other weights now would be ignored, and the user would not know.
    void confirm(OperatorScript& script, const OwnCode& code) const {
        if (askedOf(script, first + static_cast<int>(weights.size()) - 1) != weights) {
            const OwnScript::Function& own = script.functions().*function;
            throw ScriptError(
                code.source.name(), own.line,
                Tr::tr("%1 must always give the same weights. For a rule that is random or adapts, write %2.")
                    .arg(own.name, first == 0 ? "mutate" : "choose"));
        }
    }
};

struct OperatorRecipe {
    OwnCode code;
    std::vector<WeightTable> tables;
    bool crosses = false;
    /// The functions that a trial has found. Only whether they are defined holds for other states.
    OperatorScript::Functions functions;
};

/// One of the generic algorithms, with calls of the script among its operators.
class OperatorSearch final : public Search {
public:
    OperatorSearch(std::shared_ptr<const OperatorRecipe> recipe, const Scheme& scheme,
                   Operators<OwnGenotype> operators, RunState& run)
        : recipe_(std::move(recipe)), run_(run) {
        addCalls(operators);
        search_ = evolutionPlan(scheme, operators).newSearch(run);
        population_ = &dynamic_cast<const PopulationSearch<OwnGenotype>&>(*search_);
    }

    void start() override {
        script_ = std::make_unique<OperatorScript>(recipe_->code, run_);
        confirmTables();
        search_->start();
    }

    void step() override {
        successes_ = 0;
        search_->step();
        script_->endIteration(population_->members(), successes_);
        if (std::has_single_bit(++steps_)) {
            confirmTables();
        }
    }

    StopReason completion() override { return search_->completion(); }
    std::span<const double> population() const override { return search_->population(); }
    DeferredSolution best() const override { return search_->best(); }
    void measure(std::span<double> values) const override {
        if (script_) {
            std::ranges::copy(script_->script().reported(), values.begin());
        }
    }

private:
    void confirmTables() {
        std::ranges::for_each(recipe_->tables,
                              [this](const WeightTable& table) { table.confirm(*script_, recipe_->code); });
    }

    /// A function that a script defines by chance is missing from some states, where calling it is an error.
    void addCalls(Operators<OwnGenotype>& operators) {
        const OperatorScript::Functions& defined = recipe_->functions;
        if (defined.mutate.isDefined()) {
            operators.mutate = [this](OwnGenotype& child, Random&) {
                script_->vary(script_->functions().mutate, child);
            };
        }
        if (recipe_->crosses) {
            operators.cross = [this](OwnGenotype& first, OwnGenotype& second, Random&) {
                script_->vary(script_->functions().crossover, first, &second);
                return 2;
            };
        }
        if (defined.choose.isDefined()) {
            operators.choose = [this] { return script_->choose(population_->members()); };
        }
        // The repair comes within an evaluation, which does not count if it is given up.
        operators.evaluate = [this, evaluate = operators.evaluate,
                              repairs = defined.repair.isDefined()](OwnGenotype& child) {
            if (repairs) {
                repair(child);
            }
            const double parent = child.fitness;
            const double fitness = evaluate(child);
            successes_ += static_cast<int>(fitness > parent);
            return fitness;
        };
    }

    void repair(OwnGenotype& child) {
        try {
            script_->vary(script_->functions().repair, child);
        } catch (const Cancelled&) {
            run_.pollEvaluation();
        } catch (const RunInterrupted&) {
            run_.pollEvaluation();
        }
    }

    std::shared_ptr<const OperatorRecipe> recipe_;
    RunState& run_;
    std::unique_ptr<OperatorScript> script_;
    std::unique_ptr<Search> search_;
    const PopulationSearch<OwnGenotype>* population_ = nullptr;
    int successes_ = 0;
    std::uint64_t steps_ = 0;
};

IntegerDistribution lawOfWeights(std::span<const double> weights) {
    IntegerDistribution law = withoutThinEnds(weights);
    const double sum = std::accumulate(weights.begin(), weights.end(), 0.0);
    std::ranges::for_each(law.probabilities, [sum](double& weight) { weight /= sum; });
    return law;
}

/// The settings of the operators that a script replaces may be missing, so they get values that do no harm.
Settings withPlaceholders(const Settings& settings, const OperatorRecipe& recipe) {
    const OperatorScript::Functions& defined = recipe.functions;
    SettingTexts values{{"operators", "none"}};
    if (defined.mutate.isDefined() || defined.flips.isDefined()) {
        values.insert({{"mutation", "point"},
                       {"mutation-rate", "1"},
                       {"mutation-chance", "1"},
                       {"mutation-moves", "1"}});
    }
    if (recipe.crosses) {
        values.insert({{"crossover", "none"},
                       {"crossover-rate", plainNumber(settings.number("crossover-rate").value_or(1))}});
    }
    if (defined.choose.isDefined() || defined.rankWeight.isDefined()) {
        values.insert({{"selection", "tournament"}, {"tournament", "1"}});
    }
    return settings.with(values);
}

} // namespace

Plan planWithOwnOperators(const std::function<Plan(const PlanRequest&)>& prepare, bool hasCrossover,
                          const PlanRequest& request) {
    using Functions = OperatorScript::Functions;
    const auto recipe = std::make_shared<OperatorRecipe>();
    recipe->code = OwnCode::of(request);
    RunState idle(1, unlimited, infinity, request.stop);
    OperatorScript trial(recipe->code, idle);
    const Functions& defined = recipe->functions = trial.functions();
    recipe->crosses = hasCrossover && defined.crossover.isDefined();

    RunState other(2, unlimited, infinity, request.stop);
    OperatorScript again(recipe->code, other);
    const auto tabulate = [&](OwnScript::Function Functions::* function, int first, int last) {
        WeightTable& table = recipe->tables.emplace_back(function, first);
        table.weights = table.askedOf(trial, last);
        table.confirm(again, recipe->code);
        return table.weights;
    };
    OwnOperators own{.changesGenes = defined.mutate.isDefined() || defined.repair.isDefined(),
                     .crosses = recipe->crosses,
                     .choosesParents = defined.choose.isDefined()};
    if (defined.flips.isDefined()) {
        own.flips = std::make_shared<const IntegerDistribution>(
            lawOfWeights(tabulate(&Functions::flips, 0, recipe->code.space.genes.length)));
    }
    if (defined.rankWeight.isDefined()) {
        SelectionLaw law = SelectionLaw::ofWeights(
            tabulate(&Functions::rankWeight, 1, request.settings.integer("population")));
        law.story =
            Tr::phrase("Each individual has a chance in proportion to the script's weight for its rank.");
        own.selection = Selection::byRank(std::move(law));
    } else if (own.choosesParents) {
        own.selection = Selection::tournament(1);
    }
    if (own.changesGenes || own.crosses || own.choosesParents || defined.afterIteration.isDefined()) {
        const double bytes = 2.0 * static_cast<double>(trial.script().sandbox().bytes());
        own.plan = [recipe, bytes](const Scheme& scheme, const Operators<OwnGenotype>& operators) {
            Plan plan = evolutionPlan(scheme, operators);
            plan.newSearch = [=](RunState& run) {
                return std::make_unique<OperatorSearch>(recipe, scheme, operators, run);
            };
            plan.bytesPerRun += bytes;
            return plan;
        };
    }

    Plan plan = prepare({.instance = request.instance,
                         .settings = withPlaceholders(request.settings, *recipe),
                         .stop = request.stop,
                         .own = std::make_shared<const OwnOperators>(own)});
    if (own.plan) {
        std::ranges::copy(recipe->code.measures(), std::back_inserter(plan.measures));
    }
    return plan;
}

} // namespace evoscope

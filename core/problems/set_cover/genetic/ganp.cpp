#include "core/problems/set_cover/genetic/ganp.h"

#include "core/base/tr.h"
#include "core/problems/set_cover/genetic/cover_encoding.h"
#include "core/problems/set_cover/genetic/cover_repair.h"
#include "core/problems/set_cover/genetic/lp_crossover.h"
#include "core/search/evolution/evolution_plan.h"
#include "core/search/recombination/crosser.h"
#include "core/solvers/model_numbers.h"

namespace evoscope {
namespace {

struct GanpScheme : GaScheme {
    std::shared_ptr<const CoverCore> core;
    std::optional<LpCrossover::Options> lp;
    const SolutionSpace* space = nullptr;
    /// Whether GLPK's word that an LP is solved can be trusted with these costs.
    bool integralIsOptimal = false;
};

class Ganp final : public PopulationSearch<CoverGenotype> {
public:
    /// The order of the plan's measures. Those of a CrossingTally come last.
    enum Measure : std::uint8_t { CoreColumns, IntegralShare, FirstOfCrossings };

    Ganp(Operators<CoverGenotype> operators, const GanpScheme& scheme, RunState& run)
        : PopulationSearch(std::move(operators), scheme.population, run),
          scheme_(scheme),
          collector_(*scheme.core),
          repair_(scheme.core) {
        if (scheme.lp) {
            lpCrossover_.emplace(scheme.core, *scheme.lp);
        }
    }

    void step() override {
        scheme_.selection.prepare(current().fitness, 2);
        selectParent(child_, scheme_.selection);
        selectParent(mate_, scheme_.selection);
        cross();
        mutate(child_);
        run().countReproduction();
        collector_.update(child_);
        repair_.applyGreedy(child_, repaired_);
        const double fitness = evaluate(repaired_);

        // A cover that is there already gives way to its unrepaired form, so that copies do not fill the
        // population. That form is dear, and so is usually the next to be replaced.
        const int worst = findWorst(current().fitness);
        const bool isDuplicate = isInPopulation(repaired_, fitness);
        note([&](Pedigree& book) { noteRepair(book, fitness, isDuplicate); });
        if (isDuplicate) {
            admit(worst, child_, -scheme_.core->cost(child_.columns));
        } else {
            admit(worst, repaired_, fitness);
        }
    }

    void measure(std::span<double> values) const override {
        values[CoreColumns] = scheme_.core->columns();
        if (lpCrossover_) {
            const std::span<double> crossings = values.subspan(FirstOfCrossings);
            tally_.measure(crossings);
            // The tally counts integral solutions, which are proofs only where GLPK can be trusted.
            values[IntegralShare] = crossings[CrossingTally::ProvedShare];
            crossings[CrossingTally::ProvedShare] *= scheme_.integralIsOptimal ? 1 : 0;
        }
    }

    std::shared_ptr<const Crossing> lastCrossing() const override {
        if (!scheme_.lp || parents_.first.empty()) {
            return nullptr;
        }
        const auto itemsOf = [this](const std::vector<int>& columns) {
            return scheme_.space->encode(scheme_.core->solutionOf(columns));
        };
        return std::make_shared<const Crossing>(
            itemsOf(parents_.first), itemsOf(parents_.second),
            CrossingOptions{.weakened = !scheme_.lp->strict, .method = CrossingOptions::Method::Relaxation},
            gain_);
    }

private:
    void admit(int slot, CoverGenotype& genotype, double fitness) {
        noteBirth(child_, genotype, fitness);
        replace(slot, genotype, fitness);
    }

    void noteRepair(Pedigree& book, double fitness, bool isDuplicate) {
        const double unrepaired = -scheme_.core->cost(child_.columns);
        book.appraise(&child_, unrepaired);
        book.add(
            &child_,
            {.kind = Birth::Step::Kind::Repair, .result = operators().genome(repaired_), .fitness = fitness});
        if (isDuplicate) {
            book.add(&child_, {.kind = Birth::Step::Kind::Duplicate,
                               .result = operators().genome(child_),
                               .fitness = unrepaired});
        }
    }

    void cross() {
        if (lpCrossover_) {
            parents_.first = child_.columns;
            parents_.second = mate_.columns;
            const double better =
                std::min(scheme_.core->cost(child_.columns), scheme_.core->cost(mate_.columns));
            const bool integral =
                lpCrossover_->cross(child_, mate_, run().stopToken()) == LpCrossover::Outcome::Integral;
            gain_ = integral ? better - scheme_.core->cost(child_.columns) : 0;
            tally_.add(lpCrossover_->freeColumns(), integral, gain_);
            if (Pedigree* book = pedigree()) {
                book->pair(&child_, &mate_);
            }
            noteStep(child_, Birth::Step::Kind::Blend);
        } else {
            recombine(child_, mate_, scheme_.crossoverRate);
        }
    }

    bool isInPopulation(const CoverGenotype& genotype, double fitness) {
        for (int member = 0; member < current().size(); ++member) {
            if (current().fitness[member] == fitness &&
                current().genotypes[member].columns == genotype.columns) {
                return true;
            }
        }
        return false;
    }

    GanpScheme scheme_;
    ColumnCollector collector_;
    CoverRepair repair_;
    std::optional<LpCrossover> lpCrossover_;
    CoverGenotype child_;
    CoverGenotype mate_;
    CoverGenotype repaired_;
    std::pair<std::vector<int>, std::vector<int>> parents_;
    double gain_ = 0;
    CrossingTally tally_;
};

Plan prepareGanp(const PlanRequest& request) {
    const Settings& settings = request.settings;
    const std::shared_ptr<const SetCover> cover = request.instanceAs<SetCover>();
    const MutationLaw mutation{.rate = settings.rate("mutation-rate", cover->rows()),
                               .length = cover->rows()};
    GanpScheme scheme{
        GaScheme{.population = settings.integer("population"),
                 .selection = Selection::from(settings, {.selectionMargin = cover->leastPositiveCost()}),
                 .crossoverRate = settings.number("crossover-rate").value_or(0)},
        CoverCore::from(*cover, settings), std::nullopt, cover->space()};
    if (settings.has("lp-rows")) {
        const std::vector<double>& costs = cover->costs();
        scheme.integralIsOptimal = areCostsClear(costs, commonStep(costs));
        scheme.lp = {.strict = settings.text("crossover") == u"lp-strict",
                     .rowLimit = settings.integer("lp-rows"),
                     .iterationLimit = settings.integer("lp-iterations")};
    }
    Operators<CoverGenotype> operators = coverOperators(scheme.core, mutation);
    operators.cross = stringCrossover<CoverGenotype>(settings, cover->rows());
    Plan plan = populationPlan<Ganp>(operators, scheme, scheme.population);
    plan.measures = {{"core_columns", Tr::phrase("Core columns")}};
    plan.evaluation = scheme.lp ? Evaluation::Subproblem : Evaluation::Objective;
    if (scheme.lp) {
        plan.measures.push_back(
            {.key = "lp_integral_share", .label = Tr::phrase("Integral LP crossovers"), .isShare = true});
        std::ranges::copy(CrossingTally::measures(), std::back_inserter(plan.measures));
    }
    return plan;
}

Parameters ganpSelectionParameters() {
    Parameters parameters = Selection::parameters();
    Parameter& selection = parameters.front();
    selection.initial = "proportional";
    selection.choices.push_back({"uniform", Tr::tr("Uniform, no pressure")});
    selection.help += u' ' + Tr::tr("Uniform selection gives all the same chance, and with a mutation rate "
                                    "of 0.2 finds cheaper covers on sparse instances.");
    return parameters;
}

Parameters ganpCrossoverParameters() {
    Parameters parameters = crossoverParameters("lp", {{"uniform", Tr::tr("Uniform")}});
    Parameter& crossover = parameters.front();
    crossover.choices.insert(crossover.choices.begin(),
                             {{"lp", Tr::tr("LP, weakened")}, {"lp-strict", Tr::tr("LP, strict")}});
    crossover.help =
        Tr::tr("LP crossover seeks the cheapest cover among both parents' columns by linear programming. "
               "Its strict form keeps every column that the parents share.");
    const Parameter::Condition withLp{"crossover", {"lp", "lp-strict"}};
    return parameters +
           Parameters{
               {.key = "lp-rows",
                .label = Tr::tr("LP row limit"),
                .help = Tr::tr("LP crossover copies a parent if more rows than this are left to cover."),
                .initial = "150",
                .minimum = 0,
                .maximum = SetCover::mostRows,
                .when = withLp,
                .advanced = true},
               {.key = "lp-iterations",
                .label = Tr::tr("LP iteration limit"),
                .help = Tr::tr(
                    "LP crossover copies a parent if the simplex method needs more iterations than this."),
                .initial = "300",
                .minimum = 1,
                .maximum = 1e9,
                .when = withLp,
                .advanced = true}};
}

} // namespace

AlgorithmInfo ganpAlgorithm() {
    const Parameter mutationRate{
        .key = "mutation-rate",
        .label = Tr::tr("Mutation rate"),
        .help = Tr::tr("The chance that a row is given a column anew, cheap ones being likelier. "
                       "n is the number of rows."),
        .type = Parameter::Type::Rate,
        .initial = "0.1"};
    return {.id = "ganp",
            .name = Tr::phrase("GA with LP crossover"),
            .help = Tr::tr(
                "A steady-state GA in which each row names the column that covers it. Children come from "
                "linear programming on their parents' columns, and are repaired greedily."),
            .parameters = Parameters{populationParameter(2)} + ganpSelectionParameters() +
                          ganpCrossoverParameters() +
                          Parameters{mutationRate, CoverCore::parameter(), randomStartParameter()},
            .iterationName = Tr::tr("Iteration"),
            .defaultIterations = 10000,
            .prepare = prepareGanp,
            .shows = {.recombination = true, .population = true}};
}

} // namespace evoscope

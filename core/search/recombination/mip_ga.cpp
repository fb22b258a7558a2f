#include "core/search/recombination/mip_ga.h"

#include "core/base/tr.h"
#include "core/search/lineage/item_births.h"
#include "core/search/operators/mutation.h"
#include "core/search/operators/selection.h"

#include <algorithm>

namespace evoscope {
namespace {

struct MipGaScheme {
    std::shared_ptr<const Instance> instance;
    MipGaTraits traits;
    MipGaTraits::Creator create;
    CrossingOptions crossing;
    int population = 0;
    int tournament = 0;
    double initialRate = 0;
    double crossoverRate = 1;
};

/// An iteration makes one individual: by the creator until the population is full, and then by crossover.
class MipGa final : public Search {
public:
    MipGa(std::shared_ptr<const MipGaScheme> scheme, RunState& run)
        : scheme_(std::move(scheme)),
          space_(*scheme_->instance->space()),
          run_(run),
          crosser_(space_, scheme_->crossing, run, scheme_->instance->scale().feasibleFrom),
          selection_(Selection::tournament(scheme_->tournament)),
          births_(run, GeneLayout::of(space_)) {}

    void start() override {
        evaluate({}); // so that the run can be stopped while it makes its first individual
        beginAnew();
        step();
    }

    void step() override {
        // A population has had its time when it has been idle for as long as it took to make its record.
        if (crossings_ > scheme_->population && crossings_ > 2 * improvedAt_) {
            beginAnew();
            ++fresh_;
        }
        if (std::ssize(members_) < scheme_->population) {
            addNewcomer();
        } else {
            addChild();
        }
    }

    std::span<const double> population() const override {
        return fitness_.empty() ? std::span(&bestFitness_, 1) : fitness_;
    }
    DeferredSolution best() const override {
        return std::bind_front(&SolutionSpace::solutionOf, &space_, best_);
    }
    std::shared_ptr<const Crossing> lastCrossing() const override { return crosser_.last(); }
    void measure(std::span<double> values) const override {
        values[MutationRate] = rate_;
        values[FreshStarts] = fresh_;
        crosser_.tally().measure(values.subspan(FirstOfCrossings));
    }

private:
    /// The order of the plan's measures.
    enum Measure : std::uint8_t { MutationRate, FreshStarts, FirstOfCrossings };

    void beginAnew() {
        members_.clear();
        fitness_.clear();
        standing_.clear();
        births_.clear();
        rate_ = scheme_->initialRate;
        crossings_ = 0;
        improvedAt_ = 0;
    }

    double evaluate(const Items& items) {
        run_.countEvaluation();
        const double fitness = space_.fitness(items);
        if (run_.report(fitness)) {
            best_ = items;
            bestFitness_ = fitness;
        }
        return fitness;
    }

    double standingOf(const Items& items, double fitness) const {
        const auto& tieBreak = scheme_->traits.tieBreak;
        return tieBreak ? fitness - (1e-7 * std::abs(fitness) * tieBreak(*scheme_->instance, items))
                        : fitness;
    }

    void addNewcomer() {
        run_.poll();
        if (std::optional<Items> items = scheme_->create(run_)) {
            fitness_.push_back(evaluate(*items));
            standing_.push_back(standingOf(*items, fitness_.back()));
            births_.addFounder(static_cast<int>(members_.size()), *items, fitness_.back());
            members_.push_back(std::move(*items));
        } else {
            run_.countEvaluation();
        }
    }

    Items randomItems() {
        MutationSites sites({.rate = rate_, .length = space_.size()});
        const std::span<const int> drawn = sites.draw(run_.random());
        return sorted({drawn.begin(), drawn.end()});
    }

    bool isMember(const Items& items) const { return std::ranges::find(members_, items) != members_.end(); }

    ParentDraw selectParent() {
        ParentDraw draw = births_.isWatched() ? selection_.foresee(run_.random()) : ParentDraw();
        draw.winner = selection_.pick(run_.random());
        return draw;
    }

    void addChild() {
        selection_.prepare(standing_, 2);
        const ParentDraw mother = selectParent();
        const bool crosses = scheme_->crossoverRate >= 1 || run_.random().chance(scheme_->crossoverRate);
        const ParentDraw father = crosses ? selectParent() : mother;
        const Items& first = members_[mother.winner];
        Child child = crosser_.cross(first, members_[father.winner], randomItems());
        if (crosses) {
            births_.begin({mother, father});
        } else {
            births_.begin({mother});
        }
        births_.add(crosses ? Birth::Step::Kind::Blend : Birth::Step::Kind::Improvement, child.items);
        run_.countReproduction();
        if (isMember(child.items) && scheme_->traits.repair) {
            const Items flips = randomItems();
            child.items = scheme_->traits.repair(
                *scheme_->instance, differenceOf(unionOf(first, flips), intersectionOf(first, flips)));
            births_.begin({mother}); // the child of the crossover is dropped
            births_.add(Birth::Step::Kind::Substitute, child.items);
        }
        if (child.proved || child.exhausted) {
            rate_ = std::min(1.1 * rate_, 1.0);
        } else if (rate_ > scheme_->initialRate) {
            rate_ *= scheme_->traits.retreat;
        }

        const double fitness = evaluate(child.items);
        const double standing = standingOf(child.items, fitness);
        births_.finish(child.items, fitness);
        ++crossings_;
        improvedAt_ = standing > std::ranges::max(standing_) ? crossings_ : improvedAt_;
        if (!isMember(child.items)) {
            const int worst = findWorst(standing_);
            births_.replace(worst);
            members_[worst] = std::move(child.items);
            fitness_[worst] = fitness;
            standing_[worst] = standing;
        }
    }

    std::shared_ptr<const MipGaScheme> scheme_;
    const SolutionSpace& space_;
    RunState& run_;
    Crosser crosser_;
    Selection selection_;
    ItemBirths births_;
    std::vector<Items> members_;
    std::vector<double> fitness_;
    /// The fitness with its ties broken.
    std::vector<double> standing_;
    Items best_;
    double bestFitness_ = 0;
    double rate_ = 0;
    std::int64_t crossings_ = 0;
    std::int64_t improvedAt_ = 0;
    int fresh_ = 0;
};

Parameters mipGaParameters(const MipGaTraits& traits) {
    Parameter crossover{.key = "crossover",
                        .label = Tr::tr("Crossover"),
                        .help = Tr::tr("The strict form fixes every variable on which the parents agree. The "
                                       "weakened form fixes only their common zeros."),
                        .type = Parameter::Type::Choice,
                        .choices = {{"optimal", Tr::tr("MIP, strict")}}};
    if (traits.hasWeakened) {
        crossover.choices.push_back({"optimal-weakened", Tr::tr("MIP, weakened")});
    }
    Parameters parameters{
        crossover,
        {.key = "population",
         .label = Tr::tr("Population"),
         .help = Tr::tr("The number of individuals. Building each initial one takes an iteration."),
         .minimum = 2,
         .maximum = 1e6},
        {.key = "tournament",
         .label = Tr::tr("Tournament size"),
         .help = Tr::tr("A parent is the fittest of this many individuals."),
         .minimum = 1,
         .maximum = 1e6},
        {.key = "mutation-rate",
         .label = Tr::tr("First mutation rate"),
         .help = Tr::tr("The chance that a variable is freed although the parents agree on it. It rises "
                        "while subproblems can be solved, and falls when they cannot."),
         .type = Parameter::Type::Rate},
        {.key = "node-limit",
         .label = Tr::tr("Node limit"),
         .help = Tr::tr("The most nodes that GLPK branches on in one subproblem."),
         .minimum = 0,
         .maximum = 1e9}};
    for (Parameter& parameter : parameters) {
        parameter.initial = traits.defaults.at(parameter.key);
    }
    parameters.insert(parameters.begin() + 1,
                      {.key = "crossover-rate",
                       .label = Tr::tr("Crossover rate"),
                       .help = Tr::tr("The chance that a child has two parents. Otherwise it has one, and "
                                      "the subproblem covers only the variables that mutation frees."),
                       .type = Parameter::Type::Rate,
                       .initial = "1"});
    return withThesisPreset(traits.thesisDefaults, parameters + traits.parameters);
}

Plan prepareMipGa(const MipGaTraits& traits, const PlanRequest& request) {
    const Settings& settings = request.settings;
    const double firstRate = std::min(
        parseRate(settings.text("mutation-rate"), std::max(request.instance->space()->size(), 1)).value_or(1),
        1.0);
    const auto scheme = std::make_shared<const MipGaScheme>(
        request.instance, traits, traits.creator(request),
        crossingOptionsOf(settings).value_or(CrossingOptions()), settings.integer("population"),
        settings.integer("tournament"), firstRate,
        settings.rate("crossover-rate", std::max(request.instance->space()->size(), 1)));
    Plan plan{.newSearch = [scheme](RunState& run) { return std::make_unique<MipGa>(scheme, run); },
              .bytesPerRun = 2000.0 * scheme->population,
              .measures = {{"mutation_rate", Tr::phrase("Mutation rate")},
                           {"fresh_populations", Tr::phrase("Fresh starts")}},
              .evaluation = Evaluation::Subproblem,
              .genes = GeneLayout::of(*request.instance->space())};
    std::ranges::copy(CrossingTally::measures(), std::back_inserter(plan.measures));
    return plan;
}

} // namespace

AlgorithmInfo mipGa(const MipGaTraits& traits) {
    return {.id = "ga-mip",
            .name = Tr::phrase("GA with MIP crossover"),
            .help = Tr::tr("GLPK finds the best child over the variables on which the parents disagree, and "
                           "some random ones. The number of those adapts to what GLPK can solve."),
            .parameters = mipGaParameters(traits) + Parameters{randomStartParameter()},
            .iterationName = Tr::tr("Iteration"),
            .defaultIterations = traits.defaultIterations,
            .prepare = std::bind_front(prepareMipGa, traits),
            .shows = {.recombination = true, .population = true}};
}

} // namespace evoscope

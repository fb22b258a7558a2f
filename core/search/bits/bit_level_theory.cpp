#include "core/search/bits/bit_level_theory.h"

#include "core/base/tr.h"
#include "core/search/bits/bit_chains.h"
#include "core/search/bits/bit_encoding.h"
#include "core/search/evolution/own_operators.h"
#include "core/search/recombination/crosser.h"
#include "core/theory/bound_curve.h"
#include "core/theory/count_curve.h"
#include "core/theory/limit_curve.h"
#include "core/theory/running_time.h"

namespace evoscope {
namespace {

/// The algorithm as the bounds see it, or why they do not cover it.
std::variant<PopulationModel, QString> populationModelOf(const Scheme& scheme, const PlanRequest& request) {
    const Settings& settings = request.settings;
    const OwnOperators own = request.own ? *request.own : OwnOperators();
    if (own.choosesParents) {
        return Tr::phrase("No bounds: nothing can be proved of a function choose. A function rank_weight in "
                          "its place gets them.");
    }
    if (own.selection && !own.selection->law()->isConcave) {
        return Tr::phrase("No bounds: the weights of the ranks rise somewhere, so a less fit individual can "
                          "have the better chance.");
    }
    QString crosses = Tr::phrase("No bounds: they hold only without crossover.");
    if (const auto* es = std::get_if<StrategyScheme>(&scheme)) {
        // Even at a rate of 0, a derived mutation takes the best of two children.
        if (settings.has("crossover-rate")) {
            return crosses;
        }
        return PopulationModel{.size = es->parents,
                               .kept = es->parentsSurvive ? es->parents : 0,
                               .children = es->offspring,
                               .drawn = std::max(es->parents, es->startSample),
                               .selection =
                                   es->selection ? std::optional(*es->selection->law()) : std::nullopt};
    }
    const auto* generational = std::get_if<GenerationalScheme>(&scheme);
    const GaScheme& ga = generational != nullptr ? static_cast<const GaScheme&>(*generational)
                                                 : std::get<SteadyStateScheme>(scheme);
    if (ga.crossoverRate > 0) {
        return crosses;
    }
    const SelectionLaw* selection = ga.selection.law();
    if (selection == nullptr && ga.population > 1) {
        return Tr::phrase("No bounds: they hold for selection by rank, not proportional selection.");
    }
    const int kept = generational != nullptr ? generational->elite : ga.population - 2;
    return PopulationModel{.size = ga.population,
                           .kept = kept,
                           .children = ga.population - kept,
                           .tournament = static_cast<int>(settings.number("tournament").value_or(1)),
                           .drawn = ga.population,
                           .selection = selection != nullptr ? *selection : SelectionLaw::ofTournament(1)};
}

/// `forAnySize` is for the bounds that ignore the size of the population, if they are the only ones.
QString meaningOfBounds(const LevelModel& model, const PopulationModel& population, bool isUsers,
                        bool forAnySize) {
    if (isUsers) {
        return model.origin;
    }
    if (!model.isMonotone()) {
        return Tr::phrase(
            "Here a fitter parent can have worse chances, so the matrices were made monotone. The "
            "bounds hold, but are loose.");
    }
    if (!model.upper) {
        return Tr::phrase(
            "The expected share stays above the lower bound. The closed form gives no upper bound here.");
    }
    if (!model.isStep()) {
        return Tr::phrase(
            "The expected share lies between the bounds. They are not tight, as genotypes of one "
            "level differ in their chances.");
    }
    const bool selectsNothing = population.selectsNothing();
    if (forAnySize) {
        return selectsNothing || population.size == 1
                   ? Tr::phrase(
                         "With a tournament or a population of 1 nothing is selected, and the expected "
                         "share equals the lower bound.")
                   : Tr::phrase(
                         "The expected share lies between the bounds: on the lower one for a population "
                         "of 1, and nearer the upper one as the population grows.");
    }
    if (population.size == 1 || selectsNothing) {
        return Tr::phrase("With one parent, or without selection, the two bounds meet in the exact expected "
                          "share.");
    }
    return Tr::phrase("The expected share lies between the bounds, which are proved for this population size "
                      "and this selection.");
}

void addBoundsForAnySize(LevelTheory& theory, const SelectionLaw& selection) {
    const std::shared_ptr<const LevelModel> model = theory.model;
    theory.lower = [model] { return std::make_unique<BoundCurve>(BoundCurve::lower(*model)); };
    if (model->upper) {
        theory.upper = [model, selection] {
            return std::make_unique<BoundCurve>(BoundCurve::upper(*model, selection));
        };
    }
}

void addBand(LevelTheory& theory, const PopulationModel& population) {
    const LevelModel& model = *theory.model;
    const auto curve = [shared = theory.model, population](BoundSide side) -> LevelTheory::CurveFactory {
        return [=] { return std::make_unique<CountCurve>(*shared, population, side, CountCurve::Effort()); };
    };
    theory.bandLower = curve(BoundSide::Lower);
    theory.bandUpper = model.upper ? curve(BoundSide::Upper) : nullptr;
    if (theory.precision == BandPrecision::Wide && model.isStep() && model.isMonotone()) {
        theory.precision = BandPrecision::Close;
    }
}

/// The theory of one algorithm with its settings: the best of each kind that there is.
class BitTheory {
public:
    BitTheory(const Scheme& scheme, const PlanRequest& request)
        : request_(request), source_(request), covered_(populationModelOf(scheme, request)) {
        if (const auto* ga = std::get_if<GenerationalScheme>(&scheme)) {
            generational_ = *ga;
        }
        const auto* es = std::get_if<StrategyScheme>(&scheme);
        isOnePlusOne_ = es != nullptr && es->parents == 1 && es->offspring == 1 && es->parentsSurvive;
    }

    LevelTheory operator()(const LevelRequest& levels) const {
        LevelTheory theory = bounds(levels);
        if (generational_ && !theory.exact && includes(levels.scope, TheoryScope::Exact)) {
            addLimit(theory, *generational_, levels);
        }
        return theory;
    }

private:
    LevelTheory bounds(const LevelRequest& levels) const {
        const auto* population = std::get_if<PopulationModel>(&covered_);
        const auto wants = [&](TheoryScope part) {
            return population != nullptr && includes(levels.scope, part);
        };
        const bool isSingle = population != nullptr && population->size == 1;
        const bool band = wants(TheoryScope::Band);
        const bool forAnySize = wants(TheoryScope::Bounds) && generational_ && generational_->elite == 0;
        const bool times = wants(TheoryScope::RunningTimes) && (isSingle || population->keepsBest()) &&
                           !request_.settings.has("restart-after");
        const bool exact = (isOnePlusOne_ && includes(levels.scope, TheoryScope::Bounds)) ||
                           (isSingle && wants(TheoryScope::Exact));
        const QString refusal = population == nullptr
                                    ? std::get<QString>(covered_)
                                    : Tr::phrase("No bounds for any population size: they hold for the "
                                                 "generational GA without elitism only.");
        if (!band && !forAnySize && !times && !exact) {
            return {.note = refusal};
        }
        LevelTheory theory = source_.find(levels);
        if (!theory.model) {
            return theory;
        }
        theory.note = band || forAnySize
                          ? meaningOfBounds(*theory.model, *population, source_.classes() == nullptr, !band)
                          : refusal;
        BitChains chains(theory, source_, request_, levels);
        if (isOnePlusOne_) {
            chains.addElitistChain();
        }
        if (population != nullptr) {
            addForPopulation(theory, chains, *population,
                             {.forAnySize = forAnySize, .band = band, .times = times});
        }
        return theory;
    }

    struct Parts {
        bool forAnySize = false;
        bool band = false;
        bool times = false;
    };
    static void addForPopulation(LevelTheory& theory, BitChains& chains, const PopulationModel& population,
                                 Parts parts) {
        if (parts.forAnySize) {
            addBoundsForAnySize(theory, certain(population.selection));
        }
        if (parts.band) {
            addBand(theory, population);
        }
        if (parts.times && population.keepsBest()) {
            theory.runningTimes = [model = theory.model, population](const auto& stop) {
                return runningTimes(*model, population, stop);
            };
        }
        population.size == 1 ? chains.addOneParent(population, parts.times)
                             : chains.addFewParents(population, parts.times);
        theory.population = parts.band || parts.times ? std::optional(population) : std::nullopt;
    }

    /// An elite of fixed size has no share in the limit. Where there is a band with one, the limit adds
    /// nothing.
    void addLimit(LevelTheory& theory, const GenerationalScheme& ga, const LevelRequest& levels) const {
        const BitClasses* const own = source_.classes();
        if (own == nullptr || levels.thresholds.empty() || crossingOptionsOf(request_.settings) ||
            (request_.own && (request_.own->crosses || request_.own->choosesParents)) ||
            (ga.elite > 0 && theory.bandLower)) {
            return;
        }
        const Reproduction reproduction = reproductionOf(request_);
        const SelectionLaw* const law = ga.selection.law();
        const std::shared_ptr<const LevelModel> model = theory.model;
        // A model is there only without crossover, and with selection by rank.
        const bool byLevels = model && model->isStep() && model->start;
        const ClassSource classes =
            byLevels ? levelClasses(model->lower, model) : own->forLimit(reproduction, levels.task.stop);
        if (!classes) {
            return;
        }
        theory.exactName = Tr::phrase("Infinite population");
        theory.exact = [classes, reproduction, thresholds = model ? model->thresholds : levels.thresholds,
                        selection = LimitSelection{.byRank = law != nullptr ? law->ofShare : nullptr,
                                                   .margin = ga.selection.margin()}] {
            return std::make_unique<LimitCurve>(classes({}), thresholds, selection, reproduction);
        };
        if (!std::holds_alternative<PopulationModel>(covered_)) {
            theory.note = withArguments(Tr::phrase("%1 The thin curves are the limit of an infinite "
                                                   "population, which a small one lags behind."),
                                        {theory.note});
        }
    }

    PlanRequest request_;
    LevelModelSource source_;
    std::variant<PopulationModel, QString> covered_;
    std::optional<GenerationalScheme> generational_;
    bool isOnePlusOne_ = false;
};

} // namespace

Plan::TheoryFactory bitLevelTheory(const Scheme& scheme, const PlanRequest& request) {
    return BitTheory(scheme, request);
}

} // namespace evoscope

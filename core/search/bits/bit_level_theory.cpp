#include "core/search/bits/bit_level_theory.h"

#include "core/base/tr.h"
#include "core/search/bits/bit_encoding.h"
#include "core/theory/bound_curve.h"
#include "core/theory/count_curve.h"
#include "core/theory/derived_mutation.h"
#include "core/theory/elitist_chain.h"
#include "core/theory/enumerated_levels.h"
#include "core/theory/running_time.h"

namespace evoscope {
namespace {

/// The algorithm as the bounds see it, or why they do not cover it.
std::variant<PopulationModel, QString> populationModelOf(const Scheme& scheme, const Settings& settings) {
    QString crosses = Tr::phrase("No bounds: they hold only without crossover.");
    if (const auto* es = std::get_if<StrategyScheme>(&scheme)) {
        // Even at a rate of 0, a derived mutation takes the best of two children.
        if (settings.has("crossover-rate")) {
            return crosses;
        }
        return PopulationModel{.size = es->parents,
                               .kept = es->parentsSurvive ? es->parents : 0,
                               .children = es->offspring,
                               .drawn = std::max(es->parents, es->startSample)};
    }
    if (!settings.has("tournament")) {
        return Tr::phrase("No bounds: they hold for tournament selection, not proportional selection.");
    }
    if (settings.number("crossover-rate").value_or(0) > 0) {
        return crosses;
    }
    const int size = settings.integer("population");
    const auto* ga = std::get_if<GenerationalScheme>(&scheme);
    const int kept = ga != nullptr ? ga->elite : size - 2;
    return PopulationModel{.size = size,
                           .kept = kept,
                           .children = size - kept,
                           .tournament = settings.integer("tournament"),
                           .drawn = size};
}

bool isUsersModel(const Settings& settings) {
    return settings.has("matrices") || settings.has("block-keep");
}

/// `forAnySize` is for the bounds that ignore the size of the population, if they are the only ones.
QString meaningOfBounds(const LevelModel& model, const PopulationModel& population, const Settings& settings,
                        bool forAnySize) {
    if (isUsersModel(settings)) {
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
    const bool selectsNothing =
        population.tournament == 1 && population.kept == 0 && population.children == population.size;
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

void addBoundsForAnySize(LevelTheory& theory, int tournament) {
    const std::shared_ptr<const LevelModel> model = theory.model;
    theory.lower = [model] { return std::make_unique<BoundCurve>(BoundCurve::lower(*model)); };
    if (model->upper) {
        theory.upper = [model, tournament] {
            return std::make_unique<BoundCurve>(BoundCurve::upper(*model, tournament));
        };
    }
}

void addInfinitePopulation(LevelTheory& theory, const PlanRequest& request) {
    theory.exactName = Tr::phrase("Infinite population");
    theory.exact = [model = theory.model, request] {
        const BitLandscape& landscape = *request.instance->landscape();
        return std::make_unique<InfinitePopulationCurve>(
            landscape.tableAtAnyCost(), model->thresholds,
            reproductionOf(request.settings, landscape.length()).mutation,
            request.settings.integer("tournament"), startsAtRandom(request.settings));
    };
}

void addBand(LevelTheory& theory, const PopulationModel& population) {
    const auto curve = [model = theory.model, population](BoundSide side) -> LevelTheory::CurveFactory {
        return [=] { return std::make_unique<CountCurve>(*model, population, side, CountCurve::Effort()); };
    };
    // The exact chain of the (1+1)-ES needs no monotone matrix.
    theory.bandLower = theory.hittingTime ? theory.exact : curve(BoundSide::Lower);
    if (theory.hittingTime || theory.model->upper) {
        theory.bandUpper = theory.hittingTime ? theory.exact : curve(BoundSide::Upper);
    }
}

/// Whether the chances of a higher level depend on the parent's level alone. No others tell on a strategy
/// that keeps its parent.
bool climbsByStep(const LevelModel& model, const PlanRequest& request) {
    if (!model.upper) {
        // A closed form lacks B if its top level takes in several numbers of blocks. Its other rows are
        // exact.
        return !isUsersModel(request.settings);
    }
    for (int from = 0; from < model.lower->top() && !model.isStep(); ++from) {
        for (int to = from + 1; to <= model.upper->lastReached(from); ++to) {
            if (TransitionMatrix::exceeds((*model.upper)(from, to), (*model.lower)(from, to))) {
                return false;
            }
        }
    }
    return true;
}

/// The step matrix of the strategy's mutation, or null.
std::shared_ptr<const TransitionMatrix> stepMatrixOf(const LevelModel& model, const PlanRequest& request) {
    const BitLandscape& landscape = *request.instance->landscape();
    const Reproduction reproduction = reproductionOf(request.settings, landscape.length());
    if (!model.start || !climbsByStep(model, request)) {
        return nullptr;
    }
    if (reproduction.crossover == Reproduction::Crossover::None) {
        return model.lower;
    }
    constexpr int mostShuffledBits = 500;
    const std::optional<BlockStructure> structure =
        isUsersModel(request.settings) ? std::nullopt : landscape.blockStructure();
    const bool countsOnes = structure && structure->top() == landscape.length() &&
                            structure->goodAtZero == 0 && model.complete &&
                            model.lower->top() == landscape.length();
    if (reproduction.crossover == Reproduction::Crossover::Permuted &&
        (!countsOnes || landscape.length() > mostShuffledBits)) {
        return nullptr;
    }
    return std::make_shared<const TransitionMatrix>(derivedMutationMatrix(*model.lower, reproduction));
}

void addElitistCurve(LevelTheory& theory, const PlanRequest& request) {
    const std::shared_ptr<const TransitionMatrix> matrix = stepMatrixOf(*theory.model, request);
    if (!matrix) {
        return;
    }
    const std::vector<double> first = theory.model->startShares(BoundSide::Lower);
    const int drawn = request.settings.integer("start-sample");
    std::vector<double> start = first;
    for (double& share : start) {
        share = chanceOfAny(share, drawn);
    }
    if (!isUsersModel(request.settings)) {
        theory.note =
            Tr::phrase("The level of the (1+1)-ES is a Markov chain here, so its curve is known exactly.");
    }
    theory.exactName = Tr::phrase("Exact");
    theory.exact = [matrix, start] { return std::make_unique<ElitistCurve>(matrix, start); };
    theory.chain = std::make_shared<const ElitistChain>(matrix, start);
    theory.hittingTime = [matrix, first, drawn](int level) {
        return elitistHittingTime(*matrix, first, level, drawn);
    };
}

/// The theory of one algorithm with its settings.
class BitTheory {
public:
    BitTheory(const Scheme& scheme, const PlanRequest& request)
        : request_(request), source_(request), covered_(populationModelOf(scheme, request.settings)) {
        const auto* ga = std::get_if<GenerationalScheme>(&scheme);
        const auto* es = std::get_if<StrategyScheme>(&scheme);
        replacesAll_ = ga != nullptr && ga->elite == 0;
        isOnePlusOne_ = es != nullptr && es->parents == 1 && es->offspring == 1 && es->parentsSurvive;
    }

    LevelTheory operator()(const LevelRequest& levels) const {
        const auto* population = std::get_if<PopulationModel>(&covered_);
        const auto wants = [&](TheoryScope part) { return includes(levels.scope, part); };
        const bool band = population != nullptr && wants(TheoryScope::Band);
        const bool forAnySize = population != nullptr && replacesAll_ && wants(TheoryScope::Bounds);
        const bool times = population != nullptr && population->keepsBest() &&
                           wants(TheoryScope::RunningTimes) && !request_.settings.has("restart-after");
        const QString refusal =
            population == nullptr
                ? std::get<QString>(covered_)
                : Tr::phrase("No bounds for any population size: they hold for the generational GA without "
                             "elitism only.");
        if (!band && !forAnySize && !times && !(isOnePlusOne_ && wants(TheoryScope::Bounds))) {
            return {.note = refusal};
        }
        LevelTheory theory = source_.find(levels);
        if (!theory.model) {
            return theory;
        }
        theory.note = band || forAnySize
                          ? meaningOfBounds(*theory.model, *population, request_.settings, !band)
                          : refusal;
        if (isOnePlusOne_) {
            addElitistCurve(theory, request_);
        }
        if (forAnySize) {
            addBoundsForAnySize(theory, population->tournament);
        }
        if (forAnySize && source_.enumerates()) {
            addInfinitePopulation(theory, request_);
        }
        if (band) {
            addBand(theory, *population);
        }
        if (times) {
            theory.runningTimes = [model = theory.model, population = *population](const auto& stop) {
                return runningTimes(*model, population, stop);
            };
        }
        theory.population = band || times ? std::optional(*population) : std::nullopt;
        return theory;
    }

private:
    PlanRequest request_;
    LevelModelSource source_;
    std::variant<PopulationModel, QString> covered_;
    bool replacesAll_ = false;
    bool isOnePlusOne_ = false;
};

} // namespace

Plan::TheoryFactory bitLevelTheory(const Scheme& scheme, const PlanRequest& request) {
    return BitTheory(scheme, request);
}

Plan::TheoryFactory generationalGaTheory(const PlanRequest& request) {
    return bitLevelTheory(generationalSchemeOf(request), request);
}

Plan::TheoryFactory strategyTheory(const PlanRequest& request) {
    return bitLevelTheory(strategySchemeOf(request.settings), request);
}

} // namespace evoscope

#include "core/search/bits/bit_chains.h"

#include "core/base/self_check.h"
#include "core/base/tr.h"
#include "core/search/bits/bit_encoding.h"
#include "core/theory/derived_mutation.h"
#include "core/theory/elitist_chain.h"
#include "core/theory/few_parents.h"
#include "core/theory/leading_ones_levels.h"
#include "core/theory/one_parent.h"

namespace evoscope {

namespace {

/// Whether the chances of a higher level depend on the parent's level alone. No others tell on a strategy
/// that keeps its parent.
bool climbsByStep(const LevelModel& model, bool isUsers) {
    if (!model.upper) {
        // A closed form lacks B if its top level takes in several numbers of blocks. Its other rows are
        // exact.
        return !isUsers;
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

} // namespace

std::int64_t BitChains::share(std::int64_t work, TheoryScope brief) const {
    return includes(levels_.scope, brief) ? work / 10 : work;
}

std::shared_ptr<const TransitionMatrix> BitChains::elitistMatrix() const {
    const LevelModel& model = *theory_.model;
    const BitLandscape& landscape = *request_.instance->landscape();
    const Reproduction reproduction = reproductionOf(request_);
    const bool isUsers = source_.classes() == nullptr;
    if (!model.start || !climbsByStep(model, isUsers)) {
        return nullptr;
    }
    if (reproduction.crossover == Reproduction::Crossover::None) {
        return model.lower;
    }
    constexpr int mostShuffledBits = 500;
    const std::optional<BlockStructure> structure = isUsers ? std::nullopt : landscape.blockStructure();
    const bool countsOnes = structure && structure->top() == landscape.length() &&
                            structure->goodAtZero == 0 && model.complete &&
                            model.lower->top() == landscape.length();
    if (reproduction.crossover == Reproduction::Crossover::Permuted &&
        (!countsOnes || landscape.length() > mostShuffledBits)) {
        return nullptr;
    }
    return std::make_shared<const TransitionMatrix>(derivedMutationMatrix(*model.lower, reproduction));
}

void BitChains::addElitistChain() {
    const std::shared_ptr<const TransitionMatrix> matrix = elitistMatrix();
    if (!matrix) {
        return;
    }
    const std::vector<double> first = theory_.model->startShares(BoundSide::Lower);
    const int drawn = request_.settings.integer("start-sample");
    std::vector<double> start = first;
    for (double& own : start) {
        own = chanceOfAny(own, drawn);
    }
    theory_.chain = std::make_shared<const ElitistChain>(matrix, start);
    theory_.hittingTime = [matrix, first, drawn](int level) {
        return elitistHittingTime(*matrix, first, level, drawn);
    };
    followParent(levelClasses(matrix, theory_.model), {.kept = 1, .drawn = drawn});
}

ClassSource BitChains::stepLevels() const {
    const LevelModel& model = *theory_.model;
    return model.isStep() && model.start ? levelClasses(model.lower, theory_.model) : ClassSource();
}

ClassSource BitChains::levelsOfCounts() const {
    const std::stop_token& stop = levels_.task.stop;
    const ClassSource counts = source_.classes() != nullptr ? source_.classes()->counts(stop) : ClassSource();
    if (!counts) {
        return {};
    }
    const std::vector<double>& values = counts(stop)->fitness().values;
    if (values.size() == 1 || (theory_.model->complete && theory_.model->upper)) {
        return {};
    }
    const auto model =
        std::make_shared<const LevelModel>(counts(stop)->levels({values.begin() + 1, values.end()}, stop));
    if (!model->isStep()) {
        return {};
    }
    return onceOnly([model](const std::stop_token&) {
        return Classes::ofLevels(*model->lower, model->thresholds, model->startShares(BoundSide::Lower),
                                 model->lowestFitness);
    });
}

void BitChains::followParent(const ClassSource& classes, const PopulationModel& population) {
    theory_.followed = [classes, population, model = theory_.model,
                        work = share(6'000'000'000, TheoryScope::BriefCurves)] {
        return std::make_unique<OneParentCurve>(ParentSteps(classes({}), population), model->thresholds,
                                                work);
    };
    theory_.exact = theory_.followed;
    theory_.exactName = Tr::phrase("Exact");
    theory_.precision = BandPrecision::Exact;
    if (source_.classes() != nullptr) {
        theory_.note = Tr::phrase("A single parent is a Markov chain, so its curves are exact.");
    }
}

void BitChains::addOneParent(const PopulationModel& population, bool withTimes) {
    const BitLandscape& landscape = *request_.instance->landscape();
    const BitClasses* const own = source_.classes();
    PopulationModel chained = population;
    ClassSource classes = theory_.chain ? levelClasses(theory_.chain->matrix, theory_.model) : stepLevels();
    if (!classes && own != nullptr && landscape.countsLeadingOnes() && population.keepsBest() &&
        startsAtRandom(request_.settings)) {
        classes = onceOnly(std::bind_front(leadingOnesOfOneParent, landscape.length(), mutationOf(request_),
                                           population.children));
        chained.children = 1;
    }
    // The band costs as much as a chain on these, and would give out as soon.
    theory_.isFollowedAlone = classes && theory_.bandLower;
    if (!classes && own != nullptr) {
        classes = own->forOneParent(population.keepsBest(), levels_.task.stop);
    }
    if (!classes) {
        return;
    }
    followParent(classes, chained);
    if (theory_.isFollowedAlone) {
        theory_.bandLower = theory_.bandUpper = theory_.followed;
    }
    if (!withTimes) {
        return;
    }
    theory_.runningTimes = [classes, chained, bounds = theory_.runningTimes, model = theory_.model,
                            work =
                                share(10'000'000'000, TheoryScope::BriefTimes)](const std::stop_token& stop) {
        std::vector<RunningTime> times =
            timesOfParent(ParentSteps(classes(stop), chained), model->thresholds, work, stop);
        const std::vector<RunningTime> wider = bounds ? bounds(stop) : std::vector<RunningTime>();
        for (std::size_t level = 0; level < wider.size(); ++level) {
            RunningTime& time = times[level];
            time.classical = wider[level].classical;
            if (std::isinf(time.upper)) {
                time.upper = wider[level].upper;
                time.lower = std::min(std::fmax(time.lower, wider[level].lower), time.upper);
            }
        }
        return times;
    };
}

void BitChains::addFewParents(const PopulationModel& population, bool withTimes) {
    const LevelModel& model = *theory_.model;
    const bool isExactAlready = population.selectsNothing() && model.isStep() && model.isMonotone();
    if (isExactAlready || !FewParentsCurve::canFollow(population.size, model.lower->top() + 1)) {
        return;
    }
    const ClassSource classes = stepLevels() ? stepLevels() : levelsOfCounts();
    if (!classes || !FewParentsCurve::canFollow(population.size, classes(levels_.task.stop)->count())) {
        return;
    }
    const auto curve = [classes, population, thresholds = model.thresholds](std::int64_t work) {
        return std::make_unique<FewParentsCurve>(classes({}), population, thresholds,
                                                 work / slowdownByChecks);
    };
    if (theory_.bandLower) {
        theory_.followed = std::bind_front(curve, share(3'500'000'000, TheoryScope::BriefCurves));
        theory_.precision = BandPrecision::Close;
        if (source_.classes() != nullptr) {
            theory_.note = Tr::phrase("So few individuals are followed as a Markov chain. The band is "
                                      "proved, and as wide as the chance of the paths left out.");
        }
    }
    if (withTimes && theory_.runningTimes && !includes(levels_.scope, TheoryScope::BriefTimes)) {
        theory_.runningTimes = [curve, bounds = theory_.runningTimes](const std::stop_token& stop) {
            std::vector<RunningTime> times = bounds(stop);
            narrowTimes(times, *curve(2'500'000'000), stop);
            return times;
        };
    }
}

} // namespace evoscope

#include "core/search/local/local_search.h"

#include "core/base/tr.h"
#include "core/search/bits/bit_encoding.h"
#include "core/search/local/neighbourhood.h"
#include "core/search/local/walk.h"
#include "core/theory/optima_bounds.h"

#include <unordered_set>

namespace evoscope {
namespace {

struct AscentSettings {
    int radius = 1;
    bool bestImprovement = false;
    bool multistart = false;
    bool randomStart = true;
    bool countsOptima = false;
};

/// The local optima seen, by a 64-bit fingerprint, which is exact for up to 64 bits.
class OptimaCount {
public:
    void add(const BitString& bits) {
        std::uint64_t fingerprint = 0;
        for (const std::uint64_t word : bits.words()) {
            fingerprint = Random::scramble(fingerprint ^ word);
        }
        if (trials_ < mostCensusTrials) {
            ++trials_;
            const bool isNew = seen_.insert(fingerprint).second;
            firstRepeat_ = !isNew && std::isnan(firstRepeat_) ? trials_ : firstRepeat_;
        }
    }

    std::array<double, 3> figures() const {
        return {trials_, static_cast<double>(seen_.size()), firstRepeat_};
    }

private:
    std::unordered_set<std::uint64_t> seen_;
    double trials_ = 0;
    double firstRepeat_ = noValue;
};

/// With multistart an iteration is a whole ascent from a new start, and otherwise one move.
class LocalSearch final : public Walk {
public:
    LocalSearch(std::shared_ptr<const BitLandscape> landscape, RunState& run, const AscentSettings& settings)
        : Walk(std::move(landscape), run), settings_(settings), neighbourhood_(length(), settings.radius) {}

    void start() override {
        neighbourhood_.shuffle(random());
        jumpToFirst(settings_.randomStart);
        atOptimum_ = false;
        while (settings_.multistart && !atOptimum_) {
            move();
        }
    }

    void step() override { settings_.multistart ? start() : move(); }

    StopReason completion() override {
        return atOptimum_ && !settings_.multistart ? StopReason::LocalOptimum : StopReason::None;
    }

    void measure(std::span<double> values) const override {
        std::ranges::copy_n(optima_.figures().begin(), std::ssize(values), values.begin());
    }

private:
    void move() {
        atOptimum_ = settings_.bestImprovement ? !neighbourhood_.takeBestImprovement(state(), run())
                                               : !neighbourhood_.takeFirstImprovement(state(), run());
        noteMove();
        if (atOptimum_ && settings_.countsOptima) {
            optima_.add(state().bits());
        }
    }

    AscentSettings settings_;
    Neighbourhood neighbourhood_;
    OptimaCount optima_;
    bool atOptimum_ = false;
};

Plan prepareLocalSearch(const PlanRequest& request) {
    const Settings& settings = request.settings;
    const AscentSettings ascent{.radius = settings.integer("radius"),
                                .bestImprovement = settings.text("improvement") == u"best",
                                .multistart = settings.text("multistart") == u"yes",
                                .randomStart = startsAtRandom(settings),
                                .countsOptima = settings.text("count-optima") == u"yes"};
    Plan plan = walkPlan<LocalSearch>(landscapeOf(request), {}, ascent);
    if (ascent.countsOptima) {
        plan.measures = {{"trials", Tr::phrase("Trials")},
                         {"distinct_optima", Tr::phrase("Distinct local optima")},
                         {"first_repeat", Tr::phrase("First repeat at trial")}};
    }
    return plan;
}

} // namespace

Parameter improvementParameter() {
    return {.key = "improvement",
            .label = Tr::tr("Improvement"),
            .help = Tr::tr(
                "Move to the first fitter neighbour found, in random order, or to the fittest of all."),
            .type = Parameter::Type::Choice,
            .initial = "first",
            .choices = {{"first", Tr::tr("First fitter")}, {"best", Tr::tr("Fittest")}}};
}

AlgorithmInfo localSearch() {
    const std::vector<Choice> yesOrNo{{"yes", Tr::tr("Yes")}, {"no", Tr::tr("No")}};
    return {
        .id = "local-search",
        .name = Tr::phrase("Local search"),
        .help = Tr::tr("Moves to a fitter neighbour until there is none."),
        .parameters = {improvementParameter(),
                       radiusParameter(),
                       initParameter(),
                       {.key = "multistart",
                        .label = Tr::tr("Multistart"),
                        .help = Tr::tr(
                            "With multistart each iteration is a whole search from a new start. Without, it "
                            "is one move, and the run ends at a local optimum."),
                        .type = Parameter::Type::Choice,
                        .initial = "yes",
                        .choices = yesOrNo},
                       {.key = "count-optima",
                        .label = Tr::tr("Count optima"),
                        .help = Tr::tr("Keeps count of the distinct local optima in the first million "
                                       "searches, for the question on local optima in Theory."),
                        .type = Parameter::Type::Choice,
                        .initial = "no",
                        .choices = yesOrNo,
                        .when = {"multistart", {"yes"}}}},
        .iterationName = Tr::tr("Iteration"),
        .prepare = prepareLocalSearch,
        .shows = {.bitStrings = true}};
}

} // namespace evoscope

#include "core/base/tr.h"
#include "core/search/bits/bit_encoding.h"
#include "core/search/local/any_walk.h"
#include "core/search/local/metaheuristics.h"

#include <numeric>

namespace evoscope {
namespace {

/// Evenly spaced quantiles of the exponential distribution. A loss is accepted with probability
/// exp(-loss / T) if it is less than T times one of them.
const std::vector<double>& exponentialQuantiles() {
    static const std::vector<double> quantiles = [] {
        std::vector<double> values(4096);
        for (std::size_t index = 0; index < values.size(); ++index) {
            // Rounded, so that the last bit of a platform's logarithm does not matter.
            values[index] = std::round(-1e6 * std::log((static_cast<double>(index) + 0.5) / 4096)) / 1e6;
        }
        return values;
    }();
    return quantiles;
}

constexpr double penaltyRatio = 200;

/// The mean of those below the first gap of that ratio. It empties the list.
double meanWithoutPenalties(std::vector<double>& changes) {
    std::ranges::sort(changes);
    // Residues of rounding are no scale of their own.
    const auto gap = std::ranges::adjacent_find(changes, [](double lesser, double greater) {
        return lesser > 1e-9 && greater > penaltyRatio * lesser;
    });
    const auto end = gap == changes.end() ? gap : gap + 1;
    const double mean = std::accumulate(changes.begin(), end, 0.0) /
                        std::max<double>(static_cast<double>(end - changes.begin()), 1);
    changes.clear();
    return mean;
}

struct Cooling {
    /// In units of the mean change that a move makes at the start.
    double hottest = 0.6;
    double coldest = 0.04;
    /// Of the first cooling. Each further one is twice as long.
    int sweeps = 32;
    /// Whether a sweep takes the places in turn, or at random.
    bool inTurn = true;
    bool geometric = false;
    double feasibleFrom = -infinity;
    /// Whether the unit leaves out changes that dwarf the others.
    bool ignoresPenalties = false;

    /// After a share of the cooling.
    double temperatureAt(double done) const {
        return geometric && hottest > 0 ? hottest * std::pow(coldest / hottest, done)
                                        : std::lerp(hottest, coldest, done);
    }
};

template <class AnyWalk>
class Annealing final : public AnyWalk {
public:
    Annealing(std::shared_ptr<const typename AnyWalk::Space> space, RunState& run, const Cooling& cooling)
        : AnyWalk(std::move(space), run), cooling_(cooling) {}

    void start() override {
        this->jumpToRandom();
        measureTypicalChange();
        sweep_ = 0;
    }

    void step() override {
        if (sweep_ == cooling_.sweeps) {
            cooling_.sweeps = std::max(cooling_.sweeps, std::min(2 * cooling_.sweeps, longestCooling));
            start();
        } else if (isFeasible(this->fitness()) != measuredOnFeasible_) {
            measureTypicalChange();
        }
        const double done = static_cast<double>(++sweep_) / cooling_.sweeps;
        temperature_ = typicalChange_ * cooling_.temperatureAt(done);
        sweepAt(temperature_);
        if (cooling_.ignoresPenalties) {
            // A start among penalties sees no ordinary change, so the unit is learnt when the first comes.
            const double seen = meanWithoutPenalties(changes_);
            typicalChange_ = seen > 0 && (typicalChange_ == 0 || penaltyRatio * seen < typicalChange_)
                                 ? seen
                                 : typicalChange_;
        }
    }

    void measure(std::span<double> values) const override {
        std::ranges::fill(values, measuredOnFeasible_ ? temperature_ : noValue);
    }

private:
    static constexpr int longestCooling = 1 << 17;

    bool isFeasible(double fitness) const { return fitness >= cooling_.feasibleFrom; }

    void sweepAt(double temperature) {
        const std::vector<double>& quantiles = exponentialQuantiles();
        const int length = this->length();
        for (int turn = 0; turn < length && isFeasible(this->fitness()) == measuredOnFeasible_; ++turn) {
            const int place = cooling_.inTurn ? turn : this->random().below(length);
            // Taken in turn, a neutral move is refused now and then, or sweeps would go round in circles.
            const double tolerance =
                temperature * (quantiles[this->random().bits() % 4096] - (cooling_.inTurn ? 0.02 : 0));
            const typename AnyWalk::Move move = this->propose(place);
            if (cooling_.ignoresPenalties && isFeasible(move.fitness) == measuredOnFeasible_) {
                changes_.push_back(std::abs(move.fitness - this->fitness()));
            }
            if (const double loss = this->fitness() - move.fitness; loss < 0 || loss <= tolerance) {
                this->take(move);
            }
        }
    }

    /// Penalties have a scale of their own, so moves into the feasible region or out of it are left out.
    void measureTypicalChange() {
        measuredOnFeasible_ = isFeasible(this->fitness());
        double total = 0;
        int count = 0;
        for (int place = 0; place < this->length(); ++place) {
            if (const double other = this->propose(place).fitness; isFeasible(other) == measuredOnFeasible_) {
                total += std::abs(other - this->fitness());
                changes_.push_back(std::abs(other - this->fitness()));
                ++count;
            }
        }
        typicalChange_ =
            cooling_.ignoresPenalties ? meanWithoutPenalties(changes_) : total / std::max(count, 1);
        changes_.clear();
    }

    Cooling cooling_;
    double typicalChange_ = 0;
    std::vector<double> changes_;
    bool measuredOnFeasible_ = true;
    double temperature_ = noValue;
    int sweep_ = 0;
};

Parameter temperatureParameter(const QString& key, const QString& label, double initial) {
    return {
        .key = key,
        .label = label,
        .help = Tr::tr(
            "At temperature T, a move that loses d is taken with the chance exp(−d/T). T is given in units "
            "of the mean change that a move makes to the first solution, and falls by the same factor at "
            "each sweep."),
        .type = Parameter::Type::Real,
        .initial = plainNumber(initial),
        .minimum = 0,
        .maximum = 1e6};
}

Plan prepareAnnealing(const MoveSource& source, const PlanRequest& request) {
    const Cooling cooling{.hottest = request.settings.real("start-temperature"),
                          .coldest = request.settings.real("end-temperature"),
                          .sweeps = request.settings.integer("cooling"),
                          .inTurn = false,
                          .geometric = true,
                          .feasibleFrom = request.instance->scale().feasibleFrom,
                          .ignoresPenalties =
                              request.settings.text("temperature-unit") == u"without-penalties"};
    Plan plan = anyWalkPlan<Annealing>(source, request, cooling);
    plan.measures = {{"temperature", Tr::phrase("Temperature")}};
    return plan;
}

} // namespace

AlgorithmInfo simulatedAnnealing(const MoveSource& source) {
    const Cooling usual;
    const Parameters own{
        temperatureParameter("start-temperature", Tr::tr("Start temperature"), usual.hottest),
        temperatureParameter("end-temperature", Tr::tr("End temperature"), 0.003),
        {.key = "cooling",
         .label = Tr::tr("Cooling, sweeps"),
         .help = Tr::tr("The length of the first cooling. After it the search starts afresh, and cools for "
                        "twice as long."),
         .initial = QString::number(usual.sweeps),
         .minimum = 1,
         .maximum = 1e9},
        {.key = "temperature-unit",
         .label = Tr::tr("Unit of temperature"),
         .help = Tr::tr("The mean change that a move makes. A huge penalty for bad solutions makes the "
                        "temperature far too high, unless changes that dwarf the others are left out."),
         .type = Parameter::Type::Choice,
         .initial = "mean",
         .choices = {{"mean", Tr::tr("Mean change")}, {"without-penalties", Tr::tr("Without penalties")}},
         .advanced = true}};
    return {.id = "annealing",
            .name = Tr::phrase("Simulated annealing"),
            .help = Tr::tr("Makes random moves, and takes a worse one with a chance that falls as it cools. "
                           "A sweep tries as many moves as there are genes."),
            .parameters = own + source.parameters + Parameters{source.start},
            .iterationName = Tr::tr("Iteration"),
            .prepare = std::bind_front(prepareAnnealing, source),
            .shows = {.bitStrings = !source.moves}};
}

AlgorithmInfo automaticAnnealing() {
    return automaticAlgorithm(
        Tr::tr("Simulated annealing with incremental evaluation, repeated with ever slower cooling."),
        100'000, [](const PlanRequest& request) {
            return walkPlan<Annealing<Walk>>(landscapeOf(request), Tr::phrase("Simulated annealing"),
                                             Cooling());
        });
}

} // namespace evoscope

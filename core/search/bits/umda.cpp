#include "core/base/tr.h"
#include "core/search/bits/bit_algorithms.h"
#include "core/search/bits/bit_encoding.h"
#include "core/search/evolution/evolution_plan.h"

namespace evoscope {
namespace {

struct UmdaScheme {
    int population = 0;
    int selected = 0;
    /// How close a frequency may come to 0 and to 1.
    double margin = 0;
};

/// The univariate marginal distribution algorithm.
class Umda final : public PopulationSearch<BitString> {
public:
    Umda(Operators<BitString> operators, const UmdaScheme& scheme, RunState& run)
        : PopulationSearch(std::move(operators), scheme.population, run), scheme_(scheme) {}

    void step() override {
        findFittest(current().fitness, scheme_.selected, selected_);
        learnFrequencies();
        const auto shown =
            pedigree() != nullptr ? std::make_shared<const std::vector<double>>(frequencies_) : nullptr;
        for (int slot = 0; slot < scheme_.population; ++slot) {
            BitString child = sample();
            if (shown) {
                pedigree()->begin(&child);
                pedigree()->add(
                    &child,
                    {.kind = Birth::Step::Kind::Sampling, .result = Genome(child), .frequencies = shown});
            }
            replace(slot, child, evaluate(child));
        }
    }

private:
    void learnFrequencies() {
        frequencies_.assign(current().genotypes.front().size(), 0.0);
        for (const int parent : selected_) {
            forEachBit(current().genotypes[parent].words(), [this](int bit) { ++frequencies_[bit]; });
        }
        for (double& frequency : frequencies_) {
            frequency = std::clamp(frequency / scheme_.selected, scheme_.margin, 1 - scheme_.margin);
        }
    }

    BitString sample() {
        BitString bits(static_cast<int>(frequencies_.size()));
        for (int bit = 0; bit < bits.size(); ++bit) {
            if (random().chance(frequencies_[bit])) {
                bits.flip(bit);
            }
        }
        return bits;
    }

    UmdaScheme scheme_;
    std::vector<int> selected_;
    std::vector<double> frequencies_;
};

Plan prepareUmda(const PlanRequest& request) {
    const Settings& settings = request.settings;
    const int length = request.instance->landscape()->length();
    const int population = settings.integer("population");
    const UmdaScheme scheme{
        .population = population,
        .selected = std::max(1, static_cast<int>(std::lround(population * settings.real("selected-share")))),
        .margin = std::min(settings.rate("margin", length), 0.5)};
    Plan plan = populationPlan<Umda>(bareBitOperators(request), scheme, population + 64);
    plan.evaluation = Evaluation::Objective;
    return plan;
}

} // namespace

AlgorithmInfo umda() {
    return {
        .id = "umda",
        .name = Tr::phrase("UMDA"),
        .help = Tr::tr("Counts how often each bit is 1 among the fittest individuals, and draws the next "
                       "generation from those frequencies."),
        .parameters =
            Parameters{randomStartParameter()} +
            Parameters{
                populationParameter(1),
                {.key = "selected-share",
                 .label = Tr::tr("Share selected"),
                 .help = Tr::tr(
                     "The share of the population, the fittest first, that the frequencies are taken from."),
                 .type = Parameter::Type::Real,
                 .initial = "0.5",
                 .minimum = 0,
                 .maximum = 1},
                {.key = "margin",
                 .label = Tr::tr("Margin"),
                 .help = Tr::tr(
                     "No frequency comes closer than this to 0 or to 1, so that no bit is lost for good."),
                 .type = Parameter::Type::Rate,
                 .initial = "1/n"}},
        .iterationName = Tr::tr("Generation"),
        .prepare = prepareUmda,
        .shows = {.population = true}};
}

} // namespace evoscope

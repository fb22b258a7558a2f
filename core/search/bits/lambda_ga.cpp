#include "core/base/items.h"
#include "core/base/samplers.h"
#include "core/base/tr.h"
#include "core/search/bits/bit_algorithms.h"
#include "core/search/bits/bit_encoding.h"
#include "core/search/evolution/evolution_plan.h"

namespace evoscope {
namespace {

struct LambdaScheme {
    int length = 0;
    /// λ is divided by it after a success, and four failures multiply it by as much.
    double factor = 0;
    double mostLambda = 0;
};

/// The (1+(λ,λ)) GA of Doerr, Doerr and Ebel, with λ set by the one-fifth rule.
class LambdaGa final : public PopulationSearch<BitString> {
public:
    LambdaGa(Operators<BitString> operators, const LambdaScheme& scheme, RunState& run)
        : PopulationSearch(std::move(operators), 1, run), scheme_(scheme), sites_(scheme.length) {}

    void start() override {
        PopulationSearch::start();
        lambda_ = 1;
    }

    void step() override {
        const int count = drawBinomial(scheme_.length, lambda_ / scheme_.length, random());
        const Variation mutant = fittestOfLambda([&] { return flipsOfMutation(count); });
        const Variation child = fittestOfLambda([&] { return flipsOfCrossover(mutant.flips); });
        const double before = current().fitness.front();
        noteChild(mutant, child);
        if (child.fitness >= before) {
            BitString bits = parentWith(child.flips);
            replace(0, bits, child.fitness);
        }
        lambda_ *= child.fitness > before ? 1 / scheme_.factor : std::sqrt(std::sqrt(scheme_.factor));
        lambda_ = std::clamp(lambda_, 1.0, scheme_.mostLambda);
    }

    void measure(std::span<double> values) const override { values.front() = lambda_; }

private:
    /// An offspring, as the bits in which it differs from the parent.
    struct Variation {
        Items flips;
        double fitness = -infinity;
    };

    Items flipsOfMutation(int count) {
        const std::span<const int> sites = sites_.draw(count, random());
        return {sites.begin(), sites.end()};
    }

    /// Each gene comes from the mutant with the chance 1/λ, and otherwise from the parent.
    Items flipsOfCrossover(Items flips) {
        std::erase_if(flips, [this](int /*bit*/) { return !random().chance(1 / lambda_); });
        return flips;
    }

    Variation fittestOfLambda(const std::function<Items()>& vary) {
        Variation fittest;
        for (auto left = std::lround(lambda_); left > 0; --left) {
            Items flips = vary();
            BitString bits = parentWith(flips);
            if (const double fitness = evaluate(bits); fitness > fittest.fitness) {
                fittest = {std::move(flips), fitness};
            }
        }
        return fittest;
    }

    BitString parentWith(const Items& flips) {
        BitString bits = current().genotypes.front();
        for (const int bit : flips) {
            bits.flip(bit);
        }
        return bits;
    }

    void noteChild(const Variation& mutant, const Variation& child) {
        if (Pedigree* book = pedigree()) {
            const Genome genes(parentWith(child.flips));
            book->begin(this, {});
            book->add(this, Birth::Step::Kind::Mutation, Genome(parentWith(mutant.flips)));
            book->add(this, Birth::Step::Kind::BackCross, genes);
            book->finish(this, genes, child.fitness);
        }
    }

    LambdaScheme scheme_;
    SubsetSampler sites_;
    double lambda_ = 1;
};

Plan prepareLambdaGa(const PlanRequest& request) {
    const int length = request.instance->landscape()->length();
    const LambdaScheme scheme{
        .length = length,
        .factor = request.settings.real("update-factor"),
        .mostLambda = std::min<double>(request.settings.number("most-lambda").value_or(length), length)};
    Plan plan = populationPlan<LambdaGa>(bareBitOperators(request), scheme, 100);
    plan.measures = {{"lambda", Tr::phrase("Offspring (λ)")}};
    plan.evaluation = Evaluation::Objective;
    return plan;
}

} // namespace

AlgorithmInfo lambdaGa() {
    return {.id = "lambda-ga",
            .name = Tr::phrase("Self-adjusting (1+(λ,λ)) GA"),
            .help = Tr::tr("Makes λ strong mutants, and crosses the best with the parent λ times to keep "
                           "only its good genes. λ falls after a success and grows otherwise."),
            .parameters = {{.key = "update-factor",
                            .label = Tr::tr("Update factor (F)"),
                            .help = Tr::tr(
                                "A success divides λ by F. A failure multiplies it by the fourth root of F."),
                            .type = Parameter::Type::Real,
                            .initial = "1.5",
                            .minimum = 1,
                            .maximum = 100},
                           initParameter(),
                           {.key = "most-lambda",
                            .label = Tr::tr("Largest λ"),
                            .help = Tr::tr("λ stays at or below this, and at or below the number of bits."),
                            .type = Parameter::Type::Real,
                            .minimum = 1,
                            .advanced = true}},
            .iterationName = Tr::tr("Iteration"),
            .prepare = prepareLambdaGa,
            .shows = {.population = true}};
}

} // namespace evoscope

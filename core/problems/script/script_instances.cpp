#include "core/problems/script/script_instances.h"

#include "core/base/tr.h"
#include "core/problems/bits/bit_problem.h"
#include "core/problems/script/gene_moves.h"
#include "core/problems/script/lua/interpreter.h"
#include "core/problems/script/script_criteria.h"
#include "core/problems/script/script_error.h"
#include "core/problems/script/script_notes.h"
#include "core/problems/script/supervision.h"
#include "core/search/combinatorial/combinatorial.h"
#include "core/search/gene_space.h"

#include <QIODevice>
#include <QRegularExpression>

namespace evoscope {
namespace {

/// What a script is as an instance, whatever its genes.
template <class Base>
class ScriptAs : public Base, public Script {
public:
    using Script::Script;

    FitnessScale scale() const override { return fitnessScale(); }

    Quantities facts() const override {
        Quantities all{genes().kind == Genes::Kind::Bits ? Quantity{"bits", Tr::tr("Bits")}
                                                         : Quantity{"genes", Tr::tr("Genes")}};
        all.front().value = genes().length;
        if (genes().kind == Genes::Kind::Integers) {
            all.push_back({"values", Tr::tr("Values of a gene"), 1.0 * genes().values()});
        }
        if (genes().ones) {
            all.push_back({"ones", Tr::tr("Ones"), 1.0 * certain(genes().ones)});
        }
        if (objectives() > 1) {
            all.push_back({"objectives", Tr::tr("Objectives"), 1.0 * objectives()});
            for (int number = 0; const double value : referenceOf(*this)) {
                ++number;
                all.push_back({QStringLiteral("reference_%1").arg(number),
                               Tr::tr("Reference (objective %1)").arg(number), value});
            }
        }
        if (const std::optional<double> named = namedOptimum()) {
            all.push_back({"named_optimum", Tr::tr("Named optimum"), *named});
        }
        return all;
    }

    QStringList notes() const override {
        return notesOfLoading().texts() + notesOnScript(*this, {.looksConstant = looksConstant(),
                                                                .writesGenes = writesGenes(),
                                                                .undefinedOutcomes = undefinedOutcomes()});
    }

    Instance::UsersCode usersCode() const override {
        return {.tables = source().tables,
                .namedOptimum = namedOptimum(),
                .isNoisy = isNoisy(),
                .startsProgram = runsCommand(),
                .bytesPerRun = bytesPerRun(),
                .conclude = std::bind_front(&Script::conclude, static_cast<const Script*>(this))};
    }

    Verdict check(const Solution& solution) const override {
        const Items given = genes().encode(solution);
        Items digits = given;
        const Outcome outcome = evaluateInPlace(digits);
        if (outcome.isUndefined) {
            return {.violation = Tr::tr("The script gives it no finite value.")};
        }
        if (digits != given) {
            return {.violation = Tr::tr("The script has to repair it.")};
        }
        return {.objective = outcome.value,
                .violation =
                    outcome.violation > 0
                        ? Tr::tr("The script puts it %1 from feasible.").arg(displayNumber(outcome.violation))
                        : QString()};
    }

    void write(QIODevice& device) const override {
        device.write(QByteArray::fromStdString(source().file.text));
    }

protected:
    std::optional<ObjectiveBound> agreeingWithClaim(const std::optional<ObjectiveBound>& found) const {
        if (const std::optional<double> named = namedOptimum();
            named && found && std::abs(*named - found->value) > 1e-9 * std::max(std::abs(*named), 1e-3)) {
            throw ScriptError(source().name(), declaration().optimumLine,
                              Tr::tr("the optimum is named as %1, but the best of all genotypes has %2.")
                                  .arg(displayNumber(*named, 12), displayNumber(found->value, 12)));
        }
        return found;
    }

    LevelScale pilotLevels(std::optional<double> reference, const std::stop_token& stop) const {
        lookForNoise(stop);
        const auto [poor, good] = pilot_.get(stop, [&] { return climbBriefly(stop); });
        if (poor > good) {
            // The levels of a bit problem would evaluate the script.
            // NOLINTNEXTLINE(bugprone-parent-virtual-call)
            return reference ? Instance::levelScale(reference, stop) : LevelScale();
        }
        return spreadLevels(*this, poor, good, reference, stop);
    }

private:
    /// The least and the greatest feasible fitness on a short climb from a fixed seed.
    std::pair<double, double> climbBriefly(const std::stop_token& stop) const {
        Random random(1);
        const Supervision supervision(stop);
        const GeneMoves moves(genes(), {});
        std::pair range{infinity, -infinity};
        Items digits = genes().random(random);
        double present = -infinity;
        for (auto left = static_cast<int>(std::clamp(1e7 / instructions(), 8.0, 1e4)); left > 0; --left) {
            throwIfStopped(stop);
            Items next = digits;
            moves.applyAtRandom(next, random.below(genes().length), random);
            double own = 0;
            try {
                own = fitnessOfOutcome(evaluateInPlace(next));
            } catch (const ScriptError&) {
                if (runsCommand() || present == -infinity) {
                    throw;
                }
                break; // a run that comes this far has the error, and something to show as well
            }
            if (own >= present) {
                digits = std::move(next);
                present = own;
            }
            if (own >= fitnessScale().feasibleFrom) {
                range = {std::min(range.first, own), std::max(range.second, own)};
            }
        }
        return range;
    }

    Lazy<std::pair<double, double>> pilot_;
};

class BitScript final : public ScriptAs<BitProblem> {
public:
    using ScriptAs::ScriptAs;

    int length() const override { return genes().length; }

    double fitness(const BitString& bits) const override {
        if (!fitnessByOnes().empty()) {
            return fitnessByOnes()[bits.count()];
        }
        thread_local Items digits;
        digits.resize(length());
        for (int bit = 0; bit < std::ssize(digits); ++bit) {
            digits[bit] = static_cast<int>(bits[bit]);
        }
        return fitnessOf(digits);
    }

    std::unique_ptr<FlipState> flipState(BitString bits) const override {
        return fitnessByOnes().empty() ? plainFlips(*this, std::move(bits))
                                       : countingFlips(std::move(bits), allOnes_, fitnessByOnes());
    }
    std::optional<CountStructure> countStructure() const override {
        return fitnessByOnes().empty() ? std::nullopt
                                       : std::optional(CountStructure{.fitness = fitnessByOnes()});
    }

    LevelScale levelScale(std::optional<double> reference, const std::stop_token& stop) const override {
        if (optimumByOnes()) {
            LevelScale levels{.fitness = fitnessByOnes()};
            const auto [least, most] = std::ranges::minmax(levels.fitness);
            std::erase_if(levels.fitness,
                          [lowest = least < most ? least : noValue, from = scale().feasibleFrom](double own) {
                              return own == lowest || own < from;
                          });
            return levels;
        }
        const auto all = table(stop);
        if (all && all->values.back() >= scale().feasibleFrom) {
            return {.fitness = levelsFromTable(*all, scale())};
        }
        return pilotLevels(reference, stop);
    }

    QString whyNotEnumerated(const std::stop_token& /*stop*/) const override {
        if (isNoisy()) {
            return Tr::phrase("No bounds: the function can give two values for one genotype.");
        }
        return canEnumerate()
                   ? QString()
                   : Tr::phrase("No bounds: evaluating every genotype could take long. Set bounds=enumerate "
                                "to have it done.");
    }

protected:
    std::vector<double> everyFitness(const std::stop_token& stop) const override {
        if (!fitnessByOnes().empty()) {
            return ScriptAs::everyFitness(stop);
        }
        const Supervision supervision(stop);
        std::vector<double> values(isNoisy() ? 0 : std::size_t{1} << length());
        Items digits(length());
        const auto evaluateAt = [&](std::size_t genotype) {
            throwIfStopped(stop);
            for (int bit = 0; bit < std::ssize(digits); ++bit) {
                digits[bit] = static_cast<int>((genotype >> bit) & 1U);
            }
            return fitnessOfOutcome(evaluateAfresh(digits));
        };
        for (std::size_t genotype = 0; genotype < values.size(); ++genotype) {
            values[genotype] = evaluateAt(genotype);
        }
        // The best again, and then all or many of the others.
        const auto differs = [&](std::size_t genotype) { return evaluateAt(genotype) != values[genotype]; };
        bool varies = values.empty() || differs(std::ranges::max_element(values) - values.begin());
        for (std::size_t back = 0; back < values.size() && !varies; back += (values.size() >> 16U) | 1U) {
            varies = differs(values.size() - 1 - back);
        }
        if (varies) {
            noteNoise();
            values.clear();
        }
        return values;
    }

    std::optional<ObjectiveBound> computeBound(const std::stop_token& stop) const override {
        return agreeingWithClaim(fitnessByOnes().empty() ? BitProblem::computeBound(stop) : optimumByOnes());
    }

private:
    /// Nothing for another function, or if no number is feasible.
    std::optional<ObjectiveBound> optimumByOnes() const {
        const double best =
            fitnessByOnes().empty() ? noValue : scale().objectiveOf(std::ranges::max(fitnessByOnes()));
        return std::isnan(best) ? std::nullopt : std::optional(ObjectiveBound::optimum(best));
    }
    static BitString filled(int length) {
        BitString bits(length);
        bits.fill();
        return bits;
    }

    BitString allOnes_ = filled(genes().length);
};

class SequenceScript final : public ScriptAs<Instance> {
public:
    using ScriptAs::ScriptAs;

    LevelScale levelScale(std::optional<double> reference, const std::stop_token& stop) const override {
        return pilotLevels(reference, stop);
    }

    GeneSpace geneSpace() const override {
        constexpr std::array forms{GeneLayout::Form::Bits, GeneLayout::Form::Numbers,
                                   GeneLayout::Form::Order};
        return {.genes = genes(),
                .layout = {.form = forms.at(static_cast<int>(genes().kind)), .length = genes().length},
                .fitness = [this](Items& digits) { return fitnessOfOutcome(evaluateInPlace(digits)); }};
    }

    Table describe(const Solution& solution) const override {
        if (genes().kind == Genes::Kind::Bits) {
            return itemTable(solution, {{"bit", Tr::tr("Bit set")}}, {});
        }
        Table table{.columns = {{"value", Tr::tr("Value")}, {"gene", Tr::tr("Gene")}}};
        for (const int value : solution.items) {
            table.rows.push_back({1.0 * value, static_cast<double>(table.rows.size() + 1)});
        }
        return table;
    }

protected:
    /// Bits are enumerated as those of a landscape are.
    std::optional<ObjectiveBound> computeBound(const std::stop_token& stop) const override {
        if (genes().kind != Genes::Kind::Bits || objectives() > 1 || !canEnumerate()) {
            return std::nullopt;
        }
        const Supervision supervision(stop);
        double best = -infinity;
        genes().forEach([&](const Items& digits) {
            throwIfStopped(stop);
            best = std::max(best, fitnessOfOutcome(evaluateAfresh(digits)));
        });
        const double optimum = scale().objectiveOf(best);
        return agreeingWithClaim(std::isnan(optimum) ? std::nullopt
                                                     : std::optional(ObjectiveBound::optimum(optimum)));
    }
};

} // namespace

std::shared_ptr<const Instance> scriptInstance(ScriptSource source, const std::stop_token& stop) {
    const Supervision supervision(stop);
    Interpreter first(source, stop);
    source.tables = first.tables();
    const Declaration& declared = first.declaration();
    if (declared.genes.kind == Genes::Kind::Bits && !declared.genes.ones && !declared.repairs) {
        // Only its results tell whether it has several objectives.
        if (auto bits = std::make_shared<BitScript>(source, first, stop); bits->objectives() == 1) {
            return bits;
        }
        Interpreter again(source, stop);
        return std::make_shared<SequenceScript>(std::move(source), again, stop);
    }
    return std::make_shared<SequenceScript>(std::move(source), first, stop);
}

} // namespace evoscope

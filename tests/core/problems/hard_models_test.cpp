#include "core/problems/linear/binary_program.h"
#include "core/solvers/presolve.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <sstream>

namespace evoscope::test {
namespace {

enum class Structure : std::uint8_t { Cover, Packing, Partition, Knapsack, Mixed };

void addUnitRow(BinaryModel& model, Structure structure, Random& random) {
    const int row = model.addRow(structure == Structure::Packing ? -infinity : 1,
                                 structure == Structure::Cover ? infinity : 1);
    for (int variable = 0; variable < model.variables(); ++variable) {
        if (random.chance(0.45)) {
            model.set(row, variable, 1);
        }
    }
}

void addWeightedRow(BinaryModel& model, bool isMixed, Random& random) {
    const double limit = random.below(2 * model.variables());
    const int row = model.addRow(isMixed && random.chance(0.3) ? limit - random.below(4) : -infinity, limit);
    for (int variable = 0; variable < model.variables(); ++variable) {
        if (!isMixed || random.chance(0.45)) {
            const int sign = isMixed && random.chance(0.3) ? -1 : 1;
            model.set(row, variable, sign * (1 + random.below(9)));
        }
    }
}

BinaryModel modelWith(Structure structure, Random& random) {
    const bool isMixed = structure == Structure::Mixed;
    const int sign = structure == Structure::Packing || structure == Structure::Knapsack ? -1 : 1;
    BinaryModel model;
    for (int count = 1 + random.below(11); count > 0; --count) {
        model.addColumn((sign * random.below(20)) - (isMixed ? 9 : 0));
    }
    for (int count = structure == Structure::Knapsack ? 1 : 1 + random.below(6); count > 0; --count) {
        if (isMixed || structure == Structure::Knapsack) {
            addWeightedRow(model, isMixed, random);
        } else {
            addUnitRow(model, structure, random);
        }
    }
    return model;
}

/// Nothing if no point is feasible.
std::optional<Items> cheapestPoint(const BinaryModel& model) {
    std::optional<Items> best;
    for (unsigned code = 0; code < 1U << model.variables(); ++code) {
        Items ones = firstNumbers(model.variables());
        std::erase_if(ones, [code](int variable) { return (code >> variable & 1U) == 0; });
        if (model.violatedRows(ones) == 0 && (!best || model.cost(ones) < model.cost(*best))) {
            best = ones;
        }
    }
    return best;
}

double leastCostOf(const BinaryModel& model) {
    const std::optional<Items> best = cheapestPoint(model);
    return best ? model.cost(*best) : infinity;
}

std::shared_ptr<const Instance> programOf(const BinaryModel& model) {
    NamedModel named{.model = model};
    for (int row = 0; row < std::ssize(model.rows); ++row) {
        named.rowNames << QStringLiteral("r%1").arg(row);
    }
    for (int variable = 0; variable < model.variables(); ++variable) {
        named.columnNames << QStringLiteral("x%1").arg(variable);
    }
    return std::make_shared<BinaryProgram>(named);
}

} // namespace

class HardModelsTest : public QObject {
    Q_OBJECT

private slots:
    void presolveKeepsAnOptimum() {
        Random random(1);
        int shrunk = 0;
        for (int trial = 0; trial < 600; ++trial) {
            const BinaryModel model = modelWith(static_cast<Structure>(trial % 5), random);
            const std::optional<ReducedModel> reduced = presolve(model, [] {});
            const std::optional<Items> best = reduced ? cheapestPoint(reduced->model) : std::nullopt;
            if (reduced && best) {
                QCOMPARE(model.violatedRows(reduced->lift(*best)), 0);
                QCOMPARE(reduced->model.cost(*best) + reduced->fixedCost, leastCostOf(model));
                shrunk += reduced->model.variables() < model.variables() ? 1 : 0;
            } else {
                QCOMPARE(leastCostOf(model), infinity);
            }
        }
        QVERIFY(shrunk > 200);
    }

    void everyStructureGetsItsOptimumOrIsRefused() {
        Random random(2);
        int proofs = 0;
        for (int trial = 0; trial < 150; ++trial) {
            const BinaryModel model = modelWith(static_cast<Structure>(trial % 5), random);
            const auto make = std::bind_front(programOf, model);
            QCOMPARE(provedObjective("binary-program", make, "mip"), leastCostOf(model));
            if (const double proved = provedObjective("binary-program", make, "auto"); !std::isnan(proved)) {
                QCOMPARE(proved, leastCostOf(model));
                ++proofs;
            }
        }
        QVERIFY(proofs > 140);
    }

    void mipDrawsARisingBoundBelowItsIncumbent() {
        SKIP_WITHOUT_SHARED_DATA();
        const auto outcome = outcomeOf(sharedPath("data/blp/lseu.mps"), "mip");
        QVERIFY(outcome->frames.size() > 10);
        double bound = -infinity;
        for (const auto& frame : std::span(outcome->frames).subspan(1)) {
            QVERIFY(frame->provedBound >= bound && frame->provedBound <= 1120 && !(frame->best < 1120));
            bound = frame->provedBound;
        }
        QVERIFY(outcome->frames[1]->provedBound < 1120);
        QCOMPARE(bound, 1120.0);
    }

    /// Hard clauses chain the parity of 40 inputs to be odd. Each true input costs 10 and its number.
    void aCircuitGetsFeasibleAndThenOptimal() {
        constexpr int inputs = 40;
        std::ostringstream text;
        text << "h -" << inputs + 1 << " 0\nh " << (2 * inputs) + 1 << " 0\n";
        for (int input = 1; input <= inputs; ++input) {
            for (const auto& [own, before, after] :
                 {std::array{1, 1, -1}, {1, -1, 1}, {-1, 1, 1}, {-1, -1, -1}}) {
                text << "h " << own * input << ' ' << before * (inputs + input) << ' '
                     << after * (inputs + input + 1) << " 0\n";
            }
            text << 10 + input << " -" << input << " 0\n";
        }
        const LoadedInstance formula = instanceFromText(text.str(), "max-sat");
        QVERIFY(runToEnd(experimentOf(formula, "auto", "iterations=1"))->runs.front().feasible);
        QCOMPARE(runToEnd(experimentOf(formula, "auto", "iterations=1500 target=11"))->runs.front().objective,
                 11.0);
    }

    void aWorkLimitEndsACrossingWithTheBestChildSoFar() {
        const LoadedInstance loaded = loadInstance({.text = "steiner:n=27"});
        const SolutionSpace& space = *loaded.instance->space();
        Crossing crossing{.first = firstNumbers(27),
                          .second = firstNumbers(27),
                          .options = {.weakened = true, .nodeLimit = 1'000'000}};
        QVERIFY(space.recombine(crossing, [] {}).proved);
        crossing.options.workLimit = 1e5;
        const Child child = space.recombine(crossing, [] {});
        QVERIFY(!child.proved);
        QVERIFY(space.fitness(child.items) >= space.fitness(crossing.first));
    }
};

const bool hardModelsTestAdded = addSuite<HardModelsTest>();

} // namespace evoscope::test

#include "hard_models_test.moc"

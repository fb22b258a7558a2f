#include "core/problems/linear/binary_program.h"

#include "core/base/samplers.h"
#include "core/base/tr.h"
#include "core/platform/extended.h"
#include "core/problems/linear/automatic/model_solver.h"
#include "core/problems/linear/model_formats.h"
#include "core/problems/problem_support.h"
#include "core/search/combinatorial/combinatorial_algorithms.h"
#include "core/search/recombination/subproblems.h"
#include "core/solvers/model_files.h"

#include <algorithm>

namespace evoscope {
namespace {

/// Decimals are binary fractions only to 15 digits. Where most of those cancel, the others are not shown.
double withoutNoise(double sum, double magnitude) {
    if (magnitude <= 1e3 * std::abs(sum) || magnitude < 1 || magnitude >= 1e14) {
        return sum;
    }
    const double scale = std::pow(10.0, 15 - std::ceil(std::log10(magnitude)));
    return std::round(sum * scale) / scale;
}

/// Each row is made to hold at a hidden random point.
std::shared_ptr<const Instance> randomBinaryProgram(const Settings& settings, const std::stop_token& stop) {
    Random random(settings.integer("seed"));
    const int variables = settings.integer("n");
    const int length = std::min(variables, settings.integer("k"));
    NamedModel named{.maximise = true};
    std::vector<bool> hidden;
    for (int column = 0; column < variables; ++column) {
        named.model.addColumn(-1 - random.below(20));
        named.columnNames << QStringLiteral("x%1").arg(column + 1);
        hidden.push_back(random.chance(0.4));
    }
    SubsetSampler sampler(variables);
    for (int count = settings.integer("m"); count > 0; --count) {
        throwIfStopped(stop);
        const int row = named.model.addRow(-infinity, random.below(6));
        named.rowNames << QStringLiteral("r_%1").arg(row + 1);
        for (const int column : sampler.draw(length, random)) {
            const int coefficient = (random.chance(0.2) ? -1 : 1) * (1 + random.below(9));
            named.model.set(row, column, coefficient);
            named.model.rows[row].upper += hidden[column] ? coefficient : 0;
        }
    }
    return std::make_shared<BinaryProgram>(std::move(named));
}

} // namespace

BinaryProgram::BinaryProgram(NamedModel named)
    : LinearProblem(named.model, named.maximise, named.constant), named_(std::move(named)) {}

Quantities BinaryProgram::facts() const {
    return {{"variables", Tr::tr("Variables"), 1.0 * size()},
            {"rows", Tr::tr("Rows"), static_cast<double>(model().rows.size())},
            {"nonzeros", Tr::tr("Non-zeros"), static_cast<double>(model().entries())}};
}

QStringList BinaryProgram::notes() const {
    const std::vector<BinaryModel::RowNumbers> numbers = model().rowNumbers();
    for (int row = 0; row < std::ssize(numbers); ++row) {
        if (const double tolerance = model().rows[row].tolerance(numbers[row].magnitude);
            numbers[row].least < 4 * tolerance && !numbers[row].isWhole) {
            return {
                Tr::tr(
                    "Row %1 can be checked only to within %2, which may hide its coefficient %3. Scale the "
                    "row, or make its numbers whole.")
                    .arg(inQuotes(named_.rowNames.value(row)), displayNumber(tolerance, 1),
                         plainNumber(numbers[row].least))};
        }
    }
    return {};
}

Verdict BinaryProgram::check(const Solution& solution) const {
    chosenItems(solution, size());
    ExtendedSum objective = named_.constant;
    double magnitude = std::abs(named_.constant);
    std::vector<ExtendedSum> sums(model().rows.size());
    for (const int column : solution.items) {
        objective += coefficient(column - 1);
        magnitude += std::abs(coefficient(column - 1));
        for (const BinaryModel::Term& term : model().columns[column - 1].terms) {
            sums[term.row] += term.coefficient;
        }
    }
    Verdict verdict{.objective = withoutNoise(static_cast<double>(objective), magnitude),
                    .magnitude = magnitude};
    for (int row = 0; row < std::ssize(sums) && verdict.feasible(); ++row) {
        const auto sum = static_cast<double>(sums[row]);
        if (const BinaryModel::Row& limits = model().rows[row]; limits.violation(sum) > 0) {
            verdict.violation = (sum > limits.upper ? Tr::tr("Row %1 comes to %2, above its limit of %3.")
                                                    : Tr::tr("Row %1 comes to %2, below its limit of %3."))
                                    .arg(inQuotes(named_.rowNames[row]), plainNumber(sum),
                                         plainNumber(sum > limits.upper ? limits.upper : limits.lower));
        }
    }
    return verdict;
}

Table BinaryProgram::describe(const Solution& solution) const {
    Table table =
        itemTable(solution, {{"variable", Tr::tr("Variable")}, {"coefficient", Tr::tr("Coefficient")}},
                  {[this](int column) { return coefficient(column); }});
    for (const int column : solution.items) {
        table.names[column] = itemName(column - 1);
    }
    return table;
}

void BinaryProgram::write(QIODevice& device) const {
    writeCplexLp(device, named_);
}

Child BinaryProgram::solve(const Crossing& crossing, const Poll& poll, Subproblem* picture) const {
    return recombineInModel(*this, model(), crossing, poll, picture);
}

ProblemInfo binaryProgramProblem() {
    const GeneratorInfo generator{
        .id = "binary-program",
        .name = Tr::tr("Binary program"),
        .help = Tr::tr("Random inequalities that a hidden point satisfies."),
        .parameters = {countParameter("n", Tr::tr("Variables"), Tr::tr("The number of 0-1 variables."), 30, 1,
                                      1e6),
                       countParameter("m", Tr::tr("Rows"), Tr::tr("The number of inequalities."), 20, 1, 1e5),
                       countParameter("k", Tr::tr("Row length"),
                                      Tr::tr("The number of variables in a row. With 2, optimal "
                                             "recombination takes one minimum cut."),
                                      4, 1, 200),
                       instanceSeedParameter()},
        .generate = randomBinaryProgram};
    return {.id = "binary-program",
            .name = Tr::tr("Binary program"),
            .help = Tr::tr("Any linear model in 0-1 variables, from an MPS, LP or OPB file."),
            .generators = {generator},
            .formats = modelFormats(),
            .algorithms = subsetAlgorithms(
                {.crossover = uniformOrOptimal(true), .automatic = automaticModelAlgorithm()})};
}

} // namespace evoscope

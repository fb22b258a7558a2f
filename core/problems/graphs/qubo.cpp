#include "core/problems/graphs/qubo.h"

#include "core/base/token_reader.h"
#include "core/base/tr.h"
#include "core/platform/extended.h"
#include "core/problems/bits/bit_problem.h"
#include "core/problems/graphs/cut_function.h"
#include "core/problems/graphs/graph_files.h"
#include "core/problems/graphs/random_graph.h"
#include "core/problems/line_shapes.h"
#include "core/problems/problem_support.h"
#include "core/search/local/metaheuristics.h"

#include <QIODevice>

namespace evoscope {
namespace {

/// Q is held as a graph: its diagonal weighs the vertices, and an edge stands for two entries.
class Qubo final : public BitProblem {
public:
    explicit Qubo(Graph matrix) : matrix_(std::move(matrix)), function_(CutFunction::ofQuadratic(matrix_)) {
        forEachTerm([this](int, int, double term) {
            magnitude_ += std::abs(term);
            negative_ += std::min(term, 0.0);
            isWhole_ = isWhole_ && term == std::trunc(term);
            entries_ += term != 0 ? 1 : 0;
        });
        if (magnitude_ >= 0x1p53) {
            throw InputError(Tr::tr("The entries add up to more than %1.").arg(plainNumber(0x1p53)));
        }
    }

    int length() const override { return matrix_.vertices(); }
    double fitness(const BitString& bits) const override { return function_.value(bits); }
    std::unique_ptr<FlipState> flipState(BitString bits) const override {
        return function_.flipState(std::move(bits));
    }
    std::optional<double> mostFitnessValues() const override {
        return isWhole_ ? std::optional(magnitude_ + 1) : std::nullopt;
    }

    Quantities facts() const override {
        return {{"variables", Tr::tr("Variables"), 1.0 * length()}, {"entries", Tr::tr("Entries"), entries_}};
    }

    FitnessScale scale() const override {
        return {.objectiveName = Tr::phrase("Value"),
                .minimise = true,
                .integral = isWhole_,
                .selectionMargin = magnitude_ > 0 ? magnitude_ / entries_ : 1};
    }

    Verdict check(const Solution& solution) const override {
        const std::vector<bool> chosen = chosenItems(solution, length());
        ExtendedSum total = 0;
        double magnitude = 0;
        forEachTerm([&](int first, int second, double term) {
            total += chosen[first] && chosen[second] ? term : 0;
            magnitude += std::abs(term);
        });
        return {.objective = static_cast<double>(total), .magnitude = magnitude};
    }

    void write(QIODevice& device) const override {
        std::string text;
        appendLine(text, {1.0 * length(), entries_});
        forEachTerm([&text](int first, int second, double term) {
            if (term != 0) {
                appendLine(text, {first + 1.0, second + 1.0, first == second ? term : term / 2});
            }
        });
        device.write(text.data(), std::ssize(text));
    }

protected:
    std::optional<ObjectiveBound> simpleBound() const override {
        return ObjectiveBound{
            .value = negative_, .name = Tr::phrase("Sum of negative entries"), .loose = true};
    }

    Table::Column itemHeading() const override { return {"variable", Tr::tr("Variable")}; }

private:
    void forEachTerm(const std::function<void(int, int, double)>& use) const {
        for (int variable = 0; variable < length(); ++variable) {
            use(variable, variable, matrix_.weight(variable));
        }
        std::ranges::for_each(matrix_.edges(), [&use](const Graph::Edge& edge) {
            use(edge.first, edge.second, 2 * edge.weight);
        });
    }

    Graph matrix_;
    CutFunction function_;
    double magnitude_ = 0;
    double negative_ = 0;
    double entries_ = 0;
    bool isWhole_ = true;
};

/// It has the layout of a Gset graph. An entry may be given on either side of the diagonal, or alike on both.
std::shared_ptr<const Instance> readBiqMac(const TextFile& file, const std::stop_token& stop) {
    TokenReader reader(file, stop);
    const int size = readSize(reader, BitProblem::mostBits, Tr::tr("the number of variables"));
    const int count = reader.integer(0, 1'000'000'000, [] { return Tr::tr("the number of entries"); });
    std::vector<ListedEdge> listed;
    while (std::ssize(listed) < count) {
        const auto readVariable = [&] {
            return reader.integer(1, size, [] { return Tr::tr("a variable"); }) - 1;
        };
        listed.push_back({{readVariable(), readVariable(),
                           reader.real(-Graph::heaviest, Graph::heaviest, [] { return Tr::tr("an entry"); })},
                          reader.line()});
    }
    reader.expectEnd(Tr::tr("entry %1, the last").arg(count));
    std::vector<Graph::Edge> entries = mergedEdges(std::move(listed), {file, stop});
    std::vector<double> diagonal(size);
    for (const Graph::Edge& entry : entries) {
        diagonal[entry.first] += entry.first == entry.second ? entry.weight : 0;
    }
    return std::make_shared<Qubo>(Graph(std::move(diagonal), std::move(entries)));
}

/// A graph for max-cut has no use for a diagonal, but only the file's name tells that it is not one.
Resemblance resemblanceToBiqMac(const TextFile& file) {
    const Resemblance layout = gsetGraphs().resemblance(file);
    const QStringList endings = file.name.section(u'/', -1).toLower().split(u'.').mid(1);
    if (layout != Resemblance::None && (endings.contains("sparse") || endings.contains("qubo"))) {
        TokenReader reader(file);
        for (reader.wordsOfLine(2); !reader.atEnd(); reader.skipLine()) {
            if (const std::string_view row = reader.word(); row == reader.word()) {
                return Resemblance::Certain;
            }
        }
    }
    return std::min(layout, Resemblance::Shaped);
}

std::shared_ptr<const Instance> randomQubo(const Settings& settings, const std::stop_token& stop) {
    Random random(settings.integer("seed"));
    const auto draw = [&random] { return random.below(201) - 100.0; };
    std::vector<Graph::Edge> entries = randomEdges(settings, random, stop);
    std::ranges::for_each(entries, [&draw](Graph::Edge& entry) { entry.weight = draw(); });
    std::vector<double> diagonal(settings.integer("n"));
    std::ranges::generate(diagonal, draw);
    return std::make_shared<Qubo>(Graph(std::move(diagonal), std::move(entries)));
}

} // namespace

ProblemInfo quboProblem() {
    Parameters parameters = randomGraphParameters(16);
    parameters[0].label = Tr::tr("Variables");
    parameters[0].help = Tr::tr("The number of 0-1 variables.");
    parameters[1].help = Tr::tr("The chance that a pair of variables has an entry, from −100 to 100.");
    ProblemInfo problem = bitProblemInfo(
        {.id = "qubo",
         .name = Tr::tr("QUBO"),
         .help = Tr::tr("Minimise a quadratic function of bits: x'Qx, for a symmetric matrix Q."),
         .parameters = parameters,
         .generate = randomQubo},
        automaticAnnealing());
    problem.formats = {{.id = "biq-mac",
                        .name = Tr::tr("Biq Mac matrix"),
                        .resemblance = resemblanceToBiqMac,
                        .read = readBiqMac}};
    return problem;
}

} // namespace evoscope

#include "core/problems/bits/triangles.h"

#include "core/base/tr.h"
#include "core/problems/problem_support.h"
#include "core/search/local/metaheuristics.h"

#include <QIODevice>

#include <numeric>

namespace evoscope {
namespace {

int nextInTriangle(int vertex) {
    return vertex % 3 == 2 ? vertex - 2 : vertex + 1;
}

int onesInTriangle(const BitString& bits, int gene) {
    const int first = gene - (gene % 3);
    return int{bits[first]} + int{bits[first + 1]} + int{bits[first + 2]};
}

class TriangleFlips final : public FlipState {
public:
    TriangleFlips(const Triangles& triangles, BitString start) : FlipState(std::move(start)) {
        setFitness(triangles.fitness(bits()));
    }

    double fitnessIfFlipped(int bit) const override { return fitness() + gain(bit); }

private:
    int gain(int bit) const {
        const int ones = onesInTriangle(bits(), bit);
        return static_cast<int>((ones + (bits()[bit] ? -1 : 1)) % 3 != 0) - static_cast<int>(ones % 3 != 0);
    }

    /// Flipping it back would undo the change.
    double update(int bit) override { return fitness() - gain(bit); }
};

std::vector<double> wholeNumbers(int first, int last) {
    std::vector<double> numbers(last - first + 1);
    std::iota(numbers.begin(), numbers.end(), first);
    return numbers;
}

} // namespace

double Triangles::fitness(const BitString& bits) const {
    int good = 0;
    for (int gene = 0; gene < length(); gene += 3) {
        good += static_cast<int>(onesInTriangle(bits, gene) % 3 != 0);
    }
    return good;
}

std::unique_ptr<FlipState> Triangles::flipState(BitString bits) const {
    return std::make_unique<TriangleFlips>(*this, std::move(bits));
}

Solution Triangles::decode(const BitString& bits) const {
    BitString cover(length());
    for (int edge = 0; edge < length(); ++edge) {
        const int vertex = bits[edge] ? nextInTriangle(edge) : edge;
        if (!cover[vertex]) {
            cover.flip(vertex);
        }
    }
    return cover.ones();
}

BitString Triangles::encodeBits(const Solution& solution) const {
    // An edge takes its second vertex if the cover lacks its first.
    BitString bits(length());
    bits.fill();
    std::ranges::for_each(solution.items, [&bits](int vertex) { bits.flip(vertex - 1); });
    return bits;
}

std::optional<BlockStructure> Triangles::blockStructure() const {
    return BlockStructure{.blocks = count_,
                          .fitness = wholeNumbers(0, count_),
                          .goodPatterns = {false, true, true, true, true, true, true, false}};
}

Quantities Triangles::facts() const {
    return {{"triangles", Tr::tr("Triangles"), static_cast<double>(count_)},
            {"bits", Tr::tr("Bits"), static_cast<double>(length())}};
}

FitnessScale Triangles::scale() const {
    return {.objectiveName = Tr::phrase("Cover size"), .minimise = true, .offset = 3.0 * count_};
}

LevelScale Triangles::levelScale(std::optional<double> /*reference*/, const std::stop_token& /*stop*/) const {
    return {.fitness = wholeNumbers(1, count_), .fitnessName = Tr::phrase("Optimal triangles")};
}

Verdict Triangles::check(const Solution& solution) const {
    const std::vector<bool> chosen = chosenItems(solution, length());
    Verdict verdict{.objective = static_cast<double>(solution.items.size())};
    for (int vertex = 0; vertex < length() && verdict.feasible(); ++vertex) {
        if (!chosen[vertex] && !chosen[nextInTriangle(vertex)]) {
            verdict.violation =
                Tr::tr("The edge %1–%2 is not covered.").arg(vertex + 1).arg(nextInTriangle(vertex) + 1);
        }
    }
    return verdict;
}

Table Triangles::describe(const Solution& solution) const {
    Table table{.columns = {{"vertex", Tr::tr("Vertex")}, {"triangle", Tr::tr("Triangle")}}};
    for (const int vertex : solution.items) {
        table.rows.push_back({static_cast<double>(vertex), std::ceil(vertex / 3.0)});
    }
    return table;
}

void Triangles::write(QIODevice& device) const {
    std::string text = "p edge ";
    appendLine(text, {1.0 * length(), 1.0 * length()});
    for (int vertex = 0; vertex < length(); ++vertex) {
        appendLine(text += "e ", {vertex + 1.0, nextInTriangle(vertex) + 1.0});
    }
    device.write(text.data(), std::ssize(text));
}

std::optional<ObjectiveBound> Triangles::computeBound(const std::stop_token& /*stop*/) const {
    return ObjectiveBound::optimum(2.0 * count_);
}

ProblemInfo trianglesProblem() {
    const QString name = Tr::tr("Triangle cover");
    const QString help =
        Tr::tr("Cover the edges of separate triangles with the fewest vertices. A gene picks one end "
               "of an edge, and fitness counts the triangles covered by just two vertices.");
    const GeneratorInfo generator{
        .id = "triangles",
        .name = name,
        .help = help,
        .parameters = {{.key = "k",
                        .label = Tr::tr("Triangles"),
                        .help = Tr::tr("The number of triangles. Each takes three bits."),
                        .initial = "10",
                        .minimum = 1,
                        .maximum = 1e5}},
        .generate = [](const Settings& settings, const std::stop_token&) {
            return std::make_shared<Triangles>(settings.integer("k"));
        }};
    return bitProblemInfo(generator, automaticMemetic());
}

} // namespace evoscope

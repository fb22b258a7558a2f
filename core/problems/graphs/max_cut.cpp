#include "core/problems/graphs/max_cut.h"

#include "core/base/items.h"
#include "core/base/tr.h"
#include "core/problems/graphs/edge_table.h"
#include "core/problems/graphs/graph_files.h"
#include "core/problems/graphs/random_graph.h"
#include "core/search/local/metaheuristics.h"

namespace evoscope {
namespace {

double sumOverEdges(const Graph& graph, double (*term)(double weight)) {
    double total = 0;
    for (const Graph::Edge& edge : graph.edges()) {
        total += term(edge.weight);
    }
    return total;
}

std::vector<double> edgeWeightsOf(const Graph& graph) {
    std::vector<double> weights;
    std::ranges::transform(graph.edges(), std::back_inserter(weights), &Graph::Edge::weight);
    return weights;
}

std::shared_ptr<const Instance> randomMaxCut(const Settings& settings, const std::stop_token& stop) {
    Random random(settings.integer("seed"));
    std::vector<Graph::Edge> edges = randomEdges(settings, random, stop);
    const QString kind = settings.text("weights");
    for (Graph::Edge& edge : edges) {
        if (kind == u"signed") {
            edge.weight = (2 * random.below(2)) - 1;
        } else if (kind == u"spread") {
            edge.weight = 1 + random.below(100);
        }
    }
    return std::make_shared<MaxCut>(Graph(std::vector(settings.integer("n"), 1.0), std::move(edges)));
}

} // namespace

class MaxCut::Flips final : public FlipState {
public:
    Flips(const MaxCut& problem, BitString start)
        : FlipState(std::move(start)),
          problem_(problem),
          gains_(problem.length()),
          cut_(problem.cutWeight(bits())) {
        for (int vertex = 0; vertex < problem.length(); ++vertex) {
            for (const Arc& arc : problem.arcsFrom(vertex)) {
                gains_[vertex] += gainFrom(vertex, arc);
            }
        }
        setFitness(problem.fixed_.decode(cut_));
    }

    double fitnessIfFlipped(int bit) const override { return problem_.fixed_.decode(cut_ + gains_[bit]); }

private:
    std::int64_t gainFrom(int vertex, const Arc& arc) const {
        return arc.weight * (1 - (2 * static_cast<int>(bits()[vertex] != bits()[arc.to])));
    }

    double update(int bit) override {
        cut_ += gains_[bit];
        gains_[bit] = -gains_[bit];
        for (const Arc& arc : problem_.arcsFrom(bit)) {
            gains_[arc.to] += 2 * gainFrom(bit, arc);
        }
        return problem_.fixed_.decode(cut_);
    }

    const MaxCut& problem_;
    std::vector<std::int64_t> gains_;
    std::int64_t cut_;
};

MaxCut::MaxCut(Graph graph)
    : graph_(std::move(graph)),
      totalMagnitude_(sumOverEdges(graph_, [](double weight) { return std::abs(weight); })),
      fixed_(edgeWeightsOf(graph_)) {
    if (totalMagnitude_ >= 0x1p53) {
        throw InputError(Tr::tr("The edges weigh more than %1 in all.").arg(plainNumber(0x1p53)));
    }
    for (const Graph::Edge& edge : graph_.edges()) {
        weights_.push_back(fixed_.encode(edge.weight));
    }
    for (int vertex = 0; vertex < graph_.vertices(); ++vertex) {
        for (const int edge : graph_.edgesAt(vertex)) {
            arcs_.push_back({.to = graph_.edges()[edge].other(vertex), .weight = weights_[edge]});
        }
        firstArcs_.push_back(arcs_.size());
    }
}

std::int64_t MaxCut::cutWeight(const BitString& bits) const {
    std::int64_t total = 0;
    for (std::size_t index = 0; index < weights_.size(); ++index) {
        const Graph::Edge& edge = graph_.edges()[index];
        total += weights_[index] * static_cast<int>(bits[edge.first] != bits[edge.second]);
    }
    return total;
}

double MaxCut::fitness(const BitString& bits) const {
    return fixed_.decode(cutWeight(bits));
}

std::unique_ptr<FlipState> MaxCut::flipState(BitString bits) const {
    return std::make_unique<Flips>(*this, std::move(bits));
}

std::optional<double> MaxCut::mostFitnessValues() const {
    return scale().integral ? std::optional(totalMagnitude_ + 1) : std::nullopt;
}

Quantities MaxCut::facts() const {
    return {{"vertices", Tr::tr("Vertices"), static_cast<double>(length())},
            {"edges", Tr::tr("Edges"), static_cast<double>(graph_.edges().size())}};
}

QStringList MaxCut::notes() const {
    QStringList notes;
    if (!graph_.loops().empty()) {
        notes
            << Tr::tr(
                   "The file has diagonal entries (count: %1), which no cut counts. If this is a QUBO, not a "
                   "graph, then the maximum cut does not solve it.")
                   .arg(graph_.loops().size());
    }
    if (std::ranges::any_of(firstNumbers(length()),
                            [this](int vertex) { return graph_.weight(vertex) != 1; })) {
        notes << Tr::tr("The weights of the vertices are ignored: a cut weighs its edges.");
    }
    return notes;
}

FitnessScale MaxCut::scale() const {
    const std::vector<Graph::Edge>& edges = graph_.edges();
    const bool hasNegative =
        std::ranges::any_of(edges, [](const Graph::Edge& edge) { return edge.weight < 0; });
    return {.objectiveName = Tr::phrase("Cut weight"),
            .integral = std::ranges::all_of(
                edges, [](const Graph::Edge& edge) { return edge.weight == std::trunc(edge.weight); }),
            .selectionMargin = hasNegative
                                   ? std::optional(totalMagnitude_ / static_cast<double>(edges.size()))
                                   : std::nullopt};
}

Verdict MaxCut::check(const Solution& solution) const {
    const std::vector<bool> chosen = chosenItems(solution, length());
    long double total = 0;
    for (const Graph::Edge& edge : graph_.edges()) {
        total += chosen[edge.first] != chosen[edge.second] ? edge.weight : 0;
    }
    return {.objective = static_cast<double>(total)};
}

void MaxCut::write(QIODevice& device) const {
    writeGset(device, graph_);
}

std::optional<ObjectiveBound> MaxCut::simpleBound() const {
    return ObjectiveBound{.value = sumOverEdges(graph_, [](double weight) { return std::max(weight, 0.0); }),
                          .name = Tr::phrase("Positive weight"),
                          .loose = true};
}

Table::Column MaxCut::itemHeading() const {
    return {"vertex", Tr::tr("Vertex on the first side")};
}

ProblemInfo maxCutProblem() {
    const Parameter weights{.key = "weights",
                            .label = Tr::tr("Weights"),
                            .help = Tr::tr("The weights of the edges."),
                            .type = Parameter::Type::Choice,
                            .initial = "unit",
                            .choices = {{"unit", Tr::tr("All 1")},
                                        {"signed", Tr::tr("+1 or −1")},
                                        {"spread", Tr::tr("1 to 100")}},
                            .advanced = true};
    ProblemInfo problem = bitProblemInfo(
        {.id = "max-cut",
         .name = Tr::tr("Max-cut"),
         .help = Tr::tr("Split a graph's vertices in two so that the edges between the sides weigh most."),
         .parameters = randomGraphParameters(16) + Parameters{weights},
         .generate = randomMaxCut},
        automaticAnnealing());
    const auto make = [](Graph graph) { return std::make_shared<MaxCut>(std::move(graph)); };
    problem.formats = {gsetFormat(make), dimacsGraphFormat(make), edgeTableFormat(make)};
    return problem;
}

} // namespace evoscope

#include "core/problems/graphs/max_cut.h"

#include "core/base/items.h"
#include "core/base/tr.h"
#include "core/platform/extended.h"
#include "core/problems/graphs/drawn_graph.h"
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

MaxCut::MaxCut(Graph graph)
    : graph_(std::move(graph)),
      totalMagnitude_(sumOverEdges(graph_, [](double weight) { return std::abs(weight); })),
      cut_(graph_) {
    if (totalMagnitude_ >= 0x1p53) {
        throw InputError(Tr::tr("The edges weigh more than %1 in all.").arg(plainNumber(0x1p53)));
    }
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
        notes << Tr::tr("The file has diagonal entries (count: %1), which no cut counts. If this is a QUBO, "
                        "not a graph, choose the problem qubo with --problem, or File > Read As.")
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
    ExtendedSum total = 0;
    double magnitude = 0;
    for (const Graph::Edge& edge : graph_.edges()) {
        total += chosen[edge.first] != chosen[edge.second] ? edge.weight : 0;
        magnitude += std::abs(edge.weight);
    }
    return {.objective = static_cast<double>(total), .magnitude = magnitude};
}

void MaxCut::write(QIODevice& device) const {
    if (graph_.places().empty()) {
        writeGset(device, graph_);
    } else {
        writeDimacs(device, graph_, true, names());
    }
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
    problem.formats = graphFormats(make, true, {"mc", "rud", "gset"});
    return problem;
}

} // namespace evoscope

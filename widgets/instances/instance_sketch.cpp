#include "widgets/instances/instance_sketch.h"

#include "core/base/tr.h"
#include "core/experiment/setup/titles.h"
#include "core/problems/bits/triangles.h"
#include "core/problems/conflicts/set_packing.h"
#include "core/problems/conflicts/vertex_set.h"
#include "core/problems/graphs/max_cut.h"
#include "core/problems/line/transfer_line.h"
#include "core/problems/linear/linear_problem.h"
#include "core/problems/location/location.h"
#include "core/problems/max_sat/formula.h"
#include "core/problems/packing/bin_packing.h"
#include "core/problems/packing/knapsack.h"
#include "core/problems/paths/shortest_paths.h"
#include "core/problems/scheduling/two_machines.h"
#include "core/problems/script/script.h"
#include "core/problems/set_cover/set_cover.h"
#include "core/problems/supply/supply.h"
#include "core/problems/tsp/tsp.h"
#include "widgets/instances/graph_layout.h"

#include <algorithm>
#include <cmath>

namespace evoscope {
namespace {

using Pairs = std::vector<std::pair<int, int>>;
using AddEntry = std::function<void(int row, int column, double value)>;

constexpr int mostSketchedPoints = 20'000;
constexpr int mostNamedPoints = 60;

/// `visit` gives each entry to its argument. Cells that hold several have their sum.
Sketch matrixSketch(QSize size, const QString& across, const QString& up,
                    const std::function<void(const AddEntry&)>& visit) {
    Sketch sketch{.form = Sketch::Form::Matrix, .size = size.expandedTo({1, 1}), .across = across, .up = up};
    const std::int64_t rows = sketch.cells().height();
    const std::int64_t columns = sketch.cells().width();
    sketch.shades.resize(rows * columns);
    visit([&](int row, int column, double value) {
        sketch.shades[(row * rows / size.height() * columns) + (column * columns / size.width())] +=
            std::abs(value);
    });
    const double greatest = std::ranges::max(sketch.shades);
    for (double& shade : sketch.shades) {
        shade = shade > 0 && std::isfinite(greatest) ? 0.15 + (0.85 * shade / greatest) : 0;
    }
    return sketch;
}

/// `rowsOf` gives the rows of a column.
Sketch incidenceSketch(QSize size, const std::function<std::span<const int>(int)>& rowsOf) {
    return matrixSketch(size, Tr::tr("Column"), Tr::tr("Row"), [&](const AddEntry& add) {
        for (int column = 0; column < size.width(); ++column) {
            std::ranges::for_each(rowsOf(column), [&](int row) { add(row, column, 1); });
        }
    });
}

Sketch scatterSketch(int count, const QString& across, const QString& up,
                     const std::function<QPointF(int)>& pointOf) {
    Sketch sketch{.form = Sketch::Form::Scatter, .across = across, .up = up};
    for (int index = 0; index < count; index += 1 + (count / mostSketchedPoints)) {
        sketch.points.push_back(pointOf(index));
    }
    return sketch;
}

QStringList namesToSketch(const Instance& instance, int count) {
    QStringList names;
    for (int item = 0; item < count && count <= mostNamedPoints; ++item) {
        names << instance.nameOf(item);
    }
    return names;
}

/// A large graph is seen better as its matrix.
Sketch graphSketch(const Instance& instance, int vertices, const Pairs& edges) {
    if (vertices <= 300 && edges.size() <= 3000) {
        return {.points = layOutGraph(vertices, edges),
                .links = edges,
                .names = namesToSketch(instance, vertices)};
    }
    return matrixSketch({vertices, vertices}, Tr::tr("Vertex"), Tr::tr("Its neighbours"),
                        [&edges](const AddEntry& add) {
                            for (const auto& [first, second] : edges) {
                                add(first, second, 1);
                                add(second, first, 1);
                            }
                        });
}

Sketch graphSketch(const Instance& instance, const Graph& graph) {
    Pairs edges;
    std::ranges::transform(graph.edges(), std::back_inserter(edges),
                           [](const Graph::Edge& edge) { return std::pair(edge.first, edge.second); });
    if (!graph.places().empty() && graph.vertices() <= mostSketchedPoints) {
        return {.points = graph.places(), .links = edges, .names = namesToSketch(instance, graph.vertices())};
    }
    return graphSketch(instance, graph.vertices(), edges);
}

/// Strings with any number of ones: at the start, and at random places.
Sketch functionSketch(const BitProblem& problem, const std::stop_token& stop) {
    const int length = problem.length();
    // Some functions take a time that is quadratic in the length.
    const int samples = std::clamp(2'000'000 / length / (1 + (length / 1000)), 2, 12 * std::min(length, 60));
    const int counts = std::min({length, 60, samples - 1});
    Random random(1);
    Items order = firstNumbers(length);
    Sketch sketch =
        scatterSketch(samples, Tr::tr("Ones in the string"), problem.scale().objectiveName, [&](int sample) {
            throwIfStopped(stop);
            const auto ones = static_cast<int>(std::int64_t{length} * (sample % (counts + 1)) / counts);
            BitString bits(length);
            for (int place = 0; place < ones; ++place) {
                std::swap(order[place],
                          order[sample > counts ? place + random.below(length - place) : place]);
                bits.flip(order[place]);
            }
            return QPointF(ones, problem.scale().objectiveOf(problem.fitness(bits)));
        });
    std::erase_if(sketch.points, [](QPointF point) { return !std::isfinite(point.y()); });
    return sketch;
}

Sketch sketchOfBits(const BitProblem& problem, const std::stop_token& stop) {
    if (const auto* cut = dynamic_cast<const MaxCut*>(&problem)) {
        return graphSketch(problem, cut->graph());
    }
    if (const auto* triangles = dynamic_cast<const Triangles*>(&problem);
        triangles != nullptr && triangles->count() <= 100) {
        Pairs edges;
        for (int vertex = 0; vertex < triangles->length(); ++vertex) {
            edges.emplace_back(vertex, vertex % 3 == 2 ? vertex - 2 : vertex + 1);
        }
        return graphSketch(problem, triangles->length(), edges);
    }
    if (const auto* formula = dynamic_cast<const Formula*>(&problem)) {
        return matrixSketch({formula->clauses(), formula->length()}, Tr::tr("Clause"), Tr::tr("Variable"),
                            [formula](const AddEntry& add) {
                                for (int clause = 0; clause < formula->clauses(); ++clause) {
                                    std::ranges::for_each(formula->literalsOf(clause), [&](int literal) {
                                        add(variableOf(literal), clause, 1);
                                    });
                                }
                            });
    }
    return functionSketch(problem, stop);
}

void addExample(Sketch& sketch, const BitProblem& problem) {
    constexpr int mostShown = 200;
    Random random(1);
    BitString bits(problem.length());
    // It begins with ones, and has more of them than zeros, which is where most functions say something.
    for (int place = 0; place < bits.size(); ++place) {
        if (place < 2 || random.chance(0.6)) {
            bits.flip(place);
        }
        if (place < mostShown) {
            sketch.example.push_back(bits[place] ? 1 : 0);
        }
    }
    const double value = problem.scale().objectiveOf(problem.fitness(bits));
    sketch.exampleText = std::isnan(value) ? Tr::tr("This string, for example, is infeasible.")
                                           : Tr::tr("For this string, for example: %1 = %2")
                                                 .arg(problem.scale().objectiveName, displayNumber(value, 4));
}

std::optional<Sketch> sketchAsMap(const Instance& instance) {
    if (const auto* tsp = dynamic_cast<const Tsp*>(&instance)) {
        const std::vector<QPointF> places = tsp->distances().layout();
        const auto cities = static_cast<int>(places.size());
        return Sketch{.points =
                          scatterSketch(cities, {}, {}, [&places](int city) { return places[city]; }).points,
                      .names = namesToSketch(instance, cities)};
    }
    if (const auto* set = dynamic_cast<const VertexSet*>(&instance)) {
        return graphSketch(instance, set->graph());
    }
    if (const auto* paths = dynamic_cast<const ShortestPaths*>(&instance)) {
        Pairs arcs;
        std::ranges::transform(paths->arcs(), std::back_inserter(arcs),
                               [](const ShortestPaths::Arc& arc) { return std::pair(arc.from, arc.to); });
        return graphSketch(instance, paths->vertices(), arcs);
    }
    if (const auto* line = dynamic_cast<const TransferLine*>(&instance)) {
        return graphSketch(instance, line->data().size(), line->data().precedence);
    }
    return std::nullopt;
}

std::optional<Sketch> sketchAsPoints(const Instance& instance) {
    if (const auto* items = dynamic_cast<const Knapsack*>(&instance)) {
        return scatterSketch(items->size(), Tr::tr("Weight"), Tr::tr("Profit"),
                             [items](int item) { return QPointF(items->weight(item), items->profit(item)); });
    }
    if (const auto* jobs = dynamic_cast<const TwoMachines*>(&instance)) {
        return scatterSketch(jobs->size(), Tr::tr("Time"), Tr::tr("Weight"), [jobs](int index) {
            const double unit = jobs->timeScale().decode(1);
            return QPointF(jobs->timeScale().decode(jobs->job(index).time),
                           jobs->objectiveOf(jobs->job(index).weight) / unit);
        });
    }
    if (const auto* bins = dynamic_cast<const BinPacking*>(&instance)) {
        Sketch sketch = scatterSketch(bins->size(), Tr::tr("Item"), Tr::tr("Size"),
                                      [bins](int item) { return QPointF(item + 1, bins->sizeOf(item)); });
        sketch.form = bins->size() <= 300 ? Sketch::Form::Bars : Sketch::Form::Scatter;
        return sketch;
    }
    if (const Script* script = scriptOf(instance)) {
        Random random(1);
        const Genes& genes = script->genes();
        const Items digits = genes.random(random);
        return scatterSketch(genes.length, Tr::tr("Gene"), Tr::tr("Its value in a random genotype"),
                             [&](int gene) { return QPointF(gene + 1, digits[gene] + genes.low); });
    }
    return std::nullopt;
}

std::optional<Sketch> sketchAsMatrix(const Instance& instance) {
    if (const auto* cover = dynamic_cast<const SetCover*>(&instance)) {
        return incidenceSketch({cover->columns(), cover->rows()},
                               [cover](int column) { return cover->rowsOf(column); });
    }
    if (const auto* packing = dynamic_cast<const SetPacking*>(&instance)) {
        const SetFamily& family = packing->family();
        return incidenceSketch({family.columns(), family.rows},
                               [&family](int column) { return family.rowsOfColumns[column]; });
    }
    if (const auto* linear = dynamic_cast<const LinearProblem*>(&instance)) {
        const BinaryModel& model = linear->model();
        return matrixSketch({model.variables(), static_cast<int>(model.rows.size())}, Tr::tr("Column"),
                            Tr::tr("Row"), [&model](const AddEntry& add) {
                                for (int column = 0; column < model.variables(); ++column) {
                                    std::ranges::for_each(
                                        model.columns[column].terms,
                                        [&](const BinaryModel::Term& term) { add(term.row, column, 1); });
                                }
                            });
    }
    if (const auto* location = dynamic_cast<const Location*>(&instance)) {
        const SiteCosts& costs = location->costs();
        return matrixSketch({costs.clients, costs.sites()}, Tr::tr("Client; a deeper colour costs more"),
                            Tr::tr("Site"), [&costs](const AddEntry& add) {
                                for (int pair = 0; pair < std::ssize(costs.service); ++pair) {
                                    add(pair / costs.clients, pair % costs.clients, costs.service[pair]);
                                }
                            });
    }
    if (const auto* supply = dynamic_cast<const Supply*>(&instance)) {
        const SupplyData& data = supply->data();
        return matrixSketch({static_cast<int>(data.demands.size()), static_cast<int>(data.stocks.size())},
                            Tr::tr("Consumer; a deeper colour costs more"), Tr::tr("Supplier"),
                            [&data](const AddEntry& add) {
                                for (const SupplyData::Route& route : data.routes) {
                                    add(route.supplier, route.consumer,
                                        1e-9 + route.fixed + (route.unit * data.demands[route.consumer]));
                                }
                            });
    }
    return std::nullopt;
}

} // namespace

Sketch sketchOf(const Instance& instance, const std::stop_token& stop) {
    if (const auto* bits = dynamic_cast<const BitProblem*>(&instance);
        bits != nullptr && !instance.usersCode().isThere() && bits->length() > 0) {
        Sketch sketch = sketchOfBits(*bits, stop);
        addExample(sketch, *bits);
        sketch.marksPoints = sketch.form == Sketch::Form::Map && dynamic_cast<const MaxCut*>(bits) != nullptr;
        return sketch;
    }
    for (const auto form : {sketchAsMap, sketchAsPoints, sketchAsMatrix}) {
        if (std::optional<Sketch> sketch = form(instance)) {
            return *std::move(sketch);
        }
    }
    return {};
}

Figure instanceFigure(const LoadedInstance& loaded, const std::stop_token& stop) {
    Figure figure = sketchFigure(sketchOf(*loaded.instance, stop), loaded.problem->help);
    figure.title = instanceTitle(loaded.name);
    figure.subject = loaded.name;
    return figure;
}

} // namespace evoscope

#include "core/experiment/setup/editable_instance.h"

#include "core/base/csv_writer.h"
#include "core/base/tr.h"
#include "core/problems/conflicts/vertex_set.h"
#include "core/problems/graphs/drawn_graph.h"
#include "core/problems/graphs/max_cut.h"
#include "core/problems/packing/bin_packing.h"
#include "core/problems/packing/knapsack.h"
#include "core/problems/scheduling/two_machines.h"
#include "core/problems/tsp/tsp.h"

#include <QBuffer>

#include <algorithm>

namespace evoscope {

namespace {

using EditedForm = EditableInstance::Form;
using Rule = Distances::Rule;

const Graph* editedGraphOf(const Instance& instance) {
    if (const auto* set = dynamic_cast<const VertexSet*>(&instance)) {
        return &set->graph();
    }
    const auto* cut = dynamic_cast<const MaxCut*>(&instance);
    return cut != nullptr ? &cut->graph() : nullptr;
}

/// Without rows if it has no such form.
EditableInstance editedItemsOf(const Instance& instance) {
    EditableInstance items;
    const auto addRows = [&items](int count, const std::function<std::vector<double>(int)>& valuesOf) {
        for (int row = 0; row < count && count <= EditableInstance::mostRows; ++row) {
            items.rows.push_back({.values = valuesOf(row)});
        }
    };
    if (const auto* sack = dynamic_cast<const Knapsack*>(&instance)) {
        items.columns = {{"weight", Tr::tr("Weight")}, {"profit", Tr::tr("Profit")}};
        items.capacity = sack->capacity();
        addRows(sack->size(),
                [sack](int item) { return std::vector{sack->weight(item), sack->profit(item)}; });
    } else if (const auto* bins = dynamic_cast<const BinPacking*>(&instance)) {
        items.columns = {{"size", Tr::tr("Size")}};
        items.capacity = bins->capacity();
        addRows(bins->size(), [bins](int item) { return std::vector{bins->sizeOf(item)}; });
    } else if (const auto* jobs = dynamic_cast<const TwoMachines*>(&instance)) {
        items.columns = {{"time", Tr::tr("Time")}, {"weight", Tr::tr("Weight")}};
        addRows(jobs->size(), [jobs](int job) {
            return std::vector{jobs->timeScale().decode(jobs->job(job).time), jobs->weightOf(job)};
        });
    }
    return items;
}

/// With a column of names if any row has one.
void writeEditedRows(QIODevice& device, const EditableInstance& edited, const QStringList& names,
                     QStringList header) {
    for (const Choice& column : edited.columns) {
        header << column.id;
    }
    header << (edited.capacity ? QStringList{"capacity"} : QStringList());
    CsvWriter csv(device, (names.isEmpty() ? QStringList() : QStringList{"name"}) + header);
    for (int index = 0; index < edited.size(); ++index) {
        const EditableInstance::Row& row = edited.rows[index];
        if (!names.isEmpty()) {
            csv.text(names[index]);
        }
        if (edited.form == EditedForm::Cities) {
            csv.number(row.place.x()).number(row.place.y());
        }
        std::ranges::for_each(row.values, [&csv](double value) { csv.number(value); });
        if (edited.capacity) {
            csv.number(*edited.capacity);
        }
        csv.endRow();
    }
}

/// Returns the id of the format.
QString writeEdited(QIODevice& device, const EditableInstance& edited, const Instance& original) {
    const bool hasNames =
        std::ranges::any_of(edited.rows, [](const auto& row) { return !row.name.isEmpty(); });
    QStringList names;
    std::vector<QPointF> places;
    std::vector<double> weights;
    for (const EditableInstance::Row& row : edited.rows) {
        places.push_back(row.place);
        weights.push_back(row.values.empty() ? 1 : row.values.front());
        if (hasNames) {
            names << (row.name.isEmpty() ? QString::number(places.size()) : row.name);
        }
    }
    if (edited.form == EditedForm::Graph) {
        writeDimacs(device, Graph(weights, edited.edges, places), edited.columns.empty(), names);
        return "dimacs-graph";
    }
    if (edited.form == EditedForm::ItemList) {
        writeEditedRows(device, edited, names, {});
        if (!edited.capacity) {
            return "jobs";
        }
        return edited.columns.size() == 1 ? "sizes-csv" : "items-csv";
    }
    const Rule rule = dynamic_cast<const Tsp&>(original).distances().rule();
    if (rule == Rule::Sphere) {
        writeEditedRows(device, edited, names, {"longitude", "latitude"});
        return "places-csv";
    }
    if (rule == Rule::Plane || (rule == Rule::Euclidean && hasNames)) {
        writeEditedRows(device, edited, names, {"x", "y"});
        return rule == Rule::Plane ? "cities-csv" : "cities-csv-rounded";
    }
    if (rule == Rule::Geographic) {
        std::ranges::transform(places, places.begin(), &QPointF::transposed);
    }
    Tsp(Distances(rule, places), false).write(device);
    return "tsplib";
}

} // namespace

bool EditableInstance::exists(const LoadedInstance& loaded) {
    constexpr int mostVertices = 300;
    constexpr std::size_t mostEdges = 3000;
    if (const auto* tsp = dynamic_cast<const Tsp*>(loaded.instance.get())) {
        return tsp->distances().rule() != Rule::Matrix && tsp->distances().heights().empty() &&
               tsp->size() <= mostRows;
    }
    if (const Graph* graph = editedGraphOf(*loaded.instance)) {
        return graph->vertices() <= mostVertices && graph->edges().size() <= mostEdges;
    }
    return !editedItemsOf(*loaded.instance).rows.empty();
}

EditableInstance EditableInstance::of(const LoadedInstance& loaded,
                                      const std::function<std::vector<QPointF>(const Graph&)>& layOut) {
    const Instance& instance = *loaded.instance;
    EditableInstance edited = editedItemsOf(instance);
    if (const auto* tsp = dynamic_cast<const Tsp*>(&instance)) {
        edited.form = Form::Cities;
        for (const QPointF place : tsp->distances().layout()) {
            edited.rows.push_back({.place = place});
        }
    } else if (const Graph* graph = editedGraphOf(instance)) {
        // A cut weighs edges, and the other problems vertices.
        const bool weighsVertices = dynamic_cast<const VertexSet*>(&instance) != nullptr;
        edited = {.form = Form::Graph, .edges = graph->edges()};
        for (const QPointF place : layOut(*graph)) {
            const double weight = graph->weight(edited.size());
            edited.rows.push_back(
                {.place = place, .values = weighsVertices ? std::vector{weight} : std::vector<double>()});
        }
        if (weighsVertices) {
            edited.columns = {{"weight", Tr::tr("Weight")}};
        }
        std::ranges::for_each(graph->loops(),
                              [&edited](int vertex) { edited.edges.push_back({vertex, vertex}); });
    }
    for (int row = 0; row < edited.size(); ++row) {
        edited.rows[row].name = instance.names().value(row);
    }
    return edited;
}

void EditableInstance::addRow(QPointF place) {
    rows.push_back(
        {.place = place,
         .values = form == Form::ItemList ? rows.back().values : std::vector(columns.size(), 1.0)});
}

void EditableInstance::removeRow(int row) {
    rows.erase(rows.begin() + row);
    std::erase_if(edges, [row](const Graph::Edge& edge) { return edge.first == row || edge.second == row; });
    for (Graph::Edge& edge : edges) {
        edge.first -= edge.first > row ? 1 : 0;
        edge.second -= edge.second > row ? 1 : 0;
    }
}

void EditableInstance::toggleEdge(int first, int second) {
    const auto joinsThem = [=](const Graph::Edge& edge) {
        return std::minmax(edge.first, edge.second) == std::minmax(first, second);
    };
    if (std::erase_if(edges, joinsThem) == 0) {
        edges.push_back({first, second});
    }
}

LoadedInstance EditableInstance::load(const LoadedInstance& original) const {
    QBuffer text;
    text.open(QIODevice::WriteOnly);
    const QString format = writeEdited(text, *this, *original.instance);
    const QString stem = original.generator != nullptr && original.usualName.isEmpty()
                             ? original.generator->id
                             : original.name;
    const QString mark = Tr::tr("%1, edited").arg(QString());
    const QString name = stem.endsWith(mark) ? stem : QString(stem + mark).replace(u'/', u' ');
    return readKeptInstance(
        std::make_shared<const TextFile>(TextFile{.name = name, .text = text.data().toStdString()}),
        {.text = name, .problem = original.problem->id, .format = format});
}

} // namespace evoscope

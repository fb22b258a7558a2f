#pragma once // internal

#include "core/experiment/setup/instance_source.h"
#include "core/problems/graphs/graph.h"

#include <QPointF>

#include <functional>
#include <optional>
#include <vector>

namespace evoscope {

/// An instance as plain rows that a person can change: its cities, vertices or items.
struct EditableInstance {
    static constexpr int mostRows = 2000;

    struct Row {
        /// May be empty.
        QString name;
        /// For a map, with y upwards.
        QPointF place;
        /// One for each of the columns.
        std::vector<double> values;

        bool operator==(const Row& other) const = default;
    };

    enum class Form : std::uint8_t { Cities, Graph, ItemList };

    Form form = Form::ItemList;
    /// By their headings in a file.
    std::vector<Choice> columns;
    std::vector<Row> rows;
    std::vector<Graph::Edge> edges;
    std::optional<double> capacity;

    /// Whether instances of its kind can be edited, and this one is small enough.
    static bool exists(const LoadedInstance& loaded);
    /// It exists(). `layOut` gives the places of a graph.
    static EditableInstance of(const LoadedInstance& loaded,
                               const std::function<std::vector<QPointF>(const Graph&)>& layOut);

    int size() const { return static_cast<int>(rows.size()); }
    int fewestRows() const { return form == Form::Cities ? 3 : 1; }

    /// A vertex weighs 1, and an item is like the last one.
    void addRow(QPointF place = {});
    /// With its edges.
    void removeRow(int row);
    /// Joins two vertices, or parts them if they are joined.
    void toggleEdge(int first, int second);

    /// Writes it as a file's text and reads that, so the result is like any instance from a file. `original`
    /// is what it was made of. Throws InputError.
    LoadedInstance load(const LoadedInstance& original) const;
};

} // namespace evoscope

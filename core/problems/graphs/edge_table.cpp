#include "core/problems/graphs/edge_table.h"

#include "core/base/tr.h"
#include "core/problems/spreadsheets.h"

#include <QHash>

namespace evoscope {
namespace {

/// Refuses two names that may be meant as one.
class Spellings {
public:
    void add(const HeadedTable& table, const HeadedTable::Row& row, const QString& name) {
        const QString plain = plainSpelling(name);
        // Single letters may well differ by case.
        if (const QString earlier = std::exchange(spellings_[plain], name);
            plain.size() > 1 && !earlier.isEmpty()) {
            table.fail(row, Tr::tr("%1 and %2 could be one vertex or two. Spell them alike, or less alike.")
                                .arg(inQuotes(earlier), inQuotes(name)));
        }
    }

private:
    QHash<QString, QString> spellings_;
};

ListedGraph readEdgeTable(const HeadedTable& table, const GraphRequest& request) {
    VertexLabels labels;
    Spellings spellings;
    std::vector<ListedEdge> listed;
    for (const HeadedTable::Row& row : table.records()) {
        throwIfStopped(request.stop);
        const auto placeOf = [&](const QString& end) {
            bool isNumber = false;
            const int number = end.toInt(&isNumber);
            if (end.isEmpty() || (!isNumber && !table.hasHeader())) {
                table.fail(
                    row,
                    Tr::tr("expected both ends of an edge, found %1.").arg(inQuotes(row.fields.join(u' '))));
            }
            const int known = labels.count();
            const int place = labels.add(isNumber ? std::to_string(number) : end.toStdString());
            if (place == known && !isNumber) {
                spellings.add(table, row, end);
            }
            return place;
        };
        listed.push_back(
            {{placeOf(table.textIn(row, "from")), placeOf(table.textIn(row, "to")),
              table.has("weight") ? table.requiredIn(row, "weight", -Graph::heaviest, Graph::heaviest) : 1},
             row.line});
        if (labels.count() > Graph::mostVertices) {
            table.fail(row, Tr::tr("a graph has at most %1 vertices.").arg(Graph::mostVertices));
        }
    }
    return labels.number(std::move(listed), 0, request);
}

} // namespace

HeadedTable::Layout edgeTableLayout() {
    return {.required = {"from|source|u|i|start|node1|node 1|vertex1|vertex "
                         "1|origin|от|из|откуда|начало|вершина1|вершина 1",
                         "to|target|v|j|end|node2|node 2|vertex2|vertex "
                         "2|destination|до|в|куда|конец|вершина2|вершина 2"},
            .allowed = {"weight|w|cost|length|distance|value|km|miles|вес|стоимость|длина|расстояние",
                        nameHeadings()},
            .bare = {{"from", "to"}, {"from", "to", "weight"}}};
}

FormatInfo edgeTableFormat(const ListedGraphMaker& make) {
    const QString id = "edges-csv";
    return tableFormat(id, Tr::tr("Table of edges"), edgeTableLayout(),
                       [make, id](const HeadedTable& table, const std::stop_token& stop) {
                           const TextFile file{
                               .name = table.fileName(), .notes = table.notes(), .guide = table.guide()};
                           const GraphRequest request{.file = file, .stop = stop, .formatId = id};
                           return makeWithNames(make, readEdgeTable(table, request), request);
                       });
}

} // namespace evoscope

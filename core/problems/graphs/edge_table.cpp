#include "core/problems/graphs/edge_table.h"

#include "core/base/tr.h"
#include "core/problems/spreadsheets.h"

#include <QHash>

namespace evoscope {
namespace {

/// Ends that are all whole numbers keep their order, and count from 0 if one is 0. Other names, and numbers
/// with wide gaps, are numbered as they come.
class VertexNumbers {
public:
    explicit VertexNumbers(const HeadedTable& table) {
        std::pair range(1, 0);
        bool areNumbers = true;
        for (const HeadedTable::Row& row : table.records()) {
            for (const QString& end : {table.textIn(row, "from"), table.textIn(row, "to")}) {
                bool isNumber = false;
                const int number = end.toInt(&isNumber);
                if (end.isEmpty() || (!isNumber && !table.hasHeader())) {
                    table.fail(row, Tr::tr("expected both ends of an edge, found %1.")
                                        .arg(inQuotes(row.fields.join(u' '))));
                }
                areNumbers = areNumbers && isNumber && number >= 0 && number < Graph::mostVertices;
                range = {std::min(range.first, number), std::max(range.second, number)};
                if (!places_.contains(end)) {
                    requireDistinct(table, row, isNumber ? QString() : end);
                    places_[end] = static_cast<int>(names_.size());
                    names_ << end;
                }
            }
            if (names_.size() > Graph::mostVertices) {
                table.fail(row, Tr::tr("a graph has at most %1 vertices.").arg(Graph::mostVertices));
            }
        }
        count_ = static_cast<int>(names_.size());
        if (areNumbers && range.second <= (2 * count_) + 10) {
            numberFrom(range.first, range.second, table.notes());
        } else if (areNumbers) {
            table.notes().add([] {
                return Tr::tr("Most numbers are unused, so only the vertices that an edge names are there.");
            });
        }
    }

    int count() const { return count_; }
    int operator[](const QString& end) const { return places_[end]; }
    /// Empty if they are the numbers from 1.
    const QStringList& names() const { return names_; }

private:
    void requireDistinct(const HeadedTable& table, const HeadedTable::Row& row, const QString& name) {
        const QString plain = plainSpelling(name);
        // Single letters may well differ by case.
        if (const QString earlier = std::exchange(spellings_[plain], name);
            plain.size() > 1 && !earlier.isEmpty()) {
            table.fail(row, Tr::tr("%1 and %2 could be one vertex or two. Spell them alike, or less alike.")
                                .arg(inQuotes(earlier), inQuotes(name)));
        }
    }

    void numberFrom(int least, int greatest, const Notes& notes) {
        for (const QString& name : std::exchange(names_, {})) {
            places_[name] = name.toInt() - least;
        }
        count_ = greatest - least + 1;
        std::vector<bool> named(count_);
        std::ranges::for_each(places_, [&named](int place) { named[place] = true; });
        QStringList added;
        for (int place = 0; place < count_; ++place) {
            added << (named[place] ? QStringList() : QStringList{QString::number(place + least)});
        }
        if (!added.isEmpty()) {
            notes.add([added] {
                return Tr::tr("Vertices that no edge names were added (count: %1): %2.")
                    .arg(QString::number(added.size()), someOf(added));
            });
        }
        if (least == 0) {
            notes.add([] {
                return Tr::tr("The file counts its vertices from 0. Solutions count them from 1, and their "
                              "tables have both.");
            });
        }
        for (int number = 0; least == 0 && number <= greatest; ++number) {
            names_ << QString::number(number);
        }
    }

    QHash<QString, int> places_;
    QHash<QString, QString> spellings_;
    QStringList names_;
    int count_ = 0;
};

} // namespace

FormatInfo edgeTableFormat(const std::function<std::shared_ptr<Instance>(Graph)>& make) {
    const HeadedTable::Layout layout{
        .required =
            {"from|source|u|i|start|node1|node 1|vertex1|vertex 1|от|из|откуда|начало|вершина1|вершина 1",
             "to|target|v|j|end|node2|node 2|vertex2|vertex 2|до|в|куда|конец|вершина2|вершина 2"},
        .allowed = {"weight|w|cost|length|distance|value|вес|стоимость|длина", nameHeadings()},
        .bare = {{"from", "to"}, {"from", "to", "weight"}}};
    return tableFormat(
        "edges-csv", Tr::tr("Table of edges"), layout,
        [make](const HeadedTable& table, const std::stop_token& stop) {
            const VertexNumbers vertices(table);
            std::vector<ListedEdge> listed;
            for (const HeadedTable::Row& row : table.records()) {
                throwIfStopped(stop);
                const auto [first, second] =
                    std::minmax({vertices[table.textIn(row, "from")], vertices[table.textIn(row, "to")]});
                listed.push_back(
                    {{first, second,
                      table.has("weight") ? table.requiredIn(row, "weight", -Graph::heaviest, Graph::heaviest)
                                          : 1},
                     row.line});
            }
            std::vector<Graph::Edge> edges = distinctEdges(std::move(listed), table.fileName());
            noteRepeatedEdges(table.notes(), std::ssize(table.records()) - std::ssize(edges));
            std::shared_ptr<Instance> instance =
                make(Graph(std::vector(vertices.count(), 1.0), std::move(edges)));
            instance->setNames(vertices.names());
            return instance;
        });
}

} // namespace evoscope

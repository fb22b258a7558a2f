#include "core/problems/graphs/drawn_graph.h"

#include "core/base/numbers.h"
#include "core/problems/problem_support.h"

#include <QIODevice>

#include <algorithm>
#include <cmath>
#include <map>

namespace evoscope {

void readPlaces(const TextFile& file, ListedGraph& graph) {
    constexpr std::string_view mark = "\nc place ";
    const std::string_view text = file.text;
    std::map<int, std::pair<QPointF, QString>> found;
    for (std::size_t at = text.find(mark); at != std::string_view::npos; at = text.find(mark, at + 1)) {
        const std::string_view rest = text.substr(at + mark.size());
        const QString line =
            QString::fromStdString(std::string(rest.substr(0, rest.find('\n')))).simplified();
        const std::optional<double> x = parseNumber(line.section(u' ', 1, 1));
        const std::optional<double> y = parseNumber(line.section(u' ', 2, 2));
        const int vertex = line.section(u' ', 0, 0).toInt();
        if (x && y && std::abs(*x) + std::abs(*y) < 1e12 && vertex >= 1 &&
            vertex <= std::ssize(graph.vertexWeights)) {
            found[vertex] = {{*x, *y}, line.section(u' ', 3)};
        }
    }
    if (found.size() != graph.vertexWeights.size()) {
        return;
    }
    const bool hasNames =
        std::ranges::any_of(found, [](const auto& own) { return !own.second.second.isEmpty(); });
    for (const auto& [vertex, own] : found) {
        graph.places.push_back(own.first);
        if (hasNames) {
            graph.names << (own.second.isEmpty() ? QString::number(vertex) : own.second);
        }
    }
}

void writeDimacs(QIODevice& device, const Graph& graph, bool weighsEdges, const QStringList& names) {
    std::string text = "p edge ";
    appendLine(text,
               {1.0 * graph.vertices(), static_cast<double>(graph.edges().size() + graph.loops().size())});
    for (int vertex = 0; vertex < std::ssize(graph.places()); ++vertex) {
        appendLine(text += "c place ",
                   {vertex + 1.0, graph.places()[vertex].x(), graph.places()[vertex].y()});
        if (vertex < names.size()) {
            text.insert(text.size() - 1, ' ' + names[vertex].simplified().toStdString());
        }
    }
    for (int vertex = 0; vertex < graph.vertices(); ++vertex) {
        if (graph.weight(vertex) != 1) {
            appendLine(text += "n ", {vertex + 1.0, graph.weight(vertex)});
        }
    }
    for (const Graph::Edge& edge : graph.edges()) {
        if (weighsEdges && edge.weight != 1) {
            appendLine(text += "e ", {edge.first + 1.0, edge.second + 1.0, edge.weight});
        } else {
            appendLine(text += "e ", {edge.first + 1.0, edge.second + 1.0});
        }
    }
    for (const int vertex : graph.loops()) {
        appendLine(text += "e ", {vertex + 1.0, vertex + 1.0});
    }
    device.write(text.data(), std::ssize(text));
}

} // namespace evoscope

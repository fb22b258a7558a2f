#pragma once // internal

#include "core/experiment/results/ink.h"
#include "core/problems/graphs/graph.h"
#include "widgets/plot/plot_theme.h"

#include <QStringList>

#include <vector>

namespace evoscope {

/// A graph with a colour for each vertex, and some edges that stand out. Solutions of one graph differ in
/// those alone, so nothing moves from one to the next.
struct GraphPicture {
    std::vector<QPointF> places;
    std::vector<Graph::Edge> edges;
    /// By vertex; Ink::neutral for a pale one.
    std::vector<int> colours;
    /// By edge.
    std::vector<bool> marked;
    Ink markedInk{.colour = 0, .width = 1.6};

    /// With no vertex coloured and no edge marked.
    static GraphPicture of(const Graph& graph);

    void paint(QPainter& painter, const QRectF& area, const PlotTheme& theme) const;
    /// The same with the vertices at given pixels.
    void paintAt(QPainter& painter, const std::vector<QPointF>& pixels, double radius,
                 const PlotTheme& theme) const;
    /// Of a vertex in such an area.
    double radiusIn(const QRectF& area, const PlotTheme& theme) const;
};

} // namespace evoscope

#include "widgets/solutions/cut_figure.h"

#include "core/base/tr.h"
#include "widgets/solutions/drawing.h"

namespace evoscope {

bool isDrawable(const Graph& graph) {
    return graph.vertices() <= 200 && graph.edges().size() <= 1000;
}

void markCut(GraphPicture& picture, const Solution& solution) {
    const std::vector<bool> sides = chosenItems(solution, static_cast<int>(picture.places.size()));
    // A cut is the same with its sides swapped, so the first vertex keeps its colour.
    for (std::size_t vertex = 0; vertex < sides.size(); ++vertex) {
        picture.colours[vertex] = sides[vertex] == sides.front() ? 0 : 1;
    }
    for (std::size_t edge = 0; edge < picture.edges.size(); ++edge) {
        picture.marked[edge] = sides[picture.edges[edge].first] != sides[picture.edges[edge].second];
    }
    picture.markedInk.colour = 2;
}

Figure cutFigure(const Graph& graph, const Solution& solution) {
    GraphPicture picture = GraphPicture::of(graph);
    markCut(picture, solution);
    return {.legend = {{{}, Tr::tr("First side"), solidInk(0)},
                       {{}, Tr::tr("Second side"), solidInk(1)},
                       {{}, Tr::tr("Cut edge"), picture.markedInk},
                       {{}, Tr::tr("Uncut edge"), {.width = 1}}},
            .picture = std::bind_front(&GraphPicture::paint, std::move(picture))};
}

} // namespace evoscope

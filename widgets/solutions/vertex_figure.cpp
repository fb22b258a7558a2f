#include "widgets/solutions/vertex_figure.h"

#include "core/base/tr.h"
#include "widgets/solutions/bit_figures.h"
#include "widgets/solutions/drawing.h"

namespace evoscope {

void markSolution(GraphPicture& picture, VertexSet::Kind kind, const Solution& solution) {
    const std::vector<bool> chosen = chosenItems(solution, static_cast<int>(picture.places.size()));
    for (const int vertex : solution.items) {
        picture.colours[vertex - 1] = 0;
    }
    for (std::size_t edge = 0; kind == VertexSet::Kind::Clique && edge < picture.edges.size(); ++edge) {
        picture.marked[edge] = chosen[picture.edges[edge].first] && chosen[picture.edges[edge].second];
    }
}

Figure vertexSetFigure(const VertexSet& problem, const Solution& solution) {
    if (problem.size() > 300 || problem.graph().edges().size() > 15'000) {
        return bitStringFigure(problem.size(), solution);
    }
    GraphPicture picture = GraphPicture::of(problem.graph());
    markSolution(picture, problem.kind(), solution);
    Figure figure{.legend = {{{}, Tr::tr("Chosen"), solidInk(0)},
                             {{}, Tr::tr("Not chosen"), {.width = 0, .fill = 0.3}}}};
    if (problem.kind() == VertexSet::Kind::Clique) {
        figure.legend.push_back({{}, Tr::tr("Edge of the clique"), picture.markedInk});
    }
    figure.picture = std::bind_front(&GraphPicture::paint, std::move(picture));
    return figure;
}

} // namespace evoscope

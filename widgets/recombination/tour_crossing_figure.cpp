#include "widgets/recombination/tour_crossing_figure.h"

#include "widgets/recombination/crossing_style.h"

#include <map>

namespace evoscope {
namespace {

/// Edges by colour.
using ColouredEdges = std::map<int, std::vector<std::pair<int, int>>>;

class TourEdges {
public:
    TourEdges(const Items& tour, const Tsp& problem)
        : next_(tour.size(), -1), symmetric_(problem.distances().isSymmetric()) {
        for (const auto& [from, to] : edgesOfTour(tour, problem.isPath())) {
            next_[from] = to;
        }
    }

    bool has(int from, int to) const { return next_[from] == to || (symmetric_ && next_[to] == from); }

private:
    Items next_;
    bool symmetric_;
};

struct TourScene {
    std::vector<QPointF> layout;
    std::vector<CaptionedItems> captions;
    std::vector<ColouredEdges> tours;
    QString heading;
    /// The large picture: what is drawn bold, and what is dashed.
    ColouredEdges taken;
    ColouredEdges left;
    Items vertices;
};

void contractCommonPaths(TourScene& scene, const TourEdges& child) {
    scene.heading = Tr::tr("What is left, with each common path as one edge");
    std::vector<bool> isVertex(scene.layout.size());
    for (const int colour : {firstParentColour, secondParentColour}) {
        for (const auto& [from, to] : scene.tours[colour][colour]) {
            (child.has(from, to) ? scene.taken : scene.left)[colour].emplace_back(from, to);
            isVertex[from] = isVertex[to] = true;
        }
    }
    Items next(scene.layout.size(), -1);
    for (const auto& [from, to] : scene.tours[0][Ink::neutral]) {
        next[from] = to;
    }
    for (int city = 0; city < std::ssize(next); ++city) {
        if (isVertex[city]) {
            int end = next[city] < 0 ? city : next[city];
            while (!isVertex[end] && next[end] >= 0) {
                end = next[end];
            }
            scene.vertices.push_back(city);
            scene.taken[Ink::neutral].emplace_back(city, end);
        }
    }
}

/// The cycles of edge assembly. The first is the one that made the child, unless none gained anything.
void traceCycles(TourScene& scene, const CrossingStudy& study, const TourEdges& first,
                 const TourEdges& second) {
    const IndexLists& cycles = study.subproblem.links;
    const bool hasChosen = study.objectives[2] < std::min(study.objectives[0], study.objectives[1]);
    scene.heading = hasChosen ? Tr::tr("Alternating cycles, with the chosen one in bold")
                              : Tr::tr("Alternating cycles, none of which shortens the tour");
    scene.left[Ink::neutral] = scene.tours[0][Ink::neutral];
    scene.taken[neitherParentColour] = scene.tours[2][neitherParentColour];
    for (int index = 0; index < cycles.size(); ++index) {
        const std::span<const int> cities = cycles[index];
        for (std::size_t place = 0; place < cities.size(); ++place) {
            const int from = cities[place];
            const int to = cities[(place + 1) % cities.size()];
            if (std::max(from, to) >= std::ssize(scene.layout)) { // the stop that closes a path
                continue;
            }
            const bool isFirst =
                first.has(from, to) != second.has(from, to) ? first.has(from, to) : first.has(to, from);
            (index == 0 && hasChosen ? scene.taken
                                     : scene.left)[isFirst ? firstParentColour : secondParentColour]
                .emplace_back(from, to);
            scene.vertices.push_back(from);
        }
    }
}

void paintEdges(QPainter& painter, const std::vector<QPointF>& places, const ColouredEdges& edges, Ink ink,
                const PlotTheme& theme) {
    for (const auto& [colour, pairs] : edges) {
        QList<QLineF> lines;
        for (const auto& [from, to] : pairs) {
            lines << QLineF(places[from], places[to]);
        }
        paintLines(painter, lines,
                   {.colour = colour, .dash = ink.dash, .width = colour == Ink::neutral ? 1 : ink.width},
                   theme);
    }
}

void paintTourScene(const TourScene& scene, QPainter& painter, const QRectF& area, const PlotTheme& theme) {
    const QSizeF small(area.width() / 4, std::min(0.36 * area.height(), (area.width() / 4) + 30));
    for (int index = 0; index < 4; ++index) {
        const QRectF cell(area.topLeft() + QPointF(index * small.width(), 0), small);
        const QRectF below = paintHeading(
            painter, paintHeading(painter, cell, scene.captions[index].name, theme).adjusted(0, -4, 0, 0),
            scene.captions[index].value, theme);
        paintEdges(painter, fitInto(scene.layout, below.adjusted(6, 0, -6, -6)), scene.tours[index],
                   {.width = 1.6}, theme);
    }
    const QRectF rest = paintHeading(
        painter, area.adjusted(0, small.height() + 6, 0, 0),
        scene.vertices.empty() ? Tr::tr("The parents have the same edges") : scene.heading, theme);
    std::vector<QPointF> places = fitInto(scene.layout, rest.adjusted(8, 4, -8, -4));
    paintEdges(painter, places, scene.left, {.dash = 1, .width = 1.2}, theme);
    paintEdges(painter, places, scene.taken, {.width = 3}, theme);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.text());
    for (const int city : scene.vertices.size() < 400 ? scene.vertices : Items()) {
        painter.drawEllipse(places[city], 2.5, 2.5);
    }
}

} // namespace

Figure tourCrossingFigure(const Tsp& problem, const CrossingStudy& study) {
    const TourEdges first(study.crossing.first, problem);
    const TourEdges second(study.crossing.second, problem);
    TourScene scene{.layout = problem.distances().layout(), .captions = familyOf(study)};
    for (CaptionedItems& member : scene.captions) {
        ColouredEdges& edges = scene.tours.emplace_back();
        for (const auto& [from, to] : edgesOfTour(*std::exchange(member.items, nullptr), problem.isPath())) {
            edges[colourOf(first.has(from, to), second.has(from, to))].emplace_back(from, to);
        }
    }
    const bool isAssembly = study.crossing.options.method == CrossingOptions::Method::EdgeAssembly;
    if (isAssembly) {
        traceCycles(scene, study, first, second);
    } else {
        contractCommonPaths(scene, TourEdges(study.child.items, problem));
    }
    return {.legend = {{{}, Tr::tr("Both: fixed"), {.width = 1}},
                       {{}, Tr::tr("Parent 1"), {.colour = firstParentColour}},
                       {{}, Tr::tr("Parent 2"), {.colour = secondParentColour}},
                       {{}, Tr::tr("Neither"), {.colour = neitherParentColour}},
                       {{},
                        isAssembly ? Tr::tr("Left as it was") : Tr::tr("Not in the child"),
                        {.dash = 1, .width = 1.2}}},
            .picture = std::bind_front(paintTourScene, std::move(scene))};
}

} // namespace evoscope

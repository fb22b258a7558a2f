#include "widgets/population/tour_maps.h"

#include "widgets/plot/fitted_text.h"
#include "widgets/solutions/drawing.h"

#include <QPainter>

#include <algorithm>
#include <cmath>
#include <map>

namespace evoscope {

namespace {

/// By colour.
using MapLines = std::map<int, QList<QLineF>>;

/// `colourAt` takes a place of the tour, and gives the colour of the edge that leaves it.
MapLines linesOfTour(const Genome& tour, const std::vector<QPointF>& places, const GeneLayout& layout,
                     const std::function<int(int)>& colourAt) {
    MapLines lines;
    const Items& cities = *tour.values();
    for (int place = 0; place < layout.length - (layout.isPath ? 1 : 0); ++place) {
        lines[colourAt(place)] << QLineF(places[cities[place] - 1],
                                         places[cities[(place + 1) % layout.length] - 1]);
    }
    return lines;
}

class TourWall {
public:
    static constexpr int strayColour = 1;

    TourWall(PopulationScene scene, Lineup lineup) : scene_(std::move(scene)), lineup_(std::move(lineup)) {
        const QList<QPointF> places(scene_.map->begin(), scene_.map->end());
        const QRectF box = QPolygonF(places).boundingRect();
        shape_ = std::clamp((box.height() + 1e-9) / (box.width() + 1e-9), 0.4, 2.0);
    }

    void paint(QPainter& painter, const QRectF& area, const PlotTheme& theme) const {
        const Grid grid = gridIn(area, theme);
        const int count = static_cast<int>(lineup_.members.size());
        const QString name = scene_.nameOf(lineup_.iteration);
        paintHeading(
            painter, area,
            grid.count < count
                ? Tr::tr("%1: the best %2 of %3").arg(name, displayNumber(grid.count), displayNumber(count))
                : name,
            theme);
        const std::vector<QPointF> places =
            fitInto(*scene_.map, QRectF({}, grid.cell).adjusted(4, 4, -4, -3 - grid.label));
        painter.setFont(scaledFont(theme.font(), std::max(0.5, grid.label / painter.fontMetrics().height())));
        for (int rank = 0; rank < grid.count; ++rank) {
            painter.save();
            painter.translate(grid.boxOf(rank).topLeft());
            paintMember(painter, lineup_.members[rank]->child, places, grid, theme);
            painter.restore();
        }
    }

    std::optional<Spot> spotAt(QPointF point, const QRectF& area, const PlotTheme& theme) const {
        const Grid grid = gridIn(area, theme);
        for (int rank = 0; rank < grid.count; ++rank) {
            if (const Individual& own = lineup_.members[rank]->child; grid.boxOf(rank).contains(point)) {
                return Spot{own.id,
                            Tr::tr("%1: %2").arg(individualName(own.id), scene_.valueOf(own.fitness))};
            }
        }
        return std::nullopt;
    }

private:
    struct Grid {
        QPointF corner;
        QSizeF cell;
        int columns = 1;
        int count = 0;
        /// The height of the text under a map; 0 for none.
        double label = 0;

        QRectF boxOf(int rank) const {
            const auto [row, column] = std::div(rank, columns);
            return {corner + QPointF(column * cell.width(), row * cell.height()), cell};
        }
    };

    Grid gridIn(const QRectF& whole, const PlotTheme& theme) const {
        // More edges than these cannot be drawn 25 times a second, and a smaller map shows nothing.
        constexpr int mostEdges = 20'000;
        constexpr double leastPixels = 34 * 34;
        const double line = QFontMetricsF(theme.font()).height();
        const QRectF area = whole.adjusted(0, line + 4, 0, 0);
        const int fitting = std::min(mostEdges / scene_.view.layout.length,
                                     static_cast<int>(area.width() * area.height() / leastPixels));
        Grid grid{.count = std::min(static_cast<int>(lineup_.members.size()), std::max(fitting, 1))};
        for (int columns = 1; columns <= grid.count; ++columns) {
            const int rows = (grid.count + columns - 1) / columns;
            const double height = area.height() / rows;
            const double label = height > 3.2 * line ? std::clamp(0.17 * height, 0.7 * line, line) : 0;
            const double width = std::min(area.width() / columns, (height - label) / shape_);
            if (width > grid.cell.width()) {
                grid.cell = {width, std::min(height, (1.15 * width * shape_) + label)};
                grid.columns = columns;
                grid.label = label;
                grid.corner = area.center() - QPointF(columns * width / 2, rows * grid.cell.height() / 2);
            }
        }
        return grid;
    }

    void paintMember(QPainter& painter, const Individual& own, const std::vector<QPointF>& places,
                     const Grid& grid, const PlotTheme& theme) const {
        const QRectF box = QRectF({}, grid.cell).adjusted(1, 1, -1, -1);
        painter.setOpacity(own.id > lineup_.lastBorn ? 0.15 : 1);
        const std::vector<bool> shared =
            scene_.view.layout.sharedEdges(own.genes, lineup_.members.front()->child.genes);
        for (const auto& [colour, lines] :
             linesOfTour(own.genes, places, scene_.view.layout,
                         [&shared](int place) { return shared[place] ? 0 : strayColour; })) {
            // A pen of width 0 is Qt's quickest.
            painter.setPen(grid.count > 30 ? QPen(theme.colour(colour), 0)
                                           : theme.pen({.colour = colour, .width = 1}));
            painter.drawLines(lines);
        }
        if (grid.label > 0) {
            painter.setPen(theme.text());
            painter.drawText(box, Qt::AlignHCenter | Qt::AlignBottom | Qt::TextDontClip,
                             scene_.valueOf(own.fitness));
        }
        if (const auto frame = lineup_.framed.find(own.id); frame != lineup_.framed.end()) {
            painter.setPen(QPen(theme.colour(frame->second), 2));
            painter.setBrush(Qt::NoBrush);
            painter.drawRoundedRect(box, 4, 4);
        }
    }

    PopulationScene scene_;
    Lineup lineup_;
    /// The map's height over its width.
    double shape_ = 1;
};

/// By place of a tour: the colour of the one parent that has the edge from there, neutral if several have it,
/// and else new.
Items originsOfEdges(const Genome& tour, const Birth& birth, const GeneLayout& layout) {
    Items origins(layout.length, birth.parents.empty() ? 0 : newGeneColour);
    for (int index = 0; index < std::ssize(birth.parents); ++index) {
        const std::vector<bool> shared = layout.sharedEdges(tour, birth.parents[index].genes);
        for (int place = 0; place < layout.length; ++place) {
            if (shared[place]) {
                origins[place] = origins[place] == newGeneColour ? colourOfParent(index) : Ink::neutral;
            }
        }
    }
    return origins;
}

} // namespace

Figure tourWallFigure(const PopulationScene& scene, const Lineup& lineup) {
    const auto wall = std::make_shared<const TourWall>(scene, lineup);
    Figure figure = scene.blank;
    figure.legend = {{{}, Tr::tr("In the best tour"), {.colour = 0}},
                     {{}, Tr::tr("Not in it"), {.colour = TourWall::strayColour}}};
    figure.picture = std::bind_front(&TourWall::paint, wall);
    figure.spotAt = std::bind_front(&TourWall::spotAt, wall);
    return figure;
}

void paintFamily(QPainter& painter, const QRectF& area, const PlotTheme& theme, const PopulationScene& scene,
                 const Birth& birth, int shown) {
    const GeneLayout& layout = scene.view.layout;
    const auto parents = static_cast<int>(birth.parents.size());
    const double side = parents > 0 ? 0.3 * area.width() : 0;
    const int steps = std::clamp(shown - (parents > 0 ? 1 : 0), 0, static_cast<int>(birth.steps.size()));
    const bool isBorn = steps == std::ssize(birth.steps);
    const Genome& child = isBorn || steps == 0 ? birth.child.genes : birth.steps[steps - 1].result;
    const QString name = individualName(birth.child.id);
    const QRectF large =
        paintHeading(painter, area.adjusted(side + 8, 0, 0, 0),
                     isBorn ? Tr::tr("%1: %2").arg(name, scene.valueOf(birth.child.fitness)) : name, theme);
    const std::vector<QPointF> places = fitInto(*scene.map, large.adjusted(6, 6, -6, -6));
    for (int index = 0; index < parents; ++index) {
        const Birth::Parent& parent = birth.parents[index];
        const auto own = [index](int /*place*/) { return colourOfParent(index); };
        const QRectF small = paintHeading(
            painter,
            {area.left(), area.top() + (index * area.height() / parents), side, area.height() / parents},
            Tr::tr("%1: %2").arg(individualName(parent.id), scene.valueOf(parent.fitness)), theme);
        paintLines(
            painter,
            linesOfTour(parent.genes, fitInto(*scene.map, small.adjusted(2, 0, -2, -8)), layout, own)[own(0)],
            {.colour = own(0), .width = 1}, theme);
        // Under the child lie the parents' edges, which it may or may not have taken.
        painter.setOpacity(steps > 0 ? 0.35 : 0.8);
        paintLines(painter, linesOfTour(parent.genes, places, layout, own)[own(0)],
                   {.colour = own(0), .width = 0.8}, theme);
        painter.setOpacity(1);
    }
    if (steps > 0 || isBorn) {
        const Items origins = originsOfEdges(child, birth, layout);
        for (const auto& [colour, lines] :
             linesOfTour(child, places, layout, [&origins](int place) { return origins[place]; })) {
            paintLines(painter, lines, {.colour = colour, .width = 2.2}, theme);
        }
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.text());
    for (const QPointF place : places.size() <= 300 ? places : std::vector<QPointF>()) {
        painter.drawEllipse(place, 2.2, 2.2);
    }
}

std::vector<LegendEntry> familyLegend(const Birth& birth) {
    if (birth.parents.size() < 2) {
        return birth.parents.empty()
                   ? std::vector<LegendEntry>()
                   : std::vector<LegendEntry>{{{}, Tr::tr("Inherited"), {.colour = colourOfParent(0)}},
                                              {{}, Tr::tr("New edge"), {.colour = newGeneColour}}};
    }
    return {{{}, Tr::tr("Parent 1"), {.colour = colourOfParent(0)}},
            {{}, Tr::tr("Parent 2"), {.colour = colourOfParent(1)}},
            {{}, Tr::tr("Both parents"), {}},
            {{}, Tr::tr("New edge"), {.colour = newGeneColour}}};
}

} // namespace evoscope

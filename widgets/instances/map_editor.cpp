#include "widgets/instances/map_editor.h"

#include "core/base/tr.h"
#include "core/problems/tsp/tsp.h"
#include "widgets/solutions/cut_figure.h"
#include "widgets/solutions/drawing.h"
#include "widgets/solutions/vertex_figure.h"

#include <QKeyEvent>
#include <QMouseEvent>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace evoscope {

namespace {

/// In pixels: how near a click must be, and how far the pointer goes before a click is a drag.
constexpr double reachOfClick = 12;
constexpr double shortestMove = 4;

QTransform transformInto(const QRectF& frame, const QRectF& area) {
    const double scale = std::min(area.width() / frame.width(), area.height() / frame.height());
    return QTransform::fromTranslate(area.center().x(), area.center().y())
        .scale(scale, -scale)
        .translate(-frame.center().x(), -frame.center().y());
}

double distanceToSegment(QPointF point, QPointF from, QPointF to) {
    const QPointF along = to - from;
    const double share =
        QPointF::dotProduct(point - from, along) / (QPointF::dotProduct(along, along) + 1e-9);
    return QLineF(point, from + (std::clamp(share, 0.0, 1.0) * along)).length();
}

/// The index of the least of `count` distances, or -1 if none is within reach.
int nearestWithinReach(int count, const std::function<double(int)>& distanceOf) {
    const Items all = firstNumbers(count);
    const auto nearest = std::ranges::min_element(all, {}, distanceOf);
    return nearest != all.end() && distanceOf(*nearest) <= reachOfClick ? *nearest : -1;
}

void addSolution(GraphPicture& picture, const Instance& instance, const Solution& solution) {
    const auto size = static_cast<int>(picture.places.size());
    if (std::ranges::any_of(solution.items, [size](int item) { return item > size; })) {
        return;
    }
    if (const auto* set = dynamic_cast<const VertexSet*>(&instance)) {
        markSolution(picture, set->kind(), solution);
    } else if (const auto* tsp = dynamic_cast<const Tsp*>(&instance)) {
        for (const auto& [from, to] : edgesOfTour(solution.items, tsp->isPath())) {
            picture.edges.push_back({from - 1, to - 1});
            picture.marked.push_back(true);
        }
    } else {
        markCut(picture, solution);
    }
}

} // namespace

MapEditor::MapEditor(InstanceEdits& edits, FigureCanvas& canvas) : edits_(edits), canvas_(canvas) {
    QPolygonF places;
    std::ranges::transform(edits.rows().rows, std::back_inserter(places), &EditableInstance::Row::place);
    const QRectF box = places.boundingRect();
    const double extent = std::max(box.width(), box.height());
    const double margin = extent > 0 ? 0.08 * extent : 100;
    frame_ = box.adjusted(-margin, -margin, margin, margin);
    canvas.installEventFilter(this);
    canvas.viewport()->installEventFilter(this);
    connect(&edits, &InstanceEdits::changed, this,
            [this] { selected_ = selected_ < edits_.rows().size() ? selected_ : -1; });
}

QString MapEditor::help() const {
    return isGraph()
               ? Tr::tr("Click to add a vertex, and drag to move one. Click two vertices in turn to add or "
                        "remove the edge between them. A right click deletes a vertex or an edge.")
               : Tr::tr("Click to add a city, and drag to move one. A right click deletes it.");
}

Figure MapEditor::figure(const std::shared_ptr<const Solution>& solution) const {
    const EditableInstance& edited = edits_.rows();
    GraphPicture picture{.edges = edited.edges,
                         .colours = Items(edited.size(), Ink::neutral),
                         .marked = std::vector<bool>(edited.edges.size())};
    std::ranges::transform(edited.rows, std::back_inserter(picture.places), &EditableInstance::Row::place);
    if (!isGraph()) {
        std::ranges::fill(picture.colours, 0);
    }
    if (solution) {
        addSolution(picture, *edits_.instance().instance, *solution);
    }
    return {.title = edits_.instance().name,
            .picture = [picture, frame = frame_, selected = selected_, scale = isGraph() ? 1 : 0.5](
                           QPainter& painter, const QRectF& area, const PlotTheme& theme) {
                std::vector<QPointF> pixels;
                std::ranges::transform(
                    picture.places, std::back_inserter(pixels),
                    [transform = transformInto(frame, area)](QPointF place) { return transform.map(place); });
                const double radius = std::max(2.5, scale * picture.radiusIn(area, theme));
                picture.paintAt(painter, pixels, radius, theme);
                if (selected >= 0) {
                    painter.setPen(theme.pen({.colour = 1, .width = 2.5}));
                    painter.setBrush(Qt::NoBrush);
                    painter.drawEllipse(pixels[selected], radius + 4, radius + 4);
                }
            }};
}

QTransform MapEditor::toPixels() const {
    return transformInto(frame_, canvas_.figureScene().pictureArea());
}

int MapEditor::rowAt(QPointF pixel) const {
    return nearestWithinReach(edits_.rows().size(), [&, transform = toPixels()](int row) {
        return QLineF(pixel, transform.map(edits_.rows().rows[row].place)).length();
    });
}

int MapEditor::edgeAt(QPointF pixel) const {
    const EditableInstance& edited = edits_.rows();
    return nearestWithinReach(static_cast<int>(edited.edges.size()), [&, transform = toPixels()](int edge) {
        return distanceToSegment(pixel, transform.map(edited.rows[edited.edges[edge].first].place),
                                 transform.map(edited.rows[edited.edges[edge].second].place));
    });
}

QPointF MapEditor::placeAt(QPointF pixel) const {
    const QRectF area = canvas_.figureScene().pictureArea();
    const QPointF place = toPixels().inverted().map(QPointF(
        std::clamp(pixel.x(), area.left(), area.right()), std::clamp(pixel.y(), area.top(), area.bottom())));
    const double perUnit = std::pow(10.0, std::ceil(std::log10(toPixels().m11())));
    return {std::round(place.x() * perUnit) / perUnit, std::round(place.y() * perUnit) / perUnit};
}

void MapEditor::select(int row) {
    selected_ = row;
    emit selectionChanged();
}

void MapEditor::press(QPointF pixel) {
    pressedAt_ = pixel;
    held_ = rowAt(pixel);
    hasChanged_ = held_ < 0;
    if (held_ < 0) {
        const int added = edits_.rows().size();
        selected_ = -1;
        edits_.addRow(placeAt(pixel));
        held_ = edits_.rows().size() > added ? added : -1;
    }
}

void MapEditor::drag(QPointF pixel) {
    if (held_ < 0 || held_ >= edits_.rows().size()) {
        canvas_.viewport()->setCursor(rowAt(pixel) >= 0 ? Qt::OpenHandCursor : Qt::CrossCursor);
    } else if (hasChanged_ || QLineF(pixel, pressedAt_).length() >= shortestMove) {
        edits_.change([&](EditableInstance& edited) { edited.rows[held_].place = placeAt(pixel); },
                      std::exchange(hasChanged_, true));
    }
}

void MapEditor::release() {
    const int clicked = std::exchange(held_, -1);
    if (clicked < 0 || hasChanged_ || clicked >= edits_.rows().size()) {
        return;
    }
    if (isGraph() && selected_ >= 0 && selected_ != clicked) {
        edits_.change([first = std::exchange(selected_, -1), clicked](EditableInstance& edited) {
            edited.toggleEdge(first, clicked);
        });
    } else {
        select(selected_ == clicked ? -1 : clicked);
    }
}

void MapEditor::removeAt(QPointF pixel) {
    select(-1);
    if (const int row = rowAt(pixel); row >= 0) {
        edits_.removeRow(row);
    } else if (const int edge = edgeAt(pixel); edge >= 0) {
        edits_.change([edge](EditableInstance& edited) { edited.edges.erase(edited.edges.begin() + edge); });
    }
}

bool MapEditor::eventFilter(QObject* watched, QEvent* event) {
    if (const auto* key = dynamic_cast<QKeyEvent*>(event);
        event->type() == QEvent::KeyPress && key->key() == Qt::Key_Delete && selected_ >= 0) {
        edits_.removeRow(std::exchange(selected_, -1));
        return true;
    }
    const auto* mouse = dynamic_cast<QMouseEvent*>(event);
    if (mouse == nullptr || watched != canvas_.viewport()) {
        return event->type() == QEvent::ContextMenu;
    }
    if (event->type() == QEvent::MouseMove) {
        drag(mouse->position());
    } else if (event->type() == QEvent::MouseButtonRelease) {
        release();
    } else if (mouse->button() == Qt::RightButton) {
        removeAt(mouse->position());
    } else if (mouse->button() == Qt::LeftButton) {
        press(mouse->position());
    }
    return true;
}

} // namespace evoscope

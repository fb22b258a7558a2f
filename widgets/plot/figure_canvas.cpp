#include "widgets/plot/figure_canvas.h"

#include "core/base/numbers.h"
#include "widgets/plot/hover_text.h"
#include "widgets/plot/marker.h"

#include <QMouseEvent>
#include <QToolTip>

namespace evoscope {
namespace {

constexpr double shortestDrag = 6;

bool isWideEnough(Interval range) {
    return range.length() > 1e-8 * std::max(std::abs(range.from), std::abs(range.to));
}

} // namespace

FigureCanvas::FigureCanvas(QWidget* parent) : QGraphicsView(parent), scene_(new FigureScene(this)) {
    setScene(scene_);
    setInteractive(false);
    setAcceptDrops(false);
    viewport()->setAcceptDrops(false);
    setRenderHint(QPainter::Antialiasing);
    setViewportUpdateMode(FullViewportUpdate);
    setAlignment(Qt::AlignLeft | Qt::AlignTop);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMouseTracking(true);
    setMinimumSize(240, 160);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
}

void FigureCanvas::setFigure(Figure figure) {
    viewed_.figure = std::move(figure);
    setAccessibleName(viewed_.figure.isEmpty() ? viewed_.figure.emptyReason : viewed_.figure.title);
    redraw();
    emit contentChanged();
}

void FigureCanvas::setViewed(ViewedFigure viewed) {
    Figure figure = std::move(viewed.figure);
    viewed_ = std::move(viewed);
    setFigure(std::move(figure));
}

void FigureCanvas::setViewpoint(const Viewpoint& viewpoint) {
    viewed_.viewpoint = viewpoint;
    redraw();
    emit viewpointChanged();
}

void FigureCanvas::resetZoom() {
    Viewpoint whole = viewed_.viewpoint;
    whole.x = whole.y = std::nullopt;
    setViewpoint(whole);
}

void FigureCanvas::toggleSeries(const QString& tag) {
    Viewpoint changed = viewed_.viewpoint;
    if (!changed.hiddenTags.remove(tag)) {
        changed.hiddenTags.insert(tag);
    }
    setViewpoint(changed);
}

void FigureCanvas::setMarker(std::optional<double> x) {
    viewed_.marker = x;
    viewport()->update();
    emit contentChanged();
}

PlotTheme FigureCanvas::theme() const {
    return {palette(), font(), std::max(1.0, window()->property(lineScaleProperty).toDouble())};
}

void FigureCanvas::redraw() {
    if (isVisible()) {
        scene_->draw(viewed_.figure, viewed_.viewpoint, theme(), {.size = viewport()->size()});
    }
}

void FigureCanvas::resizeEvent(QResizeEvent* event) {
    QGraphicsView::resizeEvent(event);
    redraw();
}

void FigureCanvas::showEvent(QShowEvent* event) {
    QGraphicsView::showEvent(event);
    redraw();
}

void FigureCanvas::changeEvent(QEvent* event) {
    QGraphicsView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        redraw();
    }
}

void FigureCanvas::drawForeground(QPainter* painter, const QRectF& /*rect*/) {
    paintMarker(*painter, *scene_, viewed_, theme());
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter->setPen(QPen(palette().highlight(), 3));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(sceneRect());
    }
    if (dragPanel_ >= 0 && !dragBox_.isNull()) {
        painter->setPen(theme().pen({.dash = Ink::dotted, .width = 1}));
        painter->setBrush(theme().brush({.fill = 0.15}));
        painter->drawRect(dragBox_.normalized());
    }
}

int FigureCanvas::panelAt(QPointF point) const {
    const std::vector<QRectF>& areas = scene_->dataAreas();
    const auto found =
        std::ranges::find_if(areas, [point](const QRectF& area) { return area.contains(point); });
    return found == areas.end() ? -1 : static_cast<int>(found - areas.begin());
}

std::optional<Spot> FigureCanvas::spotAt(QPointF point) const {
    return viewed_.figure.spotAt ? viewed_.figure.spotAt(point, scene_->pictureArea(), theme())
                                 : std::nullopt;
}

QPointF FigureCanvas::dataAt(int panel, QPointF point) const {
    const QRectF& area = scene_->dataAreas()[panel];
    return {scene_->horizontal().valueAtFraction((point.x() - area.left()) / area.width()),
            scene_->vertical().valueAtFraction((area.bottom() - point.y()) / area.height())};
}

void FigureCanvas::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) {
        return;
    }
    if (const QString tag = scene_->legend().tagAt(event->position()); !tag.isEmpty()) {
        toggleSeries(tag);
    }
    dragPanel_ = panelAt(event->position());
    dragBox_ = {event->position(), QSizeF(0, 0)};
    if (const std::optional<Spot> spot = spotAt(event->position())) {
        emit spotClicked(spot->id);
    }
}

void FigureCanvas::mouseMoveEvent(QMouseEvent* event) {
    if (dragPanel_ >= 0) {
        dragBox_.setBottomRight(event->position());
        viewport()->update();
        return;
    }
    const std::optional<Spot> spot = spotAt(event->position());
    viewport()->setCursor(!spot && scene_->legend().tagAt(event->position()).isEmpty()
                              ? Qt::ArrowCursor
                              : Qt::PointingHandCursor);
    const int panel = panelAt(event->position());
    QToolTip::showText(event->globalPosition().toPoint() + QPoint(10, 4),
                       panel < 0 ? spot.value_or(Spot()).hoverText
                                 : hoverText(viewed_.figure, viewed_.figure.panels[panel], viewed_.viewpoint,
                                             theme(), dataAt(panel, event->position())),
                       this);
}

void FigureCanvas::mouseReleaseEvent(QMouseEvent* event) {
    const int panel = std::exchange(dragPanel_, -1);
    if (panel < 0 || panel >= std::ssize(scene_->dataAreas())) {
        return;
    }
    dragBox_.setBottomRight(event->position());
    const QRectF box = dragBox_.normalized();
    if (box.width() < shortestDrag && box.height() < shortestDrag) {
        emit clicked(dataAt(panel, event->position()));
    } else {
        zoomTo(panel, box);
    }
    viewport()->update();
}

/// A thin box zooms along its length only.
void FigureCanvas::zoomTo(int panel, const QRectF& box) {
    const QRectF& area = scene_->dataAreas()[panel];
    const QPointF low =
        dataAt(panel, {std::max(box.left(), area.left()), std::min(box.bottom(), area.bottom())});
    const QPointF high =
        dataAt(panel, {std::min(box.right(), area.right()), std::max(box.top(), area.top())});
    Viewpoint zoomed = viewed_.viewpoint;
    if (box.width() >= shortestDrag && isWideEnough({low.x(), high.x()})) {
        zoomed.x = {low.x(), high.x()};
    }
    if (box.height() >= shortestDrag && isWideEnough({low.y(), high.y()})) {
        zoomed.y = {low.y(), high.y()};
    }
    setViewpoint(zoomed);
}

void FigureCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (panelAt(event->position()) >= 0) {
        resetZoom();
    } else {
        mousePressEvent(event);
    }
}

void FigureCanvas::showFractions(double from, double to) {
    if (viewed_.figure.panels.empty()) {
        return;
    }
    Viewpoint changed = viewed_.viewpoint;
    changed.x.reset();
    const AxisScale whole = AxisScale::horizontal(viewed_.figure, changed);
    const double start = whole.fractionOf(scene_->horizontal().valueAtFraction(from));
    const double length = whole.fractionOf(scene_->horizontal().valueAtFraction(to)) - start;
    if (length < 1 - 1e-9) {
        const double first = std::clamp(start, 0.0, 1 - length);
        changed.x = {whole.valueAtFraction(first), whole.valueAtFraction(first + length)};
    }
    if (length > 1e-9 && (!changed.x || isWideEnough(*changed.x))) {
        setViewpoint(changed);
    }
}

void FigureCanvas::wheelEvent(QWheelEvent* event) {
    if (const int panel = panelAt(event->position()); panel >= 0) {
        const double centre = scene_->horizontal().fractionOf(dataAt(panel, event->position()).x());
        const double factor = std::pow(0.8, event->angleDelta().y() / 120.0);
        showFractions(centre * (1 - factor), centre + ((1 - centre) * factor));
    }
}

void FigureCanvas::keyPressEvent(QKeyEvent* event) {
    switch (event->key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal:
        showFractions(0.2, 0.8);
        break;
    case Qt::Key_Minus:
        showFractions(-1.0 / 3, 4.0 / 3);
        break;
    case Qt::Key_Left:
        showFractions(-0.2, 0.8);
        break;
    case Qt::Key_Right:
        showFractions(0.2, 1.2);
        break;
    case Qt::Key_0:
        resetZoom();
        break;
    default:
        event->ignore();
    }
}

void FigureCanvas::contextMenuEvent(QContextMenuEvent* event) {
    event->ignore(); // the surrounding PlotView has the menu
}

} // namespace evoscope

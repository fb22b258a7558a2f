#include "widgets/plot/figure_canvas.h"

#include "core/base/numbers.h"
#include "widgets/plot/hover_text.h"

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
    figure_ = std::move(figure);
    setAccessibleName(figure_.isEmpty() ? figure_.emptyReason : figure_.title);
    redraw();
}

void FigureCanvas::setViewpoint(const Viewpoint& viewpoint) {
    viewpoint_ = viewpoint;
    redraw();
    emit viewpointChanged();
}

void FigureCanvas::resetZoom() {
    Viewpoint whole = viewpoint_;
    whole.x = whole.y = std::nullopt;
    setViewpoint(whole);
}

void FigureCanvas::toggleSeries(const QString& tag) {
    Viewpoint changed = viewpoint_;
    if (!changed.hiddenTags.remove(tag)) {
        changed.hiddenTags.insert(tag);
    }
    setViewpoint(changed);
}

void FigureCanvas::setMarker(std::optional<double> x) {
    marker_ = x;
    viewport()->update();
}

PlotTheme FigureCanvas::theme() const {
    return {palette(), font(), std::max(1.0, window()->property(lineScaleProperty).toDouble())};
}

void FigureCanvas::redraw() {
    if (isVisible()) {
        scene_->draw(figure_, viewpoint_, theme(), {.size = viewport()->size()});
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
    const std::vector<QRectF>& areas = scene_->dataAreas();
    for (std::size_t panel = 0; marker_ && panel < std::min(areas.size(), figure_.panels.size()); ++panel) {
        paintMarker(*painter, figure_.panels[panel], areas[panel], *marker_);
    }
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

/// A line at x, and on each main curve a dot with its value.
void FigureCanvas::paintMarker(QPainter& painter, const Subplot& panel, const QRectF& area, double x) const {
    const double fraction = scene_->horizontal().fractionOf(x);
    if (fraction < 0 || fraction > 1) {
        return;
    }
    const PlotTheme colours = theme();
    const double across = area.left() + (fraction * area.width());
    painter.setPen(QPen(panel.raster ? QColor(Qt::white) : colours.shade(0.7), 1));
    painter.drawLine(QLineF(across, area.top(), across, area.bottom()));
    QRegion taken;
    for (const Curve& curve : panel.curves) {
        if (!curve.isMain() || !viewpoint_.shows(curve.tags) || curve.x.empty() || x > curve.x.back()) {
            continue;
        }
        const double value = curve.y[nearestIndex(curve.x, x)];
        const double height = scene_->vertical().fractionOf(value);
        if (std::isnan(value) || height < 0 || height > 1) {
            continue;
        }
        const QPointF dot(across, area.bottom() - (height * area.height()));
        painter.setPen(QPen(colours.background(), 1.5));
        painter.setBrush(colours.colour(curve.ink.colour));
        painter.drawEllipse(dot, 4.5, 4.5);
        const QString text = displayNumber(value, value < 1 ? 2 : 4);
        QRectF label({}, QSizeF(fontMetrics().size(0, text)) + QSizeF(6, 0));
        const QPointF aside((fraction < 0.8 ? 1 : -1) * (label.width() / 2 + 8), 0);
        label.moveCenter(dot + aside);
        if (taken.intersects(label.toRect())) {
            label.moveCenter(dot - aside);
        }
        if (!taken.intersects(label.toRect())) {
            taken += label.toRect();
            painter.setBrush(colours.background());
            painter.setPen(colours.colour(curve.ink.colour));
            painter.drawRoundedRect(label, 3, 3);
            painter.setPen(colours.text());
            painter.drawText(label, Qt::AlignCenter, text);
        }
    }
}

int FigureCanvas::panelAt(QPointF point) const {
    const std::vector<QRectF>& areas = scene_->dataAreas();
    const auto found =
        std::ranges::find_if(areas, [point](const QRectF& area) { return area.contains(point); });
    return found == areas.end() ? -1 : static_cast<int>(found - areas.begin());
}

std::optional<Spot> FigureCanvas::spotAt(QPointF point) const {
    return figure_.spotAt ? figure_.spotAt(point, scene_->pictureArea(), theme()) : std::nullopt;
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
                                 : hoverText(figure_, figure_.panels[panel], viewpoint_, theme(),
                                             dataAt(panel, event->position())),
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
    Viewpoint zoomed = viewpoint_;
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
    if (figure_.panels.empty()) {
        return;
    }
    Viewpoint changed = viewpoint_;
    changed.x.reset();
    const AxisScale whole = AxisScale::horizontal(figure_, changed);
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

#include "widgets/plot/figure_preview.h"

#include "core/base/numbers.h"
#include "core/base/tr.h"

#include <QPainter>

namespace evoscope {

FigurePreview::FigurePreview(QWidget* parent) : QWidget(parent) {
    setMinimumSize(520, 360);
}

void FigurePreview::setPlot(const PlotView* plot) {
    const bool drawn = plot != nullptr && !plot->canvas().figure().isEmpty();
    figure_ =
        drawn ? plot->canvas().figure() : Figure{.emptyReason = Tr::tr("The plot in view will appear here.")};
    viewpoint_ = drawn ? plot->canvas().viewpoint() : Viewpoint();
    update();
}

void FigurePreview::setExportStyle(const ExportStyle& style) {
    style_ = style;
    setAccessibleName(caption());
    update();
}

double FigurePreview::trueZoom() const {
    // Some screens report no size, or a wrong one.
    return std::clamp(physicalDpiX() / 96.0, 0.7, 2.0);
}

double FigurePreview::zoom() const {
    return std::min({trueZoom(), (width() - 12.0) / style_.size.width(),
                     (height() - 12.0 - (2 * fontMetrics().height())) / style_.size.height()});
}

QString FigurePreview::caption() const {
    const auto millimetres = [](int pixels) { return displayNumber(std::round(pixels * 25.4 / 96)); };
    const QString size =
        Tr::tr("%1 × %2 mm").arg(millimetres(style_.size.width()), millimetres(style_.size.height()));
    return zoom() == trueZoom()
               ? Tr::tr("%1, at about its true size").arg(size)
               : Tr::tr("%1, at %2 of its size").arg(size, displayPercent(zoom() / trueZoom(), 2));
}

void FigurePreview::paintEvent(QPaintEvent* /*event*/) {
    const int below = 2 * fontMetrics().height();
    QRectF sheet({}, QSizeF(style_.size) * zoom());
    sheet.moveCenter(QRectF(rect().adjusted(0, 0, 0, -below)).center());
    ExportStyle style = style_;
    if (style.paper == ExportStyle::Paper::Vector) {
        style.paper = ExportStyle::Paper::All;
    }
    style.dotsPerInch = std::max(qRound(96 * zoom() * devicePixelRatio()), 1);

    QPainter painter(this);
    painter.fillRect(rect(), palette().mid());
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(sheet.toRect(), renderImage(figure_, viewpoint_, style));
    painter.drawText(QRectF(0, sheet.bottom(), width(), below), Qt::AlignCenter, caption());
}

} // namespace evoscope

#include "widgets/plot/plot_theme.h"

#include <QPainter>

#include <algorithm>
#include <array>

namespace evoscope {
namespace {

QColor blend(const QColor& from, const QColor& to, double share) {
    const auto mix = [share](int a, int b) { return static_cast<int>(std::lround(std::lerp(a, b, share))); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

} // namespace

PlotTheme::PlotTheme(const QPalette& palette, const QFont& font, double lineScale)
    : background_(palette.color(QPalette::Active, QPalette::Base)),
      text_(palette.color(QPalette::Active, QPalette::Text)),
      font_(font),
      lineScale_(lineScale) {}

PlotTheme PlotTheme::paper(const QFont& font) {
    QPalette palette;
    palette.setColor(QPalette::Base, Qt::white);
    palette.setColor(QPalette::Text, Qt::black);
    // Lines keep their proportion to the type.
    return {palette, font, font.pixelSize() > 0 ? font.pixelSize() / 15.0 : 1};
}

QColor PlotTheme::shade(double strength) const {
    return blend(background_, text_, strength);
}

QColor PlotTheme::colour(int index) const {
    // The Okabe-Ito palette and then darker hues; both lightened for dark backgrounds. Their number shares no
    // factor with those of the dashes and shapes.
    static constexpr std::array<QRgb, 13> onLight{0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00,
                                                  0x56b4e9, 0x5d3a9b, 0x222222, 0x999933, 0x882255,
                                                  0x8c564b, 0x115522, 0xee3377};
    static constexpr std::array<QRgb, 13> onDark{0x56b4e9, 0xff8a3d, 0x2fcf9f, 0xe69ac4, 0xf0e442,
                                                 0x7f9cff, 0xb79bf0, 0xeeeeee, 0xaaaa44, 0xd1608f,
                                                 0xc49c94, 0x99dd66, 0xff5577};
    if (index == Ink::neutral) {
        return shade(0.65);
    }
    return (background_.lightness() < 128 ? onDark : onLight).at(index % onLight.size());
}

QPen PlotTheme::pen(const Ink& ink) const {
    if (ink.width == 0) {
        return Qt::NoPen;
    }
    static const std::array<QList<qreal>, 5> patterns{{{}, {7, 2.5}, {9, 2, 2, 2}, {3, 2}, {1.5, 2}}};
    QPen pen(colour(ink.colour), lineScale_ * ink.width, Qt::SolidLine, Qt::SquareCap, Qt::BevelJoin);
    if (QList<qreal> pattern = patterns.at(ink.dash % patterns.size()); !pattern.isEmpty()) {
        for (qreal& length : pattern) {
            length *= 1.4 / ink.width / std::sqrt(lineScale_); // Qt measures dashes in line widths
        }
        pen.setCapStyle(Qt::FlatCap);
        pen.setDashPattern(pattern);
    }
    return pen;
}

QBrush PlotTheme::brush(const Ink& ink) const {
    QColor fill = colour(ink.colour);
    fill.setAlphaF(static_cast<float>(ink.fill));
    return ink.fill > 0 ? QBrush(fill) : QBrush(Qt::NoBrush);
}

QColor PlotTheme::heat(double value) {
    // Anchors of the viridis scale.
    static constexpr std::array<QRgb, 9> anchors{0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c,
                                                 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725};
    const double position = std::clamp(value, 0.0, 1.0) * (anchors.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(position), anchors.size() - 2);
    return blend(anchors.at(below), anchors.at(below + 1), position - static_cast<double>(below));
}

void paintCross(QPainter& painter, QPointF centre, double radius) {
    for (const auto& [colour, width] : {std::pair{QColor(Qt::white), 0.9}, {QColor(0xd62728), 0.45}}) {
        painter.setPen(QPen(colour, width * radius, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(centre - QPointF(radius, radius), centre + QPointF(radius, radius));
        painter.drawLine(centre - QPointF(radius, -radius), centre + QPointF(radius, -radius));
    }
}

void paintEstimate(QPainter& painter, const QPen& pen, QPointF centre, double top, double bottom, int shape) {
    const double radius = 1.5 * pen.widthF();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(pen.color(), pen.widthF() / 2));
    painter.setBrush(pen.color());
    if (bottom - top > 2 * radius) {
        painter.drawLine(QLineF(centre.x(), top, centre.x(), bottom));
        for (const double end : {top, bottom}) {
            painter.drawLine(QLineF(centre.x() - radius, end, centre.x() + radius, end));
        }
    }
    // A disc, a square, two triangles and a diamond.
    static constexpr std::array<std::pair<int, double>, 5> cornersAndTurn{
        {{0, 0}, {4, 45}, {3, 90}, {4, 0}, {3, 270}}};
    const auto [corners, turn] = cornersAndTurn.at(shape % cornersAndTurn.size());
    QPolygonF outline;
    for (int corner = 0; corner < corners; ++corner) {
        outline << centre + QLineF::fromPolar(1.35 * radius, turn + (360.0 * corner / corners)).p2();
    }
    if (corners == 0) {
        painter.drawEllipse(centre, radius, radius);
    } else {
        painter.drawPolygon(outline);
    }
}

void paintEstimate(QPainter& painter, const Ink& ink, const PlotTheme& theme, QPointF centre, double top,
                   double bottom) {
    QPen pen = theme.pen(ink);
    if (ink.arrow) {
        const double size = 1.5 * pen.widthF();
        const QPointF tip = centre - QPointF(0, 2 * size);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(pen.color(), 0.8 * pen.widthF(), Qt::SolidLine, Qt::RoundCap));
        painter.drawLines({QLineF(centre + QPointF(0, 0.5 * size), tip),
                           QLineF(tip, tip + QPointF(size, size)), QLineF(tip, tip + QPointF(-size, size)),
                           QLineF(centre + QPointF(-size, 0.5 * size), centre + QPointF(size, 0.5 * size))});
        return;
    }
    pen.setWidthF(pen.widthF() * (ink.hollow ? 1.2 : 1));
    paintEstimate(painter, pen, centre, top, bottom, ink.shape);
    if (ink.hollow) {
        paintEstimate(painter, QPen(theme.background(), 0.55 * pen.widthF()), centre, 0, 0, ink.shape);
    }
}

void paintSample(QPainter& painter, const QRectF& box, const Ink& ink, const PlotTheme& theme) {
    if (ink.dot) {
        if (ink.joined) {
            painter.setPen(theme.pen({.colour = ink.colour, .dash = ink.dash, .width = joiningWidth}));
            painter.drawLine(QLineF(box.left(), box.center().y(), box.right(), box.center().y()));
        }
        paintEstimate(painter, ink, theme, box.center(), 0, 0);
        painter.setBrush(Qt::NoBrush);
        return;
    }
    if (ink.cross) {
        paintCross(painter, box.center(), 4);
        return;
    }
    painter.setPen(theme.pen(ink));
    if (ink.fill == 0) {
        painter.drawLine(QLineF(box.left(), box.center().y(), box.right(), box.center().y()));
        return;
    }
    painter.fillRect(box, theme.brush(ink));
    painter.drawLine(QLineF(box.topLeft(), box.topRight()));
    painter.drawLine(QLineF(box.bottomLeft(), box.bottomRight()));
}

} // namespace evoscope

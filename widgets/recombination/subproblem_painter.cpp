#include "widgets/recombination/subproblem_painter.h"

#include "widgets/recombination/crossing_style.h"

#include <algorithm>

namespace evoscope {
namespace {

constexpr int mostNodes = 160;

/// Breadth first, the larger components before the smaller.
Items nodesByComponent(const Subproblem& subproblem) {
    const int count = static_cast<int>(subproblem.nodes.size());
    const IndexLists linksAt = subproblem.links.transposed(count);
    std::vector<bool> seen(count);
    std::vector<Items> components;
    for (int start = 0; start < count; ++start) {
        if (seen[start]) {
            continue;
        }
        seen[start] = true;
        Items& found = components.emplace_back(1, start);
        for (std::size_t at = 0; at < found.size(); ++at) {
            for (const int link : linksAt[found[at]]) {
                std::ranges::copy_if(subproblem.links[link], std::back_inserter(found), [&seen](int node) {
                    const bool isNew = !seen[node];
                    seen[node] = true;
                    return isNew;
                });
            }
        }
    }
    std::ranges::stable_sort(components, std::greater(), &Items::size);
    Items order;
    for (const Items& component : components) {
        order.insert(order.end(), component.begin(), component.end());
    }
    return order;
}

void paintNode(QPainter& painter, const QRectF& box, const Subproblem::Node& node, const PlotTheme& theme) {
    const QColor colour = theme.colour(colourOf(node.origin));
    painter.fillRect(box, theme.background());
    painter.fillRect(box.adjusted(0, (1 - node.value) * box.height(), 0, 0),
                     node.value > 0.999 ? colour : QColor(colour.red(), colour.green(), colour.blue(), 110));
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(colour, 1.3));
    painter.drawRect(box);
    paintIfItFits(painter, box, node.label, node.value > 0.999 ? theme.background() : theme.text());
}

void paintVariables(QPainter& painter, const QRectF& area, const PlotTheme& theme,
                    const Subproblem& subproblem) {
    const auto count = static_cast<double>(subproblem.nodes.size());
    const double perRow = std::min(count, std::ceil(std::sqrt(count * area.width() / area.height())));
    const double side = std::min({area.width() / perRow, area.height() / std::ceil(count / perRow), 76.0});
    double index = 0;
    for (const Subproblem::Node& node : subproblem.nodes) {
        const double row = std::floor(index / perRow);
        const QRectF cell(area.center().x() + ((index++ - (row * perRow) - (perRow / 2)) * side),
                          area.top() + (row * side), side, side);
        const QRectF box = cell.adjusted(0.08 * side, 0.08 * side, -0.08 * side, -0.08 * side);
        paintNode(painter, box, node, theme);
        if (node.value > 0.001 && node.value < 0.999) {
            paintIfItFits(painter, box.adjusted(0, 0.66 * box.height(), 0, 0), displayNumber(node.value, 2),
                          theme.text());
        }
    }
}

/// The first parent's nodes in a row above the second's.
std::vector<QRectF> boxesInTwoRows(const QPainter& painter, const QRectF& band,
                                   const Subproblem& subproblem) {
    const auto above = static_cast<double>(
        std::ranges::count(subproblem.nodes, Subproblem::Origin::First, &Subproblem::Node::origin));
    const std::array counts{above, static_cast<double>(subproblem.nodes.size()) - above};
    const double height = painter.fontMetrics().height() + 8;
    double widest = height;
    for (const Subproblem::Node& node : subproblem.nodes) {
        widest = std::max(widest, painter.fontMetrics().horizontalAdvance(node.label) + 10.0);
    }
    const double width = std::min(widest, 0.88 * band.width() / std::max(counts[0], counts[1]));
    std::array placed{0.5, 0.5};
    std::vector<QRectF> boxes;
    for (const Subproblem::Node& node : subproblem.nodes) {
        const std::size_t row = node.origin == Subproblem::Origin::First ? 0 : 1;
        boxes.emplace_back(band.left() + (band.width() * placed.at(row)++ / counts.at(row)) - (width / 2),
                           row == 0 ? band.top() : band.bottom() - height, width, height);
    }
    return boxes;
}

void paintLinks(QPainter& painter, const QRectF& band, const PlotTheme& theme, const Subproblem& subproblem,
                const std::vector<QRectF>& boxes) {
    const auto anchor = [&](int node) {
        return QPointF(boxes[node].center().x(),
                       boxes[node].top() == band.top() ? boxes[node].bottom() : boxes[node].top());
    };
    QList<QLineF> lines;
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.text());
    for (int link = 0; link < subproblem.links.size(); ++link) {
        const std::span<const int> nodes = subproblem.links[link];
        if (nodes.size() == 2) {
            lines << QLineF(anchor(nodes[0]), anchor(nodes[1]));
            continue;
        }
        QPointF hub(0, band.center().y() + (band.height() * ((link % 7) - 3) / 16));
        for (const int node : nodes) {
            hub.rx() += anchor(node).x() / static_cast<double>(nodes.size());
        }
        for (const int node : nodes) {
            lines << QLineF(hub, anchor(node));
        }
        painter.drawEllipse(hub, 3.5, 3.5);
    }
    paintLines(painter, lines, {.width = 1}, theme);
}

/// The source above and the sink below. The arcs of the nodes that are left out make the cut.
void paintTerminals(QPainter& painter, const QRectF& area, const PlotTheme& theme,
                    const Subproblem& subproblem, const std::vector<QRectF>& boxes) {
    const double line = painter.fontMetrics().height();
    const QPointF source(area.center().x(), area.top() + line);
    const QPointF sink(area.center().x(), area.bottom() - line);
    painter.setPen(theme.text());
    painter.drawText(area, Qt::AlignHCenter | Qt::AlignTop, Tr::tr("source"));
    painter.drawText(area, Qt::AlignHCenter | Qt::AlignBottom, Tr::tr("sink"));
    for (std::size_t index = 0; index < boxes.size(); ++index) {
        const Subproblem::Node& node = subproblem.nodes[index];
        const bool above = node.origin == Subproblem::Origin::First;
        const QRectF weight(boxes[index].left() - 4,
                            above ? boxes[index].top() - line : boxes[index].bottom(),
                            boxes[index].width() + 8, line);
        painter.setPen(node.value > 0.5 ? QPen(theme.shade(0.3), 1) : theme.pen(cutArcInk));
        const double gap = std::isnan(node.weight) || weight.width() < 22 ? 0 : line;
        painter.drawLine(above ? source : sink,
                         QPointF(weight.center().x(), above ? weight.bottom() - gap : weight.top() + gap));
        if (gap > 0) {
            paintIfItFits(painter, weight, displayNumber(node.weight, 4), theme.text());
        }
    }
}

} // namespace

Subproblem arrangeForDrawing(const Subproblem& subproblem) {
    Items order = nodesByComponent(subproblem);
    const int most = subproblem.shape == Subproblem::Shape::Cut ? mostNodes : 4 * mostNodes;
    order.resize(std::min<std::size_t>(order.size(), subproblem.shape == Subproblem::Shape::Hypergraph
                                                         ? Subproblem::mostHypergraphNodes
                                                         : most));
    Subproblem arranged{.shape = subproblem.shape};
    Items places(subproblem.nodes.size(), -1);
    for (const int node : order) {
        places[node] = static_cast<int>(arranged.nodes.size());
        arranged.nodes.push_back(subproblem.nodes[node]);
    }
    for (int link = 0; link < subproblem.links.size(); ++link) {
        Items nodes;
        std::ranges::transform(subproblem.links[link], std::back_inserter(nodes),
                               [&places](int node) { return places[node]; });
        if (std::ranges::min(nodes) >= 0) {
            arranged.links.append(nodes);
        }
    }
    return arranged;
}

void paintSubproblem(QPainter& painter, const QRectF& area, const PlotTheme& theme,
                     const Subproblem& subproblem) {
    if (subproblem.shape == Subproblem::Shape::Variables) {
        paintVariables(painter, area, theme, subproblem);
        return;
    }
    // In lines of text: what the two rows of nodes need, and what they need with a source and a sink.
    constexpr double linesOfRows = 4.5;
    constexpr double linesOfNetwork = 8;
    const double lines = area.height() / painter.fontMetrics().height();
    if (lines < linesOfRows) {
        paintIfItFits(painter, area, Tr::tr("Enlarge this view to see them"), theme.shade(0.6));
        return;
    }
    const bool isCut = subproblem.shape == Subproblem::Shape::Cut && lines >= linesOfNetwork;
    const double margin = area.height() * (isCut ? 0.27 : 0.05);
    const QRectF band = area.adjusted(0, margin, 0, -margin);
    const std::vector<QRectF> boxes = boxesInTwoRows(painter, band, subproblem);
    paintLinks(painter, band, theme, subproblem, boxes);
    if (isCut) {
        paintTerminals(painter, area, theme, subproblem, boxes);
    }
    for (std::size_t index = 0; index < boxes.size(); ++index) {
        paintNode(painter, boxes[index], subproblem.nodes[index], theme);
    }
}

} // namespace evoscope

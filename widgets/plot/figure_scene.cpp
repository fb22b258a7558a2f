#include "widgets/plot/figure_scene.h"

#include "core/base/tr.h"
#include "widgets/plot/figure_names.h"
#include "widgets/plot/free_space.h"
#include "widgets/plot/panel_chart.h"
#include "widgets/plot/panel_grid.h"

#include <QFontMetricsF>

namespace evoscope {

FigureScene::FigureScene(QObject* parent)
    : QGraphicsScene(parent), decorations_(new PaintedItem), innerLegends_(new PaintedItem) {
    setItemIndexMethod(NoIndex);
    addItem(decorations_);
    innerLegends_->setZValue(1);
    addItem(innerLegends_);
}

void FigureScene::draw(const Figure& figure, const Viewpoint& viewpoint, const PlotTheme& theme,
                       const Options& options) {
    std::optional<Figure> inOwnWords;
    if (!viewpoint.names.empty()) {
        inOwnWords = renamed(figure, viewpoint.names);
    }
    const Figure& shown = inOwnWords ? *inOwnWords : figure;
    Entries entries = shown.legend;
    std::erase_if(
        entries, [&](const LegendEntry& entry) { return options.exported && !viewpoint.shows({entry.tag}); });
    if (options.legendInside && !shown.panels.empty() && !entries.empty()) {
        // The series have colours, and the keys that explain them are grey. What finds no room goes above.
        Entries series;
        Entries keys;
        std::ranges::partition_copy(
            entries, std::back_inserter(keys), std::back_inserter(series),
            [](const LegendEntry& entry) { return entry.ink.colour == Ink::neutral; });
        drawWithLegendAbove(shown, {}, viewpoint, theme, options);
        if (placeInside({entries}, theme) || placeInside({series, keys}, theme)) {
            return;
        }
        for (const auto& [above, inside] : {std::pair(keys, series), std::pair(series, keys)}) {
            drawWithLegendAbove(shown, above, viewpoint, theme, options);
            if (!inside.empty() && placeInside({inside}, theme)) {
                return;
            }
        }
    }
    drawWithLegendAbove(shown, entries, viewpoint, theme, options);
}

bool FigureScene::placeInside(const std::vector<Entries>& groups, const PlotTheme& theme) {
    QImage plot(sceneRect().size().toSize(), QImage::Format_RGB32);
    {
        QPainter painter(&plot);
        render(&painter, sceneRect(), sceneRect());
    }
    std::vector<QRect> areas;
    std::ranges::transform(dataAreas_, std::back_inserter(areas),
                           [](const QRectF& area) { return area.toRect().adjusted(2, 0, 0, -2); });
    const double padding = 0.22 * QFontMetricsF(theme.font()).height();
    for (const double scale : {0.91, 0.82}) {
        FreeSpace space(plot, areas);
        std::vector<LegendLayout> placed;
        for (const Entries& group : groups) {
            LegendLayout column = LegendLayout::column(group, scaledFont(theme.font(), scale));
            if (const std::optional<QRect> place = space.take(
                    column.bounds().size().grownBy({padding, padding, padding, padding}).toSize())) {
                column.moveBy(place->topLeft() + QPointF(padding, padding));
                placed.push_back(column);
            }
        }
        if (placed.size() == groups.size()) {
            innerLegends_->set(sceneRect(),
                               [placed, theme, hidden = hiddenTags_](QPainter& painter, const QRectF&) {
                                   for (const LegendLayout& column : placed) {
                                       painter.fillRect(column.bounds(), theme.background());
                                       column.paint(painter, theme, hidden);
                                   }
                               });
            return true;
        }
    }
    return false;
}

void FigureScene::drawWithLegendAbove(const Figure& figure, const Entries& entries,
                                      const Viewpoint& viewpoint, const PlotTheme& theme,
                                      const Options& options) {
    hiddenTags_ = viewpoint.hiddenTags;
    innerLegends_->set({}, {});
    setSceneRect({{}, options.size});
    setBackgroundBrush(theme.background());
    strokes_.clear();
    dataAreas_.clear();
    while (charts_.size() > figure.panels.size()) {
        delete charts_.back();
        charts_.pop_back();
    }

    QRectF area = sceneRect().adjusted(5, 5, -5, -4);
    if (options.withTitle && !figure.title.isEmpty()) {
        QFont bold = theme.font();
        bold.setBold(true);
        const FittedText title(figure.title, bold, area.width());
        strokes_.emplace_back([title, area, theme](QPainter& painter) {
            painter.setPen(theme.text());
            title.paint(painter, {area.center().x(), area.top() + (title.height() / 2)});
        });
        area.setTop(area.top() + title.height() + 2);
    }
    legend_ = LegendLayout(entries, area.adjusted(0, 0, 0, -0.55 * area.height()), theme.font());
    strokes_.emplace_back([this, theme](QPainter& painter) { legend_.paint(painter, theme, hiddenTags_); });
    area.setTop(area.top() + legend_.height() + 3);

    pictureArea_ = area;
    if (figure.picture) {
        strokes_.emplace_back(
            [picture = figure.picture, area, theme](QPainter& painter) { picture(painter, area, theme); });
    } else if (figure.panels.empty()) {
        strokes_.emplace_back([reason = figure.emptyReason, area, theme](QPainter& painter) {
            painter.setFont(theme.font());
            painter.setPen(theme.shade(0.65));
            painter.drawText(area.adjusted(30, 0, -30, 0), Qt::AlignCenter | Qt::TextWordWrap, reason);
        });
    } else {
        drawPanels(figure, viewpoint, theme, area, options);
    }
    decorations_->set(sceneRect(), [this](QPainter& painter, const QRectF&) {
        for (const auto& stroke : strokes_) {
            painter.save();
            stroke(painter);
            painter.restore();
        }
    });
}

void FigureScene::drawPanels(const Figure& figure, const Viewpoint& viewpoint, const PlotTheme& theme,
                             QRectF area, const Options& options) {
    const PanelGrid grid(figure, viewpoint, theme.font(), area);
    horizontal_ = grid.horizontal();
    vertical_ = grid.vertical();
    dataAreas_ = grid.dataAreas();
    const DrawingContext context{figure,
                                 viewpoint,
                                 theme,
                                 horizontal_,
                                 vertical_,
                                 options.vector,
                                 grid.ticksAcross(),
                                 grid.ticksUp(),
                                 dataAreas_.front().height(),
                                 options.exported};
    for (std::size_t index = 0; index < figure.panels.size(); ++index) {
        if (index == charts_.size()) {
            addItem(charts_.emplace_back(new PanelChart));
        }
        charts_[index]->draw(figure.panels[index], dataAreas_[index], context);
    }
    strokes_.emplace_back([grid, theme](QPainter& painter) { grid.paint(painter, theme); });
    if (std::ranges::any_of(charts_, &PanelChart::hasSmoothed)) {
        strokes_.emplace_back([area, theme](QPainter& painter) {
            painter.setFont(scaledFont(theme.font(), 0.82));
            painter.setPen(theme.shade(0.7));
            painter.drawText(area, Qt::AlignRight | Qt::AlignBottom, Tr::tr("Jitter is smoothed"));
        });
    }
}

} // namespace evoscope

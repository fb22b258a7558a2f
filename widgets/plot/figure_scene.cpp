#include "widgets/plot/figure_scene.h"

#include "core/base/tr.h"
#include "widgets/plot/panel_chart.h"
#include "widgets/plot/panel_grid.h"

namespace evoscope {

FigureScene::FigureScene(QObject* parent) : QGraphicsScene(parent), decorations_(new PaintedItem) {
    setItemIndexMethod(NoIndex);
    addItem(decorations_);
}

void FigureScene::draw(const Figure& figure, const Viewpoint& viewpoint, const PlotTheme& theme,
                       const Options& options) {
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
    std::vector<LegendEntry> entries = figure.legend;
    std::erase_if(
        entries, [&](const LegendEntry& entry) { return options.exported && !viewpoint.shows({entry.tag}); });
    legend_ = LegendLayout(entries, area.adjusted(0, 0, 0, -0.55 * area.height()), theme.font());
    strokes_.emplace_back([this, theme, hidden = viewpoint.hiddenTags](QPainter& painter) {
        legend_.paint(painter, theme, hidden);
    });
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

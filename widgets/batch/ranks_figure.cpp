#include "widgets/batch/ranks_figure.h"

#include "core/base/numbers.h"
#include "core/base/tr.h"
#include "core/experiment/analysis/comparisons.h"
#include "widgets/batch/variant_layers.h"
#include "widgets/plot/fitted_text.h"
#include "widgets/plot/plot_theme.h"

#include <QFontMetricsF>
#include <QPainter>

#include <cmath>

namespace evoscope {
namespace {

struct Ranking {
    /// Ascending.
    std::vector<double> ranks;
    /// With those that are not drawn.
    int variants = 0;
    double criticalDifference = 0;
    /// The first and the last of each longest stretch in which no two are shown to differ.
    std::vector<std::pair<int, int>> groups;
    /// The test, in words.
    QString caption;
};

std::vector<std::pair<int, int>> groupsWithin(const std::vector<double>& ranks, double distance) {
    std::vector<std::pair<int, int>> groups;
    for (int first = 0; first < std::ssize(ranks); ++first) {
        const auto last =
            static_cast<int>(std::ranges::upper_bound(ranks, ranks[first] + distance) - ranks.begin() - 1);
        if (last > first && (groups.empty() || last > groups.back().second)) {
            groups.emplace_back(first, last);
        }
    }
    return groups;
}

/// The better half is named on the left of the axis, and the rest on its right.
class RanksPainter {
public:
    RanksPainter(const Ranking& ranking, const QStringList& names, const QRectF& area, const PlotTheme& theme)
        : ranking_(ranking),
          theme_(theme),
          area_(area),
          line_(QFontMetricsF(theme.font()).height()),
          onLeft_((std::ssize(ranking.ranks) + 1) / 2),
          caption_(ranking.caption, scaledFont(theme.font(), 0.91), area.width(), 2) {
        const auto groups = static_cast<double>(ranking.groups.size());
        barStep_ = std::min(0.45 * line_, 0.2 * area.height() / (groups + 1));
        const double head = (3.3 * line_) + ((groups + 1) * barStep_);
        const double foot = caption_.height() + (0.3 * line_);
        rowHeight_ = std::min(2.4 * line_, (area.height() - head - foot) / static_cast<double>(onLeft_));
        const double spare = area.height() - head - foot - (rowHeight_ * static_cast<double>(onLeft_));
        area_.adjust(0, spare / 2, 0, -spare / 2);
        axisY_ = area_.top() + (3.3 * line_);
        firstRowY_ = area_.top() + head + (rowHeight_ / 2);
        names_ = FittedText::alike(names, scaledFont(theme.font(), std::clamp(rowHeight_ / line_, 0.5, 1.0)),
                                   0.3 * area.width(), rowHeight_ > 1.8 * line_ ? 2 : 1);
        const auto widest = [](std::span<const FittedText> texts) {
            return std::ranges::max(texts, {}, &FittedText::width).width();
        };
        left_ = area.left() + widest(std::span(names_).first(onLeft_)) + line_;
        right_ = area.right() - widest(std::span(names_).subspan(onLeft_)) - line_;
    }

    void paint(QPainter& painter) const {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setFont(theme_.font());
        paintAxis(painter);
        paintCriticalDifference(painter);
        for (std::ptrdiff_t place = 0; place < std::ssize(names_); ++place) {
            paintVariant(painter, place);
        }
        painter.setPen(QPen(theme_.text(), std::min(1.6 * theme_.pen({}).widthF(), 0.6 * barStep_),
                            Qt::SolidLine, Qt::RoundCap));
        for (double y = axisY_ + barStep_; const auto& [first, last] : ranking_.groups) {
            painter.drawLine(
                QLineF(placeOf(ranking_.ranks[first]) - 2, y, placeOf(ranking_.ranks[last]) + 2, y));
            y += barStep_;
        }
        painter.setPen(theme_.shade(0.8));
        caption_.paint(painter, {area_.center().x(), area_.bottom() - (caption_.height() / 2)});
    }

private:
    double placeOf(double rank) const {
        return std::lerp(left_, right_, (rank - 1) / (ranking_.variants - 1));
    }

    QPen thinPen() const { return {theme_.text(), 0.5 * theme_.pen({}).widthF()}; }

    void writeAbove(QPainter& painter, QPointF point, const QString& text) const {
        painter.drawText(QRectF(point.x() - 1, point.y() - line_, 2, line_),
                         Qt::AlignCenter | Qt::TextDontClip | Qt::TextSingleLine, text);
    }

    void paintAxis(QPainter& painter) const {
        painter.setPen(thinPen());
        painter.drawLine(QLineF(left_, axisY_, right_, axisY_));
        const auto step = static_cast<int>(
            std::clamp(std::ceil(1.4 * line_ / (placeOf(2) - placeOf(1))), 1.0, 1.0 * ranking_.variants));
        for (int rank = 1; rank <= ranking_.variants; rank += step) {
            painter.drawLine(QLineF(placeOf(rank), axisY_, placeOf(rank), axisY_ - (0.3 * line_)));
            writeAbove(painter, {placeOf(rank), axisY_ - (0.3 * line_)}, displayNumber(rank));
        }
    }

    void paintCriticalDifference(QPainter& painter) const {
        const double y = area_.top() + (1.4 * line_);
        const double end = std::min(placeOf(1 + ranking_.criticalDifference), area_.right());
        painter.drawLine(QLineF(left_, y, end, y));
        for (const double x : {left_, end}) {
            painter.drawLine(QLineF(x, y - (0.2 * line_), x, y + (0.2 * line_)));
        }
        writeAbove(painter, {(left_ + end) / 2, y - (0.25 * line_)},
                   Tr::tr("CD = %1").arg(displayNumber(ranking_.criticalDifference, 3)));
    }

    void paintVariant(QPainter& painter, std::ptrdiff_t place) const {
        const bool isLeft = place < onLeft_;
        const double x = placeOf(ranking_.ranks[place]);
        const double y =
            firstRowY_ + (rowHeight_ * static_cast<double>(isLeft ? place : std::ssize(names_) - 1 - place));
        const double outwards = isLeft ? -line_ : line_;
        const double end = (isLeft ? left_ : right_) + (0.6 * outwards);
        painter.setPen(thinPen());
        painter.drawPolyline(QPolygonF{{{x, axisY_}, {x, y}, {end, y}}});
        names_[place].paintBeside(painter, {end + (0.3 * outwards), y},
                                  isLeft ? Qt::LeftEdge : Qt::RightEdge);
    }

    const Ranking& ranking_;
    const PlotTheme& theme_;
    QRectF area_;
    double line_;
    std::ptrdiff_t onLeft_;
    FittedText caption_;
    std::vector<FittedText> names_;
    double barStep_ = 0;
    double rowHeight_ = 0;
    double axisY_ = 0;
    double firstRowY_ = 0;
    double left_ = 0;
    double right_ = 0;
};

} // namespace

BatchFigure ranksFigure(const BatchResults& results, const QString& measure) {
    BatchFigure plot{.table = ranksTable(results, measure)};
    if (plot.table.rows.empty()) {
        plot.figure.emptyReason = Tr::tr(
            "Ranks need two instances on which all the algorithms have run, and at least two algorithms.");
        return plot;
    }
    const std::vector<double>& any = plot.table.rows.front();
    const double p = any[3];
    Ranking ranking{.variants = static_cast<int>(plot.table.rows.size()),
                    .criticalDifference = any[4],
                    .caption = Tr::tr("%1: mean rank on %2 instances; Friedman's p %3")
                                   .arg(comparisonLabel(measure), displayNumber(any[2]),
                                        (p < 0.001 ? "< " : "= ") + displayNumber(std::max(p, 0.001), 2))};
    for (const std::vector<double>& row :
         std::span(plot.table.rows).first(std::min(plot.table.rows.size(), mostSeries))) {
        ranking.ranks.push_back(row[1]);
        plot.figure.pictureNames << plot.table.columns[0].textsToShow()[static_cast<qsizetype>(row[0])];
    }
    // Pairs are told apart only once the test of all has shown a difference.
    ranking.groups = groupsWithin(ranking.ranks, p <= 0.05 ? ranking.criticalDifference : infinity);
    plot.figure.pictureWith = [ranking](const QStringList& names) -> Figure::Picture {
        return [ranking, names](QPainter& painter, const QRectF& area, const PlotTheme& theme) {
            RanksPainter(ranking, names, area, theme).paint(painter);
        };
    };
    plot.figure.picture = plot.figure.pictureWith(plot.figure.pictureNames);
    plot.note = Tr::tr("Rank 1 is the best. A bar joins algorithms that are not shown to differ: their mean "
                       "ranks are within the critical difference (CD) of Nemenyi's test, at the 5% level.");
    if (plot.table.rows.size() > mostSeries) {
        plot.note += u' ' + Tr::tr("Only the first %1 are drawn; the CSV has all.").arg(mostSeries);
    }
    return plot;
}

} // namespace evoscope

#include "widgets/recombination/crossing_figure.h"

#include "widgets/recombination/crossing_style.h"
#include "widgets/recombination/subproblem_painter.h"
#include "widgets/recombination/tour_crossing_figure.h"

#include <algorithm>

namespace evoscope {
namespace {

constexpr int absentColour = -2;

/// A solution as a colour for each gene.
struct GeneStrip {
    QString caption;
    Items colours;
};

/// The genes that are worth showing, grouped by the parents that have them.
Items genesToShow(const CrossingStudy& study, const SolutionSpace& space) {
    const Crossing& parents = study.crossing;
    if (space.form() == SolutionSpace::Form::Assignment) {
        Items genes = firstNumbers(space.size());
        std::ranges::stable_sort(
            genes, {}, [&parents](int item) { return parents.first[item] != parents.second[item]; });
        return genes;
    }
    Items genes = intersectionOf(parents.first, parents.second);
    for (const Items& group :
         {differenceOf(parents.first, parents.second), differenceOf(parents.second, parents.first),
          differenceOf(unionOf(study.blind, study.child.items), unionOf(parents.first, parents.second))}) {
        genes.insert(genes.end(), group.begin(), group.end());
    }
    return genes;
}

int colourOfGene(int gene, const Items& items, const Crossing& parents, SolutionSpace::Form form) {
    if (form == SolutionSpace::Form::Assignment) {
        return colourOf(items[gene] == parents.first[gene], items[gene] == parents.second[gene]);
    }
    const auto has = [gene](const Items& set) { return std::ranges::binary_search(set, gene); };
    return has(items) ? colourOf(has(parents.first), has(parents.second)) : absentColour;
}

/// Returns what is left of the area.
QRectF paintStrips(QPainter& painter, QRectF area, const PlotTheme& theme,
                   const std::vector<GeneStrip>& strips, const QStringList& labels) {
    painter.setFont(theme.font());
    const double height = painter.fontMetrics().height() + 8;
    double captions = 0;
    for (const GeneStrip& strip : strips) {
        captions = std::max(captions, painter.fontMetrics().horizontalAdvance(strip.caption) + 10.0);
    }
    const double width = std::min(60.0, (area.width() - captions) / static_cast<double>(labels.size()));
    for (const GeneStrip& strip : strips) {
        painter.setPen(theme.text());
        painter.drawText(QRectF(area.left(), area.top(), captions - 8, height),
                         Qt::AlignRight | Qt::AlignVCenter, strip.caption);
        for (int gene = 0; gene < labels.size(); ++gene) {
            const QRectF cell(area.left() + captions + (gene * width), area.top(),
                              width > 4 ? width - 1 : width + 0.3, height);
            const bool absent = strip.colours[gene] == absentColour;
            painter.fillRect(cell, absent ? theme.shade(0.07) : theme.colour(strip.colours[gene]));
            if (!absent && width > 1.2 * painter.fontMetrics().height()) {
                paintIfItFits(painter, cell, labels[gene], theme.background());
            }
        }
        area.setTop(area.top() + height + 3);
    }
    return area.adjusted(0, 10, 0, 0);
}

QString subproblemHeading(const Subproblem& whole, const Subproblem& shown) {
    if (whole.nodes.empty()) {
        return Tr::tr("The parents leave nothing to decide");
    }
    QString heading = Tr::tr("The free variables, filled up to their values");
    if (whole.shape == Subproblem::Shape::Cut) {
        heading = Tr::tr("A line joins choices that conflict; the child has the filled ones");
    } else if (whole.shape == Subproblem::Shape::Hypergraph) {
        heading = Tr::tr("Linked choices cannot all be taken; the child has the filled ones");
    }
    return shown.nodes.size() == whole.nodes.size()
               ? heading
               : Tr::tr("%1 (%2 of %3)").arg(heading).arg(shown.nodes.size()).arg(whole.nodes.size());
}

} // namespace

Figure crossingFigure(const Instance& instance, const CrossingStudy& study) {
    if (const auto* tsp = dynamic_cast<const Tsp*>(&instance)) {
        return tourCrossingFigure(*tsp, study);
    }
    const SolutionSpace& space = *instance.space();
    const Items genes = genesToShow(study, space);
    std::vector<GeneStrip> strips;
    QStringList labels;
    for (const CaptionedItems& member : familyOf(study)) {
        GeneStrip& strip = strips.emplace_back(Tr::tr("%1: %2").arg(member.name, member.value));
        labels.clear();
        // Of very many genes, an even sample is drawn.
        for (std::size_t at = 0; at < genes.size(); at += 1 + (genes.size() / 1500)) {
            strip.colours.push_back(colourOfGene(genes[at], *member.items, study.crossing, space.form()));
            labels << space.itemName(genes[at]);
        }
    }
    Figure figure{.legend = {{{},
                              study.crossing.options.weakened ? Tr::tr("Both") : Tr::tr("Both: fixed"),
                              solidInk(Ink::neutral)},
                             {{}, Tr::tr("Parent 1"), solidInk(firstParentColour)},
                             {{}, Tr::tr("Parent 2"), solidInk(secondParentColour)},
                             {{}, Tr::tr("Neither"), solidInk(neitherParentColour)}}};
    if (study.subproblem.shape == Subproblem::Shape::Cut) {
        figure.legend.push_back({{}, Tr::tr("Minimum cut"), cutArcInk});
    }
    const Subproblem shown = arrangeForDrawing(study.subproblem);
    figure.picture = [strips, labels, shown, heading = subproblemHeading(study.subproblem, shown)](
                         QPainter& painter, const QRectF& area, const PlotTheme& theme) {
        const QRectF rest =
            paintHeading(painter, paintStrips(painter, area, theme, strips, labels), heading, theme);
        if (!shown.nodes.empty()) {
            paintSubproblem(painter, rest, theme, shown);
        }
    };
    return figure;
}

} // namespace evoscope

#include "widgets/population/individuals_figure.h"

#include "core/experiment/population/population_csv.h"
#include "widgets/plot/fitted_text.h"
#include "widgets/population/gene_rows.h"
#include "widgets/population/tour_maps.h"

#include <QPainter>
#include <QTextDocument>

namespace evoscope {
namespace {

using Form = GeneLayout::Form;

/// What the rows show of the individuals: for a cover its columns, for a tour which edges of the best it has,
/// for an order each item's place in the best, and otherwise the genes.
class ShownGenes {
public:
    ShownGenes(const GeneLayout& layout, const Births& members) : form_(layout.form) {
        const Genome& best = members.front()->child.genes;
        for (const std::shared_ptr<const Birth>& member : members) {
            const Genome& own = member->child.genes;
            genomes_.push_back(form_ == Form::Tour ? edgesOfBest(layout, best, own) : layout.traitsOf(own));
        }
        places_ = placesToShow(genomes_, layout.isSubset());
        digits_ = digitsOf(genomes_);
        if (form_ == Form::Order) {
            placeInBest_.resize(layout.length + 1);
            std::ranges::for_each(places_, [&](int place) { placeInBest_[best[place]] = place; });
            most_ = layout.length - 1;
        } else if (form_ == Form::Numbers && layout.length > 0) {
            least_ = most_ = best[0];
            for (const Genome& genome : genomes_) {
                least_ = std::min(least_, std::ranges::min(*genome.values()));
                most_ = std::max(most_, std::ranges::max(*genome.values()));
            }
        }
    }

    const Items& places() const { return places_; }
    int digits() const { return digits_; }

    /// They last as long as this does.
    GeneRows rows(int first, int count, const PlotTheme& theme) const {
        std::vector<QRgb> palette{tintOf(theme, Ink::neutral, 0.16), tintOf(theme, 0, 1)};
        if (genomes_.front().values() != nullptr) {
            palette.resize(std::min(64.0, most_ + 1.0 - least_) > 8 ? 64 : most_ + 1 - least_);
            for (int step = 0; step < std::ssize(palette); ++step) {
                palette[step] =
                    palette.size() <= 8 && form_ == Form::Numbers
                        ? tintOf(theme, step, 0.8)
                        : PlotTheme::heat(step / std::max(1.0, static_cast<double>(palette.size()) - 1))
                              .rgb();
            }
        }
        GeneRows genes{.rows = count, .columns = static_cast<int>(places_.size()), .digits = digits_};
        genes.colours = [this, first, palette](int row, int step, std::span<QRgb> colours) {
            fill(genomes_[first + row], step, palette, colours);
        };
        if (form_ == Form::Bits || genomes_.front().values() != nullptr) {
            genes.value = [this, first](int row, int column) {
                return genomes_[first + row][places_[column]];
            };
        }
        return genes;
    }

private:
    static Genome edgesOfBest(const GeneLayout& layout, const Genome& best, const Genome& own) {
        const std::vector<bool> shared = layout.sharedEdges(best, own);
        BitString bits(best.size() - (layout.isPath ? 1 : 0));
        for (int place = 0; place < bits.size(); ++place) {
            if (shared[place]) {
                bits.flip(place);
            }
        }
        return Genome(std::move(bits));
    }

    void fill(const Genome& genome, int step, std::span<const QRgb> palette, std::span<QRgb> colours) const {
        const BitString* bits = genome.bits();
        const double scale = static_cast<double>(palette.size() - 1) / std::max(1.0, 1.0 * most_ - least_);
        for (std::size_t cell = 0; cell < colours.size(); ++cell) {
            const int place = places_[cell * step];
            if (bits != nullptr) {
                colours[cell] = palette[static_cast<int>((*bits)[place])];
            } else {
                const int value = form_ == Form::Order ? placeInBest_[genome[place]] : genome[place];
                colours[cell] = palette[qRound((1.0 * value - least_) * scale)];
            }
        }
    }

    Form form_;
    std::vector<Genome> genomes_;
    Items places_;
    Items placeInBest_;
    int digits_ = 1;
    int least_ = 0;
    int most_ = 0;
};

class IndividualsPicture {
public:
    IndividualsPicture(const PopulationScene& scene, const Lineup& lineup)
        : scene_(scene), lineup_(lineup), genes_(scene.view.layout, lineup.members) {
        for (int level = scene.levels.count(); level >= 1; --level) {
            const auto inside = std::ranges::partition_point(lineup.members, [&](const auto& member) {
                return member->child.fitness >= scene.levels.fitness(level);
            });
            counts_.push_back(static_cast<int>(inside - lineup.members.begin()));
        }
    }

    void paint(QPainter& painter, const QRectF& area, const PlotTheme& theme) const {
        const Layout layout = layOut(area, theme);
        paintHeading(painter, layout, theme);
        for (int block = 0, first = 0; block <= std::ssize(counts_); ++block) {
            const int end = block < std::ssize(counts_) ? counts_[block] : size();
            const QRectF rows(layout.genes.left(), topOf(first, block, layout), layout.genes.width(),
                              (end - first) * layout.row);
            genes_.rows(first, end - first, theme).paint(painter, rows, theme);
            paintLabels(painter, first, end, layout, theme);
            if (block < std::ssize(counts_)) {
                paintLevel(painter, block, rows.bottom(), layout, theme);
            }
            first = end;
        }
        for (int rank = 0; rank < size(); ++rank) {
            const std::int64_t id = lineup_.members[rank]->child.id;
            if (id > lineup_.lastBorn) {
                QColor veil = theme.background();
                veil.setAlphaF(0.85F);
                painter.fillRect(boxOf(rank, layout), veil);
            } else if (const auto frame = lineup_.framed.find(id); frame != lineup_.framed.end()) {
                paintFrame(painter, boxOf(rank, layout), theme.colour(frame->second), layout);
            }
        }
    }

    std::optional<Spot> spotAt(QPointF point, const QRectF& area, const PlotTheme& theme) const {
        const Layout layout = layOut(area, theme);
        const Items ranks = firstNumbers(size());
        const auto rank = std::ranges::partition_point(
            ranks, [&](int own) { return boxOf(own, layout).bottom() < point.y(); });
        if (rank == ranks.end() || !boxOf(*rank, layout).adjusted(0, -1, 0, 1).contains(point)) {
            return std::nullopt;
        }
        const Individual& own = lineup_.members[*rank]->child;
        return Spot{own.id,
                    Qt::convertFromPlainText(QStringLiteral("%1\n%2: %3")
                                                 .arg(individualName(own.id), scene_.levels.quantity(),
                                                      scene_.valueOf(own.fitness)),
                                             Qt::WhiteSpacePre)};
    }

private:
    struct Layout {
        /// Of the names, the genes and the values together, with the heading.
        QRectF whole;
        /// Its top is that of the first row.
        QRectF genes;
        /// The heights of a text, of a row, and of the room for a level's line.
        double line = 0;
        double row = 0;
        double level = 0;
        /// Of the rows' names and values, if each row has room for them.
        std::optional<QFont> labels;
    };

    int size() const { return static_cast<int>(lineup_.members.size()); }

    Layout layOut(const QRectF& area, const PlotTheme& theme) const {
        const QFontMetricsF metrics(theme.font());
        Layout layout{.line = metrics.height()};
        const double heading = (numbersColumns(area, theme) ? 2.2 : 1.4) * layout.line;
        const auto levels = static_cast<double>(counts_.size());
        layout.level = std::min(1.25 * layout.line, 0.45 * area.height() / std::max(levels, 1.0));
        layout.row = std::clamp((area.height() - heading - (levels * layout.level) - 2) / size(), 0.0,
                                3 * layout.line);
        if (layout.row >= 0.62 * layout.line) {
            layout.labels = scaledFont(theme.font(), std::min(1.0, 1.08 * layout.row / layout.line));
        }
        const QFontMetricsF small(layout.labels.value_or(theme.font()));
        const auto newest =
            std::ranges::max(lineup_.members, {}, [](const auto& own) { return own->child.id; });
        const double names = layout.labels ? small.horizontalAdvance(individualName(newest->child.id)) + 12
                                           : 0.8 * layout.line;
        double values = 0;
        for (const int rank : {0, size() / 2, size() - 1}) {
            values = std::max(
                values, small.horizontalAdvance(scene_.valueOf(lineup_.members[rank]->child.fitness)) + 14);
        }
        const double widest = std::max(cellWidth(theme.font(), genes_.digits()), 3 * layout.line) *
                              static_cast<double>(genes_.places().size());
        const double width = std::min(area.width(), std::max(names + widest + values, 16 * layout.line));
        layout.whole = {area.center().x() - (width / 2), area.top(), width, area.height()};
        layout.genes = layout.whole.adjusted(names, heading, -values, 0);
        return layout;
    }

    /// Whether there is room to say which item of a set each column is.
    bool numbersColumns(const QRectF& area, const PlotTheme& theme) const {
        const Items& places = genes_.places();
        return scene_.view.layout.isSubset() && !places.empty() &&
               0.6 * cellWidth(theme.font(), static_cast<int>(QString::number(places.back() + 1).size())) *
                       static_cast<double>(places.size()) <
                   0.75 * area.width();
    }

    static double topOf(int rank, std::ptrdiff_t linesAbove, const Layout& layout) {
        return layout.genes.top() + (rank * layout.row) + (static_cast<double>(linesAbove) * layout.level);
    }

    QRectF boxOf(int rank, const Layout& layout) const {
        return {layout.whole.left() + 1,
                topOf(rank, std::ranges::upper_bound(counts_, rank) - counts_.begin(), layout),
                layout.whole.width() - 2, layout.row};
    }

    /// A row that is too thin for a frame gets a pointer.
    static void paintFrame(QPainter& painter, const QRectF& box, const QColor& colour, const Layout& layout) {
        if (layout.labels) {
            painter.setPen(QPen(colour, std::max(2.0, layout.line / 7)));
            painter.setBrush(Qt::NoBrush);
            painter.drawRoundedRect(box, 3, 3);
        } else {
            paintPointer(painter, {layout.genes.left() - 1, box.center().y()}, {-0.65 * layout.line, 0},
                         colour);
        }
    }

    void paintHeading(QPainter& painter, const Layout& layout, const PlotTheme& theme) const {
        QFont bold = theme.font();
        bold.setBold(true);
        const FittedText name(scene_.nameOf(lineup_.iteration), bold, 0.55 * layout.whole.width(), 1);
        const FittedText quantity(scene_.levels.quantity(), theme.font(),
                                  layout.whole.width() - name.width() - 20, 1);
        const double middle = layout.whole.top() + (layout.line / 2);
        painter.setPen(theme.text());
        name.paint(painter, {layout.whole.left() + 4 + (name.width() / 2), middle});
        quantity.paint(painter, {layout.whole.right() - 6 - (quantity.width() / 2), middle});
        if (layout.genes.top() - layout.whole.top() > 2 * layout.line) {
            const double width = layout.genes.width() / static_cast<double>(genes_.places().size());
            painter.setFont(scaledFont(theme.font(), 0.62));
            for (double left = layout.genes.left(); const int place : genes_.places()) {
                painter.drawText(QRectF(std::exchange(left, left + width), layout.genes.top() - layout.line,
                                        width, layout.line),
                                 Qt::AlignHCenter | Qt::AlignBottom | Qt::TextDontClip,
                                 QString::number(place + 1));
            }
        }
    }

    /// Where rows are too thin for a text each, values stand as often as they fit.
    void paintLabels(QPainter& painter, int first, int end, const Layout& layout,
                     const PlotTheme& theme) const {
        painter.setFont(layout.labels.value_or(theme.font()));
        const int step =
            layout.labels ? 1
                          : static_cast<int>(std::min(1.6 * layout.line / std::max(layout.row, 1e-6), 1e9));
        for (int rank = first; rank < end - (step / 2); rank += step) {
            QRectF box = boxOf(rank, layout).adjusted(4, 0, -5, 0);
            box.setHeight(layout.labels ? box.height() : 0.8 * layout.line);
            const Individual& own = lineup_.members[rank]->child;
            painter.setPen(theme.text());
            painter.drawText(box, Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip,
                             scene_.valueOf(own.fitness));
            if (layout.labels) {
                painter.setPen(theme.shade(0.7));
                painter.drawText(box, Qt::AlignVCenter | Qt::TextDontClip, individualName(own.id));
            }
        }
    }

    void paintLevel(QPainter& painter, int block, double top, const Layout& layout,
                    const PlotTheme& theme) const {
        const QString count =
            Tr::tr("%1: %2 of %3 = %4")
                .arg(scene_.levels.condition(scene_.levels.count() - block), displayNumber(counts_[block]),
                     displayNumber(size()), displayNumber(1.0 * counts_[block] / size(), 3));
        const FittedText text(count, scaledFont(theme.font(), std::min(0.95, layout.level / layout.line)),
                              layout.whole.width() - 40, 1);
        const QPointF centre(layout.whole.center().x(), top + (layout.level / 2));
        painter.setPen(QPen(theme.text(), std::max(1.5, layout.line / 12)));
        painter.drawLine(
            QLineF(layout.whole.left(), centre.y(), centre.x() - (text.width() / 2) - 6, centre.y()));
        painter.drawLine(
            QLineF(centre.x() + (text.width() / 2) + 6, centre.y(), layout.whole.right(), centre.y()));
        text.paint(painter, centre);
    }

    PopulationScene scene_;
    Lineup lineup_;
    ShownGenes genes_;
    /// The individuals in each level, from the hardest.
    Items counts_;
};

QString howToReadRows(Form form) {
    switch (form) {
    case Form::Set:
        return Tr::tr("Each row is an individual, and a filled cell is an item that it has chosen.");
    case Form::Cover:
        return Tr::tr("Each row is an individual, and a filled cell is a column of its cover.");
    case Form::Tour:
        return Tr::tr("Each row is a tour, and a filled cell is an edge that it shares with the best tour.");
    case Form::Order:
        return Tr::tr("Each row is an individual. An item has the colour of its place in the best one.");
    default:
        return Tr::tr("Each row is an individual.");
    }
}

} // namespace

PopulationFigure individualsFigure(const PopulationScene& scene, const Lineup& lineup) {
    if (lineup.members.empty()) {
        return {.figure = Figure{.emptyReason = Tr::tr("There is no individual yet.")}};
    }
    PopulationFigure shown{.figure = scene.map ? tourWallFigure(scene, lineup) : scene.blank};
    shown.data.writeCsv = [lineup, layout = scene.view.layout, scale = scene.scale](QIODevice& device) {
        writeIndividualsCsv(device, lineup.iteration, lineup.members, layout, scale);
    };
    if (scene.map) {
        shown.note = Tr::tr("Each map is an individual, and the shortest comes first.") + u' ' +
                     Tr::tr("Click one to see how it was made.");
        return shown;
    }
    const auto picture = std::make_shared<const IndividualsPicture>(scene, lineup);
    shown.figure.picture = std::bind_front(&IndividualsPicture::paint, picture);
    shown.figure.spotAt = std::bind_front(&IndividualsPicture::spotAt, picture);
    shown.note =
        howToReadRows(scene.view.layout.form) + u' ' + Tr::tr("Click one to see how it was made.") +
        (lineup.lastBorn < unlimited &&
                 std::ranges::any_of(
                     lineup.members, [&lineup](const auto& own) { return own->child.id > lineup.lastBorn; })
             ? u' ' + Tr::tr("Pale rows are not born yet.")
             : QString()) +
        (scene.levels.count() > 0
             ? u' ' + Tr::tr("The individuals above a line belong to the level that it marks.")
             : QString());
    return shown;
}

} // namespace evoscope

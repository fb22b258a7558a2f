#include "widgets/population/birth_figure.h"

#include "core/experiment/population/population_csv.h"
#include "widgets/plot/fitted_text.h"
#include "widgets/population/gene_rows.h"
#include "widgets/population/tour_maps.h"

#include <QPainter>
#include <QTextLayout>

namespace evoscope {
namespace {

/// A stage's title in bold and then its sentence, wrapped to a width. Returns its height, and paints it if
/// there is a painter.
double setCaption(QPainter* painter, const QString& title, const QString& sentence, const QFont& font,
                  QPointF corner, double width) {
    QTextLayout text(title + u' ' + sentence, font);
    QTextCharFormat bold;
    bold.setFontWeight(QFont::Bold);
    text.setFormats({{0, static_cast<int>(title.size()), bold}});
    text.beginLayout();
    double height = 0;
    for (QTextLine line = text.createLine(); line.isValid(); line = text.createLine()) {
        line.setLineWidth(width);
        // As plain text, which stays text in an SVG file.
        for (const bool inTitle : {true, false}) {
            const int cut = std::clamp<int>(static_cast<int>(title.size()), line.textStart(),
                                            line.textStart() + line.textLength());
            const int from = inTitle ? line.textStart() : cut;
            const int end = inTitle ? cut : line.textStart() + line.textLength();
            if (QFont own = font; painter != nullptr && end > from) {
                own.setBold(inTitle);
                painter->setFont(own);
                const double indent = inTitle ? 0 : line.cursorToX(from + (from > line.textStart() ? 1 : 0));
                painter->drawText(corner + QPointF(indent, height + line.ascent()),
                                  text.text().mid(from, end - from).trimmed());
            }
        }
        height += line.height();
    }
    text.endLayout();
    return height;
}

class BirthPicture {
public:
    BirthPicture(QString heading, std::vector<BirthStage> stages, const GeneLayout& layout, int shown)
        : heading_(std::move(heading)),
          stages_(std::move(stages)),
          shown_(shown),
          isSet_(layout.form == GeneLayout::Form::Set) {
        std::vector<Genome> genomes;
        for (const BirthStage& stage : stages_) {
            std::ranges::transform(stage.rows, std::back_inserter(genomes), &BirthStage::Row::genes);
        }
        places_ = placesToShow(genomes, isSet_ && genomes.size() > 1);
        digits_ = digitsOf(genomes);
    }

    /// All stages have their places from the first, so that nothing moves as they appear.
    void paint(QPainter& painter, const QRectF& area, const PlotTheme& theme) const {
        Layout layout = layOut(area, theme.font());
        for (int percent = 95; layout.row < layout.line && percent >= 50; percent -= 5) {
            layout = layOut(area, scaledFont(theme.font(), percent / 100.0));
        }
        painter.setPen(theme.text());
        double top =
            area.top() + setCaption(&painter, heading_, {}, layout.font, area.topLeft(), area.width());
        for (int index = 0; index < std::ssize(stages_); ++index) {
            const BirthStage& stage = stages_[index];
            top += stageGap * layout.line;
            painter.setPen(index < shown_ ? theme.text() : theme.shade(0.45));
            setCaption(&painter, titleOf(index), index < shown_ ? stage.sentence : QString(), layout.font,
                       {area.left(), top}, area.width());
            top += setCaption(nullptr, titleOf(index), stage.sentence, layout.font, {}, area.width()) +
                   (groupGap * layout.line / 2);
            for (const BirthStage::Row& row : stage.rows) {
                top += row.beginsGroup ? groupGap * layout.line : 0;
                if (index < shown_) {
                    paintRow(painter, row, {area.left(), top, area.width(), layout.row}, layout, theme);
                }
                top += layout.row;
            }
        }
    }

private:
    /// In lines of text.
    static constexpr double stageGap = 0.4;
    static constexpr double groupGap = 0.25;

    struct Layout {
        QFont font;
        /// The heights of a text and of a row, and the widths of the columns.
        double line = 0;
        double row = 0;
        double names = 0;
        double genes = 0;
        double values = 0;
    };

    QString titleOf(int index) const {
        return stages_.size() == 1
                   ? stages_[index].title + u'.'
                   : QStringLiteral("%1. %2.").arg(QString::number(index + 1), stages_[index].title);
    }

    Layout layOut(const QRectF& area, const QFont& font) const {
        const QFontMetricsF metrics(font);
        Layout layout{.font = font, .line = metrics.height()};
        double height = area.height() - setCaption(nullptr, heading_, {}, font, {}, area.width());
        double remarks = 0;
        int rows = 0;
        for (int index = 0; index < std::ssize(stages_); ++index) {
            height -= setCaption(nullptr, titleOf(index), stages_[index].sentence, font, {}, area.width()) +
                      ((stageGap + (groupGap / 2)) * layout.line);
            for (const BirthStage::Row& row : stages_[index].rows) {
                height -= row.beginsGroup ? groupGap * layout.line : 0;
                layout.names = std::max(layout.names, metrics.horizontalAdvance(row.name) + 8);
                layout.values = std::max(layout.values, metrics.horizontalAdvance(row.value) + 10);
                remarks = std::max(remarks, metrics.horizontalAdvance(row.remark) + 12);
                ++rows;
            }
        }
        layout.row = std::clamp((height - 2) / rows, 1.0, 1.8 * layout.line);
        layout.genes = std::min(area.width() - layout.names - layout.values - remarks,
                                std::max(cellWidth(font, digits_), 1.8 * layout.line) *
                                    static_cast<double>(places_.size()));
        return layout;
    }

    void paintRow(QPainter& painter, const BirthStage::Row& row, const QRectF& box, const Layout& layout,
                  const PlotTheme& theme) const {
        const QRectF strip(box.left() + layout.names, box.top(), layout.genes, box.height() - 1);
        painter.setFont(layout.font);
        painter.setPen(theme.shade(0.7));
        painter.drawText(box, Qt::AlignVCenter | Qt::TextDontClip, row.name);
        painter.drawText(box.adjusted(layout.names + layout.genes + layout.values + 10, 0, 0, 0),
                         Qt::AlignVCenter | Qt::TextDontClip, row.remark);
        painter.setPen(theme.text());
        painter.drawText(QRectF(strip.right(), box.top(), layout.values, box.height()),
                         Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, row.value);

        // By origin from neutral on: light and dark. Numbers too many to read are told apart by that too.
        const bool isTextured =
            row.genes.bits() == nullptr &&
            strip.width() < 0.65 * cellWidth(theme.font(), digits_) * static_cast<double>(places_.size());
        std::vector<std::array<QRgb, 2>> tints;
        for (int colour = Ink::neutral; colour <= colourOfParent(2); ++colour) {
            tints.push_back({tintOf(theme, colour, isTextured ? 0.4 : 0.2),
                             tintOf(theme, colour, row.genes.bits() != nullptr || isTextured ? 1 : 0.5)});
        }
        GeneRows genes{.rows = 1, .columns = static_cast<int>(places_.size()), .digits = digits_};
        genes.colours = [&](int /*row*/, int step, std::span<QRgb> colours) {
            for (std::size_t cell = 0; cell < colours.size(); ++cell) {
                const int place = places_[cell * step];
                const int plain = row.genes.bits() == nullptr ? 1 : row.genes[place];
                colours[cell] = tints[row.origins[place] - Ink::neutral].at(
                    isTextured ? Random::scramble(row.genes[place]) & 1U : plain);
            }
        };
        if (!isSet_) {
            genes.value = [&](int /*row*/, int column) { return row.genes[places_[column]]; };
        }
        genes.paint(painter, strip, theme);
        paintMarks(painter, row, strip, theme);
    }

    /// A frame around each changed gene, and a bar at each cut.
    void paintMarks(QPainter& painter, const BirthStage::Row& row, const QRectF& strip,
                    const PlotTheme& theme) const {
        const double width = strip.width() / static_cast<double>(std::max<std::size_t>(places_.size(), 1));
        const auto leftOf = [&](int place) {
            return strip.left() +
                   (width * static_cast<double>(std::ranges::lower_bound(places_, place) - places_.begin()));
        };
        // Where marks would fill the row, its colours say enough.
        for (const int place :
             static_cast<double>(row.changed.size()) < strip.width() / 4 ? row.changed : Items()) {
            const QRectF cell(leftOf(place), strip.top(), width, strip.height());
            if (width < 5) {
                painter.fillRect(cell.adjusted(-1, 0, 1, 0), theme.colour(newGeneColour));
                paintPointer(painter, {cell.center().x(), cell.top() + 4}, {0, -6}, theme.text());
            } else {
                painter.setBrush(Qt::NoBrush);
                painter.setPen(QPen(theme.text(), std::clamp(width / 9, 1.0, 3.0)));
                painter.drawRect(cell);
            }
        }
        painter.setPen(QPen(theme.text(), std::clamp(width / 6, 1.5, 4.0), Qt::SolidLine, Qt::FlatCap));
        for (const int cut : static_cast<double>(row.cuts.size()) < strip.width() / 4 ? row.cuts : Items()) {
            painter.drawLine(QLineF(leftOf(cut), strip.top() - 3, leftOf(cut), strip.bottom() + 3));
        }
    }

    QString heading_;
    std::vector<BirthStage> stages_;
    int shown_;
    bool isSet_;
    Items places_;
    int digits_ = 1;
};

/// The stages in words, above the maps. Where room is short, only the last stage on show has its sentence.
void paintTourBirth(const PopulationScene& scene, const std::shared_ptr<const Birth>& birth,
                    const QString& heading, int shown, QPainter& painter, const QRectF& area,
                    const PlotTheme& theme) {
    const std::vector<BirthStage> stages = storyOf(*birth, scene);
    const QFont font = scaledFont(theme.font(), 0.92);
    const auto setStages = [&](QPainter* target, int first) {
        double top = area.top() + setCaption(target, heading, {}, font, area.topLeft(), area.width());
        for (int index = first; index < std::min<int>(shown, static_cast<int>(stages.size())); ++index) {
            const QString title =
                QStringLiteral("%1. %2.").arg(QString::number(index + 1), stages[index].title);
            top += 3 + setCaption(target, title, stages[index].sentence, font, {area.left(), top + 3},
                                  area.width());
        }
        return top + 8;
    };
    painter.setPen(theme.text());
    const double top =
        setStages(&painter, setStages(nullptr, 0) < area.top() + (0.42 * area.height()) ? 0 : shown - 1);
    paintFamily(painter, {QPointF(area.left(), top), area.bottomRight()}, theme, scene, *birth, shown);
}

} // namespace

PopulationFigure birthFigure(const PopulationScene& scene, const std::shared_ptr<const Birth>& birth,
                             int shown) {
    const QString heading =
        Tr::tr("%1: the making of %2").arg(scene.nameOf(birth->iteration), individualName(birth->child.id));
    PopulationFigure drawn{.figure = scene.blank};
    if (scene.map) {
        drawn.figure.legend = familyLegend(*birth);
        drawn.figure.picture = std::bind_front(paintTourBirth, scene, birth, heading, shown);
    } else {
        drawn.figure.picture = std::bind_front(
            &BirthPicture::paint,
            std::make_shared<const BirthPicture>(heading, storyOf(*birth, scene), scene.view.layout, shown));
    }
    drawn.data.writeCsv = [birth, layout = scene.view.layout, scale = scene.scale](QIODevice& device) {
        writeIndividualsCsv(device, birth->iteration, {birth}, layout, scale);
    };
    return drawn;
}

} // namespace evoscope

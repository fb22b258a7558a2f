#include "widgets/instances/problem_gallery.h"

#include "core/base/tr.h"
#include "core/experiment/setup/catalog.h"
#include "widgets/instances/instance_sketch.h"
#include "widgets/plot/plot_theme.h"

#include <QLineEdit>
#include <QPainter>
#include <QScreen>
#include <QVBoxLayout>

namespace evoscope {
namespace {

/// The heading that begins at a problem of the catalog, or nothing.
QString familyOpenedBy(const QString& problem) {
    const std::map<QString, QString> families{{"onemax", Tr::tr("Functions of bit strings")},
                                              {"max-sat", Tr::tr("Formulas and cuts")},
                                              {"set-cover", Tr::tr("Families of sets")},
                                              {"independent-set", Tr::tr("Graphs")},
                                              {"knapsack", Tr::tr("Packing, location and linear models")},
                                              {"tsp", Tr::tr("Routes")},
                                              {"two-machines", Tr::tr("Scheduling and planning")},
                                              {"script", Tr::tr("Anything else")}};
    return families.contains(problem) ? families.at(problem) : QString();
}

QString firstSentenceOf(const QString& text) {
    const qsizetype end = text.indexOf(u". ");
    return text.left(end < 0 ? text.size() : end + 1).replace(" − ", "\u00a0−\u00a0");
}

/// It is drawn once for each size and palette.
Card::Picture thumbnailOf(Sketch sketch) {
    return [own = std::move(sketch), kept = QImage(), colours = QRgb()](QPainter& painter, const QRectF& area,
                                                                        const QPalette& palette) mutable {
        const double ratio = painter.device()->devicePixelRatio();
        const QRgb base = palette.color(QPalette::Base).rgb();
        if (const QSize size = (ratio * area.size()).toSize();
            std::exchange(colours, base) != base || kept.size() != size) {
            kept = QImage(size, QImage::Format_ARGB32_Premultiplied);
            kept.setDevicePixelRatio(ratio);
            kept.fill(Qt::transparent);
            QPainter offscreen(&kept);
            offscreen.setRenderHint(QPainter::Antialiasing);
            paintThumbnail(offscreen, QRectF({}, area.size()).adjusted(2, 2, -2, -2), own,
                           PlotTheme(palette, painter.font()));
        }
        painter.drawImage(area.topLeft(), kept);
    };
}

} // namespace

ProblemGallery::ProblemGallery(QWidget* parent) : QWidget(parent), gallery_(new Gallery(42, this)) {
    auto* search = new QLineEdit(this);
    search->setObjectName("problemSearch");
    search->setPlaceholderText(Tr::tr("Search the problems"));
    search->setAccessibleName(search->placeholderText());
    search->setClearButtonEnabled(true);
    setFocusProxy(search);
    for (const ProblemInfo& problem : catalog()) {
        if (const QString family = familyOpenedBy(problem.id); !family.isEmpty()) {
            gallery_->addHeading(family);
        }
        for (const GeneratorInfo& generator : problem.generators) {
            auto* card =
                new Card("generator-" + generator.id, generator.name,
                         firstSentenceOf(problem.generators.size() == 1 ? problem.help : generator.help));
            card->setPicture([](QPainter&, const QRectF&, const QPalette&) {});
            connect(card, &Card::clicked, this, [this, &generator] { emit chosen(generator); });
            gallery_->addCard(card);
            cards_.emplace_back(&generator, card);
        }
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    layout->addWidget(search);
    layout->addWidget(gallery_, 1);
    connect(search, &QLineEdit::textChanged, gallery_, &Gallery::search);
    connect(search, &QLineEdit::returnPressed, this, [this] {
        if (Card* first = gallery_->firstCard()) {
            first->click();
        }
    });
}

void ProblemGallery::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    if (std::exchange(hasPictures_, true)) {
        return;
    }
    drawing_.start(
        [cards = cards_](const std::stop_token& stop, const BackgroundJob::Deliver& deliver) {
            for (const auto& entry : cards) {
                const LoadedInstance usual = loadInstance({.text = entry.first->id + u':'}, stop);
                deliver([card = entry.second, sketch = sketchOf(*usual.instance, stop)] {
                    card->setPicture(thumbnailOf(sketch));
                });
            }
        },
        [](const std::exception&) {});
}

void pickGenerator(QWidget& anchor, const std::function<void(const GeneratorInfo&)>& use) {
    auto* popup = new QFrame(&anchor, Qt::Popup);
    popup->setAttribute(Qt::WA_DeleteOnClose);
    popup->setFrameShape(QFrame::StyledPanel);
    auto* gallery = new ProblemGallery(popup);
    (new QVBoxLayout(popup))->addWidget(gallery);
    QObject::connect(gallery, &ProblemGallery::chosen, popup, [popup, use](const GeneratorInfo& generator) {
        popup->close();
        use(generator);
    });
    const QRect screen = anchor.screen()->availableGeometry();
    QRect place(anchor.mapToGlobal(anchor.rect().bottomLeft()),
                QSize(135 * anchor.fontMetrics().averageCharWidth(), 36 * anchor.fontMetrics().height())
                    .boundedTo(screen.size()));
    place.moveRight(std::min(place.right(), screen.right()));
    place.moveBottom(std::min(place.bottom(), screen.bottom()));
    popup->setGeometry(place);
    popup->show();
    gallery->setFocus();
}

} // namespace evoscope

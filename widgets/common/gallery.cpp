#include "widgets/common/gallery.h"

#include "core/base/tr.h"
#include "widgets/common/labels.h"

#include <QGridLayout>
#include <QLabel>

#include <algorithm>

namespace evoscope {

Gallery::Gallery(int leastLetters, QWidget* parent)
    : QScrollArea(parent),
      leastLetters_(leastLetters),
      groups_(1),
      nothing_(new QLabel(Tr::tr("Nothing matches these words."))) {
    setWidget(new QWidget);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    nothing_->setParent(widget());
}

void Gallery::addHeading(const QString& heading) {
    QLabel* label = headingLabel(heading);
    label->setParent(widget());
    label->setWordWrap(true);
    label->setContentsMargins(2, 6, 0, 0);
    groups_.push_back({label});
}

void Gallery::addCard(Card* card) {
    card->setParent(widget());
    groups_.back().cards.push_back(card);
}

void Gallery::search(const QString& text) {
    words_ = text.split(u' ', Qt::SkipEmptyParts);
    arrange();
}

Card* Gallery::firstCard() const {
    for (const Group& group : groups_) {
        if (const auto found = std::ranges::find(group.cards, false, &QWidget::isHidden);
            found != group.cards.end()) {
            return *found;
        }
    }
    return nullptr;
}

void Gallery::resizeEvent(QResizeEvent* event) {
    const int columns = std::max(1, width() / (leastLetters_ * fontMetrics().averageCharWidth()));
    if (std::exchange(columns_, columns) != columns) {
        arrange();
    }
    QScrollArea::resizeEvent(event);
}

void Gallery::arrange() {
    delete widget()->layout();
    auto* grid = new QGridLayout(widget());
    grid->setContentsMargins(0, 0, 4, 0);
    grid->setSpacing(5);
    const int columns = std::max(columns_, 1);
    int row = 0;
    for (const auto& [heading, cards] : groups_) {
        QStringList words = words_;
        words.removeIf([own = heading != nullptr ? heading->text() : QString()](const QString& word) {
            return own.contains(word, Qt::CaseInsensitive);
        });
        const auto isFound = [&words](const Card* card) { return card->matches(words); };
        if (heading != nullptr) {
            heading->setVisible(std::ranges::any_of(cards, isFound));
            grid->addWidget(heading, row++, 0, 1, columns);
        }
        int placed = 0;
        for (Card* card : cards) {
            card->setVisible(isFound(card));
            if (isFound(card)) {
                grid->addWidget(card, row + (placed / columns), placed % columns);
                ++placed;
            }
        }
        row += (placed + columns - 1) / columns;
    }
    nothing_->setVisible(firstCard() == nullptr);
    grid->addWidget(nothing_, row, 0, 1, columns);
    grid->setRowStretch(row + 1, 1);
    for (int column = 0; column < columns; ++column) {
        grid->setColumnStretch(column, 1);
    }
}

} // namespace evoscope

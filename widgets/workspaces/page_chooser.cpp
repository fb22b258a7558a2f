#include "widgets/workspaces/page_chooser.h"

#include "core/base/tr.h"
#include "widgets/common/gallery.h"
#include "widgets/common/labels.h"

#include <QBoxLayout>
#include <QLabel>
#include <QStackedWidget>

#include <algorithm>

namespace evoscope {

PageChooser::PageChooser(const std::vector<ResultPage*>& pages, Qt::Orientation listRuns, QWidget* parent)
    : QWidget(parent),
      pages_(pages),
      obstacles_(std::ssize(pages)),
      stack_(new QStackedWidget(this)),
      reason_(plainLabel(this, "obstacle")) {
    reason_->setAlignment(Qt::AlignCenter);
    reason_->setMargin(30);
    for (ResultPage* page : pages) {
        Card* card = cards_.emplace_back(new Card("choose-" + page->objectName(), page->title(), {}, this));
        card->setCheckable(true);
        connect(card, &Card::clicked, this, [this, page] { showPage(page->objectName()); });
        stack_->addWidget(page);
    }
    stack_->addWidget(reason_);
    auto* layout =
        new QBoxLayout(listRuns == Qt::Vertical ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom, this);
    layout->setContentsMargins(6, 4, 0, 0);
    layout->setSpacing(2);
    if (listRuns == Qt::Vertical) {
        constexpr int letters = 28;
        auto* list = new Gallery(100 * letters, this);
        std::ranges::for_each(cards_, [list](Card* card) { list->addCard(card); });
        list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        list->setMinimumWidth(letters * fontMetrics().averageCharWidth());
        layout->addWidget(list, 1);
    } else {
        auto* row = new QHBoxLayout;
        row->setSpacing(5);
        row->setContentsMargins(6, 0, 6, 0);
        std::ranges::for_each(cards_, [row](Card* card) { row->addWidget(card, 1); });
        layout->setContentsMargins(0, 4, 0, 0);
        layout->addLayout(row);
    }
    layout->addWidget(stack_, 4);
    stack_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    arrange();
}

void PageChooser::follow(const Experiment& draft) {
    for (int index = 0; index < obstacles_.size(); ++index) {
        obstacles_[index] = pages_[index]->obstacle(draft);
        cards_[index]->setSentence(obstacles_[index]);
        cards_[index]->setMuted(!obstacles_[index].isEmpty());
    }
    arrange();
}

void PageChooser::showPage(const QString& name) {
    current_ = static_cast<int>(std::ranges::find(pages_, name, &QObject::objectName) - pages_.begin());
    arrange();
}

std::vector<ResultPage*> PageChooser::shownPages() const {
    return obstacles_[current_].isEmpty() ? std::vector{pages_[current_]} : std::vector<ResultPage*>();
}

void PageChooser::arrange() {
    for (Card* card : cards_) {
        card->setChecked(card == cards_[current_]);
    }
    reason_->setText(currentPage().title() + "\n\n" + obstacles_[current_] + u' ' +
                     Tr::tr("Choose another problem or algorithm on the left."));
    if (QWidget* wanted = shownPages().empty() ? static_cast<QWidget*>(reason_) : &currentPage();
        wanted != stack_->currentWidget()) {
        stack_->setCurrentWidget(wanted);
        emit rearranged();
    }
}

} // namespace evoscope

#include "widgets/workspaces/pane.h"

#include "core/base/tr.h"
#include "widgets/common/icons.h"

#include <QHBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace evoscope {

Pane::Pane(int number, QWidget* parent)
    : QWidget(parent),
      head_(new QWidget(this)),
      chooser_(new QToolButton(head_)),
      fill_(new QToolButton(head_)) {
    setObjectName(QStringLiteral("pane%1").arg(number));
    (new QHBoxLayout(this))->setContentsMargins(0, 0, 0, 0);
    QFont bold;
    bold.setBold(true);
    chooser_->setObjectName("view");
    chooser_->setFont(bold);
    chooser_->setToolTip(Tr::tr("Choose the view of this pane"));

    fill_->setObjectName("fill");
    auto* row = new QHBoxLayout(head_);
    row->setContentsMargins(0, 0, 6, 0);
    row->setSpacing(0);
    for (QToolButton* button : {chooser_, fill_}) {
        button->setAutoRaise(true);
        row->addWidget(button);
    }
    auto* menu = new QMenu(this);
    menu->setObjectName("views");
    connect(chooser_, &QToolButton::clicked, this, [this, menu] {
        menu->clear();
        emit menuWanted(menu);
        menu->popup(chooser_->mapToGlobal(chooser_->rect().bottomLeft()));
    });
    connect(fill_, &QToolButton::clicked, this, &Pane::fillToggled);
}

void Pane::setPage(ResultPage* page, QWidget* store) {
    if (page == page_) {
        return;
    }
    head_->setParent(this);
    if (page_ != nullptr) {
        page_->setParent(store);
    }
    page_ = page;
    if (page != nullptr) {
        chooser_->setText(page->title() + " ▾");
        page->setHead(head_);
        head_->show();
        layout()->addWidget(page);
        page->show();
    }
}

void Pane::setCompany(bool shared, bool hasOthers) {
    if (page_ != nullptr) {
        page_->setShared(shared);
    }
    fill_->setVisible(hasOthers);
    fill_->setIcon(themedIcon(shared ? "fill" : "panes"));
    fill_->setToolTip(shared ? Tr::tr("Fill the workspace with this pane, and show its details")
                             : Tr::tr("Back to all panes"));
    fill_->setAccessibleName(fill_->toolTip());
}

} // namespace evoscope

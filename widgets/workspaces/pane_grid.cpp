#include "widgets/workspaces/pane_grid.h"

#include "core/base/tr.h"

#include <QActionGroup>
#include <QHBoxLayout>
#include <QJsonArray>
#include <QMenu>
#include <QSplitter>

#include <algorithm>

namespace evoscope {

PaneGrid::PaneGrid(const std::vector<ResultPage*>& pages, QWidget* parent)
    : QWidget(parent),
      pages_(pages),
      left_(new QSplitter(Qt::Vertical)),
      right_(new QSplitter(Qt::Vertical)),
      store_(new QWidget(this)) {
    store_->hide();
    for (ResultPage* page : pages) {
        page->setParent(store_);
    }
    for (int index = 0; index < mostPanes; ++index) {
        Pane* pane = panes_.emplace_back(new Pane(index + 1));
        (index == 1 || index == 2 ? right_ : left_)->addWidget(pane);
        connect(pane, &Pane::menuWanted, this, [this, index](QMenu* menu) { fillMenu(index, *menu); });
        connect(pane, &Pane::fillToggled, this,
                [this, pane] { fill(shownPages().size() > 1 ? pane->page()->objectName() : QString()); });
    }
    auto* columns = new QSplitter(this);
    columns->setObjectName("paneColumns");
    for (QSplitter* column : {left_, right_}) {
        column->setObjectName(column == left_ ? "leftPanes" : "rightPanes");
        column->setChildrenCollapsible(false);
        column->setSizes({5000, 5000});
        columns->addWidget(column);
    }
    columns->setChildrenCollapsible(false);
    columns->setSizes({5900, 4100});
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(columns);
    arrange();
}

ResultPage* PaneGrid::pageNamed(const QString& name) const {
    const auto found = std::ranges::find(pages_, name, &QObject::objectName);
    return found != pages_.end() ? *found : nullptr;
}

void PaneGrid::follow(const Experiment& draft, const Results& results) {
    Experiment shown = draft;
    if (!results.trials.empty()) {
        shown = {results.focus().experiment.instance, results.focus().experiment.algorithm,
                 settingsUsed(results.focus())};
    }
    offered_.clear();
    for (const ResultPage* page : pages_) {
        if (page->isWanted(shown, results) || page->isWanted(draft, results)) {
            offered_ << page->objectName();
        }
    }
    QStringList editors{"scriptPage", "algorithmPage"};
    editors.removeIf([this](const QString& name) { return !offered_.contains(name); });
    const std::size_t frames = results.trials.empty() ? 0 : results.focus().snapshot->frames.size();
    PaneLayout usual = paneLayoutFor(editors.isEmpty() ? shown : draft, frames, editors);
    if (const auto edited = std::ranges::find_if(pages_, &ResultPage::isBeingEdited);
        edited != pages_.end()) {
        usual = {"by hand", {(*edited)->objectName()}};
    }
    if (std::exchange(usual_, usual).kind != usual.kind) {
        turnedTo_.clear();
    }
    // An algorithm's lines are short, and its plots are what it is written for.
    if (const bool edits = editors.contains("algorithmPage");
        std::exchange(editsAlgorithm_, edits) != edits) {
        findChild<QSplitter*>("paneColumns")->setSizes(edits ? QList{4700, 5300} : QList{5900, 4100});
    }
    instance_ = draft.instance.instance;
    if (!results.trials.empty()) {
        known_ = onSameInstance(shown.instance, draft.instance) ? instance_ : nullptr;
    }
    showsInstance_ = known_.lock() != instance_ && results.trials.empty() && editors.isEmpty();
    if (showsInstance_ || !offered_.contains(filling_)) {
        filling_.clear();
    }
    arrange();
}

QStringList PaneGrid::views() const {
    QStringList own = chosen_.contains(usual_.kind) ? chosen_.at(usual_.kind) : QStringList();
    own.removeIf([this](const QString& name) { return !offered_.contains(name); });
    return own.isEmpty() ? usual_.views : own;
}

void PaneGrid::showPage(const QString& name) {
    if (!offered_.contains(name)) {
        return;
    }
    turnedTo_ = name;
    if (!filling_.isEmpty()) {
        fill(name);
    } else if (views().contains(name)) {
        leaveInstance();
        arrange();
    } else if (!showsInstance_ || name != u"instancePage") {
        choose(0, name);
    }
}

void PaneGrid::fill(const QString& name) {
    if (name.isEmpty() || offered_.contains(name)) {
        if (!name.isEmpty()) {
            leaveInstance();
        }
        filling_ = name;
        arrange();
    }
}

/// A view that is in another pane changes places with this one's.
void PaneGrid::choose(int pane, const QString& name) {
    if (!filling_.isEmpty()) {
        fill(name);
        return;
    }
    QStringList own = views();
    if (const qsizetype other = own.indexOf(name); other >= 0) {
        own[other] = own[pane];
    }
    own[pane] = name;
    setViews(own);
}

void PaneGrid::setViews(const QStringList& views) {
    chosen_[usual_.kind] = views;
    leaveInstance();
    filling_.clear();
    arrange();
}

void PaneGrid::fillMenu(int pane, QMenu& menu) {
    const QStringList own = views();
    QString unused;
    auto* group = new QActionGroup(&menu);
    for (const ResultPage* page : pages_) {
        const QString name = page->objectName();
        QAction* action = menu.addAction(page->title(), this, [this, pane, name] { choose(pane, name); });
        action->setObjectName("show-" + name);
        action->setCheckable(true);
        group->addAction(action);
        connect(action, &QObject::destroyed, group, &QObject::deleteLater);
        action->setChecked(page == panes_.at(pane)->page());
        action->setEnabled(offered_.contains(name));
        unused = unused.isEmpty() && action->isEnabled() && !own.contains(name) ? name : unused;
    }
    menu.addSeparator();
    const auto add = [&](const QString& name, const QString& text, bool possible, const QStringList& after) {
        QAction* action = menu.addAction(text, this, [this, after] { setViews(after); });
        action->setObjectName(name);
        action->setEnabled(possible);
    };
    add("addPane", Tr::tr("&Add a Pane"), own.size() < mostPanes && !unused.isEmpty(),
        own + QStringList{unused});
    add("closePane", Tr::tr("&Close This Pane"), shownPages().size() > 1,
        own.mid(0, pane) + own.mid(pane + 1));
    add("usualPanes", Tr::tr("&Usual Panes"), own != usual_.views, {});
}

void PaneGrid::leaveInstance() {
    known_ = instance_;
    showsInstance_ = false;
}

void PaneGrid::arrange() {
    const QString alone = showsInstance_ ? QStringLiteral("instancePage") : filling_;
    const QStringList shown = alone.isEmpty() ? views() : QStringList{alone};
    const bool hasOthers = !showsInstance_ && (views().size() > 1 || shown != views());
    if (std::exchange(arranged_, {shown, hasOthers}) == std::pair(shown, hasOthers)) {
        return;
    }
    for (int index = 0; index < mostPanes; ++index) {
        if (Pane* pane = panes_.at(index); pane->page() != pageNamed(shown.value(index))) {
            pane->setPage(nullptr, store_);
        }
    }
    for (int index = 0; index < mostPanes; ++index) {
        Pane* pane = panes_.at(index);
        pane->setPage(pageNamed(shown.value(index)), store_);
        pane->setCompany(shown.size() > 1, hasOthers);
        pane->setVisible(pane->page() != nullptr);
    }
    right_->setVisible(shown.size() > 1);
    emit rearranged();
}

std::vector<ResultPage*> PaneGrid::shownPages() const {
    std::vector<ResultPage*> shown;
    std::ranges::transform(panes_, std::back_inserter(shown), &Pane::page);
    std::erase(shown, nullptr);
    return shown;
}

ResultPage& PaneGrid::currentPage() const {
    const auto focused = std::ranges::find_if(panes_, [this](const Pane* pane) {
        return pane->page() != nullptr && pane->isAncestorOf(window()->focusWidget());
    });
    if (focused != panes_.end()) {
        return *(*focused)->page();
    }
    return arranged_.first.contains(turnedTo_) ? *pageNamed(turnedTo_) : *panes_.front()->page();
}

QJsonObject PaneGrid::state() const {
    QJsonObject chosen;
    for (const auto& [kind, names] : chosen_) {
        chosen[kind] = QJsonArray::fromStringList(names);
    }
    return {{"chosen", chosen},
            {"shown", QJsonArray::fromStringList(arranged_.first)},
            {"filling", filling_},
            {"instance_first", showsInstance_}};
}

void PaneGrid::setState(const QJsonObject& state) {
    chosen_.clear();
    const QJsonObject chosen = state["chosen"].toObject();
    for (const QString& kind : chosen.keys()) {
        chosen_[kind] = chosen[kind].toVariant().toStringList().mid(0, mostPanes);
        chosen_[kind].removeDuplicates();
    }
    filling_ = offered_.contains(state["filling"].toString()) ? state["filling"].toString() : QString();
    if (!state["instance_first"].toBool(true)) {
        leaveInstance();
    }
    arrange();
}

} // namespace evoscope

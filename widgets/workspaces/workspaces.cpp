#include "widgets/workspaces/workspaces.h"

#include "widgets/common/view_state.h"
#include "widgets/workspaces/page_chooser.h"
#include "widgets/workspaces/pane_grid.h"

#include <QStackedWidget>
#include <QVBoxLayout>

#include <algorithm>

namespace evoscope {
namespace {

std::vector<ResultPage*> pagesOf(Workspace workspace, std::vector<ResultPage*> pages) {
    std::erase_if(pages, [workspace](const ResultPage* page) { return page->workspace() != workspace; });
    return pages;
}

} // namespace

Workspaces::Workspaces(const std::vector<ResultPage*>& pages, QWidget* parent)
    : QWidget(parent), pages_(pages), stack_(new QStackedWidget(this)) {
    for (ResultPage* page : pages) {
        defaultStates_[page->objectName()] = viewStateOf(*page);
    }
    stack_->addWidget(pagesOf(Workspace::Start, pages).front());
    stack_->addWidget(watch_ = new PaneGrid(pagesOf(Workspace::Watch, pages), this));
    stack_->addWidget(compare_ = new PageChooser(pagesOf(Workspace::Compare, pages), Qt::Horizontal, this));
    stack_->addWidget(theory_ = new PageChooser(pagesOf(Workspace::Theory, pages), Qt::Vertical, this));
    stack_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    timeBar_ = new TimeBar(this);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(stack_, 1);
    layout->addWidget(timeBar_);
    setMinimumSize(88 * fontMetrics().averageCharWidth(), 20 * fontMetrics().height());

    for (ResultPage* page : pages) {
        connectPage(*page);
    }
    connect(stack_, &QStackedWidget::currentChanged, this, &Workspaces::onRearranged);
    connect(watch_, &PaneGrid::rearranged, this, &Workspaces::onRearranged);
    connect(compare_, &PageChooser::rearranged, this, &Workspaces::onRearranged);
    connect(theory_, &PageChooser::rearranged, this, &Workspaces::onRearranged);
    connect(timeBar_, &TimeBar::moved, this, &Workspaces::refresh);
    connect(timeBar_, &TimeBar::stageDue, this, [this] { walk(1); });
    connect(timeBar_, &TimeBar::speedChanged, this, [this] {
        if (timeBar_->goesByStage()) {
            walk(0);
        }
    });
    onRearranged();
}

void Workspaces::connectPage(ResultPage& page) {
    connect(&page, &ResultPage::cursorRequested, timeBar_, &TimeBar::moveCursor);
    connect(&page, &ResultPage::stepRequested, this, &Workspaces::stepRequested);
    connect(&page, &ResultPage::studyRequested, this, &Workspaces::studyRequested);
    connect(&page, &ResultPage::levelsWanted, this, &Workspaces::levelsWanted);
    connect(&page, &ResultPage::relevanceChanged, this, &Workspaces::followWork);
    for (const PlotView* plot : page.findChildren<PlotView*>()) {
        connect(plot, &PlotView::exportRequested, this, &Workspaces::exportRequested);
    }
}

void Workspaces::showResults(Results results) {
    timeBar_->setResults(std::move(results));
    followWork();
    refresh();
}

void Workspaces::showDraft(const Experiment& draft) {
    draft_ = draft;
    theory_->follow(draft);
    // Its editing ends with its instance, even out of view.
    for (ResultPage* page : pages_) {
        if (page->isBeingEdited()) {
            page->showDraft(draft);
        }
    }
    followWork();
    for (ResultPage* page : shownPages()) {
        page->showDraft(draft);
    }
}

void Workspaces::followWork() {
    if (draft_) {
        watch_->follow(*draft_, timeBar_->results());
    }
}

Workspace Workspaces::workspace() const {
    return static_cast<Workspace>(stack_->currentIndex());
}

void Workspaces::showWorkspace(Workspace workspace) {
    stack_->setCurrentIndex(static_cast<int>(workspace));
}

void Workspaces::turnPage(int direction) {
    stack_->setCurrentIndex((stack_->currentIndex() + direction + stack_->count()) % stack_->count());
}

void Workspaces::showPage(const QString& name) {
    const auto page = std::ranges::find(pages_, name, &QObject::objectName);
    if (page == pages_.end()) {
        return;
    }
    const Workspace own = (*page)->workspace();
    if (own == Workspace::Watch) {
        watch_->showPage(name);
    } else if (own != Workspace::Start) {
        (own == Workspace::Compare ? compare_ : theory_)->showPage(name);
    }
    showWorkspace(own);
}

void Workspaces::fillWith(const QString& name) {
    watch_->fill(name);
    showPage(name);
}

ResultPage& Workspaces::currentPage() const {
    if (workspace() == Workspace::Watch) {
        return watch_->currentPage();
    }
    if (workspace() == Workspace::Start) {
        return *qobject_cast<ResultPage*>(stack_->currentWidget());
    }
    return (workspace() == Workspace::Compare ? compare_ : theory_)->currentPage();
}

std::vector<ResultPage*> Workspaces::shownPages() const {
    if (workspace() == Workspace::Watch) {
        return watch_->shownPages();
    }
    return workspace() == Workspace::Theory ? theory_->shownPages() : std::vector{&currentPage()};
}

void Workspaces::walk(int direction) {
    fillWith("populationPage");
    if (direction != 0) {
        currentPage().walk(direction);
    }
}

QJsonObject Workspaces::viewState() const {
    QJsonObject pages = awaitedStates_;
    for (ResultPage* page : pages_) {
        if (!pages.contains(page->objectName())) {
            pages[page->objectName()] = viewStateOf(*page);
        }
    }
    const std::optional<std::int64_t> cursor = timeBar_->results().cursor;
    return {{"page", currentPage().objectName()},
            {"panes", watch_->state()},
            {"cursor", cursor ? QJsonValue(qint64{*cursor}) : QJsonValue()},
            {"axis", timeBar_->axis()},
            {"pages", pages}};
}

void Workspaces::setViewState(const QJsonObject& state) {
    awaitedStates_ = {};
    setAxis(state["axis"].toString());
    watch_->setState(state["panes"].toObject());
    const QString page = state["page"].toString();
    showWorkspace(Workspace::Watch);
    // Work from before there were panes had one page in view, with the whole room to itself.
    if (state.contains("panes")) {
        showPage(page);
    } else {
        fillWith(page);
    }
    timeBar_->moveCursor(state["cursor"].isDouble() ? std::max(state["cursor"].toDouble(), 0.0) : infinity);
    for (const QString& name : defaultStates_.keys()) {
        awaitedStates_[name] = state["pages"][name].toObject(defaultStates_[name].toObject());
    }
    refresh();
}

void Workspaces::onRearranged() {
    if (const std::vector<ResultPage*> panes = watch_->shownPages();
        panes.size() > 1 || panes.front()->objectName() != u"populationPage") {
        timeBar_->setByStage(false);
    }
    timeBar_->setVisible(workspace() == Workspace::Watch || workspace() == Workspace::Theory);
    for (ResultPage* page : shownPages()) {
        if (draft_) {
            page->showDraft(*draft_);
        }
    }
    refresh();
    emit rearranged();
}

void Workspaces::refresh() {
    const std::vector<ResultPage*> shown = shownPages();
    for (ResultPage* page : shown) {
        page->showResults(timeBar_->results());
        if (awaitedStates_.contains(page->objectName())) {
            restoreViewState(*page, awaitedStates_.take(page->objectName()).toObject());
            page->showResults(timeBar_->results());
        }
    }
    timeBar_->showReading(!shown.empty() && shown.front()->countsLevels(),
                          std::ranges::any_of(shown, &ResultPage::plotsProgress));
}

} // namespace evoscope

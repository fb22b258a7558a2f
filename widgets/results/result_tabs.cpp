#include "widgets/results/result_tabs.h"

#include "widgets/common/labels.h"
#include "widgets/common/view_state.h"
#include "widgets/plot/fitted_text.h"
#include "widgets/results/scrubber.h"

#include <QComboBox>
#include <QEvent>
#include <QStyle>
#include <QTabBar>
#include <QTabWidget>
#include <QVBoxLayout>

namespace evoscope {

ResultTabs::ResultTabs(const std::vector<ResultPage*>& pages, QWidget* parent)
    : QWidget(parent),
      tabs_(new QTabWidget(this)),
      scrubber_(new Scrubber(this)),
      axis_(new QComboBox(this)) {
    tabs_->setObjectName("tabs");
    // Qt cannot scroll a bar that has hidden tabs.
    tabs_->setUsesScrollButtons(false);
    tabs_->setElideMode(Qt::ElideRight);
    for (ResultPage* page : pages) {
        tabs_->addTab(page, page->title());
        connect(page, &ResultPage::cursorRequested, this, &ResultTabs::moveCursor);
        connect(page, &ResultPage::stepRequested, this, &ResultTabs::stepRequested);
        connect(page, &ResultPage::studyRequested, this, &ResultTabs::studyRequested);
        connect(page, &ResultPage::levelsWanted, this, &ResultTabs::levelsWanted);
        connect(page, &ResultPage::relevanceChanged, this, &ResultTabs::offerTabs);
        defaultStates_[page->objectName()] = viewStateOf(*page);
        for (const PlotView* plot : page->findChildren<PlotView*>()) {
            connect(plot, &PlotView::exportRequested, this, &ResultTabs::exportRequested);
        }
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(4);
    layout->addWidget(tabs_, 1);
    const Parameter axis = progressAxisParameter();
    axis_->setObjectName("progressAxis");
    axis_->setAccessibleName(axis.label);
    axis_->setToolTip(plainToolTip(axis.help));
    for (const Choice& choice : axis.choices) {
        axis_->addItem(choice.label, choice.id);
    }
    auto* below = new QHBoxLayout;
    below->setContentsMargins(0, 0, 2, 2);
    below->addWidget(scrubber_, 1);
    below->addWidget(axis_);
    layout->addLayout(below);
    connect(axis_, &QComboBox::currentIndexChanged, this, &ResultTabs::refresh);
    connect(tabs_, &QTabWidget::currentChanged, this, &ResultTabs::passDraft);
    connect(tabs_, &QTabWidget::currentChanged, this, &ResultTabs::refresh);
    connect(scrubber_, &Scrubber::cursorRequested, this, &ResultTabs::moveCursor);
}

void ResultTabs::showResults(Results results) {
    const bool sameFocus =
        !results.trials.empty() && !results_.trials.empty() && results.focus().id == results_.focus().id;
    results.cursor = sameFocus ? results_.cursor : std::nullopt;
    if (!results.trials.empty() && results.focus().id == rewoundId_) {
        results.cursor = 0;
        rewoundId_ = 0;
    }
    results_ = std::move(results);
    offerTabs();
    refresh();
}

void ResultTabs::showDraft(const Experiment& draft) {
    draft_ = draft;
    offerTabs();
    passDraft();
}

void ResultTabs::offerTabs() {
    if (!draft_) {
        return;
    }
    if (!currentPage().isWanted(*draft_, results_)) {
        showPage("levelsPage");
    }
    for (int index = 0; index < tabs_->count(); ++index) {
        if (const bool wanted = qobject_cast<ResultPage*>(tabs_->widget(index))->isWanted(*draft_, results_);
            wanted != tabs_->isTabVisible(index)) {
            tabs_->setTabVisible(index, wanted);
        }
    }
    fitTitles();
}

void ResultTabs::fitTitles() {
    QString titles;
    int padding = 0;
    for (int index = 0; index < tabs_->count(); ++index) {
        if (tabs_->isTabVisible(index)) {
            titles += tabs_->tabText(index);
            padding += style()->pixelMetric(QStyle::PM_TabBarTabHSpace) + 2;
        }
    }
    QFont fitting = font();
    for (int percent = 97;
         percent >= 58 && QFontMetrics(fitting).horizontalAdvance(titles) + padding > width(); percent -= 3) {
        fitting = scaledFont(font(), percent / 100.0);
    }
    if (fitting != tabs_->tabBar()->font()) {
        tabs_->tabBar()->setFont(fitting);
    }
}

void ResultTabs::resizeEvent(QResizeEvent* event) {
    QWidget::resizeEvent(event);
    fitTitles();
}

void ResultTabs::changeEvent(QEvent* event) {
    QWidget::changeEvent(event);
    if (event->type() == QEvent::FontChange) {
        fitTitles();
    }
}

void ResultTabs::passDraft() {
    if (draft_ && currentPage().appliesTo(*draft_)) {
        currentPage().showDraft(*draft_);
    }
}

void ResultTabs::showPage(const QString& name) {
    if (auto* page = findChild<ResultPage*>(name);
        page != nullptr && tabs_->isTabVisible(tabs_->indexOf(page))) {
        tabs_->setCurrentWidget(page);
    }
}

void ResultTabs::turnPage(int direction) {
    int index = tabs_->currentIndex();
    do {
        index = (index + direction + tabs_->count()) % tabs_->count();
    } while (!tabs_->isTabVisible(index));
    tabs_->setCurrentIndex(index);
}

ResultPage& ResultTabs::currentPage() const {
    return *qobject_cast<ResultPage*>(tabs_->currentWidget());
}

void ResultTabs::moveCursor(double iteration) {
    if (results_.trials.empty()) {
        return;
    }
    const Snapshot& snapshot = *results_.focus().snapshot;
    const bool follow = iteration >= static_cast<double>(snapshot.frames.back()->iteration);
    results_.cursor =
        follow ? std::nullopt : std::optional(snapshot.frameAt(std::llround(iteration)).iteration);
    refresh();
}

void ResultTabs::setAxis(const QString& id) {
    axis_->setCurrentIndex(std::max(axis_->findData(id), 0));
}

QJsonObject ResultTabs::viewState() const {
    QJsonObject pages = awaitedStates_;
    for (int index = 0; index < tabs_->count(); ++index) {
        if (QWidget& page = *tabs_->widget(index); !pages.contains(page.objectName())) {
            pages[page.objectName()] = viewStateOf(page);
        }
    }
    return {{"page", currentPage().objectName()},
            {"cursor", results_.cursor ? QJsonValue(qint64{*results_.cursor}) : QJsonValue()},
            {"axis", axis_->currentData().toString()},
            {"pages", pages}};
}

void ResultTabs::setViewState(const QJsonObject& state) {
    awaitedStates_ = {};
    setAxis(state["axis"].toString());
    showPage(state["page"].toString("levelsPage"));
    moveCursor(state["cursor"].isDouble() ? std::max(state["cursor"].toDouble(), 0.0) : infinity);
    for (const QString& page : defaultStates_.keys()) {
        awaitedStates_[page] = state["pages"][page].toObject(defaultStates_[page].toObject());
    }
    refresh();
}

void ResultTabs::refresh() {
    ResultPage& page = currentPage();
    results_.axis = axis_->currentIndex() > 0
                        ? std::optional(static_cast<ProgressAxis>(axis_->currentIndex() - 1))
                        : std::nullopt;
    axis_->setVisible(page.plotsProgress());
    page.showResults(results_);
    if (awaitedStates_.contains(page.objectName())) {
        restoreViewState(page, awaitedStates_.take(page.objectName()).toObject());
        page.showResults(results_);
    }
    scrubber_->showResults(results_, page.countsLevels());
}

} // namespace evoscope

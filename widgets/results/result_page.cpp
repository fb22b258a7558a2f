#include "widgets/results/result_page.h"

#include "core/base/tr.h"
#include "core/experiment/results/level_track.h"
#include "widgets/common/labels.h"

#include <QSplitter>
#include <QVBoxLayout>

namespace evoscope {

ResultPage::ResultPage(const QString& name, QString title, QWidget* parent)
    : QWidget(parent), title_(std::move(title)), note_(plainLabel(this, "note")) {
    setObjectName(name);
    note_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    note_->setMinimumHeight(fontMetrics().height());
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 4, 6, 4);
    layout->setSpacing(4);
    layout->addWidget(note_);
}

PlotView* ResultPage::activePlot() const {
    QList<PlotView*> plots = findChildren<PlotView*>();
    plots.removeIf([this](const PlotView* plot) { return plot == second_ && plot->isHidden(); });
    if (plots.isEmpty()) {
        return nullptr;
    }
    const auto focused = std::ranges::find_if(
        plots, [this](const PlotView* plot) { return plot->isAncestorOf(focusWidget()); });
    return focused != plots.end() ? *focused : std::ranges::max(plots, {}, &QWidget::width);
}

QStringList ResultPage::figureNames() const {
    QStringList names;
    std::ranges::transform(findChildren<PlotView*>(), std::back_inserter(names), &QObject::objectName);
    return names;
}

void ResultPage::setBody(QWidget* body) {
    qobject_cast<QVBoxLayout*>(layout())->insertWidget(0, body, 1);
}

void ResultPage::setBody(QWidget* first, QWidget* second, double share) {
    constexpr int whole = 10'000;
    auto* splitter = new QSplitter(this);
    splitter->setObjectName(objectName().remove("Page") + "Splitter");
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setHandleWidth(12);
    splitter->setSizes({qRound(share * whole), qRound((1 - share) * whole)});
    second_ = second;
    setBody(splitter);
}

PlotView* ResultPage::firstPlot() const {
    const QList<PlotView*> plots = findChildren<PlotView*>();
    return *std::ranges::find_if(plots, [this](const PlotView* plot) { return plot != second_; });
}

void ResultPage::setHead(QWidget* head) {
    firstPlot()->setHead(head);
}

void ResultPage::setShared(bool shared) {
    isShared_ = shared;
    fitParts();
}

void ResultPage::wantSecond(bool wanted) {
    wantsSecond_ = wanted;
    fitParts();
}

void ResultPage::resizeEvent(QResizeEvent* event) {
    QWidget::resizeEvent(event);
    fitParts();
}

void ResultPage::fitParts() {
    constexpr int linesForNote = 22;
    constexpr int lettersForTwo = 135;
    note_->setVisible(hasNote_ && (!isShared_ || height() > linesForNote * fontMetrics().height()));
    if (second_ != nullptr) {
        second_->setVisible(wantsSecond_ &&
                            (!isShared_ || width() > lettersForTwo * fontMetrics().averageCharWidth()));
    }
}

void ResultPage::setNote(const QString& note) {
    noteText_ = note;
    note_->setText(note);
}

void ResultPage::hideNote() {
    hasNote_ = false;
    fitParts();
}

void ResultPage::setNotes(QStringList sentences) {
    sentences.removeAll(QString());
    setNote(sentences.join(u' '));
}

QString ResultPage::requestLevels(const Results& results, const Levels& shown) {
    std::vector<double> unknown;
    QStringList conditions;
    for (int level = 1; level <= shown.count(); ++level) {
        if (!std::ranges::all_of(results.trials, [&](const Trial& trial) {
                return LevelTrack(*trial.snapshot, shown.threshold(level)).isKnown();
            })) {
            unknown.push_back(shown.threshold(level));
            conditions << shown.condition(level);
        }
    }
    emit levelsWanted(unknown);
    if (unknown.empty() || !results.levelFault.isEmpty()) {
        return unknown.empty() ? QString() : results.levelFault;
    }
    const bool allOver =
        std::ranges::all_of(results.trials, [](const Trial& trial) { return trial.snapshot->isOver(); });
    return (allOver ? Tr::tr("Repeating the runs from their seeds to get the whole curve for %1…")
                    : Tr::tr("The whole curve for %1 will be drawn once the runs have ended."))
        .arg(conditions.join(u", "));
}

} // namespace evoscope

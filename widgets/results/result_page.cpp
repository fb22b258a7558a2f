#include "widgets/results/result_page.h"

#include "core/base/tr.h"
#include "core/experiment/results/level_track.h"
#include "widgets/common/labels.h"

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
    const QList<PlotView*> plots = findChildren<PlotView*>();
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

void ResultPage::setNote(const QString& note) {
    note_->setText(note);
}

void ResultPage::hideNote() {
    note_->hide();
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

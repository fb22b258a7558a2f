#include "widgets/results/trial_table.h"

#include "core/base/tr.h"
#include "core/experiment/output/summary.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/setup/own_settings.h"
#include "core/experiment/setup/titles.h"
#include "widgets/common/labels.h"

#include <QContextMenuEvent>
#include <QHeaderView>
#include <QMenu>
#include <QPainter>
#include <QScopedValueRollback>

namespace evoscope {
namespace {

enum TrialColumn : std::uint8_t { Name, InstanceName, Runs, Best, Mean, Gap, Evaluations, Time, Status };

QString stateText(const Snapshot& snapshot, const Summary& summary) {
    switch (snapshot.phase) {
    case Snapshot::Phase::Preparing:
        return Tr::tr("preparing");
    case Snapshot::Phase::Running:
        return Tr::tr("running");
    case Snapshot::Phase::Paused:
        return Tr::tr("paused");
    case Snapshot::Phase::Stopped:
        return Tr::tr("stopped");
    case Snapshot::Phase::Failed:
        return Tr::tr("failed");
    case Snapshot::Phase::Finished:
        break;
    }
    const bool alike = std::ranges::adjacent_find(snapshot.runs, std::not_equal_to(),
                                                  &RunResult::stopReason) == snapshot.runs.end();
    return alike ? stopReasonName(summary.best->stopReason) : Tr::tr("finished");
}

QString rowName(const Trial& trial) {
    return trial.isPreview ? Tr::tr("Preview: %1").arg(trial.title()) : trial.title();
}

QString settingsText(const Trial& trial) {
    const Parameters parameters = algorithmParameters(trial.experiment) + runParameters();
    QStringList lines{trial.title()};
    for (const auto& [key, text] : trial.experiment.settings) {
        if (!text.isEmpty() && key != scriptTextKey) {
            lines << labelledSetting(parameters, trial.experiment.settings, key).left(200);
        }
    }
    return lines.join(u'\n');
}

/// A script goes by its own name, and by a number if several versions of it have run.
QString shortInstanceName(const Trial& trial, const std::vector<Trial>& all) {
    const LoadedInstance& own = trial.experiment.instance;
    if (own.source.problem != u"script" || !own.usualName.isEmpty()) {
        return instanceTitle(own.name);
    }
    QStringList versions;
    for (const Trial& other : all) {
        versions << (other.experiment.instance.name == own.name
                         ? QStringList{other.experiment.instance.checksum}
                         : QStringList());
    }
    versions.removeDuplicates();
    const QString name = instanceTitle(own.name);
    return versions.size() > 1
               ? QStringLiteral("%1 (%2)").arg(name, QString::number(versions.indexOf(own.checksum) + 1))
               : name;
}

} // namespace

TrialTable::TrialTable(QWidget* parent) : QTreeWidget(parent) {
    setObjectName("trials");
    setAccessibleName(Tr::tr("Experiments"));
    setHeaderLabels({Tr::tr("Experiment"), Tr::tr("Instance"), Tr::tr("Runs"), Tr::tr("Best"),
                     Tr::tr("Mean best"), Tr::tr("Gap"), Tr::tr("Evaluations"), Tr::tr("Time"),
                     Tr::tr("State")});
    headerItem()->setToolTip(Mean, Tr::tr("The best value of each run, averaged"));
    headerItem()->setToolTip(Gap,
                             Tr::tr("How far the best value is from the best known value, or else from the "
                                    "optimum or a proved bound on it. The second number is that value."));
    setRootIsDecorated(false);
    setTextElideMode(Qt::ElideMiddle);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setEditTriggers(NoEditTriggers);
    setIconSize({28, 12});
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(Name, QHeaderView::Stretch);
    for (const auto& [column, characters] : {std::pair{InstanceName, 24},
                                             {Runs, 7},
                                             {Best, 12},
                                             {Mean, 13},
                                             {Gap, 20},
                                             {Evaluations, 15},
                                             {Time, 10},
                                             {Status, 18}}) {
        setColumnWidth(column,
                       std::max(characters * fontMetrics().averageCharWidth(),
                                fontMetrics().horizontalAdvance(headerItem()->text(column) + "    ")));
    }
    setColumnWidth(Status, std::max(columnWidth(Status), fontMetrics().horizontalAdvance(
                                                             stopReasonName(StopReason::Optimal) + "   ")));
    for (int column = 0; column < columnCount(); ++column) {
        widths_.push_back(columnWidth(column));
    }
    headerItem()->setToolTip(
        Evaluations, plainToolTip(Tr::tr("How often the function was computed, in all runs together")));
    for (int column = Runs; column <= Status; ++column) {
        headerItem()->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
    }
    connect(this, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* item) {
        if (!updating_ && item != nullptr) {
            emit focusRequested(trials_[indexOfTopLevelItem(item)].id);
        }
    });
    connect(this, &QTreeWidget::itemChanged, this, &TrialTable::reportEdit);
    connect(this, &QTreeWidget::itemDoubleClicked, this,
            [this](QTreeWidgetItem* item) { editItem(item, Name); });
}

void TrialTable::showTrials(const std::vector<Trial>& trials, int focusId) {
    const QScopedValueRollback updating(updating_, true);
    const bool sameColours =
        std::exchange(paintedOn_, palette().color(QPalette::Base)) == palette().color(QPalette::Base);
    while (topLevelItemCount() > std::ssize(trials)) {
        delete topLevelItem(topLevelItemCount() - 1);
    }
    QTreeWidgetItem* focused = nullptr;
    for (int row = 0; row < std::ssize(trials); ++row) {
        const Trial& trial = trials[row];
        QTreeWidgetItem* item = row < topLevelItemCount() ? topLevelItem(row) : new QTreeWidgetItem(this);
        const bool sameRow = sameColours && row < std::ssize(trials_) && trials_[row].id == trial.id &&
                             trials_[row].name == trial.name;
        if (!sameRow || trials_[row].experiment.settings != trial.experiment.settings) {
            showIdentity(*item, trial);
        }
        if (!sameRow || trials_[row].snapshot != trial.snapshot) {
            showFigures(*item, *trial.snapshot);
        }
        item->setText(Name, rowName(trial));
        QFont type = font();
        type.setItalic(trial.isPreview);
        item->setFont(Name, type);
        item->setText(InstanceName, shortInstanceName(trial, trials));
        item->setCheckState(Name, trial.visible ? Qt::Checked : Qt::Unchecked);
        focused = trial.id == focusId ? item : focused;
    }
    if (!trials.empty() && (trials_.empty() || trials.back().id > trials_.back().id)) {
        scrollToBottom();
    }
    trials_ = trials;
    fitColumns();
    if (focused != currentItem()) {
        setCurrentItem(focused);
    }
}

void TrialTable::showIdentity(QTreeWidgetItem& item, const Trial& trial) const {
    QPixmap sample(iconSize() * devicePixelRatio());
    sample.setDevicePixelRatio(devicePixelRatio());
    sample.fill(palette().color(QPalette::Base));
    QPainter painter(&sample);
    paintSample(painter, QRectF({}, iconSize()).adjusted(2, 0, -2, 0), trial.ink(),
                PlotTheme(palette(), font()));
    painter.end();
    QIcon icon(sample);
    icon.addPixmap(sample, QIcon::Selected);
    item.setFlags(item.flags() | Qt::ItemIsEditable);
    item.setIcon(Name, icon);
    item.setToolTip(Name, plainToolTip(settingsText(trial)));
    item.setToolTip(InstanceName, plainToolTip(trial.experiment.instance.source.text));
    for (int column = Runs; column <= Status; ++column) {
        item.setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
    }
}

void TrialTable::showFigures(QTreeWidgetItem& item, const Snapshot& snapshot) {
    const Summary summary = summarise(snapshot);
    const double best = summary.best != nullptr && summary.best->feasible ? summary.best->objective : noValue;
    item.setText(Runs, displayNumber(static_cast<double>(snapshot.runs.size())));
    item.setText(Best, displayNumber(best));
    item.setText(Mean, displayNumber(summary.meanObjective, 5));
    const double gap = snapshot.gap(best);
    const double origin =
        snapshot.isPrepared() ? snapshot.about().bestKnown.value_or(snapshot.bound()) : noValue;
    item.setText(Gap,
                 std::isnan(gap)
                     ? displayPercent(gap)
                     : Tr::tr("%1 from %2", "a gap").arg(displayPercent(gap, 2), displayNumber(origin, 5)));
    item.setToolTip(
        Gap,
        std::isnan(gap)
            ? QString()
            : plainToolTip(Tr::tr("%1 from %2", "a gap").arg(displayPercent(gap), snapshot.gapOrigin())));
    item.setText(Evaluations, displayNumber(summary.evaluations));
    item.setText(
        Time, Tr::tr("%1 s").arg(QLocale().toString(snapshot.seconds, 'f', snapshot.seconds < 10 ? 2 : 1)));
    item.setText(Status, stateText(snapshot, summary));
}

void TrialTable::reportEdit(QTreeWidgetItem* item) {
    if (updating_) {
        return;
    }
    const Trial trial = trials_[indexOfTopLevelItem(item)];
    if (item->text(Name) != rowName(trial)) {
        emit renamed(trial.id, item->text(Name));
    } else {
        emit visibilityChanged(trial.id, item->checkState(Name) == Qt::Checked);
    }
}

void TrialTable::resizeEvent(QResizeEvent* event) {
    QTreeWidget::resizeEvent(event);
    fitColumns();
}

/// The names keep their room, and the columns that matter least give way.
void TrialTable::fitColumns() {
    // In large steps, so that the columns stand still under a slider.
    const int step = 15 * fontMetrics().averageCharWidth();
    int names = 3 * step;
    for (const Trial& trial : trials_) {
        names = std::max(names, step * (2 + (fontMetrics().horizontalAdvance(rowName(trial)) / step)));
    }
    int room = width() - std::min(names, 2 * width() / 3);
    for (const int column : {Best, Runs, Status, InstanceName, Mean, Gap, Time, Evaluations}) {
        room -= widths_.at(column);
        setColumnHidden(column, room < 0);
    }
}

void TrialTable::contextMenuEvent(QContextMenuEvent* event) {
    if (currentItem() == nullptr) {
        return;
    }
    const int id = trials_[indexOfTopLevelItem(currentItem())].id;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(Tr::tr("&Use These Settings"), this, [this, id] { emit reuseRequested(id); });
    menu->addActions(actions());
    menu->addAction(Tr::tr("Re&name"), Qt::Key_F2, this, [this] { editItem(currentItem(), Name); });
    menu->addAction(Tr::tr("&Remove"), QKeySequence::Delete, this, [this, id] { emit removalRequested(id); });
    menu->popup(event->globalPos());
}

void TrialTable::keyPressEvent(QKeyEvent* event) {
    if (currentItem() != nullptr && event->matches(QKeySequence::Delete)) {
        emit removalRequested(trials_[indexOfTopLevelItem(currentItem())].id);
    } else if (currentItem() != nullptr && event->key() == Qt::Key_F2) {
        editItem(currentItem(), Name);
    } else {
        QTreeWidget::keyPressEvent(event);
    }
}

} // namespace evoscope

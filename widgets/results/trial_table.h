#pragma once

#include "widgets/results/trial.h"

#include <QTreeWidget>

namespace evoscope {

/// A row for each trial: its colour, name and main figures. The user can hide, rename and remove them.
class TrialTable final : public QTreeWidget {
    Q_OBJECT

public:
    explicit TrialTable(QWidget* parent = nullptr);

    /// `focusId` is 0 for none.
    void showTrials(const std::vector<Trial>& trials, int focusId);

signals:
    void focusRequested(int id);
    void visibilityChanged(int id, bool visible);
    void renamed(int id, const QString& name);
    void removalRequested(int id);
    /// The user wants the trial's instance and settings back in the forms.
    void reuseRequested(int id);

protected:
    void resizeEvent(QResizeEvent* event) override;
    /// It has the widget's actions too.
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void showIdentity(QTreeWidgetItem& item, const Trial& trial) const;
    static void showFigures(QTreeWidgetItem& item, const Snapshot& snapshot);
    void fitColumns();
    void reportEdit(QTreeWidgetItem* item);

    /// As last shown, in the order of the rows.
    std::vector<Trial> trials_;
    /// Of the columns, hidden or not.
    std::vector<int> widths_;
    QColor paintedOn_;
    bool updating_ = false;
};

} // namespace evoscope

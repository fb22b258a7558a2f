#pragma once

#include "widgets/results/trial.h"

#include <QLineEdit>

namespace evoscope {

/// The field in which the user names the levels to plot, by threshold or gap.
class LevelPicker final : public QLineEdit {
    Q_OBJECT

public:
    /// It puts itself, with a label, among the plot's controls.
    explicit LevelPicker(PlotView& plot);

    /// What was typed for another instance is dropped. `suggested` stands in while the field is empty.
    void offer(const std::shared_ptr<const Setup>& setup, std::vector<int> suggested);
    /// The text stays, for whatever instance comes next.
    void reset(const QString& text);
    /// The recorded levels nearest to the thresholds typed, or else the suggested ones. Ascending.
    std::vector<int> levels() const;
    void toggle(int level);

signals:
    void levelsEdited();

private:
    QString textOf(const std::vector<int>& levels) const;

    std::shared_ptr<const Setup> setup_;
    std::vector<int> suggested_;
};

} // namespace evoscope

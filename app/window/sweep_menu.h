#pragma once

#include "widgets/results/result_page.h"

#include <QMenu>

namespace evoscope {

class SetupPanel;

/// Runs the experiment in the forms with several values of one setting, or of a parameter of its instance.
class SweepMenu final : public QMenu {
    Q_OBJECT

public:
    /// What a dialog starts from: the experiment in the forms, and those on show.
    using Use = std::function<void(const Experiment& draft, const std::vector<Experiment>& shown)>;

    /// Without `withWork`, a dialog takes the forms as they are.
    SweepMenu(const SetupPanel& setup, QWidget* parent, std::function<void(const Use&)> withWork = {});

signals:
    void studyRequested(const evoscope::Study& study);

private:
    void askForSweep(bool ofSize);

    const SetupPanel& setup_;
    std::function<void(const Use&)> withWork_;
    QString lastKey_;
    SettingTexts lastValues_;
};

} // namespace evoscope

#pragma once

#include "widgets/common/background_job.h"
#include "widgets/results/result_page.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLineEdit;

namespace evoscope {

class ParameterForm;

/// Asks for a setting or a parameter of the instance, and its values.
class SweepDialog final : public QDialog {
    Q_OBJECT

public:
    /// `shown` are the experiments on the draft's instance. `typed` holds the values that were last given for
    /// each key, and outlives the dialog.
    SweepDialog(Experiment draft, std::vector<Experiment> shown, SettingTexts& typed, QWidget* parent);

    /// Selects the size of the instance.
    void chooseSize();
    void choose(const QString& key);

signals:
    void studyChosen(const evoscope::Study& study, const QString& key);

private:
    void addKeys();
    QString key() const;
    void showKey();
    void run();
    std::vector<Experiment> experimentsToRepeat() const;

    Experiment draft_;
    std::vector<Experiment> shown_;
    SettingTexts& typed_;
    QComboBox* key_;
    QLineEdit* values_;
    QWidget* ofInstance_;
    QCheckBox* allShown_;
    QCheckBox* toOptimum_;
    ParameterForm* budget_;
    QLabel* fault_;
    BackgroundJob loading_;
};

} // namespace evoscope

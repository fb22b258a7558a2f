#pragma once

#include "core/experiment/setup/experiment.h"

#include <QWidget>

class QLabel;
class QScrollArea;

namespace evoscope {

class AlgorithmPanel;
class ParameterForm;
class ProblemPanel;

/// Everything that describes the next experiment: problem, algorithm and runs, with a line of help.
class SetupPanel final : public QWidget {
    Q_OBJECT

public:
    explicit SetupPanel(QWidget* parent = nullptr);

    ProblemPanel& problemPanel() const { return *problem_; }
    AlgorithmPanel& algorithmPanel() const { return *algorithm_; }
    /// Offers the algorithms of the instance's problem. Settings that still make sense are kept.
    void setInstance(const LoadedInstance& loaded);
    const LoadedInstance& instance() const { return instance_; }
    void setAlgorithm(const QString& id, const SettingTexts& settings);

    void setHelpVisible(bool visible);

    /// An instance has been set. The settings are as typed.
    Experiment experiment() const;
    bool isValid() const;
    /// Points at the field of an algorithm or run setting. Returns whether there is one.
    bool showFault(const QString& key, const QString& message, bool takeFocus = true);

signals:
    /// The experiment that the panel describes has changed.
    void edited();
    /// Follows that if the user has changed the algorithm or a setting.
    void touched();

private:
    struct Choices {
        QString algorithmSignature;
        SettingTexts runSettings;
    };

    void showDefaultBudget();

    QScrollArea* scroll_;
    ProblemPanel* problem_;
    AlgorithmPanel* algorithm_;
    ParameterForm* runForm_;
    QLabel* help_;
    LoadedInstance instance_;
    /// For each problem that the user has left, latest first.
    std::vector<Choices> earlier_;
    /// The run settings that are objective values, for each instance that the user has left.
    std::map<QString, SettingTexts> ofInstances_;
};

} // namespace evoscope

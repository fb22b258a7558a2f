#pragma once

#include "core/experiment/setup/instance_source.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace evoscope {

class ParameterForm;

/// Chooses an instance, from a generator or the open file, and sums it up. It loads nothing itself.
class ProblemPanel final : public QWidget {
    Q_OBJECT

public:
    explicit ProblemPanel(QWidget* parent = nullptr);

    /// Shows an instance that has been loaded.
    void showInstance(const LoadedInstance& loaded);
    void showBound(const std::optional<ObjectiveBound>& bound);
    void showLoading();
    void showNoInstance();
    /// What the user has chosen, loaded or not.
    InstanceSource source() const;
    ParameterForm& form() const { return *form_; }

signals:
    void sourceEdited();
    void helpWanted(const QString& text);

private:
    struct Entry {
        const ProblemInfo* problem = nullptr;
        /// Null for the file.
        const GeneratorInfo* generator = nullptr;
        SettingTexts settings;
    };

    Entry& currentEntry();
    void showEntry();

    QComboBox* choice_;
    ParameterForm* form_;
    QLabel* summary_;
    QLabel* notes_;
    /// In the order of the combo box. The file, if there is one, is last.
    std::vector<Entry> entries_;
    InstanceSource file_;
    QStringList facts_;
};

} // namespace evoscope

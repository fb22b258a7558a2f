#pragma once

#include "core/experiment/setup/instance_source.h"
#include "widgets/forms/script_holder.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace evoscope {

class ParameterForm;

/// Chooses an instance, from a generator or the open file, and sums it up. It loads nothing itself.
class ProblemPanel final : public QWidget, public ScriptHolder {
    Q_OBJECT

public:
    explicit ProblemPanel(QWidget* parent = nullptr);

    /// As the user would from the list.
    void choose(const GeneratorInfo& generator);
    /// Shows an instance that has been loaded.
    void showInstance(const LoadedInstance& loaded);
    void showBound(const std::optional<ObjectiveBound>& bound);
    /// A script's may change as it runs.
    void showNotes(const LoadedInstance& loaded);
    void showLoading();
    void showNoInstance();
    /// What the user has chosen, loaded or not.
    InstanceSource source() const;
    /// The files that it is made from, as far as they are not to be read again.
    const KeptFiles& files() const { return entries_[currentIndex()].files; }
    /// Whether that is this instance.
    bool describes(const LoadedInstance& loaded) const;

    /// The settings and files of the user's own function, whether it is chosen or not.
    ScriptChoice script() const override;
    bool showsScript() const override;
    void setScript(const ScriptChoice& script, bool choose) override;
    TextFile templateWithId(const QString& id) const override;
    QString untitledPath() const override { return QStringLiteral("untitled.lua"); }

    ParameterForm& form() const { return *form_; }

signals:
    void sourceEdited();
    /// Another problem or script is on show, for any reason.
    void entryShown();
    /// The user has picked their own function from the list.
    void scriptChosen();
    void helpWanted(const QString& text);

private:
    struct Entry {
        const ProblemInfo* problem = nullptr;
        /// Null for the file.
        const GeneratorInfo* generator = nullptr;
        SettingTexts settings;
        KeptFiles files;
    };

    int currentIndex() const;
    int scriptIndex() const;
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

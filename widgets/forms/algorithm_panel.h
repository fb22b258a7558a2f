#pragma once // internal

#include "core/problems/problem_info.h"
#include "widgets/forms/script_holder.h"

#include <QWidget>

class QComboBox;

namespace evoscope {

class ParameterForm;

/// Chooses one of a problem's algorithms and its settings. It holds the texts of the user's own operators and
/// algorithms.
class AlgorithmPanel final : public QWidget, public ScriptHolder {
    Q_OBJECT

public:
    explicit AlgorithmPanel(QWidget* parent = nullptr);

    /// Algorithms with the same signature take the same settings, whatever their problem.
    static QString signatureOf(const AlgorithmInfo& algorithm);

    /// Offers its algorithms, with the one at `chosen`.
    void setProblem(const ProblemInfo& problem, int chosen);
    void setAlgorithm(const QString& id, const SettingTexts& settings);

    // A problem has been set.
    const AlgorithmInfo& algorithm() const;
    /// As typed, and with the text of the script that they name.
    SettingTexts settings() const;
    /// Whether the problem's algorithms can be the user's own.
    bool takesScripts() const;
    Genes::Kind genes() const { return problem_->genes; }
    ParameterForm& form() const { return *form_; }

    ScriptChoice script() const override;
    bool showsScript() const override;
    /// The text tells whether it is an algorithm or operators. For those, an algorithm that has none gives
    /// way to the GA.
    void setScript(const ScriptChoice& script, bool choose) override;
    TextFile templateWithId(const QString& id) const override;
    QString untitledPath() const override;

signals:
    void edited();
    /// Follows that if the user has made the change.
    void touched();
    /// The user has picked a script, or an algorithm that has one.
    void scriptChosen();
    void helpWanted(const QString& text);

private:
    SettingTexts withText(SettingTexts settings) const;
    void choose(const QString& id);
    void onFormEdited();
    /// For the settings that the user has not typed.
    void takeAdvice();
    void showAlgorithm();
    /// Builds it anew if it is for another algorithm or needs other fields.
    void fitForm(const SettingTexts& values);

    QComboBox* choice_;
    ParameterForm* form_;
    const ProblemInfo* problem_ = nullptr;
    /// What the form was built for.
    QString shape_;
    /// What the user typed for each algorithm, so that trying another loses nothing.
    std::map<QString, SettingTexts> remembered_;
    KeptFiles texts_;
};

} // namespace evoscope

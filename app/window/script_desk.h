#pragma once

#include "app/window/script_keeper.h"
#include "widgets/forms/problem_panel.h"

namespace evoscope {

class AlgorithmPanel;
class InstanceChooser;
class ScriptError;
class ScriptPage;
class Workspaces;

/// The user's two scripts, of the problem and of the algorithm: it opens them, turns to them and marks their
/// faults.
class ScriptDesk final : public QObject {
    Q_OBJECT

public:
    ScriptDesk(ProblemPanel& panel, InstanceChooser& chooser, Workspaces& workspaces);

    /// Chooses the user's own function, and turns to its text.
    void turnToScript();
    /// The same for their own operators or algorithm.
    void turnToAlgorithm();
    /// Takes a script's path or generator text, whether the script loads or not. Returns false for any other.
    bool open(const QString& source);
    /// Marks the line, if the script is on show.
    void blame(const ScriptError& error, const LoadedInstance& instance);

    // As in ScriptKeeper, for both.
    QJsonObject unsavedText() const;
    void forget();
    void restore(const QJsonObject& unsaved);

signals:
    void failed(const QString& message);
    void remarked(const QString& message);
    /// A script was opened or saved.
    void fileUsed(const QString& path);

private:
    void connectProblem(InstanceChooser& chooser);
    void askToOpen(bool asAlgorithm);
    bool openAlgorithm(const QString& path);
    void showEditor(const EditorPage& page);

    ProblemPanel& panel_;
    AlgorithmPanel& algorithmPanel_;
    Workspaces& workspaces_;
    ScriptPage& page_;
    EditorPage& algorithmPage_;
    ScriptKeeper problem_;
    ScriptKeeper algorithm_;
};

} // namespace evoscope

#pragma once

#include "app/window/script_drafts.h"
#include "widgets/forms/problem_panel.h"

#include <QFileSystemWatcher>
#include <QJsonObject>
#include <QObject>

namespace evoscope {

class InstanceChooser;
class Workspaces;
class ScriptError;
class ScriptPage;

/// Keeps the Script view, the script that the problem panel holds, and its file in step.
class ScriptDesk final : public QObject {
    Q_OBJECT

public:
    ScriptDesk(ProblemPanel& panel, InstanceChooser& chooser, Workspaces& workspaces);

    /// Chooses the user's own function, and turns to its text.
    void turnToScript();
    /// Takes a script's path or generator text, whether the script loads or not. Returns false for any other.
    bool open(const QString& source);
    /// Marks the line, if the instance's script is on show.
    void blame(const ScriptError& error, const LoadedInstance& instance);

    /// The texts that were typed and are in no file, for saved work. Empty if there are none.
    QJsonObject unsavedText() const;
    /// Drops the present script, ahead of other work.
    void forget();
    /// After the forms of that work.
    void restore(const QJsonObject& unsaved);

signals:
    void failed(const QString& message);
    void remarked(const QString& message);
    /// A script was opened or saved.
    void fileUsed(const QString& path);

private:
    /// Nothing if its file cannot be read.
    std::optional<TextFile> heldScript() const;
    void hold(const QString& path, const QString& text, bool choose = true);
    void takeUp(const ScriptDraft& draft, bool choose);
    void showEditor();
    void showHeld();
    void followSwitch(const ScriptDraft& shown);
    void watch(const KeptFiles& files);
    void onEdited();
    void save(bool asksName);
    void saveAs(const QString& path);
    void onFileChanged(const QString& path);

    ProblemPanel& panel_;
    Workspaces& workspaces_;
    ScriptPage& page_;
    /// The script on show, if the user has typed it and no file has it.
    std::optional<ScriptDraft> typed_;
    /// Such scripts that others have taken the place of, the latest first.
    std::vector<ScriptDraft> setAside_;
    /// The file that the text on show belongs to, and what that held when the two last agreed.
    QString shownPath_;
    std::optional<std::string> agreed_;
    QFileSystemWatcher watcher_;
};

} // namespace evoscope

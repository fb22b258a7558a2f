#pragma once // internal

#include "app/window/script_drafts.h"
#include "widgets/forms/script_holder.h"

#include <QFileSystemWatcher>
#include <QJsonObject>
#include <QObject>

namespace evoscope {

class EditorPage;

/// Nothing if it cannot be read, or is too large for a script.
std::optional<TextFile> scriptOnDisk(const QString& path);

/// Keeps an editor, the script that a panel holds, and its file in step.
class ScriptKeeper final : public QObject {
    Q_OBJECT

public:
    ScriptKeeper(ScriptHolder& panel, EditorPage& page);

    /// Nothing if its file cannot be read.
    std::optional<TextFile> heldScript() const;
    /// Whenever the panel shows another script, or none.
    void showHeld();

    /// The texts that were typed and are in no file, for saved work. Empty if there are none.
    QJsonObject unsavedText() const;
    /// Drops the present script, ahead of other work.
    void forget();
    /// After the forms of that work.
    void restore(const QJsonObject& unsaved);

signals:
    void failed(const QString& message);
    void remarked(const QString& message);
    void fileUsed(const QString& path);

private:
    void hold(const QString& path, const QString& text, bool choose = true);
    void takeUp(const ScriptDraft& draft, bool choose);
    void followSwitch(const ScriptDraft& shown);
    void watch(const KeptFiles& files);
    void onEdited();
    void save(bool asksName);
    void saveAs(const QString& path);
    void onFileChanged(const QString& path);

    ScriptHolder& panel_;
    EditorPage& page_;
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

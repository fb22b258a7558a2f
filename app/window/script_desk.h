#pragma once

#include "widgets/forms/problem_panel.h"

#include <QFileSystemWatcher>
#include <QJsonObject>
#include <QObject>

namespace evoscope {

class InstanceChooser;
class ResultTabs;
class ScriptError;
class ScriptPage;

/// Keeps the Script tab, the script that the problem panel holds, and its file in step.
class ScriptDesk final : public QObject {
    Q_OBJECT

public:
    ScriptDesk(ProblemPanel& panel, InstanceChooser& chooser, ResultTabs& tabs);

    /// Chooses the user's own function, and turns to its text.
    void turnToScript();
    /// Takes a script's path or generator text, whether the script loads or not. Returns false for any other.
    bool open(const QString& source);
    /// Marks the line, if the instance's script is on show.
    void blame(const ScriptError& error, const LoadedInstance& instance);

    /// A text that is in no file, for saved work. Empty if there is none.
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
    bool isUnsaved(const TextFile& script) const;
    void hold(const QString& path, const QString& text, bool choose = true);
    void showHeld();
    void onEdited();
    void save(bool asksName);
    void saveAs(const QString& path);
    void onFileChanged(const QString& path);

    ProblemPanel& panel_;
    ResultTabs& tabs_;
    ScriptPage& page_;
    /// What the file at `cleanPath_` holds, if there is one.
    std::optional<std::string> clean_;
    QString cleanPath_;
    bool showsUnsaved_ = false;
    QFileSystemWatcher watcher_;
};

} // namespace evoscope

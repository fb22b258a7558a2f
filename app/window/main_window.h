#pragma once

#include "app/window/instance_chooser.h"
#include "app/window/live_preview.h"
#include "app/window/script_desk.h"
#include "app/window/session.h"
#include "widgets/common/background_job.h"

#include <QMainWindow>

class QStackedWidget;

namespace evoscope {

class BatchDesk;
class BatchMenu;
class Classroom;
class ExtensionMenu;
class Exporter;
class NoticeBar;
class RecentFiles;
class Recovery;
class Workspaces;
class RunControls;
class RunStatus;
class TrialTable;
class WorkbenchDocument;
struct Lesson;
struct Study;

/// Lays out the panels, and connects what the user does in them to the session.
class MainWindow final : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();

    /// Loads an instance in the background, from a path or a generator's text. A saved workbench takes the
    /// place of the work, and a batch or its results open in Compare.
    void open(const QString& source);
    /// Brings back the work that the last window left in this folder, and keeps this one's there.
    void resume(const QString& folder);
    /// The same in the background, so that the window can be shown first. It takes no input until it calls
    /// `next`.
    void resume(const QString& folder, const std::function<void()>& next);
    void giveLesson(const Lesson& lesson);
    const Session& session() const { return session_; }
    const LivePreview& livePreview() const { return live_; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void changeEvent(QEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void buildLayout();
    void buildMenus();
    void connectPanels();
    void connectStart();
    void connectRuns();
    void connectBatch();
    void connectScripts();
    void connectDocument();
    void keepWorkIn(const QString& folder);
    void takeUp(const std::optional<Workbench>& left);
    void setResuming(bool resuming);
    Workbench workbench() const;
    void showWorkbench(const Workbench& workbench);
    /// Puts an experiment of the table in the forms, with its instance.
    void showInForms(const Experiment& experiment);
    void repeat(const StoredRuns& stored);
    void showTitle();
    void showWorkspace();
    /// Anything that is done from Start is seen in Watch.
    void leaveStart();
    void start(bool paused);
    void extend(int id, const Experiment& larger);
    void preview();
    void startStudy(const Study& study);
    /// The preview may be all that is left of an instance made by hand, so it is kept when the forms turn to
    /// another.
    void keepHandMade(const LoadedInstance& next);
    void onInstanceChanged(const LoadedInstance& instance);
    void takeEdited(const LoadedInstance& instance);
    void showFailure(const QString& message, const QString& key);
    void refresh();

    Session session_;
    LivePreview live_;
    SetupPanel* setup_;
    NoticeBar* notice_;
    Workspaces* workspaces_;
    TrialTable* table_;
    RunStatus* status_;
    RecentFiles* recent_;
    Exporter* exporter_;
    BatchDesk* batch_;
    BatchMenu* batches_;
    RunControls* controls_ = nullptr;
    QWidget* runButtons_ = nullptr;
    ExtensionMenu* extensions_;
    /// The forms, or the batch in their place.
    QStackedWidget* side_;
    InstanceChooser chooser_;
    ScriptDesk scripts_;
    Classroom* classroom_;
    QAction* presentation_;
    WorkbenchDocument* document_;
    Recovery* recovery_ = nullptr;
    const GeneratorInfo* shownGenerator_ = nullptr;
    /// Set while the forms follow work that is there already.
    bool following_ = false;
    bool mayClose_ = false;
    bool mayCloseBatch_ = false;
    BackgroundJob resuming_;
};

} // namespace evoscope

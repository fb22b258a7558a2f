// How the main window hands over its work, takes it up again, and keeps it when it closes.
#include "app/window/batch_desk.h"
#include "app/window/classroom.h"
#include "app/window/language_menu.h"
#include "app/window/layout_memory.h"
#include "app/window/main_window.h"
#include "app/window/recovery.h"
#include "app/window/workbench_document.h"
#include "core/base/output_file.h"
#include "core/base/tr.h"
#include "widgets/common/notice_bar.h"
#include "widgets/forms/setup_panel.h"
#include "widgets/lessons/lesson_dialog.h"
#include "widgets/workspaces/workspaces.h"

#include <QAction>
#include <QCloseEvent>
#include <QFileInfo>
#include <QScopedValueRollback>
#include <QStatusBar>

namespace evoscope {

Workbench MainWindow::workbench() const {
    Workbench own{.trials = session_.trials(),
                  .focusId = session_.focusId(),
                  .draft = setup_->experiment(),
                  .view = workspaces_->viewState()};
    if (const QJsonObject script = scripts_.unsavedText(); !script.isEmpty()) {
        own.view["script"] = script;
    }
    if (const std::optional<OwnLesson>& lesson = classroom_->ownLesson()) {
        lesson->putIn(own.view);
    }
    classroom_->putOpenLessonIn(own.view);
    if (const Trial* preview = session_.preview()) {
        own.view["preview"] = preview->id;
    }
    return own;
}

void MainWindow::showWorkbench(const Workbench& workbench) {
    classroom_->endLesson();
    notice_->hide();
    live_.cancel();
    Workbench own = workbench;
    for (Trial& trial : own.trials) {
        trial.isPreview = trial.id == workbench.view["preview"].toInt();
    }
    session_.adopt(own);
    scripts_.forget();
    if (workbench.draft) {
        showInForms(*workbench.draft);
    }
    scripts_.restore(workbench.view["script"].toObject());
    workspaces_->setViewState(workbench.view);
    classroom_->setOwnLesson(OwnLesson::in(workbench.view));
    classroom_->reopenLessonOf(workbench.view);
    // The user may have left a lesson of the course to explore.
    if (workbench.view.contains("course") && workbench.view["page"].toString() != u"welcomePage") {
        workspaces_->showPage(workbench.view["page"].toString());
    }
}

void MainWindow::keepWorkIn(const QString& folder) {
    recovery_ = new Recovery(
        folder,
        [this] {
            Workbench own = workbench();
            own.view["file"] = document_->path();
            own.view["stamp"] = document_->stamp();
            own.view["modified"] = document_->isModified();
            own.view["layout"] = layoutOf(*this);
            own.view["batch"] = batch_->path();
            return own;
        },
        this);
    connect(recovery_, &Recovery::failed, notice_, &NoticeBar::showError);
}

void MainWindow::takeUp(const std::optional<Workbench>& left) {
    if (!left) {
        return;
    }
    const QString file = left->view["file"].toString();
    const QString stamp = left->view["stamp"].toString();
    const QString now = stampOfFile(file);
    document_->adopt(*left, file, left->view["modified"].toBool() || now.isEmpty() || now != stamp, stamp);
    restoreLayout(*this, left->view["layout"].toObject());
    if (const QString batch = left->view["batch"].toString(); QFileInfo::exists(batch)) {
        batch_->open(batch);
    }
    if (!now.isEmpty() && now != stamp) {
        notice_->showNote(Tr::tr("%1 has changed on the disk. This is the version that you left; File > Open "
                                 "brings the other.")
                              .arg(file));
    }
}

void MainWindow::resume(const QString& folder) {
    keepWorkIn(folder);
    try {
        takeUp(recovery_->load());
    } catch (const Error& error) {
        notice_->showError(error.message());
    }
    recovery_->start();
}

void MainWindow::resume(const QString& folder, const std::function<void()>& next) {
    keepWorkIn(folder);
    const auto goOn = [this, next] {
        setResuming(false);
        recovery_->start();
        next();
    };
    if (!recovery_->holdsWork()) {
        goOn();
        return;
    }
    setResuming(true);
    resuming_.start(
        [this, goOn](const std::stop_token& stop, const BackgroundJob::Deliver& deliver) {
            deliver([this, goOn, left = recovery_->load(stop)] {
                setResuming(false);
                takeUp(left);
                goOn();
            });
        },
        [this, goOn](const std::exception& exception) {
            notice_->showError(messageOf(exception));
            goOn();
        });
}

void MainWindow::setResuming(bool resuming) {
    for (QWidget* part : findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        part->setEnabled(!resuming || part == statusBar());
    }
    setAcceptDrops(!resuming);
    statusBar()->showMessage(resuming ? Tr::tr("Bringing back your work…") : QString());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (resuming_.isBusy()) {
        resuming_.cancel(); // the copy stays as it is
        return;
    }
    if (!closeLessonDialog(this)) {
        event->ignore();
        return;
    }
    if (!mayCloseBatch_ && batch_->hasWorkToLose()) {
        event->ignore();
        batch_->afterConsent([this] {
            const QScopedValueRollback agreed(mayCloseBatch_, true);
            close();
        });
        return;
    }
    presentation_->setChecked(false);
    const bool restarts = property(restartProperty).toBool();
    // Without recovery, only work that was dear is asked about.
    const bool safe =
        recovery_ != nullptr ? recovery_->keep(restarts) : session_.secondsOfWork() <= Session::cheapSeconds;
    if (!safe && !mayClose_ && document_->isInNoFile()) {
        event->ignore();
        document_->afterConsent([this] {
            mayClose_ = mayCloseBatch_ = true;
            close();
        });
        return;
    }
    batch_->stop();
    live_.cancel();
    session_.stopAndWait();
    if (recovery_ != nullptr && (mayClose_ || !recovery_->keep(restarts))) {
        recovery_->release();
    }
    saveLayout(*this);
    QMainWindow::closeEvent(event);
}

} // namespace evoscope

// Which part of the main window answers which signal.
#include "app/window/animation_dialog.h"
#include "app/window/batch_desk.h"
#include "app/window/batch_menu.h"
#include "app/window/classroom.h"
#include "app/window/exporter.h"
#include "app/window/extension_menu.h"
#include "app/window/lesson_report.h"
#include "app/window/main_window.h"
#include "app/window/recent_files.h"
#include "app/window/run_controls.h"
#include "app/window/workbench_document.h"
#include "core/base/tr.h"
#include "widgets/common/notice_bar.h"
#include "widgets/forms/setup_panel.h"
#include "widgets/instances/instance_page.h"
#include "widgets/lessons/welcome_page.h"
#include "widgets/results/trial_table.h"
#include "widgets/workspaces/workspaces.h"

#include <QAbstractButton>
#include <QAction>
#include <QStatusBar>

namespace evoscope {

void MainWindow::connectPanels() {
    connect(setup_, &SetupPanel::edited, workspaces_,
            [this] { workspaces_->showDraft(setup_->experiment()); });
    connect(workspaces_, &Workspaces::rearranged, this, &MainWindow::showWorkspace);
    connect(workspaces_, &Workspaces::studyRequested, this, &MainWindow::startStudy);
    connect(&session_, &Session::failed, this, &MainWindow::showFailure);
    connect(&chooser_, &InstanceChooser::instanceChanged, this, &MainWindow::onInstanceChanged);
    connect(findChild<InstancePage*>(), &InstancePage::instanceEdited, this, &MainWindow::takeEdited);
    connect(&chooser_, &InstanceChooser::failed, notice_, &NoticeBar::showError);
    connect(classroom_, &Classroom::rearranged, this, &MainWindow::showWorkspace);
    connect(classroom_, &Classroom::answered, this, &MainWindow::showTitle);
    connect(classroom_, &Classroom::reportRequested, this, [this](const LessonSheet& sheet) {
        exporter_->saveInTime("report.pdf", Tr::tr("PDF document"),
                              [sheet](const QString& path) { return new LessonReport(sheet, path); });
    });
    connect(classroom_, &Classroom::failed, notice_, &NoticeBar::showError);

    connect(presentation_, &QAction::toggled, this, [this](bool presenting) {
        showWorkspace();
        setup_->setHelpVisible(!presenting);
    });
    connect(recent_, &RecentFiles::chosen, this, &MainWindow::open);

    connect(workspaces_, &Workspaces::exportRequested, exporter_, &Exporter::exportPlot);
    connect(exporter_, &Exporter::animationRequested, this,
            [this](const PlotView* plot) { askForAnimation(this, workbench(), *plot, *exporter_); });
    connect(exporter_, &Exporter::failed, notice_, &NoticeBar::showError);
    connect(exporter_, &Exporter::done, notice_, [this](const QString& message, const QString& remark) {
        statusBar()->showMessage(message, 8000);
        if (remark.isEmpty()) {
            notice_->hide();
        } else {
            notice_->showNote(message + u' ' + remark);
        }
    });

    connect(table_, &TrialTable::focusRequested, &session_, &Session::setFocus);
    connect(table_, &TrialTable::visibilityChanged, &session_, &Session::setVisible);
    connect(table_, &TrialTable::renamed, &session_, &Session::rename);
    connect(table_, &TrialTable::removalRequested, &session_, &Session::remove);
    connect(table_, &TrialTable::reuseRequested, &session_, &Session::setFocus);
    connect(&session_, &Session::focusMoved, this, [this] {
        if (const Trial* trial = session_.trial(session_.focusId())) {
            showInForms(Experiment(trial->experiment));
        }
    });
    connect(workspaces_, &Workspaces::levelsWanted, &session_, &Session::findLevels);
}

void MainWindow::connectStart() {
    auto* page = findChild<WelcomePage*>();
    connect(page, &WelcomePage::runRequested, this,
            [this] { session_.active() != nullptr ? leaveStart() : start(false); });
    connect(page, &WelcomePage::openRequested, findChild<QAction*>("open"), &QAction::trigger);
    connect(page, &WelcomePage::scriptRequested, &scripts_, &ScriptDesk::turnToScript);
    connect(page, &WelcomePage::fileRequested, this, &MainWindow::open);
    connect(page, &WelcomePage::lessonRequested, classroom_, &Classroom::give);
    connect(page, &WelcomePage::generatorRequested, this, [this](const GeneratorInfo& generator) {
        classroom_->endLesson();
        setup_->problemPanel().choose(generator);
        leaveStart();
    });
    connect(recent_, &RecentFiles::listChanged, page,
            [page] { page->showRecentFiles(RecentFiles::paths()); });
    page->showRecentFiles(RecentFiles::paths());
}

void MainWindow::connectRuns() {
    table_->addAction(extensions_->menuAction());
    connect(extensions_, &ExtensionMenu::extensionRequested, this, &MainWindow::extend);
    connect(extensions_, &ExtensionMenu::restartRequested, this, [this](const Experiment& next) {
        showInForms(next);
        statusBar()->showMessage(
            Tr::tr("The next runs start from this solution. Choose any algorithm, and press Run."), 15000);
    });
    connect(controls_, &RunControls::startRequested, this, &MainWindow::start);
    connect(controls_, &RunControls::liveToggled, this, [this](bool on) {
        live_.setOn(on);
        if (on) {
            leaveStart();
            preview();
        }
    });
    // A preview that has only its first runs is run again, as an experiment.
    connect(controls_, &RunControls::keepRequested, this,
            [this] { live_.isComplete() ? session_.keepPreview() : start(false); });
    connect(setup_, &SetupPanel::touched, this, &MainWindow::preview);
    connect(&live_, &LivePreview::failed, this, [this](const QString& message, const QString& key) {
        session_.focusOn(setup_->instance());
        if (!setup_->showFault(key, message, false)) {
            statusBar()->showMessage(message, 8000);
            connect(setup_, &SetupPanel::edited, statusBar(), &QStatusBar::clearMessage,
                    Qt::SingleShotConnection);
        }
    });
}

void MainWindow::connectBatch() {
    const auto showBriefly = [this](const QString& message) { statusBar()->showMessage(message, 8000); };
    connect(batch_, &BatchDesk::runsRequested, this, &MainWindow::repeat);
    connect(batch_, &BatchDesk::fileUsed, recent_, &RecentFiles::add);
    connect(batch_, &BatchDesk::changed, this, &MainWindow::showTitle);
    connect(batch_, &BatchDesk::failed, this, [this](const QString& message) {
        if (message.isEmpty()) {
            notice_->hide();
        } else {
            notice_->showError(message);
        }
    });
    connect(batch_, &BatchDesk::importRequested, this, [this] { workspaces_->showPage("batchPage"); });
    connect(batch_, &BatchDesk::remarked, notice_, &NoticeBar::showNote);
    connect(batch_, &BatchDesk::done, this, showBriefly);
    connect(batches_, &BatchMenu::done, this, showBriefly);
    connect(batches_, &BatchMenu::failed, notice_, &NoticeBar::showError);
    connect(batches_, &BatchMenu::batchRequested, this, [this] { workspaces_->showPage("batchPage"); });
    connect(findChild<QAbstractButton*>("choose-batchPage"), &QAbstractButton::clicked, batches_,
            &BatchMenu::proposeIfEmpty);
}

void MainWindow::connectScripts() {
    connect(&scripts_, &ScriptDesk::failed, notice_, &NoticeBar::showError);
    connect(&scripts_, &ScriptDesk::remarked, this,
            [this](const QString& message) { statusBar()->showMessage(message, 15000); });
    connect(&scripts_, &ScriptDesk::fileUsed, recent_, &RecentFiles::add);
    connect(&session_, &Session::scriptFailed, &scripts_, &ScriptDesk::blame);
}

void MainWindow::connectDocument() {
    connect(document_, &WorkbenchDocument::failed, notice_, &NoticeBar::showError);
    connect(document_, &WorkbenchDocument::done, this,
            [this](const QString& message) { statusBar()->showMessage(message, 8000); });
    connect(document_, &WorkbenchDocument::changed, this, [this] {
        if (!document_->path().isEmpty()) {
            recent_->add(document_->path());
        }
        showTitle();
    });
    connect(setup_, &SetupPanel::edited, this, &MainWindow::showTitle);
    connect(classroom_, &Classroom::saveRequested, document_, &WorkbenchDocument::saveAsLesson);
    connect(classroom_, &Classroom::reopenRequested, document_, &WorkbenchDocument::revert);
}

} // namespace evoscope

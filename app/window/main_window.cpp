#include "app/window/main_window.h"

#include "app/window/appearance.h"
#include "app/window/classroom.h"
#include "app/window/experiment_menu.h"
#include "app/window/exporter.h"
#include "app/window/layout_memory.h"
#include "app/window/main_menus.h"
#include "app/window/page_list.h"
#include "app/window/presentation_mode.h"
#include "app/window/recent_files.h"
#include "app/window/recovery.h"
#include "app/window/run_status.h"
#include "app/window/workbench_document.h"
#include "core/base/output_file.h"
#include "core/base/tr.h"
#include "core/experiment/batch/design_file.h"
#include "core/problems/script/script.h"
#include "widgets/common/notice_bar.h"
#include "widgets/forms/setup_panel.h"
#include "widgets/lessons/welcome_page.h"
#include "widgets/results/result_tabs.h"
#include "widgets/results/trial_table.h"

#include <QDropEvent>
#include <QFileInfo>
#include <QMimeData>
#include <QScopedValueRollback>
#include <QSplitter>
#include <QStatusBar>
#include <QVBoxLayout>

namespace evoscope {
namespace {

QString droppedPath(const QDropEvent& event) {
    return event.mimeData()->urls().value(0).toLocalFile();
}

/// What a new window has.
Workbench demonstration() {
    return {.draft =
                Experiment{loadInstance({.text = "onemax:n=30"}),
                           "ga",
                           {{"population", "20"}, {"init", "zeros"}, {"iterations", "100"}, {"runs", "100"}}},
            .view = {{"page", "welcomePage"}}};
}

} // namespace

MainWindow::MainWindow()
    : setup_(new SetupPanel(this)),
      notice_(new NoticeBar(this)),
      tabs_(new ResultTabs(newResultPages(), this)),
      table_(new TrialTable(this)),
      status_(new RunStatus(this)),
      recent_(new RecentFiles(this)),
      exporter_(new Exporter(this)),
      experiments_(new ExperimentMenu(
          this, [this](const auto& use) { chooser_.whenReady([this, use] { use(setup_->experiment()); }); },
          [this] { return session_.results().trials; })),
      chooser_(*setup_),
      scripts_(setup_->problemPanel(), chooser_, *tabs_),
      classroom_(new Classroom(*setup_, chooser_, *tabs_, session_)),
      presentation_(new PresentationMode(*this)),
      document_(new WorkbenchDocument(this, {.take = [this] { return workbench(); },
                                             .show = [this](const Workbench& own) { showWorkbench(own); }})) {
    setWindowIcon(themedIcon("evoscope"));
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    buildLayout();
    buildMenus();
    connectPanels();
    connectScripts();
    connectDocument();
    showWorkbench(demonstration());
    restoreLayout(*this);
    refresh();
}

void MainWindow::buildLayout() {
    auto* upper = new QWidget(this);
    auto* upperLayout = new QVBoxLayout(upper);
    upperLayout->setContentsMargins(0, 4, 4, 0);
    upperLayout->addWidget(notice_);
    upperLayout->addWidget(tabs_, 1);

    auto* results = new QSplitter(Qt::Vertical, this);
    results->setObjectName("resultsSplitter");
    results->addWidget(upper);
    results->addWidget(table_);
    results->setCollapsible(0, false);
    results->setStretchFactor(0, 1);
    results->setSizes({500, 6 * fontMetrics().height()});

    auto* whole = new QSplitter(this);
    whole->setObjectName("mainSplitter");
    whole->addWidget(classroom_);
    whole->addWidget(results);
    whole->setCollapsible(1, false);
    whole->setStretchFactor(1, 1);
    // Labels and fields share the width, and some languages need more for their longest choices.
    whole->setSizes({std::max(44 * fontMetrics().averageCharWidth(),
                              (2 * fontMetrics().horizontalAdvance(Tr::tr("Proportional"))) + 75),
                     1000});
    setCentralWidget(whole);
    statusBar()->addPermanentWidget(status_);
}

void MainWindow::buildMenus() {
    addMainMenus(*this, {.session = &session_,
                         .setup = setup_,
                         .chooser = &chooser_,
                         .scripts = &scripts_,
                         .tabs = tabs_,
                         .document = document_,
                         .exporter = exporter_,
                         .classroom = classroom_,
                         .recent = recent_,
                         .experiments = experiments_,
                         .presentation = presentation_,
                         .startAnew = [this] { document_->adopt(demonstration(), {}, false); },
                         .open = [this](const QString& path) { open(path); },
                         .start = [this](bool paused) { start(paused); },
                         .startStudy = [this](const Study& study) { startStudy(study); }});
}

void MainWindow::connectPanels() {
    connect(setup_, &SetupPanel::edited, tabs_, [this] { tabs_->showDraft(setup_->experiment()); });
    connect(tabs_, &ResultTabs::stepRequested, findChild<QAction*>("step"), &QAction::trigger);
    connect(tabs_, &ResultTabs::studyRequested, this, &MainWindow::startStudy);
    connect(&session_, &Session::changed, this, &MainWindow::refresh);
    connect(&session_, &Session::failed, this, &MainWindow::showFailure);
    connect(&chooser_, &InstanceChooser::instanceChanged, this, &MainWindow::onInstanceChanged);
    connect(&chooser_, &InstanceChooser::failed, notice_, &NoticeBar::showError);
    connect(classroom_, &Classroom::failed, notice_, &NoticeBar::showError);
    connect(findChild<WelcomePage*>(), &WelcomePage::lessonRequested, classroom_, &Classroom::give);
    connect(presentation_, &QAction::toggled, this, [this](bool presenting) {
        table_->setVisible(!presenting);
        setup_->setHelpVisible(!presenting);
    });
    connect(recent_, &RecentFiles::chosen, this, &MainWindow::open);

    connect(experiments_, &ExperimentMenu::runsRequested, this, &MainWindow::repeat);
    connect(experiments_, &ExperimentMenu::failed, notice_, &NoticeBar::showError);
    connect(experiments_, &ExperimentMenu::done, this,
            [this](const QString& message) { statusBar()->showMessage(message, 8000); });

    connect(tabs_, &ResultTabs::exportRequested, exporter_, &Exporter::exportPlot);
    connect(exporter_, &Exporter::failed, notice_, &NoticeBar::showError);
    connect(exporter_, &Exporter::done, notice_, [this](const QString& message, const QString& remark) {
        statusBar()->showMessage(message, 8000);
        remark.isEmpty() ? notice_->hide() : notice_->showNote(message + u' ' + remark);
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
    connect(tabs_, &ResultTabs::levelsWanted, &session_, &Session::findLevels);
}

void MainWindow::connectScripts() {
    connect(&scripts_, &ScriptDesk::failed, notice_, &NoticeBar::showError);
    connect(&scripts_, &ScriptDesk::remarked, this,
            [this](const QString& message) { statusBar()->showMessage(message, 15000); });
    connect(&scripts_, &ScriptDesk::fileUsed, recent_, &RecentFiles::add);
    connect(&session_, &Session::scriptFailed, &scripts_, &ScriptDesk::blame);
    connect(findChild<WelcomePage*>(), &WelcomePage::scriptRequested, &scripts_, &ScriptDesk::turnToScript);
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

Workbench MainWindow::workbench() const {
    Workbench own{.trials = session_.trials(),
                  .focusId = session_.focusId(),
                  .draft = setup_->experiment(),
                  .view = tabs_->viewState()};
    if (const QJsonObject script = scripts_.unsavedText(); !script.isEmpty()) {
        own.view["script"] = script;
    }
    if (const std::optional<OwnLesson>& lesson = classroom_->ownLesson()) {
        lesson->putIn(own.view);
    }
    classroom_->putOpenLessonIn(own.view);
    return own;
}

void MainWindow::showWorkbench(const Workbench& workbench) {
    classroom_->endLesson();
    notice_->hide();
    session_.adopt(workbench);
    scripts_.forget();
    if (workbench.draft) {
        showInForms(*workbench.draft);
    }
    scripts_.restore(workbench.view["script"].toObject());
    classroom_->setOwnLesson(OwnLesson::in(workbench.view));
    classroom_->reopenLessonOf(workbench.view);
    tabs_->setViewState(workbench.view);
}

void MainWindow::showInForms(const Experiment& experiment) {
    const QScopedValueRollback following(following_, true);
    const QString page = tabs_->currentPage().objectName();
    chooser_.adopt(experiment.instance);
    setup_->setAlgorithm(experiment.algorithm, experiment.settings);
    tabs_->showPage(page);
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

void MainWindow::open(const QString& source) {
    const SavedKind kind = savedKindOf(source);
    if (kind == SavedKind::Workbench || (source.endsWith(u".evoscope") && kind != SavedKind::Results)) {
        document_->open(source);
    } else if (kind != SavedKind::Other) {
        experiments_->open(source);
    } else if (scripts_.open(source)) {
        classroom_->endLesson();
    } else {
        chooser_.open({.text = source});
    }
}

void MainWindow::repeat(const StoredRuns& stored) {
    raise();
    activateWindow();
    if (session_.active() != nullptr) {
        notice_->showError(Tr::tr("Stop the experiment in progress first."));
        return;
    }
    showInForms(stored.experiment);
    if (tabs_->currentPage().activePlot() == nullptr) {
        tabs_->showPage("levelsPage");
    }
    chooser_.whenRunnable([this, stored] {
        if (session_.active() == nullptr) {
            session_.repeat(stored);
            statusBar()->showMessage(Tr::tr("The runs of the batch are repeated from their seeds."), 8000);
        }
    });
}

void MainWindow::showTitle() {
    const QString instance = QString(setup_->instance().name).replace("[*]", "[*][*]");
    const QString file = QFileInfo(document_->path()).fileName().replace("[*]", "[*][*]");
    setWindowTitle(Tr::tr("%1 — Evoscope")
                       .arg(file.isEmpty() ? instance : QStringLiteral("%1[*]: %2").arg(file, instance)));
    setWindowModified(!file.isEmpty() && document_->isModified());
}

void MainWindow::giveLesson(const Lesson& lesson) {
    classroom_->give(lesson, false);
}

void MainWindow::onInstanceChanged(const LoadedInstance& instance) {
    notice_->hide();
    showTitle();
    const bool sameProblem = std::exchange(shownProblem_, instance.problem) == instance.problem;
    if (following_) {
        return;
    }
    session_.focusOn(instance);
    if (instance.format != nullptr) {
        if (QFileInfo::exists(pathWithoutMember(instance.source.text))) {
            recent_->add(instance.source.text);
        }
        classroom_->endLesson();
    }
    // Someone who opens a file wants it solved; levels can wait.
    if (!sameProblem && instance.format != nullptr) {
        tabs_->showPage("convergencePage");
    }
}

void MainWindow::start(bool paused) {
    chooser_.whenRunnable([this, paused] {
        if (session_.active() == nullptr) {
            notice_->hide();
            if (tabs_->currentPage().activePlot() == nullptr) {
                // Several searches in turn have no one population to show.
                const bool solvesScript = scriptOf(*setup_->instance().instance) != nullptr &&
                                          setup_->experiment().algorithm == u"auto";
                tabs_->showPage(solvesScript ? "convergencePage" : "levelsPage");
            }
            session_.start(setup_->experiment(), paused);
        }
    });
}

void MainWindow::startStudy(const Study& study) {
    chooser_.whenRunnable([this, study] {
        if (session_.active() != nullptr) {
            notice_->showError(Tr::tr("Stop the experiment in progress first."));
            return;
        }
        try {
            const std::vector<Experiment> experiments = study.design(setup_->experiment());
            if (study.fillsForms) {
                setup_->setAlgorithm(experiments.front().algorithm, experiments.front().settings);
            }
            notice_->hide();
            if (study.sweepsInstance) {
                session_.startSweepOfInstance(experiments);
                tabs_->showPage("scalingPage");
            } else {
                session_.startAll(experiments);
            }
        } catch (const ParameterError& error) {
            showFailure(error.message(), error.key());
        } catch (const InputError& error) {
            notice_->showError(error.message());
        }
    });
}

void MainWindow::showFailure(const QString& message, const QString& key) {
    setup_->showFault(key, message);
    notice_->showError(message);
}

void MainWindow::refresh() {
    tabs_->showResults(session_.results());
    table_->showTrials(session_.trials(), session_.focusId());
    status_->showTrial(session_.active(), session_.waiting());
    if (!isWindowModified() || session_.active() == nullptr) {
        showTitle();
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (resuming_.isBusy()) {
        resuming_.cancel(); // the copy stays as it is
        return;
    }
    if (!experiments_->closeWindows()) {
        event->ignore();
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
            mayClose_ = true;
            close();
        });
        return;
    }
    session_.stopAndWait();
    if (recovery_ != nullptr && (mayClose_ || !recovery_->keep(restarts))) {
        recovery_->release();
    }
    saveLayout(*this);
    QMainWindow::closeEvent(event);
}

void MainWindow::changeEvent(QEvent* event) {
    QMainWindow::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        QMetaObject::invokeMethod(this, &MainWindow::refresh, Qt::QueuedConnection);
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedPath(*event).isEmpty()) {
        event->acceptProposedAction();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    open(droppedPath(*event));
    event->acceptProposedAction();
}

} // namespace evoscope

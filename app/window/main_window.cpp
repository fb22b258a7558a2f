#include "app/window/main_window.h"

#include "app/window/animation_dialog.h"
#include "app/window/appearance.h"
#include "app/window/batch_desk.h"
#include "app/window/batch_menu.h"
#include "app/window/classroom.h"
#include "app/window/exporter.h"
#include "app/window/extension_menu.h"
#include "app/window/language_menu.h"
#include "app/window/layout_memory.h"
#include "app/window/lesson_report.h"
#include "app/window/main_menus.h"
#include "app/window/page_list.h"
#include "app/window/presentation_mode.h"
#include "app/window/recent_files.h"
#include "app/window/recovery.h"
#include "app/window/run_controls.h"
#include "app/window/run_status.h"
#include "app/window/workbench_document.h"
#include "core/base/output_file.h"
#include "core/base/tr.h"
#include "core/experiment/batch/design_file.h"
#include "core/experiment/importing/import.h"
#include "core/experiment/setup/titles.h"
#include "widgets/batch/batch_page.h"
#include "widgets/common/notice_bar.h"
#include "widgets/forms/setup_panel.h"
#include "widgets/instances/instance_page.h"
#include "widgets/lessons/welcome_page.h"
#include "widgets/results/trial_table.h"
#include "widgets/workspaces/workspaces.h"

#include <QAbstractButton>
#include <QDropEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QScopedValueRollback>
#include <QScreen>
#include <QSplitter>
#include <QStackedWidget>
#include <QStatusBar>
#include <QToolBar>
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
    : live_(session_),
      setup_(new SetupPanel(this)),
      notice_(new NoticeBar(this)),
      workspaces_(new Workspaces(newResultPages(), this)),
      table_(new TrialTable(this)),
      status_(new RunStatus(this)),
      recent_(new RecentFiles(this)),
      exporter_(new Exporter(this)),
      batch_(new BatchDesk(
          workspaces_->findChild<BatchPage*>()->view(), [this] { return session_.trials(); }, this)),
      batches_(new BatchMenu(
          *batch_,
          [this](const auto& use) { chooser_.whenReady([this, use] { use(setup_->experiment()); }); },
          [this] { return session_.results().trials; }, this)),
      extensions_(new ExtensionMenu(session_, this)),
      side_(new QStackedWidget(this)),
      chooser_(*setup_),
      scripts_(setup_->problemPanel(), chooser_, *workspaces_),
      classroom_(new Classroom(*setup_, chooser_, *workspaces_, session_)),
      presentation_(new PresentationMode(*this)),
      document_(new WorkbenchDocument(this, {.take = [this] { return workbench(); },
                                             .show = [this](const Workbench& own) { showWorkbench(own); }})) {
    setWindowIcon(themedIcon("evoscope"));
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    // The controls ask the clock, so that gets each change first.
    connect(&session_, &Session::changed, this, &MainWindow::refresh);
    controls_ = new RunControls(session_, live_, *workspaces_, this);
    buildLayout();
    buildMenus();
    connectPanels();
    connectStart();
    connectRuns();
    connectBatch();
    connectScripts();
    connectDocument();
    showWorkbench(demonstration());
    restoreLayout(*this);
    showWorkspace();
    refresh();
}

void MainWindow::buildLayout() {
    auto* upper = new QWidget(this);
    auto* upperLayout = new QVBoxLayout(upper);
    upperLayout->setContentsMargins(0, 4, 4, 0);
    upperLayout->addWidget(notice_);
    upperLayout->addWidget(workspaces_, 1);
    upperLayout->addWidget(classroom_->stageRoom(), 1);

    auto* results = new QSplitter(Qt::Vertical, this);
    results->setObjectName("resultsSplitter");
    results->addWidget(upper);
    results->addWidget(table_);
    results->setCollapsible(0, false);
    results->setStretchFactor(0, 1);
    results->setSizes({500, 6 * fontMetrics().height()});

    auto* forms = new QWidget(this);
    auto* formsLayout = new QVBoxLayout(forms);
    formsLayout->setContentsMargins(0, 0, 0, 0);
    formsLayout->setSpacing(2);
    formsLayout->addWidget(classroom_, 1);
    formsLayout->addWidget(runButtons_ = controls_->newButtonRow(*extensions_));
    side_->addWidget(forms);
    side_->addWidget(batch_);

    auto* whole = new QSplitter(this);
    whole->setObjectName("mainSplitter");
    whole->addWidget(side_);
    whole->addWidget(results);
    whole->setCollapsible(1, false);
    whole->setStretchFactor(1, 1);
    // Labels and fields share the width, and some languages need more for their longest choices.
    whole->setSizes({std::max(50 * fontMetrics().averageCharWidth(),
                              (2 * fontMetrics().horizontalAdvance(Tr::tr("Proportional"))) + 75),
                     1000});
    // The same in every workspace, so that the window never changes its size by itself.
    whole->setMinimumWidth(
        std::min(160 * fontMetrics().averageCharWidth(), std::max(screen()->availableSize().width(), 800)));
    setCentralWidget(whole);
    statusBar()->addPermanentWidget(status_);
}

void MainWindow::buildMenus() {
    addMainMenus(*this, {.session = &session_,
                         .setup = setup_,
                         .chooser = &chooser_,
                         .scripts = &scripts_,
                         .workspaces = workspaces_,
                         .document = document_,
                         .exporter = exporter_,
                         .classroom = classroom_,
                         .recent = recent_,
                         .controls = controls_,
                         .extensions = extensions_,
                         .batch = batch_,
                         .batches = batches_,
                         .presentation = presentation_,
                         .startAnew = [this] { document_->adopt(demonstration(), {}, false); },
                         .open = [this](const QString& path) { open(path); },

                         .startStudy = [this](const Study& study) { startStudy(study); }});
}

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

void MainWindow::showInForms(const Experiment& experiment) {
    const QScopedValueRollback following(following_, true);

    chooser_.adopt(experiment.instance);
    setup_->setAlgorithm(experiment.algorithm, experiment.settings);
    live_.sound(setup_->experiment());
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

void MainWindow::open(const QString& source) {
    const SavedKind kind = savedKindOf(source);
    if (kind == SavedKind::Workbench || namesLessonText(source) ||
        (source.endsWith(u".evoscope") && kind != SavedKind::Results)) {
        document_->open(source);
    } else if (holdsForeignRuns(source)) {
        workspaces_->showPage("batchPage");
        batch_->import({source}, false);
    } else if (kind != SavedKind::Other) {
        workspaces_->showPage("batchPage");
        batch_->open(source);
    } else if (!scripts_.open(source)) {
        chooser_.open({.text = source});
        leaveStart();
    }
}

void MainWindow::repeat(const StoredRuns& stored) {

    if (session_.active() != nullptr) {
        notice_->showError(Tr::tr("Stop the experiment in progress first."));
        return;
    }
    showInForms(stored.experiment);
    workspaces_->showWorkspace(Workspace::Watch);
    chooser_.whenRunnable([this, stored] {
        if (session_.active() == nullptr) {
            session_.repeat(stored);
            statusBar()->showMessage(Tr::tr("The runs of the batch are repeated from their seeds."), 8000);
        }
    });
}

void MainWindow::showTitle() {
    const QString batch =
        batch_->document().hasUnnamedResults() ? QString() : QFileInfo(batch_->path()).fileName();
    const QString subject = side_->currentWidget() == batch_ ? Tr::tr("Batch %1").arg(batch).trimmed()
                                                             : instanceTitle(setup_->instance().name);
    const QString instance = QString(subject).replace("[*]", "[*][*]");
    const QString file = QFileInfo(document_->path()).fileName().replace("[*]", "[*][*]");
    setWindowTitle(Tr::tr("%1 — Evoscope")
                       .arg(file.isEmpty() ? instance : QStringLiteral("%1[*]: %2").arg(file, instance)));
    setWindowModified(!file.isEmpty() && document_->isModified());
}

void MainWindow::showWorkspace() {
    const bool isAtStart = workspaces_->workspace() == Workspace::Start;
    const bool showsBatch = workspaces_->currentPage().objectName() == u"batchPage";
    const bool isOnStage = classroom_->isOnStage();
    const bool isPresenting = presentation_->isChecked();
    controls_->setAside(showsBatch || isOnStage);
    runButtons_->setHidden(isOnStage);
    side_->setCurrentIndex(showsBatch ? 1 : 0);
    side_->setHidden(isAtStart && !isOnStage);
    table_->setHidden(isAtStart || showsBatch || isPresenting);
    workspaces_->setHidden(isOnStage);
    classroom_->arrange(isPresenting);
    // A room sees the lesson and nothing else.
    menuBar()->setHidden(isPresenting && isOnStage);
    findChild<QToolBar*>()->setHidden(isPresenting && isOnStage);
    showTitle();
}

void MainWindow::leaveStart() {
    if (workspaces_->workspace() == Workspace::Start || side_->currentWidget() == batch_) {
        workspaces_->showWorkspace(Workspace::Watch);
    }
}

void MainWindow::giveLesson(const Lesson& lesson) {
    classroom_->give(lesson, false);
}

void MainWindow::onInstanceChanged(const LoadedInstance& instance) {
    notice_->hide();
    showTitle();
    const bool sameGenerator = std::exchange(shownGenerator_, instance.generator) == instance.generator &&
                               instance.generator != nullptr;
    if (following_) {
        return;
    }
    // The preview may be all that is left of an instance made by hand.
    if (const Trial* last = session_.preview(); last != nullptr && isInNoFile(last->experiment.instance)) {
        session_.keepPreview();
    }
    // Results on show follow the parameters, and stay until the next are there.
    if (sameGenerator && live_.isOn() && !session_.results().trials.empty() && setup_->isValid()) {
        live_.follow(setup_->experiment());
    }
    if (!sameGenerator || !live_.isBusy() || session_.results().trials.empty()) {
        session_.focusOn(instance);
        live_.sound(setup_->experiment());
    }
    if (instance.format != nullptr) {
        if (QFileInfo::exists(pathWithoutMember(instance.source.text))) {
            recent_->add(instance.source.text);
        }
        workspaces_->showWorkspace(Workspace::Watch);
    }
}

void MainWindow::takeEdited(const LoadedInstance& instance) {
    {
        const QScopedValueRollback following(following_, true);
        chooser_.adopt(instance);
    }
    preview();
    if (!live_.isBusy()) {
        session_.focusOn(instance);
    }
}

void MainWindow::preview() {
    controls_->noteEdit();
    if (setup_->isValid() && setup_->problemPanel().describes(setup_->instance())) {
        live_.follow(setup_->experiment());
    }
}

void MainWindow::start(bool paused) {
    chooser_.whenRunnable([this, paused] {
        if (session_.active() == nullptr) {
            notice_->hide();
            leaveStart();
            session_.start(setup_->experiment(), paused);
        }
    });
}

void MainWindow::extend(int id, const Experiment& larger) {
    showInForms(larger);
    chooser_.whenRunnable([this, id, larger] {
        if (session_.active() == nullptr && session_.trial(id) != nullptr) {
            notice_->hide();
            session_.extend(id, larger);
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
            leaveStart();
            if (study.sweepsInstance) {
                session_.startSweepOfInstance(experiments);
                workspaces_->showPage("scalingPage");
            } else {
                session_.startAll(experiments, study.standsAlone);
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
    workspaces_->showResults(session_.results());
    table_->showTrials(session_.trials(), session_.focusId());
    status_->showProgress(session_.progress().get(), session_.waiting());
    if (const LoadedInstance& shown = setup_->instance();
        session_.active() == nullptr && shown.instance && shown.instance->usersCode().isThere()) {
        setup_->problemPanel().showNotes(shown);
    }
    if (!isWindowModified() || session_.active() == nullptr) {
        showTitle();
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (resuming_.isBusy()) {
        resuming_.cancel(); // the copy stays as it is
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

#include "app/window/main_window.h"

#include "app/window/appearance.h"
#include "app/window/batch_desk.h"
#include "app/window/batch_menu.h"
#include "app/window/classroom.h"
#include "app/window/exporter.h"
#include "app/window/extension_menu.h"
#include "app/window/layout_memory.h"
#include "app/window/main_menus.h"
#include "app/window/page_list.h"
#include "app/window/presentation_mode.h"
#include "app/window/recent_files.h"
#include "app/window/run_controls.h"
#include "app/window/run_status.h"
#include "app/window/workbench_document.h"
#include "core/base/tr.h"
#include "core/experiment/batch/design_file.h"
#include "core/experiment/importing/import.h"
#include "core/experiment/setup/titles.h"
#include "widgets/batch/batch_page.h"
#include "widgets/common/notice_bar.h"
#include "widgets/forms/setup_panel.h"
#include "widgets/results/trial_table.h"
#include "widgets/workspaces/workspaces.h"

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

void MainWindow::showInForms(const Experiment& experiment) {
    keepHandMade(experiment.instance);
    const QScopedValueRollback following(following_, true);
    chooser_.adopt(experiment.instance);
    setup_->setAlgorithm(experiment.algorithm, experiment.settings);
    live_.sound(setup_->experiment());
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

void MainWindow::keepHandMade(const LoadedInstance& next) {
    if (const Trial* last = session_.preview(); last != nullptr && isInNoFile(last->experiment.instance) &&
                                                !onSameInstance(last->experiment.instance, next)) {
        session_.keepPreview();
    }
}

void MainWindow::onInstanceChanged(const LoadedInstance& instance) {
    notice_->hide();
    showTitle();
    const bool sameGenerator = std::exchange(shownGenerator_, instance.generator) == instance.generator &&
                               instance.generator != nullptr;
    if (following_) {
        return;
    }
    keepHandMade(instance);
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

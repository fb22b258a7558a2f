#include "app/window/main_menus.h"

#include "app/window/appearance.h"
#include "app/window/batch_desk.h"
#include "app/window/classroom.h"
#include "app/window/export_style.h"
#include "app/window/exporter.h"
#include "app/window/help_dialogs.h"
#include "app/window/instance_chooser.h"
#include "app/window/instance_menu.h"
#include "app/window/language_menu.h"
#include "app/window/page_list.h"
#include "app/window/read_as_menu.h"
#include "app/window/run_controls.h"
#include "app/window/script_desk.h"
#include "app/window/session.h"
#include "app/window/sweep_menu.h"
#include "app/window/trial_exports.h"
#include "app/window/workbench_document.h"
#include "core/base/tr.h"
#include "core/experiment/setup/editable_instance.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/forms/setup_panel.h"
#include "widgets/instances/instance_page.h"
#include "widgets/workspaces/workspace_switcher.h"
#include "widgets/workspaces/workspaces.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenuBar>
#include <QStatusBar>
#include <QToolBar>
#include <QToolButton>

namespace evoscope {
namespace {

void addDocumentActions(QMainWindow& window, QMenu& menu, QToolBar& toolBar, const MenuTargets& targets) {
    WorkbenchDocument* document = targets.document;
    menu.addAction(Tr::tr("&New"), QKeySequence::New, &window,
                   [document, startAnew = targets.startAnew] { document->afterConsent(startAnew); })
        ->setObjectName("new");
    menu.addAction(Tr::tr("&Write a Function"), Qt::CTRL | Qt::Key_L, targets.scripts,
                   &ScriptDesk::turnToScript)
        ->setObjectName("writeScript");
    menu.addAction(Tr::tr("Write an Al&gorithm"), targets.scripts, &ScriptDesk::turnToAlgorithm)
        ->setObjectName("writeAlgorithm");
    QAction* open = menu.addAction(themedIcon("open"), Tr::tr("&Open…"), QKeySequence::Open, &window,
                                   [&window, use = targets.open] {
                                       askFileToOpen(&window, Tr::tr("Open an Instance or Saved Work"), use);
                                   });
    open->setObjectName("open");
    toolBar.addAction(open);
    menu.addMenu(targets.recent);
    menu.addAction(Tr::tr("&Paste Cells"), QKeySequence::Paste, &window,
                   [chooser = targets.chooser] { chooser->paste(QGuiApplication::clipboard()->text()); })
        ->setObjectName("paste");
    QAction* save = menu.addAction(themedIcon("save"), Tr::tr("&Save"), QKeySequence::Save, &window,
                                   [document, batch = targets.batch] {
                                       if (batch->isVisible()) {
                                           batch->save(false);
                                       } else {
                                           document->save(false);
                                       }
                                   });
    save->setObjectName("save");
    save->setToolTip(Tr::tr("Save the instances, settings and results in one file"));
    toolBar.addAction(save);
    menu.addAction(Tr::tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, &window,
                   [document] { document->save(true); })
        ->setObjectName("saveAs");
}

void fillFileMenu(QMainWindow& window, QMenu& menu, QToolBar& toolBar, const MenuTargets& targets) {
    SetupPanel* setup = targets.setup;
    InstanceChooser* chooser = targets.chooser;
    const auto activePlot = [workspaces = targets.workspaces] {
        return workspaces->currentPage().activePlot();
    };

    addDocumentActions(window, menu, toolBar, targets);
    menu.addSeparator();
    menu.addMenu(
        readAsMenu(&window, [setup]() -> const LoadedInstance& { return setup->instance(); }, *chooser));
    QAction* edit = menu.addAction(Tr::tr("Edit the Instance by &Hand"), chooser,
                                   [chooser, workspaces = targets.workspaces] {
                                       chooser->whenReady([workspaces] {
                                           workspaces->fillWith("instancePage");
                                           workspaces->findChild<InstancePage*>()->setEditing(true);
                                           workspaces->fillWith({});
                                       });
                                   });
    edit->setObjectName("editByHand");
    QObject::connect(&menu, &QMenu::aboutToShow, edit,
                     [edit, setup] { edit->setEnabled(EditableInstance::exists(setup->instance())); });
    menu.addAction(Tr::tr("Name the Instance…"), chooser,
                   [chooser] { chooser->whenReady([chooser] { chooser->askForName(); }); })
        ->setObjectName("nameInstance");
    addSaveInstanceActions(menu, *targets.exporter, [setup, chooser](const auto& use) {
        chooser->whenReady([setup, use] { use(setup->instance().instance); });
    });
    menu.addSeparator();
    QMenu* exports = menu.addMenu(Tr::tr("&Export Plot"));
    exports->setObjectName("exportMenu");
    addExportActions(*exports, [exporter = targets.exporter, activePlot](ExportFormat format) {
        exporter->exportPlot(activePlot(), format);
    });
    exports->actions().back()->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_C);
    addExportStyleAction(menu, &window, activePlot);
    addTrialExportActions(menu, *targets.session, *targets.exporter);
    menu.addSeparator();
    menu.addAction(Tr::tr("&Quit"), Qt::CTRL | Qt::Key_Q, &window, &QWidget::close);
}

void addSweeps(QMainWindow& window, QMenu& menu, QToolBar& toolBar, const MenuTargets& targets) {
    auto* sweeps = new SweepMenu(*targets.setup, &window, [targets](const SweepMenu::Use& use) {
        targets.chooser->whenReady([session = targets.session, setup = targets.setup, use] {
            std::vector<Experiment> shown;
            for (const Trial& trial : session->results().trials) {
                if (onSameInstance(trial.experiment.instance, setup->instance())) {
                    shown.push_back(trial.experiment);
                }
            }
            use(setup->experiment(), shown);
        });
    });
    QObject::connect(sweeps, &SweepMenu::studyRequested, &window, targets.startStudy);
    menu.addMenu(sweeps);
    toolBar.addAction(sweeps->menuAction());
    qobject_cast<QToolButton*>(toolBar.widgetForAction(sweeps->menuAction()))
        ->setPopupMode(QToolButton::InstantPopup);
}

void addRemovalActions(QMainWindow& window, QMenu& menu, QToolBar& toolBar, Session& session) {
    QAction* clear =
        menu.addAction(themedIcon("clear"), Tr::tr("&Clear Results"), &window, [&window, &session] {
            session.clear();
            window.statusBar()->showMessage(Tr::tr("Run > Undo Removal brings the results back."), 8000);
        });
    clear->setObjectName("clear");
    clear->setToolTip(Tr::tr("Remove the finished experiments from the plots and the table"));
    toolBar.addAction(clear);
    QAction* undo =
        menu.addAction(Tr::tr("&Undo Removal"), QKeySequence::Undo, &session, &Session::undoRemoval);
    undo->setObjectName("undoRemoval");
    undo->setEnabled(false);
    QObject::connect(&session, &Session::changed, undo,
                     [&session, undo] { undo->setEnabled(session.canUndoRemoval()); });
}

void addSpacer(QToolBar& toolBar) {
    auto* spacer = new QWidget(&toolBar);
    spacer->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    toolBar.addWidget(spacer);
}

void fillRunMenu(QMainWindow& window, QMenu& menu, QToolBar& toolBar, const MenuTargets& targets) {
    targets.controls->fillMenu(menu, *targets.extensions);
    menu.addSeparator();
    addSweeps(window, menu, toolBar, targets);
    addRemovalActions(window, menu, toolBar, *targets.session);
}

void fillViewMenu(QMainWindow& window, QMenu& menu, QToolBar& toolBar, const MenuTargets& targets) {
    Workspaces* workspaces = targets.workspaces;
    auto* switcher = new WorkspaceSwitcher(*workspaces, &toolBar);
    addSpacer(toolBar);
    toolBar.addWidget(switcher);
    addSpacer(toolBar);
    menu.addActions(switcher->actions());
    menu.addAction(Tr::tr("&Next Workspace"), Qt::CTRL | Qt::Key_PageDown, workspaces,
                   [workspaces] { workspaces->turnPage(1); });
    menu.addAction(Tr::tr("&Previous Workspace"), Qt::CTRL | Qt::Key_PageUp, workspaces,
                   [workspaces] { workspaces->turnPage(-1); });
    menu.addSeparator();
    addThemeActions(menu);
    menu.addSeparator();
    menu.addAction(targets.presentation);
    menu.addMenu(languageMenu(&window));
}

} // namespace

void addMainMenus(QMainWindow& window, const MenuTargets& targets) {
    QToolBar* toolBar = window.addToolBar(Tr::tr("Run"));
    toolBar->setMovable(false);
    toolBar->setIconSize({20, 20});
    toolBar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);

    QMenuBar* bar = window.menuBar();
    fillFileMenu(window, *bar->addMenu(Tr::tr("&File")), *toolBar, targets);
    QMenu* runs = bar->addMenu(Tr::tr("&Run"));
    targets.batch->fillMenu(*targets.batches, *targets.exporter);
    bar->addMenu(targets.batches);
    fillViewMenu(window, *bar->addMenu(Tr::tr("&View")), *toolBar, targets);
    fillRunMenu(window, *runs, *toolBar, targets);
    targets.classroom->fillMenu(*bar->addMenu(Tr::tr("&Lessons")));
    addHelpMenu(window, [workspaces = targets.workspaces] {
        return manualPageOf(workspaces->currentPage().objectName());
    });
}

} // namespace evoscope

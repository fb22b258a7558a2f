#include "app/window/main_menus.h"

#include "app/window/appearance.h"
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
#include "widgets/common/file_dialogs.h"
#include "widgets/forms/setup_panel.h"
#include "widgets/results/result_tabs.h"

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
                                   [document] { document->save(false); });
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
    const auto activePlot = [tabs = targets.tabs] { return tabs->currentPage().activePlot(); };

    addDocumentActions(window, menu, toolBar, targets);
    menu.addSeparator();
    menu.addMenu(
        readAsMenu(&window, [setup]() -> const LoadedInstance& { return setup->instance(); }, *chooser));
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
    QObject::connect(sweeps, &SweepMenu::studyRequested, &window,
                     [tabs = targets.tabs, start = targets.startStudy](const Study& study) {
                         if (tabs->currentPage().objectName() != u"convergencePage" &&
                             !study.sweepsInstance) {
                             tabs->showPage("levelsPage");
                         }
                         start(study);
                     });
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

void fillRunMenu(QMainWindow& window, QMenu& menu, QToolBar& toolBar, const MenuTargets& targets) {
    toolBar.addSeparator();
    QObject::connect(new RunControls(*targets.session, menu, toolBar), &RunControls::startRequested, &window,
                     targets.start);
    auto* spacer = new QWidget(&window);
    spacer->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    toolBar.addWidget(spacer);
    menu.addSeparator();
    addSweeps(window, menu, toolBar, targets);
    addRemovalActions(window, menu, toolBar, *targets.session);
}

void fillViewMenu(QMainWindow& window, QMenu& menu, const MenuTargets& targets) {
    ResultTabs* tabs = targets.tabs;
    menu.addAction(Tr::tr("&Next Tab"), Qt::CTRL | Qt::Key_PageDown, tabs, [tabs] { tabs->turnPage(1); });
    menu.addAction(Tr::tr("&Previous Tab"), Qt::CTRL | Qt::Key_PageUp, tabs, [tabs] { tabs->turnPage(-1); });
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
    fillRunMenu(window, *bar->addMenu(Tr::tr("&Run")), *toolBar, targets);
    bar->addMenu(targets.experiments);
    fillViewMenu(window, *bar->addMenu(Tr::tr("&View")), targets);
    targets.classroom->fillMenu(*bar->addMenu(Tr::tr("&Lessons")));
    addHelpMenu(window, [tabs = targets.tabs] { return manualPageOf(tabs->currentPage().objectName()); });
}

} // namespace evoscope

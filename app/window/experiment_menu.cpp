#include "app/window/experiment_menu.h"

#include "core/base/tr.h"
#include "core/experiment/batch/design_file.h"
#include "core/experiment/publishing/shell_scripts.h"
#include "core/problems/script/script.h"
#include "widgets/common/file_dialogs.h"

#include <QApplication>
#include <QClipboard>

namespace evoscope {
namespace {

void requireSavedScript(const Experiment& draft) {
    if (scriptOf(*draft.instance.instance) != nullptr) {
        requireFilesOnDisk(draft.instance);
    }
}

} // namespace

ExperimentMenu::ExperimentMenu(QWidget* window, const WithDraft& withDraft,
                               const std::function<std::vector<Trial>()>& shown)
    : QMenu(Tr::tr("&Experiment"), window), window_(window) {
    const auto guarded = [this](const std::function<void()>& work) {
        try {
            work();
        } catch (const Error& error) {
            emit failed(error.message());
        }
    };
    const auto add = [&](const QString& name, const QString& text,
                         const std::function<void(const Experiment&)>& use) {
        QAction* action = addAction(
            text, this, [=] { withDraft([=](const Experiment& draft) { guarded([&] { use(draft); }); }); });
        action->setObjectName(name);
        return action;
    };
    add("newBatch", Tr::tr("&New from These Settings…"), [this](const Experiment& draft) {
        requireSavedScript(draft);
        // Only what the user chose, so that the editor shows the rest as defaults.
        BatchDesign design = BatchDesign::of(draft);
        std::erase_if(design.algorithms.front().settings,
                      [chosen = chosenSettings(draft)](const auto& setting) {
                          return !chosen.contains(setting.first);
                      });
        design.runs = design.runs > 1 ? design.runs : 10;
        newWindow().propose(design);
    })->setShortcut(Qt::CTRL | Qt::Key_E);
    addAction(Tr::tr("New from the Experiments on S&how…"), this, [this, guarded, shown] {
        guarded([&] {
            const BatchDesign design = designOf(shown ? shown() : std::vector<Trial>());
            newWindow().propose(design);
        });
    })->setObjectName("batchOfShown");
    addAction(Tr::tr("New &Empty Experiment…"), this, [this] { newWindow(); })->setObjectName("emptyBatch");
    addAction(Tr::tr("&Open Experiment or Results…"), this, [this] {
        askFileToOpen(window_, Tr::tr("Open an Experiment or Its Results"),
                      [this](const QString& path) { open(path); });
    });
    addSeparator();
    add("saveRun", Tr::tr("&Save These Settings…"), [this, guarded](const Experiment& draft) {
        requireSavedScript(draft);
        askFileToSave(window_, Tr::tr("Save the Experiment"), "experiment.json", Tr::tr("Experiment"),
                      [this, guarded, design = BatchDesign::of(draft)](const QString& path) {
                          guarded([&] {
                              saveDesign(design, path);
                              emit done(Tr::tr("Saved %1.").arg(path));
                          });
                      });
    });
    add("copyCommand", Tr::tr("&Copy as Command Line"), [this](const Experiment& draft) {
        QApplication::clipboard()->setText(commandLineOf(draft));
        emit done(Tr::tr("Copied the command."));
    });
}

void ExperimentMenu::open(const QString& path) {
    newWindow().open(path);
}

bool ExperimentMenu::closeWindows() {
    return std::ranges::all_of(windows_, [](const QPointer<BatchWindow>& window) {
        if (window) {
            window->raise();
        }
        return !window || window->close();
    });
}

BatchWindow& ExperimentMenu::newWindow() {
    BatchWindow& window = *windows_.emplace_back(new BatchWindow(window_));
    window.setAttribute(Qt::WA_DeleteOnClose);
    connect(&window, &BatchWindow::runsRequested, this, &ExperimentMenu::runsRequested);
    window.show();
    return window;
}

} // namespace evoscope

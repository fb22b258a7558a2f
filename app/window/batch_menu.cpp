#include "app/window/batch_menu.h"

#include "app/window/batch_desk.h"
#include "core/base/tr.h"
#include "core/experiment/batch/design_file.h"
#include "core/experiment/publishing/shell_scripts.h"
#include "core/experiment/setup/own_settings.h"
#include "widgets/common/file_dialogs.h"

#include <QApplication>
#include <QClipboard>

namespace evoscope {
namespace {

/// Only what the user chose, so that the editor shows the rest as defaults.
BatchDesign designToEdit(const Experiment& draft) {
    constexpr int usualRuns = 10;
    requireScriptsOnDisk(draft);
    BatchDesign design = BatchDesign::of(draft);
    std::erase_if(design.algorithms.front().settings, [chosen = chosenSettings(draft)](const auto& setting) {
        return !chosen.contains(setting.first);
    });
    design.runs = design.runs > 1 ? design.runs : usualRuns;
    return design;
}

} // namespace

BatchMenu::BatchMenu(BatchDesk& desk, WithDraft withDraft, std::function<std::vector<Trial>()> shown,
                     QWidget* window)
    : QMenu(Tr::tr("&Batch"), window),
      desk_(desk),
      withDraft_(std::move(withDraft)),
      shown_(std::move(shown)) {
    addForDraft("newBatch", Tr::tr("&New from These Settings"), [this](const Experiment& draft) {
        propose(designToEdit(draft));
    })->setShortcut(Qt::CTRL | Qt::Key_E);
    addAction(Tr::tr("New from the Experiments on S&how"), this, [this] {
        attempt([this] { propose(designOf(shown_())); });
    })->setObjectName("batchOfShown");
    addAction(Tr::tr("New E&mpty Batch"), this, [this] {
        propose({.runs = 10});
    })->setObjectName("emptyBatch");
    addForDraft("saveRun", Tr::tr("Save These Settin&gs as a Batch…"), [this](const Experiment& draft) {
        requireScriptsOnDisk(draft);
        askFileToSave(parentWidget(), Tr::tr("Save the Batch"), "batch.json", Tr::tr("Batch"),
                      [this, design = BatchDesign::of(draft)](const QString& path) {
                          attempt([&] {
                              saveDesign(design, path);
                              emit done(Tr::tr("Saved %1.").arg(path));
                          });
                      });
    });
    addForDraft("copyCommand", Tr::tr("Cop&y These Settings as a Command"), [this](const Experiment& draft) {
        QApplication::clipboard()->setText(commandLineOf(draft));
        emit done(Tr::tr("Copied the command."));
    });
    addSeparator();
}

QAction* BatchMenu::addForDraft(const QString& name, const QString& text,
                                const std::function<void(const Experiment&)>& use) {
    QAction* action = addAction(text, this, [this, use] {
        withDraft_([this, use](const Experiment& draft) { attempt([&] { use(draft); }); });
    });
    action->setObjectName(name);
    return action;
}

void BatchMenu::attempt(const std::function<void()>& work) {
    try {
        work();
    } catch (const Error& error) {
        emit failed(error.message());
    }
}

void BatchMenu::propose(const BatchDesign& design) {
    emit batchRequested();
    desk_.propose(design);
}

void BatchMenu::proposeIfEmpty() {
    if (!desk_.isEmpty() || desk_.hasWorkToLose()) {
        return;
    }
    withDraft_([this](const Experiment& draft) {
        try {
            desk_.propose(shown_().size() > 1 ? designOf(shown_()) : designToEdit(draft));
        } catch (const InputError&) { // NOLINT(bugprone-empty-catch): an empty batch is a start too
        }
    });
}

} // namespace evoscope

#include "app/window/script_desk.h"

#include "app/window/instance_chooser.h"
#include "core/base/tr.h"
#include "core/problems/script/own/own_text.h"
#include "core/problems/script/script.h"
#include "core/problems/script/script_error.h"
#include "core/problems/script/script_text.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/forms/algorithm_panel.h"
#include "widgets/script/algorithm_page.h"
#include "widgets/script/script_page.h"
#include "widgets/workspaces/workspaces.h"

#include <QFileInfo>

namespace evoscope {
namespace {

bool isOfAnAlgorithm(const TextFile& script) {
    return !declaresGenes(script) &&
           std::ranges::any_of(operatorFunctions() << "step", std::bind_front(surelyDefines, script));
}

} // namespace

ScriptDesk::ScriptDesk(ProblemPanel& panel, InstanceChooser& chooser, Workspaces& workspaces)
    : panel_(panel),
      algorithmPanel_(*panel.window()->findChild<AlgorithmPanel*>()),
      workspaces_(workspaces),
      page_(*workspaces.findChild<ScriptPage*>()),
      algorithmPage_(*workspaces.findChild<AlgorithmPage*>()),
      problem_(panel, page_),
      algorithm_(algorithmPanel_, algorithmPage_) {
    for (const ScriptKeeper* keeper : {&problem_, &algorithm_}) {
        connect(keeper, &ScriptKeeper::failed, this, &ScriptDesk::failed);
        connect(keeper, &ScriptKeeper::remarked, this, &ScriptDesk::remarked);
        connect(keeper, &ScriptKeeper::fileUsed, this, &ScriptDesk::fileUsed);
    }
    connectProblem(chooser);
    connect(&algorithmPanel_, &AlgorithmPanel::edited, &algorithm_, &ScriptKeeper::showHeld);
    connect(&algorithmPanel_, &AlgorithmPanel::scriptChosen, this, [this] { showEditor(algorithmPage_); });
    connect(&page_, &EditorPage::openRequested, this, [this] { askToOpen(false); });
    connect(&algorithmPage_, &EditorPage::openRequested, this, [this] { askToOpen(true); });
}

void ScriptDesk::connectProblem(InstanceChooser& chooser) {
    connect(&panel_, &ProblemPanel::entryShown, &problem_, &ScriptKeeper::showHeld);
    connect(&panel_, &ProblemPanel::scriptChosen, this, [this] { showEditor(page_); });
    connect(&chooser, &InstanceChooser::instanceChanged, this, [this](const LoadedInstance& loaded) {
        if (loaded.instance->usersCode().isThere()) {
            page_.showLoaded(loaded.instance);
        }
    });
    connect(&chooser, &InstanceChooser::scriptFailed, this,
            [this](int line, const QString& problem, bool urgent) {
                page_.forgetLoaded();
                page_.showFault(line, problem, urgent);
                if (urgent || !page_.isVisible()) {
                    turnToScript();
                }
                if (urgent) {
                    emit failed(Tr::tr("Correct the script first."));
                }
            });
    connect(&chooser, &InstanceChooser::formFailed, this,
            [this] { page_.showFault(0, Tr::tr("Correct the marked setting of the problem first.")); });
}

void ScriptDesk::turnToScript() {
    if (!panel_.showsScript()) {
        panel_.setScript(panel_.script(), true);
    }
    showEditor(page_);
}

void ScriptDesk::turnToAlgorithm() {
    if (!algorithmPanel_.takesScripts()) {
        emit failed(Tr::tr("The solutions of this problem are not bits, integers or permutations."));
        return;
    }
    if (!algorithmPanel_.showsScript()) {
        algorithmPanel_.setScript(
            {.settings = {{"template", operatorTemplates(algorithmPanel_.genes()).front().id}}}, true);
    }
    showEditor(algorithmPage_);
}

void ScriptDesk::showEditor(const EditorPage& page) {
    if (!page.isVisible()) {
        workspaces_.fillWith({});
    }
    workspaces_.showPage(page.objectName());
}

void ScriptDesk::askToOpen(bool asAlgorithm) {
    askFileToOpen(asAlgorithm ? &algorithmPage_ : &page_, Tr::tr("Open a Script"),
                  [this, asAlgorithm](const QString& path) {
                      if (!(asAlgorithm ? openAlgorithm(path) : open(path))) {
                          emit failed(
                              Tr::tr("%1 is no script. Expected a Lua file of at most 1 MiB.").arg(path));
                      }
                  });
}

bool ScriptDesk::open(const QString& source) {
    SettingTexts settings{{"file", source}};
    if (source.startsWith(u"script:") && !QFileInfo::exists(source)) {
        try {
            settings = generatorSettings(source);
        } catch (const InputError&) {
            return false;
        }
    }
    const QString path = QFileInfo(settings["file"]).absoluteFilePath();
    const std::optional<TextFile> script = scriptOnDisk(path);
    if (!script || !(looksLikeScript(*script) || source.startsWith(u"script:"))) {
        return false;
    }
    if (isOfAnAlgorithm(*script)) {
        return openAlgorithm(path);
    }
    settings["file"] = path;
    panel_.setScript({settings, {{path, std::make_shared<const TextFile>(*script)}}}, true);
    turnToScript();
    emit fileUsed(path);
    return true;
}

bool ScriptDesk::openAlgorithm(const QString& path) {
    const std::optional<TextFile> script = scriptOnDisk(path);
    if (!script) {
        return false;
    }
    algorithmPanel_.setScript({{{"file", path}}, {{path, std::make_shared<const TextFile>(*script)}}}, true);
    turnToAlgorithm();
    emit fileUsed(path);
    return true;
}

void ScriptDesk::blame(const ScriptError& error, const LoadedInstance& instance) {
    const std::optional<TextFile> own =
        algorithmPanel_.showsScript() ? algorithm_.heldScript() : std::nullopt;
    const std::optional<TextFile> function = panel_.showsScript() ? problem_.heldScript() : std::nullopt;
    const Script* const failing = scriptOf(*instance.instance);
    if (own && ownScriptName(own->name) == error.file()) {
        algorithmPage_.showFault(static_cast<int>(error.line()), error.problem(), true);
        showEditor(algorithmPage_);
    } else if (function && failing != nullptr && function->text == failing->source().file.text) {
        page_.showFault(static_cast<int>(error.line()), error.problem(), true);
        turnToScript();
    }
}

QJsonObject ScriptDesk::unsavedText() const {
    QJsonObject unsaved = problem_.unsavedText();
    if (const QJsonObject own = algorithm_.unsavedText(); !own.isEmpty()) {
        unsaved["of_algorithm"] = own;
    }
    return unsaved;
}

void ScriptDesk::forget() {
    problem_.forget();
    algorithm_.forget();
}

void ScriptDesk::restore(const QJsonObject& unsaved) {
    problem_.restore(unsaved);
    algorithm_.restore(unsaved["of_algorithm"].toObject());
}

} // namespace evoscope

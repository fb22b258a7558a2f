#include "app/window/script_desk.h"

#include "app/window/instance_chooser.h"
#include "core/base/output_file.h"
#include "core/base/tr.h"
#include "core/experiment/setup/catalog.h"
#include "core/problems/script/script.h"
#include "core/problems/script/script_error.h"
#include "core/problems/script/script_problem.h"
#include "core/problems/script/script_text.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/results/result_tabs.h"
#include "widgets/script/script_page.h"

#include <QFileInfo>

namespace evoscope {
namespace {

/// The path of a script that has no file.
const QString untitledScript = QStringLiteral("untitled.lua");
constexpr qint64 largestScriptToEdit = 1 << 20;

const GeneratorInfo& scriptGenerator() {
    return findProblem("script").generators.front();
}

QString pathIn(const SettingTexts& settings) {
    return settings.contains("file") ? settings.at("file") : QString();
}

/// Nothing if it cannot be read, or is too large for a script.
std::optional<TextFile> scriptOnDisk(const QString& path) {
    try {
        const QFileInfo file(path);
        return path != untitledScript && file.isFile() && file.size() <= largestScriptToEdit
                   ? std::optional(readTextFile(path))
                   : std::nullopt;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

Parameters parametersIfAny(const std::optional<TextFile>& script) {
    try {
        return script ? declaredParameters(*script) : Parameters();
    } catch (const InputError&) {
        return {};
    }
}

} // namespace

ScriptDesk::ScriptDesk(ProblemPanel& panel, InstanceChooser& chooser, ResultTabs& tabs)
    : panel_(panel), tabs_(tabs), page_(*tabs.findChild<ScriptPage*>()) {
    connect(&panel, &ProblemPanel::entryShown, this, &ScriptDesk::showHeld);
    connect(&panel, &ProblemPanel::scriptChosen, this, [this] { tabs_.showPage("scriptPage"); });
    connect(&chooser, &InstanceChooser::instanceChanged, this, [this](const LoadedInstance& loaded) {
        if (scriptOf(*loaded.instance) != nullptr) {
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
    connect(&page_, &ScriptPage::edited, this, &ScriptDesk::onEdited);
    connect(&page_, &ScriptPage::templateRequested, this,
            [this](const QString& id) { panel_.setScript({.settings = {{"template", id}}}, true); });
    connect(&page_, &ScriptPage::openRequested, this, [this] {
        askFileToOpen(&page_, Tr::tr("Open a Script"), [this](const QString& path) {
            if (!open(path)) {
                emit failed(Tr::tr("%1 is no script. Expected a Lua file of at most 1 MiB.").arg(path));
            }
        });
    });
    connect(&page_, &ScriptPage::saveRequested, this, &ScriptDesk::save);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, this, &ScriptDesk::onFileChanged);
}

void ScriptDesk::turnToScript() {
    if (!panel_.showsScript()) {
        panel_.setScript(panel_.script(), true);
    }
    tabs_.showPage("scriptPage");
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
    const QString path = QFileInfo(pathIn(settings)).absoluteFilePath();
    const std::optional<TextFile> script = pathIn(settings).isEmpty() ? std::nullopt : scriptOnDisk(path);
    if (!script || !(looksLikeScript(*script) || source.startsWith(u"script:"))) {
        return false;
    }
    settings["file"] = path;
    panel_.setScript({settings, {{path, std::make_shared<const TextFile>(*script)}}}, true);
    turnToScript();
    emit fileUsed(path);
    return true;
}

std::optional<TextFile> ScriptDesk::heldScript() const {
    const auto [settings, files] = panel_.script();
    if (const QString path = pathIn(settings); !path.isEmpty()) {
        return files.contains(path) ? std::optional(*files.at(path)) : std::nullopt;
    }
    return templateFile(settings.contains("template") ? settings.at("template")
                                                      : scriptTemplates().front().id);
}

bool ScriptDesk::isUnsaved(const TextFile& script) const {
    return !pathIn(panel_.script().settings).isEmpty() && clean_ != script.text;
}

void ScriptDesk::showHeld() {
    page_.setInUse(panel_.showsScript());
    const std::optional<TextFile> script = panel_.showsScript() ? heldScript() : std::nullopt;
    if (!script) {
        return;
    }
    const auto [settings, files] = panel_.script();
    const QString path = pathIn(settings);
    const QString text = QString::fromStdString(script->text);
    const bool isAnother = text != page_.text();
    if (std::exchange(cleanPath_, path) != path || isAnother) {
        const std::optional<TextFile> stored = scriptOnDisk(path);
        clean_ = stored ? std::optional(stored->text) : std::nullopt;
    }
    if (std::exchange(showsUnsaved_, isUnsaved(*script)) && isAnother) {
        emit remarked(Tr::tr("Another text is in the Script tab now. Ctrl+Z there brings yours back."));
    }
    page_.showScript(path.isEmpty() ? Tr::tr("A template. Change it as you like.")
                                    : QFileInfo(path).fileName(),
                     text, !showsUnsaved_);
    QStringList watched;
    for (const auto& file : files) {
        watched << (QFileInfo::exists(file.first) ? QStringList{file.first} : QStringList());
    }
    if (const QStringList before = watcher_.files(); before != watched) {
        std::ranges::for_each(before, [this](const QString& own) { watcher_.removePath(own); });
        std::ranges::for_each(watched, [this](const QString& own) { watcher_.addPath(own); });
    }
}

/// A value that the user has typed into the form stays. One that was the script's default follows the script.
void ScriptDesk::hold(const QString& path, const QString& text, bool choose) {
    auto [settings, files] = panel_.script();
    const Parameters before = parametersIfAny(heldScript());
    std::erase_if(settings, [&before](const auto& setting) {
        const auto own = std::ranges::find(before, setting.first, &Parameter::key);
        return setting.first == u"template" || (own != before.end() && own->initial == setting.second);
    });
    if (pathIn(settings) != path) {
        files.clear();
    }
    settings["file"] = path;
    files[path] = std::make_shared<const TextFile>(TextFile{.name = path, .text = text.toStdString()});
    panel_.setScript({settings, files}, choose);
}

void ScriptDesk::onEdited() {
    const QString path = pathIn(panel_.script().settings);
    hold(path.isEmpty() ? untitledScript : path, page_.text());
}

void ScriptDesk::save(bool asksName) {
    const QString path = pathIn(panel_.script().settings);
    if (!asksName && clean_) {
        saveAs(path);
    } else {
        askFileToSave(&page_, Tr::tr("Save the Script"), path.isEmpty() ? untitledScript : path,
                      Tr::tr("Lua script"), [this](const QString& chosen) { saveAs(chosen); });
    }
}

void ScriptDesk::saveAs(const QString& path) {
    try {
        saveFile(path, [this](QIODevice& device) { device.write(page_.text().toUtf8()); });
    } catch (const Error& error) {
        emit failed(error.message());
        return;
    }
    cleanPath_.clear();
    hold(QFileInfo(path).absoluteFilePath(), page_.text());
    emit fileUsed(path);
}

/// Follows another editor, unless that would drop changes that were made here.
void ScriptDesk::onFileChanged(const QString& path) {
    if (!QFileInfo::exists(path)) {
        return;
    }
    watcher_.addPath(path); // an editor may have put a new file in its place
    ProblemPanel::ScriptChoice script = panel_.script();
    if (path != pathIn(script.settings)) {
        script.files.erase(path);
        panel_.setScript(script, false);
        return;
    }
    const std::optional<TextFile> stored = scriptOnDisk(path);
    if (!stored || stored->text.empty() || stored->text == clean_) {
        return;
    }
    clean_ = stored->text;
    if (showsUnsaved_) {
        emit remarked(
            Tr::tr(
                "%1 has changed on the disk. The Script tab keeps your text; open the file to see the other.")
                .arg(path));
    } else {
        hold(path, QString::fromStdString(stored->text), false);
    }
}

void ScriptDesk::blame(const ScriptError& error, const LoadedInstance& instance) {
    if (const std::optional<TextFile> script = heldScript();
        panel_.showsScript() && script && script->text == scriptOf(*instance.instance)->source().file.text) {
        page_.showFault(static_cast<int>(error.line()), error.problem(), true);
        turnToScript();
    }
}

QJsonObject ScriptDesk::unsavedText() const {
    const std::optional<TextFile> script = heldScript();
    if (!script || !isUnsaved(*script)) {
        return {};
    }
    return {{"source", generatorText(scriptGenerator(), panel_.script().settings)},
            {"text", QString::fromStdString(script->text)},
            {"chosen", panel_.showsScript()}};
}

void ScriptDesk::forget() {
    showsUnsaved_ = false;
    panel_.setScript({}, false);
}

void ScriptDesk::restore(const QJsonObject& unsaved) {
    SettingTexts settings;
    try {
        settings = generatorSettings(unsaved["source"].toString());
    } catch (const InputError&) {
        settings = {{"file", untitledScript}};
    }
    const QString path = pathIn(settings);
    const std::string text = unsaved["text"].toString().toStdString();
    KeptFiles files = panel_.script().files;
    if (path.isEmpty() ||
        (files.contains(path) && files.at(path)->text == text && unsaved["chosen"].toBool())) {
        return;
    }
    files[path] = std::make_shared<const TextFile>(TextFile{.name = path, .text = text});
    showsUnsaved_ = false;
    clean_.reset();
    cleanPath_.clear();
    panel_.setScript({settings, files}, unsaved["chosen"].toBool());
}

} // namespace evoscope

#include "app/window/script_keeper.h"

#include "core/base/output_file.h"
#include "core/base/tr.h"
#include "core/problems/script/script_error.h"
#include "core/problems/script/script_text.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/script/editor_page.h"

#include <QFileInfo>
#include <QJsonArray>

namespace evoscope {
namespace {

/// A file's path is absolute, unless the command line has given it.
bool isUntitled(const QString& path) {
    return path.startsWith(u"untitled");
}

QString pathIn(const SettingTexts& settings) {
    return settings.contains("file") ? settings.at("file") : QString();
}

Parameters parametersIfAny(const std::optional<TextFile>& script) {
    try {
        return script ? declaredParameters(*script) : Parameters();
    } catch (const InputError&) {
        return {};
    }
}

} // namespace

std::optional<TextFile> scriptOnDisk(const QString& path) {
    constexpr qint64 largest = 1 << 20;
    try {
        const QFileInfo file(path);
        return !isUntitled(path) && file.isFile() && file.size() <= largest
                   ? std::optional(readTextFile(path))
                   : std::nullopt;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

ScriptKeeper::ScriptKeeper(ScriptHolder& panel, EditorPage& page) : panel_(panel), page_(page) {
    connect(&page_, &EditorPage::edited, this, &ScriptKeeper::onEdited);
    connect(&page_, &EditorPage::templateRequested, this,
            [this](const QString& id) { panel_.setScript({.settings = {{"template", id}}}, true); });
    connect(&page_, &EditorPage::draftRequested, this,
            [this](int index) { takeUp(ScriptDraft(setAside_.at(index)), true); });
    connect(&page_, &EditorPage::saveRequested, this, &ScriptKeeper::save);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, this, &ScriptKeeper::onFileChanged);
}

std::optional<TextFile> ScriptKeeper::heldScript() const {
    const auto [settings, files] = panel_.script();
    if (const QString path = pathIn(settings); !path.isEmpty()) {
        return files.contains(path) ? std::optional(*files.at(path)) : std::nullopt;
    }
    return panel_.templateWithId(settings.contains("template") ? settings.at("template") : QString());
}

void ScriptKeeper::showHeld() {
    page_.setInUse(panel_.showsScript());
    const std::optional<TextFile> script = panel_.showsScript() ? heldScript() : std::nullopt;
    if (!script) {
        return;
    }
    const ScriptDraft shown{panel_.script().settings, script->text};
    const QString text = QString::fromStdString(script->text);
    if (std::exchange(shownPath_, shown.path()) != shown.path() || text != page_.text()) {
        followSwitch(shown);
    }
    const QString name = QFileInfo(shown.path()).fileName();
    if (shown.path().isEmpty() || agreed_ == shown.text) {
        page_.showScript(name.isEmpty() ? Tr::tr("A template. Change it as you like.") : name, text, true);
    } else {
        page_.showScript((!isUntitled(shown.path()) && QFileInfo::exists(shown.path())
                              ? Tr::tr("%1, not as in the file")
                              : Tr::tr("%1, not saved as a file"))
                             .arg(name),
                         text, false);
    }
    QStringList titles;
    std::ranges::transform(setAside_, std::back_inserter(titles), &ScriptDraft::title);
    page_.offerDrafts(titles);
    watch(panel_.script().files);
}

/// Another script, or another file for it, is coming on show.
void ScriptKeeper::followSwitch(const ScriptDraft& shown) {
    const auto isShown = [&shown](const ScriptDraft& draft) { return draft.text == shown.text; };
    if (typed_ && !isShown(*typed_)) {
        setAside_.insert(setAside_.begin(), *typed_);
        typed_.reset();
        emit remarked(Tr::tr("The text that you had typed is under Earlier Texts, above the script."));
    }
    const std::optional<TextFile> stored = scriptOnDisk(shown.path());
    agreed_ = stored && stored->text == shown.text ? std::optional(shown.text) : std::nullopt;
    const bool wasTyped = std::erase_if(setAside_, isShown) > 0 || typed_;
    typed_ = wasTyped && !agreed_ && !shown.path().isEmpty() ? std::optional(shown) : std::nullopt;
}

void ScriptKeeper::watch(const KeptFiles& files) {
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
void ScriptKeeper::hold(const QString& path, const QString& text, bool choose) {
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

void ScriptKeeper::takeUp(const ScriptDraft& draft, bool choose) {
    KeptFiles files = pathIn(panel_.script().settings) == draft.path() ? panel_.script().files : KeptFiles();
    if (std::shared_ptr<const TextFile>& file = files[draft.path()]; !file || file->text != draft.text) {
        file = std::make_shared<const TextFile>(TextFile{.name = draft.path(), .text = draft.text});
    }
    panel_.setScript({draft.settings, files}, choose);
}

void ScriptKeeper::onEdited() {
    const QString path = pathIn(panel_.script().settings);
    typed_.reset();
    hold(path.isEmpty() ? panel_.untitledPath() : path, page_.text());
    if (const std::string text = page_.text().toStdString(); agreed_ != text) {
        typed_ = {panel_.script().settings, text};
    }
}

void ScriptKeeper::save(bool asksName) {
    const QString path = pathIn(panel_.script().settings);
    // The dialog asks before it replaces a file, which is due if that has changes that this text does not
    // know.
    if (const std::optional<TextFile> stored = scriptOnDisk(path);
        !asksName && stored && stored->text == agreed_) {
        saveAs(path);
    } else {
        askFileToSave(&page_, Tr::tr("Save the Script"), path.isEmpty() ? panel_.untitledPath() : path,
                      Tr::tr("Lua script"), [this](const QString& chosen) { saveAs(chosen); });
    }
}

void ScriptKeeper::saveAs(const QString& path) {
    try {
        saveFile(path, [this](QIODevice& device) { device.write(page_.text().toUtf8()); });
    } catch (const Error& error) {
        emit failed(error.message());
        return;
    }
    typed_.reset();
    shownPath_.clear();
    hold(QFileInfo(path).absoluteFilePath(), page_.text());
    emit fileUsed(path);
}

/// Follows another editor, unless that would drop changes that were made here.
void ScriptKeeper::onFileChanged(const QString& path) {
    if (!QFileInfo::exists(path)) {
        return;
    }
    watcher_.addPath(path); // an editor may have put a new file in its place
    ScriptHolder::ScriptChoice script = panel_.script();
    if (path != pathIn(script.settings)) {
        script.files.erase(path);
        panel_.setScript(script, false);
        return;
    }
    const std::optional<TextFile> stored = scriptOnDisk(path);
    const std::optional<TextFile> held = heldScript();
    if (!stored || !held || stored->text.empty() || stored->text == agreed_) {
        return;
    }
    if (held->text == agreed_) {
        hold(path, QString::fromStdString(stored->text), false);
    } else {
        emit remarked(
            Tr::tr("%1 has changed on the disk. The editor keeps your text; open the file to see the other.")
                .arg(path));
    }
}

QJsonObject ScriptKeeper::unsavedText() const {
    QJsonObject unsaved;
    if (typed_) {
        // The form may have changed since the last key.
        const SettingTexts settings = panel_.script().settings;
        unsaved = ScriptDraft{pathIn(settings) == typed_->path() ? settings : typed_->settings, typed_->text}
                      .toJson();
        unsaved["chosen"] = panel_.showsScript();
    }
    if (!setAside_.empty()) {
        QJsonArray earlier;
        std::ranges::transform(setAside_, std::back_inserter(earlier), &ScriptDraft::toJson);
        unsaved["earlier"] = earlier;
    }
    return unsaved;
}

void ScriptKeeper::forget() {
    typed_.reset();
    setAside_.clear();
    panel_.setScript({}, false);
}

void ScriptKeeper::restore(const QJsonObject& unsaved) {
    for (const auto& earlier : unsaved["earlier"].toArray()) {
        if (const std::optional<ScriptDraft> draft = ScriptDraft::fromJson(earlier.toObject())) {
            setAside_.push_back(*draft);
        }
    }
    if (const std::optional<ScriptDraft> draft = ScriptDraft::fromJson(unsaved)) {
        const std::optional<TextFile> held = heldScript();
        if (!panel_.showsScript() || !held || held->text != draft->text) {
            takeUp(*draft, unsaved["chosen"].toBool());
        }
        typed_ = draft;
    }
    showHeld();
}

} // namespace evoscope

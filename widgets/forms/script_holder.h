#pragma once // internal

#include "core/base/parameter.h"
#include "core/base/text_file.h"

namespace evoscope {

/// A panel whose choice can be a script that the user edits: a problem's, or an algorithm's.
class ScriptHolder {
public:
    /// The setting `file` or `template` names the script, and the others are its parameters.
    struct ScriptChoice {
        SettingTexts settings;
        KeptFiles files;
    };

    ScriptHolder() = default;
    virtual ~ScriptHolder() = default;
    ScriptHolder(const ScriptHolder&) = delete;
    ScriptHolder& operator=(const ScriptHolder&) = delete;
    ScriptHolder(ScriptHolder&&) = delete;
    ScriptHolder& operator=(ScriptHolder&&) = delete;

    virtual ScriptChoice script() const = 0;
    virtual bool showsScript() const = 0;
    /// Counts as an edit if the script is chosen, or gets chosen by this.
    virtual void setScript(const ScriptChoice& script, bool choose) = 0;

    /// The default one for an empty id.
    virtual TextFile templateWithId(const QString& id) const = 0;
    /// The path that the script gets while it has no file. It is a name that begins with "untitled".
    virtual QString untitledPath() const = 0;
};

} // namespace evoscope

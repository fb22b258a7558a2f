#pragma once

#include "core/base/parameter.h"

#include <QJsonObject>

namespace evoscope {

/// A script as the user has typed it: what the problem panel needs to hold it again.
struct ScriptDraft {
    SettingTexts settings;
    std::string text;

    QString path() const { return settings.contains("file") ? settings.at("file") : QString(); }
    /// Its file's name, and a line that may tell it from others.
    QString title() const;

    QJsonObject toJson() const;
    /// Nothing for an object that holds none.
    static std::optional<ScriptDraft> fromJson(const QJsonObject& object);
};

} // namespace evoscope

#include "app/window/script_drafts.h"

#include "core/base/tr.h"

#include <QFileInfo>

namespace evoscope {

QString ScriptDraft::title() const {
    const QStringList lines = QString::fromStdString(text).split(u'\n');
    const auto returning =
        std::ranges::find_if(lines, [](const QString& line) { return line.contains(u"return"); });
    const QString sample = (returning == lines.end() ? lines.front() : *returning).simplified();
    return Tr::tr("%1: %2").arg(QFileInfo(path()).fileName(),
                                sample.size() > 60 ? sample.left(60) + u'…' : sample);
}

QJsonObject ScriptDraft::toJson() const {
    QJsonObject values;
    for (const auto& [key, value] : settings) {
        values[key] = value;
    }
    return {{"settings", values}, {"text", QString::fromStdString(text)}};
}

std::optional<ScriptDraft> ScriptDraft::fromJson(const QJsonObject& object) {
    ScriptDraft draft{.text = object["text"].toString().toStdString()};
    const QJsonObject values = object["settings"].toObject();
    for (const QString& key : values.keys()) {
        draft.settings[key] = values[key].toString();
    }
    draft.settings.erase("template");
    return draft.path().isEmpty() ? std::nullopt : std::optional(draft);
}

} // namespace evoscope

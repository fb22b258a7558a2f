#include "app/window/reading_memory.h"

#include <QFileInfo>
#include <QSettings>

namespace evoscope {
namespace {

/// Each is a path, a problem, a format, and the checksum of the file's first line.
QList<QStringList> rememberedReadings() {
    QList<QStringList> readings;
    for (const QVariant& reading : QSettings().value("readings").toList()) {
        readings << reading.toStringList();
    }
    readings.removeIf([](const QStringList& reading) { return reading.size() != 4; });
    return readings;
}

QString firstLineMark(const LoadedInstance& instance) {
    const std::string& text = instance.files.begin()->second->text;
    return checksumOf({.text = text.substr(0, text.find('\n'))});
}

} // namespace

void rememberReading(const LoadedInstance& instance) {
    constexpr int most = 100;
    if (instance.files.empty() || !QFileInfo::exists(pathWithoutMember(instance.source.text))) {
        return;
    }
    const QString path = QFileInfo(instance.source.text).absoluteFilePath();
    QVariantList readings{QVariant(
        QStringList{path, instance.source.problem, instance.source.format, firstLineMark(instance)})};
    for (const QStringList& earlier : rememberedReadings()) {
        if (earlier.front() != path && readings.size() < most) {
            readings << QVariant(earlier);
        }
    }
    QSettings().setValue("readings", readings);
}

LoadedInstance loadAsRemembered(const InstanceSource& source, const std::stop_token& stop) {
    for (const QStringList& reading :
         source.problem.isEmpty() ? rememberedReadings() : QList<QStringList>()) {
        if (reading.front() != QFileInfo(source.text).absoluteFilePath()) {
            continue;
        }
        try {
            if (LoadedInstance loaded = loadInstance({source.text, reading[1], reading[2]}, stop);
                !loaded.files.empty() && firstLineMark(loaded) == reading[3]) {
                return loaded;
            }
        } catch (const InputError&) {
            break; // the file has changed
        }
    }
    return loadInstance(source, stop);
}

} // namespace evoscope

#include "core/base/language.h"

#include <QDataStream>
#include <QFile>
#include <QHash>
#include <QTranslator>

namespace evoscope {
namespace {

/// The sources in a compiled translation: after a signature, each section has a tag and a length. In that of
/// the messages every field has a tag too, and all but a message's end have a length.
QStringList sourcesIn(const QString& path) {
    constexpr int signatureBytes = 16;
    constexpr quint8 messagesSection = 0x69;
    constexpr quint8 endField = 1;
    constexpr quint8 sourceField = 6;
    QFile file(path);
    QStringList sources;
    if (!file.open(QIODevice::ReadOnly) || !file.seek(signatureBytes)) {
        return sources;
    }
    quint8 tag = 0;
    QByteArray bytes;
    for (QDataStream sections(&file); tag != messagesSection && !sections.atEnd();) {
        sections >> tag >> bytes;
    }
    for (QDataStream fields(bytes); !fields.atEnd();) {
        QByteArray field;
        if (fields >> tag; tag != endField) {
            fields >> field;
        }
        if (tag == sourceField) {
            sources << QString::fromUtf8(field);
        }
    }
    return sources;
}

QHash<QString, QString> sourcesByTranslation() {
    QHash<QString, QString> sources;
    for (const Choice& language : languages()) {
        const QString path = ":/translations/evoscope_" + language.id + ".qm";
        QTranslator translator;
        if (translator.load(path)) {
            for (const QString& source : sourcesIn(path)) {
                sources.insert(translator.translate("Tr", source.toUtf8().constData()), source);
            }
        }
    }
    sources.remove(QString());
    return sources;
}

} // namespace

QString DataLanguage::sourceOf(const QString& translation) {
    static const QHash<QString, QString> sources = sourcesByTranslation();
    if (sources.contains(translation)) {
        return sources[translation];
    }
    // Or it may end in an argument.
    for (const auto& [form, source] : sources.asKeyValueRange()) {
        if (form.size() > 10 && form.endsWith(u" %1") && translation.startsWith(form.chopped(2))) {
            const QString argument = translation.mid(form.size() - 2);
            return source.arg(sources.value(argument, QString(argument).replace(u',', u'.')));
        }
    }
    return translation;
}

} // namespace evoscope

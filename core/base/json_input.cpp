#include "core/base/json_input.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QJsonDocument>

#include <algorithm>

namespace evoscope {

QJsonObject parseJsonObject(const QString& fileName, std::string_view text, qint64 firstLine) {
    QJsonParseError error{};
    const QJsonDocument document =
        QJsonDocument::fromJson(QByteArray::fromStdString(std::string(text)), &error);
    if (!document.isObject()) {
        throw FileError(
            fileName, firstLine + std::ranges::count(text.substr(0, std::max(error.offset - 1, 0)), '\n'),
            error.error == QJsonParseError::NoError ? Tr::tr("expected a JSON object.")
                                                    : Tr::tr("not valid JSON: %1.").arg(error.errorString()));
    }
    return document.object();
}

void requireFormat(const QString& fileName, const QJsonObject& object, const QString& format, int newest) {
    if (object["format"] != format || object["version"].toDouble() < 1) {
        throw InputError(
            Tr::tr(R"(%1: expected "format" to be %2, and a "version".)").arg(fileName, inQuotes(format)));
    }
    if (object["version"].toDouble() > newest) {
        throw InputError(Tr::tr("%1 was written by a newer version of Evoscope.").arg(fileName));
    }
}

QByteArray jsonLine(const QJsonObject& object) {
    return QJsonDocument(object)
        .toJson(QJsonDocument::Compact)
        .replace("\xc2\xa0", "\\u00a0")
        .replace("\xef\xbb\xbf", "\\ufeff");
}

} // namespace evoscope

#include "core/base/text_file.h"

#include "core/base/containers.h"
#include "core/base/error.h"
#include "core/base/gzip.h"
#include "core/base/packed_graph.h"
#include "core/base/tr.h"

#include <QFile>
#include <QFileInfo>
#include <QStringDecoder>

#include <algorithm>
#include <optional>
#include <string_view>

namespace evoscope {
namespace {

constexpr qint64 gibibyte = qint64{1} << 30;

/// By the byte-order mark or, without one, by the zero bytes of two leading ASCII characters.
std::optional<QStringConverter::Encoding> wideEncodingOf(std::string_view bytes) {
    const auto marked = QStringConverter::encodingForData(QByteArrayView(bytes));
    if (marked) {
        return *marked == QStringConverter::Utf8 ? std::nullopt : marked;
    }
    if (bytes.size() >= 4 && (bytes[0] == 0) != (bytes[1] == 0) && (bytes[0] == 0) == (bytes[2] == 0) &&
        (bytes[1] == 0) == (bytes[3] == 0)) {
        return bytes[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    }
    return std::nullopt;
}

void requireText(const QString& name, std::string_view text) {
    if (text.starts_with("\xd0\xcf\x11\xe0")) {
        throw InputError(
            Tr::tr("%1 is a kind of workbook that cannot be read. Save the sheet as CSV or as .xlsx.")
                .arg(name));
    }
    if (isGzip(text) || isContainer(text)) {
        throw InputError(Tr::tr("%1 is packed more than once. Unpack it first.").arg(name));
    }
    if (text.find('\0') != std::string_view::npos) {
        throw InputError(Tr::tr("%1 is not a text file.").arg(name));
    }
}

/// Cyrillic letters come in runs, and accented Latin ones alone.
void decodeCodePage(std::string& bytes, const Notes& notes) {
    const auto isHigh = [](char byte) { return static_cast<unsigned char>(byte) >= 0x80; };
    if (std::ranges::none_of(bytes, isHigh) || QByteArrayView(bytes).isValidUtf8()) {
        return;
    }
    notes.add([] {
        return Tr::tr(
            "The file is not in UTF-8. Its letters are guessed as Windows-1251 or Latin-1, so check "
            "any names.");
    });
    std::string decoded;
    // Line by line, since a comment is often added by another program than the rest.
    for (const QByteArray& line : QByteArray::fromStdString(bytes).split('\n')) {
        const bool hasRun = std::ranges::search_n(line, 2, true, {}, isHigh).begin() != line.end();
        const QString lossy = QString::fromUtf8(line);
        if (2 * lossy.count(QChar::ReplacementCharacter) <=
            std::ranges::count_if(lossy, [](QChar letter) { return letter.unicode() >= 0x80; })) {
            decoded += lossy.toStdString();
        } else {
            QStringDecoder cyrillic("windows-1251");
            decoded += (hasRun && cyrillic.isValid() ? QString(cyrillic(line)) : QString::fromLatin1(line))
                           .toStdString();
        }
        decoded += '\n';
    }
    decoded.pop_back();
    bytes = std::move(decoded);
}

/// In place: CR LF and CR become LF, a no-break space a space; byte-order marks and Ctrl-Z go.
void normalise(std::string& text) {
    const std::string_view source = text;
    std::size_t kept = 0;
    for (std::size_t at = 0; at < source.size(); ++at) {
        const char byte = source[at];
        if (byte == '\r') {
            at += source.substr(at).starts_with("\r\n") ? 1 : 0;
            text[kept++] = '\n';
        } else if (byte == '\xc2' && source.substr(at).starts_with("\xc2\xa0")) {
            ++at;
            text[kept++] = ' ';
        } else if (byte == '\xef' && source.substr(at).starts_with("\xef\xbb\xbf")) {
            at += 2;
        } else if (byte != '\x1a') {
            text[kept++] = byte;
        }
    }
    text.resize(kept);
}

TextFile decodeMember(const QString& name, std::string bytes, const QString& member,
                      const std::stop_token& stop) {
    TextFile file{.name = name, .member = member};
    if (isGzip(bytes)) {
        bytes = gunzip(name, bytes, gibibyte, stop);
    }
    if (isContainer(bytes)) {
        Unpacked inner = unpack(name, bytes, member, gibibyte, file.notes, stop);
        bytes = std::move(inner.bytes);
        file.isSheet = inner.isSheet;
        if (inner.isMember && !member.isEmpty()) {
            file.name += u'#' + std::exchange(file.member, {});
        }
    }
    if (isPackedGraph(bytes)) {
        bytes = unpackGraph(name, bytes);
    } else if (const auto encoding = wideEncodingOf(bytes)) {
        QStringDecoder decoder(*encoding);
        bytes = QString(decoder(QByteArrayView(bytes))).toStdString();
    }
    requireText(name, bytes);
    decodeCodePage(bytes, file.notes);
    normalise(bytes);
    file.text = std::move(bytes);
    return file;
}

std::string readBytes(const QString& path, const std::stop_token& stop, int mostGibibytes) {
    const qint64 largestFile = mostGibibytes * gibibyte;
    QFile file(path);
    if (QFileInfo(path).isDir()) {
        throw InputError(Tr::tr("%1 is a folder, not a file.").arg(path));
    }
    if (!file.open(QIODevice::ReadOnly)) {
        throw InputError(Tr::tr("Cannot open %1: %2.").arg(path, file.errorString()));
    }
    constexpr qint64 chunkSize = qint64{1} << 20;
    std::string bytes;
    bytes.reserve(file.size() <= largestFile ? file.size() : 0);
    for (QByteArray chunk = file.read(chunkSize); !chunk.isEmpty(); chunk = file.read(chunkSize)) {
        throwIfStopped(stop);
        if (std::max(file.size(), static_cast<qint64>(bytes.size()) + chunk.size()) > largestFile) {
            throw InputError(
                Tr::tr("%1 is larger than the limit of %2 GiB.").arg(path, QString::number(mostGibibytes)));
        }
        bytes.append(chunk.constData(), chunk.size());
        if (!wideEncodingOf(bytes) && !isPackedGraph(bytes) && !isGzip(bytes) && !isContainer(bytes)) {
            requireText(path, std::string_view(bytes).substr(0, 4096));
        }
    }
    if (file.error() != QFile::NoError) {
        throw InputError(Tr::tr("Cannot read %1: %2.").arg(path, file.errorString()));
    }
    return bytes;
}

} // namespace

TextFile decodeText(const QString& name, std::string bytes, const std::stop_token& stop) {
    return decodeMember(name, std::move(bytes), {}, stop);
}

TextFile readTextFile(const QString& path, const std::stop_token& stop, int mostGibibytes) {
    return decodeText(path, readBytes(path, stop, mostGibibytes), stop);
}

QString pathWithoutMember(const QString& text) {
    const QString path = text.section(u'#', 0, -2);
    return QFileInfo::exists(text) || !QFileInfo(path).isFile() ? text : path;
}

TextFile readFileOrMember(const QString& text, const std::stop_token& stop) {
    const QString path = pathWithoutMember(text);
    return decodeMember(path, readBytes(path, stop, 1), text.mid(path.size() + 1), stop);
}

} // namespace evoscope

#include "core/base/output_file.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/platform/system.h"

#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

namespace evoscope {
namespace {

/// The open descriptor that a path such as `-`, /dev/stdout or /dev/fd/3 stands for. Opening it anew would
/// cut off what its file holds.
std::optional<int> descriptorOf(const QString& path) {
    return path == u"-" ? platform::standardOutput : platform::descriptorNamedBy(path);
}

QString writeFailure(const QFileDevice& file) {
    return Tr::tr("Cannot write %1: %2.").arg(file.fileName(), file.errorString());
}

} // namespace

bool isStream(const QString& path) {
    const QFileInfo info(path);
    return descriptorOf(path) || (info.exists() && !info.isFile() && !info.isDir());
}

void saveFile(const QString& path, const std::function<void(QIODevice&)>& write) {
    QFile stream(path);
    QSaveFile replacement(path);
    const bool direct = isStream(path);
    QFileDevice& file = direct ? static_cast<QFileDevice&>(stream) : replacement;
    const std::optional<int> descriptor = descriptorOf(path);
    if (!(descriptor ? stream.open(*descriptor, QIODevice::WriteOnly) : file.open(QIODevice::WriteOnly))) {
        throw Error(writeFailure(file));
    }
    write(file);
    // QSaveFile::commit does not notice a failure to flush its last bytes.
    if (file.error() != QFileDevice::NoError || !file.flush() || (!direct && !replacement.commit())) {
        throw Error(writeFailure(file));
    }
}

void requireWritable(const QString& path) {
    QSaveFile probe(path);
    if (!isStream(path) && !probe.open(QIODevice::WriteOnly)) {
        throw InputError(writeFailure(probe));
    }
}

} // namespace evoscope

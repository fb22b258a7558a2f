#include "core/base/output_file.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/platform/system.h"

#include <QCryptographicHash>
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

/// A write that stops short gives no reason, but the next one does.
QString reasonOfFailure(QFileDevice& file) {
    if (file.isOpen()) {
        file.flush();
    }
    return file.error() == QFileDevice::NoError ? Tr::tr("there is no room") : file.errorString();
}

/// Passes bytes on to a file, and remembers its first failure. The file itself forgets that at the next call,
/// and Qt's writers of images close it or report nothing.
class WatchedOutput final : public QIODevice {
public:
    explicit WatchedOutput(QFileDevice& file) : file_(file) { QIODevice::open(WriteOnly | Unbuffered); }

    bool isSequential() const override { return true; }
    /// Empty if there was none.
    const QString& failure() const { return failure_; }

private:
    qint64 readData(char* /*data*/, qint64 /*most*/) override { return -1; }
    qint64 writeData(const char* data, qint64 size) override {
        if (failure_.isEmpty() &&
            (file_.write(data, size) != size || file_.error() != QFileDevice::NoError)) {
            failure_ = reasonOfFailure(file_);
        }
        return size; // so that no library complains in its own words
    }

    QFileDevice& file_;
    QString failure_;
};

QString writeFailure(QFileDevice& file) {
    return Tr::tr("Cannot write %1: %2.").arg(file.fileName(), reasonOfFailure(file));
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
    WatchedOutput output(file);
    write(output);
    if (!output.failure().isEmpty()) {
        throw Error(Tr::tr("Cannot write %1: %2.").arg(path, output.failure()));
    }
    // QSaveFile::commit does not notice a failure to flush its last bytes.
    if (!file.flush() || (!direct && !replacement.commit())) {
        throw Error(writeFailure(file));
    }
}

QString stampOfFile(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha1);
    const bool isRead = QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && hash.addData(&file);
    return isRead ? QString::fromLatin1(hash.result().toHex()) : QString();
}

void requireWritable(const QString& path) {
    QSaveFile probe(path);
    if (!isStream(path) && !probe.open(QIODevice::WriteOnly)) {
        throw InputError(writeFailure(probe));
    }
}

} // namespace evoscope

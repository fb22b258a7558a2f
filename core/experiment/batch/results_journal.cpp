#include "core/experiment/batch/results_journal.h"

#include "core/base/tr.h"
#include "core/platform/system.h"

namespace evoscope {

ResultsJournal::ResultsJournal(const QString& path) : file_(path), size_(file_.size()) {
    if (!file_.open(QIODevice::WriteOnly | QIODevice::Append | QIODevice::Unbuffered)) {
        throw Error(Tr::tr("Cannot write %1: %2.").arg(path, file_.errorString()));
    }
    sinceSynced_.start();
}

void ResultsJournal::append(const RunRecord& record) {
    const QByteArray line = record.line + '\n';
    if (file_.write(line) != line.size()) {
        const QString reason =
            file_.error() == QFileDevice::NoError ? Tr::tr("there is no room") : file_.errorString();
        file_.resize(size_);
        throw Error(
            Tr::tr("Cannot write %1: %2. The runs stored so far are safe.").arg(file_.fileName(), reason));
    }
    size_ += line.size();
    // A kill loses nothing that was written. Waiting for the disk, against a power cut, is worth it only now
    // and then.
    if (sinceSynced_.hasExpired(2000)) {
        platform::syncToDisk(file_);
        sinceSynced_.restart();
    }
}

} // namespace evoscope

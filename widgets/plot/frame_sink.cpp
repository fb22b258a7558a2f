#include "widgets/plot/frame_sink.h"

#include "core/base/error.h"
#include "core/base/output_file.h"
#include "core/base/tr.h"
#include "widgets/plot/gif_writer.h"

#include <QDir>
#include <QFileInfo>
#include <QTemporaryDir>

#include <filesystem>
#include <optional>

namespace evoscope {

void FrameSink::add(QImage image) {
    const std::scoped_lock lock(mutex_);
    waiting_.push_back(std::move(image));
    added_.notify_one();
}

bool FrameSink::isFull() const {
    const std::scoped_lock lock(mutex_);
    return waiting_.size() >= 4;
}

QImage FrameSink::take(const std::stop_token& stop) {
    std::unique_lock lock(mutex_);
    added_.wait(lock, stop, [this] { return !waiting_.empty(); });
    throwIfStopped(stop);
    QImage image = std::move(waiting_.front());
    waiting_.pop_front();
    return image;
}

QString FrameSink::write(const std::stop_token& stop) {
    if (!path_.endsWith(u".gif", Qt::CaseInsensitive)) {
        return writeNumbered(stop);
    }
    saveFile(path_, [&](QIODevice& device) {
        const QImage image = take(stop);
        GifWriter gif(device, image.size());
        for (std::size_t frame = 0; frame < centiseconds_.size(); ++frame) {
            gif.add(frame == 0 ? image : take(stop), centiseconds_[frame]);
        }
        gif.finish();
    });
    return path_;
}

QString FrameSink::writeNumbered(const std::stop_token& stop) {
    const QFileInfo target(path_);
    const QTemporaryDir drafts(target.dir().filePath(".frames-XXXXXX"));
    if (!drafts.isValid()) {
        throw Error(Tr::tr("The image could not be written: %1.").arg(drafts.errorString()));
    }
    const qsizetype digits = std::max<qsizetype>(3, QString::number(centiseconds_.size()).size());
    QStringList names;
    while (names.size() < std::ssize(centiseconds_)) {
        names << target.completeBaseName() + u'-' +
                     QString::number(names.size() + 1).rightJustified(digits, u'0') + ".png";
        saveFile(drafts.filePath(names.back()), [image = take(stop)](QIODevice& device) {
            if (!image.save(&device, "PNG")) {
                throw Error(Tr::tr("The image could not be written: %1.").arg(device.errorString()));
            }
        });
    }
    for (const QString& name : names) {
        std::error_code fault;
        std::filesystem::rename(drafts.filePath(name).toStdU16String(),
                                target.dir().filePath(name).toStdU16String(), fault);
        if (fault) {
            throw Error(
                Tr::tr("The image could not be written: %1.").arg(QString::fromStdString(fault.message())));
        }
    }
    return target.dir().filePath(names.front()) + " … " + names.back();
}

} // namespace evoscope

#include "app/window/recovery.h"

#include "app/window/workbench_document.h"
#include "core/base/output_file.h"
#include "core/base/tr.h"

#include <QDateTime>
#include <QDir>
#include <QElapsedTimer>

namespace evoscope {
namespace {

constexpr int mostPlaces = 32;
constexpr int usualMilliseconds = 1000;

} // namespace

Recovery::Recovery(const QString& folder, std::function<Workbench()> take, QObject* parent)
    : QObject(parent), folder_(folder), take_(std::move(take)) {
    QDir().mkpath(folder);
    writer_.allowReplacingAll();
    const auto occupy = [this](int place) {
        lock_ = std::make_unique<QLockFile>(pathOf(place) + ".lock");
        lock_->setStaleLockTime(0);
        place_ = lock_->tryLock() || (lock_->removeStaleLockFile() && lock_->tryLock()) ? place : 0;
    };
    for (int place = mostPlaces; place_ == 0 && place > 1; --place) {
        if (QFileInfo::exists(pathOf(place))) {
            occupy(place);
        }
    }
    for (int place = 1; place_ == 0 && place <= mostPlaces; ++place) {
        occupy(place);
    }
    connect(&timer_, &QTimer::timeout, this, &Recovery::saveIfChanged);
}

QString Recovery::pathOf(int place) const {
    return QDir(folder_).filePath(QStringLiteral("window-%1.evoscope").arg(place));
}

bool Recovery::holdsWork() const {
    return place_ > 0 && QFileInfo::exists(pathOf(place_));
}

std::optional<Workbench> Recovery::load(const std::stop_token& stop) const {
    const QString path = pathOf(place_);
    if (!holdsWork()) {
        return std::nullopt;
    }
    try {
        Workbench left = loadWorkbench(path, stop);
        // A copy that has no stamp for its file knows it if the file is the older.
        const QString file = left.view["file"].toString();
        if (!left.view.contains("stamp") &&
            QFileInfo(file).lastModified() <= QFileInfo(path).lastModified()) {
            left.view["stamp"] = stampOfFile(file);
        }
        return left;
    } catch (const Cancelled&) {
        throw;
    } catch (const std::exception& exception) {
        const QString aside = QDir(folder_).filePath(
            QDateTime::currentDateTime().toString("'unread-'yyyyMMdd-HHmmss-zzz'.evoscope'"));
        QFile::rename(path, aside);
        throw Error(Tr::tr("The last window's work does not open, and is kept as %1. %2")
                        .arg(aside, messageOf(exception)));
    }
}

void Recovery::start() {
    if (place_ > 0) {
        timer_.start(usualMilliseconds);
    }
}

void Recovery::saveIfChanged() {
    if (saving_.valid() && saving_.wait_for(std::chrono::seconds(0)) != std::future_status::ready) {
        return;
    }
    settle();
    const Workbench now = take_();
    if (kept_ && holdSameWork(now, *kept_) && now.view == kept_->view && now.focusId == kept_->focusId) {
        return;
    }
    kept_ = now;
    saving_ = std::async(std::launch::async, [this, now] {
        QElapsedTimer clock;
        clock.start();
        writer_.save(now, pathOf(place_));
        return clock.elapsed();
    });
}

bool Recovery::settle() {
    try {
        if (saving_.valid()) {
            // Large work is saved less often, so that this takes a twentieth of the time at most.
            timer_.setInterval(
                static_cast<int>(std::clamp<qint64>(20 * saving_.get(), usualMilliseconds, 60'000)));
            complained_ = false;
        }
    } catch (const std::exception& exception) {
        kept_.reset();
        timer_.setInterval(30'000);
        if (!std::exchange(complained_, true)) {
            emit failed(Tr::tr("The work cannot be kept for the next start, so save it yourself. %1")
                            .arg(messageOf(exception)));
        }
    }
    return kept_.has_value();
}

bool Recovery::keep(bool restarts) {
    if (place_ == 0 || (place_ > 1 && !restarts)) {
        return false;
    }
    settle();
    saveIfChanged();
    return settle();
}

void Recovery::release() {
    timer_.stop();
    settle();
    if (place_ > 1) {
        QFile::remove(pathOf(place_));
    }
}

} // namespace evoscope

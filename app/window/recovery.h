#pragma once

#include "core/experiment/workbench/workbench.h"

#include <QLockFile>
#include <QObject>
#include <QTimer>

#include <future>

namespace evoscope {

/// Keeps a copy of a window's work in a folder of the program's own, a few seconds behind it, so that the
/// window comes back as it was left or as it crashed.
///
/// Each open window holds one numbered place. The first is for good. The others serve windows that are open
/// beside it, and outlast them only after a crash.
class Recovery final : public QObject {
    Q_OBJECT

public:
    /// It takes a place that a crash has left or else the first that is free. `take` gives the work as it is.
    Recovery(const QString& folder, std::function<Workbench()> take, QObject* parent);

    /// The work that the place holds, if any. A copy that does not open is set aside, and then this throws
    /// Error. Any thread may call it.
    std::optional<Workbench> load(const std::stop_token& stop = {}) const;
    bool holdsWork() const;
    /// Begins to keep the work.
    void start();
    /// For closing: saves the work now. Returns whether it will come back with the next start. That of a
    /// further window does so only if the program `restarts` at once.
    bool keep(bool restarts);
    /// The user has saved or given up work that would not come back.
    void release();

signals:
    void failed(const QString& message);

private:
    QString pathOf(int place) const;
    void saveIfChanged();
    /// Waits for the save in progress. Returns whether the copy is good.
    bool settle();

    QString folder_;
    std::function<Workbench()> take_;
    /// 0 if the folder cannot be written.
    int place_ = 0;
    std::unique_ptr<QLockFile> lock_;
    QTimer timer_;
    std::optional<Workbench> kept_;
    bool complained_ = false;
    WorkbenchWriter writer_;
    /// Gives the milliseconds that it took. It is last, so that it ends before the writer.
    std::future<qint64> saving_;
};

} // namespace evoscope

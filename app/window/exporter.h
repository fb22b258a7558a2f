#pragma once

#include "app/window/long_export.h"
#include "widgets/plot/plot_view.h"

#include <thread>

namespace evoscope {

/// Asks where to save, writes the file whole or not at all, and reports how it went.
class Exporter final : public QObject {
    Q_OBJECT

public:
    explicit Exporter(QWidget* window) : QObject(window), window_(window) {}

    /// Exports the plot as it is now, even if a run goes on while the dialog is open.
    void exportPlot(const PlotView* plot, ExportFormat format);
    /// `kind` names the type of file. `write` runs on a worker thread if `inBackground` is set.
    void save(const QString& fileName, const QString& kind, const std::function<void(QIODevice&)>& write,
              const QString& remark = {}, bool inBackground = false);

    /// The same for an export that `start` begins, with its progress in the status bar. It takes that over.
    void saveInTime(const QString& fileName, const QString& kind,
                    const std::function<LongExport*(const QString& path)>& start);

signals:
    void animationRequested(const evoscope::PlotView* plot);
    /// `remark` is what else the user should know, or empty.
    void done(const QString& message, const QString& remark);
    void failed(const QString& message);

private:
    QWidget* window_;
    /// Destroying the exporter waits for them, so closing the window never cuts a file short.
    std::vector<std::jthread> writers_;
};

} // namespace evoscope

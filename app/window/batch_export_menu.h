#pragma once

#include <QMenu>

#include <functional>

namespace evoscope {

class BatchDocument;
class Exporter;
class PlotView;

/// What can be made of an experiment and its results.
class BatchExportMenu final : public QMenu {
public:
    struct Source {
        const BatchDocument& document;
        /// The value of `compare` in view.
        std::function<QString()> measure;
        /// Saves the experiment, and then calls its argument.
        std::function<void(const std::function<void()>&)> afterSaving;
        /// For the preview of a figure; may be null.
        const PlotView* plot = nullptr;
    };

    BatchExportMenu(Source source, Exporter& exporter, QWidget* window);

private:
    /// Complains if there are none.
    bool hasResults();
    void exportIohFolder();
    void exportSlurmScript();

    Source source_;
    Exporter& exporter_;
};

} // namespace evoscope

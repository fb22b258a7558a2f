#pragma once

#include <QMenu>

#include <functional>

namespace evoscope {

class BatchDocument;
class Exporter;

/// What can be made of a batch and its results.
class BatchExportMenu final : public QMenu {
public:
    struct Source {
        const BatchDocument& document;
        /// The value of `compare` in view.
        std::function<QString()> measure;
        /// Saves the batch, and then calls its argument.
        std::function<void(const std::function<void()>&)> afterSaving;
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

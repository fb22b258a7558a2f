#pragma once

#include "core/experiment/batch/batch_runner.h"
#include "core/problems/script/command_consent.h"
#include "widgets/common/background_job.h"

#include <QTimer>

namespace evoscope {

/// Takes min or max.
using SenseAnswer = std::function<void(const QString&)>;

/// A batch with its files, its results and the runner that adds to them.
class BatchDocument final : public QObject {
    Q_OBJECT

public:
    BatchDocument();

    /// As it was last opened or saved, in an experiment file or with its results.
    const BatchDesign& savedDesign() const { return saved_; }
    /// Either may be empty.
    const QString& designPath() const { return designPath_; }
    const QString& resultsPath() const { return resultsPath_; }
    /// Of the experiment file, as it was last opened or saved.
    const QString& designStamp() const { return designStamp_; }
    /// Null if there are none.
    const std::shared_ptr<const BatchResults>& results() const { return results_; }
    bool isOpening() const { return opening_.isBusy(); }
    bool isRunning() const { return runner_ != nullptr; }
    const BatchProgress& progress() const { return progress_; }

    /// An experiment file, with its results if they lie beside it, or a result file.
    void open(const QString& path);
    /// Gathers runs, with those `beside` them if that is not null, in the program's own folder, and opens
    /// them.
    void import(const QStringList& paths, const std::shared_ptr<const BatchResults>& beside,
                const QString& sense = {});
    /// Throws Error.
    void save(const BatchDesign& design, const QString& path);
    /// Moves results that have no name of the user's, and copies others. Throws Error.
    void saveResultsAs(const QString& path);
    /// Whether the results are in the program's own folder.
    bool hasUnnamedResults() const;
    /// Back to no batch. None is running.
    void close();
    /// Where this design's results go: to those that it adds to, beside its file, or else to the program's
    /// folder.
    QString resultsPathFor(const BatchDesign& design) const;
    void run(const BatchDesign& design, const QString& path);
    void stop();
    /// Returns how many instances the table has. Throws InputError.
    int useReferences(const QString& path);

signals:
    /// A run into this file has not begun for that reason.
    void consentNeeded(const evoscope::CommandNotAllowed& refusal, const QString& path);
    /// An import goes on once `answer` is called.
    void senseNeeded(const evoscope::SenseAnswer& answer);
    void opened();
    /// The progress or the results have changed.
    void advanced();
    void failed(const QString& message);

private:
    void poll();

    BatchDesign saved_{.runs = 10};
    QString designPath_;
    QString designStamp_;
    QString resultsPath_;
    QString runningPath_;
    std::shared_ptr<const BatchResults> results_;
    BatchProgress progress_;
    /// Whether the runner has refused to add to the results, as when an instance has changed.
    bool isClosedToRuns_ = false;
    QTimer timer_;
    std::unique_ptr<BatchRunner> runner_;
    BackgroundJob opening_;
};

} // namespace evoscope

#pragma once

#include "app/cli/command.h"
#include "core/experiment/output/history_csv.h"
#include "core/experiment/results/trial.h"
#include "core/experiment/running/recording.h"

// What the commands that run experiments share.

namespace evoscope::cli {

/// The instance options, --set, the flags of the run settings with these keys, and --threads.
QList<QCommandLineOption> experimentOptions(const QStringList& flagKeys);
QCommandLineOption threadsOption();
/// 0 for all cores.
int threadsFrom(const QCommandLineParser& arguments);
/// Every run setting that has a flag.
QStringList allFlagKeys();

/// The instance, with the settings of --set and of the flags.
Experiment experimentFrom(const QCommandLineParser& arguments, const QString& algorithm);
/// The values of those parameters that have flags of their own and were given.
SettingTexts flagValues(const QCommandLineParser& arguments, const Parameters& parameters);
QList<QCommandLineOption> flagsFor(const Parameters& parameters);

/// Those of a workbench that --experiment names, or else all. Throws InputError if there are none.
std::vector<Trial> chosenTrials(const QCommandLineParser& arguments, const std::vector<Trial>& all,
                                const QString& path);

/// Runs an experiment with a progress line. After Ctrl-C it returns what there is. Throws what made the
/// experiment fail, and Error if it was interrupted before any run began.
std::shared_ptr<const Snapshot> runExperiment(const QCommandLineParser& arguments,
                                              const Experiment& experiment, TheoryScope theory,
                                              const Recording& recording = {}, bool keepsFailed = false);

/// Does long work on another thread, with a progress line. Ctrl-C cancels it, and then this throws Error.
void runTask(const std::function<void(const Task&)>& work);

/// The files that a command writes if their flags are given.
class Outputs {
public:
    /// Fails now rather than after the work, and never lets one file overwrite another, the instance or
    /// stored results.
    Outputs(const QCommandLineParser& arguments, const QStringList& flags, const LoadedInstance& instance);

    /// `inputs` are the files that the command reads.
    Outputs(const QCommandLineParser& arguments, const QStringList& flags, const QStringList& inputs);

    /// Does nothing if the flag was not given. A failure is reported, and does not cost the other files.
    void write(const QString& flag, const std::function<void(QIODevice&)>& content,
               const QString& remark = {});
    /// The same for a file that is saved by its path.
    void save(const QString& flag, const std::function<void(const QString&)>& saveAs);
    void writeHistory(const QString& flag, void (*content)(QIODevice&, const std::vector<NamedSnapshot>&),
                      const std::vector<NamedSnapshot>& experiments);
    int exitCode() const { return failed_ ? 1 : 0; }

private:
    std::map<QString, QString> paths_;
    bool failed_ = false;
};

} // namespace evoscope::cli

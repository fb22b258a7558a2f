#include "core/experiment/batch/batch_runner.h"

#include "core/base/gzip.h"
#include "core/base/language.h"
#include "core/base/lazy.h"
#include "core/base/output_file.h"
#include "core/base/tr.h"
#include "core/base/worker_pool.h"
#include "core/experiment/batch/memory_gate.h"
#include "core/experiment/batch/references.h"
#include "core/experiment/batch/results_file.h"
#include "core/experiment/batch/results_journal.h"
#include "core/experiment/running/run.h"
#include "core/experiment/setup/own_settings.h"
#include "core/experiment/setup/revisions.h"
#include "core/problems/script/script.h"
#include "core/problems/script/script_error.h"

#include <QDir>
#include <QLockFile>
#include <QThread>

namespace evoscope {
namespace {

Experiment experimentOfVariant(const LoadedInstance& instance, const Variant& variant, std::uint64_t seed) {
    Experiment experiment{.instance = instance, .algorithm = variant.algorithm, .settings = variant.settings};
    experiment.settings["seed"] = QString::number(seed);
    return experiment;
}

/// With the folder, or the way it is read, if that tells it from the other sources of the same name.
QString tellingName(const LoadedInstance& loaded, const std::vector<InstanceSource>& namesakes) {
    QString folder;
    QString reading;
    for (const InstanceSource& other : namesakes) {
        if (other.text != loaded.source.text) {
            folder = loaded.source.text.section(u'/', -2, -2) + u'/';
        } else if (other.problem != loaded.source.problem) {
            reading = reading.isEmpty() ? " (" + loaded.problem->id + u')' : reading;
        } else if (other.format != loaded.source.format) {
            reading = " (" + loaded.problem->id + ", " + loaded.source.format + u')';
        }
    }
    return (folder == u"/" ? QString() : folder) + loaded.name + reading;
}

/// Loads the instances, and checks every setting before any run.
BatchResults emptyResults(const BatchDesign& design, std::vector<LoadedInstance>& instances,
                          const std::stop_token& stop) {
    BatchResults results{
        .design = design, .variants = design.variants(), .program = QStringLiteral(EVOSCOPE_VERSION)};
    results.records.resize(design.totalRuns());
    if (results.records.empty()) {
        throw InputError(Tr::tr("The batch needs at least one instance and one algorithm."));
    }
    std::map<QString, std::vector<InstanceSource>> namesakes;
    for (const InstanceSource& source : design.sources()) {
        instances.push_back(loadInstance(source, stop));
        instances.back().files.clear();
        requireConsent(*instances.back().instance);
        namesakes[instances.back().name].push_back(instances.back().source);
    }
    for (Variant& variant : results.variants) {
        if (!ownScriptPath(variant.settings).isEmpty()) {
            variant.settings =
                withOwnScript({instances.front(), variant.algorithm, variant.settings}).settings;
        }
    }
    for (const LoadedInstance& loaded : instances) {
        for (const Variant& variant : results.variants) {
            try {
                settingsOf(experimentOfVariant(loaded, variant, design.seed));
            } catch (const InputError& error) {
                throw InputError(Tr::tr("%1 on %2: %3").arg(variant.label, loaded.name, error.message()));
            }
        }
        InstanceRecord& record = results.instances.emplace_back(InstanceRecord::of(loaded));
        record.name = loaded.usualName.isEmpty() ? tellingName(loaded, namesakes[loaded.name]) : loaded.name;
        for (const Variant& variant : results.variants) {
            if (!record.revisions.contains(variant.algorithm)) {
                record.revisions[variant.algorithm] = revisionOf(loaded, variant.algorithm);
            }
        }
    }
    if (!design.references.isEmpty()) {
        applyReferences(results, design.references);
    }
    return results;
}

/// Failed runs are tried again.
void takeEarlierRuns(BatchResults& results, const QString& path, const std::stop_token& stop) {
    if (QFileInfo(path).size() == 0) {
        return;
    }
    const BatchResults earlier = loadResults(path, stop);
    earlier.requireRunnable();
    const QString difference = earlier.shard == results.shard
                                   ? results.takeOver(earlier)
                                   : Tr::tr("it is shard %1").arg(earlier.shard.text());
    if (!difference.isEmpty()) {
        throw InputError(Tr::tr("%1 holds other results: %2. Choose another file, or remove this one.")
                             .arg(path, difference));
    }
}

/// The runs of one variant on one instance share a set-up, which lives as long as one of them needs it.
struct SharedSetup {
    struct Outcome {
        std::shared_ptr<const Setup> setup;
        std::exception_ptr failure;
    };
    Lazy<Outcome> outcome;

    const Setup& get(const std::function<Experiment()>& experiment, const std::stop_token& stop) const {
        const Outcome& made = outcome.get(stop, [&]() -> Outcome {
            try {
                return {.setup = prepare(experiment(), TheoryScope::None, {.stop = stop})};
            } catch (const Error&) {
                return {.failure = std::current_exception()};
            }
        });
        if (made.failure) {
            std::rethrow_exception(made.failure);
        }
        return *made.setup;
    }
};

/// Throws Cancelled. Only the design and the counts of `batch` are read.
std::shared_ptr<const RunRecord> runJob(const BatchResults& batch, int job, const LoadedInstance& instance,
                                        const SharedSetup& shared, MemoryGate& memory,
                                        const std::stop_token& stop) {
    const DataLanguage forStoredErrors;
    const int index = job % batch.design.runs;
    try {
        const Setup& setup = shared.get(
            [&] {
                return experimentOfVariant(instance, batch.variants[batch.variantOf(job)], batch.design.seed);
            },
            stop);
        const std::shared_ptr<void> room = memory.take(setup.plan.bytesPerRun, stop);
        Run run(setup, index, stop);
        try {
            run.advanceTo(unlimited);
        } catch (const ScriptError& error) {
            return recordOf(batch, job, run.hasEnded() ? run.result() : throw, {}, error.message());
        }
        if (run.stopReason() == StopReason::User) {
            throw Cancelled();
        }
        return recordOfRun(batch, job, run.resultWithCurve(), setup);
    } catch (const Cancelled&) {
        throw;
    } catch (const std::exception& exception) {
        return recordOf(batch, job, {.seed = seedOfRun(batch.design.seed, index)}, {}, messageOf(exception));
    }
}

} // namespace

QString BatchProgress::text() const {
    if (total == 0) {
        return Tr::tr("Loading the instances…");
    }
    QString count = Tr::tr("%1 of %2 runs").arg(displayNumber(done), displayNumber(total));
    if (std::isnan(secondsLeft) || isOver) {
        return count;
    }
    if (secondsLeft < 100) {
        return Tr::tr("%1, about %2 s left").arg(count, displayNumber(std::ceil(secondsLeft)));
    }
    return secondsLeft < 6000
               ? Tr::tr("%1, about %2 min left").arg(count, displayNumber(std::round(secondsLeft / 60)))
               : Tr::tr("%1, about %2 h left").arg(count, displayNumber(secondsLeft / 3600, 2));
}

BatchRunner::BatchRunner(BatchDesign design, BatchOptions options)
    : options_(std::move(options)), thread_([this, own = std::move(design)](const std::stop_token& stop) {
          std::exception_ptr failure;
          try {
              work(own, stop);
          } catch (const Cancelled&) {
              failure = nullptr;
          } catch (const std::exception&) {
              failure = std::current_exception();
          }
          const std::scoped_lock lock(mutex_);
          progress_.failure = failure;
          progress_.isOver = true;
          over_.notify_all();
      }) {}

BatchProgress BatchRunner::wait(double seconds) const {
    std::unique_lock lock(mutex_);
    over_.wait_for(lock, std::chrono::duration<double>(seconds), [this] { return progress_.isOver; });
    return progress_;
}

BatchResults BatchRunner::results() const {
    const std::scoped_lock lock(mutex_);
    return results_;
}

void BatchRunner::work(const BatchDesign& design, const std::stop_token& stop) {
    if (isStream(options_.path) || (QFileInfo::exists(options_.path) && !QFileInfo(options_.path).isFile())) {
        throw InputError(Tr::tr("Results need an ordinary file, and %1 is none.").arg(options_.path));
    }
    if (QFile file(options_.path); file.open(QIODevice::ReadOnly) && isGzip(file.read(16).toStdString())) {
        throw InputError(Tr::tr("%1 is compressed. Unpack it to add runs.").arg(options_.path));
    }
    QLockFile claim(options_.path + ".lock");
    claim.setStaleLockTime(0);
    // The system's own lock on that file ends with its program, on any machine. Only without it can the file
    // go.
    if (!claim.tryLock() &&
        (claim.error() != QLockFile::LockFailedError || !claim.removeStaleLockFile() || !claim.tryLock())) {
        throw InputError(
            claim.error() == QLockFile::LockFailedError
                ? Tr::tr("Another program is writing %1. If none is, remove %1.lock.").arg(options_.path)
                : Tr::tr("Cannot write in the folder of %1.").arg(options_.path));
    }
    std::vector<LoadedInstance> instances;
    BatchResults begun = emptyResults(design, instances, stop);
    begun.shard = options_.shard;
    takeEarlierRuns(begun, options_.path, stop);
    saveResults(begun, options_.path);
    {
        const std::scoped_lock lock(mutex_);
        results_ = std::move(begun);
    }
    runJobs(instances, stop);
    saveResults(results(), options_.path);
}

void BatchRunner::runJobs(const std::vector<LoadedInstance>& instances, const std::stop_token& stop) {
    const BatchResults batch = results();
    const Items jobs = batch.missingJobs();
    const auto total = static_cast<int>(std::ranges::count_if(
        firstNumbers(static_cast<int>(batch.records.size())), std::bind_front(&Shard::has, batch.shard)));
    std::unique_lock lock(mutex_);
    progress_ = {.done = total - static_cast<int>(jobs.size()), .total = total};
    lock.unlock();

    // A failure to store a run ends the others at once.
    const std::stop_source ending;
    const std::stop_callback passOn(stop, [&ending] { ending.request_stop(); });
    std::exception_ptr failure;
    ResultsJournal journal(options_.path);
    QElapsedTimer clock;
    clock.start();
    MemoryGate memory(mostBytesOfRuns);
    std::size_t next = 0;
    std::shared_ptr<const SharedSetup> latest;
    const auto serve = [&](int, int) {
        std::unique_lock own(mutex_);
        while (next < jobs.size() && !ending.stop_requested()) {
            const int job = jobs[next];
            if (next == 0 || job / batch.design.runs != jobs[next - 1] / batch.design.runs) {
                latest = std::make_shared<const SharedSetup>();
            }
            ++next;
            const std::shared_ptr<const SharedSetup> shared = latest;
            own.unlock();
            const auto record =
                runJob(batch, job, instances[batch.instanceOf(job)], *shared, memory, ending.get_token());
            own.lock();
            try {
                journal.append(*record);
            } catch (const Error&) {
                failure = std::current_exception();
                ending.request_stop();
                return;
            }
            results_.records[job] = record;
            const int left = total - ++progress_.done;
            progress_.secondsLeft = 1e-3 * static_cast<double>(clock.elapsed()) * left /
                                    static_cast<double>(std::ssize(jobs) - left);
        }
    };
    const int threads = options_.threads > 0 ? options_.threads : QThread::idealThreadCount();
    try {
        WorkerPool(threads).forEach(threads, serve);
    } catch (const Cancelled&) {
        ending.request_stop();
    }
    if (failure) {
        std::rethrow_exception(failure);
    }
}

BatchResults runBatch(BatchDesign design, BatchOptions options) {
    const BatchRunner runner(std::move(design), std::move(options));
    BatchProgress progress;
    while (!progress.isOver) {
        progress = runner.wait(3600);
    }
    if (progress.failure) {
        std::rethrow_exception(progress.failure);
    }
    return runner.results();
}

QString defaultResultsPath(const QString& designPath, const Shard& shard) {
    const QFileInfo file(designPath);
    const QString part = shard.count == 1
                             ? QStringLiteral("results")
                             : QStringLiteral("shard-%1-of-%2").arg(shard.index).arg(shard.count);
    return QDir::cleanPath(file.dir().filePath(file.completeBaseName() + u'.' + part + ".jsonl"));
}

} // namespace evoscope

#include "app/window/batch_document.h"

#include "core/base/output_file.h"
#include "core/experiment/batch/design_file.h"
#include "core/experiment/batch/references.h"
#include "core/experiment/batch/results_file.h"
#include "core/experiment/importing/import.h"

#include <QDateTime>
#include <QDir>
#include <QFileInfo>
#include <QStandardPaths>

namespace evoscope {
namespace {

/// The reference values may change without making earlier runs useless.
bool hasSameRuns(BatchDesign first, const BatchDesign& second) {
    first.references = second.references;
    first.name = second.name;
    return first == second;
}

/// Whether a design has all the runs of the results, and perhaps more.
bool addsTo(const BatchResults& results, const BatchDesign& design) {
    const std::vector<InstanceSource> sources = design.sources();
    const std::vector<Variant> variants = design.variants();
    const auto hasSource = [&sources](const InstanceSource& old) {
        return std::ranges::count(sources, old) > 0;
    };
    const auto hasVariant = [&variants](const Variant& old) {
        return std::ranges::any_of(variants, [&old](const Variant& own) {
            return own.algorithm == old.algorithm && own.settings == old.settings;
        });
    };
    return results.shard.count == 1 && design.seed == results.design.seed &&
           design.runs >= results.design.runs && std::ranges::all_of(results.design.sources(), hasSource) &&
           std::ranges::all_of(results.variants, hasVariant);
}

QDir folderOfUnnamedResults() {
    return {QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/evoscope/batches"};
}

QString newUnnamedResultsPath() {
    const QDir folder = folderOfUnnamedResults();
    folder.mkpath(".");
    return folder.filePath(QDateTime::currentDateTime().toString("'batch-'yyyy-MM-dd-hhmmss-zzz'.jsonl'"));
}

/// Null unless the file is there, and holds runs of this design.
std::shared_ptr<const BatchResults> resultsOf(const BatchDesign& design, const QString& path,
                                              const std::stop_token& stop) {
    if (savedKindOf(path) != SavedKind::Results) {
        return nullptr;
    }
    auto results = std::make_shared<const BatchResults>(loadResults(path, stop));
    return hasSameRuns(results->design, design) ? results : nullptr;
}

} // namespace

BatchDocument::BatchDocument() {
    timer_.setInterval(250);
    connect(&timer_, &QTimer::timeout, this, &BatchDocument::poll);
}

void BatchDocument::open(const QString& path) {
    opening_.start(
        [this, path](const std::stop_token& stop, const BackgroundJob::Deliver& deliver) {
            const bool isDesign = savedKindOf(path) != SavedKind::Results;
            const QString beside = isDesign ? defaultResultsPath(path) : path;
            const QString stamp = isDesign ? stampOfFile(path) : QString();
            BatchDesign design;
            std::shared_ptr<const BatchResults> results;
            QString fault;
            if (isDesign) {
                design = loadDesign(path);
                try {
                    results = resultsOf(design, beside, stop);
                } catch (const InputError& error) {
                    fault = error.message();
                }
            } else {
                results = std::make_shared<const BatchResults>(loadResults(path, stop));
                design = results->imported ? BatchDesign{.runs = 10, .references = results->design.references}
                                           : results->design;
            }
            deliver([this, design, results, beside, fault, stamp, own = isDesign ? path : QString()] {
                saved_ = design;
                designPath_ = own;
                designStamp_ = stamp;
                resultsPath_ = results ? beside : QString();
                results_ = results;
                isClosedToRuns_ = results && results->imported;
                progress_ = {};
                emit opened();
                emit advanced();
                if (!fault.isEmpty()) {
                    emit failed(fault);
                }
            });
        },
        [this](const std::exception& exception) { emit failed(messageOf(exception)); });
}

void BatchDocument::import(const QStringList& paths, const std::shared_ptr<const BatchResults>& beside,
                           const QString& sense) {
    opening_.start(
        [this, paths, beside, sense](const std::stop_token& stop, const BackgroundJob::Deliver& deliver) {
            RunGroups groups = beside ? groupsOf(*beside) : RunGroups();
            for (const QString& path : paths) {
                std::ranges::move(readRuns(path, stop), std::back_inserter(groups));
            }
            const BatchResults results = gatherRuns(std::move(groups), sense);
            const QString path = newUnnamedResultsPath();
            saveResults(results, path);
            deliver([this, path] { open(path); });
        },
        [this, paths, beside](const std::exception& exception) {
            if (const auto* lack = dynamic_cast<const ParameterError*>(&exception);
                lack != nullptr && lack->key() == u"sense") {
                emit senseNeeded(
                    [this, paths, beside](const QString& given) { import(paths, beside, given); });
            } else {
                emit failed(messageOf(exception));
            }
        });
}

void BatchDocument::save(const BatchDesign& design, const QString& path) {
    saveDesign(design, path);
    saved_ = design;
    designPath_ = path;
    designStamp_ = stampOfFile(path);
}

QString BatchDocument::resultsPathFor(const BatchDesign& design) const {
    if (results_ && !isClosedToRuns_ &&
        (hasSameRuns(results_->design, design) || addsTo(*results_, design))) {
        return resultsPath_;
    }
    const bool isFree =
        !designPath_.isEmpty() && design == saved_ && !QFileInfo::exists(defaultResultsPath(designPath_));
    return isFree ? defaultResultsPath(designPath_) : newUnnamedResultsPath();
}

bool BatchDocument::hasUnnamedResults() const {
    return !resultsPath_.isEmpty() && QFileInfo(resultsPath_).absoluteDir() == folderOfUnnamedResults();
}

void BatchDocument::saveResultsAs(const QString& path) {
    saveResults(*results_, path);
    if (hasUnnamedResults() && QFileInfo(path) != QFileInfo(resultsPath_)) {
        QFile::remove(resultsPath_);
    }
    resultsPath_ = path;
}

void BatchDocument::close() {
    opening_.cancel();
    saved_ = {.runs = 10};
    designPath_.clear();
    resultsPath_.clear();
    results_.reset();
    progress_ = {};
    emit opened();
}

void BatchDocument::run(const BatchDesign& design, const QString& path) {
    const Shard shard = results_ && path == resultsPath_ ? results_->shard : Shard();
    runner_ = std::make_unique<BatchRunner>(design, BatchOptions{.path = path, .shard = shard});
    runningPath_ = path;
    progress_ = {};
    timer_.start();
    emit advanced();
}

void BatchDocument::stop() {
    if (runner_) {
        runner_->stop();
    }
}

int BatchDocument::useReferences(const QString& path) {
    BatchResults changed = *results_;
    const int found = applyReferences(changed, path);
    changed.design.references = path;
    results_ = std::make_shared<const BatchResults>(std::move(changed));
    return found;
}

void BatchDocument::poll() {
    const BatchProgress before = std::exchange(progress_, runner_->wait(0));
    if (progress_.total > 0 && (progress_.done != before.done || before.total == 0 || progress_.isOver)) {
        results_ = std::make_shared<const BatchResults>(runner_->results());
        resultsPath_ = runningPath_;
        isClosedToRuns_ = false;
        saved_ = designPath_.isEmpty() ? results_->design : saved_;
    }
    if (progress_.isOver) {
        timer_.stop();
        runner_.reset();
    }
    emit advanced();
    try {
        if (progress_.failure) {
            std::rethrow_exception(progress_.failure);
        }
    } catch (const CommandNotAllowed& refusal) {
        emit consentNeeded(refusal, runningPath_);
    } catch (const std::exception& exception) {
        isClosedToRuns_ = isClosedToRuns_ || (progress_.total == 0 && runningPath_ == resultsPath_);
        emit failed(messageOf(exception));
    }
}

} // namespace evoscope

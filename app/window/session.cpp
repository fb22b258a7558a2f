#include "app/window/session.h"

#include "core/base/tr.h"
#include "core/experiment/batch/extension.h"
#include "core/experiment/results/level_track.h"
#include "core/experiment/results/repetition.h"

namespace evoscope {
namespace {

/// The first style that no trial on the instance has.
int freeStyle(const std::vector<Trial>& trials, const LoadedInstance& instance) {
    int style = 0;
    while (std::ranges::any_of(trials, [&](const Trial& trial) {
        return trial.style == style && onSameInstance(trial.experiment.instance, instance);
    })) {
        ++style;
    }
    return style;
}

bool hasPassed(const Snapshot& larger, const Snapshot& old) {
    return larger.phase == Snapshot::Phase::Finished ||
           (larger.iteration > old.iteration && larger.runs.size() >= old.runs.size() &&
            !larger.frames.empty());
}

} // namespace

Session::Session(QObject* parent) : QObject(parent) {
    timer_.setInterval(30);
    timer_.setTimerType(Qt::PreciseTimer);
    connect(&timer_, &QTimer::timeout, this, &Session::poll);
}

void Session::start(const Experiment& experiment, bool paused) {
    dropPreview();
    const Trial* outgrown = paused ? nullptr : outgrownBy(experiment);
    if (outgrown != nullptr) {
        extend(outgrown->id, experiment);
    } else {
        begin(experiment, paused, false);
    }
}

Trial* Session::outgrownBy(const Experiment& experiment) {
    const auto found = std::ranges::find_if(trials_, [&experiment](const Trial& own) {
        return own.visible && !own.isPreview && outgrows(experiment, own);
    });
    return found != trials_.end() ? &*found : nullptr;
}

void Session::extend(int id, const Experiment& larger) {
    Trial& own = *std::ranges::find(trials_, id, &Trial::id);
    own.visible = true;
    own.isPreview = false;
    dropPreview();
    activeId_ = focusId_ = id;
    extension_ = larger;
    launch(larger, false, {});
}

void Session::showPreview(const Experiment& experiment, const std::shared_ptr<const Snapshot>& snapshot) {
    if (preview() == nullptr) {
        trials_.push_back({.id = ++lastId_, .isPreview = true});
    }
    Trial& own = *std::ranges::find_if(trials_, &Trial::isPreview);
    own.experiment = experiment;
    own.snapshot = snapshot;
    own.visible = true;
    own.style = -1;
    own.style = freeStyle(trials_, experiment.instance);
    focusId_ = own.id;
    levelFaults_.erase(own.id);
    findLevels({});
    onTrialsChanged();
}

const Trial* Session::preview() const {
    const auto found = std::ranges::find_if(trials_, &Trial::isPreview);
    return found != trials_.end() ? &*found : nullptr;
}

void Session::keepPreview() {
    Trial& own = *std::ranges::find_if(trials_, &Trial::isPreview);
    if (Trial* outgrown = outgrownBy(own.experiment)) {
        outgrown->experiment = own.experiment;
        outgrown->snapshot = own.snapshot;
        focusId_ = outgrown->id;
        dropPreview();
    } else {
        own.isPreview = false;
    }
    onTrialsChanged();
}

void Session::dropPreview() {
    std::erase_if(trials_, std::mem_fn(&Trial::isPreview));
}

void Session::startAll(const std::vector<Experiment>& experiments, bool alone) {
    beginAll(experiments, alone || experiments.size() > 1, false);
}

void Session::startSweepOfInstance(const std::vector<Experiment>& experiments) {
    sweepsInstance_ = true;
    beginAll(experiments, false, false);
}

void Session::startLesson(const std::vector<Experiment>& experiments, bool afresh) {
    // A comparison that is run again takes the place, and the colours, of the first.
    std::erase_if(trials_,
                  [&](const Trial& trial) { return trial.ofLesson && (afresh || experiments.size() > 1); });
    sweepsInstance_ = !onSameInstance(experiments.front().instance, experiments.back().instance);
    beginAll(experiments, afresh || experiments.size() > 1, true);
}

void Session::begin(const Experiment& experiment, bool paused, bool ofLesson,
                    const std::vector<RunResult>& earlier) {
    trials_.push_back({.id = ++lastId_,
                       .style = freeStyle(trials_, experiment.instance),
                       .experiment = experiment,
                       .ofLesson = ofLesson});
    activeId_ = lastId_;
    focusId_ = sweepsInstance_ && trial(focusId_) != nullptr ? focusId_ : lastId_;
    extension_.reset();
    launch(experiment, paused, earlier);
}

void Session::launch(const Experiment& experiment, bool paused, const std::vector<RunResult>& earlier) {
    paused_ = paused;
    repeated_ = earlier;
    findLevels({});
    RunnerOptions options = optionsToRepeat(earlier);
    options.startPaused = paused;
    options.yields = true;
    options.pace = paceAt(0);
    runner_ = std::make_unique<Runner>(experiment, options);
    latest_ = runner_->snapshot();
    timer_.start();
    onTrialsChanged();
}

void Session::beginAll(const std::vector<Experiment>& experiments, bool alone, bool ofLesson) {
    for (Trial& earlier : trials_) {
        earlier.visible = earlier.visible && !(alone && onSameInstance(earlier.experiment.instance,
                                                                       experiments.front().instance));
    }
    waiting_.assign(experiments.begin() + 1, experiments.end());
    begin(experiments.front(), false, ofLesson);
    inStudy_ = experiments.size() > 1;
}

void Session::repeat(const StoredRuns& stored) {
    Experiment experiment = stored.experiment;
    experiment.settings = settingsOf(experiment).texts();
    begin(experiment, false, false, stored.runs);
    const auto hasStyle = [&](const Trial& other) {
        return other.style == stored.style && onSameInstance(other.experiment.instance, experiment.instance);
    };
    if (stored.style >= 0 && std::ranges::none_of(trials_, hasStyle)) {
        trials_.back().style = stored.style;
    }
    QString name = stored.name;
    for (int copy = 2; !name.isEmpty() && std::ranges::count(trials_, name, &Trial::name) > 0; ++copy) {
        name = QStringLiteral("%1 (%2)").arg(stored.name, QString::number(copy));
    }
    rename(activeId_, name);
}

void Session::dropRunner() {
    waiting_.clear();
    timer_.stop();
    runner_.reset();
    sweepsInstance_ = false;
}

void Session::adopt(const Workbench& workbench) {
    dropRunner();
    findLevels({});
    levelFaults_.clear();
    removed_.clear();
    inStudy_ = false;
    trials_ = workbench.trials;
    lastId_ = trials_.empty() ? 0 : trials_.back().id;
    focusId_ = trial(workbench.focusId) != nullptr ? workbench.focusId : 0;
    onTrialsChanged();
}

void Session::pause() {
    runner_->pause();
    paused_ = true;
    emit changed();
}

void Session::resume() {
    runner_->resume();
    paused_ = false;
    emit changed();
}

void Session::step() {
    runner_->step();
    paused_ = true;
    emit changed();
}

void Session::stop() {
    waiting_.clear();
    runner_->stop();
}

void Session::stopAndWait() {
    if (runner_) {
        stop();
        runner_->wait(5);
        poll();
    }
}

void Session::setPace(double pace) {
    pace_ = pace;
    if (runner_) {
        runner_->setPace(paceAt(latest_->iteration));
    }
}

double Session::paceAt(std::int64_t iteration) const {
    if (extension_ || (pace_ == automaticPace && (!repeated_.empty() || sweepsInstance_))) {
        return infinity;
    }
    if (pace_ != automaticPace) {
        return pace_;
    }
    // Iterations a second. The first ones change most, and come at a film's rate. The pace then grows with
    // the iteration, so each doubling of it takes about half a second, and after three seconds nothing holds
    // it back.
    constexpr double firstPace = 25;
    constexpr double growth = 1.5;
    constexpr std::int64_t lastPaced = 2000;
    constexpr double hasteInStudy = 3; // its experiments share the audience's time
    if (iteration >= lastPaced) {
        return infinity;
    }
    return (inStudy_ ? hasteInStudy : 1) * (firstPace + (growth * static_cast<double>(iteration)));
}

void Session::poll() {
    const std::shared_ptr<const Snapshot> latest = runner_->snapshot();
    Trial& trial = *std::ranges::find(trials_, activeId_, &Trial::id);
    if (std::exchange(latest_, latest) == latest && (latest == trial.snapshot || !latest->isOver())) {
        return;
    }
    if (extension_ && hasPassed(*latest, *trial.snapshot)) {
        trial.experiment = certain(std::exchange(extension_, std::nullopt));
        runner_->setPace(paceAt(latest->iteration));
    } else if (extension_) {
        if (latest->isOver()) {
            finishActive(*latest);
        } else {
            emit changed();
        }
        return;
    }
    const bool justPrepared = !trial.snapshot->isPrepared();
    trial.snapshot = latest;
    if (latest->isOver()) {
        finishActive(*latest);
        return;
    }
    if (justPrepared) {
        nameTrials(trials_);
    }
    if (pace_ == automaticPace && !paused_) {
        runner_->setPace(paceAt(latest->iteration));
    }
    emit changed();
}

void Session::finishActive(const Snapshot& last) {
    timer_.stop();
    runner_.reset();
    if (last.phase != Snapshot::Phase::Finished) {
        waiting_.clear();
    } else if (!repeated_.empty() && !areSameRuns(repeated_, last.runs)) {
        emit failed(Tr::tr("These runs differ from those of the batch, because they depend on elapsed time."),
                    {});
    }
    const LoadedInstance instance = trial(activeId_)->experiment.instance;
    sweepsInstance_ = sweepsInstance_ && !waiting_.empty();
    if (last.runs.empty() && !extension_) {
        remove(activeId_);
    } else if (!waiting_.empty()) {
        const Experiment next = waiting_.front();
        waiting_.pop_front();
        begin(next, false, trial(activeId_)->ofLesson);
    } else {
        onTrialsChanged();
    }
    inStudy_ = inStudy_ && runner_;
    try {
        if (last.failure) {
            std::rethrow_exception(last.failure);
        }
    } catch (const ParameterError& error) {
        emit failed(error.message(), error.key());
    } catch (const ScriptError& error) {
        emit failed(error.message(), {});
        emit scriptFailed(error, instance);
    } catch (const std::exception& exception) {
        emit failed(messageOf(exception), {});
    }
}

const Trial* Session::trial(int id) const {
    const auto found = std::ranges::find(trials_, id, &Trial::id);
    return found == trials_.end() ? nullptr : &*found;
}

double Session::secondsOfWork() const {
    double seconds = 0;
    for (const Trial& trial : trials_) {
        seconds += trial.snapshot->seconds;
    }
    return seconds;
}

void Session::setFocus(int id) {
    focusId_ = id;
    emit focusMoved();
    emit changed();
}

void Session::focusOn(const LoadedInstance& instance) {
    const Trial* focused = trial(focusId_);
    if (runner_ || (focused != nullptr && onSameInstance(focused->experiment.instance, instance))) {
        return;
    }
    int latest = 0;
    for (const Trial& candidate : trials_) {
        latest = onSameInstance(candidate.experiment.instance, instance) ? candidate.id : latest;
    }
    focusId_ = latest;
    emit changed();
}

Results Session::results() const {
    Results results{.emptyReason = Tr::tr("Press Run (F5) to start."), .sweepsInstance = sweepsInstance_};
    if (std::ranges::any_of(trials_, [this](const Trial& own) {
            return own.experiment.instance.generator != nullptr &&
                   !onSameInstance(own.experiment.instance, trials_.front().experiment.instance);
        })) {
        std::ranges::copy_if(trials_, std::back_inserter(results.onAllInstances),
                             [](const Trial& own) { return own.visible && own.snapshot->isOver(); });
    }
    const Trial* focused = trial(focusId_);
    if (focused == nullptr) {
        return results;
    }
    results.emptyReason =
        focused->visible
            ? Tr::tr("Preparing…")
            : Tr::tr("The experiments on this instance are hidden. Tick one in the table below.");
    for (const Trial& candidate : trials_) {
        if (candidate.visible && candidate.hasFrames() &&
            onSameInstance(candidate.experiment.instance, focused->experiment.instance)) {
            // If the one in focus is not shown, the last before it stands in.
            results.focusIndex = candidate.id <= focusId_ ? results.trials.size() : results.focusIndex;
            results.trials.push_back(candidate);
            results.levelFault =
                levelFaults_.contains(candidate.id) ? levelFaults_.at(candidate.id) : results.levelFault;
        }
    }
    return results;
}

void Session::findLevels(const std::vector<double>& thresholds) {
    // A trial in progress has the cores to itself.
    const std::vector<Trial> shown = runner_ || thresholds.empty() ? std::vector<Trial>() : results().trials;
    const auto lacking = std::ranges::find_if(shown, [&](const Trial& own) {
        return !levelFaults_.contains(own.id) && !std::ranges::all_of(thresholds, [&own](double threshold) {
            return LevelTrack(*own.snapshot, threshold).isKnown();
        });
    });
    const int id = lacking == shown.end() ? 0 : lacking->id;
    if (std::exchange(sought_, {id, thresholds}) == std::pair(id, thresholds)) {
        return;
    }
    finder_.cancel();
    if (id == 0) {
        return;
    }
    finder_.start(
        [this, id, thresholds, snapshot = lacking->snapshot](const std::stop_token& stop,
                                                             const BackgroundJob::Deliver& deliver) {
            deliver([this, id, snapshot, known = repeatWithLevels(snapshot, thresholds, stop)] {
                if (const auto own = std::ranges::find(trials_, id, &Trial::id);
                    own != trials_.end() && own->snapshot == snapshot) {
                    own->snapshot = known;
                }
                emit changed();
            });
        },
        [this, id](const std::exception& exception) {
            levelFaults_[id] = messageOf(exception);
            emit changed();
        });
}

void Session::setVisible(int id, bool visible) {
    std::ranges::find(trials_, id, &Trial::id)->visible = visible;
    nameTrials(trials_);
    emit changed();
}

void Session::rename(int id, const QString& name) {
    Trial& trial = *std::ranges::find(trials_, id, &Trial::id);
    trial.name = name.simplified();
    trial.renamed = !trial.name.isEmpty();
    trial.isPreview = trial.isPreview && !trial.renamed;
    onTrialsChanged();
}

void Session::remove(int id) {
    if (trial(id) == nullptr) {
        return;
    }
    const LoadedInstance instance = trial(id)->experiment.instance;
    if (id == activeId_) {
        dropRunner();
    }
    discard([id](const Trial& trial) { return trial.id == id; });
    if (id == focusId_) {
        // The forms stay as they are, so the focus stays on their instance.
        const auto rival = std::ranges::find_if(trials_.rbegin(), trials_.rend(), [&](const Trial& other) {
            return onSameInstance(other.experiment.instance, instance);
        });
        focusId_ = rival == trials_.rend() ? 0 : rival->id;
    }
    onTrialsChanged();
}

void Session::clear() {
    focusId_ = runner_ ? activeId_ : 0;
    discard([this](const Trial& trial) { return trial.id != focusId_; });
    onTrialsChanged();
}

void Session::discard(const std::function<bool(const Trial&)>& unwanted) {
    std::vector<Trial> finished;
    std::ranges::copy_if(trials_, std::back_inserter(finished), [&](const Trial& trial) {
        return unwanted(trial) && !trial.isPreview && trial.snapshot->isOver() &&
               !trial.snapshot->runs.empty();
    });
    if (!finished.empty()) {
        removed_ = std::move(finished);
    }
    std::erase_if(trials_, unwanted);
}

void Session::undoRemoval() {
    for (Trial& trial : std::exchange(removed_, {})) {
        trial.style = freeStyle(trials_, trial.experiment.instance);
        focusId_ = runner_ ? focusId_ : trial.id;
        trials_.insert(std::ranges::lower_bound(trials_, trial.id, {}, &Trial::id), trial);
    }
    emit focusMoved();
    onTrialsChanged();
}

void Session::onTrialsChanged() {
    nameTrials(trials_);
    emit changed();
}

} // namespace evoscope

#include "app/window/live_preview.h"

#include "app/window/session.h"
#include "core/base/error.h"
#include "core/experiment/results/repetition.h"
#include "core/experiment/setup/own_settings.h"

namespace evoscope {
namespace {

constexpr int fewRuns = 8;
/// Few runs that take longer are not quick. Until then they are left to finish, so that a drag shows
/// pictures.
constexpr int quickMilliseconds = 400;

/// All runs wait this long for another change, which would only have to stop them.
constexpr int restMilliseconds = 120;

QString kindOfWork(const Experiment& experiment) {
    const LoadedInstance& instance = experiment.instance;
    return (instance.generator != nullptr ? instance.generator->id : instance.source.text) + u' ' +
           experiment.algorithm + ownScriptPath(experiment.settings);
}

int runsOf(const Experiment& experiment) {
    const auto runs = experiment.settings.find("runs");
    return runs == experiment.settings.end() ? 1 : static_cast<int>(parseNumber(runs->second).value_or(1));
}

} // namespace

LivePreview::LivePreview(Session& session, QObject* parent) : QObject(parent), session_(session) {
    timer_.setInterval(4);
    timer_.setTimerType(Qt::PreciseTimer);
    connect(&timer_, &QTimer::timeout, this, &LivePreview::poll);
    connect(&session, &Session::changed, this, [this] {
        if (session_.active() != nullptr && isBusy()) {
            cancel();
        } else if (session_.active() == nullptr && !isBusy() && untimed_) {
            sound(certain(std::exchange(untimed_, std::nullopt)));
        }
    });
}

void LivePreview::setOn(bool on) {
    chosen_ = on;
    cancel();
}

void LivePreview::follow(const Experiment& draft) {
    untimed_.reset();
    if (chosen_.value_or(isQuick_ || timed_ != kindOfWork(draft))) {
        want(draft, Stage::Few);
    }
}

void LivePreview::sound(const Experiment& draft) {
    cancel();
    untimed_.reset();
    if (!chosen_ && timed_ != kindOfWork(draft)) {
        untimed_ = draft;
        want(draft, Stage::Sounding);
    }
}

void LivePreview::want(const Experiment& draft, Stage stage) {
    // Another program is started only when the user asks for it.
    if (draft.instance.instance->usersCode().startsProgram || session_.active() != nullptr) {
        return;
    }
    next_ = {draft, stage};
    isComplete_ = isComplete_ && stage == Stage::Sounding;
    poll();
}

void LivePreview::cancel() {
    next_.reset();
    abandon();
    emit changed();
}

/// The runner ends by itself, so that the window never waits for it.
void LivePreview::abandon() {
    if (runner_) {
        isAbandoned_ = true;
        runner_->stop();
    }
}

void LivePreview::startNext() {
    if (next_ && next_->stage == Stage::All && !clock_.hasExpired(restMilliseconds)) {
        return;
    }
    if (next_) {
        job_ = certain(std::exchange(next_, std::nullopt));
        running_ = job_.experiment;
        if (job_.stage != Stage::All && runsOf(running_) > fewRuns) {
            running_.settings["runs"] = QString::number(fewRuns);
        }
        RunnerOptions options = optionsToRepeat({});
        options.refreshSeconds = 0.06;
        options.yields = true;
        isAbandoned_ = false;
        runner_ = std::make_unique<Runner>(running_, options);
        clock_.start();
        timer_.start();
    } else {
        timer_.stop();
    }
    emit changed();
}

void LivePreview::poll() {
    if (!runner_) {
        startNext();
        return;
    }
    const std::shared_ptr<const Snapshot> latest = runner_->snapshot();
    const bool isLate = clock_.hasExpired(quickMilliseconds);
    if (latest->isOver()) {
        runner_.reset();
        finish(latest);
    } else if (isAbandoned_) {
        return;
    } else if (isLate && !chosen_ && timed_ != kindOfWork(job_.experiment)) {
        timed_ = kindOfWork(job_.experiment);
        isQuick_ = false;
        if (next_ && kindOfWork(next_->experiment) == timed_) {
            next_.reset();
        }
        abandon();
    } else if (next_ && (isLate || job_.stage != Stage::Few)) {
        abandon();
    } else if (isLate && job_.stage == Stage::Few && !latest->frames.empty() &&
               std::exchange(shown_, latest) != latest) {
        // It is shown as stopped, which it will be if the user goes on.
        Snapshot sofar = *latest;
        sofar.phase = Snapshot::Phase::Stopped;
        session_.showPreview(running_, std::make_shared<const Snapshot>(std::move(sofar)));
    }
}

void LivePreview::finish(const std::shared_ptr<const Snapshot>& last) {
    shown_.reset();
    if (!isAbandoned_) {
        untimed_.reset();
    }
    const bool isWanted = !isAbandoned_ && job_.stage != Stage::Sounding;
    const std::exception_ptr failure = isWanted && !next_ ? last->failure : nullptr;
    const Experiment ran = running_;
    if (!isAbandoned_ && !last->failure && job_.stage != Stage::All &&
        std::exchange(timed_, kindOfWork(ran)) != kindOfWork(ran)) {
        isQuick_ = true;
    }
    if (isWanted && !last->failure && !next_) {
        isComplete_ = runsOf(ran) == runsOf(job_.experiment);
        next_ = isComplete_ ? std::nullopt : std::optional(Job{job_.experiment, Stage::All});
    }
    // The workers go on while the window draws.
    clock_.start();
    startNext();
    if (isWanted && !last->failure && !last->runs.empty()) {
        session_.showPreview(ran, last);
    }
    try {
        if (failure) {
            std::rethrow_exception(failure);
        }
    } catch (const ParameterError& error) {
        emit failed(error.message(), error.key());
    } catch (const std::exception& exception) {
        emit failed(messageOf(exception), {});
    }
}

} // namespace evoscope

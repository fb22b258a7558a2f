#include "widgets/workspaces/time_bar.h"

#include "core/base/tr.h"
#include "widgets/common/labels.h"
#include "widgets/results/scrubber.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QSettings>
#include <QToolButton>

#include <algorithm>
#include <array>
#include <cmath>

namespace evoscope {
namespace {

/// The list of speeds has the stages first, and then these. The settings remember a place among these.
constexpr std::array<double, 12> paces{1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 0, infinity};
constexpr int automaticPlace = 10;

int rememberedSpeed() {
    return 1 + std::clamp(QSettings().value("pace", automaticPlace).toInt(), 0,
                          static_cast<int>(paces.size()) - 1);
}

} // namespace

TimeBar::TimeBar(QWidget* parent)
    : QWidget(parent),
      buttons_(new QHBoxLayout),
      scrubber_(new Scrubber(this)),
      speed_(new QComboBox(this)),
      axis_(new QComboBox(this)) {
    addSpeeds();
    const Parameter axis = progressAxisParameter();
    axis_->setObjectName("progressAxis");
    axis_->setAccessibleName(axis.label);
    axis_->setToolTip(plainToolTip(axis.help));
    for (const Choice& choice : axis.choices) {
        axis_->addItem(choice.label, choice.id);
    }
    buttons_->setSpacing(0);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(4, 0, 6, 2);
    layout->addLayout(buttons_);
    layout->addWidget(scrubber_, 1);
    layout->addWidget(speed_);
    layout->addWidget(axis_);
    timer_.setInterval(30);
    timer_.setTimerType(Qt::PreciseTimer);
    connect(&timer_, &QTimer::timeout, this, &TimeBar::tick);
    connect(scrubber_, &Scrubber::cursorRequested, this, &TimeBar::moveCursor);
    connect(axis_, &QComboBox::currentIndexChanged, this, [this](int index) {
        results_.axis = index > 0 ? std::optional(static_cast<ProgressAxis>(index - 1)) : std::nullopt;
        emit moved();
    });
}

void TimeBar::addSpeeds() {
    speed_->setObjectName("pace");
    speed_->setAccessibleName(Tr::tr("Speed"));
    speed_->setToolTip(plainToolTip(
        Tr::tr("Iterations per second, for a run and for its replay. With Stage by stage, each step shows "
               "selection, crossover, mutation or replacement. The speed never changes a result.")));
    speed_->addItem(Tr::tr("Stage by stage"), "stages");
    for (const double pace : paces) {
        if (pace == 0) {
            speed_->addItem(Tr::tr("Usual speed"), "auto");
        } else if (std::isinf(pace)) {
            speed_->addItem(Tr::tr("Full speed"), "full");
        } else {
            speed_->addItem(Tr::tr("%1 a second").arg(displayNumber(pace)), plainNumber(pace));
        }
    }
    speed_->setMaxVisibleItems(speed_->count());
    speed_->setCurrentIndex(rememberedSpeed());
    connect(speed_, &QComboBox::currentIndexChanged, this, [this](int index) {
        if (!goesByStage()) {
            QSettings().setValue("pace", index - 1);
        }
        lead_ = 0;
        emit speedChanged();
    });
}

void TimeBar::addButton(QAction* action) {
    auto* button = new QToolButton(this);
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    button->setIconSize({22, 22});
    buttons_->addWidget(button);
}

void TimeBar::setResults(Results results) {
    const bool sameFocus =
        !results.trials.empty() && !results_.trials.empty() && results.focus().id == results_.focus().id;
    results.cursor = sameFocus ? results_.cursor : std::nullopt;
    results.axis = results_.axis;
    if (!results.trials.empty() && results.focus().id == rewoundId_) {
        results.cursor = 0;
        rewoundId_ = 0;
    }
    results_ = std::move(results);
    if (!sameFocus) {
        setReplaying(false);
    }
}

void TimeBar::showReading(bool inLevelUnits, bool withAxis) {
    axis_->setVisible(withAxis);
    scrubber_->showResults(results_, inLevelUnits);
}

void TimeBar::moveCursor(double iteration) {
    lead_ = 0;
    placeCursor(iteration);
}

void TimeBar::placeCursor(double iteration) {
    if (results_.trials.empty()) {
        return;
    }
    const Snapshot& snapshot = *results_.focus().snapshot;
    const bool follows = iteration >= static_cast<double>(snapshot.frames.back()->iteration);
    const std::optional cursor =
        follows ? std::nullopt : std::optional(snapshot.frameAt(std::llround(iteration)).iteration);
    if (std::exchange(results_.cursor, cursor) != cursor) {
        emit moved();
    }
}

int TimeBar::frameIndex() const {
    const Frames& frames = results_.focus().snapshot->frames;
    const auto after =
        std::ranges::upper_bound(frames, results_.cursor.value_or(unlimited), {}, &Frame::iteration);
    return std::max(static_cast<int>(after - frames.begin()) - 1, 0);
}

void TimeBar::moveByFrames(int frames) {
    if (!results_.trials.empty()) {
        const Frames& all = results_.focus().snapshot->frames;
        placeCursor(static_cast<double>(
            all[std::clamp(frameIndex() + frames, 0, static_cast<int>(all.size()) - 1)]->iteration));
    }
}

void TimeBar::setReplaying(bool replaying) {
    if (replaying != isReplaying()) {
        if (replaying) {
            timer_.start();
        } else {
            timer_.stop();
        }
        sinceTick_.start();
        lead_ = 0;
        emit replayChanged();
    }
}

void TimeBar::tick() {
    constexpr double stagesASecond = 0.8;
    constexpr double secondsAtFullSpeed = 1;
    const double seconds = 1e-3 * static_cast<double>(sinceTick_.restart());
    if (results_.trials.empty() || !results_.cursor) {
        setReplaying(false);
        emit caughtUp();
    } else if (goesByStage()) {
        lead_ += stagesASecond * seconds;
        if (lead_ >= 1) {
            lead_ = 0;
            emit stageDue();
        }
    } else if (pace() > 0 && std::isfinite(pace())) {
        const double wanted = static_cast<double>(*results_.cursor) + lead_ + (pace() * seconds);
        placeCursor(std::floor(wanted));
        lead_ = wanted - static_cast<double>(results_.cursor.value_or(0));
    } else {
        const auto frames = static_cast<double>(results_.focus().snapshot->frames.size());
        // Most happens at the start, so the usual speed grows evenly from rest.
        const double usual = 2 * std::sqrt(frames * (frameIndex() + 0.5)) / secondsToWatch_;
        lead_ += seconds * std::max(pace() == 0 ? usual : frames / secondsAtFullSpeed, 1.0);
        const auto whole = static_cast<int>(lead_);
        lead_ -= whole;
        moveByFrames(whole);
    }
}

void TimeBar::setPlain(double seconds) {
    const QSignalBlocker quiet(speed_);
    speed_->setCurrentIndex(1 + automaticPlace);
    speed_->hide();
    axis_->hide();
    secondsToWatch_ = seconds;
}

double TimeBar::pace() const {
    return paces.at((goesByStage() ? rememberedSpeed() : speed_->currentIndex()) - 1);
}

void TimeBar::changeSpeed(int notches) {
    speed_->setCurrentIndex(std::clamp(speed_->currentIndex() + notches, 1, speed_->count() - 1));
}

bool TimeBar::goesByStage() const {
    return speed_->currentIndex() == 0;
}

void TimeBar::setByStage(bool byStage) {
    if (byStage != goesByStage()) {
        speed_->setCurrentIndex(byStage ? 0 : rememberedSpeed());
    }
}

QString TimeBar::axis() const {
    return axis_->currentData().toString();
}

void TimeBar::setAxis(const QString& id) {
    axis_->setCurrentIndex(std::max(axis_->findData(id), 0));
}

} // namespace evoscope

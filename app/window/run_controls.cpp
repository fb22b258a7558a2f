#include "app/window/run_controls.h"

#include "app/window/live_preview.h"
#include "app/window/session.h"
#include "core/base/tr.h"
#include "widgets/common/icons.h"
#include "widgets/workspaces/workspaces.h"

#include <QCheckBox>
#include <QHBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace evoscope {

RunControls::RunControls(Session& session, LivePreview& live, Workspaces& workspaces, QObject* parent)
    : QObject(parent),
      session_(session),
      live_(live),
      workspaces_(workspaces),
      clock_(workspaces.timeBar()),
      run_(addControl("run", Tr::tr("&Run"), Qt::Key_F5,
                      Tr::tr("Start an experiment, or go on after a pause"))),
      stop_(
          addControl("stop", Tr::tr("&Stop"), Qt::Key_F8, Tr::tr("End the experiment and keep its results"))),
      rewind_(addControl("rewind", Tr::tr("To the St&art"), {}, Tr::tr("Go to the first population"))),
      back_(addControl("back", Tr::tr("&Back"), Qt::SHIFT | Qt::Key_F7, Tr::tr("Go one step back"))),
      play_(addControl("play", Tr::tr("Pla&y"), Qt::SHIFT | Qt::Key_F6,
                       Tr::tr("Play or pause. A finished experiment is replayed"))),
      pause_(
          addControl("pause", Tr::tr("&Pause"), Qt::Key_F6, Tr::tr("Hold all runs at the same iteration"))),
      step_(addControl("step", Tr::tr("S&tep"), Qt::Key_F7, Tr::tr("Go one step on, then pause"))),
      liveSwitch_(addControl(
          "live", Tr::tr("L&ive"), {},
          Tr::tr("Show the effect of each change at once, in a preview that the next change replaces"))),
      keep_(addControl("keep", Tr::tr("&Keep"), Qt::CTRL | Qt::Key_K,
                       Tr::tr("Keep the preview as an experiment"))) {
    liveSwitch_->setCheckable(true);
    play_->setIcon(themedIcon("run"));
    for (QAction* action : {rewind_, back_, play_, step_}) {
        clock_.addButton(action);
    }
    connectControls();
    session_.setPace(clock_.pace());
    updateActions();
}

QAction* RunControls::addControl(const QString& name, const QString& text, const QKeySequence& key,
                                 const QString& toolTip) {
    auto* action = new QAction(themedIcon(name), text, this);
    action->setObjectName(name);
    action->setShortcut(key);
    action->setToolTip(
        key.isEmpty() ? toolTip : Tr::tr("%1 (%2)").arg(toolTip, key.toString(QKeySequence::NativeText)));
    return action;
}

void RunControls::connectControls() {
    connect(run_, &QAction::triggered, this,
            [this] { session_.isPaused() ? session_.resume() : emit startRequested(false); });
    connect(stop_, &QAction::triggered, this,
            [this] { session_.active() != nullptr ? session_.stop() : live_.cancel(); });
    connect(rewind_, &QAction::triggered, this, [this] {
        pause();
        clock_.moveCursor(0);
    });
    connect(back_, &QAction::triggered, this, [this] { step(-1); });
    connect(step_, &QAction::triggered, this, [this] { step(1); });
    connect(play_, &QAction::triggered, this, [this] { isPlaying() ? pause() : play(); });
    connect(pause_, &QAction::triggered, this, &RunControls::pause);
    connect(liveSwitch_, &QAction::triggered, this, &RunControls::liveToggled);
    connect(keep_, &QAction::triggered, this, &RunControls::keepRequested);
    connect(&workspaces_, &Workspaces::stepRequested, this, &RunControls::stepIteration);
    connect(&clock_, &TimeBar::speedChanged, this, [this] { session_.setPace(clock_.pace()); });
    connect(&clock_, &TimeBar::caughtUp, this, [this] {
        if (isLive() && session_.isPaused()) {
            session_.resume();
        }
    });
    connect(&clock_, &TimeBar::moved, this, &RunControls::updateActions);
    connect(&clock_, &TimeBar::replayChanged, this, &RunControls::updateActions);
    connect(&live_, &LivePreview::changed, this, &RunControls::updateActions);
    // After the clock has the new results.
    connect(&session_, &Session::changed, this, &RunControls::updateActions);
}

void RunControls::fillMenu(QMenu& menu, QMenu& extensions) {
    menu.addActions({run_, stop_, extensions.menuAction(), liveSwitch_, keep_});
    menu.addSeparator();
    menu.addActions({play_, pause_, step_, back_, rewind_});
    menu.addAction(Tr::tr("Next Stage of a C&hild"), Qt::Key_F9, this, [this] { workspaces_.walk(1); })
        ->setObjectName("finerStep");
    menu.addAction(Tr::tr("Pre&vious Stage"), Qt::SHIFT | Qt::Key_F9, this, [this] { workspaces_.walk(-1); })
        ->setObjectName("finerBack");
    menu.addAction(Tr::tr("S&lower"), Qt::CTRL | Qt::Key_BracketLeft, this,
                   [this] { clock_.changeSpeed(-1); });
    menu.addAction(Tr::tr("&Faster"), Qt::CTRL | Qt::Key_BracketRight, this,
                   [this] { clock_.changeSpeed(1); });
}

QWidget* RunControls::newButtonRow(QMenu& extensions) {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(6, 2, 4, 4);
    layout->setSpacing(4);
    const auto addButton = [&](QAction* action, Qt::ToolButtonStyle style) {
        auto* button = new QToolButton(row);
        button->setDefaultAction(action);
        button->setToolButtonStyle(style);
        button->setPopupMode(QToolButton::InstantPopup);
        button->setIconSize({22, 22});
        button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
        layout->addWidget(button, style == Qt::ToolButtonIconOnly ? 0 : 1);
        return button;
    };
    addButton(run_, Qt::ToolButtonTextBesideIcon);
    addButton(stop_, Qt::ToolButtonIconOnly);
    auto* box = new QCheckBox(liveSwitch_->iconText(), row);
    box->setObjectName("liveBox");
    box->setToolTip(liveSwitch_->toolTip());
    layout->addSpacing(6);
    layout->addWidget(box);
    QToolButton* keep = addButton(keep_, Qt::ToolButtonTextOnly);
    QToolButton* goOn = addButton(extensions.menuAction(), Qt::ToolButtonTextOnly);
    keep->hide();
    connect(box, &QCheckBox::clicked, liveSwitch_, &QAction::trigger);
    connect(liveSwitch_, &QAction::toggled, box, &QCheckBox::setChecked);
    connect(keep_, &QAction::enabledChanged, row, [keep, goOn](bool canKeep) {
        (canKeep ? goOn : keep)->hide();
        (canKeep ? keep : goOn)->show();
    });
    return row;
}

void RunControls::noteEdit() {
    editedAt_ = session_.focusId();
}

void RunControls::setAside(bool aside) {
    isAside_ = aside;
    updateActions();
}

bool RunControls::isLive() const {
    const Trial* active = session_.active();
    return active != nullptr &&
           (clock_.results().trials.empty() || clock_.results().focus().id == active->id);
}

bool RunControls::isPlaying() const {
    return clock_.isReplaying() || (isLive() && !session_.isPaused() && !clock_.results().cursor);
}

bool RunControls::needsRun() const {
    const Results& results = clock_.results();
    return session_.active() == nullptr && !results.cursor &&
           (results.trials.empty() || (editedAt_ == results.focus().id && !results.focus().isPreview));
}

void RunControls::play() {
    if (needsRun()) {
        emit startRequested(false);
    } else if (isLive() && !clock_.results().cursor) {
        session_.resume();
    } else {
        if (!clock_.results().cursor) {
            clock_.moveCursor(0);
        }
        clock_.setReplaying(true);
    }
}

void RunControls::pause() {
    clock_.setReplaying(false);
    if (session_.active() != nullptr && !session_.isPaused()) {
        session_.pause();
    }
}

void RunControls::step(int direction) {
    clock_.setReplaying(false);
    if (clock_.goesByStage()) {
        workspaces_.walk(direction);
    } else if (direction > 0) {
        stepIteration();
    } else {
        pause();
        clock_.moveByFrames(-1);
    }
}

void RunControls::stepIteration() {
    if (needsRun()) {
        emit startRequested(true);
    } else if (clock_.results().cursor) {
        clock_.moveByFrames(1);
    } else if (isLive()) {
        session_.step();
    } else {
        clock_.moveCursor(0);
    }
}

void RunControls::updateActions() {
    const bool active = session_.active() != nullptr;
    if (active || (session_.preview() != nullptr && session_.preview()->id == session_.focusId())) {
        editedAt_.reset();
    }
    run_->setEnabled(!isAside_ && (!active || session_.isPaused()));
    run_->setText(session_.isPaused() ? Tr::tr("&Resume") : Tr::tr("&Run"));
    stop_->setEnabled(!isAside_ && (active || (live_.isBusy() && !live_.isComplete())));
    pause_->setEnabled(clock_.isReplaying() || (active && !session_.isPaused()));
    if (std::exchange(showsPause_, isPlaying()) != isPlaying()) {
        play_->setIcon(themedIcon(showsPause_ ? "pause" : "run"));
    }
    for (QAction* action : {rewind_, back_}) {
        action->setEnabled(!clock_.results().trials.empty());
    }
    liveSwitch_->setChecked(live_.isOn());
    keep_->setEnabled(session_.preview() != nullptr && session_.preview()->id == session_.focusId());
}

} // namespace evoscope

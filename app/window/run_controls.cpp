#include "app/window/run_controls.h"

#include "app/window/appearance.h"
#include "app/window/session.h"
#include "core/base/tr.h"

#include <QLabel>
#include <QMenu>
#include <QSettings>
#include <QSlider>
#include <QToolBar>

namespace evoscope {
namespace {

constexpr std::array<double, 12> paces{1,       2, 5, 10, 20, 50, 100, 200, 500, 1000, Session::automaticPace,
                                       infinity};

QString paceName(double pace) {
    if (pace == Session::automaticPace) {
        return Tr::tr("slow start, then unlimited");
    }
    return std::isinf(pace) ? Tr::tr("unlimited") : Tr::tr("%1 iterations a second").arg(displayNumber(pace));
}

} // namespace

RunControls::RunControls(Session& session, QMenu& menu, QToolBar& toolBar)
    : QObject(&toolBar),
      session_(session),
      run_(addControl("run", Tr::tr("&Run"), Qt::Key_F5,
                      Tr::tr("Start an experiment, or go on after a pause"))),
      pause_(
          addControl("pause", Tr::tr("&Pause"), Qt::Key_F6, Tr::tr("Hold all runs at the same iteration"))),
      step_(addControl("step", Tr::tr("S&tep"), Qt::Key_F7, Tr::tr("Do one iteration, then pause"))),
      stop_(
          addControl("stop", Tr::tr("&Stop"), Qt::Key_F8, Tr::tr("End the experiment and keep its results"))),
      pace_(new QSlider(Qt::Horizontal, &toolBar)),
      paceText_(new QLabel(&toolBar)) {
    menu.addActions({run_, pause_, step_, stop_});
    toolBar.addActions({run_, pause_, step_, stop_});
    addPaceSlider(menu, toolBar);
    connect(run_, &QAction::triggered, this,
            [this] { session_.isPaused() ? session_.resume() : emit startRequested(false); });
    connect(step_, &QAction::triggered, this,
            [this] { session_.active() != nullptr ? session_.step() : emit startRequested(true); });
    connect(pause_, &QAction::triggered, &session_, &Session::pause);
    connect(stop_, &QAction::triggered, &session_, &Session::stop);
    connect(&session_, &Session::changed, this, &RunControls::updateActions);
    updateActions();
}

QAction* RunControls::addControl(const QString& name, const QString& text, const QKeySequence& key,
                                 const QString& toolTip) {
    auto* action = new QAction(themedIcon(name), text, this);
    action->setObjectName(name);
    action->setShortcut(key);
    action->setToolTip(Tr::tr("%1 (%2)").arg(toolTip, key.toString(QKeySequence::NativeText)));
    return action;
}

void RunControls::addPaceSlider(QMenu& menu, QToolBar& toolBar) {
    pace_->setObjectName("pace");
    pace_->setToolTip(Tr::tr("Iterations a second. The pace never changes a result."));
    pace_->setRange(0, paces.size() - 1);
    pace_->setPageStep(1);
    pace_->setFixedWidth(160);
    pace_->setValue(QSettings().value("pace", pace_->maximum() - 1).toInt());
    auto* label = new QLabel(Tr::tr("&Pace"), &toolBar);
    label->setBuddy(pace_);
    label->setContentsMargins(6, 0, 6, 0);
    paceText_->setContentsMargins(6, 0, 6, 0);
    toolBar.addSeparator();
    toolBar.addWidget(label);
    toolBar.addWidget(pace_);
    toolBar.addWidget(paceText_);
    menu.addSeparator();
    menu.addAction(Tr::tr("S&lower"), Qt::CTRL | Qt::Key_BracketLeft, this,
                   [this] { pace_->setValue(pace_->value() - 1); });
    menu.addAction(Tr::tr("&Faster"), Qt::CTRL | Qt::Key_BracketRight, this,
                   [this] { pace_->setValue(pace_->value() + 1); });
    connect(pace_, &QSlider::valueChanged, this, &RunControls::applyPace);
    applyPace();
}

void RunControls::applyPace() {
    const double pace = paces.at(pace_->value());
    paceText_->setText(paceName(pace));
    session_.setPace(pace);
    QSettings().setValue("pace", pace_->value());
}

void RunControls::updateActions() {
    const bool active = session_.active() != nullptr;
    run_->setEnabled(!active || session_.isPaused());
    run_->setText(session_.isPaused() ? Tr::tr("&Resume") : Tr::tr("&Run"));
    pause_->setEnabled(active && !session_.isPaused());
    stop_->setEnabled(active);
}

} // namespace evoscope

#include "app/window/presentation_mode.h"

#include "core/base/tr.h"
#include "widgets/plot/figure_canvas.h"

#include <QApplication>
#include <QMainWindow>
#include <QScreen>
#include <QShortcut>
#include <QSplitter>
#include <QStatusBar>

namespace evoscope {

PresentationMode::PresentationMode(QMainWindow& window)
    : QAction(Tr::tr("Pr&esentation"), &window), window_(window) {
    setObjectName("presentation");
    setCheckable(true);
    setShortcut(Qt::Key_F11);
    window.addAction(this); // the menu bar may be hidden
    auto* escape = new QShortcut(Qt::Key_Escape, &window, this, [this] { setChecked(false); });
    escape->setEnabled(false);
    connect(this, &QAction::toggled, escape, &QShortcut::setEnabled);
    connect(this, &QAction::toggled, this, [this](bool on) { on ? enter() : leave(); });
}

void PresentationMode::enter() {
    auto* splitter = qobject_cast<QSplitter*>(window_.centralWidget());
    usualFont_ = QApplication::font();
    usualState_ = window_.windowState();
    usualSplit_ = splitter->saveState();
    // Some forty lines of text fill the screen.
    const QSize screen = window_.screen()->size();
    QFont large = usualFont_;
    large.setPointSizeF(QFontInfo(usualFont_).pointSizeF() *
                        std::max(1.25, screen.height() / (41.0 * window_.fontMetrics().height())));
    window_.setProperty(FigureCanvas::lineScaleProperty, 2);
    QApplication::setFont(large);
    window_.statusBar()->hide();
    window_.showFullScreen();
    splitter->setSizes(
        {splitter->sizes().front() > 0 || splitter->widget(0)->isHidden() ? screen.width() * 29 / 100 : 0,
         screen.width() * 71 / 100});
}

void PresentationMode::leave() {
    window_.setProperty(FigureCanvas::lineScaleProperty, 1);
    QApplication::setFont(usualFont_);
    window_.statusBar()->show();
    window_.setWindowState(usualState_);
    qobject_cast<QSplitter*>(window_.centralWidget())->restoreState(usualSplit_);
}

} // namespace evoscope

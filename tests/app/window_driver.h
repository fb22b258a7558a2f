#pragma once

#include "app/window/main_window.h"
#include "widgets/plot/plot_view.h"

namespace evoscope::test {

/// The real main window, worked through its buttons, fields and dialogs. It runs at full speed, with Live
/// off.
class WindowDriver {
public:
    explicit WindowDriver(bool atWelcome = false);

    MainWindow& window() { return window_; }
    const Session& session() const { return window_.session(); }
    const Snapshot& latest() const { return *session().trials().back().snapshot; }

    /// The first widget of this name that is on show.
    template <class Widget>
    Widget& widget(const QString& name) {
        for (Widget* found : window_.findChildren<Widget*>(name)) {
            if (found->isVisible()) {
                return *found;
            }
        }
        throw Error("Nothing on show is called " + name);
    }
    FigureCanvas& canvas(const QString& plot) { return widget<PlotView>(plot).canvas(); }
    QString label(const QString& name);
    QString notice() const;
    bool isEnabled(const QString& action) const;

    /// Clicks the action's button if one is on show, and otherwise chooses it from the menu bar.
    void press(const QString& action);
    void clickButton(const QString& name);
    /// Types into a field, or picks from a list.
    void set(const QString& field, const QString& value);
    /// Turns to a page in its workspace, where it stands alone.
    void showTab(const QString& page);
    /// From the menu of a pane, which counts from 1.
    void chooseInPane(int pane, const QString& action);
    /// The pages that apply to the work, and those in the panes.
    QStringList offeredViews();
    QStringList viewsOnShow() const;
    /// Answers the file dialog that is open.
    void choose(const QString& path);
    /// Presses an action that opens a file dialog, and answers that.
    void pressAndChoose(const QString& action, const QString& path);
    /// File > Open, and waits until the instance or a complaint is there.
    void open(const QString& path);
    /// Exports, waits for the file, and returns its content.
    QByteArray exported(const QString& action, const QString& path);
    /// Clicks the button of the study on show once it is enabled, and waits for its experiments.
    void runStudy();
    /// Presses Page Down, or another key, and waits for the figures of the lesson's step.
    void turnLesson(Qt::Key key = Qt::Key_PageDown);
    QString lessonText();
    /// Waits until nothing runs or is being worked out.
    void settle();
    /// Presses Run, and waits for the end.
    void run();

private:
    MainWindow window_;
};

/// The share of the pixels that are neither white, grey nor black, as the data of a figure are and its frame
/// is not.
double colouredShareOf(const QImage& image);

/// Processes events until the condition holds. Throws after a minute.
void waitUntil(const std::function<bool()>& condition);

} // namespace evoscope::test

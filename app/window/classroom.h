#pragma once

#include "app/window/session.h"
#include "core/experiment/lessons/lesson.h"
#include "core/experiment/lessons/own_lesson.h"

#include <QTabWidget>

namespace evoscope {

class InstanceChooser;
class LessonPanel;
class Workspaces;
class SetupPanel;

/// The left side of the window: the settings and, during a lesson, a tab with its text. It runs the lessons.
class Classroom final : public QTabWidget {
    Q_OBJECT

public:
    Classroom(SetupPanel& setup, InstanceChooser& chooser, Workspaces& workspaces, Session& session);

    /// Stops what is running, unless that has taken long.
    void give(const Lesson& lesson, bool changed);
    void endLesson();
    void fillMenu(QMenu& menu);

    /// It belongs to the work, and stays with it while its tab is closed.
    const std::optional<OwnLesson>& ownLesson() const { return own_; }
    void setOwnLesson(const std::optional<OwnLesson>& lesson);
    /// A lesson of the course that is open goes into a workbench's view, and comes back without being run
    /// again.
    void putOpenLessonIn(QJsonObject& view) const;
    void reopenLessonOf(const QJsonObject& view);

signals:
    void failed(const QString& message);
    /// Both are about the file of a lecturer's own lesson.
    void saveRequested();
    void reopenRequested();

private:
    void beginIfIdle();
    void showPanel();
    void writeLesson();

    SetupPanel& setup_;
    InstanceChooser& chooser_;
    Workspaces& workspaces_;
    Session& session_;
    LessonPanel* panel_;
    std::optional<OwnLesson> own_;
    /// The lesson of the course whose text is on show.
    const Lesson* open_ = nullptr;
    /// The lesson that waits for a run to stop.
    const Lesson* wanted_ = nullptr;
    bool changed_ = false;
    /// Whether the lesson has chosen the axis, which lasts until it ends.
    bool byIteration_ = false;
};

} // namespace evoscope

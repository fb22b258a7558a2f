#pragma once

#include "app/window/session.h"
#include "core/experiment/lessons/lesson.h"

#include <QTabWidget>

namespace evoscope {

class InstanceChooser;
class LessonPanel;
class ResultTabs;
class SetupPanel;

/// The left side of the window: the settings and, during a lesson, a tab with its text. It runs the lessons.
class Classroom final : public QTabWidget {
    Q_OBJECT

public:
    Classroom(SetupPanel& setup, InstanceChooser& chooser, ResultTabs& tabs, Session& session);

    /// Stops what is running, unless that has taken long.
    void give(const Lesson& lesson, bool changed);
    void endLesson();
    void fillMenu(QMenu& menu);

signals:
    void failed(const QString& message);

private:
    void beginIfIdle();

    SetupPanel& setup_;
    InstanceChooser& chooser_;
    ResultTabs& tabs_;
    Session& session_;
    LessonPanel* panel_;
    /// The lesson that waits for a run to stop.
    const Lesson* wanted_ = nullptr;
    bool changed_ = false;
    /// Whether the lesson has chosen the axis, which lasts until it ends.
    bool byIteration_ = false;
};

} // namespace evoscope

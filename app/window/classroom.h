#pragma once

#include "core/experiment/lessons/lesson_sheet.h"
#include "core/experiment/lessons/own_lesson.h"

#include <QJsonObject>
#include <QTabWidget>

#include <optional>

class QMenu;

namespace evoscope {

class InstanceChooser;
class LessonPanel;
class LessonStage;
class Session;
class SetupPanel;
class Workspaces;

/// The left side of the window: the settings and, during a lesson, a tab with its words. It walks through the
/// steps, whose figures take the place of Start.
class Classroom final : public QTabWidget {
    Q_OBJECT

public:
    Classroom(SetupPanel& setup, InstanceChooser& chooser, Workspaces& workspaces, Session& session);

    /// From its first step, or from that of its first change.
    void give(const Lesson& lesson, bool changed);
    void endLesson();
    void fillMenu(QMenu& menu);

    /// Holds the figures. The window gives it a place.
    QWidget* stageRoom() const { return room_; }
    /// Whether the step has figures of its own, and Start is on show.
    bool isOnStage() const;
    /// Shows only the words while it is.
    void arrange(bool presenting);

    /// It belongs to the work, and stays with it while its tab is closed.
    const std::optional<OwnLesson>& ownLesson() const { return own_; }
    void setOwnLesson(const std::optional<OwnLesson>& lesson);
    /// The lesson that is open, its step and all answers go into a workbench's view.
    void putOpenLessonIn(QJsonObject& view) const;
    /// After the work and its own lesson. Whoever opens an assignment is its student.
    void reopenLessonOf(const QJsonObject& view);

signals:
    void failed(const QString& message);
    /// isOnStage() may have changed.
    void rearranged();
    void answered();
    void reportRequested(const evoscope::LessonSheet& sheet);
    /// Both are about the file of a lecturer's own lesson.
    void saveRequested();
    void reopenRequested();

private:
    void open(LessonSheet sheet, std::size_t step);
    void turn(int direction);
    void showStep();
    void showWords();
    /// The built-in lesson so many places on from the open one, or null.
    const Lesson* neighbour(int direction) const;
    void explore();
    void writeLesson();
    QString presentStep() const;

    SetupPanel& setup_;
    InstanceChooser& chooser_;
    Workspaces& workspaces_;
    Session& session_;
    LessonPanel* panel_;
    QWidget* room_;
    LessonStage* stage_ = nullptr;
    std::optional<OwnLesson> own_;
    /// It has no steps unless a lesson is open.
    LessonSheet sheet_;
    std::size_t step_ = 0;
    bool isRevealed_ = true;
    /// By LessonSheet::key().
    QJsonObject answers_;
};

} // namespace evoscope

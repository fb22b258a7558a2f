#pragma once

#include "core/experiment/lessons/lesson.h"
#include "core/experiment/lessons/own_lesson.h"

#include <QWidget>

class QPushButton;
class QTextBrowser;

namespace evoscope {

/// A lesson's text, with buttons to make its change and to go on.
class LessonPanel final : public QWidget {
    Q_OBJECT

public:
    explicit LessonPanel(QWidget* parent = nullptr);

    /// Marks the paragraph that the plot is about.
    void showLesson(const Lesson& lesson, bool changed);
    void showLesson(const OwnLesson& lesson);

signals:
    void lessonRequested(const evoscope::Lesson& lesson, bool changed);
    void closeRequested();
    /// These are about a lecturer's own lesson.
    void editRequested();
    void reopenRequested();

private:
    void showButtons();

    /// Null for a lecturer's own.
    const Lesson* lesson_ = nullptr;
    QTextBrowser* text_;
    QPushButton* try_ = nullptr;
    QPushButton* edit_ = nullptr;
    QPushButton* previous_ = nullptr;
    QPushButton* next_ = nullptr;
};

} // namespace evoscope

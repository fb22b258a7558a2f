#pragma once

#include "core/experiment/lessons/lesson_sheet.h"
#include "core/experiment/lessons/own_lesson.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;
class QTextBrowser;

namespace evoscope {

class LessonText;

/// The words of one step, room for an answer, and the buttons to go on.
class LessonPanel final : public QWidget {
    Q_OBJECT

public:
    explicit LessonPanel(QWidget* parent = nullptr);

    /// Until it is `revealed`, the step ends with its question.
    void showStep(const LessonSheet& sheet, std::size_t step, bool revealed);
    /// The first step of a lesson, or that of its first change.
    void showLesson(const Lesson& lesson, bool changed) {
        showStep({lesson}, changed ? lesson.firstStep(true) : 0, true);
    }
    void showLesson(const OwnLesson& lesson) { showStep({lesson.lesson()}, 0, true); }

    void setTurns(bool back, bool on);
    /// For a room: large type, and nothing to click or type into.
    void setPresenting(bool presenting);

signals:
    /// 1 or -1.
    void turnRequested(int direction);
    /// `key` is as in LessonSheet::answers.
    void answered(const QString& key, const QString& text);
    void exploreRequested();
    void reportRequested();
    void closeRequested();
    /// These are about a lecturer's own lesson.
    void editRequested();
    void reopenRequested();
    /// No longer sent: see turnRequested().
    void lessonRequested(const evoscope::Lesson& lesson, bool changed);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QPushButton* addButton(const QString& name, const QString& text, const QString& toolTip, int row);
    void setWords();

    QLabel* place_;
    QTextBrowser* text_;
    LessonText* document_;
    QWidget* controls_;
    QLineEdit* name_;
    QPlainTextEdit* answer_;
    QPushButton* previous_;
    QPushButton* next_;
    QPushButton* explore_;
    QPushButton* report_;
    QPushButton* edit_;
    QPushButton* reopen_;
    /// What is on show, and the same with the outcome, by which the type is sized.
    QString shown_;
    QString whole_;
    std::size_t step_ = 0;
    bool isPresenting_ = false;
};

} // namespace evoscope

#include "widgets/lessons/lesson_panel.h"

#include "core/base/tr.h"
#include "core/experiment/lessons/lesson_reader.h"
#include "widgets/common/labels.h"
#include "widgets/lessons/lesson_text.h"
#include "widgets/plot/fitted_text.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QShortcut>
#include <QTextBrowser>
#include <QVBoxLayout>

namespace evoscope {

LessonPanel::LessonPanel(QWidget* parent)
    : QWidget(parent),
      place_(plainLabel(this, "lessonPlace")),
      text_(new QTextBrowser(this)),
      document_(new LessonText(this)),
      controls_(new QWidget(this)),
      name_(new QLineEdit(this)),
      answer_(new QPlainTextEdit(this)) {
    place_->setMargin(8);
    place_->setForegroundRole(QPalette::PlaceholderText);
    text_->setObjectName("lessonText");
    text_->setDocument(document_);
    text_->setOpenLinks(false);
    text_->setFrameShape(QFrame::NoFrame);
    text_->installEventFilter(this);
    document_->setDocumentMargin(12);
    name_->setObjectName("studentName");
    name_->setPlaceholderText(Tr::tr("Your name"));
    answer_->setObjectName("lessonAnswer");
    answer_->setTabChangesFocus(true);
    answer_->setMaximumHeight(6 * fontMetrics().lineSpacing());

    auto* column = new QVBoxLayout(controls_);
    column->setContentsMargins(4, 0, 4, 4);
    column->setSpacing(4);
    column->addLayout(new QHBoxLayout);
    column->addLayout(new QHBoxLayout);
    previous_ = addButton("previousStep", Tr::tr("Back"), QKeySequence(Qt::Key_PageUp).toString(), 0);
    next_ = addButton("nextStep", Tr::tr("&Next"), QKeySequence(Qt::Key_PageDown).toString(), 0);
    explore_ = addButton("exploreStep", Tr::tr("Explore"),
                         Tr::tr("Take these experiments to Watch, with all their settings and views"), 1);
    reopen_ = addButton("repeatLesson", Tr::tr("Start Over"),
                        Tr::tr("Go back to the work as it was last saved"), 1);
    edit_ = addButton("editLesson", Tr::tr("Edit…"), {}, 1);
    report_ = addButton("lessonReport", Tr::tr("Report…"),
                        Tr::tr("Save the steps, their figures and your answers as PDF"), 1);
    connect(addButton("closeLesson", Tr::tr("Close"), {}, 1), &QPushButton::clicked, this,
            &LessonPanel::closeRequested);
    column->insertWidget(0, answer_);
    column->insertWidget(0, name_);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(4);
    layout->addWidget(place_);
    layout->addWidget(text_, 1);
    layout->addWidget(controls_);

    for (const auto& [button, direction] : {std::pair(previous_, -1), {next_, 1}}) {
        connect(button, &QPushButton::clicked, this, [this, own = direction] { emit turnRequested(own); });
        // The keys of a presenter's remote control.
        new QShortcut(direction < 0 ? Qt::Key_PageUp : Qt::Key_PageDown, this, button, &QPushButton::click);
    }
    connect(explore_, &QPushButton::clicked, this, &LessonPanel::exploreRequested);
    connect(report_, &QPushButton::clicked, this, &LessonPanel::reportRequested);
    connect(edit_, &QPushButton::clicked, this, &LessonPanel::editRequested);
    connect(reopen_, &QPushButton::clicked, this, &LessonPanel::reopenRequested);
    connect(name_, &QLineEdit::textEdited, this,
            [this](const QString& text) { emit answered("name", text); });
    connect(answer_, &QPlainTextEdit::textChanged, this,
            [this] { emit answered(QString::number(step_ + 1), answer_->toPlainText()); });
}

QPushButton* LessonPanel::addButton(const QString& name, const QString& text, const QString& toolTip,
                                    int row) {
    auto* button = new QPushButton(text, this);
    button->setObjectName(name);
    button->setToolTip(toolTip);
    controls_->layout()->itemAt(row)->layout()->addWidget(button);
    return button;
}

void LessonPanel::showStep(const LessonSheet& sheet, std::size_t step, bool revealed) {
    const Lesson& lesson = sheet.lesson;
    const LessonStep& own = lesson.steps[step];
    step_ = step;
    const auto number = std::ranges::find(lessons(), lesson.id, &Lesson::id) - lessons().begin() + 1;
    const QString title = number <= std::ssize(lessons())
                              ? QStringLiteral("%1. %2").arg(QString::number(number), lesson.title)
                              : lesson.title;
    place_->setText(
        Tr::tr("%1 · %2 of %3").arg(title, QString::number(step + 1), QString::number(lesson.steps.size())));
    place_->setVisible(lesson.steps.size() > 1 || !own.title.isEmpty());
    shown_ = "## " + markdownOf(own.title.isEmpty() ? lesson.title : own.title) + "\n\n" + markdownToAsk(own);
    if (step == 0 && !lesson.question.isEmpty()) {
        shown_ = lesson.id.isEmpty() ? lesson.question + "\n\n" + shown_
                                     : "## " + lesson.question + "\n\n" + markdownToAsk(own);
    }
    whole_ = shown_ + own.outcome;
    shown_ = revealed ? whole_ : shown_;
    setWords();

    const QSignalBlocker quiet(answer_);
    if (answer_->toPlainText() != sheet.answerTo(step)) {
        answer_->setPlainText(sheet.answerTo(step));
    }
    answer_->setPlaceholderText(own.holdsBack() ? Tr::tr("What do you expect?") : Tr::tr("Your answer"));
    answer_->setVisible(lesson.isAssignment || !own.question.isEmpty());
    name_->setText(sheet.answers["name"].toString());
    name_->setVisible(lesson.isAssignment && step == 0);
    next_->setText(revealed ? Tr::tr("&Next") : Tr::tr("Sho&w Me"));
    explore_->setVisible(!own.work.isEmpty());
    report_->setVisible(lesson.isAssignment);
    edit_->setVisible(lesson.id.isEmpty() && !lesson.isAssignment);
    reopen_->setVisible(lesson.id.isEmpty() && !lesson.isAssignment && own.work.isEmpty());
}

void LessonPanel::setTurns(bool back, bool on) {
    previous_->setEnabled(back);
    next_->setEnabled(on);
}

void LessonPanel::setPresenting(bool presenting) {
    if (std::exchange(isPresenting_, presenting) != presenting) {
        controls_->setVisible(!presenting);
        setWords();
    }
}

/// In the largest type that needs no scrolling, within reason.
void LessonPanel::setWords() {
    for (int percent = isPresenting_ ? 130 : 115; percent >= 85; percent -= 5) {
        document_->setDefaultFont(scaledFont(font(), percent / 100.0));
        document_->setLessonMarkdown(whole_);
        document_->setTextWidth(text_->width());
        if (document_->size().height() <= text_->height() || (!isPresenting_ && percent == 100)) {
            break;
        }
    }
    document_->setLessonMarkdown(shown_);
    text_->moveCursor(QTextCursor::Start);
}

bool LessonPanel::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::FontChange) {
        QMetaObject::invokeMethod(this, &LessonPanel::setWords, Qt::QueuedConnection);
    }
    return QWidget::eventFilter(watched, event);
}

} // namespace evoscope

#include "widgets/lessons/lesson_panel.h"

#include "core/base/tr.h"

#include <QGridLayout>
#include <QPushButton>
#include <QRegularExpression>
#include <QShortcut>
#include <QTextBrowser>

namespace evoscope {
namespace {

/// A formula in the text does not break at its signs.
QString lessonHtml(const QString& text) {
    return text.toHtmlEscaped().replace(QRegularExpression(QStringLiteral(" ([=−+]) ")), "&nbsp;\\1&nbsp;");
}

} // namespace

LessonPanel::LessonPanel(QWidget* parent) : QWidget(parent), text_(new QTextBrowser(this)) {
    text_->setObjectName("lessonText");
    text_->document()->setDocumentMargin(8);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->setSpacing(4);
    layout->addWidget(text_, 0, 0, 1, 6);
    const auto addButton = [&](const QString& name, const QString& text, QRect cells, const auto& action) {
        auto* button = new QPushButton(text, this);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, action);
        layout->addWidget(button, cells.y(), cells.x(), 1, cells.width());
        return button;
    };
    const auto turn = [this](int step, bool changed) {
        return [this, step, changed] { emit lessonRequested(*std::next(lesson_, step), changed); };
    };
    edit_ = addButton("editLesson", Tr::tr("Edit…"), {0, 1, 3, 1}, &LessonPanel::editRequested);
    try_ = addButton("tryChange", Tr::tr("Tr&y It"), {0, 1, 3, 1}, turn(0, true));
    addButton("repeatLesson", Tr::tr("Start Over"), {3, 1, 3, 1}, [this] {
        lesson_ != nullptr ? emit lessonRequested(*lesson_, false) : emit reopenRequested();
    });
    previous_ = addButton("previousLesson", Tr::tr("Back"), {0, 2, 2, 1}, turn(-1, false));
    next_ = addButton("nextLesson", Tr::tr("&Next"), {2, 2, 2, 1}, turn(1, false));
    // The keys of a presenter's remote control.
    new QShortcut(Qt::Key_PageUp, previous_, previous_, &QPushButton::click);
    new QShortcut(Qt::Key_PageDown, next_, next_, &QPushButton::click);
    addButton("closeLesson", Tr::tr("Close"), {4, 2, 2, 1}, &LessonPanel::closeRequested);
}

void LessonPanel::showButtons() {
    edit_->setVisible(lesson_ == nullptr);
    try_->setVisible(lesson_ != nullptr);
    previous_->setEnabled(lesson_ != nullptr && lesson_ != &lessons().front());
    next_->setEnabled(lesson_ != nullptr && lesson_ != &lessons().back());
}

void LessonPanel::showLesson(const OwnLesson& lesson) {
    lesson_ = nullptr;
    showButtons();
    text_->setHtml(QStringLiteral("<h3>%1</h3><p style='white-space: pre-wrap'>%2</p>")
                       .arg(lesson.title.toHtmlEscaped(), lesson.text.toHtmlEscaped()));
}

void LessonPanel::showLesson(const Lesson& lesson, bool changed) {
    lesson_ = &lesson;
    showButtons();
    const auto paragraph = [](const QString& heading, const QString& text, bool marked) {
        return QStringLiteral("<p style='background-color: rgba(86, 180, 233, %1)'><b>%2</b> %3</p>")
            .arg(marked ? "0.18" : "0", heading, lessonHtml(text));
    };
    text_->setHtml(QStringLiteral("<p>%1. %2</p><h3>%3</h3><p>%4</p><p align='center'>%5</p>")
                       .arg(QString::number(&lesson - lessons().data() + 1), lessonHtml(lesson.title),
                            lessonHtml(lesson.question), lessonHtml(lesson.idea),
                            lesson.formula.toHtmlEscaped()) +
                   paragraph(Tr::tr("What to watch."), lesson.watch, !changed) +
                   paragraph(Tr::tr("One thing to change."), lesson.change.text, changed));
    text_->moveCursor(changed ? QTextCursor::End : QTextCursor::Start);
}

} // namespace evoscope

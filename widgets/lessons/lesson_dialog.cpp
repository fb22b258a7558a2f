#include "widgets/lessons/lesson_dialog.h"

#include "core/base/tr.h"
#include "widgets/common/labels.h"

#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTextBlock>

namespace evoscope {
namespace {

class LessonDialog final : public QDialog {
public:
    LessonDialog(QWidget* parent, const OwnLesson& draft, const std::function<QString()>& presentStep)
        : QDialog(parent),
          lesson_(draft),
          title_(new QLineEdit(draft.title, this)),
          text_(new QPlainTextEdit(draft.markdown().trimmed().section(u'\n', 1).trimmed(), this)),
          fault_(plainLabel(this, "lessonFault")) {
        setObjectName("lessonDialog");
        setWindowTitle(Tr::tr("Save as a Lesson"));
        title_->setObjectName("ownLessonTitle");
        text_->setObjectName("ownLessonText");
        text_->setTabChangesFocus(true);
        text_->setPlaceholderText(Tr::tr("What to watch, and what to try."));
        QLabel* help = plainLabel(this);
        help->setText(Tr::tr("One file will hold this text with your work. Write it in Markdown: a line that "
                             "starts with ## begins a "
                             "step, and one that starts with > asks a question. What follows a question is "
                             "shown only after it."));
        QPalette red;
        red.setColor(QPalette::WindowText, errorColour(palette()));
        fault_->setPalette(red);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel, this);
        if (presentStep) {
            QPushButton* add =
                buttons->addButton(Tr::tr("&Add the Window as a Step"), QDialogButtonBox::ActionRole);
            add->setObjectName("addStep");
            connect(add, &QPushButton::clicked, this, [this, presentStep] { addStep(presentStep()); });
        }
        auto* assignment = new QCheckBox(
            Tr::tr("An assignment: students type their answers, and cannot overwrite it"), this);
        assignment->setObjectName("isAssignment");
        assignment->setChecked(text_->toPlainText().contains(assignmentLine));
        connect(assignment, &QCheckBox::toggled, this, &LessonDialog::setAssignment);
        auto* form = new QFormLayout(this);
        form->addRow(help);
        form->addRow(Tr::tr("&Title"), title_);
        form->addRow(Tr::tr("Te&xt"), text_);
        form->addRow({}, assignment);
        form->addRow(fault_);
        form->addRow(buttons);

        const auto allowSaving = [this, save = buttons->button(QDialogButtonBox::Save)] {
            save->setEnabled(!title_->text().trimmed().isEmpty());
        };
        allowSaving();
        connect(title_, &QLineEdit::textChanged, this, allowSaving);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        resize(90 * fontMetrics().averageCharWidth(), 30 * fontMetrics().height());
    }

    const OwnLesson& lesson() const { return lesson_; }

    void accept() override {
        try {
            const QString whole = "# " + title_->text().simplified() + u'\n' + text_->toPlainText() + u'\n';
            lesson_ = OwnLesson::fromMarkdown({.name = Tr::tr("Lesson"), .text = whole.toStdString()},
                                              lesson_.files);
            QDialog::accept();
        } catch (const FileError& error) {
            fault_->setText(error.message());
            text_->setTextCursor(QTextCursor(
                text_->document()->findBlockByNumber(std::max(static_cast<int>(error.line()) - 2, 0))));
            text_->setFocus();
        }
    }

    /// A slip on Esc must not cost a page of text.
    void reject() override {
        if (!text_->document()->isModified()) {
            QDialog::reject();
            return;
        }
        auto* box =
            new QMessageBox(QMessageBox::Question, windowTitle(), Tr::tr("Discard what you have written?"),
                            QMessageBox::Discard | QMessageBox::Cancel, this);
        box->setAttribute(Qt::WA_DeleteOnClose);
        connect(box, &QDialog::finished, this, [this](int answer) {
            if (answer == QMessageBox::Discard) {
                done(Rejected);
            }
        });
        box->open();
    }

private:
    static constexpr QLatin1StringView assignmentLine{"assignment: yes\n"};

    void addStep(const QString& settings) {
        text_->appendPlainText("\n## " + Tr::tr("A new step") + "\n\n```evoscope\n" + settings + "```\n\n");
        text_->moveCursor(QTextCursor::End);
        text_->document()->setModified(true);
        text_->setFocus();
    }

    void setAssignment(bool on) {
        const QString block = "```evoscope\n" + assignmentLine + "```\n";
        const QString rest = text_->toPlainText().remove(block).remove(assignmentLine);
        text_->selectAll();
        text_->insertPlainText(on ? block + rest : rest);
    }

    OwnLesson lesson_;
    QLineEdit* title_;
    QPlainTextEdit* text_;
    QLabel* fault_;
};

QDialog* openLessonDialog(const QWidget& parent) {
    auto* dialog = parent.findChild<QDialog*>("lessonDialog");
    return dialog != nullptr && dialog->isVisible() ? dialog : nullptr;
}

} // namespace

void askForLesson(QWidget* parent, const OwnLesson& draft,
                  const std::function<void(const OwnLesson&)>& written,
                  const std::function<QString()>& presentStep) {
    if (QDialog* open = openLessonDialog(*parent)) {
        open->raise();
        open->activateWindow();
        return;
    }
    auto* dialog = new LessonDialog(parent, draft, presentStep);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QDialog::accepted, parent, [dialog, written] { written(dialog->lesson()); });
    dialog->show();
}

bool closeLessonDialog(QWidget* parent) {
    QDialog* open = openLessonDialog(*parent);
    if (open == nullptr || open->close()) {
        return true;
    }
    open->raise();
    return false;
}

} // namespace evoscope

#include "widgets/lessons/lesson_dialog.h"

#include "core/base/tr.h"
#include "widgets/common/labels.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPushButton>

namespace evoscope {
namespace {

class LessonDialog final : public QDialog {
public:
    LessonDialog(QWidget* parent, const OwnLesson& draft)
        : QDialog(parent),
          title_(new QLineEdit(draft.title, this)),
          text_(new QPlainTextEdit(draft.text, this)) {
        setWindowTitle(Tr::tr("Save as a Lesson"));
        title_->setObjectName("ownLessonTitle");
        text_->setObjectName("ownLessonText");
        text_->setTabChangesFocus(true);
        text_->setPlaceholderText(Tr::tr("What to watch, and what to try."));
        QLabel* help = plainLabel(this);
        help->setText(Tr::tr("One file will hold this text, with the instance, the settings, the results and "
                             "the views on show. Whoever opens it sees the text beside the plots."));
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel, this);
        auto* form = new QFormLayout(this);
        form->addRow(help);
        form->addRow(Tr::tr("&Title"), title_);
        form->addRow(Tr::tr("Te&xt"), text_);
        form->addRow(buttons);
        const auto allowSaving = [this, save = buttons->button(QDialogButtonBox::Save)] {
            save->setEnabled(!title_->text().trimmed().isEmpty());
        };
        allowSaving();
        connect(title_, &QLineEdit::textChanged, this, allowSaving);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        resize(70 * fontMetrics().averageCharWidth(), 22 * fontMetrics().height());
    }

    OwnLesson lesson() const { return {title_->text().trimmed(), text_->toPlainText().trimmed()}; }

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
    QLineEdit* title_;
    QPlainTextEdit* text_;
};

} // namespace

void askForLesson(QWidget* parent, const OwnLesson& draft,
                  const std::function<void(const OwnLesson&)>& written) {
    auto* dialog = new LessonDialog(parent, draft);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QDialog::accepted, parent, [dialog, written] { written(dialog->lesson()); });
    dialog->open();
}

} // namespace evoscope

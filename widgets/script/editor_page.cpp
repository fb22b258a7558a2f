#include "widgets/script/editor_page.h"

#include "core/base/tr.h"
#include "core/problems/script/script_error.h"
#include "widgets/common/labels.h"
#include "widgets/script/code_editor.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

namespace evoscope {

EditorPage::EditorPage(const QString& name, const QString& title, QWidget* parent)
    : ResultPage(name + "Page", title, parent),
      editor_(new CodeEditor(this)),
      name_(plainLabel(this, name + "Name")),
      templates_(new QMenu(this)),
      verdict_(plainLabel(this, name + "Verdict")) {
    editor_->setObjectName(name + "Text");
    editor_->setAccessibleName(title);
    verdict_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    verdict_->setAlignment(Qt::AlignTop);
    verdict_->setMinimumHeight(2 * fontMetrics().lineSpacing());
    verdict_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* body = new QWidget(this);
    auto* layout = new QVBoxLayout(body);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(4);
    layout->addWidget(buildButtons(name));
    layout->addWidget(name_);
    layout->addWidget(editor_, 1);

    layout->addWidget(verdict_);
    setBody(body);
    setFocusProxy(editor_);

    slow_.setSingleShot(true);
    slow_.setInterval(900);
    connect(&slow_, &QTimer::timeout, this,
            [this] { showVerdict(Tr::tr("The script is still running. Is there an endless loop?"), false); });

    connect(editor_, &QPlainTextEdit::textChanged, this, [this] {
        // Highlighting sends this signal too.
        if (std::exchange(known_, text()) != text()) {
            trial_.cancel();
            slow_.start();
            emit edited();
        }
    });
}

QWidget* EditorPage::buildButtons(const QString& page) {
    const QString object = page.front().toUpper() + page.mid(1);
    auto* row = new QWidget(this);
    buttons_ = new QHBoxLayout(row);
    buttons_->setContentsMargins(0, 0, 0, 0);
    buttons_->setSpacing(2);
    const auto add = [&](const QString& name, const QString& text) {
        auto* button = new QToolButton(row);
        button->setText(text);
        button->setObjectName(name);
        button->setAutoRaise(true);
        button->setPopupMode(QToolButton::InstantPopup);
        buttons_->addWidget(button);
        return button;
    };
    add(page + "Templates", Tr::tr("Template"))->setMenu(templates_);
    connect(add("open" + object, Tr::tr("Open…")), &QToolButton::clicked, this, &EditorPage::openRequested);
    save_ = add("save" + object, Tr::tr("Save"));
    connect(save_, &QToolButton::clicked, this, [this] { emit saveRequested(false); });
    connect(add("save" + object + "As", Tr::tr("Save As…")), &QToolButton::clicked, this,
            [this] { emit saveRequested(true); });
    drafts_ = add(page + "Drafts", Tr::tr("Earlier Texts"));
    drafts_->setToolTip(
        plainToolTip(Tr::tr("What you had typed, and not saved, before another script was shown.")));
    drafts_->setMenu(new QMenu(this));
    drafts_->hide();
    name_->setWordWrap(false);
    name_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    buttons_->addStretch();
    return row;
}

void EditorPage::setHead(QWidget* head) {
    buttons_->insertWidget(0, head);
}

void EditorPage::setInUse(bool inUse) {
    if (std::exchange(inUse_, inUse) != inUse) {
        emit relevanceChanged();
    }
}

void EditorPage::showScript(const QString& name, const QString& text, bool isSaved) {
    name_->setText(name);
    save_->setEnabled(!isSaved);
    if (text != known_) {
        const QSignalBlocker quiet(this);
        editor_->setPlainText(text);
        slow_.start();
    }
}

QString EditorPage::text() const {
    return editor_->toPlainText();
}

void EditorPage::offerDrafts(const QStringList& titles) {
    drafts_->setVisible(!titles.isEmpty());
    drafts_->menu()->clear();
    for (int index = 0; index < titles.size(); ++index) {
        QAction* action =
            drafts_->menu()->addAction(QString(titles[index]).replace(u'&', QStringLiteral("&&")));
        action->setObjectName(QStringLiteral("draft-%1").arg(index + 1));
        // Queued, as the answer fills this menu anew.
        connect(
            action, &QAction::triggered, this, [this, index] { emit draftRequested(index); },
            Qt::QueuedConnection);
    }
}

void EditorPage::showFault(int line, const QString& problem, bool turnTo) {
    trial_.cancel();
    showVerdict(line > 0 ? Tr::tr("Line %1: %2").arg(QString::number(line), problem) : problem, true);
    editor_->markLine(line);
    if (turnTo && line > 0) {
        editor_->goToLine(line);
    }
}

void EditorPage::showVerdict(const QString& text, bool isFault) {
    slow_.stop();
    QPalette colours;
    if (isFault) {
        colours.setColor(QPalette::WindowText, errorColour(palette()));
    } else {
        editor_->markLine(0);
    }
    QFont weight;
    weight.setBold(!isFault);
    verdict_->setFont(weight);
    verdict_->setPalette(colours);
    verdict_->setText(text.size() > 400 ? text.left(400) + u'…' : text);
}

void EditorPage::addAboveVerdict(QWidget* row) {
    auto* layout = qobject_cast<QBoxLayout*>(verdict_->parentWidget()->layout());
    layout->insertWidget(layout->indexOf(verdict_), row);
}

void EditorPage::offerTemplates(const std::vector<Choice>& templates) {
    templates_->clear();
    for (const Choice& choice : templates) {
        if (choice.id.isEmpty()) {
            templates_->addSection(choice.label);
        } else {
            templates_->addAction(choice.label, this, [this, id = choice.id] { emit templateRequested(id); })
                ->setObjectName("template-" + choice.id);
        }
    }
}

void EditorPage::forgetFault() {
    editor_->markLine(0);
}

void EditorPage::startTrial(const std::function<QString(const std::stop_token&)>& trial,
                            const QString& file) {
    trial_.start(
        [this, trial](const std::stop_token& stop, const BackgroundJob::Deliver& deliver) {
            deliver([this, text = trial(stop)] { showVerdict(text, false); });
        },
        [this, file](const std::exception& exception) {
            const auto* fault = dynamic_cast<const ScriptError*>(&exception);
            fault != nullptr && (file.isEmpty() || fault->file() == file)
                ? showFault(static_cast<int>(fault->line()), fault->problem())
                : showVerdict(messageOf(exception), true);
        });
}

} // namespace evoscope

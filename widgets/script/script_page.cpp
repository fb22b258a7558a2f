#include "widgets/script/script_page.h"

#include "core/base/tr.h"
#include "core/problems/script/script.h"
#include "core/problems/script/script_error.h"
#include "core/problems/script/script_text.h"
#include "core/problems/script/supervision.h"
#include "widgets/common/labels.h"
#include "widgets/script/code_editor.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

namespace evoscope {
namespace {

QString trialText(const Script& script, const QString& objectiveName, const Items& digits) {
    const auto [outcome, printed] = script.tryOut(digits);
    QString text = Tr::tr("%1: %2").arg(objectiveName, displayNumber(outcome.value, 10));
    if (outcome.violation > 0) {
        text = Tr::tr("%1, infeasible by %2").arg(text, displayNumber(outcome.violation));
    }
    const double named = script.namedOptimum().value_or(noValue);
    if (outcome.violation == 0 && !script.isNoisy() &&
        (script.declaration().minimise ? outcome.value < named : outcome.value > named)) {
        text = Tr::tr("%1, which is better than the optimum that the script names").arg(text);
    }
    const QString output = printed.trimmed().replace(u'\n', " ⏎ ").simplified();
    return output.isEmpty()
               ? text
               : Tr::tr("%1. Printed: %2").arg(text, output.size() > 240 ? output.left(240) + u'…' : output);
}

} // namespace

ScriptPage::ScriptPage(QWidget* parent)
    : ResultPage("scriptPage", Tr::tr("Script"), parent),
      editor_(new CodeEditor(this)),
      name_(plainLabel(this, "scriptName")),
      genes_(new QLineEdit(this)),
      verdict_(plainLabel(this, "scriptVerdict")) {
    editor_->setObjectName("scriptText");
    editor_->setAccessibleName(Tr::tr("Script"));
    verdict_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    verdict_->setAlignment(Qt::AlignTop);
    verdict_->setMinimumHeight(2 * fontMetrics().lineSpacing());
    verdict_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* body = new QWidget(this);
    auto* layout = new QVBoxLayout(body);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(4);
    layout->addWidget(buildButtons());
    layout->addWidget(name_);
    layout->addWidget(editor_, 1);
    layout->addWidget(buildTrial());
    layout->addWidget(verdict_);
    setBody(body);
    setFocusProxy(editor_);
    explain();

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

QWidget* ScriptPage::buildButtons() {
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
    auto* templates = new QMenu(this);
    for (const Choice& choice : scriptTemplates()) {
        templates->addAction(choice.label, this, [this, id = choice.id] { emit templateRequested(id); })
            ->setObjectName("template-" + choice.id);
    }
    add("scriptTemplates", Tr::tr("Template"))->setMenu(templates);
    connect(add("openScript", Tr::tr("Open…")), &QToolButton::clicked, this, &ScriptPage::openRequested);
    save_ = add("saveScript", Tr::tr("Save"));
    connect(save_, &QToolButton::clicked, this, [this] { emit saveRequested(false); });
    connect(add("saveScriptAs", Tr::tr("Save As…")), &QToolButton::clicked, this,
            [this] { emit saveRequested(true); });
    drafts_ = add("scriptDrafts", Tr::tr("Earlier Texts"));
    drafts_->setToolTip(
        plainToolTip(Tr::tr("What you had typed, and not saved, before another script was shown.")));
    drafts_->setMenu(new QMenu(this));
    drafts_->hide();
    name_->setWordWrap(false);
    name_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    buttons_->addStretch();
    return row;
}

void ScriptPage::setHead(QWidget* head) {
    buttons_->insertWidget(0, head);
}

QWidget* ScriptPage::buildTrial() {
    auto* row = new QWidget(this);
    auto* label = new QLabel(Tr::tr("Try these genes"), row);
    auto* draw = new QPushButton(Tr::tr("Random"), row);
    genes_->setObjectName("trialGenes");
    genes_->setMaxLength(12 * Genes::longest);
    label->setBuddy(genes_);
    draw->setObjectName("drawGenes");
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(label);
    layout->addWidget(genes_, 1);
    layout->addWidget(draw);
    connect(draw, &QPushButton::clicked, this, &ScriptPage::drawGenes);
    connect(genes_, &QLineEdit::textChanged, this, &ScriptPage::tryGenes);
    return row;
}

void ScriptPage::setInUse(bool inUse) {
    if (std::exchange(inUse_, inUse) != inUse) {
        emit relevanceChanged();
    }
}

void ScriptPage::showScript(const QString& name, const QString& text, bool isSaved) {
    name_->setText(name);
    save_->setEnabled(!isSaved);
    if (text != known_) {
        const QSignalBlocker quiet(this);
        editor_->setPlainText(text);
        slow_.start();
    }
}

QString ScriptPage::text() const {
    return editor_->toPlainText();
}

void ScriptPage::offerDrafts(const QStringList& titles) {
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

void ScriptPage::explain() {
    QStringList overridden;
    if (instance_) {
        const ScriptSource& source = scriptOf(*instance_)->source();
        for (const Parameter& parameter : declaredParameters(source.file)) {
            if (source.values.contains(parameter.key) &&
                source.values.at(parameter.key) != parameter.initial) {
                overridden << parameter.key + " = " + source.values.at(parameter.key);
            }
        }
    }
    setNote(
        overridden.isEmpty()
            ? Tr::tr("The script is in Lua. A line such as \"n = n or 20\" makes a field n in the form, with "
                     "the default 20, and Sweep can vary it. Press Run (F5) when the value looks right.")
            : Tr::tr("The settings give %1, in place of the default in the script.")
                  .arg(overridden.join(u", ")));
}

void ScriptPage::showLoaded(const std::shared_ptr<const Instance>& instance) {
    instance_ = instance;
    explain();
    editor_->markLine(0);
    genesFit() ? tryGenes() : drawGenes();
}

bool ScriptPage::genesFit() const {
    try {
        scriptOf(*instance_)->genes().parse(genes_->text());
        return true;
    } catch (const InputError&) {
        return false;
    }
}

void ScriptPage::drawGenes() {
    if (instance_) {
        const Genes& genes = scriptOf(*instance_)->genes();
        const QSignalBlocker quiet(genes_);
        genes_->setText(genes.text(genes.random(random_)));
        genes_->setCursorPosition(0);
        tryGenes();
    }
}

void ScriptPage::tryGenes() {
    if (!instance_) {
        return;
    }
    // Only what the user types is worth a complaint, and not genes that come back with a saved view.
    if (!genes_->isModified() && !genes_->hasFocus() && !genesFit()) {
        QMetaObject::invokeMethod(this, [this] { genesFit() ? void() : drawGenes(); }, Qt::QueuedConnection);
        return;
    }
    if (scriptOf(*instance_)->runsCommand()) {
        showVerdict(Tr::tr("The command is started only for a run, and only if you agree."), false);
        return;
    }
    trial_.start(
        [this, instance = instance_, typed = genes_->text()](const std::stop_token& stop,
                                                             const BackgroundJob::Deliver& deliver) {
            const Supervision supervision(stop);
            const Script& script = *scriptOf(*instance);
            deliver([this, text = trialText(script, instance->scale().objectiveName,
                                            script.genes().parse(typed))] { showVerdict(text, false); });
        },
        [this](const std::exception& exception) {
            const auto* fault = dynamic_cast<const ScriptError*>(&exception);
            fault != nullptr ? showFault(static_cast<int>(fault->line()), fault->problem())
                             : showVerdict(messageOf(exception), true);
        });
}

void ScriptPage::showFault(int line, const QString& problem, bool turnTo) {
    trial_.cancel();
    showVerdict(line > 0 ? Tr::tr("Line %1: %2").arg(QString::number(line), problem) : problem, true);
    editor_->markLine(line);
    if (turnTo && line > 0) {
        editor_->goToLine(line);
    }
}

void ScriptPage::showVerdict(const QString& text, bool isFault) {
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

} // namespace evoscope

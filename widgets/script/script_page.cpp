#include "widgets/script/script_page.h"

#include "core/base/tr.h"
#include "core/problems/script/script.h"
#include "core/problems/script/script_text.h"
#include "core/problems/script/supervision.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace evoscope {
namespace {

QString trialText(const Script& script, const QString& objectiveName, const Items& digits) {
    const auto [outcome, printed] = script.tryOut(digits);
    QString text = Tr::tr("%1: %2").arg(outcome.objectives > 1 ? Tr::tr("Objectives") : objectiveName,
                                        displayNumber(outcome.value, 10));
    for (int other = 1; other < outcome.objectives; ++other) {
        text += "; " + displayNumber(outcome.others.at(other - 1), 10);
    }
    if (outcome.isUndefined) {
        text = Tr::tr("No finite value, so infeasible");
    } else if (outcome.violation > 0) {
        text = Tr::tr("%1, infeasible by %2").arg(text, displayNumber(outcome.violation));
    }
    const double named = script.namedOptimum().value_or(noValue);
    if (outcome.violation == 0 && !script.isNoisy() &&
        (script.declaration().minimise ? outcome.value < named : outcome.value > named)) {
        text = Tr::tr("%1, which is better than the optimum that the script names").arg(text);
    }
    return withPrinted(text, printed);
}

} // namespace

ScriptPage::ScriptPage(QWidget* parent)
    : EditorPage("script", Tr::tr("Script"), parent), genes_(new QLineEdit(this)) {
    addAboveVerdict(buildTrial());
    offerTemplates(scriptTemplates());
    explain();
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
    forgetFault();
    if (genesFit()) {
        tryGenes();
    } else {
        drawGenes();
    }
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
    startTrial([instance = instance_, typed = genes_->text()](const std::stop_token& stop) {
        const Supervision supervision(stop);
        const Script& script = *scriptOf(*instance);
        return trialText(script, instance->scale().objectiveName, script.genes().parse(typed));
    });
}

} // namespace evoscope

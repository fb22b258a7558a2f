#include "app/window/extension_menu.h"

#include "app/window/session.h"
#include "core/base/tr.h"
#include "core/experiment/batch/extension.h"
#include "core/experiment/output/summary.h"
#include "core/experiment/setup/titles.h"
#include "widgets/forms/parameter_form.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QVBoxLayout>

namespace evoscope {
namespace {

/// The next of 10, 30, 100, 300 and so on that is at least twice as many.
SettingTexts moreRunsThan(const Trial& trial) {
    int runs = 10;
    for (bool triples = true; runs < 2 * trial.snapshot->about().limits.runs; triples = !triples) {
        runs = triples ? 3 * runs : runs / 3 * 10;
    }
    return {{"runs", QString::number(std::min(runs, 100'000))}};
}

QString budgetInWords(const SettingTexts& budget) {
    QStringList parts;
    for (const auto& setting : budget) {
        parts << labelledSetting(budgetParameters(), budget, setting.first);
    }
    return parts.join(u", ");
}

} // namespace

ExtensionMenu::ExtensionMenu(const Session& session, QWidget* parent)
    : QMenu(Tr::tr("E&xtend"), parent), session_(session) {
    menuAction()->setObjectName("goOn");
    menuAction()->setToolTip(Tr::tr("Give the selected experiment more runs or a larger budget"));
    const auto add = [this](const QString& name, SettingTexts (*budgetOf)(const Trial&)) {
        QAction* action = addAction(name, this, [this, budgetOf] {
            if (const Trial* trial = finished()) {
                emit extensionRequested(trial->id, extended(*trial, budgetOf(*trial)));
            }
        });
        action->setObjectName(name);
        return action;
    };
    more_ = add("moreRuns", moreRunsThan);
    longer_ = add("longerRuns", doubledLimits);
    addAction(Tr::tr("&Other Budget…"), this, &ExtensionMenu::askForBudget)->setObjectName("otherBudget");
    addSeparator();
    addAction(Tr::tr("Start from Its &Best"), this, [this] {
        if (const Trial* trial = finished(); trial != nullptr && summarise(*trial->snapshot).best->solution) {
            Experiment next = trial->experiment;
            next.settings["start-from"] = listOfSolutions({*summarise(*trial->snapshot).best->solution});
            emit restartRequested(next);
        }
    })->setObjectName("startFromBest");
    connect(&session, &Session::changed, this, [this] { menuAction()->setEnabled(finished() != nullptr); });
    connect(this, &QMenu::aboutToShow, this, &ExtensionMenu::offer);
}

const Trial* ExtensionMenu::finished() const {
    const Trial* trial = session_.trial(session_.focusId());
    return session_.active() == nullptr && trial != nullptr && !trial->isPreview &&
                   trial->snapshot->isPrepared()
               ? trial
               : nullptr;
}

void ExtensionMenu::offer() {
    if (const Trial* trial = finished()) {
        more_->setText(Tr::tr("&More Runs: %1").arg(moreRunsThan(*trial).at("runs")));
        longer_->setText(Tr::tr("Twice as &Long: %1").arg(budgetInWords(doubledLimits(*trial))));
        longer_->setVisible(!doubledLimits(*trial).empty());
    }
}

void ExtensionMenu::askForBudget() {
    if (finished() == nullptr) {
        return;
    }
    const Trial trial = *finished();
    auto* dialog = new QDialog(parentWidget());
    dialog->setObjectName("budgetDialog");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Extend %1").arg(trial.title()));
    dialog->setMinimumWidth(60 * fontMetrics().averageCharWidth());
    auto* form = new ParameterForm(dialog);
    form->setParameters(budgetParameters(), settingsUsed(trial));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel, dialog);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(form);
    layout->addStretch();
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, dialog, [this, dialog, form, trial] {
        try {
            const Experiment larger = extended(trial, form->values());
            dialog->accept();
            emit extensionRequested(trial.id, larger);
        } catch (const ParameterError& error) {
            form->showFault(error.key(), error.message());
        }
    });
    dialog->open();
}

} // namespace evoscope

#include "app/window/sweep_menu.h"

#include "app/window/appearance.h"
#include "app/window/sweep_dialog.h"
#include "core/base/tr.h"
#include "core/experiment/studies/sweep.h"
#include "widgets/forms/setup_panel.h"

namespace evoscope {

SweepMenu::SweepMenu(const SetupPanel& setup, QWidget* parent, std::function<void(const Use&)> withWork)
    : QMenu(Tr::tr("S&weep"), parent), setup_(setup), withWork_(std::move(withWork)) {
    setIcon(themedIcon("sweep"));
    setToolTipsVisible(true);
    menuAction()->setToolTip(
        Tr::tr("Run once for each of several values of one setting, and compare the results"));
    const auto addTheorem = [this](const char* name, const QString& text, const QString& claim,
                                   auto* design) {
        QAction* action = addAction(text, this, [this, design] { emit studyRequested({.design = design}); });
        action->setObjectName(name);
        action->setToolTip(claim);
        connect(&setup_, &SetupPanel::edited, action,
                [this, action] { action->setEnabled(setup_.instance().instance->landscape() != nullptr); });
    };
    addTheorem("sweepTournament", Tr::tr("&Tournament Sizes"),
               Tr::tr("With monotone mutation and a large population, a larger tournament never hurts"),
               tournamentSweep);
    addTheorem("sweepPopulation", Tr::tr("&Population Sizes"),
               Tr::tr("From the lower bound at a population of 1 towards the upper bound"), populationSweep);
    QAction* sizes = addAction(Tr::tr("Problem &Sizes…"), this, [this] { askForSweep(true); });
    sizes->setObjectName("sweepSizes");
    sizes->setToolTip(Tr::tr("Plot the running time against a parameter of the generator or script"));
    connect(&setup_, &SetupPanel::edited, sizes,
            [this, sizes] { sizes->setEnabled(setup_.instance().generator != nullptr); });
    addAction(Tr::tr("&Other Values…"), this, [this] { askForSweep(false); })->setObjectName("sweepOther");
}

void SweepMenu::askForSweep(bool ofSize) {
    const Use ask = [this, ofSize](const Experiment& draft, const std::vector<Experiment>& shown) {
        auto* dialog = new SweepDialog(draft, shown, lastValues_, parentWidget());
        if (ofSize) {
            dialog->chooseSize();
        } else {
            dialog->choose(lastKey_);
        }
        connect(dialog, &SweepDialog::studyChosen, this, [this](const Study& study, const QString& key) {
            lastKey_ = key;
            emit studyRequested(study);
        });
        dialog->open();
    };
    if (withWork_) {
        withWork_(ask);
    } else {
        ask(setup_.experiment(), {});
    }
}

} // namespace evoscope

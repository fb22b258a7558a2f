#include "widgets/script/algorithm_page.h"

#include "core/base/tr.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/setup/own_settings.h"
#include "core/experiment/studies/script_trial.h"

namespace evoscope {

AlgorithmPage::AlgorithmPage(QWidget* parent) : EditorPage("algorithm", Tr::tr("Algorithm"), parent) {
    wait_.setSingleShot(true);
    wait_.setInterval(200);
    connect(&wait_, &QTimer::timeout, this, &AlgorithmPage::tryDraft);
}

void AlgorithmPage::showDraft(const Experiment& draft) {
    const Experiment before = std::exchange(draft_, draft);
    if (before.instance.problem != draft.instance.problem) {
        std::vector<Choice> templates{{.label = Tr::tr("Operators")}};
        std::ranges::copy(operatorTemplates(draft.instance.problem->genes), std::back_inserter(templates));
        templates.push_back({.label = Tr::tr("Whole algorithms")});
        std::ranges::copy(algorithmTemplates(draft.instance.problem->genes), std::back_inserter(templates));
        offerTemplates(templates);
    }
    if (before.settings == draft.settings && before.algorithm == draft.algorithm &&
        before.instance.instance == draft.instance.instance) {
        return;
    }
    QStringList notes =
        notesOnOwnScript(findAlgorithm(*draft.instance.problem, draft.algorithm), draft.settings);
    if (notes.isEmpty()) {
        notes << (draft.algorithm == ownAlgorithmId
                      ? Tr::tr(
                            "Define start() and step(), and keep the genotypes in the list population. There "
                            "are n, random_genes(), copy(x), evaluate(x) and report(\"name\", number).")
                      : Tr::tr("Define any of mutate(x), flips(r), crossover(x, y), repair(x), "
                               "choose(population), rank_weight(rank, size) and after_iteration(population, "
                               "successes)."));
    }
    setNotes(notes);
    wait_.start();
}

void AlgorithmPage::tryDraft() {
    if (draft_.instance.instance->usersCode().startsProgram) {
        showVerdict(Tr::tr("The command is started only for a run, and only if you agree."), false);
    } else if (const QString path = ownScriptPath(draft_.settings); !path.isEmpty()) {
        startTrial(std::bind_front(tryOwnScript, draft_), ownScriptName(path));
    }
}

} // namespace evoscope

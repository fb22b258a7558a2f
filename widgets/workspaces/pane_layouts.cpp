#include "widgets/workspaces/pane_layouts.h"

#include "core/experiment/setup/catalog.h"
#include "core/experiment/studies/sweep.h"
#include "core/problems/script/own/own_code.h"

namespace evoscope {

PaneLayout paneLayoutFor(const Experiment& experiment, std::size_t frames, const QStringList& editors) {
    if (editors.size() > 1) {
        return {"scripts", {"algorithmPage", "levelsPage", "scriptPage"}};
    }
    const AlgorithmInfo::Shows& shows =
        findAlgorithm(*experiment.instance.problem, experiment.algorithm).shows;
    if (editors.contains("scriptPage") && shows.hasFront()) {
        return {"script with a front", {"frontPage", "scriptPage", "measuresPage"}};
    }
    if (editors.contains("scriptPage")) {
        return {"script", {"scriptPage", "levelsPage", "convergencePage"}};
    }
    if (!editors.isEmpty()) {
        const QString third = makesReports(experiment.settings) ? "measuresPage" : "convergencePage";
        const QString second =
            experiment.instance.problem->genes == Genes::Kind::Bits ? "levelsPage" : "solutionPage";
        return {"own " + second + u' ' + third, {"algorithmPage", second, third}};
    }
    if (experiment.algorithm == u"auto") {
        constexpr std::size_t leastToPlot = 4;
        return {"auto", frames < leastToPlot ? QStringList{"solutionPage"}
                                             : QStringList{"solutionPage", "convergencePage"}};
    }
    if (shows.stages) {
        return {"stages", {"stagesPage", "solutionPage", "convergencePage"}};
    }
    if (shows.hasFront()) {
        return {"front", {"frontPage", "solutionPage", "convergencePage"}};
    }
    if (usesBitStrings(experiment)) {
        return shows.population
                   ? PaneLayout{"population", {"levelsPage", "populationPage", "convergencePage"}}
                   : PaneLayout{"bits", {"levelsPage", "solutionPage", "convergencePage"}};
    }
    const auto crossover = experiment.settings.find("crossover");
    const bool solvesSubproblems =
        shows.recombination && experiment.instance.instance->space() != nullptr &&
        (crossover == experiment.settings.end() || crossover->second == u"optimal");
    if (shows.population && !solvesSubproblems &&
        experiment.instance.problem->genes == Genes::Kind::Permutation) {
        return {"tours", {"populationPage", "solutionPage", "convergencePage"}};
    }
    return solvesSubproblems
               ? PaneLayout{"recombination", {"solutionPage", "convergencePage", "recombinationPage"}}
               : PaneLayout{"picture", {"solutionPage", "convergencePage", "levelsPage"}};
}

} // namespace evoscope

#include "app/window/page_list.h"

#include "widgets/batch/batch_page.h"
#include "widgets/batch/scaling_page.h"
#include "widgets/dynamic/front_page.h"
#include "widgets/dynamic/stages_page.h"
#include "widgets/instances/instance_page.h"
#include "widgets/lessons/welcome_page.h"
#include "widgets/population/population_page.h"
#include "widgets/recombination/recombination_page.h"
#include "widgets/results/convergence_page.h"
#include "widgets/results/levels_page.h"
#include "widgets/results/measures_page.h"
#include "widgets/results/running_time_page.h"
#include "widgets/results/solution_page.h"
#include "widgets/script/algorithm_page.h"
#include "widgets/script/script_page.h"
#include "widgets/studies/study_page.h"

#include <algorithm>

namespace evoscope {
namespace {

template <class Page>
ResultPage* newPage() {
    return new Page;
}

} // namespace

std::vector<PageEntry> pageList() {
    std::vector<PageEntry> entries{
        {"welcomePage", {}, "tutorial.md", newPage<WelcomePage>},
        {"instancePage", {"instance"}, "window.md#watch", newPage<InstancePage>},
        {"solutionPage", {"solution"}, "window.md#watch", newPage<SolutionPage>},
        {"levelsPage",
         {"levels", "levels-heat-map"},
         "window.md#reading-the-level-plot",
         newPage<LevelsPage>},
        {"populationPage",
         {"population", "birth", "gene-frequencies", "diversity", "ancestry", "landscape"},
         "population.md",
         newPage<PopulationPage>},
        {"convergencePage", {"convergence"}, "window.md#comparing", newPage<ConvergencePage>},
        {"recombinationPage",
         {"recombination", "recombination-history"},
         "recombination.md#watching-it",
         newPage<RecombinationPage>},
        {"stagesPage", {"stages", "stage-progress"}, "dynamic-programming.md#views", newPage<StagesPage>},
        {"frontPage", {"front"}, "fronts.md#watching-a-front", newPage<FrontPage>},
        {"measuresPage", {"measures"}, "own-algorithms.md#reports", newPage<MeasuresPage>},
        {"scriptPage", {}, "scripts.md", newPage<ScriptPage>},
        {"algorithmPage", {}, "own-algorithms.md", newPage<AlgorithmPage>},
        {"comparePage", {"batch-plot"}, "statistics.md", newPage<ComparePage>},
        {"scalingPage", {"scaling"}, "scaling.md", newPage<ScalingPage>},
        {"batchPage", {}, "batches.md", newPage<BatchPage>}};
    for (const StudyView& view : studyViews()) {
        PageEntry& entry = entries.emplace_back(
            PageEntry{view.page, {}, view.manual, [view] { return new StudyPage(view); }});
        std::ranges::transform(view.plots, std::back_inserter(entry.figures),
                               &std::pair<QString, QString>::first);
    }
    // The first question needs no run, and this one does.
    entries.insert(std::ranges::find(entries, "matricesPage", &PageEntry::name),
                   {"runningTimePage",
                    {"presence", "running-time"},
                    "theory.md#running-times",
                    newPage<RunningTimePage>});
    return entries;
}

std::vector<ResultPage*> newResultPages() {
    std::vector<ResultPage*> pages;
    for (const PageEntry& entry : pageList()) {
        pages.push_back(entry.make());
    }
    return pages;
}

QString manualPageOf(const QString& page) {
    const std::vector<PageEntry> entries = pageList();
    const auto found = std::ranges::find(entries, page, &PageEntry::name);
    return found != entries.end() ? found->manual : QStringLiteral("window.md");
}

} // namespace evoscope

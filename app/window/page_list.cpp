#include "app/window/page_list.h"

#include "widgets/batch/compare_page.h"
#include "widgets/batch/scaling_page.h"
#include "widgets/dynamic/approximation_page.h"
#include "widgets/dynamic/front_page.h"
#include "widgets/dynamic/stages_page.h"
#include "widgets/lessons/welcome_page.h"
#include "widgets/population/population_page.h"
#include "widgets/recombination/recombination_page.h"
#include "widgets/results/convergence_page.h"
#include "widgets/results/levels_page.h"
#include "widgets/results/running_time_page.h"
#include "widgets/results/solution_page.h"
#include "widgets/script/script_page.h"
#include "widgets/studies/census_page.h"
#include "widgets/studies/guarantee_page.h"
#include "widgets/studies/matrices_page.h"
#include "widgets/studies/prediction_page.h"
#include "widgets/studies/versus_page.h"

namespace evoscope {

std::vector<ResultPage*> newResultPages() {
    return {new WelcomePage,       new ScriptPage,       new LevelsPage,      new PopulationPage,
            new RunningTimePage,   new PredictionPage,   new ConvergencePage, new ComparePage,
            new ScalingPage,       new SolutionPage,     new StagesPage,      new FrontPage,
            new RecombinationPage, new MatricesPage,     new GuaranteePage,   new VersusPage,
            new CensusPage,        new ApproximationPage};
}

QString manualPageOf(const QString& page) {
    static const std::map<QString, QString> sections{
        {"welcomePage", "tutorial.md"},
        {"scriptPage", "scripts.md"},
        {"levelsPage", "window.md#reading-the-level-plot"},
        {"populationPage", "population.md"},
        {"runningTimePage", "theory.md#running-times"},
        {"predictionPage", "window.md#predicting"},
        {"convergencePage", "window.md#comparing"},
        {"comparePage", "experiments.md#analysis"},
        {"scalingPage", "scaling.md"},
        {"stagesPage", "dynamic-programming.md#views"},
        {"frontPage", "dynamic-programming.md#views"},
        {"approximationPage", "dynamic-programming.md#views"},
        {"recombinationPage", "recombination.md#watching-it"},
        {"matricesPage", "theory.md#bounds-for-any-population-size"},
        {"guaranteePage", "theory.md#the-ga-as-local-search"},
        {"versusPage", "theory.md#against-the-11-es"},
        {"censusPage", "theory.md#counting-local-optima"}};
    return sections.contains(page) ? sections.at(page) : "window.md#tabs";
}

} // namespace evoscope

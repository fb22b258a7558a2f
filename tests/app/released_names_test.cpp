#include "app/window/batch_window.h"
#include "app/window/experiment_menu.h"
#include "app/window/page_list.h"
#include "app/window/trial_names.h"
#include "core/base/language.h"
#include "core/experiment/analysis/run_statistics.h"
#include "core/experiment/results/fair_comparison.h"
#include "core/experiment/results/trial_batches.h"
#include "tests/app/window_driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"
#include "widgets/dynamic/approximation_page.h"
#include "widgets/results/result_tabs.h"
#include "widgets/studies/census_page.h"
#include "widgets/studies/guarantee_page.h"
#include "widgets/studies/matrices_page.h"
#include "widgets/studies/prediction_page.h"
#include "widgets/studies/versus_page.h"

namespace evoscope::test {

class ReleasedNamesTest : public QObject {
    Q_OBJECT

private slots:
    void pagesHaveTheirNamesAndFigures() {
        QCOMPARE(CensusPage().figureNames(), QStringList{"local-optima"});
        QCOMPARE(GuaranteePage().objectName(), "guaranteePage");
        QCOMPARE(MatricesPage().objectName(), "matricesPage");
        QCOMPARE(PredictionPage().objectName(), "predictionPage");
        QCOMPARE(VersusPage().objectName(), "versusPage");
        QCOMPARE(ApproximationPage().objectName(), "approximationPage");
        ResultTabs tabs(newResultPages());
        tabs.showDraft(experimentOf("onemax:n=4", "ga"));
        for (const PageEntry& entry : pageList()) {
            const QStringList figures = tabs.findChild<ResultPage*>(entry.name)->figureNames();

            QVERIFY(entry.name == u"batchPage" || std::ranges::is_permutation(figures, entry.figures));
        }
        tabs.showPage("convergencePage");
        QCOMPARE(tabs.currentPage().objectName(), "convergencePage");
    }

    void aBatchWindowOpensResults() {
        BatchWindow window;
        window.open(samplePath("results-v1.jsonl"));
        waitUntil([&window] { return window.document().results() != nullptr; });
        QVERIFY(!window.hasWorkToLose());
    }

    void anExperimentMenuOpensAndClosesWindows() {
        QWidget window;
        ExperimentMenu menu(&window, [](const auto& use) { use(experimentOf("onemax:n=4", "ga")); });
        menu.open(samplePath("results-v1.jsonl"));
        QVERIFY(!menu.actions().isEmpty());
        QVERIFY(menu.closeWindows());
    }

    void theSourceOfATranslationIsFound() {
        QCOMPARE(DataLanguage::sourceOf("Средний ранг"), "Mean rank");
        QCOMPARE(DataLanguage::sourceOf("anything else"), "anything else");
    }
};

const bool releasedNamesTestAdded = addSuite<ReleasedNamesTest>();

} // namespace evoscope::test

#include "released_names_test.moc"

#include "core/experiment/batch/design_file.h"
#include "core/search/recombination/crossing.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <QDir>

namespace evoscope::test {

/// What it takes to repeat the thesis's experiments.
class ThesisTest : public QObject {
    Q_OBJECT

private slots:
    void anExperimentFileIsOnThePageAndItsSettingsAreValid_data() {
        QTest::addColumn<QString>("path");
        const QFileInfoList files = QDir(samplePath("../../thesis")).entryInfoList({"*.json"});
        QVERIFY(files.size() > 15);
        for (const QFileInfo& file : files) {
            QTest::newRow(qPrintable(file.fileName())) << file.filePath();
        }
    }

    void anExperimentFileIsOnThePageAndItsSettingsAreValid() {
        QFETCH(const QString, path);
        VERIFY_CONTAINS(QString(contentOf(samplePath("../../docs/thesis.md"))),
                        u'`' + QFileInfo(path).completeBaseName() + u'`');
        if (contentOf(path).contains("shared/data") &&
            !QFileInfo::exists(samplePath("../../../shared/data"))) {
            noteSkip();
            QSKIP("Its instances are in ../shared/data, which is not here.");
        }
        const BatchDesign design = loadDesign(path);
        const LoadedInstance instance = loadInstance(design.sources().front());
        for (const Variant& variant : design.variants()) {
            QCOMPARE(
                complaintOf([&] { settingsOf(Experiment(instance, variant.algorithm, variant.settings)); }),
                "");
        }
    }

    void thePresetChangesDefaultsAndYieldsToGivenValues() {
        const auto valuesOf = [](const QString& instance, const QString& given, const QStringList& keys) {
            const Settings settings = settingsOf(experimentOf(instance, "ga-mip", given));
            QStringList values;
            std::ranges::transform(keys, std::back_inserter(values),
                                   [&](const QString& key) { return settings.text(key); });
            return values.join(u' ');
        };
        const QStringList keys{"population", "tournament", "mutation-rate"};
        QCOMPARE(valuesOf("supply", "", keys), "200 5 5/n");
        QCOMPARE(valuesOf("supply", "preset=thesis", keys), "500 10 0.001");
        QCOMPARE(valuesOf("supply", "preset=thesis population=7", keys), "7 10 0.001");
        QCOMPARE(valuesOf("transfer-line", "preset=thesis",
                          keys + QStringList{"stretch-stations", "stretch-operations"}),
                 "20 5 0.1 15 50");
    }

    void withoutCrossoverAChildHasOneParent() {
        const auto pairsAt = [](const QString& rate) {
            const auto outcome =
                outcomeOf("transfer-line:n=14,stations=6", "ga-mip",
                          "population=6 tournament=1 iterations=13 runs=1 crossover-rate=" + rate);
            return std::ranges::count_if(outcome->frames, [](const auto& frame) {
                return frame->crossing && frame->crossing->first != frame->crossing->second;
            });
        };
        QCOMPARE(pairsAt("0"), 0);
        QVERIFY(pairsAt("1") > 0);
    }

    void uniformSelectionIsATournamentOfOne() {
        const auto meanCostOf = [](const QString& settings) {
            return outcomeOf("random-cover:rows=60,columns=200,density=0.05", "ganp",
                             "population=10 iterations=40 " + settings)
                ->frames.back()
                ->populationMean;
        };
        QCOMPARE(meanCostOf("selection=uniform"), meanCostOf("selection=tournament tournament=1"));
        QVERIFY(meanCostOf("selection=uniform") != meanCostOf(""));
    }

    void theHardFamiliesAreOrdinaryInstancesWithTheSameOptima() {
        for (const auto& [source, problem, optimum] : {std::tuple{"balas:n=8", "set-cover", 4.0},
                                                       {"balas:n=2", "set-cover", 1.0},
                                                       {"triangles:k=5", "vertex-cover", 10.0}}) {
            const LoadedInstance own = loadInstance({.text = source});
            const LoadedInstance ordinary = instanceFromText(textOf(*own.instance), problem);
            const RunResult exact = runToEnd(experimentOf(ordinary, "mip"))->runs.front();
            QVERIFY(exact.provedOptimal);
            QCOMPARE(exact.objective, optimum);
            QVERIFY(own.instance->check(*exact.solution).feasible());
        }
        VERIFY_CONTAINS(complaintOf([] { textOf(*loadInstance({.text = "balas:n=24"}).instance); }),
                        "too many rows");
    }
};

const bool thesisTestAdded = addSuite<ThesisTest>();

} // namespace evoscope::test

#include "thesis_test.moc"

#include "core/experiment/output/json_report.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/setup/revisions.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonDocument>

namespace evoscope::test {
namespace {

/// Of what the runs found and what they spent on it.
QString fingerprintOf(const Snapshot& outcome) {
    QJsonArray runs;
    for (const RunResult& run : outcome.runs) {
        runs << QJsonArray{QString::number(run.objective, 'g', 10), qint64{run.iterations},
                           qint64{run.evaluations}, qint64{run.evaluationsToBest},
                           solutionJson(*run.solution)};
    }
    return QCryptographicHash::hash(QJsonDocument(runs).toJson(), QCryptographicHash::Sha256)
        .toHex()
        .left(12);
}

} // namespace

/// Runs every algorithm on every generator, and holds it to tests/data/behaviour.csv.
class BehaviourTest : public QObject {
    Q_OBJECT

private slots:
    void runsDependOnTheirRevisionAndSeedAlone_data() {
        QTest::addColumn<QString>("source");
        QTest::addColumn<QString>("problem");
        QTest::addColumn<QString>("algorithm");
        const auto addRows = [](const QString& name, const QString& source, const ProblemInfo& problem) {
            for (const AlgorithmInfo& algorithm : problem.algorithms) {
                QTest::newRow(qPrintable(name + ' ' + algorithm.id)) << source << problem.id << algorithm.id;
            }
        };
        const QMap<QString, QString> smaller{{"tsp", ":n=12"},
                                             {"hamiltonian-path", ":n=12"},
                                             {"random-cover", ":rows=40,columns=100,density=0.1"},
                                             {"erdos", ":d=7,r=3"},
                                             {"supply", ":suppliers=6,consumers=6"},
                                             {"supply-graph", ":n=10"},
                                             {"script", ":n=24"},
                                             {"transfer-line", ":n=12,stations=6"}};
        for (const ProblemInfo& problem : catalog()) {
            for (const GeneratorInfo& generator : problem.generators) {
                addRows(generator.id, generator.id + smaller.value(generator.id), problem);
            }
        }
        for (const QString source : {"script:template=colouring,n=10", "script:template=queens,n=20"}) {
            addRows(source.section(u',', 0, 0), source, *loadInstance({.text = source}).problem);
        }
        addRows("wide-range", samplePath("truth/wide-range-1.lp"), findProblem("binary-program"));
        addRows("loop", samplePath("truth/loop.clq"), findProblem("vertex-cover"));
    }

    void runsDependOnTheirRevisionAndSeedAlone() {
        QFETCH(const QString, source);
        QFETCH(const QString, problem);
        QFETCH(const QString, algorithm);
        const auto load = [&] { return loadInstance({.text = source, .problem = problem}); };
        const QString settings = algorithm == u"mip" ? "node-limit=20 runs=2" : "iterations=12 runs=2";
        const auto alone =
            runToEnd(experimentOf(load(), algorithm, settings), {.threads = 1, .theory = TheoryScope::None});
        QVERIFY(!alone->frames.back()->mean.empty());
        const QString fingerprint = fingerprintOf(*alone);

        // Other threads, rounds of other lengths, and a clock that never runs out.
        const auto together =
            runToEnd(experimentOf(load(), algorithm, settings + " time-limit=1000"),
                     {.threads = 3, .theory = TheoryScope::None, .pace = 2000, .refreshSeconds = 0.001});
        QCOMPARE(fingerprintOf(*together), fingerprint);

        const QString name = QTest::currentDataTag();
        const QString revision = QString::number(revisionOf(load(), algorithm));
        const QString row = QStringList{name, revision, fingerprint}.join(u',');
        const auto stored =
            std::ranges::find(stored_, name, [](const auto& fields) { return fields.at("case"); });
        QVERIFY2(stored != stored_.end() && stored->at("revision") == revision,
                 qPrintable("Store the row " + row));
        QVERIFY2(stored->at("fingerprint") == fingerprint,
                 "The runs have changed. If that is meant, enter the change in revisions.cpp.");
    }

private:
    std::vector<std::map<QString, QString>> stored_ = readCsv(samplePath("behaviour.csv"));
};

const bool behaviourTestAdded = addSuite<BehaviourTest>();

} // namespace evoscope::test

#include "behaviour_test.moc"

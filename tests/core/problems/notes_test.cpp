#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

namespace evoscope::test {

class NotesTest : public QObject {
    Q_OBJECT

private slots:
    void doubtfulFilesHaveTheirOptimaAndNotes_data() {
        QTest::addColumn<QString>("problem");
        QTest::addColumn<double>("optimum");
        QTest::addColumn<QString>("note");
        QTest::newRow("qubo-biqmac.sparse") << "max-cut" << 5.0 << "a QUBO, not a graph";
        QTest::newRow("supply-case.csv") << "supply" << 45.0 << "Mill and MILL may be one supplier";
        QTest::newRow("loop.clq") << "vertex-cover" << 2.0 << "in every cover";
        QTest::newRow("edges-gap.csv") << "independent-set" << 6.0 << "no edge names were added (count: 3)";
        QTest::newRow("unit-square.tsp") << "tsp" << 0.0 << "rounding makes the distances 0";
        QTest::newRow("capacitated.cap") << "facility-location" << 3.0 << "would bind, and are ignored";
        QTest::newRow("xy-pandas-nonames.csv")
            << "tsp" << 279.9369 << "taken for a city, but may be a header";
        QTest::newRow("matrix-3.csv") << "tsp" << 21.0 << "taken as distances";
        QTest::newRow("bv-then-fx.mps") << "binary-program" << 10.0 << "";
    }

    void doubtfulFilesHaveTheirOptimaAndNotes() {
        QFETCH(const QString, problem);
        QFETCH(const double, optimum);
        QFETCH(const QString, note);
        const LoadedInstance loaded = loadInstance(
            {.text = samplePath(QString("truth/") + QTest::currentDataTag()), .problem = problem});
        VERIFY_NEAR(runToEnd(experimentOf(loaded, "auto", "iterations=30"))->runs.front().objective, optimum,
                    1e-9);
        QCOMPARE(loaded.notes().isEmpty(), note.isEmpty());
        VERIFY_CONTAINS(loaded.notes().join(u' '), note);
    }

    void quadraticTermsAreRefused() {
        VERIFY_CONTAINS(complaintOf([] { loadInstance({.text = samplePath("truth/after-end.mps")}); }),
                        "line 16: QSECTION gives quadratic terms");
    }

    void readersSayWhatTheyDropOrAssume_data() {
        QTest::addColumn<QString>("problem");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("note");
        const QString cities =
            "DIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 300 0\n3 0 400\n";
        const QString rows =
            "NAME m\nROWS\n N cost\n N other\n G r\nCOLUMNS\n M 'MARKER' 'INTORG'\n x cost 1 r 1\n"
            " M 'MARKER' 'INTEND'\nRHS\n R r 1\nENDATA\n";
        QTest::newRow("column") << "tsp" << "name,x,y,height\na,0,0,1\nb,3,0,1\nc,0,4,1\n"
                                << R"(ignored: "height")";
        QTest::newRow("after EOF") << "tsp" << cities + "EOF\n4 1 1\n" << "follows EOF";
        QTest::newRow("asymmetric")
            << "tsp"
            << "TYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\n"
               "EDGE_WEIGHT_SECTION\n0 1 2\n5 0 3\n2 3 0\n"
            << "not symmetric";
        QTest::newRow("edge twice") << "max-cut" << "3 3\n1 2 1\n2 1 4\n2 3 1\n" << "their weights add up";
        QTest::newRow("edge weights") << "clique" << "from,to,weight\n1,2,5\n2,3,7\n"
                                      << "weights of the edges";
        QTest::newRow("loop") << "clique" << "p edge 3 2\ne 1 2\ne 3 3\n"
                              << "loops at these vertices are ignored: 3";
        QTest::newRow("from 0") << "clique" << "from,to\n0,1\n1,2\n" << "from 0";
        QTest::newRow("percent") << "max-sat" << "p cnf 2 1\n1 2 0\n%\n-1 -2 0\n" << "percent sign";
        QTest::newRow("free rows") << "binary-program" << rows << "type N are ignored: other";
        QTest::newRow("integers") << "binary-program" << rows << "taken as 0 or 1";
        QTest::newRow("index twice") << "set-cover" << "2 3\n1 1 1\n3 1 1 2\n2 2 3\n" << "repeat an index";
    }

    void readersSayWhatTheyDropOrAssume() {
        QFETCH(const QString, problem);
        QFETCH(const QString, text);
        QFETCH(const QString, note);
        VERIFY_CONTAINS(instanceFromText(text.toStdString(), problem).notes().join(u' '), note);
    }

    void aGeneratorPassesOnTheNotesOfItsFile() {
        VERIFY_CONTAINS(
            loadInstance({.text = "supply-graph:graph=" + samplePath("truth/loop.clq")}).notes().join(u' '),
            "loops are ignored");
    }

    void plainFilesHaveNoNotes() {
        for (const QString name : {"cities.csv", "cities.tsp", "distances.csv", "formula.cnf", "items.csv",
                                   "matrix.atsp", "model.lp", "model.mps", "operations.line", "supply.csv"}) {
            QCOMPARE(loadInstance({.text = samplePath("formats/" + name)}).notes().join(u' '), "");
        }
    }

    void aTableOfDistancesGivesItsShortestTour() {
        const LoadedInstance loaded = loadInstance({.text = samplePath("formats/distances.csv")});
        const RunResult run = runToEnd(experimentOf(loaded, "dp"))->runs.front();
        QCOMPARE(run.objective, 88 + 330 + 410 + 145);
    }
};

const bool notesTestAdded = addSuite<NotesTest>();

} // namespace evoscope::test

#include "notes_test.moc"

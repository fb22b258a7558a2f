#include "core/problems/graphs/max_cut.h"
#include "core/problems/max_sat/weighted_assignment.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <QDir>

namespace evoscope::test {

class FormulaAndGraphFilesTest : public QObject {
    Q_OBJECT

private slots:
    void threeFormulaFormsAgree() {
        const auto withTop = instanceFromText("c old form\np wcnf 3 3 99\n99 1 -2 0\n4 2\n 3 0\n1 -3 0\n");
        const auto headless = instanceFromText("c new form\nh 1 -2 0\n4 2 3 0\n1 -3 0");
        QCOMPARE(headless.format->id, "wcnf-2022");
        QCOMPARE(textOf(*headless.instance), textOf(*withTop.instance));
        QCOMPARE(headless.instance->check({}).objective, 4.0);
        VERIFY_CONTAINS(headless.instance->check({{2}}).violation, "Clause 1");
        QCOMPARE(textOf(*instanceFromText("P CNF 2 2\n1 -2 0 2 0\n%\n0\n").instance),
                 "p cnf 2 2\n1 -2 0\n2 0\n");
    }

    void graphFormatsAgree() {
        const auto dimacs =
            instanceFromText("c twice\np edge 4 4\ne 1 2\ne 2 1\ne 3 4 -2\ne 4 3 -2\n", "max-cut");
        QCOMPARE(textOf(*dimacs.instance), "4 2\n1 2 1\n3 4 -2\n");
        QCOMPARE(instanceFromText(textOf(*dimacs.instance)).instance->check({{1, 3}}).objective, -1.0);
    }

    void generatedInstancesSurviveWriting() {
        for (const char* text :
             {"max-sat:n=30", "max-sat:n=30,max-weight=1000", "max-cut:n=30,weights=signed"}) {
            const std::string written = textOf(*loadInstance({.text = text}).instance);
            QCOMPARE(textOf(*instanceFromText(written).instance), written);
        }
        const auto graph = instanceAs<MaxCut>(loadInstance({.text = "max-cut:n=1000,density=0.01"}));
        VERIFY_NEAR(static_cast<double>(graph->graph().edges().size()), 4995, 4 * std::sqrt(4995));
    }

    void everySharedFileIsRecognised() {
        SKIP_WITHOUT_SHARED_DATA();
        for (const QFileInfo& file : QDir(sharedPath("data/maxsat")).entryInfoList(QDir::Files)) {
            QCOMPARE(loadInstance({.text = file.filePath()}).problem->id, "max-sat");
        }
        QCOMPARE(loadInstance({.text = sharedPath("data/graph/G11")}).instance->facts().back().value, 1600.0);
        QCOMPARE(loadInstance({.text = sharedPath("data/graph/queen5_5.col"), .problem = "max-cut"})
                     .instance->facts()
                     .back()
                     .value,
                 160.0);
        QCOMPARE(loadInstance({.text = sharedPath("data/maxsat/8.wcsp.log.wcnf")}).instance->bestPossible(),
                 publishedValue("maxsat/8.wcsp.log.wcnf"));
    }

    void faultsAreNamed() {
        for (const auto& [text, message] :
             {std::pair{"p cnf 2 2\n1 2 0\n", "line 2: the file ends too early: expected clause 2"},
              {"p cnf 2 1\n1 3 0\n", "line 2: expected a literal of clause 1"},
              {"p cnf 2 1\n1 2", "or the 0 that ends it"},
              {"p cnf 2 1\n1 0\n\n2 0\n", "line 4: expected the end of the file"},
              {"p cnf 2000000000 1\n", "line 1: expected the number of variables"},
              {"p wcnf 2 1 9\n-4 1 0\n", "line 2: expected the weight of clause 1"},
              {"h 1 0\nh 0\n", "line 2: clause 2 is hard and empty"},
              {"h 1 0\n3 x 0\n", "line 2: expected a literal of clause 2"},
              {"9e15 1 0\n9e15 2 0\n", "weigh more than"},
              {"p edge 3 2\ne 1 2\n", "line 2: the header promises 2 edges"},
              {"p edge 3 1\ne 1 4\n", "line 2: expected a vertex"},
              {"p edge 3 2\ne 1 2 5\ne 2 1 6\n", "line 3: line 2 gives this edge another weight"},
              {"3 3\n1 2 1\n1 3 1\n2 3 x\n", "line 4: expected a weight"},
              {"7 7\n1 2 3\n1 4 5\n1 6 7\n2 4 6\n2 5 7\n3 4 7\n3 5 8\n",
               "line 8: expected a column of row 7"}}) {
            VERIFY_CONTAINS(complaintOf([input = text] { instanceFromText(input); }), message);
        }
        VERIFY_CONTAINS(complaintOf([] { instanceFromText("2 1 10 1 6\n1 2\n1 1\n", "max-cut", "metis"); }),
                        "line 1: expected the end of the line");
    }

    void scoresEqualRecomputation() {
        const auto formula = instanceAs<Formula>(loadInstance({.text = "max-sat:n=12,m=60,max-weight=9"}));
        std::vector<std::int64_t> weights(formula->clauses(), 2);
        WeightedAssignment assignment(*formula, BitString(12), weights);
        Random random(1);
        for (int round = 0; round < 300; ++round) {
            const int clause = random.below(formula->clauses());
            assignment.flip(random.below(12));
            assignment.addWeight(clause, 3);
            weights[clause] += 3;
            IndexLists clauses;
            for (int index = 0; index < formula->clauses(); ++index) {
                clauses.append(formula->literalsOf(index));
            }
            const Formula reweighed(12, clauses, weights);
            const std::unique_ptr<FlipState> state = reweighed.flipState(assignment.bits());
            for (int variable = 0; variable < 12; ++variable) {
                QVERIFY(static_cast<double>(assignment.score(variable)) ==
                        state->fitnessIfFlipped(variable) - state->fitness());
                QCOMPARE(assignment.improving().contains(variable), assignment.score(variable) > 0);
            }
            QVERIFY(assignment.fitness() == formula->fitness(assignment.bits()));
        }
    }
};

const bool formulaAndGraphFilesTestAdded = addSuite<FormulaAndGraphFilesTest>();

} // namespace evoscope::test

#include "formula_and_graph_files_test.moc"

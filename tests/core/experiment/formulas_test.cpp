#include "core/base/formula.h"
#include "core/experiment/setup/value_lists.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

namespace evoscope::test {

class FormulasTest : public QObject {
    Q_OBJECT

private slots:
    void aFormulaGivesTheRunsOfItsValue() {
        const auto byFormula =
            outcomeOf("onemax:n=20", "ga",
                      "population=ceil(5*ln(n)) mutation-rate=2/sqrt(n^2) evaluations=e*n^2 runs=min(n,3)");
        const auto byNumber =
            outcomeOf("onemax:n=20", "ga", "population=15 mutation-rate=0.1 evaluations=1087 runs=3");
        QCOMPARE(byFormula->frames.back()->mean, byNumber->frames.back()->mean);
        QCOMPARE(byFormula->runs.back().evaluations, 1087);
        QCOMPARE(byFormula->about().settings.text("population"), "ceil(5*ln(n))");
        QCOMPARE(settingsOf(experimentOf("tsp:n=12", "ga", "population=2*n")).integer("population"), 24);
    }

    void anInstanceMayUseItsOwnN() {
        QCOMPARE(loadInstance({.text = "jump:n=30,k=min(n/7,9)"}).instance->bestPossible(), 34.0);
        const LoadedInstance script = scriptFromText(
            "n = n or 6\nbonus = bonus or 1\ngenes = bits(n)\nfunction maximize(x) return bonus * x[1] end",
            ",bonus=n/4");
        QCOMPARE(script.instance->bestPossible(), 1.5);
    }

    void aWrongFormulaIsRefused() {
        const auto complaintAbout = [](const QString& setting) {
            return complaintOf(
                [&] { prepare(experimentOf("onemax:n=20", "ga", setting), TheoryScope::None); });
        };
        VERIFY_CONTAINS(complaintAbout("population=n-25"), "the formula gives -5 for n = 20");
        VERIFY_CONTAINS(complaintAbout("mutation-rate=1-30/n"), "no probability for n = 20");
        for (const QString wrong : {"2n", "m", "n--1", "n/0", "7/2", "ln(-n)", "n)", "os.exit()", "#n", "1,5",
                                    "n..n", "ln", "factorial(200)"}) {
            VERIFY_CONTAINS(complaintAbout("population=" + wrong), "population: expected a whole number");
        }
    }

    void ranges() {
        QCOMPARE(expandRanges({"0.5/n..1.5/n:0.25/n"}).join(u' '), "0.5/n 0.75/n 1/n 1.25/n 1.5/n");
        QCOMPARE(expandRanges({"1/n..8/n*2; n..3*n; ln(n)..2*ln(n):0.5*ln(n)"}).join(u' '),
                 "1/n 2/n 4/n 8/n n 2*n 3*n ln(n) 1.5*ln(n) 2*ln(n)");
        QCOMPARE(expandRanges({"n../x.csv", "2..8*2"}).size(), 4);
        for (const QString wrong : {"1/n..2/n:0.5", "1/n..5", "2/n..1/n"}) {
            VERIFY_CONTAINS(complaintOf([&] { expandRanges({wrong}); }), "Expected a rising range");
        }
        QCOMPARE(splitAtCommas("min(n,ln(n)),5,a(,b").join(u' '), "min(n,ln(n)) 5 a( b");
    }
};

const bool formulasTestAdded = addSuite<FormulasTest>();

} // namespace evoscope::test

#include "formulas_test.moc"

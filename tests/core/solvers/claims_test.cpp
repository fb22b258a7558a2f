#include "core/search/recombination/solution_space.h"
#include "tests/support/claims.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

namespace evoscope::test {
namespace {

/// Its solver claims an optimum that is worse than both parents.
class MistakenSpace final : public SolutionSpace {
public:
    int size() const override { return 3; }
    double fitness(const Items& items) const override { return static_cast<double>(items.size()); }
    Items blend(const Items& first, const Items& /*second*/, Random& /*random*/) const override {
        return first;
    }

protected:
    Child solve(const Crossing& /*crossing*/, const Poll& /*poll*/, Subproblem* /*picture*/) const override {
        return {.proved = true};
    }
};

} // namespace

class ClaimsTest : public QObject {
    Q_OBJECT

private slots:
    void onModelsAgreeWithEnumeration() { verify(checkModelClaims(600)); }
    void onCoversAgreeWithEnumeration() { verify(checkCoverClaims(60)); }
    void onSupplyAgreeWithEnumeration() { verify(checkSupplyClaims(150)); }
    void onLinesAgreeWithEnumeration() { verify(checkLineClaims(80)); }

    void wideRangeModelsHaveTheirOptima() {
        int number = 0;
        for (const double optimum : {39, 82, 79, 8, 17, 13, 104, 70, -76, 39, 20}) {
            const QString path = samplePath(QStringLiteral("truth/wide-range-%1.lp").arg(++number));
            const RunResult exact = outcomeOf(path, "mip")->runs.front();
            QVERIFY2(exact.provedOptimal, qPrintable(path));
            QCOMPARE(exact.objective, optimum);
            QCOMPARE(outcomeOf(path, "auto", "iterations=60")->runs.front().objective, optimum);
        }
    }

    void aPresolvedRowKeepsItsSlack() {
        const RunResult exact = outcomeOf(samplePath("truth/tight-large-row.lp"), "mip")->runs.front();
        QVERIFY(exact.provedOptimal);
        QCOMPARE(exact.objective, -954.546713);
    }

    void aWorseChildLosesItsProof() {
        const Child child = MistakenSpace().recombine({.first = {0}, .second = {1, 2}}, [] {});
        QCOMPARE(child.items, (Items{1, 2}));
        QVERIFY(!child.proved);
    }

    void aSearchAtItsLimitSaysSo() {
        const RunResult run = outcomeOf("steiner:n=27", "mip", "node-limit=5")->runs.front();
        QVERIFY(!run.provedOptimal);
        QCOMPARE(run.doubt, MipDoubt::Limit);
    }

    void ordinaryModelsKeepTheirProofs() {
        SKIP_WITHOUT_SHARED_DATA();
        for (const QString file :
             {"blp/p0033.mps", "blp/lseu.mps", "blp/stein27.mps", "scp/scp41.txt", "scp/scp46.txt"}) {
            const RunResult run = outcomeOf(sharedPath("data/" + file), "mip")->runs.front();
            QVERIFY2(run.provedOptimal, qPrintable(file));
            QCOMPARE(run.objective, publishedValue(file));
        }
    }

private:
    static void verify(const ClaimTally& tally) {
        QCOMPARE(tally.falseClaims.join(u'\n'), "");
        QVERIFY2(2 * tally.proofs > tally.runs, "Saying nothing is not enough.");
        QVERIFY(tally.provedChildren >= 0.9 * tally.children);
    }
};

const bool claimsTestAdded = addSuite<ClaimsTest>();

} // namespace evoscope::test

#include "claims_test.moc"

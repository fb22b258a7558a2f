#include "core/base/random.h"
#include "core/experiment/studies/front_study.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <set>

namespace evoscope::test {
namespace {

Fronts lastFrontsOf(const Experiment& experiment) {
    Fronts fronts = Fronts::at(*runToEnd(experiment)->frames.back());
    fronts.computeExact({});
    return fronts;
}

/// By comparing all pairs.
std::vector<Losses> undominatedOf(const std::set<Losses>& points) {
    std::vector<Losses> front;
    std::ranges::copy_if(points, std::back_inserter(front), [&](const Losses& own) {
        return std::ranges::count_if(points, [&](const Losses& other) { return isNoWorse(other, own); }) == 1;
    });
    return front;
}

} // namespace

class FrontsTest : public QObject {
    Q_OBJECT

private slots:
    void hypervolumeCountsTheCellsOfAGrid() {
        Random random(3);
        for (int trial = 0; trial < 200; ++trial) {
            const int depth = trial % 2 == 0 ? 1 : 6;
            const Criteria criteria{.names = std::vector<Choice>(depth == 1 ? 2 : 3),
                                    .inUnits = [](const Losses& losses) { return losses; },
                                    .reference = {6, 6, depth == 1 ? 0.0 : 6.0}};
            std::vector<Losses> front;
            for (int count = random.below(12); count > 0; --count) {
                addToFront(front, {1.0 * random.below(8), 1.0 * random.below(8),
                                   depth == 1 ? 0.0 : random.below(8)});
            }
            int cells = 0;
            for (int cell = 0; cell < 36 * depth; ++cell) {
                const Losses corner{1.0 * (cell % 6), std::floor(cell % 36 / 6.0), std::floor(cell / 36.0)};
                cells += std::ranges::any_of(front, [&](const Losses& own) { return isNoWorse(own, corner); })
                             ? 1
                             : 0;
            }
            QCOMPARE(criteria.hypervolume(front), 1.0 * cells);
        }
    }

    void bothAlgorithmsFindTheWholeFrontOfLotz() {
        for (const QString algorithm : {"gsemo", "nsga-ii"}) {
            const auto outcome = outcomeOf("script:template=lotz,n=20", algorithm, "evaluations=40000");
            QCOMPARE(outcome->runs.front().measure("front_size"), 21.0);
            // A staircase of 21 steps from the corner (-1, -1).
            QCOMPARE(outcome->runs.front().measure("hypervolume"), 21.0 * 22 / 2);
        }
    }

    void threeObjectivesUnderAConstraintHaveTheFrontOfAllGenotypes() {
        std::set<Losses> feasible;
        for (int code = 0; code < 125; ++code) {
            const int a = code % 5;
            const int b = code / 5 % 5;
            const int c = code / 25;
            if (a + b + c >= 5) {
                feasible.insert({1.0 * a * a + b, 2.0 * b + c, 1.0 * (c * 3 % 5)});
            }
        }
        const LoadedInstance script =
            scriptFromText("genes = integers(3, 0, 4) function minimize(x) local a, b, c = x[1], x[2], x[3] "
                           "return {a * a + b, 2 * b + c, c * 3 % 5}, 5 - a - b - c end");
        for (const QString algorithm : {"gsemo", "nsga-ii", "auto"}) {
            const Fronts fronts = lastFrontsOf(experimentOf(script, algorithm, "evaluations=5000"));
            QCOMPARE(*fronts.exact, undominatedOf(feasible));
            QCOMPARE(fronts.found->points, *fronts.exact);
        }
    }

    void nsgaServesTheBuiltInProblems() {
        for (const QString instance : {"knapsack:n=9", "random-cover:rows=8,columns=9,density=0.3"}) {
            const Fronts fronts = lastFrontsOf(experimentOf(instance, "nsga-ii", "iterations=100"));
            QVERIFY(fronts.exact->size() > 2);
            QCOMPARE(fronts.found->points, *fronts.exact);
        }
    }

    void aWrongNumberOfObjectivesIsAnError() {
        for (const std::string results : {"{1}", "{1, 2, 3, 4}", "x[1] == 1 and {1, 2} or {1, 2, 3}"}) {
            VERIFY_CONTAINS(complaintOf([&] {
                                scriptFromText("genes = bits(3) function maximize(x) return " + results +
                                               " end");
                            }),
                            "objectives");
        }
    }
};

const bool frontsTestAdded = addSuite<FrontsTest>();

} // namespace evoscope::test

#include "fronts_test.moc"

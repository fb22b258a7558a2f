#include "core/experiment/population/population_watch.h"
#include "core/experiment/running/runner.h"
#include "core/experiment/setup/catalog.h"
#include "core/search/combinatorial/combinatorial.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <QFileInfo>

#include <map>

namespace evoscope::test {

class RandomStartTest : public QObject {
    Q_OBJECT

private slots:
    void everyAlgorithmThatStartsFromSolutionsTakesIt() {
        const QStringList without{"auto", "mip",   "greedy", "lagrangian", "l-class", "hybrid-exact",
                                  "dp",   "dp-ea", "fptas",  "fpras",      "grasp"};
        for (const ProblemInfo& problem : catalog()) {
            for (const AlgorithmInfo& algorithm : problem.algorithms) {
                QVERIFY2(without.contains(algorithm.id) || complaintOf([&] {
                                                               Settings(algorithm.parameters,
                                                                        {{"init", "random"}}, 10);
                                                           }).isEmpty(),
                         qPrintable(problem.id + u' ' + algorithm.id));
            }
        }
    }

    void aRandomSolutionIsFeasibleAndWorseThanABuiltOne() {
        Random random(1);
        for (const char* name : {"tsp", "hamiltonian-path", "knapsack", "bin-packing", "clique",
                                 "vertex-cover", "independent-set"}) {
            const auto problem =
                instanceAs<Combinatorial>(loadInstance({.text = name + QStringLiteral(":n=30")}));
            double lead = 0;
            for (int draw = 0; draw < 50; ++draw) {
                const Items items = problem->draw(random);
                QVERIFY2(problem->check(problem->solutionOf(items)).feasible(), name);
                lead += problem->fitness(problem->create(random)) - problem->fitness(items);
            }
            QVERIFY2(lead > 0, name);
        }
    }

    void allToursAreEquallyLikely() {
        const auto problem = instanceAs<Combinatorial>(loadInstance({.text = "tsp:n=5"}));
        Random random(1);
        std::map<Items, double> shares;
        for (int draw = 0; draw < 6000; ++draw) {
            shares[problem->draw(random)] += 1.0 / 6000;
        }
        QCOMPARE(shares.size(), 12U);
        for (const auto& [tour, share] : shares) {
            VERIFY_NEAR(share, 1.0 / 12, samplingError(1.0 / 12, 6000));
        }
    }

    void annealingUntanglesBerlin() {
        SKIP_WITHOUT_SHARED_DATA();
        const auto outcome =
            outcomeOf(sharedPath("data/tsp/berlin52.tsp"), "annealing", "init=random runs=5");
        QVERIFY(outcome->frames.front()->best > 3 * 7542 && outcome->frames.back()->worstBest < 1.1 * 7542);
    }

    void aDuplicateIsToldAsOne() {
        const auto outcome =
            outcomeOf("random-cover:rows=20,columns=60,density=0.2", "ganp", "population=5 iterations=60");
        PopulationWatch watch(0);
        int duplicates = 0;
        for (int iteration = 1; iteration <= 60; ++iteration) {
            const auto generation = watch.look(*outcome, iteration).generation;
            const Birth& birth = *generation->children.front();
            const Birth::Step& repair =
                *std::ranges::find(birth.steps, Birth::Step::Kind::Repair, &Birth::Step::kind);
            QCOMPARE(birth.steps.back().fitness, birth.child.fitness);
            if (birth.steps.back().kind == Birth::Step::Kind::Duplicate) {
                ++duplicates;
                QVERIFY(std::ranges::any_of(generation->before, [&](const auto& member) {
                    return member->child.fitness == repair.fitness;
                }));
            }
        }
        QVERIFY(duplicates > 5 && duplicates < 60);
    }
};

const bool randomStartTestAdded = addSuite<RandomStartTest>();

} // namespace evoscope::test

#include "random_start_test.moc"

#include "core/experiment/population/population_csv.h"
#include "core/experiment/population/population_watch.h"
#include "core/experiment/running/runner.h"
#include "core/experiment/setup/catalog.h"
#include "core/search/bits/bit_landscape.h"
#include "core/search/recombination/solution_space.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <QBuffer>

#include <set>

namespace evoscope::test {
namespace {

using StepKind = Birth::Step::Kind;

void replayEach(const Snapshot& outcome, int run, const std::function<void(const Replay&)>& look) {
    for (Replay replay(outcome, run, {}); replay.isBehind(outcome.runs[run]);) {
        replay.advance(outcome.runs[run]);
        look(replay);
    }
}

/// The share of each level among the individuals of all runs, at each iteration.
std::vector<Frame::Shares> countedShares(const Snapshot& outcome) {
    const Levels& levels = outcome.about().levels;
    std::vector<std::vector<double>> fitness(outcome.frames.back()->iteration + 1);
    for (int run = 0; run < std::ssize(outcome.runs); ++run) {
        PopulationWatch watch(run);
        for (int iteration = 0; iteration < std::ssize(fitness); ++iteration) {
            const PopulationView view = watch.look(outcome, iteration);
            for (const auto& member : view.generation->members) {
                fitness[iteration].push_back(member->child.fitness);
            }
        }
    }
    std::vector<Frame::Shares> shares;
    for (const std::vector<double>& all : fitness) {
        shares.emplace_back();
        for (const double least : levels.allFitness()) {
            shares.back().push_back(static_cast<double>(std::ranges::count_if(
                                        all, [least](double own) { return own >= least; })) /
                                    static_cast<double>(all.size()));
        }
    }
    return shares;
}

double greatestMiscount(const Snapshot& outcome) {
    const std::vector<Frame::Shares> counted = countedShares(outcome);
    double worst = 0;
    for (const auto& frame : outcome.frames) {
        for (std::size_t level = 0; level < frame->mean.size(); ++level) {
            worst = std::max(worst, std::abs(frame->mean[level] - counted[frame->iteration][level]));
        }
    }
    return worst;
}

/// Makes the child again from its parents, the mask and the mutated places.
bool followsFromItsParents(const Birth& birth) {
    Genome genes = birth.parents.front().genes;
    for (const Birth::Step& step : birth.steps) {
        for (int place = 0; place < genes.size(); ++place) {
            const bool isCrossed = step.kind == StepKind::Cuts || step.kind == StepKind::Mask;
            const int expected =
                isCrossed && step.fromSecond[place] ? birth.parents[1].genes[place] : genes[place];
            if ((isCrossed || step.kind == StepKind::NoCrossover) && step.result[place] != expected) {
                return false;
            }
        }
        genes = step.result;
    }
    return genes == birth.child.genes;
}

bool wonItsTournament(const Birth::Parent& parent) {
    return parent.entrants.empty() ||
           std::ranges::max_element(parent.entrants, {}, &Individual::fitness)->id == parent.id;
}

int cutsIn(const BitString& mask) {
    int cuts = static_cast<int>(mask[0]);
    for (int place = 1; place < mask.size(); ++place) {
        cuts += static_cast<int>(mask[place] != mask[place - 1]);
    }
    return cuts;
}

QString populationCsvOf(const std::shared_ptr<const Snapshot>& outcome) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    writePopulationCsv(buffer, {{.snapshot = outcome}});
    return buffer.data();
}

} // namespace

class PopulationTest : public QObject {
    Q_OBJECT

private slots:
    void countedSharesAreTheLevelShares_data() {
        QTest::addColumn<QString>("source");
        QTest::addColumn<QString>("algorithm");
        const QMap<QString, QString> smaller{{"tsp", ":n=12"},
                                             {"hamiltonian-path", ":n=12"},
                                             {"random-cover", ":rows=40,columns=100,density=0.1"},
                                             {"erdos", ":d=7,r=3"},
                                             {"supply", ":suppliers=4,consumers=4"},
                                             {"supply-graph", ":n=10"},
                                             {"transfer-line", ":n=8,stations=6"}};
        QStringList sources{"script:template=colouring,n=10", "script:template=queens,n=20"};
        for (const ProblemInfo& problem : catalog()) {
            for (const GeneratorInfo& generator : problem.generators) {
                sources << generator.id + smaller.value(generator.id);
            }
        }
        for (const QString& source : sources) {
            for (const AlgorithmInfo& algorithm : loadInstance({.text = source}).problem->algorithms) {
                if (algorithm.shows.population) {
                    QTest::newRow(qPrintable(source + ' ' + algorithm.id)) << source << algorithm.id;
                }
            }
        }
    }

    void countedSharesAreTheLevelShares() {
        QFETCH(const QString, source);
        QFETCH(const QString, algorithm);
        Experiment experiment = experimentOf(source, algorithm, "iterations=14 runs=2");
        if (settingsOf(experiment).number("population") > 5) {
            experiment.settings["population"] = "5";
        }
        const auto outcome = runToEnd(experiment, {.theory = TheoryScope::None});
        QVERIFY(greatestMiscount(*outcome) < 1e-12);

        // Whoever leaves was there, and so were the parents.
        std::set<std::int64_t> alive;
        replayEach(*outcome, 1, [&](const Replay& replay) {
            for (const auto& child : replay.children()) {
                QVERIFY(std::ranges::all_of(child->parents,
                                            [&](const auto& own) { return alive.contains(own.id); }));
                QVERIFY(child->parents.empty() || followsFromItsParents(*child));
                QCOMPARE(child->child.genes.size(), replay.layout().length);
                alive.insert(child->child.id);
                QVERIFY(!child->replaced || alive.contains(child->replaced->id));
            }
            alive.clear();
            std::ranges::for_each(replay.members(), [&](const auto& own) { alive.insert(own->child.id); });
            QCOMPARE(alive.size(), replay.members().size());
        });
    }

    void childrenFollowFromParentsCutsAndFlips_data() {
        QTest::addColumn<QString>("algorithm");
        QTest::addColumn<QString>("settings");
        QTest::addColumn<int>("cuts");
        QTest::newRow("one point") << "ga" << "population=7 crossover=one-point tournament=3" << 1;
        QTest::newRow("elite") << "ga" << "population=8 crossover=k-point crossover-points=5 elitism=3" << 5;
        QTest::newRow("every place") << "steady-ga" << "population=2 crossover=k-point crossover-points=129"
                                     << 129;
        QTest::newRow("uniform") << "steady-ga" << "population=9 crossover=uniform selection=proportional"
                                 << 0;
        QTest::newRow("by odds") << "ga" << "population=6 tournament=500" << 0;
        QTest::newRow("comma") << "es" << "population=3 offspring=7 survival=comma start-sample=9" << 0;
        QTest::newRow("restarts") << "es" << "population=3 offspring=2 restart=periodic restart-after=7" << 0;
    }

    void childrenFollowFromParentsCutsAndFlips() {
        QFETCH(const QString, algorithm);
        QFETCH(const QString, settings);
        QFETCH(const int, cuts);
        const auto outcome =
            outcomeOf("nk:n=130,k=2", algorithm, settings + " mutation-rate=0.02 iterations=300");
        const BitLandscape& landscape = *outcome->about().instance.instance->landscape();
        double flips = 0;
        double children = 0;
        replayEach(*outcome, 0, [&](const Replay& replay) {
            for (const auto& birth : replay.children()) {
                QCOMPARE(landscape.fitness(*birth->child.genes.bits()), birth->child.fitness);
                if (birth->isFounder()) {
                    continue;
                }
                QVERIFY(followsFromItsParents(*birth) &&
                        std::ranges::all_of(birth->parents, wonItsTournament));
                const Birth::Step& first = birth->steps.front();
                QVERIFY(first.kind != StepKind::Cuts || cutsIn(first.fromSecond) == cuts);
                QCOMPARE(birth->steps.back().kind, StepKind::Mutation);
                flips += replay.layout().distance(birth->steps.size() > 1 ? first.result
                                                                          : birth->parents.front().genes,
                                                  birth->child.genes);
                ++children;
            }
        });
        QVERIFY(children > 500 && greatestMiscount(*outcome) < 1e-12);
        VERIFY_NEAR(flips / children, 2.6, 4.5 * std::sqrt(2.6 / children));
    }

    void masksAreRightForOtherGenes() {
        for (const QString source :
             {"script:template=colouring,n=70", "random-cover:rows=70,columns=100,density=0.1"}) {
            for (const QString crossover : {"uniform", "k-point"}) {
                int crossed = 0;
                replayEach(*outcomeOf(source, "ga", "population=6 iterations=5 crossover=" + crossover), 0,
                           [&](const Replay& replay) {
                               for (const auto& birth :
                                    replay.iteration() > 0 ? replay.children() : Births()) {
                                   QVERIFY(followsFromItsParents(*birth));
                                   crossed += birth->steps.front().fromSecond.count() > 0 ? 1 : 0;
                               }
                           });
                QVERIFY(crossed > 10);
            }
        }
    }

    void aRunThatIsCutOffEndsWithItsLastPopulation() {
        for (const QString algorithm : {"ga", "steady-ga", "umda"}) {
            for (const QString limit : {"evaluations=1", "evaluations=7", "evaluations=10", "evaluations=95",
                                        "time-limit=0.002", "target=25"}) {
                const auto outcome = outcomeOf("onemax:n=30", algorithm, "population=10 " + limit);
                QVERIFY2(greatestMiscount(*outcome) < 1e-12, qPrintable(algorithm + ' ' + limit));
            }
        }
    }

    void anyOrderOfLookingGivesTheSame() {
        const auto outcome = outcomeOf("onemax:n=40", "ga", "population=10 crossover=uniform iterations=60");
        PopulationWatch roomy(0);
        PopulationWatch cramped(0, 30'000);
        Random random(1);
        for (int look = 0; look < 40; ++look) {
            const int iteration = random.below(70);
            PopulationView view;
            while (!view.complete) {
                view = cramped.look(*outcome, iteration, 0);
            }
            const Generation whole = *roomy.look(*outcome, iteration).generation;
            QCOMPARE(view.generation->iteration, std::min(iteration, 60));
            const auto genesOf = [](const auto& birth) {
                return std::pair(birth->child.id, birth->child.genes);
            };
            QVERIFY(std::ranges::equal(view.generation->members, whole.members, {}, genesOf, genesOf));
            QVERIFY(std::ranges::equal(view.generation->before, whole.before, {}, genesOf, genesOf));
        }
    }

    void historyAgreesWithTheWholePedigree() {
        // Long enough to be thinned twice.
        const auto outcome = outcomeOf("onemax:n=9", "steady-ga",
                                       "population=12 tournament=1 mutation-rate=0.2 iterations=2501");
        std::map<std::int64_t, std::int64_t> parentOf;
        std::vector<Births> populations;
        replayEach(*outcome, 0, [&](const Replay& replay) {
            for (const auto& child : replay.children()) {
                parentOf[child->child.id] = child->parents.empty() ? 0 : child->parents.front().id;
            }
            populations.push_back(replay.members());
        });
        const PopulationSamples history = PopulationWatch(0).look(*outcome, unlimited).history;
        QVERIFY(history[1]->iteration == 4 && history.back()->iteration == 2501);
        for (std::size_t index = 0; index < history.size(); ++index) {
            const PopulationSample& sample = *history[index];
            std::multiset<std::int64_t> founders;
            double distances = 0;
            double ones = 0;
            for (const auto& member : populations[sample.iteration]) {
                std::int64_t id = member->child.id;
                for (; parentOf[id] != 0; id = parentOf[id]) {
                }
                founders.insert(id);
                ones += member->child.genes[4];
                for (const auto& other : populations[sample.iteration]) {
                    distances +=
                        static_cast<double>(member->child.genes.differences(other->child.genes).size());
                }
            }
            VERIFY_NEAR(sample.diversity, distances / (12 * 11 * 9), 1e-12);
            VERIFY_NEAR(sample.frequencies[4], ones / 12, 1e-6);
            for (const auto& own : sample.individuals) {
                QVERIFY(founders.extract(own.founder));
                QVERIFY(index == 0 ||
                        history[index - 1]->individuals.at(own.ancestor).founder == own.founder);
            }
            QVERIFY(std::ranges::is_sorted(sample.individuals, {}, &PopulationSample::Descendant::ancestor));
        }
    }

    void toursAreAlikeOnlyIfTheirEdgesAre() {
        const Genome tour(Items{4, 1, 3, 2, 5});
        const Genome turned(Items{1, 3, 2, 5, 4});
        const Genome reversed(Items{5, 2, 3, 1, 4});
        for (const auto& [source, mayTurn, mayReverse] : {std::tuple{"tsp:n=5", true, true},
                                                          {"hamiltonian-path:n=5", false, true},
                                                          {"tsp:n=5,distances=asymmetric", true, false}}) {
            const GeneLayout layout = GeneLayout::of(*loadInstance({.text = source}).instance->space());
            for (const auto& [other, isSame] : {std::pair{turned, mayTurn}, {reversed, mayReverse}}) {
                QCOMPARE(layout.distance(tour, other) == 0, isSame);
                QCOMPARE(std::ranges::count(layout.sharedEdges(tour, other), false) == 0, isSame);
            }
        }
    }

    void theTableHasEveryIndividual() {
        const QStringList lines =
            populationCsvOf(
                outcomeOf("onemax:n=4", "ga", "population=3 crossover=uniform iterations=5 runs=2"))
                .trimmed()
                .split('\n');
        QCOMPARE(lines.front(), "iteration,individual,objective,genes,parents");
        QCOMPARE(lines.size(), 1 + (3 * 6));
        for (int row = 1; row < lines.size(); ++row) {
            const QStringList cells = lines[row].split(',');
            QCOMPARE(std::pair(cells[0].toInt(), cells[1].toInt()), std::pair((row - 1) / 3, row));
            QVERIFY(cells[3].size() == 4 && cells[3].count('1') == cells[2].toInt());
            QCOMPARE(cells[4].split(' ', Qt::SkipEmptyParts).size(), row <= 3 ? 0 : 2);
        }
        const LoadedInstance negative =
            scriptFromText("genes = integers(2, -5, -4) function maximize(x) return x[1] end");
        QVERIFY(populationCsvOf(runToEnd(experimentOf(negative, "es", "iterations=1")))
                    .contains(QRegularExpression("\n0,1,-[45],-[45] -[45],\n")));
    }

    void anotherRunIsNotPassedOffAsTheOriginal() {
        Snapshot changed = *outcomeOf("onemax:n=30", "ga", "iterations=3");
        changed.runs.front().objective -= 1;
        QVERIFY_THROWS_EXCEPTION(Error, PopulationWatch(0).look(changed, 3));
    }
};

const bool populationTestAdded = addSuite<PopulationTest>();

} // namespace evoscope::test

#include "population_test.moc"

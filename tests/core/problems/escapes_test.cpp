#include "core/base/random.h"
#include "core/experiment/running/runner.h"
#include "core/problems/conflicts/conflict_walk.h"
#include "core/problems/max_sat/known_clashes.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace evoscope::test {
namespace {

/// A random circuit of AND gates, with soft clauses on their outputs whose weights span five decades.
struct SmallCircuit {
    static constexpr int inputs = 8;
    static constexpr int gates = 40;
    std::vector<std::array<int, 2>> operands;
    /// By gate; a negative one asks for 0.
    std::vector<int> weights;

    explicit SmallCircuit(Random& random) {
        const auto sign = [&random] { return random.chance(0.5) ? 1 : -1; };
        for (int gate = 0; gate < gates; ++gate) {
            operands.push_back(
                {sign() * (1 + random.below(inputs)), sign() * (1 + random.below(inputs + gate))});
            weights.push_back(sign() * static_cast<int>(std::pow(10, 5 * random.uniform())));
        }
    }

    std::string text() const {
        QString all;
        for (int gate = 0; gate < gates; ++gate) {
            const int own = inputs + gate + 1;
            const auto [first, second] = operands[gate];
            all += QStringLiteral("h -%1 %2 0\nh -%1 %3 0\nh %1 %4 %5 0\n%6 %7 0\n")
                       .arg(own)
                       .arg(first)
                       .arg(second)
                       .arg(-first)
                       .arg(-second)
                       .arg(std::abs(weights[gate]))
                       .arg(weights[gate] > 0 ? own : -own);
        }
        return all.toStdString();
    }

    double costOf(unsigned code) const {
        std::vector<bool> values;
        for (unsigned input = 0; input < inputs; ++input) {
            values.push_back(((code >> input) & 1U) != 0);
        }
        double cost = 0;
        for (int gate = 0; gate < gates; ++gate) {
            values.push_back(std::ranges::all_of(operands[gate], [&values](int literal) {
                return values[std::abs(literal) - 1] == (literal > 0);
            }));
            cost += values.back() == (weights[gate] > 0) ? 0 : std::abs(weights[gate]);
        }
        return cost;
    }
};

} // namespace

class EscapesTest : public QObject {
    Q_OBJECT

private slots:
    void circuitsWithSpreadWeightsReachTheirOptimum() {
        Random random(1);
        for (int trial = 0; trial < 12; ++trial) {
            const SmallCircuit circuit(random);
            double least = infinity;
            for (unsigned code = 0; code < 256; ++code) {
                least = std::min(least, circuit.costOf(code));
            }
            const Experiment experiment =
                experimentOf(instanceFromText(circuit.text(), "max-sat"), "auto", "iterations=200");
            QCOMPARE(runToEnd(experiment)->runs.front().objective, least);
        }
    }

    void theLightestReleaseIsNotTheGreedyOne() {
        KnownClashes clashes({2.5, 2, 2, 1e9});
        Random random(2);
        QCOMPARE(clashes.lightRelease({3}, random), Items());
        for (const Items& clash : {Items{0, 1}, {0, 1, 3}, {0, 2}, {0, 2, 3}, {1, 3}, {2, 3}}) {
            clashes.add(clash);
        }
        QCOMPARE(clashes.lightRelease({3}, random), (Items{1, 2}));
    }

    void kicksFindTheHeaviestSetOfSmallGraphs() {
        constexpr int size = 12;
        Random random(3);
        for (int trial = 0; trial < 20; ++trial) {
            std::vector<Items> agreeing(size);
            std::vector<double> weights;
            for (int vertex = 0; vertex < size; ++vertex) {
                weights.push_back(1 + random.below(9));
                for (int other = 0; other < vertex; ++other) {
                    if (random.chance(0.8)) {
                        agreeing[vertex].push_back(other);
                        agreeing[other].push_back(vertex);
                    }
                }
            }
            IndexLists lists;
            std::ranges::for_each(agreeing, [&lists](const Items& own) { lists.append(own); });
            const ConflictGraph graph(weights, lists, true);
            const auto valueOf = [&graph](const Items& set) {
                const auto clashes = [&](int first) {
                    return std::ranges::any_of(
                        set, [&](int second) { return first < second && graph.conflict(first, second); });
                };
                return std::ranges::any_of(set, clashes) ? 0 : graph.weightOf(set);
            };
            double heaviest = 0;
            for (unsigned code = 0; code < 4096; ++code) {
                Items set = firstNumbers(size);
                std::erase_if(set, [bits = bitsOf(code, size)](int vertex) { return !bits[vertex]; });
                heaviest = std::max(heaviest, valueOf(set));
            }
            const ConflictGraph inverted = certain(graph.withShorterLists());
            QCOMPARE(valueOf(ConflictWalk(inverted, {}, random).searchWithKicks([] {})), heaviest);
        }
    }
};

const bool escapesTestAdded = addSuite<EscapesTest>();

} // namespace evoscope::test

#include "escapes_test.moc"

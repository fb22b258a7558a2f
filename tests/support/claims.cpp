#include "tests/support/claims.h"

#include "core/base/bit_sets.h"
#include "core/experiment/setup/catalog.h"
#include "core/problems/line/transfer_line.h"
#include "core/problems/supply/supply.h"
#include "core/search/recombination/solution_space.h"
#include "tests/support/fixtures.h"
#include "tests/support/small_covers.h"
#include "tests/support/small_industrial.h"
#include "tests/support/wide_model.h"

#include <QElapsedTimer>

namespace evoscope::test {
namespace {

/// Checks what is said about one instance, whose objective is minimised.
class ClaimJudge {
public:
    ClaimJudge(ClaimTally& tally, int seed, double optimum, double tolerance)
        : tally_(tally), seed_(seed), optimum_(optimum), tolerance_(tolerance) {
        tally_.infeasibleInstances += std::isinf(optimum) ? 1 : 0;
        clock_.start();
    }

    void accuse(const QString& claim, double said, double truth) const {
        tally_.falseClaims << QStringLiteral("seed %1: %2 %3, but it is %4")
                                  .arg(seed_)
                                  .arg(claim)
                                  .arg(said, 0, 'g', 17)
                                  .arg(truth, 0, 'g', 17);
    }

    /// The solution, if the run found a feasible one.
    std::shared_ptr<const Solution> run(const std::function<LoadedInstance()>& load, const QString& algorithm,
                                        const QString& settings = {}) const {
        ++tally_.runs;
        RunResult result;
        const QString refusal = complaintOf([&] {
            result = runToEnd(experimentOf(load(), algorithm, settings),
                              {.threads = 1, .theory = TheoryScope::None})
                         ->runs.front();
        });
        tally_.proofs += result.provedOptimal || !refusal.isEmpty() ? 1 : 0;
        if (!refusal.isEmpty() && std::isfinite(optimum_)) {
            accuse(algorithm + " refuses with " + refusal, infinity, optimum_);
        }
        if (result.provedOptimal && (!result.feasible || result.objective > optimum_ + tolerance_)) {
            accuse(algorithm + " proves the optimum", result.objective, optimum_);
        }
        if (result.bound > optimum_ + tolerance_) {
            accuse(algorithm + " bounds the optimum by", result.bound, optimum_);
        }
        tally_.longestSeconds = std::max(tally_.longestSeconds, static_cast<double>(clock_.elapsed()) / 1000);
        return result.feasible ? result.solution : nullptr;
    }

    /// `costOf` is infinite for an infeasible point, and `permitted` is the best that the parents allow.
    void cross(const Instance& instance, unsigned first, unsigned second, double permitted,
               const std::function<double(unsigned)>& costOf) const {
        const Child child =
            instance.space()->recombine({.first = itemsAt(first), .second = itemsAt(second)}, [] {});
        const double cost = costOf(maskOf(child.items, 0));
        ++tally_.children;
        tally_.provedChildren += child.proved ? 1 : 0;
        if (cost > (child.proved ? permitted : std::min(costOf(first), costOf(second))) + tolerance_) {
            accuse("the best child is", cost, permitted);
        }
    }

    static unsigned maskOf(const Items& items, int firstItem) {
        unsigned mask = 0;
        for (const int item : items) {
            mask |= 1U << (item - firstItem);
        }
        return mask;
    }

private:
    static Items itemsAt(std::uint64_t mask) {
        Items items;
        forEachBit(std::span(&mask, 1), [&items](int item) { items.push_back(item); });
        return items;
    }

    ClaimTally& tally_;
    int seed_;
    double optimum_;
    double tolerance_;
    QElapsedTimer clock_;
};

/// Runs and crosses on a problem whose solutions are the sets of `size` things. `costOf` is infinite for an
/// infeasible one; with `rounding` it is as lenient as double precision must be.
void judgeSets(ClaimTally& tally, int seed, const std::function<LoadedInstance()>& load, int size,
               const QStringList& algorithms, double tolerance,
               const std::function<double(unsigned, bool rounding)>& costOf) {
    std::vector<unsigned> feasible;
    for (unsigned point = 0; point < 1U << size; ++point) {
        if (std::isfinite(costOf(point, false))) {
            feasible.push_back(point);
        }
    }
    const auto bestBetween = [&](unsigned required, unsigned allowed) {
        double best = infinity;
        for (const unsigned point : feasible) {
            const bool isPermitted = (point & required) == required && (point & ~allowed) == 0;
            best = isPermitted ? std::min(best, costOf(point, false)) : best;
        }
        return best;
    };
    const ClaimJudge judge(tally, seed, bestBetween(0, ~0U), tolerance);
    for (const QString& algorithm : algorithms) {
        const auto found = judge.run(load, algorithm, algorithm == u"auto" ? "iterations=3" : "");
        if (found && std::isinf(costOf(ClaimJudge::maskOf(found->items, 1), true))) {
            judge.accuse(algorithm + " calls an infeasible point feasible:", 0, infinity);
        }
    }
    if (feasible.size() > 1) {
        Random random(seed);
        random.shuffle(feasible);
        judge.cross(*load().instance, feasible[0], feasible[1],
                    bestBetween(feasible[0] & feasible[1], feasible[0] | feasible[1]),
                    [&costOf](unsigned point) { return costOf(point, true); });
    }
}

/// From 1 to 10^digits, evenly on a logarithmic scale.
double wholeOfDigits(int digits, Random& random) {
    return std::round(std::pow(10.0, digits * random.uniform()));
}

template <class Problem, class Data>
void judgePlans(ClaimTally& tally, int seed, const QString& problem, const Data& data, double optimum) {
    const ClaimJudge judge(tally, seed, optimum, std::isinf(optimum) ? 0 : 1e-13 * optimum);
    const auto load = [&] {
        return LoadedInstance{.problem = &findProblem(problem), .instance = std::make_shared<Problem>(data)};
    };
    const auto found = seed % 4 == 0 ? judge.run(load, "auto", "iterations=10") : judge.run(load, "mip");
    if (const double cost = found ? load().instance->check(*found).objective : infinity;
        cost < optimum * (1 - 1e-13)) {
        judge.accuse("a plan costs", cost, optimum);
    }
}

} // namespace

ClaimTally checkModelClaims(int count) {
    ClaimTally tally;
    for (int seed = 1; seed <= count; ++seed) {
        Random random(seed);
        const WideModel model(random);
        judgeSets(
            tally, seed, [&model] { return instanceFromText(model.text(), "binary-program"); },
            model.variables(), seed % 10 == 0 ? QStringList{"mip", "auto"} : QStringList{"mip"},
            model.costTolerance(),
            [&model](unsigned point, bool rounding) {
                return model.isFeasible(point, rounding) ? model.cost(point) : infinity;
            });
    }
    return tally;
}

ClaimTally checkCoverClaims(int count) {
    ClaimTally tally;
    for (int seed = 1; seed <= count; ++seed) {
        Random random(seed);
        const std::shared_ptr<const SetCover> shape = smallCover(random);
        const double unit = std::array{1.0, 1e-6, 0.01}.at(random.below(3));
        const double common = random.chance(0.4) ? wholeOfDigits(12, random) : 0;
        const int digits = common > 0 ? 1 : 1 + random.below(12);
        std::vector<double> costs;
        IndexLists rowsOfColumns;
        for (int column = 0; column < shape->columns(); ++column) {
            costs.push_back(unit * (common + wholeOfDigits(digits, random)));
            std::ranges::for_each(shape->rowsOf(column), [&](int row) { rowsOfColumns.push(row); });
            rowsOfColumns.endList();
        }
        const auto cover = std::make_shared<SetCover>(shape->rows(), costs, rowsOfColumns);
        judgeSets(
            tally, seed,
            [&cover] { return LoadedInstance{.problem = &findProblem("set-cover"), .instance = cover}; },
            cover->columns(), {"mip", "l-class", "hybrid-exact", "lagrangian", "auto"},
            1e-13 * bruteForceCover(*cover),
            [&cover](unsigned point, bool) {
                unsigned covered = 0;
                double cost = 0;
                forEachBit(std::array{std::uint64_t{point}}, [&](int column) {
                    cost += cover->cost(column);
                    std::ranges::for_each(cover->rowsOf(column), [&](int row) { covered |= 1U << row; });
                });
                return std::popcount(covered) == cover->rows() ? cost : infinity;
            });
    }
    return tally;
}

ClaimTally checkSupplyClaims(int count) {
    ClaimTally tally;
    for (int seed = 1; seed <= count; ++seed) {
        Random random(seed);
        const int digits = std::array{1, 4, 6, 9}.at(random.below(4));
        const int costDigits = std::array{1, 4, 8}.at(random.below(3));
        const double unit = std::array{1.0, 0.01, 1e-6}.at(random.below(3));
        const int consumers = 1 + random.below(3);
        SupplyData data{.stocks = std::vector<double>(consumers == 3 ? 2 : 2 + random.below(2)),
                        .demands = std::vector<double>(consumers)};
        std::ranges::generate(data.demands, [&] { return wholeOfDigits(digits, random); });
        // A stock often just meets or misses some demand.
        std::ranges::generate(data.stocks, [&] {
            return std::max(1.0,
                            data.demands[random.below(consumers)] +
                                (random.chance(0.5) ? random.below(3) - 1 : wholeOfDigits(digits, random)));
        });
        for (int pair = 0; pair < std::ssize(data.stocks) * consumers; ++pair) {
            data.routes.push_back({pair / consumers, pair % consumers,
                                   unit * wholeOfDigits(costDigits, random), unit * random.below(5),
                                   random.chance(0.3) ? wholeOfDigits(digits, random) : 0, 1});
        }
        judgePlans<Supply>(tally, seed, "supply", data, cheapestSupply(data));
    }
    return tally;
}

ClaimTally checkLineClaims(int count) {
    ClaimTally tally;
    for (int seed = 1; seed <= count; ++seed) {
        Random random(seed);
        LineData data = smallLine(random);
        // Times that filled a cycle exactly now miss or pass it by a little.
        const double stretch = std::pow(10.0, random.below(10));
        for (double* time : {&data.cycleTime, &data.stationTime, &data.blockTime}) {
            *time *= stretch;
        }
        for (LineData::Operation& operation : data.operations) {
            operation.stroke = (operation.stroke * stretch) + (operation.feed * random.below(2));
        }
        data.stationCost *= std::pow(10.0, random.below(13) - 3);
        data.blockCost *= std::pow(10.0, random.below(7) - 3);
        judgePlans<TransferLine>(tally, seed, "transfer-line", data, cheapestLine(data));
    }
    return tally;
}

} // namespace evoscope::test

#include "core/theory/classes.h"

#include "core/base/error.h"
#include "core/base/lazy.h"

#include <map>
#include <numeric>

namespace evoscope {

namespace {

std::optional<CountStructure> countsAround(const FitnessTable& table, std::uint32_t centre) {
    CountStructure counts{.fitness = std::vector(table.bits + 1, noValue),
                          .countAtZero = table.bits - std::popcount(centre)};
    for (std::uint32_t genotype = 0; genotype < table.rank.size(); ++genotype) {
        double& known = counts.fitness[table.bits - std::popcount(genotype ^ centre)];
        const double own = table.values[table.rank[genotype]];
        if (!std::isnan(known) && own != known) {
            return std::nullopt;
        }
        known = own;
    }
    return counts;
}

/// The chance of each of 0, 1, ..., from the chances of at least 1, at least 2, ...
std::vector<double> differencesOf(std::span<const double> tails) {
    std::vector<double> chances;
    double previous = 1;
    for (const double tail : tails) {
        chances.push_back(std::max(previous - tail, 0.0));
        previous = std::min(tail, previous);
    }
    chances.push_back(previous);
    return chances;
}

/// The chance of each level or a higher one, from level 1.
std::vector<double> tailsByLevel(const IntegerDistribution& classes, const std::vector<int>& levelOf,
                                 int top) {
    const auto own = std::span(levelOf).subspan(classes.first, classes.probabilities.size());
    const auto [lowest, highest] = std::ranges::minmax(own);
    IntegerDistribution levels{.first = lowest, .probabilities = std::vector<double>(highest - lowest + 1)};
    for (std::size_t index = 0; index < own.size(); ++index) {
        levels.probabilities[own[index] - lowest] += classes.probabilities[index];
    }
    return tailProbabilities(levels, top);
}

} // namespace

std::optional<CountStructure> findCountStructure(const FitnessTable& table) {
    const std::optional<CountStructure> ofOnes = countsAround(table, table.rank.size() - 1);
    return ofOnes ? ofOnes : countsAround(table, std::ranges::max_element(table.rank) - table.rank.begin());
}

Classes::Classes(std::span<const double> fitness, std::vector<IntegerDistribution> rows,
                 std::vector<double> start)
    : table_(std::make_shared<const FitnessTable>(FitnessTable::of(0, fitness))),
      rows_(std::move(rows)),
      start_(std::move(start)) {}

Classes::Classes(std::shared_ptr<const FitnessTable> table, MutationKernel mutation, bool randomStart)
    : table_(std::move(table)),
      mutation_(std::move(mutation)),
      start_(table_->rank.size(), randomStart ? std::ldexp(1.0, -table_->bits) : 0) {
    start_.front() = randomStart ? start_.front() : 1;
}

Classes Classes::ofCounts(const CountStructure& counts, const MutationKernel& mutation, bool randomStart,
                          const std::stop_token& stop) {
    const int length = counts.length();
    const IntegerDistribution flips = flipLawOf(mutation, length);
    std::vector<IntegerDistribution> rows;
    for (int ones = 0; ones <= length; ++ones) {
        throwIfStopped(stop);
        // Ones and zeros are alike, so the second half mirrors the first.
        IntegerDistribution row =
            2 * ones <= length ? onesOfMutant(flips, length, ones) : rows[length - ones];
        if (2 * ones > length) {
            row.first = length + 1 - row.first - static_cast<int>(row.probabilities.size());
            std::ranges::reverse(row.probabilities);
        }
        rows.push_back(std::move(row));
    }
    std::vector<double> start = chancesFromZero(randomStart ? binomial(length, 0.5, negligibleProbability)
                                                            : IntegerDistribution{counts.countAtZero, {1.0}});
    // A start that is possible must not count as impossible, since a run may be caught there for ever.
    start.resize(length + 1);
    std::ranges::replace(start, 0.0, randomStart ? std::numeric_limits<double>::min() : 0.0);
    return {counts.fitness, std::move(rows), std::move(start)};
}

Classes Classes::ofLevels(const TransitionMatrix& matrix, const std::vector<double>& thresholds,
                          const std::vector<double>& start, double lowestFitness) {
    std::vector<double> fitness{lowestFitness};
    fitness.insert(fitness.end(), thresholds.begin(), thresholds.end());
    std::vector<IntegerDistribution> rows;
    for (int from = 0; from <= matrix.top(); ++from) {
        rows.push_back(
            {.first = matrix.row(from).first - 1, .probabilities = differencesOf(matrix.row(from).band)});
    }
    return {fitness, std::move(rows), differencesOf(start)};
}

void Classes::mutate(std::vector<double>& law) const {
    if (areGenotypes()) {
        mutation_.apply(law);
        return;
    }
    const std::vector<double> parents = std::exchange(law, std::vector<double>(law.size()));
    for (std::size_t from = 0; from < parents.size(); ++from) {
        const std::vector<double>& chances = rows_[from].probabilities;
        const std::span<double> targets = std::span(law).subspan(rows_[from].first);
        const double mass = parents[from];
        for (std::size_t index = 0; mass >= negligibleProbability && index < chances.size(); ++index) {
            targets[index] += mass * chances[index];
        }
    }
}

std::int64_t Classes::workOfMutation() const {
    if (areGenotypes()) {
        return table_->bits * std::ssize(start_) * mutation_.cost() / 2;
    }
    return std::accumulate(rows_.begin(), rows_.end(), std::int64_t{0},
                           [](std::int64_t sum, const IntegerDistribution& row) {
                               return sum + (std::ssize(row.probabilities) / 2);
                           });
}

LevelModel Classes::levels(const std::vector<double>& thresholds, const std::stop_token& stop) const {
    const int top = static_cast<int>(thresholds.size());
    std::vector<int> levelOf;
    std::map<int, std::vector<int>> members;
    for (int own = 0; own < count(); ++own) {
        const double value = table_->values[table_->rank[own]];
        levelOf.push_back(static_cast<int>(std::ranges::upper_bound(thresholds, value) - thresholds.begin()));
        members[levelOf.back()].push_back(own);
    }
    TransitionMatrix lower;
    TransitionMatrix upper;
    for (int level = 0; level <= top; ++level) {
        throwIfStopped(stop);
        std::vector least(top, 1.0);
        std::vector most(top, 0.0);
        // An empty level takes the row of the nearest that is not, above it if there is one.
        for (const int own : members.lower_bound(std::min(level, members.rbegin()->first))->second) {
            const std::vector<double> tails = tailsByLevel(rows_[own], levelOf, top);
            std::ranges::transform(least, tails, least.begin(), std::ranges::min);
            std::ranges::transform(most, tails, most.begin(), std::ranges::max);
        }
        lower.addRow(least);
        upper.addRow(most);
    }
    std::vector<double> shares = tailsByLevel({.probabilities = start_}, levelOf, top);
    int surelyReached = top;
    for (int own = 0; own < count(); ++own) {
        surelyReached = start_[own] > 0 ? std::min(surelyReached, levelOf[own]) : surelyReached;
    }
    // A share of 1 would say that no run can start below the level.
    std::replace(shares.begin() + surelyReached, shares.end(), 1.0, std::nextafter(1.0, 0.0));
    LevelModel model{.thresholds = thresholds,
                     .lowestFitness = table_->values.front(),
                     .complete = members.size() == table_->values.size(),
                     .start = std::move(shares)};
    for (const double threshold : thresholds) {
        model.leastValues.push_back(table_->values[std::min<std::size_t>(table_->firstRankFrom(threshold),
                                                                         table_->values.size() - 1)]);
    }
    model.setMatrices(std::move(lower), std::move(upper));
    return model;
}

ClassSource onceOnly(std::function<Classes(const std::stop_token&)> make) {
    return [make = std::move(make),
            made = std::make_shared<Lazy<std::shared_ptr<const Classes>>>()](const std::stop_token& stop) {
        return made->get(stop, [&] { return std::make_shared<const Classes>(make(stop)); });
    };
}

ClassSource levelClasses(std::shared_ptr<const TransitionMatrix> matrix,
                         std::shared_ptr<const LevelModel> model) {
    return onceOnly([matrix = std::move(matrix), model = std::move(model)](const std::stop_token&) {
        return Classes::ofLevels(*matrix, model->thresholds, model->startShares(BoundSide::Lower));
    });
}

} // namespace evoscope

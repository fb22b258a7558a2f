#include "core/theory/parent_steps.h"

#include <algorithm>
#include <numeric>
#include <span>

namespace evoscope {

void ParentSteps::Row::addTo(std::vector<double>& law, double weight) const {
    if (places.empty()) {
        const auto target = law.begin() + first;
        std::ranges::transform(chances, std::span(target, chances.size()), target,
                               [weight](double chance, double sum) { return sum + (weight * chance); });
        return;
    }
    for (std::size_t index = 0; index < chances.size(); ++index) {
        law[places[index]] += weight * chances[index];
    }
}

ParentSteps::ParentSteps(std::shared_ptr<const Classes> classes, const PopulationModel& population)
    : classes_(std::move(classes)),
      keepsParent_(population.keepsBest()),
      children_(population.children),
      drawn_(population.drawn),
      classAt_(classes_->count()),
      placeOf_(classAt_.size()),
      firstOfRank_(classes_->fitness().values.size() + 1) {
    const FitnessTable& table = classes_->fitness();
    for (const std::uint32_t rank : table.rank) {
        ++firstOfRank_[rank + 1];
    }
    std::partial_sum(firstOfRank_.begin(), firstOfRank_.end(), firstOfRank_.begin());
    std::vector<int> next = firstOfRank_;
    for (int own = 0; own < count(); ++own) {
        placeOf_[own] = next[table.rank[own]]++;
        classAt_[placeOf_[own]] = own;
    }
    if (!classes_->areGenotypes()) {
        return;
    }
    std::vector<double> atDistance =
        chancesOfPatterns(chancesFromZero(flipLawOf(classes_->mutation(), table.bits)), table.bits);
    atDistance.resize(table.bits + 1);
    for (std::uint32_t mask = 0; mask < classAt_.size(); ++mask) {
        if (const double chance = atDistance[std::popcount(mask)]; chance > 0) {
            flips_.push_back({mask, chance});
        }
    }
}

double ParentSteps::reachOf(const MutationKernel& mutation, int length) {
    double reach = 0;
    double patterns = 1;
    for (int flipped = 0; const double chance : chancesFromZero(flipLawOf(mutation, length))) {
        reach += chance > 0 ? patterns : 0;
        patterns *= (length - flipped) / (flipped + 1.0);
        ++flipped;
    }
    return reach;
}

int ParentSteps::firstPlaceFrom(double fitness) const {
    return firstOfRank_[classes_->fitness().firstRankFrom(fitness)];
}

std::vector<double> ParentSteps::start() const {
    Row row;
    for (const int own : classAt_) {
        row.chances.push_back(classes_->start()[own]);
    }
    takeBest(row, 0, drawn_);
    for (int place = 0; place < count(); ++place) {
        // A run may be caught for ever at a start that is all but impossible.
        const bool isPossible = classes_->start()[classAt_[place]] > 0;
        row.chances[place] =
            std::max(row.chances[place], isPossible ? std::numeric_limits<double>::min() : 0);
    }
    return row.chances;
}

ParentSteps::Row ParentSteps::rowFrom(int place) const {
    const int lowest = keepsParent_ ? firstPlaceLike(place) : 0;
    std::vector<std::pair<int, double>> entries{{place, 0.0}};
    double worse = 0;
    const auto note = [&](std::size_t own, double chance) {
        if (placeOf_[own] < lowest) {
            worse += chance;
        } else if (placeOf_[own] == place) {
            entries.front().second = chance;
        } else {
            entries.emplace_back(placeOf_[own], chance);
        }
    };
    if (classes_->areGenotypes()) {
        for (const Flip& flip : flips_) {
            note(static_cast<std::uint32_t>(classAt_[place]) ^ flip.mask, flip.chance);
        }
    } else {
        const IntegerDistribution& mutants = classes_->mutantsOf(classAt_[place]);
        for (std::size_t index = 0; index < mutants.probabilities.size(); ++index) {
            note(mutants.first + index, mutants.probabilities[index]);
        }
    }
    const auto [least, most] = std::ranges::minmax(entries, {}, &std::pair<int, double>::first);
    const int first = least.first;
    const int last = most.first;
    Row row{.first = first};
    std::size_t own = place - first;
    if (last - first < 3 * std::ssize(entries)) {
        row.chances.resize(last - first + 1);
        for (const auto& [to, chance] : entries) {
            row.chances[to - first] = chance;
        }
    } else {
        std::ranges::sort(entries);
        for (const auto& [to, chance] : entries) {
            own = to == place ? row.places.size() : own;
            row.places.push_back(to);
            row.chances.push_back(chance);
        }
    }
    const double stays = takeBest(row, worse, children_);
    row.chances[own] += stays;
    return row;
}

std::int64_t ParentSteps::workOfRow(int place) const {
    const auto entries = classes_->areGenotypes()
                             ? std::ssize(flips_)
                             : std::ssize(classes_->mutantsOf(classAt_[place]).probabilities);
    return 200 + (entries * (children_ > 1 ? 15 : 5));
}

double ParentSteps::takeBest(Row& row, double worse, int draws) const {
    if (draws == 1) {
        return worse;
    }
    // Sums from the worst upwards need no subtraction, and so stay accurate however small they are.
    const double allLeftOut = chanceOfAll(worse, draws);
    const std::size_t size = row.chances.size();
    for (std::size_t begin = 0, end = 0; begin < size; begin = end) {
        const int beyond = firstOfRank_[rankAt(row.placeOf(begin)) + 1];
        double mass = 0;
        for (; end < size && row.placeOf(end) < beyond; ++end) {
            mass += row.chances[end];
        }
        if (mass <= 0) {
            continue;
        }
        // No draw is better than this fitness, and not all are worse.
        worse += mass;
        const double factor = chanceOfAll(worse, draws) * chanceOfAny(mass / worse, draws) / mass;
        for (double& chance : std::span(row.chances).subspan(begin, end - begin)) {
            chance = chance * factor < negligibleProbability ? 0 : chance * factor;
        }
    }
    return allLeftOut;
}

} // namespace evoscope

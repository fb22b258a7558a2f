#include "core/search/operators/selection.h"

#include "core/base/tr.h"
#include "core/theory/level_curve.h"

#include <algorithm>
#include <numeric>

namespace evoscope {

Selection Selection::tournament(int size) {
    return {size, std::nullopt};
}

Selection Selection::proportional(std::optional<double> margin) {
    return {0, margin};
}

Parameters Selection::parameters() {
    return {
        {.key = "selection",
         .label = Tr::tr("Selection"),
         .help = Tr::tr("A tournament takes the fittest of a few individuals drawn at random. Proportional "
                        "selection gives each a chance in proportion to its fitness."),
         .type = Parameter::Type::Choice,
         .initial = "tournament",
         .choices = {{"tournament", Tr::tr("Tournament")}, {"proportional", Tr::tr("Proportional")}}},
        {.key = "tournament",
         .label = Tr::tr("Tournament size"),
         .help = Tr::tr("How many individuals compete to be a parent. 1 is no selection at all."),
         .initial = "2",
         .minimum = 1,
         .maximum = 1e6,
         .when = {"selection", {"tournament"}}},
    };
}

Selection Selection::from(const Settings& settings, const FitnessScale& scale) {
    if (settings.text("selection") == u"uniform") {
        return tournament(1);
    }
    return settings.has("tournament") ? tournament(settings.integer("tournament"))
                                      : proportional(scale.selectionMargin);
}

void Selection::prepare(std::span<const double> fitness, int picks) {
    fitness_ = fitness;
    cumulative_.clear();
    // Sorting the population once costs about as much as 40 draws for each of its members.
    if (tournamentSize_ == 0) {
        weighByFitness();
    } else if (std::int64_t{tournamentSize_} * picks > 40 * std::ssize(fitness)) {
        weighByTournamentOdds();
    }
    std::partial_sum(cumulative_.begin(), cumulative_.end(), cumulative_.begin());
}

void Selection::weighByFitness() {
    const double zero = margin_ ? std::ranges::min(fitness_) : 0;
    for (const double fitness : fitness_) {
        cumulative_.push_back(fitness - zero + margin_.value_or(0));
    }
}

/// A tournament of s is won by one of the k fittest of N with probability 1 - (1 - k/N)^s, and equals
/// share their chance evenly.
void Selection::weighByTournamentOdds() {
    const int size = static_cast<int>(fitness_.size());
    std::vector<int> ranking;
    findFittest(fitness_, size, ranking);
    cumulative_.resize(size);
    double chanceOfFitter = 0;
    for (int first = 0, end = 0; first < size; first = end) {
        while (end < size && fitness_[ranking[end]] == fitness_[ranking[first]]) {
            ++end;
        }
        const double chance = chanceOfAny(static_cast<double>(end) / size, tournamentSize_);
        for (int rank = first; rank < end; ++rank) {
            cumulative_[ranking[rank]] = std::max(chance - chanceOfFitter, 0.0) / (end - first);
        }
        chanceOfFitter = chance;
    }
}

int Selection::pickByWeight(Random& random) const {
    const int size = static_cast<int>(cumulative_.size());
    if (cumulative_.back() <= 0) {
        return random.below(size);
    }
    const auto chosen = std::ranges::upper_bound(cumulative_, random.uniform() * cumulative_.back());
    return std::min(static_cast<int>(chosen - cumulative_.begin()), size - 1);
}

ParentDraw Selection::foresee(Random random) const {
    if (cumulative_.empty()) {
        return ParentDraw::ofTournament(fitness_, tournamentSize_, random);
    }
    const int winner = pickByWeight(random);
    if (cumulative_.back() <= 0) {
        return {.winner = winner};
    }
    return {.winner = winner,
            .rule = tournamentSize_ == 0 ? ParentDraw::Rule::Proportional : ParentDraw::Rule::TournamentOdds,
            .chance =
                (cumulative_[winner] - (winner > 0 ? cumulative_[winner - 1] : 0)) / cumulative_.back()};
}

ParentDraw ParentDraw::ofTournament(std::span<const double> fitness, int size, Random random) {
    ParentDraw draw{.rule = Rule::Tournament, .entrants = std::vector<int>(size)};
    std::ranges::generate(draw.entrants, [&] { return random.below(static_cast<int>(fitness.size())); });
    draw.winner = *std::ranges::max_element(draw.entrants, {}, [fitness](int own) { return fitness[own]; });
    return size > 1 ? draw : ParentDraw{.winner = draw.winner};
}

void findFittest(std::span<const double> fitness, int count, std::vector<int>& indices) {
    indices.resize(fitness.size());
    std::iota(indices.begin(), indices.end(), 0);
    const auto fitter = [fitness](int a, int b) {
        return fitness[a] > fitness[b] || (fitness[a] == fitness[b] && a < b);
    };
    if (count == std::ssize(indices)) {
        std::ranges::sort(indices, fitter);
    } else {
        std::ranges::partial_sort(indices, indices.begin() + count, fitter);
    }
    indices.resize(count);
}

int findWorst(std::span<const double> fitness, int except) {
    int worst = except == 0 ? 1 : 0;
    double least = fitness[worst];
    for (int index = worst + 1; index < std::ssize(fitness); ++index) {
        if (fitness[index] < least && index != except) {
            worst = index;
            least = fitness[index];
        }
    }
    return worst;
}

} // namespace evoscope

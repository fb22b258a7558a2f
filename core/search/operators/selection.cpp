#include "core/search/operators/selection.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/search/operators/rank_selections.h"

#include <algorithm>
#include <numeric>

namespace evoscope {

Selection Selection::byRank(SelectionLaw law) {
    Selection selection;
    selection.law_ = std::make_shared<const SelectionLaw>(std::move(law));
    return selection;
}

Selection Selection::tournament(int size) {
    Selection selection = byRank(rankSelections().front().law(size));
    selection.tournamentSize_ = size;
    return selection;
}

Selection Selection::proportional(std::optional<double> margin) {
    Selection selection;
    selection.margin_ = margin;
    return selection;
}

Parameters Selection::parameters() {
    Parameters all{{.key = "selection",
                    .label = Tr::tr("Selection"),
                    .type = Parameter::Type::Choice,
                    .initial = "tournament"}};
    for (const RankSelection& kind : rankSelections()) {
        all.front().choices.push_back(kind.choice);
        all.front().help += kind.help + u' ';
        if (all.back().key != kind.setting.key) {
            all.push_back(kind.setting);
            all.back().when.key = "selection";
        }
        all.back().when.values << kind.choice.id;
    }
    all.front().choices.push_back({"proportional", Tr::tr("Proportional")});
    all.front().help += Tr::tr("Proportional selection gives each a chance in proportion to its fitness.");
    all.push_back(
        {.key = "proportional-to",
         .label = Tr::tr("In proportion to"),
         .help = Tr::tr("What the chances are proportional to: the fitness itself, with a negative one "
                        "counted as 0, or the lead over the worst individual, which selects harder. "
                        "Automatic takes the lead wherever fitness can be negative, as in every script."),
         .type = Parameter::Type::Choice,
         .initial = "auto",
         .choices = {{"auto", Tr::tr("Automatic")},
                     {"fitness", Tr::tr("Fitness")},
                     {"lead", Tr::tr("Lead over worst")}},
         .when = {"selection", {"proportional"}}});
    return all;
}

Selection Selection::from(const Settings& settings, const FitnessScale& scale) {
    const QString id = settings.text("selection");
    for (const RankSelection& kind : rankSelections()) {
        if (kind.choice.id == id && id != u"tournament") {
            return byRank(kind.law(settings.real(kind.setting.key)));
        }
    }
    if (id == u"uniform") {
        return tournament(1);
    }
    if (settings.has("tournament")) {
        return tournament(settings.integer("tournament"));
    }
    const QString basis = settings.text("proportional-to");
    if (basis == u"fitness" && scale.minimise && scale.offset == 0) {
        throw ParameterError("proportional-to",
                             Tr::tr("proportional-to: the fitness of a cost is negative. Choose the lead."));
    }
    if (basis == u"lead") {
        return proportional(scale.selectionMargin.value_or(scale.integral ? 1 : 1e-9));
    }
    return proportional(basis == u"fitness" ? std::nullopt : scale.selectionMargin);
}

void Selection::prepare(std::span<const double> fitness, int picks) {
    fitness_ = fitness;
    cumulative_.clear();
    // Sorting the population once costs about as much as 40 draws for each of its members.
    if (!law_) {
        weighByFitness();
    } else if (tournamentSize_ == 0 || std::int64_t{tournamentSize_} * picks > 40 * std::ssize(fitness)) {
        weighByRank();
    }
    std::partial_sum(cumulative_.begin(), cumulative_.end(), cumulative_.begin());
}

void Selection::weighByFitness() {
    const double zero = margin_ ? std::ranges::min(fitness_) : 0;
    for (const double fitness : fitness_) {
        cumulative_.push_back(std::max(fitness - zero + margin_.value_or(0), 0.0));
    }
}

void Selection::weighByRank() {
    const int size = static_cast<int>(fitness_.size());
    std::vector<int> ranking;
    findFittest(fitness_, size, ranking);
    cumulative_.resize(size);
    double chanceOfFitter = 0;
    for (int first = 0, end = 0; first < size; first = end) {
        while (end < size && fitness_[ranking[end]] == fitness_[ranking[first]]) {
            ++end;
        }
        const double chance = law_->ofCount(end, size);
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
            .rule = law_ ? ParentDraw::Rule::TournamentOdds : ParentDraw::Rule::Proportional,
            .chance = (cumulative_[winner] - (winner > 0 ? cumulative_[winner - 1] : 0)) / cumulative_.back(),
            .story = law_ ? law_->story : QString()};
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

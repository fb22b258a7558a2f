#include "core/search/operators/rank_selections.h"

#include "core/base/tr.h"

namespace evoscope {

namespace {

SelectionLaw tournamentLaw(double size) {
    SelectionLaw law = SelectionLaw::ofTournament(static_cast<int>(size));
    law.story = Tr::phrase(
        "The tournament is too large to play, so a parent is drawn with its chance of winning one.");
    return law;
}

/// All entrants miss the fittest so many with the chance choose(N - c, s) / choose(N, s).
SelectionLaw distinctTournamentLaw(double size) {
    const auto ofCount = [entrants = static_cast<int>(size)](int count, int all) {
        // The formula is symmetric in c and s, and the product over the lesser is the shorter.
        double hit = 0;
        for (int drawn = 0; drawn < std::min(count, entrants) && hit < 1 - 1e-16; ++drawn) {
            hit += (1 - hit) * std::min(1.0 * std::max(count, entrants) / (all - drawn), 1.0);
        }
        return hit < 1 - 1e-16 ? hit : 1;
    };
    return {.ofCount = ofCount,
            .ofShare = tournamentLaw(size).ofShare,
            .atMost = [size](double share) { return std::min(size * share, 1.0); },
            .story = withArguments(
                Tr::phrase("A parent is the fittest of %1 different individuals, drawn at random."),
                {numberPhrase(size)})};
}

SelectionLaw rankingLaw(double pressure) {
    return {.ofCount =
                [pressure](int count, int all) {
                    return count == all
                               ? 1
                               : 1.0 * count / all *
                                     (pressure - ((pressure - 1) * (count - 1) / std::max(all - 1, 1)));
                },
            .ofShare = [pressure](double share) { return share * (pressure - ((pressure - 1) * share)); },
            .atMost = [pressure](double share) { return std::min(pressure * share, 1.0); },
            .story = withArguments(Tr::phrase("The chance to be a parent falls evenly with the rank, from %1 "
                                              "times the average for the fittest."),
                                   {numberPhrase(pressure)})};
}

SelectionLaw truncationLaw(double selected) {
    return {.ofCount =
                [selected](int count, int all) {
                    return std::min(count / std::max(std::ceil((selected * all) - 1e-9), 1.0), 1.0);
                },
            .ofShare = [selected](double share) { return std::min(share / selected, 1.0); },
            .story = withArguments(Tr::phrase("Only the fittest %1% can be parents, and all of them alike."),
                                   {numberPhrase(100 * selected)})};
}

} // namespace

std::vector<RankSelection> rankSelections() {
    const Parameter entrants{
        .key = "tournament",
        .label = Tr::tr("Tournament size"),
        .help = Tr::tr("How many individuals compete to be a parent. 1 is no selection at all."),
        .initial = "2",
        .minimum = 1,
        .maximum = 1e6};
    return {{{"tournament", Tr::tr("Tournament")},
             Tr::tr("A tournament takes the fittest of a few individuals drawn at random."),
             entrants,
             tournamentLaw},
            {{"distinct-tournament", Tr::tr("Tournament, no repeats")},
             Tr::tr("Without repeats, nobody is drawn twice for one tournament."),
             entrants,
             distinctTournamentLaw},
            {{"ranking", Tr::tr("Linear ranking")},
             Tr::tr("Ranking gives chances that fall evenly with the rank."),
             {.key = "pressure",
              .label = Tr::tr("Pressure (η)"),
              .help = Tr::tr(
                  "How many children the fittest individual has on average. 1 is no selection at all."),
              .type = Parameter::Type::Real,
              .initial = "1.5",
              .minimum = 1,
              .maximum = 2},
             rankingLaw},
            {{"truncation", Tr::tr("Truncation")},
             Tr::tr("Truncation draws from the fittest only."),
             {.key = "selected-share",
              .label = Tr::tr("Share selected"),
              .help = Tr::tr("The share of the population that can be parents, rounded up to whole "
                             "individuals. 1 is no selection at all."),
              .type = Parameter::Type::Real,
              .initial = "0.5",
              .minimum = 1e-6,
              .maximum = 1},
             truncationLaw}};
}

} // namespace evoscope

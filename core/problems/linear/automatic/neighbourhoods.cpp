#include "core/problems/linear/automatic/neighbourhoods.h"

#include <algorithm>
#include <ranges>

namespace evoscope {
namespace {

struct Fixing {
    double urgency = 0;
    int variable = 0;
    int value = 0;
};

void fixUntilFew(RowPropagator& state, std::vector<Fixing> fixings, int variables, int size) {
    std::ranges::stable_sort(fixings, std::greater(), &Fixing::urgency);
    for (const auto& [urgency, variable, value] : fixings) {
        const std::size_t before = state.trail().size();
        if (variables - std::ssize(state.trail()) <= size) {
            break;
        }
        if (!state.fix(variable, value)) {
            state.undoTo(before);
        }
    }
}

double penaltyOf(const Relaxation& relaxation, int variable, double noise, Random& random) {
    return ((relaxation.isSolved() ? std::abs(relaxation.bound().penalties[variable]) : 0) + 1e-9) *
           (1 + (noise * random.uniform()));
}

void countMeetings(const RowPropagator& state, const BinaryModel& model, const Items& taken,
                   Items& meetings) {
    std::vector<bool> isSeen(model.rows.size());
    for (const int variable : taken) {
        for (const BinaryModel::Term& term : model.columns[variable].terms) {
            for (const RowPropagator::Entry& entry :
                 isSeen[term.row] ? std::span<const RowPropagator::Entry>() : state.entriesOf(term.row)) {
                meetings[entry.variable] += meetings[entry.variable] >= 0 ? 1 : 0;
            }
            isSeen[term.row] = true;
        }
    }
}

/// By variable, in how many rows it meets the ones that are taken; those are marked by -1.
Items growRegion(const RowPropagator& state, const BinaryModel& model, const Items& solution, int count,
                 Random& random) {
    Items meetings(model.variables());
    Items taken;
    const auto take = [&](int variable) {
        if (std::exchange(meetings[variable], -1) >= 0) {
            taken.push_back(variable);
        }
    };
    std::vector<Items> onesOfRows(model.rows.size());
    for (const int variable : solution) {
        std::ranges::for_each(model.columns[variable].terms, [&](const BinaryModel::Term& term) {
            onesOfRows[term.row].push_back(variable);
        });
    }
    const auto anyOf = [&random](const auto& list) {
        return list[random.below(static_cast<int>(list.size()))];
    };
    // From a one, through a variable that shares a row with it, to a one that shares another row with that.
    for (int tries = 0; std::ssize(taken) < count && tries < 20 * count; ++tries) {
        const int from = taken.empty() || random.chance(0.02) ? anyOf(solution) : anyOf(taken);
        take(from);
        if (!model.columns[from].terms.empty()) {
            const int between = anyOf(state.entriesOf(anyOf(model.columns[from].terms).row)).variable;
            if (const Items& ones = onesOfRows[anyOf(model.columns[between].terms).row]; !ones.empty()) {
                take(anyOf(ones));
            }
        }
    }
    countMeetings(state, model, taken, meetings);
    return meetings;
}

} // namespace

void fixByReducedCost(RowPropagator& state, const Relaxation& relaxation, std::span<const Items> kept,
                      int size, double noise, Random& random) {
    const std::vector<double>& point = relaxation.values();
    Items ones(point.size());
    for (const int variable : kept | std::views::join) {
        ++ones[variable];
    }
    std::vector<Fixing> fixings;
    for (int variable = 0; variable < std::ssize(point); ++variable) {
        if (const int value = point[variable] > 0.5 ? 1 : 0;
            !isFractional(point[variable]) && ones[variable] == value * std::ssize(kept)) {
            fixings.push_back({penaltyOf(relaxation, variable, noise, random), variable, value});
        }
    }
    fixUntilFew(state, std::move(fixings), static_cast<int>(point.size()), size);
}

void fixOutsideRegion(RowPropagator& state, const BinaryModel& model, const Relaxation& relaxation,
                      const Items& solution, int size, Random& random) {
    const double share = std::pow(1.0 * size / model.variables(), 0.2 + (0.8 * random.uniform()));
    const auto count =
        static_cast<int>(std::min(2 + (share * static_cast<double>(solution.size())), size / 2.0));
    const Items meetings =
        solution.empty() ? Items(model.variables()) : growRegion(state, model, solution, count, random);
    std::vector<Fixing> fixings;
    for (int variable = 0; variable < model.variables(); ++variable) {
        if (meetings[variable] < 0) {
            continue;
        }
        if (std::ranges::binary_search(solution, variable)) {
            state.fix(variable, 1);
        } else {
            // How much of a column lies outside the region matters far more than its reduced cost.
            const double apart =
                1 - (meetings[variable] / (1e-9 + static_cast<double>(model.columns[variable].terms.size())));
            fixings.push_back(
                {std::log(penaltyOf(relaxation, variable, 3, random)) + (50 * apart), variable, 0});
        }
    }
    fixUntilFew(state, std::move(fixings), model.variables(), size);
}

bool fixByBound(RowPropagator& state, const DualBound& bound, double ceiling) {
    for (int variable = 0; variable < std::ssize(bound.penalties); ++variable) {
        if (const double penalty = bound.penalties[variable];
            bound.value + std::abs(penalty) > ceiling && !state.fix(variable, penalty > 0 ? 0 : 1)) {
            return false;
        }
    }
    return bound.value <= ceiling;
}

} // namespace evoscope

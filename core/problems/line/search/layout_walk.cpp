#include "core/problems/line/search/layout_walk.h"

#include "core/base/self_check.h"

#include <ranges>

namespace evoscope {
namespace {

/// Respects precedence between groups.
Items randomLineOrder(const LineRules& rules, Random& random) {
    std::vector<double> keys(rules.groups().size());
    for (int group = 0; group < std::ssize(keys); ++group) {
        for (const int operation : rules.groups()[group]) {
            std::ranges::for_each(rules.before(operation), [&](int other) {
                keys[group] = std::max(keys[group], keys[rules.groupOf(other)]);
            });
        }
        keys[group] += random.uniform() + 1e-6;
    }
    Items order = firstNumbers(rules.size());
    std::ranges::stable_sort(order, {}, [&](int operation) {
        return std::pair(keys[rules.groupOf(operation)], rules.groupOf(operation));
    });
    return order;
}

} // namespace

LayoutWalk::LayoutWalk(const LineRules& rules, int stations, int blocks, const LinePlan& start,
                       Random& random)
    : rules_(rules), blockOf_(rules.size()), members_(blocks), blockTimes_(blocks), stationOf_(blocks) {
    const LineData& data = rules.data();
    IndexLists operationsOf;
    std::vector<Items> rivals(rules.size());
    for (const auto& [kind, sets] : {std::pair{Relation::Kind::NotInOneBlock, &data.notInOneBlock},
                                     {Relation::Kind::NotInOneStation, &data.notInOneStation},
                                     {Relation::Kind::SameStation, &data.sameStation}}) {
        for (const Items& set : *sets) {
            if (kind == Relation::Kind::NotInOneBlock && set.size() == 2) {
                rivals[set[0]].push_back(set[1]);
                rivals[set[1]].push_back(set[0]);
            } else {
                relations_.push_back({.kind = kind, .set = &set});
                operationsOf.append(set);
            }
        }
    }
    relationsOf_ = operationsOf.transposed(rules.size());
    std::ranges::for_each(rivals, [this](const Items& own) { blockRivals_.append(own); });
    std::ranges::for_each(firstNumbers(rules.size()), [&](int operation) {
        timeUnit_ += 0.3 * data.timeAlone(operation) / rules.size();
    });
    timeUnit_ = timeUnit_ > 0 ? timeUnit_ : 1;

    for (int station = 0; station <= stations; ++station) {
        starts_.push_back(station * blocks / stations);
    }
    if (start.empty()) {
        const Items order = randomLineOrder(rules, random);
        for (int place = 0; place < rules.size(); ++place) {
            const bool follows = place > 0 && rules.groupOf(order[place]) == rules.groupOf(order[place - 1]);
            blockOf_[order[place]] = follows ? blockOf_[order[place - 1]] : place * blocks / rules.size();
        }
    } else {
        Items used = sorted(start);
        used.erase(std::ranges::unique(used).begin(), used.end());
        const double shift = random.uniform();
        for (int operation = 0; operation < rules.size(); ++operation) {
            const auto place =
                static_cast<double>(std::ranges::lower_bound(used, start[operation]) - used.begin());
            blockOf_[operation] =
                static_cast<int>((place + shift) * blocks / static_cast<double>(used.size()));
        }
    }
    for (int operation = 0; operation < rules.size(); ++operation) {
        members_[blockOf_[operation]].push_back(operation);
    }
    std::ranges::transform(members_, blockTimes_.begin(), std::bind_front(&LineRules::timeOfSlot, &rules));
    recount();
}

std::optional<LinePlan> LayoutWalk::walk(int tries, double temperature, Random& random) {
    recount();
    for (int attempt = 0; attempt < tries; ++attempt) {
        if (faults_ < 1e-6) {
            recount();
            if (faults_ == 0 && rules_.allows(plan())) {
                return plan();
            }
        }
        const double allowed = faults_ - (temperature * std::log(1 - random.uniform()));
        if (rules_.width() > 1 && random.below(8 * rules_.size()) == 0) {
            moveBoundary(allowed, random);
            continue;
        }
        const double before = faults_;
        undo_.clear();
        moveOperations(random);
        if (faults_ > allowed) {
            for (const auto& [operation, block] : undo_ | std::views::reverse) {
                shift(operation, block);
            }
            faults_ = before;
        }
    }
    checkIncremental("fault of a layout", [this] {
        LayoutWalk fresh = *this;
        fresh.recount();
        return agreeClosely(faults_, fresh.faults_, 1000);
    });
    return std::nullopt;
}

double LayoutWalk::faultOf(const Relation& relation) const {
    const int block = blockOf_[relation.set->front()];
    int apart = 0;
    for (const int operation : *relation.set) {
        apart += relation.kind == Relation::Kind::NotInOneBlock
                     ? std::abs(blockOf_[operation] - block)
                     : std::abs(stationOf_[blockOf_[operation]] - stationOf_[block]);
    }
    return relation.kind == Relation::Kind::SameStation ? apart : static_cast<int>(apart == 0);
}

double LayoutWalk::faultsAround(int operation) const {
    const int block = blockOf_[operation];
    double faults = static_cast<double>(
        std::ranges::count(blockRivals_[operation], block, [this](int rival) { return blockOf_[rival]; }));
    for (const int relation : relationsOf_[operation]) {
        faults += faultOf(relations_[relation]);
    }
    return faults;
}

/// The least overtime costs something, or it would be too cheap ever to go.
double LayoutWalk::overtimeOf(int station) const {
    double time = rules_.data().stationTime;
    for (int block = starts_[station]; block < starts_[station + 1]; ++block) {
        time += blockTimes_[block];
    }
    return rules_.data().fitsCycle(time) ? 0 : 0.1 + ((time - rules_.data().cycleTime) / timeUnit_);
}

void LayoutWalk::recount() {
    faults_ = 0;
    for (int station = 0; station + 1 < std::ssize(starts_); ++station) {
        std::fill(stationOf_.begin() + starts_[station], stationOf_.begin() + starts_[station + 1], station);
        faults_ += overtimeOf(station);
    }
    for (const Relation& relation : relations_) {
        faults_ += faultOf(relation);
    }
    for (int operation = 0; operation < rules_.size(); ++operation) {
        faults_ += static_cast<double>(std::ranges::count(blockRivals_[operation], blockOf_[operation],
                                                          [this](int rival) { return blockOf_[rival]; })) /
                   2;
    }
}

void LayoutWalk::shift(int operation, int block) {
    const int from = std::exchange(blockOf_[operation], block);
    *std::ranges::find(members_[from], operation) = members_[from].back();
    members_[from].pop_back();
    members_[block].push_back(operation);
    blockTimes_[from] = rules_.timeOfSlot(members_[from]);
    blockTimes_[block] = rules_.timeOfSlot(members_[block]);
}

void LayoutWalk::place(int operation, int block) {
    const int from = stationOf_[blockOf_[operation]];
    const int to = stationOf_[block];
    const auto nearby = [&] {
        return faultsAround(operation) + overtimeOf(from) + (to != from ? overtimeOf(to) : 0);
    };
    undo_.emplace_back(operation, blockOf_[operation]);
    faults_ -= nearby();
    shift(operation, block);
    faults_ += nearby();
}

void LayoutWalk::drag(int operation, int block) {
    if (block == blockOf_[operation]) {
        return;
    }
    const bool forward = block > blockOf_[operation];
    std::size_t next = undo_.size();
    place(operation, block);
    for (; next < undo_.size(); ++next) {
        const int moved = undo_[next].first;
        for (const int other : forward ? rules_.after(moved) : rules_.before(moved)) {
            if (forward ? blockOf_[other] < block : blockOf_[other] > block) {
                place(other, block);
            }
        }
    }
}

/// An operation goes anywhere between its neighbours, or a little beyond. Often one from there comes back in
/// its place.
void LayoutWalk::moveOperations(Random& random) {
    const int operation = random.below(rules_.size());
    const int from = blockOf_[operation];
    const int beyond = random.chance(0.3) ? 1 : 0;
    int first = 0;
    int last = static_cast<int>(members_.size()) - 1;
    std::ranges::for_each(rules_.before(operation),
                          [&](int other) { first = std::max(first, blockOf_[other] - beyond); });
    std::ranges::for_each(rules_.after(operation),
                          [&](int other) { last = std::min(last, blockOf_[other] + beyond); });
    if (first == last) {
        return;
    }
    int to = first + random.below(last - first);
    to += to >= from ? 1 : 0;
    const bool swaps = !members_[to].empty() && random.chance(rules_.data().isAssembly() ? 0.6 : 0.2);
    const int partner = swaps ? members_[to][random.below(static_cast<int>(members_[to].size()))] : -1;
    drag(operation, to);
    if (swaps) {
        drag(partner, from);
    }
    if (const Items& group = rules_.groups()[rules_.groupOf(operation)];
        group.size() > 1 && stationOf_[to] != stationOf_[from] && random.chance(0.7)) {
        const int station = stationOf_[to];
        for (const int mate : group) {
            if (stationOf_[blockOf_[mate]] != station) {
                drag(mate, starts_[station] + random.below(starts_[station + 1] - starts_[station]));
            }
        }
    }
}

/// Hands a block over to the next or the previous station.
void LayoutWalk::moveBoundary(double allowed, Random& random) {
    if (starts_.size() < 3) {
        return;
    }
    const int boundary = 1 + random.below(static_cast<int>(starts_.size()) - 2);
    const int change = random.chance(0.5) ? 1 : -1;
    const auto [least, most] = std::minmax({starts_[boundary] + change - starts_[boundary - 1],
                                            starts_[boundary + 1] - starts_[boundary] - change});
    if (least >= 1 && most <= rules_.width()) {
        starts_[boundary] += change;
        recount();
        if (faults_ > allowed) {
            starts_[boundary] -= change;
            recount();
        }
    }
}

LinePlan LayoutWalk::plan() const {
    LinePlan result = blockOf_;
    for (int& block : result) {
        block += (stationOf_[block] * rules_.width()) - starts_[stationOf_[block]];
    }
    return rules_.compacted(std::move(result));
}

} // namespace evoscope

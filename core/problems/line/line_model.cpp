#include "core/problems/line/line_model.h"

#include "core/solvers/mip.h"

#include <algorithm>
#include <ranges>

namespace evoscope {

LineModel::LineModel(const LineRules& rules, Choices choices, Kind kind)
    : rules_(rules), choices_(std::move(choices)) {
    const auto endRows = [this](const char* name) { rowKinds_.emplace_back(name, model_.rows.size()); };
    addVariables(kind);
    endRows("once");
    addPrecedence();
    endRows("precedence");
    addInclusions();
    endRows("together");
    addExclusions();
    endRows("apart");
    addCosts(kind);
    endRows("load");
    if (kind == Kind::Whole) {
        addStationOrder();
        endRows("order");
    }
}

QStringList LineModel::rowNames() const {
    QStringList names;
    for (const auto& [kind, end] : rowKinds_) {
        for (int number = 1; std::cmp_less(names.size(), end); ++number) {
            names << QStringLiteral("%1_%2").arg(kind).arg(number);
        }
    }
    return names;
}

LineModel::Choices LineModel::allChoices(const LineRules& rules, int stations) {
    Choices choices;
    for (const LineRules::Range& range : rules.ranges(stations)) {
        // An empty range would leave the operation out. With any one slot the model is infeasible, as it
        // should be.
        Items& own = choices.emplace_back(firstNumbers(std::max(range.last - range.first + 1, 1)));
        std::ranges::for_each(
            own, [&](int& slot) { slot += std::min(range.first, (stations * rules.width()) - 1); });
    }
    return choices;
}

int LineModel::addVariable(const QString& name, double cost) {
    names_ << name;
    return model_.addColumn(cost);
}

void LineModel::addVariables(Kind kind) {
    const LineData& data = rules_.data();
    const int width = rules_.width();
    for (int operation = 0; operation < rules_.size(); ++operation) {
        for (const int slot : choices_[operation]) {
            candidates_.resize(
                std::max<int>(static_cast<int>(candidates_.size()), ((slot / width) + 1) * width));
            candidates_[slot].push_back(operation);
        }
    }
    const auto slotCount = static_cast<int>(candidates_.size());
    // All these small costs together stay below half of the unit.
    const double lateness =
        kind == Kind::Part ? 0.5 * data.preferenceUnit() / (rules_.size() * slotCount) : 0;
    costStep_ = data.costStep() / (kind == Kind::Part ? 2 : 1);
    for (int operation = 0; operation < rules_.size(); ++operation) {
        const bool chooses = choices_[operation].size() > 1;
        firstX_.push_back(chooses ? model_.variables() : -1);
        if (chooses) {
            const int once = model_.addRow(1, 1);
            for (const int slot : choices_[operation]) {
                model_.set(once,
                           addVariable(QStringLiteral("x_%1_%2_%3")
                                           .arg(operation + 1)
                                           .arg((slot / width) + 1)
                                           .arg((slot % width) + 1),
                                       lateness * slot),
                           1);
            }
        }
    }
    freeVariables_ = model_.variables();
    const double fixedCost = data.isAssembly() ? rules_.cost(0, 0) : 0;
    for (int station = 0; station < slotCount / width; ++station) {
        // The first station is always there, so it can carry a cost that does not vary.
        stationUsed_.push_back(
            addVariable(QStringLiteral("station_%1").arg(station + 1),
                        data.stationCost + (station == 0 && kind == Kind::Whole ? fixedCost : 0)));
    }
    for (int slot = 0; slot < slotCount && !data.isAssembly(); ++slot) {
        const QString place = QStringLiteral("_%1_%2").arg((slot / width) + 1).arg((slot % width) + 1);
        slotUsed_.push_back(addVariable("block" + place, data.blockCost));
        slotTime_.push_back(model_.addQuantity(0, data.cycleTime - data.stationTime));
        names_ << "time" + place;
    }
    slotUsed_ = data.isAssembly() ? stationUsed_ : slotUsed_;
}

void LineModel::addSlots(Sum& sum, int operation, int from, int upTo, double factor) const {
    const Items& own = choices_[operation];
    for (auto slot = std::ranges::lower_bound(own, from); slot != own.end() && *slot <= upTo; ++slot) {
        (firstX_[operation] < 0 ? sum.constant
                                : sum.terms[firstX_[operation] + static_cast<int>(slot - own.begin())]) +=
            factor;
    }
}

void LineModel::addStation(Sum& sum, int operation, int station, double factor) const {
    addSlots(sum, operation, station * rules_.width(), ((station + 1) * rules_.width()) - 1, factor);
}

void LineModel::require(const Sum& sum, bool exactly) {
    double most = sum.constant;
    for (const auto& [variable, factor] : sum.terms) {
        most += std::max(factor, 0.0) * model_.columns[variable].upper;
    }
    if (exactly ? !sum.terms.empty() || sum.constant != 0 : most > 0) {
        const int row = model_.addRow(exactly ? -sum.constant : -infinity, -sum.constant);
        for (const auto& [variable, factor] : sum.terms) {
            model_.set(row, variable, factor);
        }
    }
}

bool LineModel::isPresent(const Items& set) const {
    return std::ranges::none_of(set, [this](int operation) { return choices_[operation].empty(); });
}

/// By each slot, an operation is done only if those before it are. Over many slots that takes too many rows,
/// and one row compares the slots' numbers instead.
void LineModel::addPrecedence() {
    constexpr std::size_t mostRows = 16;
    for (int second = 0; second < rules_.size(); ++second) {
        for (const int first : rules_.before(second)) {
            if (!isPresent({first, second})) {
                continue;
            }
            if (choices_[second].size() > mostRows) {
                Sum sum;
                std::ranges::for_each(choices_[first],
                                      [&](int slot) { addSlots(sum, first, slot, slot, slot); });
                std::ranges::for_each(choices_[second],
                                      [&](int slot) { addSlots(sum, second, slot, slot, -slot); });
                require(sum);
                continue;
            }
            for (const int slot : choices_[second] | std::views::filter([&](int own) {
                                      return own < choices_[first].back();
                                  })) {
                Sum sum;
                addSlots(sum, second, 0, slot, 1);
                addSlots(sum, first, 0, slot, -1);
                require(sum);
            }
        }
    }
}

void LineModel::addInclusions() {
    for (const Items& set : rules_.data().sameStation) {
        for (int station = 0; station < std::ssize(stationUsed_) && isPresent(set); ++station) {
            for (const int operation : std::span(set).subspan(1)) {
                Sum sum;
                addStation(sum, operation, station, 1);
                addStation(sum, set.front(), station, -1);
                require(sum, true);
            }
        }
    }
}

void LineModel::addExclusions() {
    const auto forbid = [this](const Items& set, const Items& used, int width) {
        for (int place = 0; place < std::ssize(used); ++place) {
            const auto canBeHere = [&](int operation) {
                const auto slot = std::ranges::lower_bound(choices_[operation], place * width);
                return slot != choices_[operation].end() && *slot < (place + 1) * width;
            };
            if (std::ranges::all_of(set, canBeHere)) {
                Sum sum{.terms = {{used[place], 1.0 - static_cast<double>(set.size())}}};
                std::ranges::for_each(set, [&](int operation) {
                    addSlots(sum, operation, place * width, ((place + 1) * width) - 1, 1);
                });
                require(sum);
            }
        }
    };
    for (const Items& set : rules_.data().notInOneBlock) {
        forbid(set, slotUsed_, 1);
    }
    for (const Items& set : rules_.data().notInOneStation) {
        forbid(set, stationUsed_, rules_.width());
    }
}

/// A block's time is that of one operation, or one's stroke over another's feed.
void LineModel::addBlockTimes(int slot) {
    const LineData& data = rules_.data();
    for (const int first : candidates_[slot]) {
        Sum alone{.terms = {{slotTime_[slot], -1}}};
        addSlots(alone, first, slot, slot, data.timeAlone(first));
        require(alone);
        for (const int second : candidates_[slot]) {
            const auto [stroke, feed] = data.operations[first];
            if (stroke > data.operations[second].stroke && feed > data.operations[second].feed) {
                // With the first alone this gives its own time, and without the first it is slack.
                const double extra = data.timeOfBlock(std::array{first, second}) - data.timeAlone(first);
                Sum pair{.terms = {{slotTime_[slot], -1}}, .constant = -extra};
                addSlots(pair, first, slot, slot, data.timeAlone(first) + extra);
                addSlots(pair, second, slot, slot, extra);
                require(pair);
            }
        }
    }
}

void LineModel::addCosts(Kind kind) {
    const LineData& data = rules_.data();
    const int width = rules_.width();
    for (int station = 0; station < std::ssize(stationUsed_); ++station) {
        Sum time{.terms = {{stationUsed_[station], data.stationTime - data.cycleTime}}};
        for (int slot = station * width; slot < (station + 1) * width; ++slot) {
            for (const int operation : candidates_[slot]) {
                Sum used{.terms = {{slotUsed_[slot], -1}}};
                addSlots(used, operation, slot, slot, 1);
                require(used);
                if (data.isAssembly()) {
                    addSlots(time, operation, slot, slot, data.timeAlone(operation));
                }
            }
            if (!data.isAssembly()) {
                addBlockTimes(slot);
                time.terms[slotTime_[slot]] = 1;
                requireAtMost(slotUsed_[slot], kind == Kind::Whole && slot % width > 0
                                                   ? slotUsed_[slot - 1]
                                                   : stationUsed_[station]);
            }
        }
        require(time);
    }
}

void LineModel::addStationOrder() {
    for (int station = 0; station < std::ssize(stationUsed_); ++station) {
        if (station > 0) {
            requireAtMost(stationUsed_[station], stationUsed_[station - 1]);
        }
        if (!rules_.data().isAssembly()) {
            requireAtMost(stationUsed_[station], slotUsed_[std::size_t{1} * station * rules_.width()]);
        }
        if (station < rules_.leastStations()) {
            require({.terms = {{stationUsed_[station], -1}}, .constant = 1});
        }
    }
}

LinePlan LineModel::planOf(const Items& ones) const {
    LinePlan plan;
    for (int operation = 0; operation < rules_.size(); ++operation) {
        const Items& own = choices_[operation];
        const int place = firstX_[operation] < 0
                              ? 0
                              : *std::ranges::lower_bound(ones, firstX_[operation]) - firstX_[operation];
        plan.push_back(own.empty() ? -1 : own.at(place));
    }
    return plan;
}

LineModel::Result LineModel::solve(const std::optional<LinePlan>& known, int nodeLimit, const Poll& poll,
                                   double workLimit) const {
    MipOptions options{
        .nodeLimit = nodeLimit,
        .workLimit = workLimit,
        .poll = poll,
        .exactCost =
            [this](const Items& ones) { return rules_.allows(planOf(ones)) ? model_.cost(ones) : infinity; },
        .costStep = costStep_};
    if (known) {
        options.start.resize(model_.variables());
        std::vector<Items> slotOperations(candidates_.size());
        for (int operation = 0; operation < rules_.size(); ++operation) {
            if (const int slot = (*known)[operation]; slot >= 0) {
                slotOperations[slot].push_back(operation);
                options.start[slotUsed_[slot]] = options.start[stationUsed_[slot / rules_.width()]] = 1;
                if (firstX_[operation] >= 0) {
                    options.start[firstX_[operation] + (std::ranges::find(choices_[operation], slot) -
                                                        choices_[operation].begin())] = 1;
                }
            }
        }
        for (std::size_t slot = 0; slot < slotTime_.size(); ++slot) {
            options.start[slotTime_[slot]] = rules_.timeOfSlot(slotOperations[slot]);
        }
    }
    const MipResult result = solveMip(model_, options);
    if (!result.ones) {
        return {.plan = known, .proved = result.proved && !known, .doubt = result.doubt};
    }
    const LinePlan plan = planOf(*result.ones);
    if (!rules_.allows(plan) || (known && rules_.cost(plan) > rules_.cost(*known))) {
        return {.plan = known, .doubt = MipDoubt::Numbers};
    }
    return {.plan = plan, .proved = result.proved, .exhausted = result.exhausted, .doubt = result.doubt};
}

} // namespace evoscope

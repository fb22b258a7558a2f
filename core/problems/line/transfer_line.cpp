#include "core/problems/line/transfer_line.h"

#include "core/base/tr.h"
#include "core/problems/line/first_fit.h"
#include "core/problems/line/line_check.h"
#include "core/problems/line/line_file.h"
#include "core/problems/line/line_model.h"
#include "core/search/recombination/mip_baseline.h"
#include "core/search/recombination/subproblems.h"

#include <ranges>

namespace evoscope {

Items TransferLine::itemsOf(const LinePlan& plan) const {
    Items items = plan;
    for (int operation = 0; operation < data_.size(); ++operation) {
        items[operation] += operation * slotCount();
    }
    return items;
}

LinePlan TransferLine::planOf(const Items& items) const {
    LinePlan plan = items;
    std::ranges::for_each(plan, [this](int& item) { item %= slotCount(); });
    return plan;
}

Quantities TransferLine::facts() const {
    Quantities facts{{"operations", Tr::tr("Operations"), 1.0 * data_.size()},
                     {"cycle_time", Tr::tr("Cycle time"), data_.cycleTime}};
    if (!data_.isAssembly()) {
        facts.push_back({"most_stations", Tr::tr("Most stations"), 1.0 * data_.mostStations});
        facts.push_back({"most_blocks", Tr::tr("Most blocks in each"), 1.0 * data_.mostBlocks});
    }
    return facts;
}

FitnessScale TransferLine::scale() const {
    return {.objectiveName =
                data_.stationCost == 1 && data_.blockCost == 0 ? Tr::phrase("Stations") : Tr::phrase("Cost"),
            .minimise = true,
            .feasibleFrom = -dearestCost(),
            .integral = data_.stationCost == std::trunc(data_.stationCost) &&
                        data_.blockCost == std::trunc(data_.blockCost)};
}

/// Without a reference the levels start at the loose bound, and are not called gaps.
LevelScale TransferLine::levelScale(std::optional<double> reference, const std::stop_token& stop) const {
    LevelScale levels = Instance::levelScale(reference ? reference : bestPossible(stop), stop);
    levels.showsGaps = reference.has_value();
    return levels;
}

Verdict TransferLine::check(const Solution& solution) const {
    return checkLine(data_, solution);
}

Table TransferLine::describe(const Solution& solution) const {
    Table table{.columns = {{"operation", Tr::tr("Operation")},
                            {"station", Tr::tr("Station")},
                            {"block", Tr::tr("Block")},
                            {"block_time", Tr::tr("Block time")}}};
    for (const auto& [station, blocks] : layoutOf(data_, solution)) {
        for (const auto& [block, operations] : blocks) {
            for (const int operation : operations) {
                table.rows.push_back(
                    {operation + 1.0, station + 1.0, block + 1.0, data_.timeOfBlock(operations)});
            }
        }
    }
    return table;
}

void TransferLine::write(QIODevice& device) const {
    writeLine(device, data_);
}

QString TransferLine::itemName(int item) const {
    const int slot = item % slotCount();
    const QString name =
        QStringLiteral("%1→%2").arg((item / slotCount()) + 1).arg((slot / rules_.width()) + 1);
    return data_.isAssembly() ? name : name + QStringLiteral(".%1").arg((slot % rules_.width()) + 1);
}

double TransferLine::fitness(const Items& items) const {
    return !items.empty() && rules_.allows(planOf(items)) ? -rules_.cost(planOf(items))
                                                          : -(2 * dearestCost()) - 1;
}

std::optional<LinearForm> TransferLine::stoppableLinearForm(const std::stop_token& stop) const {
    const bool oneFeed = std::ranges::min(data_.operations, {}, &LineData::Operation::feed).feed ==
                         std::ranges::max(data_.operations, {}, &LineData::Operation::feed).feed;
    double arcs = 0;
    std::ranges::for_each(firstNumbers(data_.size()), [&](int operation) {
        arcs += static_cast<double>(rules_.after(operation).size());
    });
    const double entriesOfStation =
        rules_.width() * ((2 * arcs) + (data_.size() * (oneFeed ? 6.0 : data_.size())));
    requireModelSize(rules_.leastStations() * entriesOfStation); // before the search for a first plan
    const int stations = stationsWorthTrying(rules_, [&stop] { throwIfStopped(stop); });
    requireModelSize(stations * entriesOfStation);
    const auto model = std::make_shared<const LineModel>(rules_, LineModel::allChoices(rules_, stations),
                                                         LineModel::Kind::Whole);
    return LinearForm{
        .model = model->model(),
        .decode = [this, model](const Items& ones) { return itemsOf(rules_.compacted(model->planOf(ones))); },
        .names = model->names(),
        .paysToCut = false,
        .costStep = data_.costStep(),
        .rowNames = model->rowNames()};
}

/// Operations take the other parent's slot at random, where the rules allow it.
Items TransferLine::blend(const Items& first, const Items& second, Random& random) const {
    LinePlan plan = planOf(first);
    for (int operation = 0; operation < std::ssize(plan) && !second.empty(); ++operation) {
        if (const int own = plan[operation]; random.chance(0.5)) {
            plan[operation] = second[operation] % slotCount();
            plan[operation] = rules_.allows(plan) ? plan[operation] : own;
        }
    }
    return itemsOf(rules_.compacted(plan));
}

Items TransferLine::encode(const Solution& solution) const {
    LinePlan plan(data_.size());
    int station = 0;
    for (const auto& blocks : layoutOf(data_, solution) | std::views::values) {
        int slot = station++ * rules_.width();
        for (const Items& operations : blocks | std::views::values) {
            std::ranges::for_each(operations, [&](int operation) { plan[operation] = slot; });
            slot += data_.isAssembly() ? 0 : 1;
        }
    }
    return itemsOf(plan);
}

Solution TransferLine::solutionOf(const Items& items) const {
    if (items.empty()) {
        return {};
    }
    const LinePlan plan = planOf(items);
    Solution solution{.triples = std::vector<Triple>(plan.size())};
    Items blocks(rules_.mostStations());
    // An assembly station works its operations in any order that respects precedence.
    for (const Items& group : rules_.groups()) {
        for (const int operation : group) {
            const int station = plan[operation] / rules_.width();
            solution.triples[operation] = {
                operation + 1.0, station + 1.0,
                1.0 + (data_.isAssembly() ? blocks[station]++ : plan[operation] % rules_.width())};
        }
    }
    return solution;
}

std::optional<ObjectiveBound> TransferLine::computeBound(const std::stop_token& /*stop*/) const {
    return ObjectiveBound{.value = rules_.cost(rules_.leastStations(), rules_.leastBlocks()),
                          .name = Tr::phrase("Lower bound"),
                          .loose = !data_.isAssembly()};
}

/// An operation can move only if the variable of its slot is free. The child has no more stations than a
/// parent.
Child TransferLine::solve(const Crossing& crossing, const Poll& poll, Subproblem* picture) const {
    const int stations =
        std::max(rules_.stationsOf(planOf(crossing.first)), rules_.stationsOf(planOf(crossing.second)));
    const std::vector<LineRules::Range> ranges = rules_.ranges(stations);
    LineModel::Choices choices(data_.size());
    for (const int item : crossing.freeItems()) {
        const int operation = item / slotCount();
        if (const int slot = item % slotCount();
            slot >= ranges[operation].first && slot <= ranges[operation].last) {
            choices[operation].push_back(slot);
        }
    }
    for (const int item : crossing.fixedItems()) {
        choices[item / slotCount()] = {item % slotCount()};
    }
    const LinePlan parent = planOf(betterParent(crossing));
    const LineModel model(rules_, choices, LineModel::Kind::Part);
    const LineModel::Result result =
        model.solve(parent, crossing.options.nodeLimit, poll, crossing.options.workLimit);
    const Items child = itemsOf(rules_.compacted(result.plan.value_or(parent)));
    if (picture != nullptr) {
        picture->method = branchAndBoundName();
        picture->nodes = freeItemNodes(*this, crossing, itemsOf(result.plan.value_or(parent)));
    }
    return {.items = child,
            .subproblemSize = model.freeVariables(),
            .proved = result.proved,
            .exhausted = result.exhausted,
            .doubt = result.doubt};
}

} // namespace evoscope

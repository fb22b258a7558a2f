#include "core/problems/line/search/grasp.h"

#include "core/base/tr.h"
#include "core/problems/line/first_fit.h"
#include "core/problems/line/line_model.h"
#include "core/problems/problem_support.h"

namespace evoscope {

Parameters LineGrasp::parameters() {
    Parameters parameters{
        {.key = "alpha",
         .label = Tr::tr("Randomness (α)"),
         .help = Tr::tr("At 0 the next operation is one with the most blocks still to come after it. At 1 it "
                        "is any operation that is ready."),
         .type = Parameter::Type::Real,
         .initial = "0.25",
         .minimum = 0,
         .maximum = 1},
        countParameter(
            "beta", Tr::tr("Batch (β)"),
            Tr::tr("How many operations are drawn for each small MIP. Those tied to them come too."), 10, 1,
            LineData::mostOperations),
        countParameter("stretch-stations", Tr::tr("Stations in a stretch"),
                       Tr::tr("The most stations that one MIP of the improvement rearranges."), 3, 1,
                       LineData::mostOperations),
        countParameter("stretch-operations", Tr::tr("Operations in a stretch"),
                       Tr::tr("The most operations that one MIP of the improvement rearranges."), 30, 1,
                       LineData::mostOperations),
        countParameter("grasp-nodes", Tr::tr("Nodes in GRASP"),
                       Tr::tr("The most nodes that GLPK branches on in each of these MIPs."), 30, 0, 1e9)};
    std::for_each(parameters.begin() + 2, parameters.end(),
                  [](Parameter& parameter) { parameter.advanced = true; });
    return parameters;
}

LineGrasp::LineGrasp(const LineRules& rules, const Settings& settings)
    : rules_(rules),
      alpha_(settings.real("alpha")),
      beta_(settings.integer("beta")),
      stretchStations_(settings.integer("stretch-stations")),
      stretchOperations_(settings.integer("stretch-operations")),
      nodeLimit_(settings.integer("grasp-nodes")) {}

std::optional<LinePlan> LineGrasp::construct(Random& random, const Poll& poll) const {
    std::optional<LinePlan> plan = LinePlan(rules_.size(), -1);
    while (plan && std::ranges::min(*plan) < 0) {
        plan = extend(*plan, drawGroups(*plan, random), poll);
    }
    return plan;
}

/// Of the operations that are ready, those are eligible whose g, the blocks that they and their followers
/// need, is at least max - α (max - min).
Items LineGrasp::drawGroups(const LinePlan& plan, Random& random) const {
    std::vector<bool> done;
    std::ranges::transform(rules_.groups(), std::back_inserter(done),
                           [&plan](const Items& group) { return plan[group.front()] >= 0; });
    Items drawn;
    while (std::ssize(drawn) < beta_) {
        std::vector<bool> waits = done;
        for (int operation = 0; operation < rules_.size(); ++operation) {
            const int group = rules_.groupOf(operation);
            waits[group] = waits[group] || std::ranges::any_of(rules_.before(operation), [&](int other) {
                               return rules_.groupOf(other) != group && !done[rules_.groupOf(other)];
                           });
        }
        Items ready = firstNumbers(rules_.size());
        std::erase_if(ready, [&](int operation) { return waits[rules_.groupOf(operation)]; });
        if (ready.empty()) {
            break;
        }
        const auto urgency = std::bind_front(&LineRules::blocksFrom, &rules_);
        const auto [least, most] = std::ranges::minmax(ready, {}, urgency);
        const double threshold = urgency(most) - (alpha_ * (urgency(most) - urgency(least)));
        std::erase_if(ready, [&](int operation) { return urgency(operation) < threshold; });
        drawn.push_back(rules_.groupOf(ready[random.below(static_cast<int>(ready.size()))]));
        done[drawn.back()] = true;
    }
    return drawn;
}

/// GLPK starts from a first fit, since it is poor at finding any plan. Placed operations may move to the
/// first new block.
std::optional<LinePlan> LineGrasp::extend(const LinePlan& plan, const Items& groups, const Poll& poll) const {
    std::optional<LinePlan> fitted = plan;
    if (!std::ranges::all_of(groups,
                             [&](int group) { return fitFirst(rules_, *fitted, rules_.groups()[group]); })) {
        fitted.reset();
    }
    const int stations =
        fitted ? rules_.stationsOf(*fitted)
               : std::min(rules_.stationsOf(plan) + static_cast<int>(groups.size()), rules_.mostStations());
    const int end = stations * rules_.width();
    const int firstNew = std::ranges::max(plan) + 1;
    LineModel::Choices choices(plan.size());
    Items earliest = plan;
    for (int operation = 0; operation < rules_.size(); ++operation) {
        if (plan[operation] >= 0) {
            const bool isLast =
                std::ranges::all_of(rules_.after(operation), [&plan](int other) { return plan[other] < 0; });
            choices[operation] = firstNew < end && (isLast || plan[operation] + rules_.width() >= firstNew)
                                     ? Items{plan[operation], firstNew}
                                     : Items{plan[operation]};
        }
    }
    for (const int group : groups) {
        for (const int operation : rules_.groups()[group]) {
            earliest[operation] = 0;
            std::ranges::for_each(rules_.before(operation), [&](int other) {
                earliest[operation] = std::max(earliest[operation], earliest[other]);
            });
            choices[operation] = differenceOf(firstNumbers(end), firstNumbers(earliest[operation]));
        }
    }
    const std::optional<LinePlan> solved =
        LineModel(rules_, choices, LineModel::Kind::Part)
            .solve(fitted, fitted ? nodeLimit_ : 300 + (10 * std::min(nodeLimit_, 100'000)), poll)
            .plan;
    return solved ? std::optional(rules_.compacted(*solved)) : std::nullopt;
}

LinePlan LineGrasp::improve(LinePlan plan, Random& random, const Poll& poll) const {
    const int width = rules_.width();
    for (int first = 0; first < rules_.stationsOf(plan);) {
        const int stations = rules_.stationsOf(plan);
        int end = std::min(first + 1 + random.below(stretchStations_), stations);
        const auto isInside = [&](int slot) { return slot >= first * width && slot < end * width; };
        while (end > first + 1 && std::ranges::count_if(plan, isInside) > stretchOperations_) {
            --end;
        }
        const std::vector<LineRules::Range> ranges = rules_.ranges(stations);
        LineModel::Choices choices;
        for (int operation = 0; operation < rules_.size(); ++operation) {
            const Items open = differenceOf(firstNumbers(std::min(end * width, ranges[operation].last + 1)),
                                            firstNumbers(std::max(first * width, ranges[operation].first)));
            choices.push_back(isInside(plan[operation]) ? open : Items{plan[operation]});
        }
        plan = rules_.compacted(LineModel(rules_, choices, LineModel::Kind::Part)
                                    .solve(plan, nodeLimit_, poll)
                                    .plan.value_or(plan));
        first = end - (stations - rules_.stationsOf(plan));
    }
    return plan;
}

} // namespace evoscope

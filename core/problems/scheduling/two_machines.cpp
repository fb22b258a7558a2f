#include "core/problems/scheduling/two_machines.h"

#include "core/base/csv_writer.h"
#include "core/base/tr.h"
#include "core/problems/problem_support.h"

#include <algorithm>

namespace evoscope {

TwoMachines::TwoMachines(const std::vector<double>& times, const std::vector<double>& weights)
    : timeScale_(exactScale(times, Tr::tr("the times"))),
      weightScale_(exactScale(weights, Tr::tr("the weights"))),
      order_(firstNumbers(static_cast<int>(times.size()))) {
    double totalTime = 0;
    double totalWeight = 0;
    for (const int index : order_) {
        jobs_.push_back(
            {.time = timeScale_.encode(times[index]), .weight = weightScale_.encode(weights[index])});
        totalTime += static_cast<double>(jobs_.back().time);
        totalWeight += static_cast<double>(jobs_.back().weight);
    }
    if (totalTime * totalWeight > 9e18) {
        throw InputError(Tr::tr("The total time and the total weight, each without its decimal point, "
                                "multiply to %1; sums are exact only up to 9e+18.")
                             .arg(displayNumber(totalTime * totalWeight, 2)));
    }
    std::ranges::stable_sort(order_, [this](int first, int second) {
        // A job without time and weight has no ratio, and goes first.
        const auto weightOf = [](const Job& job) { return job.time == 0 ? 1 : job.weight; };
        return jobs_[first].time * weightOf(jobs_[second]) < jobs_[second].time * weightOf(jobs_[first]);
    });
}

Quantities TwoMachines::facts() const {
    std::int64_t total = 0;
    for (const Job& each : jobs_) {
        total += each.time;
    }
    return {{"jobs", Tr::tr("Jobs"), 1.0 * size()},
            {"total_time", Tr::tr("Total time"), timeScale_.decode(total)}};
}

FitnessScale TwoMachines::scale() const {
    return {.objectiveName = Tr::phrase("Weighted completion time"),
            .minimise = true,
            .integral = timeScale_.factor * weightScale_.factor == 1};
}

Verdict TwoMachines::check(const Solution& solution) const {
    const std::vector<bool> onFirst = chosenItems(solution, size());
    std::array<std::int64_t, 2> clocks{};
    std::int64_t sum = 0;
    for (const int index : order_) {
        sum += jobs_[index].weight * (clocks.at(onFirst[index] ? 0 : 1) += jobs_[index].time);
    }
    return {.objective = objectiveOf(sum)};
}

Table TwoMachines::describe(const Solution& solution) const {
    const std::vector<bool> onFirst = chosenItems(solution, size());
    Table table{.columns = {{"job", Tr::tr("Job")},
                            {"machine", Tr::tr("Machine")},
                            {"start", Tr::tr("Start")},
                            {"end", Tr::tr("End")},
                            {"weight", Tr::tr("Weight")}}};
    for (const double machine : {1, 2}) {
        std::int64_t clock = 0;
        for (const int index : order_) {
            if (onFirst[index] == (machine == 1)) {
                table.rows.push_back({index + 1.0, machine, timeScale_.decode(clock),
                                      timeScale_.decode(clock + jobs_[index].time),
                                      weightScale_.decode(jobs_[index].weight)});
                clock += jobs_[index].time;
            }
        }
    }
    return table;
}

void TwoMachines::write(QIODevice& device) const {
    CsvWriter csv(device, {"time", "weight"});
    for (const Job& each : jobs_) {
        csv.number(timeScale_.decode(each.time)).number(weightScale_.decode(each.weight)).endRow();
    }
}

/// Half the optimum on one machine, plus a quarter of the sum of weight times time (Eastman, Even and
/// Isaacs).
std::optional<ObjectiveBound> TwoMachines::computeBound(const std::stop_token& /*stop*/) const {
    std::int64_t own = 0;
    for (const Job& each : jobs_) {
        own += each.time * each.weight;
    }
    return ObjectiveBound{.value = (check({}).objective / 2) + (objectiveOf(own) / 4),
                          .name = Tr::phrase("Lower bound")};
}

} // namespace evoscope

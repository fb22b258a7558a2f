#include "core/experiment/results/size_series.h"

namespace evoscope {
namespace {

/// A checksum begins with that of the script, which the checksums of its tables follow.
bool areOfOneFamily(const LoadedInstance& first, const LoadedInstance& second) {
    constexpr int digits = 64;
    return first.generator != nullptr && first.generator == second.generator &&
           first.checksum.left(digits) == second.checksum.left(digits);
}

} // namespace

std::vector<std::vector<const Trial*>> sizeSeries(const std::vector<Trial>& trials,
                                                  const LoadedInstance& instance) {
    std::vector<std::vector<const Trial*>> all;
    for (const Trial& trial : trials) {
        if (!trial.snapshot->isOver() || trial.snapshot->runs.empty() ||
            !areOfOneFamily(trial.experiment.instance, instance)) {
            continue;
        }
        const auto known = std::ranges::find_if(all, [&trial](const std::vector<const Trial*>& series) {
            return series.front()->experiment.algorithm == trial.experiment.algorithm &&
                   settingsUsed(*series.front()) == settingsUsed(trial);
        });
        std::vector<const Trial*>& series = known == all.end() ? all.emplace_back() : *known;
        std::erase_if(series, [&trial](const Trial* other) {
            return other->experiment.instance.source == trial.experiment.instance.source;
        });
        series.push_back(&trial);
    }
    std::erase_if(all, [](const std::vector<const Trial*>& series) { return series.size() < 2; });
    return all;
}

std::vector<Trial> trialsOfSizes(const std::vector<Trial>& trials, const LoadedInstance& instance) {
    const std::vector<std::vector<const Trial*>> all = sizeSeries(trials, instance);
    // As rivals on one instance, the series are named by what tells them apart.
    std::vector<Trial> rivals;
    for (const std::vector<const Trial*>& series : all) {
        // A sweep on the command line names each trial by its value, which is no name for the series.
        const auto named = std::ranges::find_if(
            series, [](const Trial* own) { return own->renamed && !own->name.contains(u'='); });
        rivals.push_back(named == series.end() ? *series.front() : **named);
        rivals.back().renamed = named != series.end();
        rivals.back().experiment.instance = all.front().front()->experiment.instance;
    }
    nameTrials(rivals);
    std::vector<Trial> named;
    for (std::size_t index = 0; index < all.size(); ++index) {
        for (const Trial* trial : all[index]) {
            Trial& own = named.emplace_back(*trial);
            own.name = rivals[index].name;
            own.dataName = rivals[index].dataName;
            own.renamed = true;
            own.style = static_cast<int>(index);
        }
    }
    return named;
}

} // namespace evoscope

#include "widgets/results/trial.h"

#include "core/base/tr.h"

namespace evoscope {

Figure Results::newFigure() const {
    const bool oneAlgorithm =
        std::ranges::all_of(trials, [](const Trial& trial) { return trial.shortName != trial.name; });
    const QString& instance = setup().instance.name;
    if (compares() && !oneAlgorithm) {
        return {.title = instance, .subject = instance};
    }
    return {.title = Tr::tr("%1 on %2").arg(compares() ? setup().algorithm->name : focus().name, instance),
            .subject = instance};
}

Results Results::focused() const {
    return {.trials = {focus()}, .cursor = cursor};
}

Axis Results::iterationAxis() const {
    double last = 1;
    bool sameName = true;
    for (const Trial& trial : trials) {
        const Snapshot& snapshot = *trial.snapshot;
        const auto reached = static_cast<double>(snapshot.frames.back()->iteration);
        // A running trial's axis grows in jumps: so it stands still most of the time, and the first
        // iterations of a long run are not squeezed out of sight.
        const double room = std::max(100.0, std::pow(10.0, std::ceil(2 * std::log10(reached + 1)) / 2));
        last = std::max(last, snapshot.isOver()
                                  ? reached
                                  : std::min(room, static_cast<double>(snapshot.setup->limits.iterations)));
        sameName = sameName && snapshot.setup->algorithm->iterationName == setup().algorithm->iterationName;
    }
    return {.title = sameName ? setup().algorithm->iterationName : Tr::tr("Iteration"),
            .range = Interval{0, last},
            .wholeNumbers = true,
            .allowsLog = true};
}

std::vector<NamedSnapshot> Results::named() const {
    std::vector<NamedSnapshot> experiments;
    for (const Trial& trial : trials) {
        experiments.push_back(
            {.name = trial.dataName.isEmpty() ? trial.name : trial.dataName, .snapshot = trial.snapshot});
    }
    return experiments;
}

PlotData Results::historyData(void (*write)(QIODevice&, const std::vector<NamedSnapshot>&)) const {
    const std::vector<NamedSnapshot> experiments = named();
    return {.writeCsv = [write, experiments](QIODevice& device) { write(device, experiments); },
            .remark = thinningNote(experiments)};
}

} // namespace evoscope

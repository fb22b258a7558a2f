#include "core/experiment/studies/table_study.h"

#include "core/base/csv_writer.h"
#include "core/base/tr.h"

#include <algorithm>
#include <numeric>

namespace evoscope {

std::shared_ptr<const TablePicture> tablePictureOf(const Frame& frame) {
    return std::dynamic_pointer_cast<const TablePicture>(frame.detail);
}

double shareOfStage(const TablePicture& picture, std::size_t column) {
    if (!picture.finished) {
        return picture.states[column] > 0 ? 1 : 0;
    }
    const int found = picture.finalStates.empty() ? picture.states[column] : picture.finalStates[column];
    return static_cast<double>(found) / picture.finished->picture.states[column];
}

void writeStagesCsv(QIODevice& device, const std::vector<NamedSnapshot>& experiments) {
    const bool named = experiments.size() > 1;
    CsvWriter csv(device,
                  QStringList{"iteration", "stage", "states", "share", "experiment"}.first(named ? 5 : 4));
    for (const auto& [name, snapshot] : experiments) {
        std::shared_ptr<const TablePicture> written;
        for (const auto& frame : snapshot->frames) {
            const std::shared_ptr<const TablePicture> picture = tablePictureOf(*frame);
            if (!picture || std::exchange(written, picture) == picture) {
                continue;
            }
            for (std::size_t column = 0; column < picture->states.size(); ++column) {
                csv.number(static_cast<double>(frame->iteration))
                    .number(picture->layout->stages[column])
                    .number(picture->states[column])
                    .number(shareOfStage(*picture, column));
                (named ? csv.text(name) : csv).endRow();
            }
        }
    }
}

CompletionTimes CompletionTimes::of(const Snapshot& snapshot) {
    CompletionTimes times{.runs = snapshot.about().limits.runs};
    for (const RunResult& run : snapshot.runs) {
        if (run.stopReason == StopReason::Optimal || run.stopReason == StopReason::Finished) {
            times.iterations.push_back(static_cast<double>(run.iterations));
        }
        times.bound = run.measure("iteration_bound");
        times.dpTransitions = run.measure("dp_transitions");
    }
    std::ranges::sort(times.iterations);
    if (std::ssize(times.iterations) == times.runs) {
        times.mean = std::accumulate(times.iterations.begin(), times.iterations.end(), 0.0) / times.runs;
    }
    return times;
}

Table CompletionTimes::table() const {
    Table result{.columns = {{"iterations", Tr::tr("Iterations")},
                             {"share_finished", Tr::tr("Share of runs finished")},
                             {"mean_bound", Tr::tr("Bound on the mean")}}};
    for (const double count : iterations) {
        result.rows.push_back({count, static_cast<double>(result.rows.size() + 1) / runs, bound});
    }
    return result;
}

} // namespace evoscope

#include "core/experiment/population/population_csv.h"

#include "core/base/csv_writer.h"
#include "core/experiment/population/replay.h"

namespace evoscope {
namespace {

QStringList individualColumns() {
    return {"iteration", "individual", "objective", "genes", "parents"};
}

CsvWriter& addIndividual(CsvWriter& csv, std::int64_t iteration, const Birth& birth, const GeneLayout& layout,
                         const FitnessScale& scale) {
    std::string parents;
    for (const Birth::Parent& parent : birth.parents) {
        parents.append(parents.empty() ? 0 : 1, ' ').append(std::to_string(parent.id));
    }
    return csv.number(static_cast<double>(iteration))
        .number(static_cast<double>(birth.child.id))
        .number(scale.objectiveOf(birth.child.fitness))
        .digits(layout.text(birth.child.genes))
        .digits(parents);
}

} // namespace

void writePopulationCsv(QIODevice& device, const std::vector<NamedSnapshot>& experiments,
                        const std::stop_token& stop) {
    const bool named = experiments.size() > 1;
    CsvWriter csv(device, individualColumns() << (named ? QStringList{"experiment"} : QStringList()));
    for (const auto& [name, snapshot] : experiments) {
        if (!snapshot->about().algorithm->shows.population || snapshot->runs.empty()) {
            continue;
        }
        for (Replay replay(*snapshot, 0, stop); replay.isBehind(snapshot->runs.front());) {
            replay.advance(snapshot->runs.front());
            for (const std::shared_ptr<const Birth>& member : replay.members()) {
                addIndividual(csv, replay.iteration(), *member, replay.layout(), snapshot->about().scale);
                (named ? csv.text(name) : csv).endRow();
            }
        }
    }
}

void writeIndividualsCsv(QIODevice& device, std::int64_t iteration, const Births& individuals,
                         const GeneLayout& layout, const FitnessScale& scale) {
    CsvWriter csv(device, individualColumns());
    for (const std::shared_ptr<const Birth>& birth : individuals) {
        addIndividual(csv, iteration, *birth, layout, scale).endRow();
    }
}

} // namespace evoscope

#include "core/problems/scheduling/two_machines_problem.h"

#include "core/base/headed_table.h"
#include "core/base/tr.h"
#include "core/problems/problem_support.h"
#include "core/problems/scheduling/two_machines_program.h"
#include "core/problems/spreadsheets.h"
#include "core/problems/summary_rows.h"
#include "core/search/dynamic/dp_algorithms.h"

namespace evoscope {
namespace {

constexpr double longestJob = 1e13;

std::shared_ptr<Instance> readJobs(const HeadedTable& table, const std::stop_token& /*stop*/) {
    if (std::ssize(table.records()) > TwoMachines::mostJobs) {
        table.fail(table.rows().back(), Tr::tr("expected 1 to %1 jobs after the header, found %2.")
                                            .arg(TwoMachines::mostJobs)
                                            .arg(table.records().size()));
    }
    refuseSummaryRows(table, table.records(), [&table](const DelimitedText::Row& row) {
        return table.has("job") ? table.textIn(row, "job") : row.fields.front();
    });
    std::vector<double> times;
    std::vector<double> weights;
    for (const DelimitedText::Row& row : table.records()) {
        times.push_back(table.numberIn(row, "time", 0, longestJob).value_or(noValue));
        weights.push_back(table.numberIn(row, "weight", 0, longestJob).value_or(noValue));
        if (std::isnan(times.back() + weights.back())) {
            table.fail(row, Tr::tr("expected both a time and a weight."));
        }
    }
    return std::make_shared<TwoMachines>(times, weights);
}

FormatInfo jobsFormat() {
    FormatInfo format =
        tableFormat("jobs", Tr::tr("Table of jobs"),
                    {.required = {"time|processing time|processing_time|duration|p|время|длительность",
                                  "weight|w|priority|вес"},
                     .allowed = {"job|task|работа", "note"}},
                    readJobs);
    // A table of items or edges may have a column of times, which it skips.
    format.resemblance = [byHeader = format.resemblance](const TextFile& file) {
        return HeadedTable::mentions(file, {"time", "weight"})
                   ? Resemblance::Likely
                   : std::min(byHeader(file), Resemblance::Possible);
    };
    return format;
}

std::shared_ptr<const Instance> randomJobs(const Settings& settings, const std::stop_token& /*stop*/) {
    Random random(settings.integer("seed"));
    const auto draw = [&](const QString& key) {
        std::vector<double> numbers(settings.integer("n"));
        std::ranges::generate(numbers, [&] {
            return static_cast<double>(1 + random.wideBelow(std::llround(settings.real(key))));
        });
        return numbers;
    };
    const std::vector<double> times = draw("max-time");
    return std::make_shared<TwoMachines>(times, draw("max-weight"));
}

std::shared_ptr<const TrimmableProgram> programOfJobs(const PlanRequest& request) {
    return twoMachinesProgram(request.instanceAs<TwoMachines>());
}

} // namespace

ProblemInfo twoMachinesProblem() {
    const QString name = Tr::tr("Two-machine scheduling");
    const QString help =
        Tr::tr("Share jobs between two machines so that the sum of weight times completion time is least.");
    const GeneratorInfo generator{
        .id = "two-machines",
        .name = name,
        .help = help,
        .parameters =
            {countParameter("n", Tr::tr("Jobs"), Tr::tr("The number of jobs."), 20, 1, TwoMachines::mostJobs),
             countParameter("max-time", Tr::tr("Longest time"),
                            Tr::tr("Times are whole numbers from 1 to this."), 1000, 1, largestValue),
             countParameter("max-weight", Tr::tr("Greatest weight"),
                            Tr::tr("Weights are whole numbers from 1 to this."), 100, 1, largestValue),
             instanceSeedParameter()},
        .generate = randomJobs};
    AlgorithmInfo automatic =
        automaticAlgorithm(Tr::tr("Dynamic programming, trimmed as far as it must be to end in seconds."),
                           unlimited, [](const PlanRequest& request) {
                               return affordableDpPlan(programOfJobs(request), request.instance->scale());
                           });
    automatic.shows.stages = true;
    return {.id = "two-machines",
            .name = name,
            .help = help,
            .generators = {generator},
            .formats = {jobsFormat()},
            .algorithms = std::vector{automatic} + dpAlgorithmsWithSchemes(programOfJobs)};
}

} // namespace evoscope

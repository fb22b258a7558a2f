#include "tests/support/readers.h"

#include "core/experiment/analysis/batch_curves.h"
#include "core/experiment/analysis/batch_summary.h"
#include "core/experiment/analysis/comparisons.h"
#include "core/experiment/batch/design_file.h"
#include "core/experiment/batch/references.h"
#include "core/experiment/batch/results_file.h"
#include "core/experiment/importing/import.h"
#include "core/experiment/importing/ioh_reader.h"
#include "core/experiment/importing/run_table.h"
#include "core/experiment/lessons/lesson_reader.h"
#include "core/experiment/output/solution_file.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/setup/instance_source.h"
#include "core/experiment/workbench/workbench.h"
#include "core/theory/matrix_file.h"
#include "tests/support/fixtures.h"

#include <QTemporaryDir>

namespace evoscope::test {
namespace {

int acceptances(const std::function<void()>& read) {
    return complaintOf(read).isEmpty() ? 1 : 0;
}

/// With a guide too, where the format takes one.
int readAsFormat(const TextFile& file, const FormatInfo& format) {
    TextFile guided = file;
    guided.guide.columns = format.requiredColumns;
    for (const Parameter& parameter : format.values) {
        guided.guide.values[parameter.key] = "10";
    }
    return acceptances([&] { format.read(file, {})->facts(); }) +
           (guided.guide.isEmpty() ? 0 : acceptances([&] { format.read(guided, {})->facts(); }));
}

int readAsInstance(const TextFile& file) {
    int count = 0;
    for (const ProblemInfo& problem : catalog()) {
        for (const FormatInfo& format : problem.formats) {
            count += format.resemblance(file) != Resemblance::None ? readAsFormat(file, format) : 0;
        }
    }
    return count;
}

int readAsExperiment(const QString& path) {
    int count = acceptances([&] { loadDesign(path).totalRuns(); });
    count += acceptances([&] {
        const BatchResults results = loadResults(path);
        if (results.records.size() < 1000) {
            results.shortcomings();
            summaryTable(results);
            comparisonTable(results, "evaluations");
            convergenceQuantiles(results, 0, &CurvePoint::seconds);
            timeToTarget(results, std::nullopt, &CurvePoint::evaluations);
        }
    });
    count += acceptances([&] { loadWorkbench(path); });
    BatchResults named{.instances = {InstanceRecord{.name = "items.txt"}}};
    return count + acceptances([&] { applyReferences(named, path); });
}

void analyseRuns(RunGroups groups) {
    const BatchResults results = gatherRuns(std::move(groups), "min");
    if (results.records.size() < 1000) {
        summaryTable(results);
        testsTable(results, "objective");
        timeToTargets(results, &CurvePoint::evaluations);
    }
}

/// As a table, and as either file of a log.
int readAsRuns(const TextFile& file) {
    static const TextFile log = readTextFile(samplePath("runs/IOHprofiler_f1_OneMax.json"));
    static const TextFile data = readTextFile(samplePath("runs/onemax.dat"));
    return acceptances([&] { analyseRuns(readRunTable(file)); }) +
           acceptances([&] { analyseRuns(readIohLog(file, [](const QString&) { return data; })); }) +
           acceptances([&] { analyseRuns(readIohLog(log, [&file](const QString&) { return file; })); });
}

int readAsOtherFile(const TextFile& file) {
    static const QTemporaryDir folder;
    static const std::vector instances{loadInstance({.text = "knapsack:n=4"}),
                                       loadInstance({.text = "tsp:n=4"}),
                                       loadInstance({.text = "supply:suppliers=2,consumers=2"}),
                                       loadInstance({.text = "transfer-line:n=4"})};
    int count =
        acceptances([&] { readMatrices(file); }) + acceptances([&] { readLesson(file); }) + readAsRuns(file);
    // These readers take a path, and writing a file for every input would slow the fuzzer down.
    if (file.text.find("evoscope-") != std::string::npos || file.text.find("value") != std::string::npos) {
        writeFile(folder.filePath("input"), QByteArray::fromStdString(file.text));
        count += readAsExperiment(folder.filePath("input"));
    }
    for (const LoadedInstance& loaded : instances) {
        count += acceptances([&] {
            for (const Solution& solution : readSolutions(file)) {
                loaded.instance->check(solution);
            }
        });
    }
    return count;
}

} // namespace

InstanceSource sourceOfSample(const QString& name, const QString& path) {
    const QMap<QString, QStringList> readings{{"line.in2", {"transfer-line", "scholl:cycle-time=10"}},
                                              {"matrix.sparse", {"qubo", ""}},
                                              {"pairs.csv", {"tsp", ""}},
                                              {"rolls.txt", {"bin-packing", ""}}};
    return {path, readings.value(name).value(0), readings.value(name).value(1)};
}

std::map<QString, Reader> readers() {
    const auto decoding = [](const std::function<int(const TextFile&)>& read) {
        return [read](const std::string& bytes) {
            TextFile file;
            return acceptances([&] { file = decodeText("input", bytes); }) == 0 ? 0 : read(file);
        };
    };
    std::map<QString, Reader> all{
        {"all", decoding([](const TextFile& file) { return readAsInstance(file) + readAsOtherFile(file); })},
        {"runs", decoding(readAsRuns)},
        {"lesson", decoding([](const TextFile& file) { return acceptances([&] { readLesson(file); }); })},
        {"containers", decoding([](const TextFile& /*file*/) { return 1; })}};
    for (const ProblemInfo& problem : catalog()) {
        for (const FormatInfo& format : problem.formats) {
            all.emplace(format.id, decoding([&format](const TextFile& file) {
                            format.resemblance(file);
                            return readAsFormat(file, format);
                        }));
        }
    }
    return all;
}

int readInEveryWay(const std::string& bytes) {
    static const Reader read = readers().at("all");
    return read(bytes);
}

} // namespace evoscope::test

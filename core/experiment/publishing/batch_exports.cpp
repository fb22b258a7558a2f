#include "core/experiment/publishing/batch_exports.h"

#include "core/base/language.h"
#include "core/base/tr.h"
#include "core/experiment/analysis/batch_summary.h"
#include "core/experiment/analysis/comparisons.h"
#include "core/experiment/analysis/scaling.h"
#include "core/experiment/analysis/sweep_tables.h"
#include "core/experiment/publishing/batch_csv.h"
#include "core/experiment/publishing/latex_table.h"

#include <algorithm>

namespace evoscope {

std::vector<BatchExport> batchExports() {
    using Options = const BatchExportOptions&;
    return {{"runs-csv", Tr::tr("Runs as CSV"), "runs.csv",
             [](QIODevice& device, const BatchResults& results, Options options) {
                 writeRunsCsv(device, results, options.style);
             }},
            {"curves-csv", Tr::tr("Curves as CSV"), "curves.csv",
             [](QIODevice& device, const BatchResults& results, Options options) {
                 writeCurvesCsv(device, results, options.style);
             }},
            {"summary-csv", Tr::tr("Summary as CSV"), "summary.csv",
             [](QIODevice& device, const BatchResults& results, Options options) {
                 writeCsv(device, summaryTable(results), options.style);
             }},
            {"tests-csv", Tr::tr("Tests as CSV"), "tests.csv",
             [](QIODevice& device, const BatchResults& results, Options options) {
                 const DataLanguage english;
                 writeCsv(device, testsTable(results, options.measure), options.style);
             }},
            {"ranks-csv", Tr::tr("Mean ranks as CSV"), "ranks.csv",
             [](QIODevice& device, const BatchResults& results, Options options) {
                 Table ranks = tellingRanks(results, options.measure);
                 std::ranges::sort(ranks.rows); // in the order of the other tables
                 writeCsv(device, ranks, options.style);
             }},
            {"scaling-csv", Tr::tr("Running time against size as CSV"), "scaling.csv",
             [](QIODevice& device, const BatchResults& results, Options options) {
                 writeCsv(device, Scaling::of(results, sizeKeys(results).value(0, "n")).table(),
                          options.style);
             }},
            {"latex", Tr::tr("Summary as LaTeX"), "summary.tex",
             [](QIODevice& device, const BatchResults& results, Options options) {
                 writeLatexTable(device, results, options.measure);
             }}};
}

} // namespace evoscope

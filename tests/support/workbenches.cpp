#include "tests/support/workbenches.h"

#include "core/base/csv_writer.h"
#include "core/experiment/output/json_report.h"
#include "core/experiment/output/running_times.h"
#include "core/experiment/output/solution_file.h"
#include "core/experiment/output/summary.h"
#include "core/experiment/results/repetition.h"
#include "core/experiment/studies/front_study.h"
#include "core/experiment/studies/table_study.h"
#include "core/search/recombination/crossing.h"
#include "core/theory/matrix_file.h"

#include <QBuffer>
#include <QJsonDocument>

namespace evoscope::test {

Trial trialOf(const Experiment& experiment, int id) {
    return {.id = id,
            .style = id - 1,
            .experiment = experiment,
            .snapshot = runToEnd(experiment, optionsToRepeat({}))};
}

QByteArray tablesOfRuns(const std::shared_ptr<const Snapshot>& snapshot) {
    QBuffer tables;
    tables.open(QIODevice::WriteOnly);
    for (const auto write : {writeConvergenceCsv, writeMeasuresCsv, writeStagesCsv}) {
        write(tables, {{"", snapshot}});
    }
    for (const auto& frame : snapshot->frames) {
        if (const FrontComparison fronts = FrontComparison::at(*frame); fronts.found) {
            writeCsv(tables, fronts.table());
        }
        const Crossing parents = frame->crossing ? *frame->crossing : Crossing();
        for (const Solution& solution : {frame->bestSolution ? *frame->bestSolution : Solution(),
                                         {parents.first},
                                         {parents.second},
                                         {parents.extra}}) {
            tables.write(solutionText(solution, u' ').toUtf8() + '\n');
        }
    }
    return tables.data() + snapshot->about().method.toUtf8();
}

QByteArray allTablesOf(const std::shared_ptr<const Snapshot>& snapshot, bool timed) {
    QBuffer tables;
    tables.open(QIODevice::WriteOnly);
    for (const auto write : {writeLevelsCsv, writeBoundsCsv, writeReachedCsv, writeRunningTimesCsv}) {
        write(tables, {{"", snapshot}});
    }
    if (const auto& model = snapshot->about().coverage.model) {
        writeMatrices(tables, *model);
    }
    tables.write(tablesOfRuns(snapshot) + levelBoundsNote(*snapshot).toUtf8());
    if (timed) {
        writeTimedConvergenceCsv(tables, {{"", snapshot}});
        tables.write(QJsonDocument(reportJson(*snapshot)).toJson());
    }
    return tables.data();
}

} // namespace evoscope::test

#include "app/window/trial_exports.h"

#include "app/window/exporter.h"
#include "app/window/session.h"
#include "core/base/tr.h"
#include "core/experiment/output/json_report.h"
#include "core/experiment/population/population_csv.h"

#include <QJsonDocument>

namespace evoscope {
namespace {

void exportReport(const Session& session, Exporter& exporter) {
    const Trial* trial = session.trial(session.focusId());
    if (trial == nullptr || !trial->snapshot->isOver()) {
        emit exporter.failed(Tr::tr("Choose an experiment that has ended in the table first."));
        return;
    }
    exporter.save(
        "runs.json", Tr::tr("JSON report"),
        [snapshot = trial->snapshot](QIODevice& device) {
            device.write(QJsonDocument(reportJson(*snapshot)).toJson());
        },
        {}, true);
}

void exportReached(const Session& session, Exporter& exporter) {
    const Results results = session.results();
    if (results.trials.empty()) {
        emit exporter.failed(Tr::tr("There is nothing to export yet. Press Run first."));
        return;
    }
    const PlotData table = results.historyData(writeReachedCsv);
    exporter.save("reached.csv", Tr::tr("CSV table"), table.writeCsv, table.remark, true);
}

void exportPopulation(const Session& session, Exporter& exporter) {
    const Results results = session.results();
    if (results.trials.empty() || !results.about().algorithm->shows.population) {
        emit exporter.failed(
            Tr::tr("Choose an experiment whose algorithm has a population in the table first."));
        return;
    }
    exporter.save(
        "population.csv", Tr::tr("CSV table"),
        [experiments = results.focused().named()](QIODevice& device) {
            writePopulationCsv(device, experiments);
        },
        {}, true);
}

} // namespace

void addTrialExportActions(QMenu& menu, const Session& session, Exporter& exporter) {
    menu.addAction(Tr::tr("Export Reached Levels and E&xact Curves…"), &exporter,
                   [&] { exportReached(session, exporter); });
    menu.addAction(Tr::tr("Export Every &Individual of the First Run…"), &exporter,
                   [&] { exportPopulation(session, exporter); })
        ->setObjectName("exportPopulation");
    menu.addAction(Tr::tr("Export Runs as &JSON…"), &exporter, [&] { exportReport(session, exporter); })
        ->setObjectName("exportReport");
}

} // namespace evoscope

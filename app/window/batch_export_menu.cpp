#include "app/window/batch_export_menu.h"

#include "app/window/batch_document.h"
#include "app/window/exporter.h"
#include "core/base/tr.h"
#include "core/experiment/publishing/batch_exports.h"
#include "core/experiment/publishing/ioh_export.h"
#include "core/experiment/publishing/shell_scripts.h"
#include "widgets/common/file_dialogs.h"

#include <QInputDialog>

namespace evoscope {

BatchExportMenu::BatchExportMenu(Source source, Exporter& exporter, QWidget* window)
    : QMenu(Tr::tr("&Export"), window), source_(std::move(source)), exporter_(exporter) {
    auto* commas = new QAction(Tr::tr("CSV with &Semicolons and Decimal Commas"), this);
    commas->setCheckable(true);
    for (const BatchExport& kind : batchExports()) {
        const auto save = [this, kind, commas] {
            const BatchExportOptions options{.style = commas->isChecked() ? CsvStyle::DecimalComma
                                                                          : CsvStyle::Plain,
                                             .measure = source_.measure()};
            if (hasResults()) {
                exporter_.save(
                    kind.fileName, kind.name,
                    [kind, options, results = source_.document.results()](QIODevice& device) {
                        kind.write(device, *results, options);
                    },
                    {}, true);
            }
        };
        addAction(Tr::tr("%1…").arg(kind.name), this, save)->setObjectName(kind.flag);
    }
    addAction(Tr::tr("&IOHprofiler Folder…"), this, &BatchExportMenu::exportIohFolder);
    addAction(Tr::tr("S&lurm Script…"), this,
              [this] { source_.afterSaving([this] { exportSlurmScript(); }); });
    addSeparator();
    addAction(commas);
}

bool BatchExportMenu::hasResults() {
    if (!source_.document.results()) {
        emit exporter_.failed(Tr::tr("There are no results yet. Press Run first."));
    }
    return source_.document.results() != nullptr;
}

void BatchExportMenu::exportIohFolder() {
    if (!hasResults()) {
        return;
    }
    askFileToSave(parentWidget(), Tr::tr("Name a New Folder"), "iohprofiler", Tr::tr("Folder"),
                  [this, results = source_.document.results()](const QString& path) {
                      try {
                          exportIohProfiler(*results, path);
                          emit exporter_.done(Tr::tr("Saved %1.").arg(path), iohRemark(*results));
                      } catch (const Error& error) {
                          emit exporter_.failed(error.message());
                      }
                  });
}

void BatchExportMenu::exportSlurmScript() {
    auto* dialog = new QInputDialog(parentWidget());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Slurm Script"));
    dialog->setLabelText(Tr::tr("The number of shards, each a job of the array:"));
    dialog->setIntRange(1, std::min(source_.document.savedDesign().totalRuns(), 100'000));
    dialog->setIntValue(10);
    connect(dialog, &QInputDialog::intValueSelected, this, [this](int shards) {
        exporter_.save(
            "batch.sh", Tr::tr("Shell script"),
            [text = slurmScript(source_.document.designPath(), shards)](QIODevice& device) {
                device.write(text.toUtf8());
            },
            slurmRemark(shards));
    });
    dialog->open();
}

} // namespace evoscope

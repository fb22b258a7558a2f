#include "app/window/exporter.h"

#include "app/window/export_style.h"
#include "core/base/error.h"
#include "core/base/output_file.h"
#include "core/base/tr.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/plot/figure_export.h"

#include <QApplication>
#include <QClipboard>
#include <QFileInfo>
#include <QHBoxLayout>
#include <QMainWindow>
#include <QProgressBar>
#include <QStatusBar>
#include <QToolButton>

namespace evoscope {

void Exporter::exportPlot(const PlotView* plot, ExportFormat format) {
    if (plot == nullptr || plot->canvas().figure().isEmpty()) {
        emit failed(Tr::tr("There is nothing to export yet. Press Run first."));
        return;
    }
    const auto drawn =
        [plot](void (*write)(QIODevice&, const Figure&, const Viewpoint&, const ExportStyle&)) {
            return [write, figure = plot->canvas().figure(), viewpoint = plot->canvas().viewpoint()](
                       QIODevice& device) { write(device, figure, viewpoint, rememberedExportStyle()); };
        };
    const QString name = plot->objectName();
    switch (format) {
    case ExportFormat::Png:
        save(name + ".png", Tr::tr("PNG image"), drawn(writePng));
        break;
    case ExportFormat::Svg:
        save(name + ".svg", Tr::tr("SVG drawing"), drawn(writeSvg));
        break;
    case ExportFormat::Pdf:
        save(name + ".pdf", Tr::tr("PDF document"), drawn(writePdf));
        break;
    case ExportFormat::Csv:
        if (!plot->plotData().writeCsv) {
            emit failed(Tr::tr("This picture has no table."));
            break;
        }
        save(name + ".csv", Tr::tr("CSV table"), plot->plotData().writeCsv, plot->plotData().remark, true);
        break;
    case ExportFormat::BandCsv:
        save("bounds.csv", Tr::tr("CSV table"), plot->plotData().writeBandCsv, plot->plotData().remark, true);
        break;
    case ExportFormat::Animation:
        emit animationRequested(plot);
        break;
    case ExportFormat::Clipboard:
        QApplication::clipboard()->setImage(
            renderImage(plot->canvas().figure(), plot->canvas().viewpoint(), rememberedExportStyle()));
        emit done(Tr::tr("Copied the plot."), {});
        break;
    }
}

void Exporter::save(const QString& fileName, const QString& kind,
                    const std::function<void(QIODevice&)>& write, const QString& remark, bool inBackground) {
    const auto writeAndReport = [this, write, remark](const QString& path) {
        try {
            saveFile(path, write);
            emit done(Tr::tr("Saved %1.").arg(path), remark);
        } catch (const std::exception& exception) {
            emit failed(messageOf(exception));
        }
    };
    askFileToSave(window_, Tr::tr("Export"), fileName, kind,
                  [this, writeAndReport, inBackground](const QString& path) {
                      if (inBackground) {
                          writers_.emplace_back(writeAndReport, path);
                      } else {
                          writeAndReport(path);
                      }
                  });
}

void Exporter::saveInTime(const QString& fileName, const QString& kind,
                          const std::function<LongExport*(const QString& path)>& start) {
    askFileToSave(window_, Tr::tr("Export"), fileName, kind, [this, start](const QString& path) {
        LongExport* work = nullptr;
        try {
            work = start(path);
        } catch (const Error& error) {
            emit failed(error.message());
            return;
        }
        auto* row = new QWidget(window_);
        work->setParent(row);
        auto* bar = new QProgressBar(row);
        bar->setObjectName("exportProgress");
        bar->setFormat(QFileInfo(path).fileName().remove(u'%') + ": %p%");
        bar->setValue(0);
        auto* cancel = new QToolButton(row);
        cancel->setObjectName("cancelExport");
        cancel->setText(Tr::tr("Cancel"));
        auto* layout = new QHBoxLayout(row);
        layout->setContentsMargins(0, 0, 0, 0);
        layout->addWidget(bar);
        layout->addWidget(cancel);
        if (const auto* main = qobject_cast<QMainWindow*>(window_)) {
            main->statusBar()->insertPermanentWidget(0, row);
        }
        connect(work, &LongExport::progressed, bar,
                [bar](int done, int total) { bar->setValue(100 * done / total); });
        connect(work, &LongExport::finished, this,
                [this](const QString& message) { emit done(message, {}); });
        connect(work, &LongExport::failed, this, &Exporter::failed);
        connect(work, &LongExport::finished, row, &QObject::deleteLater);
        connect(work, &LongExport::failed, row, &QObject::deleteLater);
        connect(cancel, &QToolButton::clicked, row, &QObject::deleteLater);
    });
}

} // namespace evoscope

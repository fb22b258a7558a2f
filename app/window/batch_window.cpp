#include "app/window/batch_window.h"

#include "app/window/appearance.h"
#include "app/window/batch_export_menu.h"
#include "app/window/exporter.h"
#include "app/window/help_dialogs.h"
#include "core/base/tr.h"
#include "core/experiment/batch/design_file.h"
#include "widgets/batch/batch_view.h"
#include "widgets/batch/design_editor.h"
#include "widgets/common/changed_file.h"
#include "widgets/common/consent_dialog.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/notice_bar.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QLabel>
#include <QMenuBar>
#include <QMessageBox>
#include <QProgressBar>
#include <QSplitter>
#include <QStatusBar>
#include <QToolBar>
#include <QVBoxLayout>

namespace evoscope {

BatchWindow::BatchWindow(QWidget* parent)
    : QMainWindow(parent),
      editor_(new DesignEditor(this)),
      view_(new BatchView(this)),
      notice_(new NoticeBar(this)),
      count_(plainLabel(this, "count")),
      bar_(new QProgressBar(this)),
      exporter_(new Exporter(this)) {
    setObjectName("batchWindow");
    setContextMenuPolicy(Qt::NoContextMenu);
    const auto column = [this](QWidget* upper, QWidget* lower, bool upperGrows) {
        auto* both = new QWidget(this);
        auto* layout = new QVBoxLayout(both);
        layout->setContentsMargins(0, 4, 4, 0);
        layout->addWidget(upper, upperGrows ? 1 : 0);
        layout->addWidget(lower, upperGrows ? 0 : 1);
        return both;
    };
    count_->setContentsMargins(9, 2, 4, 2);
    auto* splitter = new QSplitter(this);
    splitter->addWidget(column(editor_, count_, true));
    splitter->addWidget(column(notice_, view_, false));
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({52 * fontMetrics().averageCharWidth(), 1000});
    setCentralWidget(splitter);
    bar_->setFixedWidth(56 * fontMetrics().averageCharWidth());
    statusBar()->addPermanentWidget(bar_);
    buildMenus();
    resize(parent != nullptr ? parent->size() : QSize(1200, 700));

    connect(editor_, &DesignEditor::edited, this, &BatchWindow::followReferences);
    connect(editor_, &DesignEditor::failed, notice_, &NoticeBar::showError);
    connect(&document_, &BatchDocument::failed, notice_, &NoticeBar::showError);
    connect(&document_, &BatchDocument::consentNeeded, this,
            [this](const CommandNotAllowed& refusal, const QString& path) {
                askToAllow(this, refusal, [this, path] { document_.run(editor_->design(), path); });
            });
    connect(&document_, &BatchDocument::advanced, this, &BatchWindow::showState);
    connect(&document_, &BatchDocument::opened, this, [this] {
        notice_->hide();
        editor_->setDesign(document_.savedDesign());
        editor_->setFolder(
            QFileInfo(document_.designPath().isEmpty() ? document_.resultsPath() : document_.designPath())
                .absoluteDir());
        followReferences();
    });
    view_->offerRuns();
    connect(view_, &BatchView::runsRequested, this, &BatchWindow::requestRuns);
    connect(&view_->plot(), &PlotView::exportRequested, exporter_, &Exporter::exportPlot);
    connect(exporter_, &Exporter::failed, notice_, &NoticeBar::showError);
    connect(exporter_, &Exporter::done, this,
            [this](const QString& message) { statusBar()->showMessage(message, 8000); });
    showState();
}

void BatchWindow::buildMenus() {
    QToolBar* toolBar = addToolBar(Tr::tr("Run"));
    toolBar->setMovable(false);
    toolBar->setIconSize({20, 20});
    toolBar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    QMenu* file = menuBar()->addMenu(Tr::tr("&File"));
    toolBar->addAction(
        file->addAction(themedIcon("open"), Tr::tr("&Open…"), QKeySequence::Open, this, [this] {
            askFileToOpen(this, Tr::tr("Open an Experiment or Its Results"),
                          [this](const QString& path) { open(path); });
        }));
    file->addAction(Tr::tr("&Save"), QKeySequence::Save, this, [this] { save(false); })
        ->setObjectName("saveDesign");
    file->addAction(Tr::tr("Save &As…"), this, [this] { save(true); });
    file->addSeparator();
    file->addAction(Tr::tr("Use &Reference Values…"), this,
                    [this] {
                        askFileToOpen(this, Tr::tr("Reference Values"),
                                      std::bind_front(&DesignEditor::setReferences, editor_));
                    })
        ->setObjectName("useReferences");
    file->addSeparator();
    file->addAction(Tr::tr("&Close"), QKeySequence::Close, this, &QWidget::close);

    QMenu* runs = menuBar()->addMenu(Tr::tr("&Run"));
    run_ = runs->addAction(themedIcon("run"), Tr::tr("&Run"), Qt::Key_F5, this, &BatchWindow::run);
    stop_ =
        runs->addAction(themedIcon("stop"), Tr::tr("S&top"), Qt::Key_F8, &document_, &BatchDocument::stop);
    run_->setObjectName("runBatch");
    stop_->setObjectName("stopBatch");
    toolBar->addSeparator();
    toolBar->addActions({run_, stop_});
    menuBar()->addMenu(new BatchExportMenu({.document = document_,
                                            .measure = [this] { return view_->comparedMeasure(); },
                                            .afterSaving = [this](const auto& next) { save(false, next); },
                                            .plot = &view_->plot()},
                                           *exporter_, this));
    addHelpMenu(*this, [] { return QStringLiteral("experiments.md"); });
}

/// The results in view follow the table that the editor names, as soon as there is such a file.
void BatchWindow::followReferences() {
    const QString path = editor_->design().references;
    const std::shared_ptr<const BatchResults> results = document_.results();
    if (results && !document_.isRunning() && results->design.references != path &&
        (path.isEmpty() || QFileInfo(path).isFile())) {
        attempt([&] {
            notice_->hide();
            statusBar()->showMessage(Tr::tr("Instances with a reference value there: %1 of %2.")
                                         .arg(document_.useReferences(path))
                                         .arg(results->instances.size()),
                                     8000);
        });
    }
    showState();
}

void BatchWindow::requestRuns(int instance, int variant) {
    loading_.start(
        [this, results = shown_, instance, variant](const std::stop_token& stop,
                                                    const BackgroundJob::Deliver& deliver) {
            if (results && instance < std::ssize(results->instances) &&
                variant < std::ssize(results->variants)) {
                deliver([this, stored = storedRuns(*results, instance, variant, stop)] {
                    emit runsRequested(stored);
                });
            }
        },
        [this](const std::exception& exception) { notice_->showError(messageOf(exception)); });
}

void BatchWindow::propose(const BatchDesign& design) {
    editor_->setDesign(design);
    proposed_ = editor_->design();
    showState();
}

void BatchWindow::open(const QString& path) {
    if (document_.isRunning()) {
        notice_->showError(Tr::tr("Stop the experiment in progress first."));
    } else if (savedKindOf(path) == SavedKind::Workbench) {
        notice_->showError(Tr::tr("%1 is a saved workbench. Open it in the main window.").arg(path));
    } else {
        afterConsent([this, path] { document_.open(path); });
    }
}

bool BatchWindow::hasWorkToLose() const {
    return document_.isRunning() || isWindowModified();
}

void BatchWindow::afterConsent(const std::function<void()>& next) {
    if (!hasWorkToLose()) {
        next();
        return;
    }
    const bool edited = isWindowModified();
    QStringList sentences;
    sentences << (edited ? Tr::tr("The experiment has changes that are not saved.") : QString())
              << (document_.isRunning()
                      ? Tr::tr("Closing stops the runs in progress. Those that have ended are stored.")
                      : QString());
    auto* box = new QMessageBox(
        QMessageBox::Warning, Tr::tr("Experiment"), sentences.join(u' ').trimmed(),
        QMessageBox::Cancel | (edited ? QMessageBox::Save | QMessageBox::Discard : QMessageBox::Close), this);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setEscapeButton(QMessageBox::Cancel);
    connect(box, &QDialog::finished, this, [this, next](int answer) {
        if (answer == QMessageBox::Save) {
            save(false, next);
        } else if (answer == QMessageBox::Discard || answer == QMessageBox::Close) {
            next();
        }
    });
    box->open();
}

void BatchWindow::closeEvent(QCloseEvent* event) {
    if (mayClose_ || !hasWorkToLose()) {
        document_.stop();
        QMainWindow::closeEvent(event);
        return;
    }
    event->ignore();
    afterConsent([this] {
        mayClose_ = true;
        close();
    });
}

void BatchWindow::save(bool asksName, const std::function<void()>& next) {
    const auto saveAs = [this, next](const QString& path) {
        attempt([&] {
            document_.save(editor_->design(), path);
            showState();
            statusBar()->showMessage(Tr::tr("Saved %1.").arg(path), 8000);
            if (next) {
                next();
            }
        });
    };
    attempt([&] {
        editor_->verdict(); // a file must open again
        asksName || document_.designPath().isEmpty()
            ? askFileToSave(this, Tr::tr("Save the Experiment"), "experiment.json", Tr::tr("Experiment"),
                            saveAs)
            : saveUnlessChanged(this, document_.designPath(), document_.designStamp(), saveAs);
    });
}

void BatchWindow::run() {
    const auto runInto = [this](const QString& path) {
        notice_->hide();
        document_.run(editor_->design(), path);
    };
    const QString path = document_.resultsPathFor(editor_->design());
    path.isEmpty()
        ? askFileToSave(this, Tr::tr("Store the Results"),
                        document_.resultsPath().isEmpty() ? "results.jsonl" : document_.resultsPath(),
                        Tr::tr("Results"), runInto, ExistingFile::Continued)
        : runInto(path);
}

void BatchWindow::attempt(const std::function<void()>& work) {
    try {
        work();
    } catch (const Error& error) {
        notice_->showError(error.message());
    }
}

void BatchWindow::showState() {
    const bool running = document_.isRunning();
    bool valid = true;
    try {
        count_->setText(editor_->verdict());
    } catch (const InputError& error) {
        count_->setText(error.message());
        valid = false;
    }
    QPalette colours = palette();
    colours.setColor(QPalette::WindowText,
                     valid ? colours.color(QPalette::WindowText) : errorColour(colours));
    count_->setPalette(colours);
    run_->setEnabled(valid && !running);
    stop_->setEnabled(running);
    editor_->setEnabled(!running);

    const QString name =
        QFileInfo(document_.designPath().isEmpty() ? document_.resultsPath() : document_.designPath())
            .fileName();
    setWindowTitle(
        Tr::tr("%1[*] — Evoscope")
            .arg(name.isEmpty() ? Tr::tr("New experiment") : QString(name).replace("[*]", "[*][*]")));
    setWindowModified(editor_->design() != document_.savedDesign() && editor_->design() != proposed_);
    bar_->setVisible(running);
    bar_->setRange(0, std::max(document_.progress().total, 1));
    bar_->setValue(document_.progress().done);
    bar_->setFormat(document_.progress().text());

    // While runs come in, a view that is still being worked out is left to finish.
    if (!(running && view_->isBusy()) && (shown_ != document_.results())) {
        shown_ = document_.results();
        view_->showResults(shown_);
        if (shown_ && !running && !shown_->remarks().isEmpty()) {
            notice_->showNote(shown_->remarks().join(u'\n'));
        }
    }
}

} // namespace evoscope

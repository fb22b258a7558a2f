#include "app/window/batch_desk.h"

#include "app/window/batch_export_menu.h"
#include "core/base/tr.h"
#include "core/experiment/batch/design_file.h"
#include "core/experiment/importing/import.h"
#include "widgets/batch/batch_view.h"
#include "widgets/batch/design_editor.h"
#include "widgets/common/changed_file.h"
#include "widgets/common/consent_dialog.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/icons.h"
#include "widgets/common/labels.h"

#include <QFileInfo>
#include <QLabel>
#include <QMessageBox>
#include <QProgressBar>
#include <QPushButton>
#include <QToolButton>
#include <QVBoxLayout>

namespace evoscope {

BatchDesk::BatchDesk(BatchView& view, std::function<std::vector<Trial>()> trials, QWidget* parent)
    : QWidget(parent),
      view_(&view),
      trials_(std::move(trials)),
      editor_(new DesignEditor(this)),
      count_(plainLabel(this, "count")),
      bar_(new QProgressBar(this)),
      run_(new QAction(themedIcon("run"), Tr::tr("&Run the Batch"), this)),
      stop_(new QAction(themedIcon("stop"), Tr::tr("S&top"), this)) {
    setObjectName("batchDesk");
    run_->setObjectName("runBatch");
    run_->setShortcut(Qt::Key_F5);
    stop_->setObjectName("stopBatch");
    stop_->setShortcut(Qt::Key_F8);
    buildLayout();
    connect(run_, &QAction::triggered, this, [this] {
        emit failed({});
        attempt([this] { document_.run(editor_->design(), document_.resultsPathFor(editor_->design())); });
    });
    connect(stop_, &QAction::triggered, &document_, &BatchDocument::stop);
    connect(editor_, &DesignEditor::edited, this, &BatchDesk::followReferences);
    connect(editor_, &DesignEditor::failed, this, &BatchDesk::failed);
    connect(&document_, &BatchDocument::failed, this, &BatchDesk::failed);
    connect(&document_, &BatchDocument::consentNeeded, this,
            [this](const CommandNotAllowed& refusal, const QString& file) {
                askToAllow(this, refusal, [this, file] { document_.run(editor_->design(), file); });
            });
    connect(&document_, &BatchDocument::senseNeeded, this, &BatchDesk::askForSense);
    connect(&document_, &BatchDocument::advanced, this, &BatchDesk::showState);
    connect(&document_, &BatchDocument::opened, this, &BatchDesk::onOpened);
    connect(view_, &BatchView::runsRequested, this, &BatchDesk::requestRuns);
    showState();
}

void BatchDesk::buildLayout() {
    count_->setContentsMargins(4, 0, 0, 0);
    auto* buttons = new QHBoxLayout;
    for (QAction* action : {run_, stop_}) {
        auto* button = new QToolButton(this);
        button->setDefaultAction(action);
        button->setIconSize({22, 22});
        button->setToolButtonStyle(action == run_ ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
        buttons->addWidget(button);
    }
    buttons->addStretch();
    auto* below = new QVBoxLayout;
    below->setContentsMargins(6, 0, 4, 4);
    below->addWidget(count_);
    below->addWidget(bar_);
    below->addLayout(buttons);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(4);
    layout->addWidget(editor_, 1);
    layout->addLayout(below);
}

void BatchDesk::fillMenu(QMenu& menu, Exporter& exporter) {
    const auto add = [this](const QStringList& paths) {
        emit importRequested();
        import(paths, true);
    };
    menu.addAction(Tr::tr("Add Runs from a &Folder…"), this,
                   [this, add] {
                       askFolderToOpen(window(), Tr::tr("IOHprofiler's Logs"),
                                       [add](const QString& folder) { add({folder}); });
                   })
        ->setObjectName("importFolder");
    menu.addAction(Tr::tr("Add Runs from F&iles…"), this,
                   [this, add] { askFilesToOpen(window(), Tr::tr("Tables of Runs, or Results"), add); })
        ->setObjectName("importFiles");
    menu.addSeparator();
    menu.addAction(Tr::tr("&Save the Batch"), this, [this] { save(false); })->setObjectName("saveDesign");
    menu.addAction(Tr::tr("Save the Batch &As…"), this, [this] { save(true); });
    QAction* results = menu.addAction(Tr::tr("Save Its Res&ults As…"), this, &BatchDesk::saveResults);
    results->setObjectName("saveResults");
    connect(this, &BatchDesk::changed, results,
            [this, results] { results->setEnabled(document_.results() && !document_.isRunning()); });
    results->setEnabled(false);
    menu.addAction(Tr::tr("Use &Reference Values…"), this,
                   [this] {
                       askFileToOpen(this, Tr::tr("Reference Values"),
                                     std::bind_front(&DesignEditor::setReferences, editor_));
                   })
        ->setObjectName("useReferences");
    menu.addMenu(new BatchExportMenu({.document = document_,
                                      .measure = [this] { return view_->comparedMeasure(); },
                                      .afterSaving = [this](const auto& next) { save(false, next); }},
                                     exporter, window()));
    menu.addAction(Tr::tr("&Close the Batch"), QKeySequence::Close, this, &BatchDesk::closeBatch)
        ->setObjectName("closeBatch");
}

void BatchDesk::onOpened() {
    editor_->setDesign(document_.savedDesign());
    proposed_ = editor_->design();
    if (!path().isEmpty()) {
        editor_->setFolder(QFileInfo(path()).absoluteDir());
        emit fileUsed(path());
    }
    followReferences();
}

/// The results in view follow the table that the editor names, as soon as there is such a file.
void BatchDesk::followReferences() {
    const QString path = editor_->design().references;
    const std::shared_ptr<const BatchResults> results = document_.results();
    if (results && !document_.isRunning() && results->design.references != path &&
        (path.isEmpty() || QFileInfo(path).isFile())) {
        attempt([&] {
            emit failed({});
            emit done(Tr::tr("Instances with a reference value there: %1 of %2.")
                          .arg(document_.useReferences(path))
                          .arg(results->instances.size()));
        });
    }
    showState();
}

void BatchDesk::requestRuns(int instance, int variant) {
    loading_.start(
        [this, results = shown_, instance, variant](const std::stop_token& stop,
                                                    const BackgroundJob::Deliver& deliver) {
            if (results && instance < std::ssize(results->instances) &&
                variant < std::ssize(results->variants)) {
                deliver([this, variant, stored = storedRuns(*results, instance, variant, stop)] {
                    StoredRuns styled = stored;
                    styled.style = variant < std::ssize(styles_) ? styles_[variant] : -1;
                    emit runsRequested(styled);
                });
            }
        },
        [this](const std::exception& exception) { emit failed(messageOf(exception)); });
}

void BatchDesk::propose(const BatchDesign& design) {
    beforeReplacing([this, design] {
        document_.close();
        editor_->setDesign(design);
        proposed_ = editor_->design();
        showState();
    });
}

void BatchDesk::open(const QString& path) {
    beforeReplacing([this, path] {
        emit failed({});
        document_.open(path);
    });
}

void BatchDesk::import(const QStringList& paths, bool adds) {
    beforeReplacing([this, paths, adds] {
        emit failed({});
        std::shared_ptr<const BatchResults> beside = adds ? document_.results() : nullptr;
        if (std::vector<Trial> trials = trials_(); adds && !beside) {
            std::erase_if(trials, [](const Trial& trial) { return !trial.visible || trial.isPreview; });
            beside = std::make_shared<const BatchResults>(tabulate(trials));
        }
        document_.import(paths, beside);
    });
}

void BatchDesk::askForSense(const std::function<void(const QString&)>& answer) {
    auto* box = new QMessageBox(QMessageBox::Question, Tr::tr("Batch"),
                                Tr::tr("Are lower or higher values better in these runs?"),
                                QMessageBox::Cancel, window());
    box->setAttribute(Qt::WA_DeleteOnClose);
    for (const Choice& choice : senseParameter().choices) {
        QPushButton* button = box->addButton(choice.label, QMessageBox::AcceptRole);
        button->setObjectName(choice.id);
        connect(button, &QPushButton::clicked, this, [answer, id = choice.id] { answer(id); });
    }
    box->open();
}

void BatchDesk::closeBatch() {
    beforeReplacing([this] { document_.close(); });
}

void BatchDesk::beforeReplacing(const std::function<void()>& next) {
    if (document_.isRunning()) {
        emit failed(Tr::tr("Stop the batch in progress first."));
    } else {
        afterConsent(next);
    }
}

bool BatchDesk::isEmpty() const {
    const BatchDesign design = editor_->design();
    return design.instances.empty() && design.algorithms.empty() && !document_.results() &&
           !document_.isOpening();
}

QString BatchDesk::path() const {
    const std::shared_ptr<const BatchResults>& results = document_.results();
    const bool liesBeside = !results || document_.resultsPath() == defaultResultsPath(document_.designPath());
    return liesBeside && !document_.designPath().isEmpty() ? document_.designPath() : document_.resultsPath();
}

/// A result file holds its design.
bool BatchDesk::isEdited() const {
    const BatchDesign design = editor_->design();
    return design != document_.savedDesign() && design != proposed_ &&
           (!document_.results() || design != document_.results()->design);
}

bool BatchDesk::hasWorkToLose() const {
    return document_.isRunning() || isEdited();
}

void BatchDesk::afterConsent(const std::function<void()>& next) {
    if (!hasWorkToLose()) {
        next();
        return;
    }
    const bool edited = isEdited();
    QStringList sentences;
    sentences << (edited ? Tr::tr("The batch has changes that are not saved.") : QString())
              << (document_.isRunning()
                      ? Tr::tr("Closing stops the runs in progress. Those that have ended are stored.")
                      : QString());
    auto* box = new QMessageBox(QMessageBox::Warning, Tr::tr("Batch"), sentences.join(u' ').trimmed(),
                                QMessageBox::Cancel |
                                    (edited ? QMessageBox::Save | QMessageBox::Discard : QMessageBox::Close),
                                window());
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

void BatchDesk::save(bool asksName, const std::function<void()>& next) {
    if (document_.results() && document_.results()->imported) {
        saveResults();
        return;
    }
    const auto saveAs = [this, next](const QString& file) {
        attempt([&] {
            document_.save(editor_->design(), file);
            // The results belong beside their batch.
            if (document_.hasUnnamedResults() && !document_.isRunning() &&
                !QFileInfo::exists(defaultResultsPath(file)) &&
                document_.results()->design == editor_->design()) {
                document_.saveResultsAs(defaultResultsPath(file));
            }
            showState();
            emit fileUsed(file);
            emit done(Tr::tr("Saved %1.").arg(file));
            if (next) {
                next();
            }
        });
    };
    attempt([&] {
        editor_->verdict(); // a file must open again
        asksName || document_.designPath().isEmpty()
            ? askFileToSave(window(), Tr::tr("Save the Batch"), "batch.json", Tr::tr("Batch"), saveAs)
            : saveUnlessChanged(window(), document_.designPath(), document_.designStamp(), saveAs);
    });
}

void BatchDesk::saveResults() {
    askFileToSave(window(), Tr::tr("Store the Results"), "results.jsonl", Tr::tr("Results"),
                  [this](const QString& file) {
                      attempt([&] {
                          document_.saveResultsAs(file);
                          showState();
                          emit fileUsed(file);
                          emit done(Tr::tr("Saved %1.").arg(file));
                      });
                  });
}

void BatchDesk::attempt(const std::function<void()>& work) {
    try {
        work();
    } catch (const Error& error) {
        emit failed(error.message());
    }
}

void BatchDesk::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    showState();
}

void BatchDesk::hideEvent(QHideEvent* event) {
    QWidget::hideEvent(event);
    run_->setEnabled(false);
    stop_->setEnabled(false);
}

void BatchDesk::showState() {
    const bool running = document_.isRunning();
    bool valid = true;
    try {
        count_->setText(editor_->verdict());
    } catch (const InputError& error) {
        count_->setText(error.message());
        valid = false;
    }
    const bool isImported = document_.results() && document_.results()->imported;
    if (isImported) {
        count_->setText(Tr::tr("These runs were imported. The Batch menu adds more, saves them under a name, "
                               "or begins a new batch."));
    }
    editor_->setHidden(isImported);
    QPalette colours;
    if (!valid && !isImported) {
        colours.setColor(QPalette::WindowText, errorColour(palette()));
    }
    count_->setPalette(colours);
    run_->setEnabled(isVisible() && valid && !running);
    stop_->setEnabled(isVisible() && running);
    editor_->setEnabled(!running);
    bar_->setVisible(running);
    bar_->setRange(0, std::max(document_.progress().total, 1));
    bar_->setValue(document_.progress().done);
    bar_->setFormat(document_.progress().text());
    showResults();
    if (std::exchange(wasRunning_, running) && !running && document_.hasUnnamedResults()) {
        emit fileUsed(document_.resultsPath());
        emit done(Tr::tr("The results are kept among the recent files. Batch > Save gives them a name."));
    }
    emit changed();
}

void BatchDesk::showResults() {
    // While runs come in, a view that is still being worked out is left to finish.
    if ((document_.isRunning() && view_->isBusy()) ||
        std::exchange(shown_, document_.results()) == document_.results()) {
        return;
    }
    styles_ = shown_ ? stylesOfVariants(*shown_, trials_()) : Items();
    view_->showResults(shown_, styles_);
    if (shown_ && !document_.isRunning() && !shown_->remarks().isEmpty()) {
        emit remarked(shown_->remarks().join(u'\n'));
    }
}

} // namespace evoscope

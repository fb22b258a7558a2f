#include "app/window/workbench_document.h"

#include "core/base/output_file.h"
#include "core/base/tr.h"
#include "core/experiment/lessons/lesson_sheet.h"
#include "core/experiment/lessons/own_lesson.h"
#include "widgets/common/changed_file.h"
#include "widgets/common/file_dialogs.h"

#include <QApplication>
#include <QFileInfo>
#include <QMessageBox>
#include <QScopeGuard>

namespace evoscope {

WorkbenchDocument::WorkbenchDocument(QWidget* window, Content content)
    : QObject(window), window_(window), content_(std::move(content)) {}

bool WorkbenchDocument::isModified() const {
    const Workbench now = content_.take();
    if (path_.isEmpty() && (!saved_ || !saved_->view.contains("lesson"))) {
        return !std::ranges::all_of(now.trials, &Trial::isPreview) || now.view.contains("script") ||
               now.view.contains("lesson") || !now.view["answers"].toObject().isEmpty() ||
               (now.draft && evoscope::isInNoFile(now.draft->instance));
    }
    return !saved_ || !holdSameWork(now, *saved_);
}

bool WorkbenchDocument::isOutOfDate() const {
    return !path_.isEmpty() && (stamp_.isEmpty() || stampOfFile(path_) != stamp_);
}

void WorkbenchDocument::save(bool asksName, const std::function<void()>& next) {
    if (!asksName && !path_.isEmpty()) {
        saveUnlessChanged(window_, path_, stamp_, [this, next](const QString& path) { saveAs(path, next); });
        return;
    }
    askAndSave(path_.isEmpty() ? proposal_ : path_, next);
}

void WorkbenchDocument::saveAsLesson() {
    askAndSave(saved_ && !path_.isEmpty() && saved_->view.contains("lesson") ? path_ : "lesson.evoscope", {});
}

void WorkbenchDocument::askAndSave(const QString& proposal, const std::function<void()>& next) {
    askFileToSave(window_, Tr::tr("Save the Workbench"), proposal, Tr::tr("Workbench"),
                  [this, next](const QString& path) { saveAs(path, next); });
}

void WorkbenchDocument::saveAs(const QString& path, const std::function<void()>& next) {
    const Workbench now = content_.take();
    try {
        QApplication::setOverrideCursor(Qt::WaitCursor);
        const QScopeGuard restore(QApplication::restoreOverrideCursor);
        writer_.save(now, path);
    } catch (const std::exception& exception) {
        emit failed(messageOf(exception));
        return;
    }
    path_ = QFileInfo(path).absoluteFilePath();
    stamp_ = stampOfFile(path_);
    saved_ = now;
    emit changed();
    emit done(Tr::tr("Saved %1.").arg(path));
    if (next) {
        next();
    }
}

void WorkbenchDocument::afterConsent(const std::function<void()>& next, bool sparesFile) {
    if (!isInNoFile()) {
        next();
        return;
    }
    QString question = Tr::tr("This window has work that is not saved in any file. Save it first?");
    if (!path_.isEmpty()) {
        question = (isOutOfDate() ? Tr::tr("%1 has changed on the disk, so the version in this window is no "
                                           "longer in any file. Save it first?")
                                  : Tr::tr("%1 has changes that are not saved. Save them first?"))
                       .arg(QFileInfo(path_).fileName());
    }
    auto* box = new QMessageBox(QMessageBox::Warning, Tr::tr("Workbench"), question,
                                QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    connect(box, &QDialog::finished, this, [this, next, sparesFile](int answer) {
        if (answer == QMessageBox::Save) {
            if (sparesFile) {
                askAndSave("work.evoscope", next);
            } else {
                save(false, next);
            }
        } else if (answer == QMessageBox::Discard) {
            next();
        }
    });
    box->open();
}

void WorkbenchDocument::open(const QString& path, bool sparesFile) {
    // It is read first, so that a wrong file costs no question, and work done meanwhile is asked about too.
    emit done(Tr::tr("Opening %1…").arg(path));
    opening_.start(
        [this, path, sparesFile](const std::stop_token& stop, const BackgroundJob::Deliver& deliver) {
            const QString stamp = stampOfFile(path);
            deliver(
                [this, path, sparesFile, stamp,
                 workbench = namesLessonText(path) ? workbenchOfLesson(path) : loadWorkbench(path, stop)] {
                    afterConsent(
                        [=, this] {
                            // The answer may have been to save over this very file.
                            if (QFileInfo(path) != QFileInfo(path_) || stampOfFile(path) != stamp_ ||
                                stamp == stamp_) {
                                adopt(workbench, QFileInfo(path).absoluteFilePath(), false, stamp);
                                leaveOriginal(workbench);
                            }
                            emit done(Tr::tr("Opened %1.").arg(path));
                        },
                        sparesFile);
                });
        },
        [this](const std::exception& exception) {
            emit done({});
            emit failed(messageOf(exception));
        });
}

/// Work on an assignment or on a lesson's Markdown goes into a file of its own.
void WorkbenchDocument::leaveOriginal(const Workbench& opened) {
    if (isBlankAssignment(opened) || namesLessonText(path_)) {
        const QString stem = QFileInfo(path_).completeBaseName();
        proposal_ = (opened.view["lesson"]["assignment"].toBool() ? Tr::tr("%1-answers").arg(stem) : stem) +
                    ".evoscope";
        path_.clear();
        stamp_.clear();
        emit changed();
    }
}

void WorkbenchDocument::revert() {
    // The file has a trial that was in progress as stopped.
    if (saved_ && !path_.isEmpty() &&
        std::ranges::all_of(saved_->trials, [](const Trial& trial) { return trial.snapshot->isOver(); })) {
        afterConsent(
            [this, work = *saved_, path = path_, stamp = stamp_] {
                adopt(work, path, path == path_ && (!saved_ || !holdSameWork(work, *saved_)),
                      path == path_ ? stamp_ : stamp);
            },
            true);
    } else if (!path_.isEmpty()) {
        open(path_, true);
    }
}

void WorkbenchDocument::adopt(const Workbench& workbench, const QString& path, bool modified) {
    adopt(workbench, path, modified, stampOfFile(path));
}

void WorkbenchDocument::adopt(const Workbench& workbench, const QString& path, bool modified,
                              const QString& stamp) {
    content_.show(workbench);
    proposal_ = "work.evoscope";
    path_ = path;
    stamp_ = stamp;
    saved_ = modified ? std::nullopt : std::optional(content_.take());
    emit changed();
}

bool holdSameWork(const Workbench& first, const Workbench& second) {
    const auto sameTrial = [](const Trial& one, const Trial& other) {
        return one.snapshot == other.snapshot && one.name == other.name && one.visible == other.visible;
    };
    const auto recipeOf = [](const std::optional<Experiment>& draft) {
        return draft ? std::tuple(draft->instance.source, draft->instance.checksum, draft->algorithm,
                                  draft->settings)
                     : std::tuple<InstanceSource, QString, QString, SettingTexts>();
    };
    return std::ranges::equal(first.trials, second.trials, sameTrial) &&
           recipeOf(first.draft) == recipeOf(second.draft) && first.view["script"] == second.view["script"] &&
           first.view["lesson"] == second.view["lesson"] && first.view["answers"] == second.view["answers"];
}

} // namespace evoscope

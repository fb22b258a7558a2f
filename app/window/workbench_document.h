#pragma once

#include "core/experiment/workbench/workbench.h"
#include "widgets/common/background_job.h"

#include <QObject>

namespace evoscope {

/// The file that a window's work belongs to: opening it, saving it, and asking before work is lost.
class WorkbenchDocument final : public QObject {
    Q_OBJECT

public:
    /// The window's side.
    struct Content {
        std::function<Workbench()> take;
        std::function<void(const Workbench&)> show;
    };

    WorkbenchDocument(QWidget* window, Content content);

    /// Empty until it is saved or opened.
    const QString& path() const { return path_; }
    /// Whether there are results, names or settings that the file does not have.
    bool isModified() const;

    /// Of the file as it was then.
    const QString& stamp() const { return stamp_; }
    /// Whether the file is gone or has changed since. This reads it.
    bool isOutOfDate() const;
    /// Whether giving up the work would lose anything.
    bool isInNoFile() const { return isModified() || isOutOfDate(); }

    /// These call `next` once the work is saved, or the user has agreed to lose it.
    void save(bool asksName, const std::function<void()>& next = {});
    /// With `sparesFile`, the work is offered a file of its own.
    void afterConsent(const std::function<void()>& next, bool sparesFile = false);
    void saveAsLesson();
    /// In the background, after consent.
    void open(const QString& path, bool sparesFile = false);
    /// Goes back to the work as it was last opened or saved, after consent.
    void revert();
    /// Shows work that belongs to this file, which may be none.
    void adopt(const Workbench& workbench, const QString& path, bool modified);
    /// The same for work that comes from the file as it was at this stamp.
    void adopt(const Workbench& workbench, const QString& path, bool modified, const QString& stamp);

signals:
    /// The path has changed, or the work has been saved.
    void changed();
    void done(const QString& message);
    void failed(const QString& message);

private:
    void leaveOriginal(const Workbench& opened);
    void askAndSave(const QString& proposal, const std::function<void()>& next);
    void saveAs(const QString& path, const std::function<void()>& next);

    QWidget* window_;
    Content content_;
    QString path_;
    QString stamp_;
    /// The name that is offered while there is no path.
    QString proposal_ = "work.evoscope";
    /// As the file has it; unset if that is not known.
    std::optional<Workbench> saved_;
    WorkbenchWriter writer_;
    BackgroundJob opening_;
};

/// Whether they have the same trials and forms, whatever their views.
bool holdSameWork(const Workbench& first, const Workbench& second);

} // namespace evoscope

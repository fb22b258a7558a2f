#pragma once

#include "core/experiment/results/trial.h"
#include "core/experiment/workbench/snapshot_archive.h"

#include <QJsonObject>

namespace evoscope {

/// All of a user's work, as one file holds it.
struct Workbench {
    /// With ascending ids.
    std::vector<Trial> trials;
    /// The trial in focus, or 0.
    int focusId = 0;
    /// What the forms say, right or wrong.
    std::optional<Experiment> draft;
    /// The window's own: its tabs, their settings, and what they hold.
    QJsonObject view;
};

// The file is lines of JSON: a header, each instance with its text, each trial with its packed results, and
// the window.

/// Saves workbenches. It remembers what it has packed, so saving the same trials again is quick.
class WorkbenchWriter {
public:
    /// Whole or not at all. A trial in progress is saved as if it had been stopped, and one that has not
    /// begun is left out. Throws Error.
    void save(const Workbench& workbench, const QString& path);

    /// It replaces a blank assignment only where it has written one itself, or has been allowed to.
    void allowReplacing(const QString& path);
    /// For files that are the program's own, and that nobody hands out.
    void allowReplacingAll() { replacesAll_ = true; }

private:
    QStringList replaceable_;
    bool replacesAll_ = false;
    /// By the snapshot or the instance that they were made from.
    std::map<std::weak_ptr<const void>, QByteArray, std::owner_less<>> packed_;
};

inline void saveWorkbench(const Workbench& workbench, const QString& path) {
    WorkbenchWriter().save(workbench, path);
}

/// It needs no other file, and runs nothing. Throws InputError and Cancelled.
Workbench loadWorkbench(const QString& path, const std::stop_token& stop = {});

/// Whether it is an assignment as the lecturer hands it out, and not a student's copy.
bool isBlankAssignment(const Workbench& workbench);

} // namespace evoscope

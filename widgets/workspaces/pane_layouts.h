#pragma once // internal

#include "widgets/results/trial.h"

namespace evoscope {

/// The panes that suit one kind of work.
struct PaneLayout {
    /// What the user chooses holds for all work of the kind.
    QString kind;
    /// The names of the pages, with the large one first.
    QStringList views;
};

/// `frames` is how many the experiment has recorded so far, and `editors` are the pages of the scripts in
/// use.
PaneLayout paneLayoutFor(const Experiment& experiment, std::size_t frames, const QStringList& editors);

} // namespace evoscope

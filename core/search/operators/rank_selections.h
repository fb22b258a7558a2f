#pragma once // internal

#include "core/base/settings.h"
#include "core/theory/selection_law.h"

namespace evoscope {

/// A choice of `selection` that goes by rank alone. Its law gives the runs, all theory and the story of a
/// birth.
struct RankSelection {
    Choice choice;
    /// A sentence for the help of `selection`.
    QString help;
    /// Its one setting, which Predict can vary. Several may share it.
    Parameter setting;
    std::function<SelectionLaw(double setting)> law;
};

std::vector<RankSelection> rankSelections();

} // namespace evoscope

#pragma once

#include "core/search/bits/bit_classes.h"
#include "core/search/plan.h"

namespace evoscope {

/// `bounds` and the parameters of its choices.
Parameters boundsParameters();

/// Finds the matrices of a bit landscape's mutation, from the source that the setting `bounds` names.
class LevelModelSource {
public:
    /// Reads the user's matrices, if any. Throws InputError for a source that cannot be used.
    explicit LevelModelSource(PlanRequest request);

    /// The model, or the note that says why there is none. Throws ParameterError if the user's matrices
    /// do not fit the levels.
    LevelTheory find(const LevelRequest& levels) const;
    bool enumerates() const;
    /// Null if the user has given matrices, or wants no theory.
    const BitClasses* classes() const { return classes_.get(); }

private:
    LevelTheory enumerated(const LevelRequest& levels, const MutationKernel& mutation) const;
    std::optional<LevelModel> closedForm(const LevelRequest& levels, const MutationKernel& mutation) const;
    QString whyNoClosedForm(const MutationKernel& mutation) const;
    LevelModel usersModel(const LevelRequest& levels) const;
    std::optional<std::vector<double>> knownStart(const LevelRequest& levels) const;

    PlanRequest request_;
    std::shared_ptr<const BitLandscape> landscape_;
    QString source_;
    std::optional<LevelModel> fromFile_;
    std::shared_ptr<const BitClasses> classes_;
};

} // namespace evoscope

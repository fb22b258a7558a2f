#pragma once

#include "widgets/batch/compare_page.h"

namespace evoscope {

/// The same over the sizes at which the generator or script in the forms has been run.
class ScalingPage final : public ComparePage {
    Q_OBJECT

public:
    explicit ScalingPage(QWidget* parent = nullptr);

    bool isWanted(const Experiment& draft, const Results& results) const override;
    void showDraft(const Experiment& draft) override;
    void showResults(const Results& results) override;

private:
    LoadedInstance instance_;
};

} // namespace evoscope

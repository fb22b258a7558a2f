#pragma once

#include "widgets/studies/approximation_figures.h"
#include "widgets/studies/page_of_study.h"

namespace evoscope {

class ApproximationPage final : public StudyPage {
public:
    explicit ApproximationPage(QWidget* parent = nullptr) : StudyPage(viewOfStudy("approximation"), parent) {}
};

} // namespace evoscope

#pragma once

#include "widgets/studies/guarantee_figures.h"
#include "widgets/studies/page_of_study.h"

namespace evoscope {

class GuaranteePage final : public StudyPage {
public:
    explicit GuaranteePage(QWidget* parent = nullptr) : StudyPage(viewOfStudy("guarantee"), parent) {}
};

} // namespace evoscope

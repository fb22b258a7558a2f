#pragma once

#include "widgets/studies/page_of_study.h"
#include "widgets/studies/versus_figures.h"

namespace evoscope {

class VersusPage final : public StudyPage {
public:
    explicit VersusPage(QWidget* parent = nullptr) : StudyPage(viewOfStudy("versus-es"), parent) {}
};

} // namespace evoscope

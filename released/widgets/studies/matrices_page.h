#pragma once

#include "widgets/studies/matrices_figure.h"
#include "widgets/studies/page_of_study.h"

namespace evoscope {

class MatricesPage final : public StudyPage {
public:
    explicit MatricesPage(QWidget* parent = nullptr) : StudyPage(viewOfStudy("matrices"), parent) {}
};

} // namespace evoscope

#pragma once

#include "widgets/studies/census_figure.h"
#include "widgets/studies/page_of_study.h"

namespace evoscope {

class CensusPage final : public StudyPage {
public:
    explicit CensusPage(QWidget* parent = nullptr) : StudyPage(viewOfStudy("local-optima"), parent) {}
};

} // namespace evoscope

#pragma once

#include "widgets/studies/page_of_study.h"
#include "widgets/studies/prediction_figure.h"

namespace evoscope {

class PredictionPage final : public StudyPage {
public:
    explicit PredictionPage(QWidget* parent = nullptr) : StudyPage(viewOfStudy("predict"), parent) {}
};

} // namespace evoscope

#pragma once

#include "core/experiment/lessons/lesson.h"
#include "widgets/results/result_page.h"

namespace evoscope {

/// What a newcomer can do, and a card for each lesson.
class WelcomePage final : public ResultPage {
    Q_OBJECT

public:
    explicit WelcomePage(QWidget* parent = nullptr);

    void showResults(const Results& /*results*/) override {}

signals:
    void scriptRequested();
    void lessonRequested(const evoscope::Lesson& lesson, bool changed);
};

} // namespace evoscope

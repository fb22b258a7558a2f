#pragma once // internal

#include "app/window/long_export.h"
#include "app/window/step_runs.h"
#include "app/window/step_views.h"
#include "core/experiment/lessons/lesson_sheet.h"

#include <QImage>

namespace evoscope {

/// Writes a lesson as PDF: each step with its figures, and with its answer if it has one.
class LessonReport final : public LongExport {
public:
    /// Throws InputError.
    LessonReport(LessonSheet sheet, QString path);

private:
    void goOn();
    void takeFigures();
    void write() const;

    LessonSheet sheet_;
    QString path_;
    StepRuns runs_;
    /// Of the step that is being drawn.
    std::unique_ptr<StepViews> before_;
    std::unique_ptr<StepViews> after_;
    /// For each step so far; null for one without figures.
    std::vector<QImage> pictures_;
};

} // namespace evoscope

#pragma once // internal

#include "app/window/step_runs.h"
#include "app/window/step_views.h"

#include <QTimer>
#include <QWidget>

#include <array>

class QGridLayout;
class QLabel;

namespace evoscope {

class ParameterForm;
class TimeBar;

/// The figures of one step with its control, and those of the step before where it keeps them. It runs the
/// step's experiments by itself, so the user's own work stays as it is.
class LessonStage final : public QWidget {
    Q_OBJECT

public:
    LessonStage(LessonMaterial material, QWidget* parent);
    ~LessonStage() override;
    Q_DISABLE_COPY_MOVE(LessonStage)

    /// Until it is `revealed`, a run rests at its start, and the room beside the step before stays empty.
    /// `coming` is run ahead.
    void showStep(const LessonStep& step, bool revealed, const StepWork& coming);
    /// With what the control has changed.
    const StepWork& work() const { return step_.work; }
    /// Whether all its figures are there.
    bool isReady() const { return isReady_; }

    /// Whether its run has yet to be played to the end for the first time.
    bool isPlaying() const { return isPlaying_; }
    void skipToEnd();

signals:
    /// isPlaying() no longer holds.
    void played();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitCanvases();
    void notePlayed();
    void build();
    void buildSides();
    void arrange();
    void showControl();
    void onControlEdited();
    void moveCursors();
    void redraw();

    StepRuns runs_;
    LessonStep step_;
    StepWork coming_;
    bool isRevealed_ = true;
    /// Whether the sides are those of the step's work, and whether they have settled since.
    bool isBuilt_ = false;
    bool isReady_ = false;
    /// Whether only the control has changed them.
    bool isAdjusted_ = false;
    bool isPlaying_ = false;
    QString fault_;
    std::unique_ptr<StepViews> before_;
    std::unique_ptr<StepViews> after_;

    QGridLayout* grid_;
    /// Those of the step before come first.
    std::vector<FigureCanvas*> canvases_;
    std::array<QLabel*, 2> captions_;
    ParameterForm* control_;
    TimeBar* clock_;
    QAction* play_;
    QTimer redrawing_;
};

} // namespace evoscope

#include "app/window/lesson_stage.h"

#include "core/base/tr.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/setup/own_settings.h"
#include "widgets/common/icons.h"
#include "widgets/common/labels.h"
#include "widgets/forms/parameter_form.h"
#include "widgets/plot/figure_canvas.h"
#include "widgets/workspaces/time_bar.h"

#include <QAction>
#include <QGridLayout>
#include <QLabel>
#include <QVBoxLayout>

namespace evoscope {

LessonStage::LessonStage(LessonMaterial material, QWidget* parent)
    : QWidget(parent),
      runs_(std::move(material), [this] { build(); }),
      grid_(new QGridLayout),
      captions_{plainLabel(this, "captionBefore"), plainLabel(this, "captionAfter")},
      control_(new ParameterForm(this)),
      clock_(new TimeBar(this)),
      play_(new QAction(themedIcon("run"), Tr::tr("Pla&y"), this)) {
    setObjectName("lessonStage");
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    QFont bold;
    bold.setBold(true);
    for (QLabel* caption : captions_) {
        caption->setFont(bold);
        caption->setAlignment(Qt::AlignCenter);
        caption->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    }
    control_->setObjectName("lessonControl");
    play_->setObjectName("playStep");
    clock_->addButton(play_);
    grid_->setSpacing(6);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->addLayout(grid_, 1);
    layout->addWidget(clock_);
    layout->addWidget(control_);

    redrawing_.setSingleShot(true);
    connect(&redrawing_, &QTimer::timeout, this, &LessonStage::redraw);
    connect(clock_, &TimeBar::moved, this, &LessonStage::moveCursors);
    connect(clock_, &TimeBar::replayChanged, this,
            [this] { play_->setIcon(themedIcon(clock_->isReplaying() ? "pause" : "run")); });
    connect(clock_, &TimeBar::caughtUp, this, &LessonStage::notePlayed);
    connect(play_, &QAction::triggered, this, [this] {
        if (!clock_->results().cursor) {
            clock_->moveCursor(0);
        }
        clock_->setReplaying(!clock_->isReplaying());
    });
    connect(control_, &ParameterForm::edited, this, &LessonStage::onControlEdited);
}

LessonStage::~LessonStage() = default;

void LessonStage::showStep(const LessonStep& step, bool revealed, const StepWork& coming) {
    step_ = step;
    isRevealed_ = revealed;
    coming_ = coming;
    isBuilt_ = isReady_ = isAdjusted_ = false;
    isPlaying_ = revealed && step.seconds > 0;
    clock_->setReplaying(false);
    clock_->setPlain(step.seconds);
    clock_->setVisible(step.seconds > 0);
    clock_->setEnabled(revealed);
    control_->hide();
    before_.reset();
    after_.reset();
    fault_.clear();
    arrange();
    build();
    redraw();
}

void LessonStage::arrange() {
    qDeleteAll(canvases_);
    canvases_.clear();
    const auto figures = static_cast<int>(step_.figures.size());
    const int sides = step_.before ? 2 : 1;
    for (int index = 0; index < sides * figures; ++index) {
        FigureCanvas* canvas = canvases_.emplace_back(new FigureCanvas(this));
        canvas->setObjectName(QStringLiteral("stage%1").arg(index + 1));
        canvas->setMinimumSize(0, 0);
        canvas->setFrameShape(QFrame::NoFrame);
        if (step_.before) {
            grid_->addWidget(canvas, 1 + (index % figures), index / figures);
        } else {
            grid_->addWidget(canvas, 1 + (index / 2), index % 2);
        }
    }
    const int rows = step_.before ? figures : (figures + 1) / 2;
    for (int row = 1; row < grid_->rowCount(); ++row) {
        grid_->setRowStretch(row, row <= rows ? 1 : 0);
    }
    for (int side = 0; side < 2; ++side) {
        grid_->addWidget(captions_.at(side), 0, side);
        grid_->setColumnStretch(side, side < sides * figures ? 1 : 0);
        captions_.at(side)->setVisible(step_.before.has_value());
    }
    fitCanvases();
}

void LessonStage::resizeEvent(QResizeEvent* event) {
    QWidget::resizeEvent(event);
    fitCanvases();
}

/// Two plots side by side would be far higher than wide.
void LessonStage::fitCanvases() {
    const int spare = canvases_.size() == 2 ? height() - (5 * width() / 8) - (4 * fontMetrics().height()) : 0;
    grid_->setContentsMargins(0, std::max(0, spare / 3), 0, std::max(0, 2 * spare / 3));
}

void LessonStage::skipToEnd() {
    step_.seconds = isReady_ ? step_.seconds : 0;
    clock_->moveCursor(infinity);
    notePlayed();
}

void LessonStage::notePlayed() {
    if (std::exchange(isPlaying_, false)) {
        emit played();
    }
}

void LessonStage::build() {
    runs_.want({step_.before.value_or(StepWork()), step_.work, coming_});
    if (isBuilt_) {
        return;
    }
    try {
        buildSides();
    } catch (const Error& error) {
        fault_ = error.message();
        after_.reset();
        isBuilt_ = isReady_ = true;
        notePlayed();
    }
    redrawing_.start();
}

void LessonStage::buildSides() {
    const auto sideOf = [this](const StepWork& work) -> std::unique_ptr<StepViews> {
        const StepRuns::Outcome* outcome = runs_.find(work);
        if (outcome == nullptr) {
            return nullptr;
        }
        auto side = outcome->trials.empty() ? throw Error(outcome->fault)
                                            : std::make_unique<StepViews>(step_, outcome->trials);
        for (int index = 0; index < side->views().count(); ++index) {
            connect(&side->views().canvas(index), &FigureCanvas::contentChanged, &redrawing_,
                    qOverload<>(&QTimer::start));
        }
        return side;
    };
    if (step_.before && !before_) {
        before_ = sideOf(*step_.before);
    }
    std::unique_ptr<StepViews> side = sideOf(step_.work);
    if (!side || (step_.before && !before_)) {
        return;
    }
    after_ = std::move(side);
    isBuilt_ = true;
    fault_.clear();
    const std::size_t first = before_ ? step_.figures.size() : 0;
    for (int index = 0; index < after_->views().count(); ++index) {
        connect(canvases_[first + index], &FigureCanvas::spotClicked, &after_->views().canvas(index),
                &FigureCanvas::spotClicked);
    }
    clock_->setResults({});
    clock_->setResults(after_->views().results());
    clock_->moveCursor(step_.seconds > 0 && !isAdjusted_ ? 0 : step_.iteration);
    moveCursors();
    if (!isAdjusted_) {
        showControl();
    }
    after_->views().whenSettled([this] {
        isReady_ = true;
        clock_->setReplaying(step_.seconds > 0 && isRevealed_ && !isAdjusted_);
        redraw();
    });
}

void LessonStage::showControl() {
    const Experiment& shown = after_->experiment();
    const Parameters all =
        algorithmParameters(findAlgorithm(*shown.instance.problem, shown.algorithm), shown.settings) +
        runParameters();
    const auto found = std::ranges::find_if(
        all, [&](const Parameter& own) { return own.key == step_.control && own.appliesTo(shown.settings); });
    if (found == all.end() && !step_.control.isEmpty()) {
        throw InputError(Tr::tr("This step has a control for %1, but its algorithm has no such setting.")
                             .arg(inQuotes(step_.control)));
    }
    if (found != all.end() && isRevealed_) {
        Parameter parameter = *found;
        parameter.when = {};
        parameter.advanced = parameter.hidden = false;
        control_->setGenes(shown.instance.instance->formulaSize());
        control_->setParameters({parameter}, shown.settings);
        control_->show();
    }
}

void LessonStage::onControlEdited() {
    if (control_->isValid() && control_->isVisible()) {
        step_.work.changes[step_.control] = control_->values()[step_.control];
        isBuilt_ = isReady_ = false;
        isAdjusted_ = true;
        build();
    }
}

void LessonStage::moveCursors() {
    for (StepViews* side : {before_.get(), after_.get()}) {
        // While the question is open, the step before is there whole.
        if (side != nullptr && (isRevealed_ || side == after_.get())) {
            side->views().moveCursor(clock_->results().marker().value_or(infinity));
        }
    }
    clock_->showReading(false, false);
}

void LessonStage::redraw() {
    const bool hidesAfter = step_.before && !isRevealed_;
    const auto figures = static_cast<std::size_t>(step_.figures.size());
    for (std::size_t index = 0; index < canvases_.size(); ++index) {
        const bool isBefore = step_.before && index < figures;
        const StepViews* side = (isBefore ? before_ : after_).get();
        ViewedFigure viewed{Figure{.emptyReason = fault_.isEmpty() ? Tr::tr("Running…") : fault_}};
        if (hidesAfter && !isBefore) {
            viewed.figure.emptyReason = Tr::tr("What do you expect?");
        } else if (side != nullptr) {
            viewed = side->viewed(static_cast<int>(index % figures),
                                  hidesAfter ? nullptr : (isBefore ? after_ : before_).get());
            viewed.veilsFuture = step_.seconds > 0;
        }
        canvases_[index]->setViewed(std::move(viewed));
    }
    captions_[0]->setText(before_ ? before_->caption(after_.get(), true) : Tr::tr("Before"));
    captions_[1]->setText(after_ ? after_->caption(before_.get(), false) : Tr::tr("After"));
}

} // namespace evoscope

#include "widgets/recombination/recombination_page.h"

#include "core/base/tr.h"
#include "core/experiment/output/history_csv.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/setup/titles.h"
#include "core/search/recombination/solution_space.h"
#include "widgets/recombination/crossing_figure.h"
#include "widgets/recombination/crossing_history.h"

#include <QCheckBox>
#include <QComboBox>

namespace evoscope {

namespace {

constexpr int rateChoice = -1;

} // namespace

RecombinationPage::RecombinationPage(QWidget* parent)
    : ResultPage("recombinationPage", Tr::tr("Recombination"), parent),
      picture_(new PlotView("recombination", this)),
      history_(new PlotView("recombination-history", this)),
      measure_(new QComboBox(this)),
      gainsOnly_(new QCheckBox(Tr::tr("Prefer steps with a gain"), this)) {
    gainsOnly_->setObjectName("gainsOnly");
    gainsOnly_->setChecked(true);
    gainsOnly_->setToolTip(Tr::tr("Shows the latest step up to the cursor whose child beat both parents."));
    picture_->addControl(gainsOnly_);
    connect(gainsOnly_, &QCheckBox::toggled, this, &RecombinationPage::showCrossing);
    measure_->setObjectName("recombinationMeasure");
    measure_->addItem(Tr::tr("Subproblem size"), CrossingTally::MeanSize);
    measure_->addItem(Tr::tr("Share proved optimal"), CrossingTally::ProvedShare);
    measure_->addItem(Tr::tr("Gain over better parent"), CrossingTally::MeanGain);
    measure_->addItem(Tr::tr("Mutation rate"), rateChoice);
    history_->addControl(measure_);
    setBody(picture_, history_, 0.66);
    connect(measure_, &QComboBox::currentIndexChanged, this, &RecombinationPage::showHistory);
    connect(&history_->canvas(), &FigureCanvas::clicked, this,
            [this](QPointF point) { emit cursorRequested(point.x()); });
}

bool RecombinationPage::appliesTo(const Experiment& draft) const {
    const Instance* instance = draft.instance.instance.get();
    return instance != nullptr && instance->space() != nullptr &&
           findAlgorithm(*draft.instance.problem, draft.algorithm).shows.recombination;
}

void RecombinationPage::showResults(const Results& results) {
    results_ = results;
    showHistory();
    showCrossing();
}

void RecombinationPage::showHistory() {
    if (results_.trials.empty()) {
        history_->setContent({});
        return;
    }
    const int choice = measure_->currentData().toInt();
    history_->setContent(choice == rateChoice
                             ? mutationRateFigure(results_)
                             : crossingHistoryFigure(results_, static_cast<CrossingTally::Measure>(choice),
                                                     measure_->currentText()),
                         results_.focused().historyData(writeMeasuresCsv));
    history_->canvas().setMarker(results_.marker());
}

void RecombinationPage::showNoCrossing(const QString& reason) {
    job_.cancel();
    shown_.reset();
    picture_->setContent({.emptyReason = reason});
    setNote({});
}

std::shared_ptr<const Frame> RecombinationPage::frameToShow() const {
    std::shared_ptr<const Frame> chosen;
    for (const auto& frame : results_.focus().snapshot->frames) {
        if (!frame->crossing || (chosen && (frame->crossing == chosen->crossing ||
                                            frame->iteration > results_.cursor.value_or(unlimited)))) {
            continue;
        }
        if (!chosen || !gainsOnly_->isChecked() || frame->crossing->gain > 0 || chosen->crossing->gain <= 0) {
            chosen = frame;
        }
    }
    return chosen;
}

void RecombinationPage::showCrossing() {
    if (results_.trials.empty()) {
        showNoCrossing(results_.emptyReason);
        return;
    }
    const std::shared_ptr<const Frame> frame = frameToShow();
    if (!frame) {
        showNoCrossing(!results_.about().findMeasure(CrossingTally::measures().front().key)
                           ? Tr::tr("This run solves no subproblems. Choose a GA with the crossover Optimal.")
                           : Tr::tr("No parents have been recombined. That begins once the population is "
                                    "full, and Automatic often solves a small instance before then."));
        return;
    }
    if (frame->crossing == shown_ || job_.isBusy()) {
        return;
    }
    shown_ = frame->crossing;
    job_.start(
        [this, frame, loaded = results_.about().instance](const std::stop_token& stop,
                                                          const BackgroundJob::Deliver& deliver) {
            // Saved parents might not fit the instance, and then this throws.
            for (const Items& parent : {frame->crossing->first, frame->crossing->second}) {
                loaded.instance->check(loaded.instance->space()->solutionOf(parent));
            }
            const auto study = std::make_shared<const CrossingStudy>(
                studyCrossing(*loaded.instance, *frame->crossing, frame->iteration, stop));
            Figure figure = crossingFigure(*loaded.instance, *study);
            figure.title = Tr::tr("%1: recombination").arg(instanceTitle(loaded.name));
            figure.subject = loaded.name;
            deliver([this, study, figure, iteration = static_cast<double>(frame->iteration),
                     verdict = study->verdict(loaded.instance->scale())] {
                picture_->setContent(figure,
                                     {.writeCsv = [study](QIODevice& device) { study->writeCsv(device); }});
                setNote(Tr::tr("Iteration %1 of the first run. %2").arg(displayNumber(iteration), verdict));
                showCrossing();
            });
        },
        [this](const std::exception& exception) { showNoCrossing(messageOf(exception)); });
}

} // namespace evoscope

#include "widgets/results/running_time_page.h"

#include "core/base/csv_writer.h"
#include "core/base/items.h"
#include "core/base/tr.h"
#include "core/experiment/output/running_times.h"
#include "core/experiment/output/summary.h"
#include "core/experiment/results/followed_levels.h"
#include "core/experiment/studies/study.h"
#include "widgets/results/level_figures.h"
#include "widgets/results/level_picker.h"

#include <QComboBox>

namespace evoscope {
namespace {

constexpr Ink classicalInk{.dash = 1, .width = 1};

TimeToLevel timeIn(const Snapshot& snapshot, double threshold, bool evaluations) {
    const TimeToLevel time = TimeToLevel::atThreshold(snapshot, threshold);
    return evaluations ? time.inEvaluations(certain(snapshot.about().coverage.population)) : time;
}

/// The goal if the runs are long enough to have a fair chance of it, and otherwise how far they have got.
double suggestTimedLevel(const Snapshot& snapshot, const Levels& among) {
    if (snapshot.runningTimes) {
        const int goal = goalLevel(snapshot);
        if ((*snapshot.runningTimes)[goal - 1].upper <=
            static_cast<double>(snapshot.about().limits.iterations)) {
            return snapshot.about().levels.threshold(goal);
        }
    }
    return among.threshold(suggestLevels(snapshot, among, LevelMeasure::Presence).back());
}

void addTimes(Subplot& panel, const Trial& trial, bool evaluations, bool withClassical) {
    const Snapshot& snapshot = *trial.snapshot;
    const Levels& levels = snapshot.about().levels;
    const double factor = confidenceFactor(snapshot.about().limits.runs);
    std::vector<int> order = firstNumbers(levels.count());
    // A level that is there from the start has no time to show, though the last of them anchors the curve.
    const auto timed = std::ranges::find_if(
        order, [&snapshot](int index) { return !((*snapshot.runningTimes)[index].upper < 0.01); });
    order.erase(order.begin(), timed == order.begin() || timed == order.end() ? order.begin() : timed - 1);
    std::ranges::sort(order, {}, [&levels](int index) { return levels.threshold(index + 1); });
    Band band{{Tr::tr("%1, bounds").arg(trial.shortName), {.colour = trial.style}, {trial.tag(), "bounds"}}};
    Ink dashed = classicalInk;
    dashed.colour = trial.style;
    Curve classical{{Tr::tr("%1, classical bound").arg(trial.shortName), dashed, {trial.tag(), "classical"}}};
    Points measured{{trial.shortName, {.colour = trial.style, .dot = true}, {trial.tag(), "measured"}}};
    for (const int index : order) {
        const double threshold = levels.threshold(index + 1);
        const TimeToLevel time = timeIn(snapshot, threshold, evaluations);
        band.x.push_back(threshold);
        band.low.push_back(time.bounds.lower);
        band.high.push_back(std::isinf(time.bounds.upper) ? noValue : time.bounds.upper);
        classical.y.push_back(std::isinf(time.bounds.classical) ? noValue : time.bounds.classical);
        measured.add(threshold, time.mean, factor * time.standardError);
    }
    classical.x = band.x;
    addBoundedBand(panel, std::move(band), {0, noValue});
    if (withClassical) {
        panel.curves.push_back(std::move(classical));
    }
    panel.points.push_back(std::move(measured));
}

Figure runningTimeFigure(const Results& results, bool evaluations) {
    Figure figure = results.newFigure();
    figure.x = {.title = Tr::tr("Level: %1").arg(results.about().levels.quantity()),
                .wholeNumbers = results.about().scale.integral};
    figure.y = {.title = evaluations ? Tr::tr("Evaluations to the level") : Tr::tr("Iterations to the level"),
                .allowsLog = true};
    Subplot& panel = figure.panels.emplace_back();
    for (const Trial& trial : results.trials) {
        if (trial.snapshot->runningTimes) {
            addTimes(panel, trial, evaluations, trial.id == results.focus().id);
            if (results.compares()) {
                figure.legend.push_back({trial.tag(), trial.shortName, {.colour = trial.style, .dot = true}});
            }
        }
    }
    if (panel.points.empty()) {
        return {.emptyReason = whyNoRunningTimes(*results.focus().snapshot)};
    }
    figure.legend.push_back({"measured", Tr::tr("Measured mean"), {.dot = true}});
    figure.legend.push_back({"bounds", Tr::tr("Between the bounds"), boundsInk});
    figure.legend.push_back({"classical", Tr::tr("Classical bound"), classicalInk});
    return figure;
}

} // namespace

RunningTimePage::RunningTimePage(QWidget* parent)
    : ResultPage("runningTimePage", Tr::tr("How long will it take?"), parent),
      presence_(new PlotView("presence", this)),
      times_(new PlotView("running-time", this)),
      picker_(new LevelPicker(*presence_)),
      unit_(new QComboBox(this)) {
    unit_->setObjectName("timeUnit");
    unit_->setAccessibleName(Tr::tr("Count"));
    unit_->addItem(Tr::tr("Iterations"), "iterations");
    unit_->addItem(Tr::tr("Evaluations"), "evaluations");
    times_->addControl(unit_);

    setBody(presence_, times_, 0.5);

    connect(picker_, &LevelPicker::levelsEdited, this, &RunningTimePage::redraw);
    connect(unit_, &QComboBox::currentIndexChanged, this, &RunningTimePage::redraw);
    connect(&presence_->canvas(), &FigureCanvas::clicked, this, [this](QPointF point) {
        emit cursorRequested(results_.iterationAt(results_.axisInUse(true), point.x()));
    });
    connect(&times_->canvas(), &FigureCanvas::clicked, this, [this](QPointF point) {
        const Levels& levels = results_.about().levels;
        picker_->setText(plainNumber(levels.threshold(levels.nearest(point.x()))));
    });
}

QString RunningTimePage::obstacle(const Experiment& draft) const {
    return whyNoLevelTheory(draft);
}

void RunningTimePage::showResults(const Results& results) {
    results_ = results;
    redraw();
}

void RunningTimePage::demonstrate(const SettingTexts& view) {
    results_ = {};
    picker_->reset(view.contains("levels") ? view.at("levels") : QString());
}

bool RunningTimePage::countsEvaluations() const {
    return unit_->currentData() == "evaluations";
}

void RunningTimePage::redraw() {
    const Levels followed =
        results_.trials.empty() ? Levels() : followedLevels(results_.about(), results_.trials);
    if (followed.count() == 0) {
        picker_->offer(nullptr, {});
        presence_->setContent({.emptyReason = whyNoLevels(results_)});
        times_->setContent({.emptyReason = Tr::tr("The expected time to every level will appear here.")});
        setNote(Tr::tr("A level is present when at least one individual is in it."));
        return;
    }
    const std::shared_ptr<const Snapshot> snapshot = results_.focus().snapshot;
    picker_->offer(snapshot->sharedProtocol(), {suggestTimedLevel(*snapshot, followed)});
    const Levels shown = picker_->levels();
    const ProgressAxis axis = results_.axisInUse(true);
    presence_->setContent(levelCurvesFigure(results_, shown,
                                            {.measure = LevelMeasure::Presence,
                                             .panelPerLevel = results_.compares(),
                                             .axis = axis,
                                             .showsGaps = picker_->hasGaps()}),
                          levelData(results_, shown, writeBoundsCsv));
    presence_->canvas().setMarker(results_.markerOn(axis));
    times_->setContent(
        runningTimeFigure(results_, countsEvaluations()),
        {.writeCsv = [all = results_.named()](QIODevice& device) { writeRunningTimesCsv(device, all); }});
    setNotes({requestLevels(results_, shown), picker_->remark(), remarkOnTimes(shown),
              fairnessNote(results_.trials, axis)});
}

QString RunningTimePage::remarkOnTimes(const Levels& shown) const {
    const Snapshot& snapshot = *results_.focus().snapshot;
    QString line;
    if (snapshot.runningTimes) {
        const TimeToLevel time = timeIn(snapshot, shown.thresholds().back(), countsEvaluations());
        line = (countsEvaluations() ? Tr::tr("Mean evaluations to reach %1: %2 in theory. Measured: %3. The "
                                             "classical fitness-level bound: %4.")
                                    : Tr::tr("Mean iterations to reach %1: %2 in theory. Measured: %3. The "
                                             "classical fitness-level bound: %4."))
                   .arg(shown.condition(shown.count()), time.boundsText(),
                        time.measuredText(snapshot.about().limits.runs),
                        displayBounds(noValue, time.bounds.classical, 4));
        line += time.bounds.cutShort ? u' ' + cutShortNote() : QString();
    } else {
        line = Tr::tr("A level is present when at least one individual is in it.");
        line += snapshot.bandUntil != unlimited || snapshot.undisturbedUntil < snapshot.iteration
                    ? u' ' + levelBoundsNote(snapshot)
                    : QString();
    }
    return results_.compares() ? Tr::tr("%1: %2").arg(results_.focus().title(), line) : line;
}

} // namespace evoscope

#include "widgets/results/scrubber.h"

#include "core/base/tr.h"
#include "widgets/common/labels.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QSlider>

namespace evoscope {

Scrubber::Scrubber(QWidget* parent)
    : QWidget(parent), slider_(new QSlider(Qt::Horizontal, this)), reading_(new QLabel(this)) {
    slider_->setObjectName("scrubber");
    slider_->setToolTip(Tr::tr("Drag, or click in a plot, to look at an earlier iteration"));
    slider_->setAccessibleName(Tr::tr("Cursor"));
    reading_->setObjectName("cursorReading");
    reading_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);

    layout->addWidget(slider_, 1);
    layout->addWidget(reading_, 1);
    connect(slider_, &QSlider::valueChanged, this, [this](int index) {
        emit cursorRequested(index == slider_->maximum()
                                 ? infinity
                                 : static_cast<double>(snapshot_->frames[index]->iteration));
    });
}

void Scrubber::showResults(const Results& results, bool inLevelUnits) {
    const QSignalBlocker quiet(slider_);
    setEnabled(!results.trials.empty());
    if (results.trials.empty()) {
        snapshot_.reset();
        slider_->setRange(0, 0);
        showReading({});
        return;
    }
    snapshot_ = results.focus().snapshot;
    const Frames& frames = snapshot_->frames;
    const Frame& frame = snapshot_->frameAt(results.cursor.value_or(unlimited));
    const auto index =
        std::ranges::lower_bound(frames, frame.iteration, {}, [](const auto& it) { return it->iteration; });
    slider_->setRange(0, static_cast<int>(frames.size()) - 1);
    slider_->setPageStep(std::max(1, slider_->maximum() / 10));
    slider_->setValue(static_cast<int>(index - frames.begin()));
    const Protocol& about = results.about();
    const auto shown = [&](double objective) {
        return inLevelUnits ? about.levels.inShownUnits(about.scale.fitnessOf(objective)) : objective;
    };
    // A population that has converged must not seem to differ from its best by rounding.
    const bool isLevel = std::abs(frame.populationMean - frame.best) <= 1e-3 * std::abs(frame.best);
    const QString iteration = displayNumber(static_cast<double>(frame.iteration));
    const QString when = about.algorithm->iterationName + u' ' + iteration;
    const QString best = displayNumber(shown(frame.best));
    const QString mean = displayNumber(shown(frame.populationMean), isLevel ? 6 : 4);
    showReading({Tr::tr("%1: best so far %2, mean %3").arg(when, best, mean),
                 Tr::tr("%1: best so far %2").arg(when, best), when, iteration});
    reading_->setToolTip(plainToolTip(
        texts_.front() + u'\n' + (inLevelUnits ? about.levels.quantity() : about.scale.objectiveName) + ". " +
        Tr::tr("The best value is taken over all runs up to the cursor. The mean is taken over the feasible "
               "individuals of all runs at the cursor.")));
}

void Scrubber::resizeEvent(QResizeEvent* /*event*/) {
    showReading(texts_);
}

void Scrubber::showReading(const QStringList& texts) {
    texts_ = texts;
    const auto fitting = std::ranges::find_if(texts_, [this](const QString& text) {
        return reading_->fontMetrics().horizontalAdvance(text) <= reading_->width();
    });
    reading_->setText(fitting != texts_.end() ? *fitting : QString());
}

} // namespace evoscope

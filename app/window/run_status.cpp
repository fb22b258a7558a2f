#include "app/window/run_status.h"

#include "core/base/tr.h"
#include "core/experiment/output/summary.h"
#include "widgets/results/trial.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>

namespace evoscope {

RunStatus::RunStatus(QWidget* parent)
    : QWidget(parent), text_(new QLabel(this)), progress_(new QProgressBar(this)) {
    progress_->setFixedSize(160, fontMetrics().height());
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(text_);
    layout->addWidget(progress_);
    showTrial(nullptr);
}

void RunStatus::showTrial(const Trial* trial, int waiting) {
    showProgress(trial != nullptr ? trial->snapshot.get() : nullptr, waiting);
}

void RunStatus::showProgress(const Snapshot* latest, int waiting) {
    progress_->setVisible(latest != nullptr);
    if (latest == nullptr) {
        text_->clear();
        return;
    }
    const Snapshot& snapshot = *latest;
    constexpr int steps = 1000;
    const bool measurable = !std::isnan(snapshot.progress);
    progress_->setRange(0, measurable ? steps : 0);
    progress_->setValue(measurable ? static_cast<int>(snapshot.progress * steps) : 0);
    const QString queue = waiting > 0 ? Tr::tr("Experiments waiting: %1.").arg(waiting) + u' ' : QString();
    if (!snapshot.isPrepared()) {
        text_->setText(queue + Tr::tr("Preparing…"));
        return;
    }
    const double exact = summarise(snapshot).evaluations / std::max(snapshot.seconds, 1e-6);
    const double rate = exact < 1000 ? std::round(exact) : std::round(exact / 100) * 100;
    text_->setText(queue + Tr::tr("%1 %2, %3 evaluations a second")
                               .arg(snapshot.about().algorithm->iterationName,
                                    displayNumber(static_cast<double>(snapshot.iteration)),
                                    rate >= 1e6
                                        ? Tr::tr("%1 million").arg(QLocale().toString(rate / 1e6, 'f', 1))
                                        : displayNumber(rate)));
}

} // namespace evoscope

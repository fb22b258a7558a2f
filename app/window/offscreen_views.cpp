#include "app/window/offscreen_views.h"

#include "app/window/session.h"
#include "core/base/tr.h"
#include "core/experiment/batch/fair_comparison.h"
#include "widgets/common/view_state.h"
#include "widgets/plot/plot_view.h"
#include "widgets/results/level_picker.h"

#include <QApplication>
#include <QLayout>
#include <QThread>

#include <algorithm>
#include <cmath>

namespace evoscope {

namespace {

/// Nothing for the automatic one.
std::optional<ProgressAxis> axisWithId(const QString& id) {
    const std::vector<Choice> choices = progressAxisParameter().choices;
    const auto place = std::ranges::find(choices, id, &Choice::id) - choices.begin();
    return place > 0 && place < std::ssize(choices) ? std::optional(static_cast<ProgressAxis>(place - 1))
                                                    : std::nullopt;
}

} // namespace

PageEntry pageEntryOf(const QString& name, QStringList others) {
    for (const PageEntry& entry : pageList()) {
        if (entry.figures.contains(name) || (entry.name == name && !entry.figures.isEmpty())) {
            return entry;
        }
        others << entry.figures;
    }
    others.removeAll("batch-plot");
    others.sort();
    throw InputError(
        Tr::tr("There is no figure %1. The figures are: %2.").arg(inQuotes(name), others.join(u", ")));
}

OffscreenViews::OffscreenViews(const Workbench& work, const QStringList& names)
    : draft_(work.draft),
      cursor_(work.view["cursor"].toDouble(infinity)),
      axis_(axisWithId(work.view["axis"].toString())) {
    jobs_.collect([&] {
        session_ = std::make_unique<Session>();
        session_->adopt(work);
        if (const Results shown = results();
            !shown.trials.empty() && (!draft_ || names.contains("matrices"))) {
            draft_ = shown.focus().experiment;
        }
        for (const QString& name : names) {
            add(name, work.view["pages"].toObject());
        }
    });
    connect(session_.get(), &Session::changed, this, &OffscreenViews::refresh);
    refresh();
    timer_.setInterval(1);
    connect(&timer_, &QTimer::timeout, this, [this] {
        if (!jobs_.isAtWork()) {
            timer_.stop();
            std::exchange(next_, nullptr)();
        }
    });
}

OffscreenViews::~OffscreenViews() = default;

void OffscreenViews::add(const QString& name, const QJsonObject& states) {
    const PageEntry entry = pageEntryOf(name);
    // Two plots of one page stay in step, as the individuals and the making of one of them must.
    for (const auto& [page, first] : std::vector(plots_)) {
        if (auto* other = page->findChild<PlotView*>(name);
            other != nullptr && other != first && page->property("figure") == first->objectName()) {
            plots_.emplace_back(page, other);
            return;
        }
    }
    ResultPage& page = *pages_.emplace_back(entry.make());
    if (!draft_ || !page.isWanted(*draft_, results())) {
        throw InputError(Tr::tr("This experiment has no figure %1.")
                             .arg(inQuotes(name == entry.name ? entry.figures.front() : name)));
    }
    page.setProperty("figure", name);
    page.layout()->setSizeConstraint(QLayout::SetNoConstraint); // which a display-less Qt would warn of
    page.resize(1100, 600);
    page.setAttribute(Qt::WA_DontShowOnScreen);
    page.setAttribute(Qt::WA_QuitOnClose, false);
    // A hidden canvas keeps its figure and does not draw it.
    std::ranges::for_each(page.findChildren<FigureCanvas*>(), &QWidget::hide);
    page.show();
    connect(&page, &ResultPage::levelsWanted, session_.get(), &Session::findLevels);
    page.showResults(results());
    page.showDraft(*draft_);
    page.showResults(results());
    restoreViewState(page, states[entry.name].toObject());
    plots_.emplace_back(&page, name == entry.name ? page.firstPlot() : page.plotNamed(name));
}

void OffscreenViews::adjust(const SettingTexts& view) {
    std::ranges::for_each(pages_, [&view](const auto& page) { page->demonstrate(view); });
    refresh();
}

void OffscreenViews::setLevels(const QString& thresholds) {
    for (const auto& page : pages_) {
        if (auto* picker = page->findChild<LevelPicker*>()) {
            picker->setText(thresholds);
        }
    }
    refresh();
}

void OffscreenViews::moveCursor(double iteration) {
    cursor_ = iteration;
    refresh();
}

Results OffscreenViews::results() const {
    Results results = session_->results();
    results.axis = axis_;
    if (!results.trials.empty() &&
        cursor_ < static_cast<double>(results.focus().snapshot->frames.back()->iteration)) {
        results.cursor = results.focus().snapshot->frameAt(std::llround(std::max(cursor_, 0.0))).iteration;
    }
    return results;
}

void OffscreenViews::refresh() {
    std::ranges::for_each(pages_, [shown = results()](const auto& page) { page->showResults(shown); });
}

FigureCanvas& OffscreenViews::canvas(int index) const {
    return plots_[index].second->canvas();
}

ViewedFigure OffscreenViews::viewed(int index) const {
    ViewedFigure own = canvas(index).viewed();
    own.note = plots_[index].first->note();
    return own;
}

void OffscreenViews::whenSettled(std::function<void()> next) {
    next_ = std::move(next);
    timer_.start();
}

void OffscreenViews::settle() const {
    do {
        QThread::msleep(2);
        QApplication::processEvents();
    } while (jobs_.isAtWork());
}

} // namespace evoscope

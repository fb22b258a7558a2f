#pragma once // internal

#include "app/window/page_list.h"
#include "core/experiment/workbench/workbench.h"
#include "widgets/common/background_job.h"
#include "widgets/results/result_page.h"

#include <QTimer>

#include <memory>

namespace evoscope {

class Session;

/// Figures of some work, made by the window's own pages with none of them on the screen. Exports, animations
/// and lessons are drawn from these.
class OffscreenViews final : public QObject {
    Q_OBJECT

public:
    /// A name is that of a figure, or that of a page for its first plot. The pages are set as the work's view
    /// has them. Throws InputError for a name that is unknown, or a figure that the work does not have.
    OffscreenViews(const Workbench& work, const QStringList& names);
    ~OffscreenViews() override;
    Q_DISABLE_COPY_MOVE(OffscreenViews)

    /// Has each page demonstrate() these.
    void adjust(const SettingTexts& view);
    /// Of the pages that have such a field.
    void setLevels(const QString& thresholds);
    /// At or past the last frame, there is no cursor.
    void moveCursor(double iteration);

    /// With the cursor and the axis.
    Results results() const;
    int count() const { return static_cast<int>(plots_.size()); }
    /// Its signals tell of each change.
    FigureCanvas& canvas(int index) const;
    ViewedFigure viewed(int index) const;

    /// Calls `next` from the event loop, once the pages have no more work to do. It replaces an earlier
    /// call's.
    void whenSettled(std::function<void()> next);
    /// The same for a program that has no event loop.
    void settle() const;

private:
    void add(const QString& name, const QJsonObject& states);
    void refresh();

    BackgroundJob::Group jobs_;
    std::unique_ptr<Session> session_;
    std::optional<Experiment> draft_;
    double cursor_;
    std::optional<ProgressAxis> axis_;
    std::vector<std::unique_ptr<ResultPage>> pages_;
    std::vector<std::pair<ResultPage*, PlotView*>> plots_;
    std::function<void()> next_;
    QTimer timer_;
};

/// The entry of the page with that name or figure. Throws InputError, listing the figures with `others`, if
/// there is none.
PageEntry pageEntryOf(const QString& name, QStringList others = {});

} // namespace evoscope

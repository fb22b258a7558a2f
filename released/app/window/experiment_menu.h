#pragma once

#include "app/window/batch_menu.h"
#include "app/window/batch_window.h"

#include <algorithm>

namespace evoscope {

/// Opens batches, each in a window of its own.
class ExperimentMenu final : public QMenu {
public:
    using WithDraft = BatchMenu::WithDraft;

    ExperimentMenu(QWidget* window, const WithDraft& withDraft,
                   const std::function<std::vector<Trial>()>& shown = {})
        : QMenu(window), window_(window) {
        auto* proposed = windows_.emplace_back(new BatchWindow(window));
        auto* menu = new BatchMenu(
            *proposed->findChild<BatchDesk*>(), withDraft,
            shown ? shown : [] { return std::vector<Trial>(); }, window);
        connect(menu, &BatchMenu::batchRequested, proposed, &QWidget::show);
        setTitle(menu->title());
        addActions(menu->actions());
    }

    void open(const QString& path) {
        auto* own = windows_.emplace_back(new BatchWindow(window_));
        own->open(path);
        own->show();
    }

    /// Closes the windows that have nothing to lose. Returns whether all are closed.
    bool closeWindows() {
        return std::ranges::all_of(windows_,
                                   [](BatchWindow* own) { return !own->hasWorkToLose() && own->close(); });
    }

private:
    QWidget* window_;
    std::vector<BatchWindow*> windows_;
};

} // namespace evoscope

#pragma once

#include "app/window/batch_desk.h"
#include "widgets/batch/batch_view.h"

#include <QMainWindow>
#include <QSplitter>

namespace evoscope {

/// A batch in a window of its own.
class BatchWindow final : public QMainWindow {
public:
    explicit BatchWindow(QWidget* parent = nullptr)
        : QMainWindow(parent),
          view_(new BatchView),
          desk_(new BatchDesk(*view_, [] { return std::vector<Trial>(); })) {
        auto* splitter = new QSplitter(this);
        splitter->addWidget(desk_);
        splitter->addWidget(view_);
        setCentralWidget(splitter);
    }

    void propose(const BatchDesign& design) { desk_->propose(design); }
    void open(const QString& path) { desk_->open(path); }
    const BatchDocument& document() const { return desk_->document(); }
    bool hasWorkToLose() const { return desk_->hasWorkToLose(); }

private:
    BatchView* view_;
    BatchDesk* desk_;
};

} // namespace evoscope

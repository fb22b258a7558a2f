#pragma once // internal

#include "widgets/common/background_job.h"
#include "widgets/results/result_page.h"

#include <memory>

class QPushButton;

namespace evoscope {

class InstanceEdits;
class MapEditor;
class RowTable;

/// The instance in the forms, before any run. Cities, graphs and items can be changed here by hand.
class InstancePage final : public ResultPage {
    Q_OBJECT

public:
    explicit InstancePage(QWidget* parent = nullptr);
    ~InstancePage() override;
    Q_DISABLE_COPY_MOVE(InstancePage)

    void showDraft(const Experiment& draft) override;
    void showResults(const Results& results) override;
    bool isBeingEdited() const override;

    /// It stays off for an instance that cannot be edited.
    void setEditing(bool on);

signals:
    void instanceEdited(const evoscope::LoadedInstance& instance);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void onEdited();
    void showSketch();
    void redraw();

    PlotView* picture_;
    RowTable* table_;
    QPushButton* edit_;
    QPushButton* undo_;
    QPushButton* redo_;
    LoadedInstance shown_;
    Results results_;
    /// They outlast the editing, until the forms turn to another instance.
    std::unique_ptr<InstanceEdits> edits_;
    std::unique_ptr<MapEditor> map_;
    BackgroundJob job_;
};

} // namespace evoscope

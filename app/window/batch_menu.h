#pragma once // internal

#include "core/experiment/results/trial.h"

#include <QMenu>

namespace evoscope {

class BatchDesk;
struct BatchDesign;

/// Leads from the forms and the table to a batch.
class BatchMenu final : public QMenu {
    Q_OBJECT

public:
    /// Gives a function the experiment in the forms, once its instance is loaded.
    using WithDraft = std::function<void(const std::function<void(const Experiment&)>&)>;

    /// `shown` gives the trials on show.
    BatchMenu(BatchDesk& desk, WithDraft withDraft, std::function<std::vector<Trial>()> shown,
              QWidget* window);

    /// Gives a desk that has no batch one to start from, if the work allows that.
    void proposeIfEmpty();

signals:
    /// The user wants to see the batch.
    void batchRequested();
    void done(const QString& message);
    void failed(const QString& message);

private:
    void attempt(const std::function<void()>& work);
    QAction* addForDraft(const QString& name, const QString& text,
                         const std::function<void(const Experiment&)>& use);
    void propose(const BatchDesign& design);

    BatchDesk& desk_;
    WithDraft withDraft_;
    std::function<std::vector<Trial>()> shown_;
};

} // namespace evoscope

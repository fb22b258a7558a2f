#pragma once // internal

#include "core/experiment/setup/editable_instance.h"

#include <QObject>

#include <functional>
#include <vector>

namespace evoscope {

/// An instance that is being changed by hand, with the way back.
class InstanceEdits final : public QObject {
    Q_OBJECT

public:
    /// EditableInstance::exists() of it.
    InstanceEdits(const LoadedInstance& original, QObject* parent);

    const EditableInstance& rows() const { return states_[present_].rows; }
    const LoadedInstance& instance() const { return states_[present_].instance; }

    /// A change that makes no valid instance is refused. One that `goesOn`, as a drag does, is undone
    /// together with the last.
    void change(const std::function<void(EditableInstance&)>& edit, bool goesOn = false);
    /// These refuse to go beyond the sizes that can be edited.
    void addRow(QPointF place = {});
    void removeRow(int row);

    bool canUndo() const { return present_ > 0; }
    bool canRedo() const { return present_ + 1 < states_.size(); }
    void undo();
    void redo();

signals:
    void changed();
    void refused(const QString& reason);

private:
    struct State {
        EditableInstance rows;
        LoadedInstance instance;
    };

    std::vector<State> states_;
    std::size_t present_ = 0;
};

} // namespace evoscope

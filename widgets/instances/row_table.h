#pragma once // internal

#include "widgets/instances/instance_edits.h"

#include <QTableView>

namespace evoscope {

/// The rows of an instance that is being edited. A capacity is the first row, and the last one is empty:
/// typing into it adds an item. Delete removes the current row.
class RowTable final : public QTableView {
public:
    explicit RowTable(QWidget* parent);

    /// Null for none.
    void setEdits(InstanceEdits* edits);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Model;
    Model* model_ = nullptr;
};

} // namespace evoscope

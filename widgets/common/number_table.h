#pragma once

#include "core/base/table.h"

#include <QTableView>

namespace evoscope {

/// Shows a Table, sortable by any column.
class NumberTable final : public QTableView {
public:
    explicit NumberTable(QWidget* parent = nullptr);

    void setTable(Table table);
    /// Empty if there is none.
    std::vector<double> currentRow() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitColumns();

    class Model;
    Model* model_;
};

} // namespace evoscope

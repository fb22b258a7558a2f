#include "widgets/common/number_table.h"

#include "core/base/numbers.h"
#include "core/base/tr.h"

#include <QAbstractTableModel>
#include <QHeaderView>

#include <algorithm>

namespace evoscope {

class NumberTable::Model final : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setTable(Table table) {
        beginResetModel();
        table_ = std::move(table);
        if (!table_.names.empty()) {
            table_.columns.push_back({"name", Tr::tr("Name")});
        }
        endResetModel();
    }

    const std::vector<double>& row(int index) const { return table_.rows[index]; }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(table_.rows.size());
    }
    int columnCount(const QModelIndex& /*parent*/) const override {
        return static_cast<int>(table_.columns.size());
    }

    QVariant data(const QModelIndex& index, int role) const override {
        if (role == Qt::TextAlignmentRole) {
            return static_cast<int>(
                (table_.columns[index.column()].texts.isEmpty() ? Qt::AlignRight : Qt::AlignLeft) |
                Qt::AlignVCenter);
        }
        if (role != Qt::DisplayRole) {
            return {};
        }
        const std::vector<double>& row = table_.rows[index.row()];
        if (index.column() >= std::ssize(row)) {
            return table_.nameIn(row);
        }
        const Table::Column& column = table_.columns[index.column()];
        const double value = row[index.column()];
        return column.texts.isEmpty() ? column.display(value)
                                      : column.textsToShow()[static_cast<qsizetype>(value)];
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation != Qt::Horizontal || section >= columnCount({})) {
            return {};
        }
        if (role == Qt::ToolTipRole) {
            return table_.columns[section].help;
        }
        return role == Qt::DisplayRole ? table_.columns[section].label : QVariant();
    }

    void sort(int column, Qt::SortOrder order) override {
        if (column >= 0 && column < columnCount({})) {
            beginResetModel();
            std::ranges::stable_sort(table_.rows, {}, [=](const std::vector<double>& row) {
                const double key = row[column % row.size()]; // names go by their numbers
                return std::fmin(order == Qt::AscendingOrder ? key : -key, infinity); // no value comes last
            });
            endResetModel();
        }
    }

private:
    Table table_;
};

NumberTable::NumberTable(QWidget* parent) : QTableView(parent), model_(new Model(this)) {
    QTableView::setModel(model_);
    setSelectionBehavior(SelectRows);
    setAlternatingRowColors(true);
    setShowGrid(false);
    setTabKeyNavigation(false);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    setWordWrap(false);
    setTextElideMode(Qt::ElideMiddle);
    setHorizontalScrollMode(ScrollPerPixel);
    horizontalHeader()->setResizeContentsPrecision(50);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    setSortingEnabled(true);
}

void NumberTable::setTable(Table table) {
    model_->setTable(std::move(table));
    model_->sort(horizontalHeader()->sortIndicatorSection(), horizontalHeader()->sortIndicatorOrder());
    fitColumns();
}

std::vector<double> NumberTable::currentRow() const {
    return currentIndex().isValid() ? model_->row(currentIndex().row()) : std::vector<double>();
}

void NumberTable::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitColumns();
}

/// Each column gets what it needs and an equal share of the rest. Only the last may be very wide.
void NumberTable::fitColumns() {
    const int count = model_->columnCount({});
    std::vector<int> widths;
    int spare = viewport()->width();
    for (int column = 0; column < count; ++column) {
        const int heading = fontMetrics().horizontalAdvance(
            model_->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString() + "    ");
        const int widest = (column + 1 < count ? 64 : 100) * fontMetrics().averageCharWidth();
        widths.push_back(std::max(heading, std::min(sizeHintForColumn(column) + 4, widest)));
        spare -= widths.back();
    }
    for (int column = 0; column < count; ++column) {
        setColumnWidth(column, widths[column] + (std::max(spare, 0) / count));
    }
}

} // namespace evoscope

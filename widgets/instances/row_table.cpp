#include "widgets/instances/row_table.h"

#include "core/base/numbers.h"
#include "core/base/tr.h"

#include <QAbstractTableModel>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLocale>

namespace evoscope {

class RowTable::Model final : public QAbstractTableModel {
public:
    explicit Model(InstanceEdits& edits) : QAbstractTableModel(&edits), edits_(edits), rows_(neededRows()) {
        connect(&edits, &InstanceEdits::changed, this, &Model::follow);
    }

    int rowCount(const QModelIndex& /*parent*/) const override { return rows_; }
    int columnCount(const QModelIndex& /*parent*/) const override {
        return firstValue() + static_cast<int>(edited().columns.size());
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (role != Qt::DisplayRole) {
            return {};
        }
        if (orientation == Qt::Horizontal) {
            return section < firstValue() ? QStringList{Tr::tr("Name"), "x", "y"}[section]
                                          : edited().columns[section - firstValue()].label;
        }
        const int item = itemAt(section);
        if (item < 0) {
            return Tr::tr("Capacity");
        }
        return item < edited().size() ? QString::number(item + 1) : Tr::tr("New");
    }

    Qt::ItemFlags flags(const QModelIndex& index) const override {
        const bool isBlank = itemAt(index.row()) < 0 && index.column() != firstValue();
        return isBlank ? Qt::NoItemFlags : QAbstractTableModel::flags(index) | Qt::ItemIsEditable;
    }

    QVariant data(const QModelIndex& index, int role) const override {
        const int item = itemAt(index.row());
        if (role == Qt::TextAlignmentRole && index.column() > 0) {
            return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
        }
        if ((role != Qt::DisplayRole && role != Qt::EditRole) || item >= edited().size() || !flags(index)) {
            return {};
        }
        if (index.column() == 0) {
            return edited().rows[item].name;
        }
        EditableInstance::Row row = edited().rows[std::max(item, 0)];
        const double value = item < 0 ? edited().capacity.value_or(0) : numberIn(row, index.column());
        return plainNumber(value).replace(u'.', QLocale().decimalPoint());
    }

    bool setData(const QModelIndex& index, const QVariant& value, int /*role*/) override {
        const QString text = value.toString().simplified();
        const std::optional<double> number = parseLocalNumber(text.toStdString());
        if (text == data(index, Qt::EditRole).toString()) {
            return false;
        }
        if (index.column() > 0 && !number) {
            emit edits_.refused(Tr::tr("Expected a number, not %1.").arg(inQuotes(text)));
            return false;
        }
        edits_.change([&, item = itemAt(index.row())](EditableInstance& own) {
            if (item == own.size()) {
                own.addRow();
            }
            if (item < 0) {
                own.capacity = number;
            } else if (index.column() == 0) {
                own.rows[item].name = text;
            } else {
                numberIn(own.rows[item], index.column()) = number.value_or(0);
            }
        });
        return true;
    }

    void remove(int row) {
        if (const int item = itemAt(row); item >= 0 && item < edited().size()) {
            edits_.removeRow(item);
        }
    }

private:
    const EditableInstance& edited() const { return edits_.rows(); }
    bool hasMap() const { return edited().form != EditableInstance::Form::ItemList; }
    int firstValue() const { return edited().form == EditableInstance::Form::Cities ? 3 : 1; }
    /// -1 for the capacity.
    int itemAt(int row) const { return row - (edited().capacity ? 1 : 0); }
    int neededRows() const {
        return edited().size() + (edited().capacity ? 1 : 0) +
               (hasMap() || edited().size() == EditableInstance::mostRows ? 0 : 1);
    }

    double& numberIn(EditableInstance::Row& row, int column) const {
        if (column >= firstValue()) {
            return row.values[column - firstValue()];
        }
        return column == 1 ? row.place.rx() : row.place.ry();
    }

    /// Without a reset, so that the user stays in the same cell.
    void follow() {
        if (const int needed = neededRows(); needed > rows_) {
            beginInsertRows({}, rows_, needed - 1);
            rows_ = needed;
            endInsertRows();
        } else if (needed < rows_) {
            beginRemoveRows({}, needed, rows_ - 1);
            rows_ = needed;
            endRemoveRows();
        }
        emit dataChanged(index(0, 0), index(rows_ - 1, columnCount({}) - 1));
        emit headerDataChanged(Qt::Vertical, 0, rows_ - 1);
    }

    InstanceEdits& edits_;
    int rows_;
};

RowTable::RowTable(QWidget* parent) : QTableView(parent) {
    setObjectName("instanceRows");
    setAccessibleName(Tr::tr("Instance"));
    setSelectionMode(SingleSelection);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
}

void RowTable::setEdits(InstanceEdits* edits) {
    model_ = edits != nullptr ? new Model(*edits) : nullptr;
    setModel(model_);
}

void RowTable::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Delete && model_ != nullptr && currentIndex().isValid()) {
        model_->remove(currentIndex().row());
    } else {
        QTableView::keyPressEvent(event);
    }
}

} // namespace evoscope

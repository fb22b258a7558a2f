#include "core/problems/packing/item_tables.h"

#include "core/base/decimal_scale.h"
#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/tr.h"

#include <QRegularExpression>

#include <numeric>

namespace evoscope {
namespace {

/// What follows the word in a row such as `Capacity;50` or `Camping, capacity: 50`.
QString capacityStatedIn(const HeadedTable::Row& row) {
    static const QRegularExpression statement(
        QStringLiteral(
            R"(\b(?:%1)(?:\s*\([^)]*\))?[\s:=]+((?:\p{Sc} ?)?[-+]?\d(?:[\d.,e+ ]*\d)?(?: ?\p{Sc})?))")
            .arg(capacityHeadings()),
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    return statement.match(row.fields.join(u'\t')).captured(1);
}

} // namespace

QString capacityHeadings() {
    return QStringLiteral("capacity|limit|max weight|budget|bin size|bin capacity|stock "
                          "length|вместимость|емкость|ёмкость|грузоподъемность|грузоподъёмность|бюджет");
}

Parameter capacityParameter() {
    return {.key = "capacity",
            .label = Tr::tr("Capacity"),
            .help = Tr::tr("Needed unless the table gives it."),
            .type = Parameter::Type::Real,
            .minimum = 0,
            .maximum = 9e15};
}

ItemRows itemRowsOf(const HeadedTable& table, const QString& weights, int mostItems,
                    const std::stop_token& stop) {
    static const QRegularExpression withUnit(QStringLiteral(R"(^(%1)\s*\()").arg(capacityHeadings()),
                                             QRegularExpression::CaseInsensitiveOption);
    std::optional<double> capacity;
    const auto takeCapacity = [&](const HeadedTable::Row& row, const QString& field) {
        const double value = table.numberOf(row, field, "capacity", 0, 9e15);
        const QString label = row.fields.filter(withUnit).value(0);
        const QString unit = table.has("capacity") ? table.unitOf("capacity") : HeadedTable::unitIn(label);
        if (!unit.isEmpty() && !table.unitOf(weights).isEmpty() && unit != table.unitOf(weights)) {
            table.fail(row, Tr::tr("the capacity is in %1, but the weights are in %2. Use one unit.")
                                .arg(inQuotes(unit), inQuotes(table.unitOf(weights))));
        }
        if (std::exchange(capacity, value).value_or(value) != value) {
            table.fail(row, Tr::tr("an earlier line gives another capacity."));
        }
    };
    std::vector<HeadedTable::Row> items;
    for (const HeadedTable::Row& row : table.rows()) {
        throwIfStopped(stop);
        if (!table.hasHeader() && &row == table.rows().data() &&
            HeadedTable::number(row.fields.front()) == static_cast<double>(table.rows().size() - 1)) {
            takeCapacity(row, row.fields.back());
            table.notes().add(
                [] { return Tr::tr("The first line is taken as the number of items and the capacity."); });
        } else if (const QString stated = capacityStatedIn(row); !stated.isEmpty()) {
            takeCapacity(row, stated);
        } else if (row.line >= table.records().front().line) {
            items.push_back(row);
        }
        if (row.line >= table.records().front().line && !table.textIn(row, "capacity").isEmpty()) {
            takeCapacity(row, table.textIn(row, "capacity"));
        }
    }
    if (const std::optional<double> given = parseNumber(table.guide().value("capacity"))) {
        capacity = given;
    }
    if (!capacity) {
        table.fail(
            table.rows().front(),
            Tr::tr(
                R"(the capacity is missing. Give it as a setting, in a row such as "capacity, 50", or in a column "capacity".)"));
    }
    if (items.empty() || std::ssize(items) > mostItems) {
        table.fail(table.rows().back(), Tr::tr("expected from 1 to %1 items.").arg(mostItems));
    }
    return {capacity.value_or(0), std::move(items)};
}

void roundSafely(std::vector<double>& weights, double& capacity, const Notes& notes) {
    std::vector<double> all = weights;
    all.push_back(capacity);
    const double total = std::accumulate(all.begin(), all.end(), 0.0);
    // Half of the room is left for what rounding adds.
    const int decimals =
        static_cast<int>(std::min(12.0, std::floor(std::log10(0x1p52 / std::max(total, 1.0)))));
    if (decimals < 0 || DecimalScale::of(all)) {
        return;
    }
    const DecimalScale scale{std::round(std::pow(10.0, decimals))};
    const double exact = capacity;
    capacity = scale.decode(scale.encode(exact) - (scale.decode(scale.encode(exact)) > exact ? 1 : 0));
    for (double& weight : weights) {
        const double up =
            scale.decode(scale.encode(weight) + (scale.decode(scale.encode(weight)) < weight ? 1 : 0));
        // An item that fills the whole capacity still fits alone.
        weight = weight <= exact ? std::min(up, capacity) : up;
    }
    notes.add([decimals] {
        return Tr::
            tr("The weights have too many digits to be summed exactly. They are rounded up to %1 decimals, "
               "and the capacity down. So every solution fits, but one that fits only just may be missed.")
                .arg(decimals);
    });
}

} // namespace evoscope

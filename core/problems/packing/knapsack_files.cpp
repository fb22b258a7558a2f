#include "core/problems/packing/knapsack_files.h"

#include "core/base/tr.h"
#include "core/problems/line_shapes.h"
#include "core/problems/packing/knapsack.h"
#include "core/problems/problem_support.h"
#include "core/problems/spreadsheets.h"

#include <QRegularExpression>

namespace evoscope {
namespace {

constexpr int mostKnapsackItems = 10'000'000;

std::shared_ptr<const Instance> readKnapsack(const TextFile& file, const std::stop_token& stop) {
    TokenReader reader(file, stop);
    const int count = readSize(reader, mostKnapsackItems, Tr::tr("the number of items"));
    const double capacity = reader.real(0, 9e15, [] { return Tr::tr("the capacity"); });
    std::vector<double> profits;
    std::vector<double> weights;
    for (int item = 1; item <= count; ++item) {
        profits.push_back(reader.real(-2 * largestValue, 2 * largestValue,
                                      [item] { return Tr::tr("the profit of item %1").arg(item); }));
        weights.push_back(reader.real(0, 9e15, [item] { return Tr::tr("the weight of item %1").arg(item); }));
    }
    // Some files end with a solution.
    if (reader.peek() == "0" || reader.peek() == "1") {
        file.notes.add(
            [] { return Tr::tr("The closing zeros and ones are taken for a solution, and ignored."); });
        for (int item = 1; item <= count; ++item) {
            reader.integer(0, 1, [item] { return Tr::tr("item %1 of the closing solution").arg(item); });
        }
    }
    reader.expectEnd(Tr::tr("item %1, the last").arg(count));
    return std::make_shared<Knapsack>(std::move(profits), std::move(weights), capacity);
}

Resemblance resemblanceToKnapsack(const TextFile& file) {
    TokenReader reader(file);
    const Words header = reader.wordsOfLine(3);
    return header.size() == 2 && parseNumber(header.front()) && reader.wordsOfLine(3).size() == 2
               ? Resemblance::Likely
               : Resemblance::None;
}

QString capacityHeadings() {
    return QStringLiteral(
        "capacity|limit|max weight|вместимость|емкость|ёмкость|грузоподъемность|грузоподъёмность");
}

/// What follows the word in a row such as `Capacity;50` or `Camping, capacity: 50`.
QString capacityStatedIn(const HeadedTable::Row& row) {
    static const QRegularExpression statement(
        QStringLiteral(R"(\b(?:%1)(?:\s*\([^)]*\))?[\s:=]+([-+]?\d(?:[\d.,e+ ]*\d)?))")
            .arg(capacityHeadings()),
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    return statement.match(row.fields.join(u'\t')).captured(1);
}

std::shared_ptr<Instance> readItemTable(const HeadedTable& table, const std::stop_token& stop) {
    std::optional<double> capacity;
    const auto takeCapacity = [&](const HeadedTable::Row& row, const QString& field) {
        const double value = table.numberOf(row, field, "capacity", 0, 9e15);
        const QString label =
            row.fields
                .filter(QRegularExpression(QStringLiteral(R"(^(%1)\s*\()").arg(capacityHeadings()),
                                           QRegularExpression::CaseInsensitiveOption))
                .value(0);
        const QString unit = table.has("capacity") ? table.unitOf("capacity") : HeadedTable::unitIn(label);
        if (!unit.isEmpty() && !table.unitOf("weight").isEmpty() && unit != table.unitOf("weight")) {
            table.fail(row, Tr::tr("the capacity is in %1, but the weights are in %2. Use one unit.")
                                .arg(inQuotes(unit), inQuotes(table.unitOf("weight"))));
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
    if (!capacity) {
        table.fail(
            table.rows().front(),
            Tr::tr(
                R"(the capacity is missing. Give it in a row such as "capacity, 50", or in a column "capacity".)"));
    }
    if (items.empty() || items.size() > mostKnapsackItems) {
        table.fail(table.rows().back(), Tr::tr("expected from 1 to %1 items.").arg(mostKnapsackItems));
    }
    const QStringList names = namesIn(table, items);
    std::vector<double> profits;
    std::vector<double> weights;
    for (const HeadedTable::Row& row : items) {
        profits.push_back(table.requiredIn(row, "profit", -2 * largestValue, 2 * largestValue));
        weights.push_back(table.requiredIn(row, "weight", 0, 9e15));
    }
    auto knapsack = std::make_shared<Knapsack>(std::move(profits), std::move(weights), capacity.value_or(0));
    knapsack->setNames(names);
    return knapsack;
}

} // namespace

std::vector<FormatInfo> knapsackFormats() {
    const HeadedTable::Layout layout{
        .required = {"profit|value|price|profits|values|ценность|стоимость|прибыль|цена",
                     "weight|size|weights|вес|масса|объем"},
        .allowed = {capacityHeadings(), nameHeadings()},
        .bare = {{"profit", "weight"}}};
    return {{.id = "knapsack",
             .name = Tr::tr("Knapsack items"),
             .resemblance = resemblanceToKnapsack,
             .read = readKnapsack},
            tableFormat("items-csv", Tr::tr("Table of items"), layout, readItemTable)};
}

} // namespace evoscope

#include "core/problems/supply/supply_files.h"

#include "core/base/headed_table.h"
#include "core/base/labelled_grid.h"
#include "core/base/tr.h"
#include "core/problems/line_shapes.h"
#include "core/problems/problem_support.h"
#include "core/problems/spreadsheets.h"
#include "core/problems/summary_rows.h"
#include "core/problems/supply/supply.h"

#include <QHash>

#include <ranges>
#include <set>

namespace evoscope {
namespace {

std::shared_ptr<const Instance> readFctp(const TextFile& file, const std::stop_token& stop) {
    TokenReader reader(file, stop);
    const int suppliers = readSize(reader, Supply::mostRoutes, Tr::tr("the number of suppliers"));
    const int consumers = readSize(reader, Supply::mostRoutes / suppliers, Tr::tr("the number of consumers"));
    SupplyData data;
    for (int supplier = 1; supplier <= suppliers; ++supplier) {
        data.stocks.push_back(
            reader.real(0, largestValue, [=] { return Tr::tr("the stock of supplier %1").arg(supplier); }));
    }
    for (int consumer = 1; consumer <= consumers; ++consumer) {
        data.demands.push_back(
            reader.real(0, largestValue, [=] { return Tr::tr("the demand of consumer %1").arg(consumer); }));
    }
    for (int pair = 0; pair < suppliers * consumers; ++pair) {
        SupplyData::Route& route = data.routes.emplace_back(pair / consumers, pair % consumers);
        route.unit = reader.real(0, largestValue, [&] {
            return Tr::tr("the unit cost from supplier %1 to consumer %2")
                .arg(route.supplier + 1)
                .arg(route.consumer + 1);
        });
    }
    for (SupplyData::Route& route : data.routes) {
        route.fixed = reader.real(0, largestValue, [&] {
            return Tr::tr("the fixed cost from supplier %1 to consumer %2")
                .arg(route.supplier + 1)
                .arg(route.consumer + 1);
        });
    }
    reader.expectEnd(Tr::tr("the last fixed cost"));
    return std::make_shared<Supply>(std::move(data));
}

/// Likely if the stocks and the demands each fill a line.
Resemblance resemblanceToFctp(const TextFile& file) {
    TokenReader reader(file);
    const Words header = reader.wordsOfLine(3);
    if (header.size() != 2 || !parseNumber(header.front())) {
        return Resemblance::None;
    }
    const auto fills = [&reader](std::string_view count) {
        return parseNumber(count) == reader.wordsOfLine(100'000).size();
    };
    return fills(header[0]) && fills(header[1]) ? Resemblance::Likely : Resemblance::Possible;
}

/// Suppliers or consumers, numbered as they first appear, each with its one amount.
class Parties {
public:
    Parties(const DelimitedText& text, QString column) : text_(text), column_(std::move(column)) {}

    /// -1 for an empty name.
    int note(const DelimitedText::Row& row, const QString& name, std::optional<double> amount) {
        if (name.isEmpty()) {
            if (amount) {
                text_.fail(row, Tr::tr("this row gives a %1, but no name for it.").arg(column_));
            }
            return -1;
        }
        if (!numbers_.contains(name)) {
            if (const QString earlier = std::exchange(spellings_[plainSpelling(name)], name);
                !earlier.isEmpty() && name.size() > 1) {
                alike_.emplace_back(earlier, name);
            }
            numbers_.insert(name, static_cast<int>(names_.size()));
            names_ << name;
            amounts_.push_back(noValue);
            firstRows_.push_back(&row);
        }
        double& known = amounts_[numbers_.value(name)];
        if (amount && !std::isnan(known) && known != *amount) {
            text_.fail(row, Tr::tr("an earlier row gives %1 the %2 %3, and this one %4.")
                                .arg(inQuotes(name), column_, plainNumber(known), plainNumber(*amount)));
        }
        known = amount.value_or(known);
        return numbers_.value(name);
    }

    /// Names that differ only in spelling.
    const std::vector<std::pair<QString, QString>>& alike() const { return alike_; }
    const QStringList& names() const { return names_; }
    const std::vector<double>& amounts() const {
        for (std::size_t index = 0; index < amounts_.size(); ++index) {
            if (std::isnan(amounts_[index])) {
                text_.fail(*firstRows_[index],
                           Tr::tr("no row gives the %1 of %2.")
                               .arg(column_, inQuotes(names_[static_cast<qsizetype>(index)])));
            }
        }
        return amounts_;
    }

private:
    const DelimitedText& text_;
    QString column_;
    QHash<QString, int> numbers_;
    QHash<QString, QString> spellings_;
    std::vector<std::pair<QString, QString>> alike_;
    QStringList names_;
    std::vector<double> amounts_;
    std::vector<const DelimitedText::Row*> firstRows_;
};

QString stockHeadings() {
    return QStringLiteral("stock|supply|capacity|available|запас|запасы|предложение");
}

QString demandHeadings() {
    return QStringLiteral("demand|requirement|required|спрос|потребность|потребности");
}

Resemblance resemblanceToSupplyGrid(const TextFile& file) {
    const DelimitedText start = DelimitedText::startOf(file);
    const LabelledGrid grid(start);
    if (grid.findColumn(stockHeadings()) < 0 || grid.findColumn(demandHeadings()) >= 0) {
        return Resemblance::None;
    }
    return grid.findRow(demandHeadings()) != nullptr ? Resemblance::Likely : Resemblance::Shaped;
}

/// A row for each supplier and a column for each consumer, with the cost of a unit where there is a route.
std::shared_ptr<const Instance> readSupplyGrid(const TextFile& file, const std::stop_token& stop) {
    const DelimitedText text(file, true);
    const LabelledGrid grid(text);
    const qsizetype stocks = grid.findColumn(stockHeadings());
    const DelimitedText::Row* demands = grid.findRow(demandHeadings());
    if (stocks < 0 || demands == nullptr) {
        throw FileError(file.name, 1, Tr::tr(R"(expected a column "supply" and a row "demand".)"));
    }
    refuseSummaries(text, grid);
    Items columns = firstNumbers(static_cast<int>(grid.columns().size()));
    std::erase(columns, stocks);
    SupplyData data;
    for (const int column : columns) {
        data.consumerNames << grid.columns()[column];
        data.demands.push_back(
            text.amountIn(*demands, LabelledGrid::cell(*demands, column), 0, largestValue));
    }
    for (const DelimitedText::Row& row : grid.rows()) {
        throwIfStopped(stop);
        if (row.fields.size() > grid.columns().size() + 1) {
            text.fail(row, Tr::tr("expected at most %1 fields as in the header, found %2.")
                               .arg(grid.columns().size() + 1)
                               .arg(row.fields.size()));
        }
        if (&row == demands) {
            continue;
        }
        for (int consumer = 0; consumer < std::ssize(columns); ++consumer) {
            if (const QString cost = LabelledGrid::cell(row, columns[consumer]);
                !cost.isEmpty() && cost != u"-") {
                data.routes.push_back({.supplier = static_cast<int>(data.stocks.size()),
                                       .consumer = consumer,
                                       .unit = text.amountIn(row, cost, 0, largestValue)});
            }
        }
        data.supplierNames << row.fields.front();
        data.stocks.push_back(text.amountIn(row, LabelledGrid::cell(row, stocks), 0, largestValue));
    }
    if (data.routes.empty()) {
        text.fail(*demands, Tr::tr("expected at least one row with both a supplier and a consumer."));
    }
    return std::make_shared<Supply>(std::move(data));
}

std::shared_ptr<Instance> readRouteTable(const HeadedTable& table, const std::stop_token& stop) {
    refuseSummaryRows(table, table.records(),
                      [](const DelimitedText::Row& row) { return row.fields.front(); });
    Parties suppliers(table, "stock");
    Parties consumers(table, "demand");
    SupplyData data;
    std::set<std::pair<int, int>> listed;
    QStringList halfPriced;
    for (const DelimitedText::Row& row : table.records()) {
        throwIfStopped(stop);
        const auto value = [&](const QString& column) {
            return table.numberIn(row, column, 0, largestValue);
        };
        const int supplier = suppliers.note(row, table.textIn(row, "supplier"), value("stock"));
        const int consumer = consumers.note(row, table.textIn(row, "consumer"), value("demand"));
        if (supplier < 0 || consumer < 0) {
            if (value("fixed") || value("unit") || value("lot")) {
                table.fail(row, Tr::tr("a row with a cost or a lot needs both a supplier and a consumer."));
            }
            continue;
        }
        if (!listed.emplace(supplier, consumer).second) {
            table.fail(row, Tr::tr("an earlier row has this route already."));
        }
        if (!value("fixed") && !value("unit")) {
            table.fail(row, Tr::tr("expected a fixed or a unit cost. Write 0 for a free route, and leave out "
                                   "the row where there is no route."));
        }
        if ((table.has("fixed") && !value("fixed")) || (table.has("unit") && !value("unit"))) {
            halfPriced << QString::number(row.line);
        }
        data.routes.push_back({supplier, consumer, value("fixed").value_or(0), value("unit").value_or(0),
                               value("lot").value_or(0),
                               table.numberIn(row, "exponent", 0.01, 1).value_or(1)});
    }
    if (data.routes.empty()) {
        table.fail(table.rows().back(),
                   Tr::tr("expected at least one row with both a supplier and a consumer."));
    }
    for (const auto& names : suppliers.alike() | std::views::take(3)) {
        table.notes().add([names] {
            return Tr::tr("%1 and %2 may be one supplier, but are taken as two.")
                .arg(names.first, names.second);
        });
    }
    for (const auto& names : consumers.alike() | std::views::take(3)) {
        table.notes().add([names] {
            return Tr::tr("%1 and %2 may be one consumer, but are taken as two.")
                .arg(names.first, names.second);
        });
    }
    if (!halfPriced.isEmpty()) {
        table.notes().add([halfPriced] {
            return Tr::tr("An empty cost is taken as 0 in these lines: %1.").arg(someOf(halfPriced));
        });
    }
    data.stocks = suppliers.amounts();
    data.demands = consumers.amounts();
    data.supplierNames = suppliers.names();
    data.consumerNames = consumers.names();
    return std::make_shared<Supply>(std::move(data));
}

} // namespace

std::vector<FormatInfo> supplyFormats() {
    FormatInfo routes =
        tableFormat("routes", Tr::tr("Table of routes"),
                    {.required = {"supplier|from|source|origin|plant|warehouse|поставщик|откуда",
                                  "consumer|to|destination|customer|target|market|потребитель|куда",
                                  stockHeadings(), demandHeadings()},
                     .allowed = {"fixed|fixed cost|fixed charge|setup cost|фиксированные затраты",
                                 "unit|unit cost|cost|variable cost|cost per unit|price|цена|стоимость",
                                 "lot|minimum lot|min lot|партия", "exponent", "note"}},
                    readRouteTable);
    routes.resemblance = [byHeader = routes.resemblance](const TextFile& file) {
        return HeadedTable::mentions(file, {"supplier", "consumer"}) ? Resemblance::Certain : byHeader(file);
    };
    return {{.id = "fctp",
             .name = Tr::tr("Fixed-charge transportation"),
             .resemblance = resemblanceToFctp,
             .read = readFctp},
            routes,
            {.id = "supply-grid",
             .name = Tr::tr("Grid of suppliers and consumers"),
             .resemblance = resemblanceToSupplyGrid,
             .read = readSupplyGrid}};
}

} // namespace evoscope

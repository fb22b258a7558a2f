#include "core/problems/set_family.h"

#include "core/base/tr.h"
#include "core/problems/line_shapes.h"
#include "core/problems/problem_support.h"
#include "core/search/combinatorial/combinatorial.h"

#include <QIODevice>

#include <algorithm>

namespace evoscope {
namespace {

SetFamily readSetFamily(const TextFile& file, const std::stop_token& stop) {
    TokenReader reader(file, stop);
    SetFamily family{.rows = readSize(reader, 1'000'000, Tr::tr("the number of rows"))};
    const int columns = readSize(reader, 10'000'000, Tr::tr("the number of columns"));
    for (int column = 1; column <= columns; ++column) {
        family.costs.push_back(reader.real(-largestValue, largestValue,
                                           [column] { return Tr::tr("the cost of column %1").arg(column); }));
        Items rows(reader.integer(
            0, family.rows, [column] { return Tr::tr("the number of rows of column %1").arg(column); }));
        for (int& row : rows) {
            row = reader.integer(1, family.rows, [column] {
                return Tr::tr("a row of column %1").arg(column);
            }) - 1;
        }
        std::ranges::sort(rows);
        if (const auto twice = std::ranges::adjacent_find(rows); twice != rows.end()) {
            reader.fail(Tr::tr("column %1 lists row %2 twice.").arg(column).arg(*twice + 1));
        }
        family.rowsOfColumns.append(rows);
    }
    reader.expectEnd(Tr::tr("column %1, the last").arg(columns));
    return family;
}

SetFamily randomSetFamily(const Settings& settings, const std::stop_token& stop) {
    Random random(settings.integer("seed"));
    SetFamily family{.rows = settings.integer("m")};
    const int largest = settings.integer("size");
    Items rows = firstNumbers(family.rows);
    for (int round = settings.integer("partitions"); round > 0; --round) {
        throwIfStopped(stop);
        random.shuffle(rows);
        for (int from = 0; from < family.rows;) {
            const int count = std::min(family.rows - from, 1 + random.below(largest));
            family.rowsOfColumns.append(sorted(Items(rows.begin() + from, rows.begin() + from + count)));
            family.costs.push_back((10 * count) + random.below(10 * count));
            from += count;
        }
    }
    return family;
}

} // namespace

Quantities SetFamily::facts() const {
    return {{"rows", Tr::tr("Rows"), 1.0 * rows}, {"columns", Tr::tr("Columns"), 1.0 * columns()}};
}

BinaryModel SetFamily::model(double least, double sign) const {
    BinaryModel model{.rows = std::vector(rows, BinaryModel::Row{.lower = least, .upper = 1})};
    for (int column = 0; column < columns(); ++column) {
        model.addColumn(sign * costs[column]);
        for (const int row : rowsOfColumns[column]) {
            model.set(row, column, 1);
        }
    }
    return model;
}

Verdict SetFamily::check(const Solution& solution, bool mustCover) const {
    chosenItems(solution, columns());
    Verdict verdict{.objective = 0};
    Items owners(rows);
    for (const int column : solution.items) {
        verdict.objective += costs[column - 1];
        for (const int row : rowsOfColumns[column - 1]) {
            if (owners[row] != 0) {
                verdict.violation =
                    Tr::tr("Columns %1 and %2 share row %3.").arg(owners[row]).arg(column).arg(row + 1);
            }
            owners[row] = column;
        }
    }
    if (const auto bare = std::ranges::find(owners, 0); mustCover && bare != owners.end()) {
        verdict.violation = Tr::tr("Row %1 is not covered.").arg(bare - owners.begin() + 1);
    }
    return verdict;
}

Table SetFamily::describe(const Solution& solution, const QString& costName) const {
    return itemTable(solution, {{"column", Tr::tr("Column")}, {"cost", costName}, {"rows", Tr::tr("Rows")}},
                     {[this](int column) { return costs[column]; },
                      [this](int column) { return static_cast<double>(rowsOfColumns[column].size()); }});
}

void SetFamily::write(QIODevice& device) const {
    std::string text;
    appendLine(text, {1.0 * rows, 1.0 * columns()});
    for (int column = 0; column < columns(); ++column) {
        std::vector line{costs[column], static_cast<double>(rowsOfColumns[column].size())};
        for (const int row : rowsOfColumns[column]) {
            line.push_back(row + 1);
        }
        appendLine(text, line);
    }
    device.write(text.data(), std::ssize(text));
}

FormatInfo setFamilyFormat(const InstanceOfFamily& make) {
    return {
        .id = "scp-columns",
        .name = Tr::tr("OR-Library sets, by columns"),
        .resemblance =
            [](const TextFile& file) { return resemblanceByLines(file, [](const Words&) { return true; }); },
        .read = [make](const TextFile& file,
                       const std::stop_token& stop) { return make(readSetFamily(file, stop)); },
        .onRequest = true,
        .isCommon = true};
}

GeneratorInfo setFamilyGenerator(const QString& id, const QString& name, const InstanceOfFamily& make) {
    return {.id = id,
            .name = name,
            .help = Tr::tr("The columns are the parts of several random partitions of the rows."),
            .parameters = {countParameter("m", Tr::tr("Rows"), Tr::tr("The number of rows."), 30, 1, 10'000),
                           countParameter("partitions", Tr::tr("Partitions"),
                                          Tr::tr("How many partitions the columns come from."), 15, 1, 1000),
                           countParameter("size", Tr::tr("Largest column"),
                                          Tr::tr("The most rows that a column has."), 5, 1, 10'000),
                           instanceSeedParameter()},
            .generate = [make](const Settings& settings, const std::stop_token& stop) {
                return make(randomSetFamily(settings, stop));
            }};
}

} // namespace evoscope

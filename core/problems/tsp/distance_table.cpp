#include "core/problems/tsp/distance_table.h"

#include "core/base/delimited_text.h"
#include "core/base/tr.h"
#include "core/problems/problem_support.h"
#include "core/problems/tsp/tsp.h"

namespace evoscope {
namespace {

/// Without a title, which is one field of text.
std::span<const DelimitedText::Row> rowsOfDistances(const DelimitedText& table) {
    const std::span rows(table.rows());
    const auto isTitle = [](const QStringList& fields) {
        return fields.count(QString()) == fields.size() - 1 && !DelimitedText::number(fields.join(QString()));
    };
    return !rows.empty() && isTitle(rows.front().fields) ? rows.subspan(1) : rows;
}

std::shared_ptr<const Instance> readDistanceTable(bool isPath, const TextFile& file,
                                                  const std::stop_token& stop) {
    const DelimitedText table(file);
    const auto cities = std::ssize(rowsOfDistances(table));
    if (cities < 3 || cities > Distances::mostInMatrix) {
        throw FileError(
            file.name, 1,
            Tr::tr("expected from 3 to %1 cities, found %2.").arg(Distances::mostInMatrix).arg(cities));
    }
    std::vector<double> matrix;
    for (const DelimitedText::Row& row : rowsOfDistances(table)) {
        throwIfStopped(stop);
        if (row.fields.size() != cities) {
            table.fail(row, Tr::tr("expected %1 distances, one for each row, found %2.")
                                .arg(cities)
                                .arg(row.fields.size()));
        }
        for (const QString& field : row.fields) {
            matrix.push_back(DelimitedText::number(field).value_or(infinity));
            if (std::abs(matrix.back()) > largestValue) {
                table.fail(row,
                           Tr::tr("expected a number from %1 to %2, found %3.")
                               .arg(plainNumber(-largestValue), plainNumber(largestValue), inQuotes(field)));
            }
            table.requireOneMeaning(row, field);
        }
    }
    if (cities == 3) {
        file.notes.add([] {
            return Tr::tr("The table is square with zeros on its diagonal, so it is taken as distances. For "
                          "numbered cities, add the header name,x,y.");
        });
    }
    return std::make_shared<Tsp>(Distances(static_cast<int>(cities), std::move(matrix), {}), isPath);
}

} // namespace

bool isDistanceTable(const TextFile& file) {
    // The first three rows tell, however long they are.
    constexpr std::size_t mostBytes = 400'000;
    const DelimitedText start({.text = file.text.substr(0, std::min(mostBytes, file.text.size()))});
    const std::span rows = rowsOfDistances(start);
    if (rows.size() < 3 || start.separator() == u' ' || rows.front().fields.size() < 3 ||
        (file.text.size() <= mostBytes && rows.front().fields.size() != std::ssize(rows))) {
        return false;
    }
    const auto at = [&rows](int row, int column) {
        return DelimitedText::number(rows[row].fields.value(column));
    };
    const bool numbersCities =
        rows.size() == 3 && at(1, 0) == 1 && at(2, 0) == 2 && (at(0, 1) != 1 || at(0, 2) != 2);
    return at(0, 0) == 0 && at(1, 1) == 0 && at(2, 2) == 0 && !numbersCities;
}

FormatInfo distanceTableFormat(bool isPath) {
    return {.id = "matrix-csv",
            .name = Tr::tr("Table of distances"),
            .resemblance =
                [](const TextFile& file) {
                    return isDistanceTable(file) ? Resemblance::Likely : Resemblance::None;
                },
            .read = std::bind_front(readDistanceTable, isPath)};
}

} // namespace evoscope

#include "core/problems/tsp/distance_table.h"

#include "core/base/delimited_text.h"
#include "core/base/labelled_grid.h"
#include "core/base/tr.h"
#include "core/problems/graphs/edge_table.h"
#include "core/problems/line_shapes.h"
#include "core/problems/problem_support.h"
#include "core/problems/spreadsheets.h"
#include "core/problems/tsp/distance_grid.h"
#include "core/problems/tsp/missing_roads.h"
#include "core/problems/tsp/tsp.h"

namespace evoscope {
namespace {

std::shared_ptr<Instance> tourOfMatrix(std::vector<double> matrix, const QStringList& names, bool isPath,
                                       const QString& zero, const Notes& notes) {
    const qsizetype cities = names.size();
    settleMissingRoads(matrix, names, zero, notes);
    requireEnoughRoads(matrix, names, isPath);
    auto tsp = std::make_shared<Tsp>(Distances(static_cast<int>(cities), std::move(matrix), {}), isPath);
    const bool onlyCount = std::ranges::all_of(firstNumbers(static_cast<int>(cities)), [&names](int city) {
        return names[city] == QString::number(city + 1);
    });
    tsp->setNames(onlyCount ? QStringList() : names);
    return tsp;
}

void requireCityCount(const QString& name, qsizetype cities) {
    if (cities < 3 || cities > Distances::mostInMatrix) {
        throw FileError(
            name, 1,
            Tr::tr("expected from 3 to %1 cities, found %2.").arg(Distances::mostInMatrix).arg(cities));
    }
}

double distanceIn(const DelimitedText& table, const DelimitedText::Row& row, const QString& field) {
    return isNoDistance(field) ? infinity : table.amountIn(row, field, -largestValue, largestValue);
}

void requireWidth(const DelimitedText& table, const DistanceGrid& grid, int city, bool isTriangle) {
    const auto cities = std::ssize(grid.rows);
    if (grid.width(city) > cities ||
        grid.width(city) < (isTriangle ? city : cities - (city == cities - 1 ? cities : 0)) ||
        grid.top.size() % cities != 0) {
        table.fail(grid.rows[city],
                   Tr::tr("expected %1 distances, one for each row, found %2.")
                       .arg(cities)
                       .arg(grid.width(city) == cities ? grid.top.size() : grid.width(city)));
    }
}

std::shared_ptr<const Instance> readDistanceTable(bool isPath, const TextFile& file,
                                                  const std::stop_token& stop) {
    const DelimitedText table(file);
    const DistanceGrid grid(table);
    const auto cities = std::ssize(grid.rows);
    requireCityCount(file.name, cities);
    std::vector<double> matrix;
    QStringList names;
    bool isTriangle = false;
    for (int city = 0; city < cities; ++city) {
        throwIfStopped(stop);
        const DelimitedText::Row& row = grid.rows[city];
        // A row may end at the diagonal, if the first does.
        isTriangle = city == 0 ? grid.width(0) <= 1 : isTriangle;
        requireWidth(table, grid, city, isTriangle);
        names << (grid.hasSide ? row.fields.front() : grid.top.value(city, QString::number(city + 1)));
        if (!grid.top.isEmpty() && plainSpelling(names.back()) != plainSpelling(grid.top[city])) {
            table.fail(row,
                       Tr::tr("expected the row of %1, as the rows must come in the order of the columns.")
                           .arg(inQuotes(grid.top[city])));
        }
        for (int other = 0; other < cities; ++other) {
            const QString field = grid.at(city, other);
            matrix.push_back(field.isEmpty() ? noValue : distanceIn(table, row, field));
        }
    }
    if (cities == 3 && !grid.hasSide && grid.top.isEmpty()) {
        file.notes.add([] {
            return Tr::tr("The table is square with zeros on its diagonal, so it is taken as distances. For "
                          "numbered cities, add the header name,x,y.");
        });
    }
    return tourOfMatrix(std::move(matrix), names, isPath, file.guide.value("zero"), file.notes);
}

/// The first rows tell, however long they are.
constexpr std::size_t bytesOfFirstRows = 400'000;

DelimitedText firstRowsOf(const TextFile& file) {
    std::size_t end = 0;
    for (int line = 0; line < 200 && end < std::min(bytesOfFirstRows, file.text.size()); ++line) {
        end = std::min(file.text.find('\n', end), file.text.size()) + 1;
    }
    return DelimitedText(
        {.text = file.text.substr(0, std::min(end, bytesOfFirstRows)), .isSheet = file.isSheet});
}

/// Other than a plain one with zeros: with names, spaces, blanks, or one other value all along the diagonal.
Resemblance resemblanceToDistances(const TextFile& file) {
    if (isDistanceTable(file)) {
        return Resemblance::Likely;
    }
    const DelimitedText start = firstRowsOf(file);
    const DistanceGrid grid(start);
    const auto isLikeFirst = [&grid](int city) {
        const QString own = grid.at(city, city);
        return isNoDistance(own) || own == grid.at(0, 0) ||
               (isNoDistance(grid.at(0, 0)) && DelimitedText::number(own) == 0);
    };
    if (grid.rows.size() < 3 || !isLikeFirst(1) || !isLikeFirst(2) ||
        std::max(grid.width(0), grid.width(2)) < 2 ||
        !hasAtMostLines(file, static_cast<int>(std::min<qsizetype>(
                                  grid.width(0) <= 1 ? Distances::mostInMatrix : grid.width(0),
                                  Distances::mostInMatrix)))) {
        return Resemblance::None;
    }
    const bool hasBothNames =
        grid.hasSide && grid.top.size() >= 3 && grid.top[2] == grid.rows[2].fields.front();
    return hasBothNames ? Resemblance::Likely : Resemblance::Shaped;
}

std::shared_ptr<Instance> readDistanceRows(bool isPath, const HeadedTable& table,
                                           const std::stop_token& stop) {
    QStringList names;
    QHash<QString, qsizetype> places;
    for (const HeadedTable::Row& row : table.records()) {
        for (const QString& city : {table.textIn(row, "from"), table.textIn(row, "to")}) {
            if (city.isEmpty()) {
                table.fail(row, Tr::tr("expected both ends of an edge."));
            }
            if (!places.contains(city)) {
                places[city] = names.size();
                names << city;
            }
        }
    }
    requireCityCount(table.fileName(), names.size());
    if (2 * std::ssize(table.records()) < names.size() * (names.size() - 1)) {
        table.fail(table.rows().back(),
                   Tr::tr("expected a row for each pair of the %1 cities, found %2 rows.")
                       .arg(names.size())
                       .arg(table.records().size()));
    }
    if (std::ranges::all_of(names, [](const QString& name) { return parseNumber(name).has_value(); })) {
        std::ranges::sort(names, {}, [](const QString& name) { return parseNumber(name); });
        std::ranges::for_each(firstNumbers(static_cast<int>(names.size())),
                              [&](int city) { places[names[city]] = city; });
    }
    std::vector<double> matrix(names.size() * names.size(), noValue);
    for (const HeadedTable::Row& row : table.records()) {
        throwIfStopped(stop);
        const QString field = table.textIn(row, "distance");
        const double distance = !field.isEmpty() && isNoDistance(field)
                                    ? infinity
                                    : table.requiredIn(row, "distance", -largestValue, largestValue);
        const double earlier = std::exchange(
            matrix[(places[table.textIn(row, "from")] * names.size()) + places[table.textIn(row, "to")]],
            distance);
        if (!std::isnan(earlier) && earlier != distance) {
            table.fail(row, Tr::tr("an earlier row gives this pair another distance."));
        }
    }
    return tourOfMatrix(std::move(matrix), names, isPath, "distance", table.notes());
}

} // namespace

bool isDistanceTable(const TextFile& file) {
    const DelimitedText start = firstRowsOf(file);
    const std::span rows = LabelledGrid::withoutTitle(start);
    const bool isWhole = file.text.size() <= bytesOfFirstRows && std::ranges::count(file.text, '\n') < 200;
    if (rows.size() < 3 || start.separator() == u' ' || rows.front().fields.size() < 3 ||
        (isWhole ? rows.front().fields.size() != std::ssize(rows)
                 : rows.front().fields.size() < std::ssize(rows))) {
        return false;
    }
    const auto at = [&rows](int row, int column) {
        return DelimitedText::number(rows[row].fields.value(column));
    };
    const bool numbersCities =
        rows.size() == 3 && at(1, 0) == 1 && at(2, 0) == 2 && (at(0, 1) != 1 || at(0, 2) != 2);
    return at(0, 0) == 0 && at(1, 1) == 0 && at(2, 2) == 0 && !numbersCities;
}

void writeDistanceTable(QIODevice& device, const Distances& distances) {
    for (int from = 0; from < distances.cities(); ++from) {
        std::string line;
        for (int to = 0; to < distances.cities(); ++to) {
            line += to > 0 ? "," : "";
            if (distances.hasRoad(from, to)) {
                appendNumber(line, distances(from, to));
            } else {
                line += "Inf";
            }
        }
        device.write(QByteArray::fromStdString(line + '\n'));
    }
}

FormatInfo distanceTableFormat(bool isPath) {
    return {.id = "matrix-csv",
            .name = Tr::tr("Table of distances"),
            .resemblance = resemblanceToDistances,
            .read = std::bind_front(readDistanceTable, isPath),
            .values = {zeroDistanceParameter()}};
}

FormatInfo distanceRowsFormat(bool isPath) {
    HeadedTable::Layout layout = edgeTableLayout();
    layout.required << "distance|" + layout.allowed.takeFirst();
    layout.bare = {{"from", "to", "distance"}};
    FormatInfo format = tableFormat("distances-csv", Tr::tr("Table with a distance in each row"), layout,
                                    std::bind_front(readDistanceRows, isPath));
    // Three bare numbers are sooner a numbered city. With a header, only the rows tell it from a graph.
    format.resemblance = [layout](const TextFile& file) {
        if (HeadedTable::begins(file, {.required = layout.required})) {
            return Resemblance::Likely;
        }
        const std::vector<Words> lines = firstLines(file, 3);
        const bool isBare = HeadedTable::begins(file, layout) ||
                            (lines.size() == 3 && std::ranges::all_of(lines, [](const Words& words) {
                                 return words.size() == 3 && std::ranges::all_of(words, isNumberWord);
                             }));
        return isBare && hasAtMostLines(file, 100'000) ? Resemblance::Shaped : Resemblance::None;
    };
    return format;
}

} // namespace evoscope

#include "core/problems/tsp/city_table.h"

#include "core/base/csv_writer.h"
#include "core/base/tr.h"
#include "core/problems/spreadsheets.h"
#include "core/problems/tsp/distance_table.h"
#include "core/problems/tsp/point_list.h"
#include "core/problems/tsp/tsp.h"

#include <QSet>

namespace evoscope {
namespace {

std::shared_ptr<Instance> readCityTable(Distances::Rule rule, bool isPath, const HeadedTable& table,
                                        const std::stop_token& /*stop*/) {
    const std::span<const HeadedTable::Row> rows = table.records();
    if (rows.size() < 3 || rows.size() > Distances::mostCities) {
        table.fail(
            rows.back(),
            Tr::tr("expected from 3 to %1 cities, found %2.").arg(Distances::mostCities).arg(rows.size()));
    }
    std::vector<QPointF> points;
    std::vector<double> heights;
    const QStringList names = namesIn(table, rows);
    for (const HeadedTable::Row& row : rows) {
        points.push_back(
            rule == Distances::Rule::Sphere
                ? QPointF{table.requiredIn(row, "latitude", -90, 90),
                          table.requiredIn(row, "longitude", -180, 360)}
                : QPointF{table.requiredIn(row, "x", -1e9, 1e9), table.requiredIn(row, "y", -1e9, 1e9)});
        if (table.has("z")) {
            heights.push_back(table.requiredIn(row, "z", -1e9, 1e9));
        }
    }
    if (!table.hasHeader() && QSet(names.begin(), names.end()).size() < names.size()) {
        table.fail(rows.front(), Tr::tr("expected a header, or a first column that numbers the cities."));
    }
    if (!table.hasHeader() &&
        rows.front().fields.join(u',') == QString("0,1,2").left((2 * rows.front().fields.size()) - 1)) {
        table.notes().add([] {
            return Tr::tr(
                "The first line is taken for a city, but may be a header that numbers the columns.");
        });
    }
    auto tsp = std::make_shared<Tsp>(Distances(rule, std::move(points), std::move(heights)), isPath);
    tsp->setNames(names);
    return tsp;
}

} // namespace

std::vector<FormatInfo> cityTableFormats(bool isPath) {
    // The second names are the Cyrillic letters that look the same.
    const HeadedTable::Layout plane{.required = {"x|х", "y|у"},
                                    .allowed = {nameHeadings(), "z"},
                                    .bare = {{"x", "y"}, {"name", "x", "y"}, {"x", "y", "name"}},
                                    .skipsNumbers = true};
    const HeadedTable::Layout globe{.required = {"latitude|lat|широта", "longitude|lon|lng|long|долгота"},
                                    .allowed = {nameHeadings()},
                                    .skipsNumbers = true};
    const auto reader = [isPath](Distances::Rule rule) {
        return std::bind_front(readCityTable, rule, isPath);
    };
    std::vector formats{
        tableFormat("cities-csv", Tr::tr("Table of cities"), plane, reader(Distances::Rule::Plane)),
        tableFormat("places-csv", Tr::tr("Table of latitudes and longitudes"), globe,
                    reader(Distances::Rule::Sphere)),
        tableFormat("cities-csv-rounded", Tr::tr("Table of cities, with distances rounded as in TSPLIB"),
                    plane, reader(Distances::Rule::Euclidean))};
    formats.back().variantOf = formats.front().id;
    formats.front().resemblance = [asCities = formats.front().resemblance](const TextFile& file) {
        const Resemblance found = asCities(file);
        return found != Resemblance::None && isDistanceTable(file) ? Resemblance::None : found;
    };
    formats.push_back(distanceTableFormat(isPath));
    formats.push_back(distanceRowsFormat(isPath));
    formats.push_back(pointListFormat(isPath));
    return formats;
}

void writeCityTable(QIODevice& device, const Distances& distances) {
    const bool isFlat = distances.heights().empty();
    CsvWriter csv(device, distances.rule() == Distances::Rule::Sphere
                              ? QStringList{"latitude", "longitude"}
                              : QStringList{"x", "y", "z"}.first(isFlat ? 2 : 3));
    for (int city = 0; city < distances.cities(); ++city) {
        csv.number(distances.points()[city].x()).number(distances.points()[city].y());
        (isFlat ? csv : csv.number(distances.heights()[city])).endRow();
    }
}

} // namespace evoscope

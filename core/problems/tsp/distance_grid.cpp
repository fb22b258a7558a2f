#include "core/problems/tsp/distance_grid.h"

#include "core/base/labelled_grid.h"
#include "core/base/numbers.h"
#include "core/base/tr.h"
#include "core/problems/spreadsheets.h"
#include "core/problems/summary_rows.h"

namespace evoscope {
namespace {

bool isLabel(const QString& field) {
    return !isNoDistance(field) && !DelimitedText::number(field);
}

/// Whole numbers that rise, as the ids of cities do.
bool areRisingIds(const QStringList& fields) {
    double last = -1;
    return fields.size() >= 3 && std::ranges::all_of(fields, [&last](const QString& field) {
               const double id = DelimitedText::number(field).value_or(noValue);
               return id == std::trunc(id) && id > std::exchange(last, id);
           });
}

/// The cells at the end of a header that count the cities from 0 or 1.
bool countsCities(QStringList fields) {
    fields.erase(fields.begin(), std::ranges::find_if(fields, [](const QString& field) {
                     return field == u"0" || field == u"1";
                 }));
    return areRisingIds(fields) && fields.back().toInt() - fields.front().toInt() + 1 == fields.size();
}

} // namespace

bool isNoDistance(const QString& field) {
    static const QStringList marks{"",         "-", "--", "–",   "—",    "x",   "inf",  "+inf",
                                   "infinity", "∞", "na", "n/a", "#n/a", "nan", "none", "null"};
    return field.size() <= 8 && marks.contains(field, Qt::CaseInsensitive);
}

DistanceGrid::DistanceGrid(const DelimitedText& table) {
    const std::span all = LabelledGrid::withoutTitle(table);
    const bool isCounted = !all.empty() && all.front().fields.size() == 1 &&
                           DelimitedText::number(all.front().fields.front()) >= 3;
    rows.assign(all.begin() + (isCounted ? 1 : 0), all.end());
    if (rows.size() >= 4) {
        keepOneLabelColumn();
    }
    if (rows.size() >= 3) {
        findLabels(table.notes());
        dropExtraColumns(table.notes());
        dropRowsBelow(table.notes());
    }
}

/// Cities may have both a number or a code, and a name. The one that the header repeats is kept.
void DistanceGrid::keepOneLabelColumn() {
    const auto cell = [this](std::size_t row, qsizetype column) { return rows[row].fields.value(column); };
    const auto isHeaded = [&](std::size_t row) {
        return std::ranges::any_of(rows[row].fields.mid(2), isLabel);
    };
    const std::size_t numbering = countsCities(rows[0].fields) && isHeaded(1) ? 0 : 1;
    if ((isHeaded(0) && countsCities(rows[1].fields) && cell(1, 0).isEmpty()) || numbering == 0) {
        rows.erase(rows.begin() + static_cast<std::ptrdiff_t>(numbering)); // the top has both too
    }
    const bool hasSecond = isLabel(cell(1, 1)) && isLabel(cell(2, 1));
    const bool hasNumbersSecond =
        isLabel(cell(1, 0)) && isLabel(cell(2, 0)) && cell(0, 2) == cell(1, 0) && cell(0, 3) == cell(2, 0);
    if (!hasSecond && !hasNumbersSecond) {
        return;
    }
    const qsizetype dropped = isLabel(cell(1, 0)) && rows[0].fields.mid(1).contains(cell(1, 0)) &&
                                      rows[0].fields.contains(cell(2, 0))
                                  ? 1
                                  : 0;
    for (DelimitedText::Row& row : rows) {
        // A header may have no cells above the labels.
        const bool isBareHeader = &row == rows.data() && row.fields.front() == cell(1, 1 - dropped);
        if (!isBareHeader && row.fields.size() > 1) {
            row.fields.removeAt(dropped);
        }
    }
}

void DistanceGrid::findLabels(const Notes& notes) {
    const QStringList first = rows.front().fields;
    const auto labelAt = [this](int row) { return rows[row].fields.front(); };
    // Cities may be named by numbers. Then the corner has none, and the side repeats the top, as it does in
    // any symmetric table whose first cell is empty.
    const bool repeats = !DelimitedText::number(first.front()) && first.value(1) == labelAt(1) &&
                         first.value(2) == labelAt(2) && !isNoDistance(rows[1].fields.value(1));
    const bool counts = repeats && DelimitedText::number(labelAt(1)) <= 1 &&
                        DelimitedText::number(labelAt(2)) == labelAt(1).toInt() + 1;
    const bool hasIds = !counts && repeats &&
                        (isLabel(first.front()) || (first.front().isEmpty() && areRisingIds(first.mid(1)))) &&
                        first.size() > 3 && DelimitedText::number(labelAt(1)) && notes.corrects(2);
    if (hasIds) {
        notes.add([] { return Tr::tr("The first row and column are taken as the numbers of the cities."); });
    } else if (repeats && !counts && first.front().isEmpty() && DelimitedText::number(labelAt(1))) {
        notes.add([] {
            return Tr::tr("The first row and column are taken as distances. If they name the cities, write a "
                          "word in the corner.");
        });
    }
    hasSide = counts || hasIds || (isLabel(labelAt(1)) && isLabel(labelAt(2)));
    if (counts || hasIds || std::any_of(first.begin() + 1, first.end(), isLabel)) {
        top = first.mid(hasSide && first.front() != labelAt(1) ? 1 : 0);
        rows.erase(rows.begin());
    } else if (hasSide && first.size() > 3 && countsCities(first) && first.value(1) != u"0" &&
               rows.size() > static_cast<std::size_t>(first.size() - 1)) {
        rows.erase(rows.begin()); // numbers above, and names at the side
    }
}

/// Totals and remarks to the right, whose headings name no row of distances.
void DistanceGrid::dropExtraColumns(const Notes& notes) {
    QStringList dropped;
    while (top.size() > 3) {
        const qsizetype last = top.size() - 1;
        const bool hasRow = last < std::ssize(rows) && hasSide &&
                            plainSpelling(rows[last].fields.front()) == plainSpelling(top.back());
        const bool isRemark =
            !hasRow &&
            std::ranges::any_of(rows,
                                [&](const DelimitedText::Row& row) {
                                    return isLabel(row.fields.value(last + (hasSide ? 1 : 0)));
                                }) &&
            !DelimitedText::number(at(0, last)) && !DelimitedText::number(at(1, last));
        const bool isSummary = soundsLikeSummary(top.back()) &&
                               (!hasRow || DelimitedText::number(at(last, last)).value_or(1) != 0);
        if (!(top.back().isEmpty() || isRemark || isSummary) || !notes.corrects(2)) {
            break;
        }
        dropped.prepend(top.takeLast());
    }
    if (dropped.isEmpty()) {
        return;
    }
    for (DelimitedText::Row& row : rows) {
        row.fields = row.fields.mid(0, top.size() + (hasSide ? 1 : 0));
        while (row.fields.size() > 1 && row.fields.back().isEmpty()) {
            row.fields.removeLast();
        }
    }
    dropped.removeAll(QString());
    notes.add([dropped] { return Tr::tr("These columns are ignored: %1.").arg(someOf(dropped)); });
}

/// Working notes under the square. A row that could be another city's stays, and so is refused.
void DistanceGrid::dropRowsBelow(const Notes& notes) {
    const auto isOfCity = [this](std::size_t row, qsizetype least) {
        const QStringList cells = rows[row].fields.mid(hasSide ? 1 : 0);
        return cells.size() >= least && std::ranges::none_of(cells, isLabel) &&
               !soundsLikeSummary(rows[row].fields.front());
    };
    auto cities = static_cast<std::size_t>(top.isEmpty() ? width(0) : top.size());
    // Each row of a lower triangle is longer than the last.
    for (const bool isTriangle = cities <= 1;
         isTriangle && cities < rows.size() && isOfCity(cities, width(0) + static_cast<qsizetype>(cities));) {
        ++cities;
    }
    // Without labels, an empty line must set a row of numbers apart.
    const bool isApart = cities >= 3 && cities < rows.size() && !hasSide &&
                         rows[cities].line > rows[cities - 1].line + 1 && rows[2].line == rows[1].line + 1;
    if (cities >= 3 && cities < rows.size() &&
        (isApart || !isOfCity(cities, static_cast<qsizetype>(cities) - 1))) {
        notes.add([line = rows[cities].line] {
            return Tr::tr("All from line %1 on stands below the table, and is ignored.").arg(line);
        });
        rows.resize(cities);
    }
}

} // namespace evoscope

#include "core/problems/set_cover/cover_tables.h"

#include "core/base/labelled_grid.h"
#include "core/base/tr.h"
#include "core/problems/set_cover/set_cover.h"
#include "core/problems/spreadsheets.h"
#include "core/problems/summary_rows.h"

#include <QRegularExpression>

namespace evoscope {
namespace {

/// Nothing for a field that is no mark and no lack of one.
std::optional<bool> markIn(const QString& field) {
    static const QStringList marks{"1", "1.0", "1,0", "x", "х", "+", "✓", "yes", "y", "true", "да"};
    static const QStringList blanks{"", "0", "0.0", "0,0", "-", "no", "n", "false", "нет"};
    const bool isMark = marks.contains(field, Qt::CaseInsensitive);
    return isMark || blanks.contains(field, Qt::CaseInsensitive) ? std::optional(isMark) : std::nullopt;
}

Resemblance resemblanceToCoverGrid(const TextFile& file) {
    const DelimitedText start = DelimitedText::startOf(file);
    const LabelledGrid grid(start);
    const qsizetype costs = grid.findColumn(costHeadings());
    bool hasMark = false;
    for (const DelimitedText::Row& row : grid.rows()) {
        for (qsizetype column = 0;
             column < grid.columns().size() && !LabelledGrid::isAmong(row.fields.front(), costHeadings());
             ++column) {
            const std::optional<bool> mark =
                column == costs ? false : markIn(LabelledGrid::cell(row, column));
            if (!mark) {
                return Resemblance::None;
            }
            hasMark = hasMark || *mark;
        }
    }
    const bool hasNames =
        grid.columns().size() > 1 && std::ranges::any_of(grid.header().fields, [](const QString& field) {
            return !DelimitedText::number(field);
        });
    // A row may be longer than what is looked at.
    return hasNames && (hasMark ||
                        (grid.rows().empty() && file.text.size() > 4000 && grid.columns().size() > 100))
               ? Resemblance::Shaped
               : Resemblance::None;
}

std::shared_ptr<Instance> namedCover(const QStringList& elements, const QStringList& sets,
                                     std::vector<double> costs, const IndexLists& elementsOfSets) {
    const IndexLists setsOfElements = elementsOfSets.transposed(static_cast<int>(elements.size()));
    for (int element = 0; element < elements.size(); ++element) {
        if (setsOfElements[element].empty()) {
            throw InputError(Tr::tr("No set has %1, so there is no cover.").arg(inQuotes(elements[element])));
        }
    }
    if (elements.isEmpty()) {
        throw InputError(Tr::tr("There is nothing to cover."));
    }
    auto cover =
        std::make_shared<SetCover>(static_cast<int>(elements.size()), std::move(costs), elementsOfSets);
    cover->setNames(sets);
    return cover;
}

/// For each row but `skipped`, the places among `columns` that are marked.
IndexLists marksOfRows(const DelimitedText& text, const LabelledGrid& grid, const DelimitedText::Row* skipped,
                       const Items& columns, const std::stop_token& stop) {
    IndexLists marks;
    for (const DelimitedText::Row& row : grid.rows()) {
        throwIfStopped(stop);
        if (row.fields.size() > grid.columns().size() + 1) {
            text.fail(row, Tr::tr("expected at most %1 fields as in the header, found %2.")
                               .arg(grid.columns().size() + 1)
                               .arg(row.fields.size()));
        }
        if (&row == skipped) {
            continue;
        }
        for (int place = 0; place < std::ssize(columns) && columns[place] + 1 < row.fields.size(); ++place) {
            const QString field = LabelledGrid::cell(row, columns[place]);
            if (!markIn(field)) {
                text.fail(row, Tr::tr("expected 1, x, 0 or an empty cell, found %1.").arg(inQuotes(field)));
            }
            if (markIn(field) == true) {
                marks.push(place);
            }
        }
        marks.endList();
    }
    return marks;
}

std::shared_ptr<const Instance> readCoverGrid(const TextFile& file, const std::stop_token& stop) {
    const DelimitedText text(file, true);
    const LabelledGrid grid(text);
    if (grid.rows().empty()) {
        throw FileError(file.name, 1, Tr::tr("expected rows after the header."));
    }
    refuseSummaries(text, grid);
    const qsizetype costColumn = grid.findColumn(costHeadings());
    const DelimitedText::Row* costRow = costColumn < 0 ? grid.findRow(costHeadings()) : nullptr;
    Items columns = firstNumbers(static_cast<int>(grid.columns().size()));
    std::erase(columns, costColumn);
    QStringList top;
    std::ranges::for_each(columns, [&](int column) { top << grid.columns()[column]; });
    QStringList side;
    std::vector<double> costs;
    for (const DelimitedText::Row& row : grid.rows()) {
        if (&row == costRow) {
            std::ranges::for_each(columns, [&](int column) {
                costs.push_back(
                    text.amountIn(row, LabelledGrid::cell(row, column), 0, SetCover::highestCost));
            });
            continue;
        }
        side << row.fields.front();
        if (costColumn >= 0) {
            costs.push_back(
                text.amountIn(row, LabelledGrid::cell(row, costColumn), 0, SetCover::highestCost));
        }
    }
    const IndexLists marks = marksOfRows(text, grid, costRow, columns, stop);
    const bool rowsAreSets =
        costColumn >= 0 ||
        (costRow == nullptr && !LabelledGrid::isAmong(grid.corner(), "element|elements|элемент"));
    if (costs.empty()) {
        costs.assign((rowsAreSets ? side : top).size(), 1);
        file.notes.add([rowsAreSets] {
            return rowsAreSets ? Tr::tr("There are no costs, so each row is taken as a set that costs 1. If "
                                        "the rows are the elements, write \"element\" in the corner.")
                               : Tr::tr("There are no costs, so each column is taken as a set that costs 1.");
        });
    }
    return rowsAreSets
               ? namedCover(top, side, std::move(costs), marks)
               : namedCover(side, top, std::move(costs), marks.transposed(static_cast<int>(top.size())));
}

std::shared_ptr<Instance> readSetTable(const HeadedTable& table, const std::stop_token& stop) {
    static const QRegularExpression marks(R"(\s*[,;|]\s*)");
    // Names may have spaces only where some other mark separates them.
    const bool hasMarks = std::ranges::any_of(table.records(), [&table](const HeadedTable::Row& row) {
        return table.textIn(row, "elements").contains(marks);
    });
    QStringList elements;
    QHash<QString, int> places;
    std::vector<double> costs;
    IndexLists elementsOfSets;
    for (const HeadedTable::Row& row : table.records()) {
        throwIfStopped(stop);
        costs.push_back(table.has("cost") ? table.requiredIn(row, "cost", 0, SetCover::highestCost) : 1);
        const QString listed = table.textIn(row, "elements");
        for (const QString& element :
             hasMarks ? listed.split(marks, Qt::SkipEmptyParts) : listed.split(u' ', Qt::SkipEmptyParts)) {
            if (!places.contains(element)) {
                places[element] = static_cast<int>(elements.size());
                elements << element;
            }
            elementsOfSets.push(places[element]);
        }
        elementsOfSets.endList();
    }
    return namedCover(elements, namesIn(table, table.records()), std::move(costs), elementsOfSets);
}

} // namespace

FormatInfo coverGridFormat() {
    return {.id = "cover-grid",
            .name = Tr::tr("Grid of sets and elements"),
            .resemblance = resemblanceToCoverGrid,
            .read = readCoverGrid};
}

FormatInfo setTableFormat() {
    return tableFormat("sets-csv", Tr::tr("Table of sets"),
                       {.required = {"elements|covers|members|элементы|покрывает"},
                        .allowed = {costHeadings(), nameHeadings() + "|set|множество"}},
                       readSetTable);
}

} // namespace evoscope

#include "core/problems/set_cover/formats.h"

#include "core/base/token_reader.h"
#include "core/base/tr.h"
#include "core/problems/dimacs.h"
#include "core/problems/line_shapes.h"
#include "core/problems/set_cover/cover_tables.h"
#include "core/problems/set_cover/set_cover.h"

#include <algorithm>
#include <set>

// The readers reserve nothing on a header's word: memory grows only with what the file really holds.

namespace evoscope {
namespace {

int readRowCount(TokenReader& reader) {
    return reader.integer(1, SetCover::mostRows, [] { return Tr::tr("the number of rows"); });
}

int readColumnCount(TokenReader& reader, int most = SetCover::mostColumns) {
    return reader.integer(1, most, [] { return Tr::tr("the number of columns"); });
}

double readCost(TokenReader& reader, int column) {
    return reader.real(0, SetCover::highestCost,
                       [column] { return Tr::tr("the cost of column %1").arg(column); });
}

int readColumnOfRow(TokenReader& reader, int row, int columns) {
    return reader.integer(1, columns, [row] { return Tr::tr("a column of row %1").arg(row); }) - 1;
}

std::shared_ptr<const Instance> coverOf(const TextFile& file, int rows, std::vector<double> costs,
                                        const IndexLists& rowsOfColumns) {
    auto cover = std::make_shared<SetCover>(rows, std::move(costs), rowsOfColumns);
    if (const auto repeats = rowsOfColumns.entries() - cover->entries(); repeats > 0) {
        file.notes.add([repeats] {
            return Tr::tr("Some lists repeat an index (count: %1). Each counts once.").arg(repeats);
        });
    }
    return cover;
}

std::shared_ptr<const Instance> readByRows(const TextFile& file, const std::stop_token& stop) {
    TokenReader reader(file, stop);
    const int rows = readRowCount(reader);
    const int columns = readColumnCount(reader);
    std::vector<double> costs;
    while (std::ssize(costs) < columns) {
        costs.push_back(readCost(reader, static_cast<int>(costs.size()) + 1));
    }
    IndexLists columnsOfRows;
    for (int row = 1; row <= rows; ++row) {
        const int count =
            reader.integer(0, columns, [row] { return Tr::tr("the number of columns of row %1").arg(row); });
        if (count == 0) {
            reader.fail(Tr::tr("no column covers row %1, so there is no cover.").arg(row));
        }
        for (int entry = 0; entry < count; ++entry) {
            columnsOfRows.push(readColumnOfRow(reader, row, columns));
        }
        columnsOfRows.endList();
    }
    reader.expectEnd(Tr::tr("row %1, the last").arg(rows));
    return coverOf(file, rows, std::move(costs), columnsOfRows.transposed(columns));
}

std::shared_ptr<const Instance> readByColumns(const TextFile& file, const std::stop_token& stop) {
    TokenReader reader(file, stop);
    const int rows = readRowCount(reader);
    const int columns = readColumnCount(reader);
    std::vector<double> costs;
    IndexLists rowsOfColumns;
    for (int column = 1; column <= columns; ++column) {
        costs.push_back(readCost(reader, column));
        const int count = reader.integer(
            0, rows, [column] { return Tr::tr("the number of rows of column %1").arg(column); });
        for (int entry = 0; entry < count; ++entry) {
            rowsOfColumns.push(
                reader.integer(1, rows, [column] { return Tr::tr("a row of column %1").arg(column); }) - 1);
        }
        rowsOfColumns.endList();
    }
    reader.expectEnd(Tr::tr("column %1, the last").arg(columns));
    return coverOf(file, rows, std::move(costs), rowsOfColumns);
}

std::shared_ptr<const Instance> readTriples(const TextFile& file, const std::stop_token& stop) {
    TokenReader reader(file, stop);
    const int columns = readColumnCount(reader, 1'000'000);
    const int rows = readRowCount(reader);
    IndexLists triples;
    for (int row = 1; row <= rows; ++row) {
        std::array<int, 3> triple{};
        std::ranges::generate(triple, [&] { return readColumnOfRow(reader, row, columns); });
        if (triple[0] == triple[1] || triple[0] == triple[2] || triple[1] == triple[2]) {
            reader.fail(Tr::tr("expected three different columns in row %1.").arg(row));
        }
        triples.append(triple);
    }
    reader.expectEnd(Tr::tr("row %1, the last").arg(rows));
    return std::make_shared<SetCover>(rows, std::vector(columns, 1.0), triples.transposed(columns));
}

/// `p hs vertices sets`, and then the vertices of each set on a line. A set is a row, and a vertex a column.
std::shared_ptr<const Instance> readHittingSet(const TextFile& file, const std::stop_token& stop) {
    TokenReader reader(file, stop);
    readDimacsKind(reader, {"hs"});
    const int columns = readColumnCount(reader, 10'000'000);
    const int rows = readRowCount(reader);
    IndexLists columnsOfRows;
    for (int row = 1; row <= rows; ++row) {
        skipDimacsComments(reader);
        columnsOfRows.push(readColumnOfRow(reader, row, columns));
        while (!reader.atLineEnd()) {
            columnsOfRows.push(readColumnOfRow(reader, row, columns));
        }
        columnsOfRows.endList();
    }
    skipDimacsComments(reader);
    reader.expectEnd(Tr::tr("row %1, the last").arg(rows));
    return coverOf(file, rows, std::vector(columns, 1.0), columnsOfRows.transposed(columns));
}

/// `elements sets`, and then on a line for each set its cost and its elements, from 0.
std::shared_ptr<const Instance> readSetLists(const TextFile& file, const std::stop_token& stop) {
    TokenReader reader(file, stop);
    const int rows = readRowCount(reader);
    const int columns = readColumnCount(reader);
    std::vector<double> costs;
    IndexLists rowsOfColumns;
    for (int column = 1; column <= columns; ++column) {
        costs.push_back(readCost(reader, column));
        while (!reader.atLineEnd()) {
            rowsOfColumns.push(
                reader.integer(0, rows - 1, [column] { return Tr::tr("a row of column %1").arg(column); }));
        }
        rowsOfColumns.endList();
    }
    reader.expectEnd(Tr::tr("column %1, the last").arg(columns));
    if (rowsOfColumns.entries() < rows) {
        reader.fail(Tr::tr("the sets have fewer elements than the header promises."));
    }
    file.notes.add([] {
        return Tr::tr("The file counts its elements from 0. Messages count them, and the sets, from 1.");
    });
    return coverOf(file, rows, std::move(costs), rowsOfColumns);
}

Resemblance resemblanceToSetLists(const TextFile& file) {
    const std::vector<Words> lines = firstLines(file, 2);
    return lines.size() == 2 && lines.front().size() == 2 && isNumberWord(lines.front().front())
               ? Resemblance::Shaped
               : Resemblance::None;
}

/// Whether the counts of the first rows lead from one to the next, whatever a stray word among the costs may
/// be.
bool followsRows(const TextFile& file) {
    TokenReader reader(file);
    const auto next = [&reader] { return parseLocalNumber(reader.word()).value_or(1); };
    const double rows = next();
    const double columns = next();
    double read = 0;
    for (; read < columns && !reader.atEnd(); ++read) {
        reader.word();
    }
    for (int row = 0; row < std::min(rows, 3.0) && !reader.atEnd(); ++row) {
        const double count = next();
        for (int entry = 0; entry < std::min(count, 1e9) && !reader.atEnd(); ++entry, ++read) {
            if (const double column = next(); column < 1 || column > columns) {
                return false;
            }
        }
    }
    return rows > 3 ? !reader.atEnd() || read > 50 : reader.atEnd();
}

bool isColumnRecord(const Words& words) {
    return words.size() >= 2 && parseNumber(words[1]) == static_cast<double>(words.size() - 2);
}

bool isTriple(const Words& words) {
    return words.size() == 3;
}

/// Other formats have lines of three numbers too. A whole Steiner system gives itself away by its n(n-1)/6
/// triples, whose third numbers are as varied as the first two.
Resemblance resemblanceToTriples(const TextFile& file) {
    const Resemblance byLines = resemblanceByLines(file, isTriple);
    if (byLines != Resemblance::Likely) {
        return byLines;
    }
    TokenReader reader(file);
    const double points = parseNumber(reader.word()).value_or(0);
    const bool wholeSystem = parseNumber(reader.word()) == points * (points - 1) / 6;
    std::set<double> thirds;
    for (int line = 0; line < 200 && !reader.atEnd(); ++line) {
        thirds.insert(parseNumber(reader.wordsOfLine(3).back()).value_or(0));
    }
    return wholeSystem && thirds.size() > 2 && *thirds.begin() >= 0 ? Resemblance::Certain : byLines;
}

/// The layout by rows wraps its lines anywhere. It is likely when the file has lines, and they are not
/// those of the other layouts.
Resemblance resemblanceToRows(const TextFile& file) {
    const Resemblance toOthers =
        std::max(resemblanceByLines(file, isColumnRecord), resemblanceByLines(file, isTriple));
    if (toOthers == Resemblance::Possible && followsRows(file)) {
        return resemblanceByLines(file, [](const Words&) { return true; });
    }
    return std::min(toOthers, Resemblance::Possible);
}

} // namespace

std::vector<FormatInfo> setCoverFormats() {
    return {{.id = "scp-rows",
             .name = Tr::tr("OR-Library set cover, by rows"),
             .resemblance = resemblanceToRows,
             .read = readByRows},
            {.id = "scp-columns",
             .name = Tr::tr("OR-Library set cover, by columns"),
             .resemblance = [](const TextFile& file) { return resemblanceByLines(file, isColumnRecord); },
             .read = readByColumns},
            {.id = "steiner-triples",
             .name = Tr::tr("Steiner triples"),
             .resemblance = resemblanceToTriples,
             .read = readTriples},
            {.id = "pace-hitting-set",
             .name = Tr::tr("PACE hitting set"),
             .resemblance = [](const TextFile& file) { return resemblanceToDimacs(file, {"hs"}); },
             .read = readHittingSet},
            {.id = "set-lists",
             .name = Tr::tr("Sets as lists from 0"),
             .resemblance = resemblanceToSetLists,
             .read = readSetLists},
            coverGridFormat(),
            setTableFormat()};
}

} // namespace evoscope

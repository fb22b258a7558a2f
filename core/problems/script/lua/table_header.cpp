#include "core/problems/script/lua/table_header.h"

#include "core/base/tr.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace evoscope {
namespace {

using TableRows = std::span<const DelimitedText::Row>;

bool isNumberCell(const QString& cell) {
    return DelimitedText::number(cell).has_value();
}

/// Whether its numbers count up, as those of machines or years do.
bool countsUp(const QStringList& cells) {
    std::vector<double> numbers;
    for (const QString& cell : cells) {
        if (const std::optional<double> number = DelimitedText::number(cell)) {
            numbers.push_back(*number);
        }
    }
    return numbers.size() > 1 && std::ranges::adjacent_find(numbers, [](double own, double next) {
                                     return next != own + 1;
                                 }) == numbers.end();
}

/// Labels such as A and B, J1 and J2, or Ann and Bob have one look.
std::tuple<bool, bool, bool> lookOfLabel(const QString& label) {
    return {label.size() == 1, std::ranges::any_of(label, [](QChar letter) { return letter.isDigit(); }),
            !label.isEmpty() && label.front().isUpper()};
}

bool isAskedFor(const QStringList& cells, const QString& code) {
    return std::ranges::any_of(cells, [&code](const QString& cell) {
        const QString name = QRegularExpression::escape(cell);
        return !cell.isEmpty() && !isNumberCell(cell) &&
               code.contains(
                   QRegularExpression(R"([\w\])]\s*(\.)" + name + R"(\b|\[\s*["'])" + name + R"(["']\s*\]))",
                                      QRegularExpression::CaseInsensitiveOption));
    });
}

/// For a first row that has numbers: whether a text in it stands over numbers alone, or over labels of
/// another look while its numbers count up.
bool headsNumbers(TableRows rows) {
    const QStringList& first = rows.front().fields;
    for (qsizetype column = 0; column < first.size(); ++column) {
        const auto below = [&](const auto& test) {
            return std::ranges::all_of(rows.subspan(1), [&](const DelimitedText::Row& row) {
                return test(row.fields.value(column));
            });
        };
        const auto looksOtherwise = [&](const QString& cell) {
            return first[column].isEmpty() ? !cell.isEmpty()
                                           : lookOfLabel(cell) != lookOfLabel(first[column]);
        };
        if (!isNumberCell(first[column]) && (countsUp(first) ? below(looksOtherwise) || below(isNumberCell)
                                                             : column == 0 && !first[column].isEmpty() &&
                                                                   rows.size() > 2 && below(isNumberCell))) {
            return true;
        }
    }
    return false;
}

} // namespace

std::optional<std::size_t> findHeader(const TextFile& file, TableRows rows, const TableHints& hints) {
    if (hints.hasHeader == false) {
        return std::nullopt;
    }
    const auto numbered = std::ranges::find_if(
        rows, [](const DelimitedText::Row& row) { return std::ranges::any_of(row.fields, isNumberCell); });
    if (numbered != rows.begin() && numbered != rows.end()) {
        // Titles may stand above the header, which is the first of the widest rows before any number.
        return std::ranges::max_element(rows.begin(), numbered, {},
                                        [](const DelimitedText::Row& row) { return row.fields.size(); }) -
               rows.begin();
    }
    if (hints.hasHeader || rows.size() == 1) {
        return hints.hasHeader ? std::optional(0) : std::nullopt;
    }
    const QStringList& first = rows.front().fields;
    const bool hasNumbers = numbered == rows.begin();
    const bool isHeaded =
        (isAskedFor(first, hints.code) || (hasNumbers && headsNumbers(rows))) && file.notes.corrects(2);
    const bool isDoubtful =
        !hasNumbers || (countsUp(first) && (first.size() > 2 || !isNumberCell(first.front())));
    if (isHeaded || isDoubtful) {
        hints.notes.add([isHeaded, name = QFileInfo(file.name).fileName(), cells = someOf(first)] {
            return (isHeaded ? Tr::tr("The first row of %1 is taken as its header: %2. If it is data, write "
                                      "readtable(name, false).")
                             : Tr::tr("%1 is taken to have no header, so its first row is data: %2. If that "
                                      "is a header, write readtable(name, true)."))
                .arg(name, cells);
        });
    }
    return isHeaded ? std::optional(0) : std::nullopt;
}

} // namespace evoscope

#include "core/problems/script/lua/table_reader.h"

#include "core/base/delimited_text.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/problems/script/lua/lua_errors.h"

#include <QDir>
#include <QRegularExpression>

#include <array>
#include <cmath>

namespace evoscope {
namespace {

constexpr qint64 largestTableMebibytes = 16;

void pushCell(lua_State* state, const DelimitedText& table, const DelimitedText::Row& row,
              const QString& cell) {
    const std::optional<double> number = DelimitedText::number(cell);
    // Such as 0011, which is a code or a row of bits.
    const bool hasLeadingZero = cell.size() > 1 && cell[0] == u'0' &&
                                std::ranges::all_of(cell, [](QChar letter) { return letter.isDigit(); });
    if (!number || hasLeadingZero) {
        pushText(state, cell);
        return;
    }
    table.requireOneMeaning(row, cell);
    if (*number == std::trunc(*number) && std::abs(*number) < 0x1p53) {
        lua_pushinteger(state, static_cast<lua_Integer>(*number));
    } else {
        lua_pushnumber(state, *number);
    }
}

/// `keys` are the two spellings of each column's name.
void pushRow(lua_State* state, const DelimitedText& table, const DelimitedText::Row& row,
             std::span<const std::array<QByteArray, 2>> keys) {
    const auto cells = static_cast<int>(row.fields.size());
    const int named = std::min(static_cast<int>(keys.size()), cells);
    lua_createtable(state, cells, named);
    for (int column = 0; column < cells; ++column) {
        pushCell(state, table, row, row.fields[column]);
        if (column < named) {
            for (const QByteArray& key : keys[column]) {
                lua_pushvalue(state, -1);
                lua_setfield(state, -3, key.constData());
            }
        }
        lua_rawseti(state, -2, column + 1);
    }
}

QString doubtfulCell(const TextFile& file, std::span<const DelimitedText::Row> rows) {
    std::vector<std::size_t> numbers;
    for (const DelimitedText::Row& row : rows) {
        numbers.resize(std::max<std::size_t>(numbers.size(), row.fields.size()));
        for (qsizetype column = 0; column < row.fields.size(); ++column) {
            numbers[column] += DelimitedText::number(row.fields[column]) ? 1 : 0;
        }
    }
    for (const DelimitedText::Row& row : rows) {
        for (qsizetype column = 0; column < std::ssize(numbers); ++column) {
            if (2 * numbers[column] > rows.size() && !DelimitedText::number(row.fields.value(column))) {
                return Tr::tr("Line %1 of %2 has %3 in a column of numbers.")
                    .arg(QString::number(row.line), QFileInfo(file.name).fileName(),
                         inQuotes(row.fields.value(column)));
            }
        }
    }
    return {};
}

} // namespace

const TextFile& findTable(ScriptSource& source, const QString& name, bool mayRead,
                          const std::stop_token& stop) {
    static const QRegularExpression plainName(
        QStringLiteral(R"(\A[^./\\\x00][^/\\\x00]*\.(csv|tsv|txt|dat)\z)"),
        QRegularExpression::CaseInsensitiveOption);
    if (!name.contains(plainName)) {
        throw InputError(
            Tr::tr("expected the name of a .csv, .tsv, .txt or .dat file beside the script, found %1")
                .arg(inQuotes(name)));
    }
    const QString path = QFileInfo(source.file.name).dir().filePath(name);
    if (!source.tables.contains(path)) {
        const QFileInfo file(path);
        if (source.isTemplate || !QFileInfo(source.file.name).isFile()) {
            throw InputError(Tr::tr("a table must lie beside the script, so save the script first"));
        }
        if (!mayRead || !file.isFile() || file.canonicalPath() != QDir(source.folder()).canonicalPath() ||
            !QFileInfo(file.canonicalFilePath()).fileName().contains(plainName)) {
            throw InputError(Tr::tr("there is no table %1 in the folder of the script").arg(inQuotes(name)));
        }
        if (file.size() > largestTableMebibytes << 20) {
            throw InputError(Tr::tr("%1 is larger than the limit of %2 MiB.")
                                 .arg(name, QString::number(largestTableMebibytes)));
        }
        source.tables[path] = std::make_shared<const TextFile>(readTextFile(path, stop));
    }
    return *source.tables.at(path);
}

QString pushTable(lua_State* state, const TextFile& file) {
    const DelimitedText table(file, true);
    std::span<const DelimitedText::Row> rows = table.rows();
    const auto hasNumber = [](const DelimitedText::Row& row) {
        return std::ranges::any_of(
            row.fields, [](const QString& cell) { return DelimitedText::number(cell).has_value(); });
    };
    if (rows.empty()) {
        throw InputError(Tr::tr("%1 is empty.").arg(file.name));
    }
    // Titles may stand above the header, which is the first of the widest rows before any number.
    const auto numbered = std::ranges::find_if(rows, hasNumber);
    const auto header = std::ranges::max_element(
        rows.begin(), numbered, {}, [](const DelimitedText::Row& row) { return row.fields.size(); });
    const bool isHeaded = numbered != rows.begin() && numbered != rows.end();
    const QStringList names = isHeaded ? header->fields : QStringList();
    rows = isHeaded ? std::span(header + 1, rows.end()) : rows;
    std::vector<std::array<QByteArray, 2>> keys;
    for (const QString& name : names) {
        keys.push_back({name.toLower().toUtf8(), name.toUtf8()});
    }
    shielded(state, 0, [&] {
        lua_newtable(state);
        lua_Integer count = 0;
        for (const DelimitedText::Row& row : rows) {
            pushRow(state, table, row, keys);
            lua_rawseti(state, -2, ++count);
        }
    });
    return doubtfulCell(file, rows);
}

} // namespace evoscope

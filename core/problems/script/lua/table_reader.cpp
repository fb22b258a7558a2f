#include "core/problems/script/lua/table_reader.h"

#include "core/base/delimited_text.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/problems/script/lua/lua_errors.h"
#include "core/problems/script/lua/table_header.h"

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
    static const QRegularExpression plainName(QStringLiteral(R"(\A[^./\\\x00][^/\\\x00]*\z)"));
    static const QRegularExpression tableName(QStringLiteral(R"(\.(csv|tsv|txt|dat|xlsx)\z)"),
                                              QRegularExpression::CaseInsensitiveOption);
    const bool isOfParameter = std::ranges::count(source.values, name, &SettingTexts::value_type::second) > 0;
    const auto mayLieBeside = [&](const QString& own) {
        return own.contains(plainName) && (own.contains(tableName) || (isOfParameter && own == name));
    };
    const QString beside = QFileInfo(source.file.name).dir().filePath(name);
    const bool hasFolder = !source.isTemplate && QFileInfo(source.file.name).isFile();
    const bool liesBeside =
        mayLieBeside(name) && (source.tables.contains(beside) || (hasFolder && QFileInfo::exists(beside)));
    const bool isNamed = source.given.contains(name) && (source.tables.contains(name) || !liesBeside);
    if (!isNamed && !mayLieBeside(name)) {
        throw InputError(Tr::tr("expected the name of a .csv, .tsv, .txt, .dat or .xlsx file beside the "
                                "script, or a file that you have given to one of its parameters; found %1")
                             .arg(inQuotes(name)));
    }
    const QString path = isNamed ? name : beside;
    if (source.tables.contains(path)) {
        return *source.tables.at(path);
    }
    const QFileInfo file(pathWithoutMember(path));
    if (!isNamed && !hasFolder) {
        throw InputError(Tr::tr("a table must lie beside the script, so save the script first"));
    }
    if (isNamed && (!mayRead || !file.isFile())) {
        throw InputError(Tr::tr("there is no file %1").arg(inQuotes(name)));
    }
    if (!isNamed &&
        (!mayRead || !file.isFile() || file.canonicalPath() != QDir(source.folder()).canonicalPath() ||
         !mayLieBeside(QFileInfo(file.canonicalFilePath()).fileName()))) {
        throw InputError(Tr::tr("there is no table %1 in the folder of the script").arg(inQuotes(name)));
    }
    if (file.size() > largestTableMebibytes << 20) {
        throw InputError(Tr::tr("%1 is larger than the limit of %2 MiB.")
                             .arg(name, QString::number(largestTableMebibytes)));
    }
    return *(source.tables[path] = std::make_shared<const TextFile>(readFileOrMember(path, stop)));
}

QString pushTable(lua_State* state, const TextFile& file, const TableHints& hints) {
    const DelimitedText table(file, true);
    std::span<const DelimitedText::Row> rows = table.rows();
    if (rows.empty()) {
        throw InputError(Tr::tr("%1 is empty.").arg(file.name));
    }
    const std::optional<std::size_t> header = findHeader(file, rows, hints);
    const QStringList names = header ? rows[*header].fields : QStringList();
    rows = rows.subspan(header ? *header + 1 : 0);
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

#include "core/problems/script/lua/table_reader.h"

#include "core/base/delimited_text.h"
#include "core/base/error.h"
#include "core/base/tr.h"

#include <QDir>
#include <QRegularExpression>

#include <cmath>

namespace evoscope {
namespace {

constexpr qint64 largestTableMebibytes = 16;

void pushCell(lua_State* state, const DelimitedText& table, const DelimitedText::Row& row,
              const QString& cell) {
    const std::optional<double> number = DelimitedText::number(cell);
    if (!number) {
        lua_pushstring(state, cell.toUtf8().constData());
        return;
    }
    table.requireOneMeaning(row, cell);
    if (*number == std::trunc(*number) && std::abs(*number) < 0x1p53) {
        lua_pushinteger(state, static_cast<lua_Integer>(*number));
    } else {
        lua_pushnumber(state, *number);
    }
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

void pushTable(lua_State* state, const TextFile& file) {
    const DelimitedText table(file, true);
    std::span<const DelimitedText::Row> rows = table.rows();
    const auto hasNumber = [](const DelimitedText::Row& row) {
        return std::ranges::any_of(
            row.fields, [](const QString& cell) { return DelimitedText::number(cell).has_value(); });
    };
    if (rows.empty()) {
        throw InputError(Tr::tr("%1 is empty.").arg(file.name));
    }
    const bool isHeaded = !hasNumber(rows.front()) && std::ranges::any_of(rows, hasNumber);
    const QStringList names = isHeaded ? rows.front().fields : QStringList();
    lua_newtable(state);
    lua_Integer count = 0;
    for (const DelimitedText::Row& row : rows.subspan(isHeaded ? 1 : 0)) {
        lua_createtable(state, static_cast<int>(row.fields.size()),
                        static_cast<int>(std::min(names.size(), row.fields.size())));
        for (qsizetype column = 0; column < row.fields.size(); ++column) {
            pushCell(state, table, row, row.fields[column]);
            if (column < names.size()) {
                lua_pushvalue(state, -1);
                lua_setfield(state, -3, names[column].toUtf8().constData());
            }
            lua_rawseti(state, -2, column + 1);
        }
        lua_rawseti(state, -2, ++count);
    }
}

} // namespace evoscope

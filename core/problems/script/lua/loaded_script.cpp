#include "core/problems/script/lua/loaded_script.h"

#include "core/base/tr.h"
#include "core/problems/script/lua/lua_values.h"
#include "core/problems/script/lua/problem_words.h"
#include "core/problems/script/lua/table_reader.h"

#include <QRegularExpression>

#include <cmath>

namespace evoscope {
namespace {

void pushSetting(lua_State* state, const QString& text) {
    const std::optional<double> number = parseNumber(text);
    bool isWhole = false;
    if (const qint64 whole = text.toLongLong(&isWhole); isWhole && number) {
        lua_pushinteger(state, whole);
    } else if (number) {
        lua_pushnumber(state, *number);
    } else if (text == u"true" || text == u"false") {
        lua_pushboolean(state, text == u"true" ? 1 : 0);
    } else {
        pushText(state, text);
    }
}

/// In Lua, `flag = flag or true` makes true of false. So for a parameter that is false, the default is cut
/// off.
std::string textToRun(const ScriptSource& source) {
    std::string text = (source.file.text.starts_with("#!") ? "--" : "") + source.file.text;
    for (const auto& [key, value] : source.values) {
        if (value == u"false") {
            text = QString::fromStdString(text)
                       .replace(
                           QRegularExpression(QStringLiteral(R"(\b(%1[ \t]*=[ \t]*%1[ \t]+)or\b)").arg(key)),
                           "\\1and")
                       .toStdString();
        }
    }
    return text;
}

} // namespace

void LoadedScript::load(const Work& before, const Work& after) {
    const auto run = [&](lua_State* state) {
        defineVocabulary(state);
        before(state);
        for (const auto& [key, text] : source_.values) {
            pushSetting(state, text);
            setGlobal(state, key);
        }
        sandbox_.compile(textToRun(source_));
        lua_call(state, 0, 0);
        after(state);
    };
    try {
        sandbox_.protect(Declaration::usualSeconds, run);
    } catch (const ScriptError& error) {
        throw ScriptError(error.file(), error.line(), withDoubt(error));
    }
    isLoaded_ = true;
}

QString LoadedScript::withDoubt(const ScriptError& error) const {
    return doubt_.isEmpty() || !error.problem().startsWith(u"attempt to") ? error.problem()
                                                                          : error.problem() + u' ' + doubt_;
}

const TextFile& LoadedScript::fileNamed(lua_State* state) {
    if (isLoaded_) {
        throw InputError(Tr::tr("read tables once, outside the function"));
    }
    const QString name = QString::fromUtf8(luaL_checkstring(state, 1));
    const std::stop_token stop = reading_.value_or(std::stop_token());
    const TextFile& file = findTable(source_, name, reading_.has_value(), stop);
    const auto kept =
        std::ranges::find(source_.tables, &file, [](const auto& entry) { return entry.second.get(); });
    used_.insert(*kept);
    return file;
}

void LoadedScript::defineVocabulary(lua_State* state) {
    noteSurplus_ = [this](const char* word, int line) {
        if (notes_.count() < 5) {
            notes_.add([word, line] {
                return Tr::
                    tr("Line %1 gives %2 an argument too many, which is ignored. The genes can be bits(n), "
                       "integers(n, low, high), permutation(n) or subset(n, k), which has exactly k ones.")
                        .arg(line)
                        .arg(word);
            });
        }
    };
    defineProblemWords(state, code_, noteSurplus_);
    sandbox_.define("readtable", [this](lua_State* own) {
        const std::optional<bool> hasHeader =
            lua_isboolean(own, 2) ? std::optional(lua_toboolean(own, 2) != 0) : std::nullopt;
        const TextFile& file = fileNamed(own); // it may raise an error, so it comes before any temporary
        const QString doubt = pushTable(own, file, {.hasHeader = hasHeader, .code = code_, .notes = notes_});
        doubt_ = doubt_.isEmpty() ? doubt : doubt_;
        return 1;
    });
    if (code_.contains(u"readtext(") || code_.contains(u"readtext (")) {
        sandbox_.define("readtext", [this](lua_State* own) {
            const std::string& text = fileNamed(own).text;
            lua_pushlstring(own, text.data(), text.size());
            return 1;
        });
    }
}

} // namespace evoscope

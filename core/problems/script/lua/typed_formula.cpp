#include "core/base/formula.h"
#include "core/base/numbers.h"
#include "core/base/tr.h"
#include "core/problems/script/lua/sandbox.h"
#include "core/problems/script/script_error.h"

namespace evoscope {
namespace {

constexpr std::string_view formulaWords = R"lua(
e, pi, ln, log, exp, sqrt = math.exp(1), math.pi, math.log, math.log, math.exp, math.sqrt
abs, min, max, floor, ceil = math.abs, math.min, math.max, math.floor, math.ceil
function log2(x) return math.log(x, 2) end
function log10(x) return math.log(x, 10) end
function binomial(n, k) local c = 1 for i = 1, k do c = c * (n - k + i) / i end return c end
function factorial(n) local f = 1.0 for i = 2, n do f = f * i end return f end
)lua";

} // namespace

double valueOfFormula(const QString& formula, const std::map<QString, double>& variables) {
    const std::string text =
        "return (" +
        QString(formula).replace("**", "^").replace(u'·', u'*').replace(u'−', u'-').toStdString() + "\n)";
    double value = noValue;
    bool isNumber = false;
    try {
        Sandbox sandbox({}, 1);
        sandbox.protect(0.5, [&](lua_State* state) {
            sandbox.compile(formulaWords);
            lua_call(state, 0, 0);
            for (const auto& [name, own] : variables) {
                lua_pushnumber(state, own);
                setGlobal(state, name);
            }
            sandbox.compile(text);
            lua_call(state, 0, 1);
            isNumber = lua_type(state, -1) == LUA_TNUMBER;
            value = lua_tonumber(state, -1);
        });
    } catch (const ScriptError&) {
        isNumber = false;
    }
    if (!isNumber) {
        QStringList names;
        std::ranges::for_each(variables, [&names](const auto& variable) { names << variable.first; });
        throw InputError(
            Tr::tr("Expected a formula such as e*n*ln(n) or n^2/2, found %1. Its variables can be: %2.")
                .arg(inQuotes(formula), names.join(u", ")));
    }
    return value;
}

} // namespace evoscope

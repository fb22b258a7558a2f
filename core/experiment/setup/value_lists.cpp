#include "core/experiment/setup/value_lists.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/tr.h"

#include <QRegularExpression>

namespace evoscope {
namespace {

QStringList valuesOfRange(const QString& text, const QRegularExpressionMatch& match) {
    constexpr int mostValues = 10'000;
    const double first = parseNumber(match.captured(1)).value_or(noValue);
    const double last = parseNumber(match.captured(2)).value_or(noValue);
    const bool multiplies = match.captured(3) == u"*";
    const double step = match.hasCaptured(4) ? parseNumber(match.captured(4)).value_or(noValue) : 1;
    const double steps = multiplies ? std::log(last / first) / std::log(step) : (last - first) / step;
    if (const bool rises = step > 0 && first <= last && steps >= 0 && steps < mostValues; !rises) {
        throw InputError(
            Tr::tr(
                "Expected a rising range of at most %1 values, such as 1..5, 10..50:10 or 1..64*2; found %2.")
                .arg(displayNumber(mostValues), inQuotes(text)));
    }
    QStringList values;
    for (int index = 0; index <= steps + 1e-9; ++index) {
        values << plainNumber(multiplies ? first * std::pow(step, index) : first + (index * step));
    }
    return values;
}

} // namespace

QStringList expandRanges(const QStringList& values) {
    static const QRegularExpression range(
        R"(^([-+]?[\d.][^\s/]*?)\s*\.\.\s*([^\s:*/]+)\s*(?:([:*])\s*(\S+))?$)");
    QStringList all;
    for (const QString& value :
         values.join(u';').split(u';', values.isEmpty() ? Qt::SkipEmptyParts : Qt::KeepEmptyParts)) {
        const QRegularExpressionMatch match = range.match(value.trimmed());
        all << (match.hasMatch() ? valuesOfRange(value, match) : QStringList{value.trimmed()});
    }
    all.removeDuplicates();
    return all;
}

std::vector<SettingTexts> combinationsOf(const ValueLists& lists) {
    constexpr std::size_t mostCombinations = 200'000;
    std::vector<SettingTexts> all(1);
    for (const auto& [key, written] : lists) {
        const QStringList values = expandRanges(written);
        if (all.size() * values.size() > mostCombinations) {
            throw InputError(Tr::tr("The lists of values have more than %1 combinations.")
                                 .arg(displayNumber(mostCombinations)));
        }
        std::vector<SettingTexts> longer;
        for (const SettingTexts& settings : all) {
            for (const QString& value : values) {
                longer.emplace_back(settings)[key] = value;
            }
        }
        all = values.isEmpty() ? all : longer;
    }
    return all;
}

} // namespace evoscope

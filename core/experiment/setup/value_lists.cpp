#include "core/experiment/setup/value_lists.h"

#include "core/base/error.h"
#include "core/base/formula.h"
#include "core/base/numbers.h"
#include "core/base/tr.h"

#include <QRegularExpression>

namespace evoscope {
namespace {

/// The numbers of a range. In one of formulas they are the factors of a common part, such as `/n`.
struct ValueRange {
    double first = noValue;
    double last = noValue;
    double step = 1;
    bool multiplies = false;
    QString common;
};

/// `0.5/n` is 0.5 and `/n`, and `n^2` is 1 and `*n^2`.
std::pair<double, QString> factorAndRest(QString formula) {
    static const QRegularExpression factor(R"(^([\d.]+(?:[eE][-+]?\d+)?)([*/].*)$)");
    const QRegularExpressionMatch match = factor.match(formula.remove(u' '));
    return match.hasMatch() ? std::pair(parseNumber(match.captured(1)).value_or(noValue), match.captured(2))
                            : std::pair(1.0, u'*' + formula);
}

std::optional<ValueRange> rangeOfFormulas(const QString& text) {
    const QString from = text.section("..", 0, 0);
    if (!text.contains(u"..") || !from.contains(u'n') ||
        !looksLikeFormula(QString(text).replace("..", "+").replace(u':', u'+'))) {
        return std::nullopt;
    }
    const auto [first, common] = factorAndRest(from);
    const auto [last, rest] = factorAndRest(text.section("..", 1).section(u':', 0, 0));
    ValueRange range{.first = first, .last = last, .common = common};
    if (text.contains(u':')) {
        const auto [step, ofStep] = factorAndRest(text.section(u':', 1));
        range.step = rest == common && ofStep == common ? step : noValue;
    } else if (rest != common) {
        range.multiplies = true;
        range.step = rest.startsWith(common + u'*')
                         ? parseNumber(rest.mid(common.size() + 1)).value_or(noValue)
                         : noValue;
    }
    return range;
}

std::optional<ValueRange> rangeOfNumbers(const QString& text) {
    static const QRegularExpression range(
        R"(^([-+]?[\d.][^\s/]*?)\s*\.\.\s*([^\s:*/]+)\s*(?:([:*])\s*(\S+))?$)");
    const QRegularExpressionMatch match = range.match(text);
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    return ValueRange{.first = parseNumber(match.captured(1)).value_or(noValue),
                      .last = parseNumber(match.captured(2)).value_or(noValue),
                      .step = match.hasCaptured(4) ? parseNumber(match.captured(4)).value_or(noValue) : 1,
                      .multiplies = match.captured(3) == u"*"};
}

QStringList valuesOfRange(const QString& text, const ValueRange& range) {
    constexpr int mostValues = 10'000;
    const auto& [first, last, step, multiplies, common] = range;
    const double steps = multiplies ? std::log(last / first) / std::log(step) : (last - first) / step;
    if (const bool rises = step > 0 && first <= last && steps >= 0 && steps < mostValues; !rises) {
        throw InputError(Tr::tr("Expected a rising range of at most %1 values, such as 1..5, 10..50:10, "
                                "1..64*2 or 1/n..4/n:0.5/n; found %2.")
                             .arg(displayNumber(mostValues), inQuotes(text)));
    }
    QStringList values;
    for (int index = 0; index <= steps + 1e-9; ++index) {
        const QString value =
            plainNumber(multiplies ? first * std::pow(step, index) : first + (index * step)) + common;
        values << (value.startsWith(u"1*") ? value.mid(2) : value);
    }
    return values;
}

} // namespace

QStringList expandRanges(const QStringList& values) {
    QStringList all;
    for (const QString& value :
         values.join(u';').split(u';', values.isEmpty() ? Qt::SkipEmptyParts : Qt::KeepEmptyParts)) {
        std::optional<ValueRange> range = rangeOfFormulas(value.trimmed());
        range = range ? range : rangeOfNumbers(value.trimmed());
        all << (range ? valuesOfRange(value, *range) : QStringList{value.trimmed()});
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

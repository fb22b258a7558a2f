#include "core/base/formula.h"

#include "core/base/error.h"

#include <QLocale>
#include <QRegularExpression>

#include <cmath>
#include <mutex>

namespace evoscope {

bool looksLikeFormula(const QString& text) {
    static const QRegularExpression arithmetic(
        R"(^(?:\s|[-+*/^(),·−]|(?:\d++\.?\d*+|\.\d++)(?:[eE][-+]?\d++)?|)"
        R"((?:n|e|pi|ln|log|log2|log10|exp|sqrt|abs|min|max|floor|ceil|factorial|binomial)\b)++$)");
    // Two minus signs would begin a comment.
    return text.size() <= 200 && !QString(text).replace(u'−', u'-').contains(u"--") &&
           arithmetic.match(text).hasMatch();
}

std::optional<double> valueInN(const QString& text, double n) {
    if (!looksLikeFormula(text)) {
        return std::nullopt;
    }
    static std::mutex mutex;
    static std::map<std::pair<QString, double>, std::optional<double>> known;
    const std::scoped_lock lock(mutex);
    if (known.size() > 10'000) {
        known.clear();
    }
    const auto [entry, isNew] = known.try_emplace({text, n});
    try {
        if (const double value = isNew ? valueOfFormula(text, {{"n", n}}) : NAN; std::isfinite(value)) {
            entry->second = value;
        }
    } catch (const InputError&) {
        return std::nullopt;
    } catch (...) {
        known.erase(entry);
        throw;
    }
    return entry->second;
}

QStringList splitAtCommas(const QString& list) {
    QStringList parts;
    for (const QString& part : list.split(u',', Qt::SkipEmptyParts)) {
        const QString open = parts.isEmpty() ? QString() : parts.back().section(u'=', -1);
        if (open.count(u'(') > open.count(u')') && looksLikeFormula(open + u',' + part)) {
            parts.back() += u',' + part;
        } else {
            parts << part;
        }
    }
    return parts;
}

QString withDecimalPoints(QString typed) {
    static const QRegularExpression takesArguments(R"((min|max|binomial)\s*\()");
    return typed.contains(takesArguments) ? typed : typed.replace(QLocale().decimalPoint(), ".");
}

} // namespace evoscope

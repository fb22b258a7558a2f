#include "core/base/settings.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <algorithm>

namespace evoscope {
namespace {

void requireValid(const Parameter& parameter, const QString& text, std::optional<double> n) {
    const QString expected = parameter.faultIn(text, n);
    if (!expected.isEmpty()) {
        throw ParameterError(
            parameter.key, Tr::tr("%1: expected %2, found %3.").arg(parameter.key, expected, inQuotes(text)));
    }
}

[[noreturn]] void rejectUnknownKey(const Parameters& parameters, const QString& key) {
    QStringList keys;
    for (const Parameter& parameter : parameters) {
        keys << parameter.key;
    }
    keys.removeDuplicates();
    throw ParameterError(
        key, Tr::tr("There is no setting %1 for this algorithm or generator. The settings are: %2.")
                 .arg(inQuotes(key), keys.join(QStringLiteral(", "))));
}

} // namespace

Settings::Settings(const Parameters& parameters, const SettingTexts& given, std::optional<double> n) {
    for (const Parameter& parameter : parameters) {
        if (!parameter.appliesTo(texts_)) {
            continue;
        }
        const auto found = given.find(parameter.key);
        QString text = found == given.end() ? parameter.initial : found->second;
        text = parameter.verbatim ? text : text.trimmed();
        requireValid(parameter, text, n);
        if (const std::optional<double> value = parameter.valueOfFormula(text, n)) {
            formulaValues_[parameter.key] = *value;
        }
        n = !n && parameter.key == u"n" ? parseNumber(text) : n;
        if (!text.isEmpty()) {
            texts_[parameter.key] = text;
        }
    }
    for (const auto& [key, text] : given) {
        const auto parameter = std::ranges::find(parameters, key, &Parameter::key);
        if (parameter == parameters.end()) {
            rejectUnknownKey(parameters, key);
        }
        if (!has(key)) {
            requireValid(*parameter, text.trimmed(), n);
        }
    }
}

QString Settings::text(const QString& key) const {
    const auto found = texts_.find(key);
    return found == texts_.end() ? QString() : found->second;
}

Settings Settings::with(const SettingTexts& others) const {
    Settings changed = *this;
    for (const auto& [key, text] : others) {
        changed.formulaValues_.erase(key);
        changed.texts_[key] = text;
    }
    return changed;
}

SettingTexts Settings::textsWithValues() const {
    SettingTexts all = texts_;
    for (const auto& [key, value] : formulaValues_) {
        all[key] = plainNumber(value);
    }
    return all;
}

std::optional<double> Settings::number(const QString& key) const {
    const auto found = formulaValues_.find(key);
    return found != formulaValues_.end() ? found->second : parseNumber(text(key));
}

double Settings::real(const QString& key) const {
    const std::optional<double> value = number(key);
    if (!value) {
        throw std::logic_error("no numeric setting " + key.toStdString());
    }
    return *value;
}

double Settings::rate(const QString& key, int n) const {
    const double value = parseRate(text(key), n).value_or(-1);
    if (value < 0) {
        throw ParameterError(
            key,
            Tr::tr("%1: %2 is no probability for n = %3.").arg(key, inQuotes(text(key)), QString::number(n)));
    }
    if (value > 1) {
        throw ParameterError(
            key,
            Tr::tr("%1: %2 is more than 1 for n = %3.").arg(key, inQuotes(text(key)), QString::number(n)));
    }
    return value;
}

TextFile Settings::file(const QString& key, const std::stop_token& stop) const {
    const auto kept = files_.find(text(key));
    return kept != files_.end() ? *kept->second : readTextFile(text(key), stop);
}

std::pair<QString, QString> splitAssignment(const QString& assignment) {
    const qsizetype sign = assignment.indexOf(u'=');
    if (sign <= 0) {
        throw InputError(Tr::tr("Expected key=value, found %1.").arg(inQuotes(assignment)));
    }
    return {assignment.left(sign).trimmed(), assignment.mid(sign + 1).trimmed()};
}

} // namespace evoscope

#include "core/base/settings.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <algorithm>

namespace evoscope {
namespace {

void requireValid(const Parameter& parameter, const QString& text) {
    const QString expected = parameter.faultIn(text);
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

Settings::Settings(const Parameters& parameters, const SettingTexts& given) {
    for (const Parameter& parameter : parameters) {
        if (!parameter.appliesTo(texts_)) {
            continue;
        }
        const auto found = given.find(parameter.key);
        const QString text = found == given.end() ? parameter.initial : found->second.trimmed();
        requireValid(parameter, text);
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
            requireValid(*parameter, text.trimmed());
        }
    }
}

QString Settings::text(const QString& key) const {
    const auto found = texts_.find(key);
    return found == texts_.end() ? QString() : found->second;
}

double Settings::real(const QString& key) const {
    const std::optional<double> value = number(key);
    if (!value) {
        throw std::logic_error("no numeric setting " + key.toStdString());
    }
    return *value;
}

double Settings::rate(const QString& key, int n) const {
    const double value = parseRate(text(key), n).value_or(infinity);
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

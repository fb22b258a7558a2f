#include "core/base/parameter.h"

#include "core/base/formula.h"
#include "core/base/tr.h"

#include <algorithm>
#include <cmath>

namespace evoscope {
namespace {

QString rangeInWords(const Parameter& parameter) {
    const bool whole = parameter.type == Parameter::Type::Integer;
    if (std::isfinite(parameter.maximum)) {
        return (whole ? Tr::tr("a whole number from %1 to %2") : Tr::tr("a number from %1 to %2"))
            .arg(plainNumber(parameter.minimum), plainNumber(parameter.maximum));
    }
    if (std::isfinite(parameter.minimum)) {
        return (whole ? Tr::tr("a whole number, at least %1") : Tr::tr("a number, at least %1"))
            .arg(plainNumber(parameter.minimum));
    }
    return whole ? Tr::tr("a whole number") : Tr::tr("a number");
}

bool hasRightForm(const Parameter& parameter, const QString& text, std::optional<double> n) {
    switch (parameter.type) {
    case Parameter::Type::Integer:
    case Parameter::Type::Real: {
        const std::optional<double> plain = parseNumber(text);
        const std::optional<double> value = plain ? plain : parameter.valueOfFormula(text, n);
        if (!value || *value < parameter.minimum || *value > parameter.maximum) {
            return false;
        }
        return parameter.type == Parameter::Type::Real ||
               (*value == std::trunc(*value) && std::abs(*value) < 0x1p53);
    }
    case Parameter::Type::Rate: {
        // The number of genes is not known yet. Settings::rate checks the range again when it is.
        return std::ranges::any_of(std::array{1e9, n.value_or(1e9)}, [&text](double genes) {
            const std::optional<double> value = parseRate(text, genes);
            return value && *value >= 0 && *value <= 1;
        });
    }
    case Parameter::Type::Choice:
        return false;
    case Parameter::Type::Text:
    case Parameter::Type::File:
        return true;
    }
    return false;
}

} // namespace

bool Parameter::appliesTo(const SettingTexts& earlier) const {
    const auto found = earlier.find(when.key);
    return when.key.isEmpty() || (found != earlier.end() && when.values.contains(found->second));
}

QString Parameter::expectation() const {
    QStringList ids;
    for (const Choice& choice : choices) {
        ids << choice.id;
    }
    const QString words = ids.join(QStringLiteral(", "));
    switch (type) {
    case Type::Choice:
        return Tr::tr("one of %1").arg(words);
    case Type::Rate:
        return Tr::tr("a probability from 0 to 1, or a fraction such as 1/n");
    case Type::Text:
        return Tr::tr("text");
    case Type::File:
        return words.isEmpty() ? Tr::tr("the path of a file")
                               : Tr::tr("%1, or one of %2").arg(Tr::tr("the path of a file"), words);
    case Type::Integer:
    case Type::Real:
        break;
    }
    return words.isEmpty() ? rangeInWords(*this) : Tr::tr("%1, or one of %2").arg(rangeInWords(*this), words);
}

std::optional<double> Parameter::valueOfFormula(const QString& text, std::optional<double> n) const {
    const bool applies = n && (type == Type::Integer || type == Type::Real) && !parseNumber(text);
    const std::optional<double> value = applies ? valueInN(text, *n) : std::nullopt;
    return value && type == Type::Integer && text.contains(u'n') ? std::round(*value) : value;
}

QString Parameter::faultIn(const QString& text, std::optional<double> n) const {
    if (text.isEmpty()) {
        return initial.isEmpty() ? QString() : expectation();
    }
    if (std::ranges::find(choices, text, &Choice::id) != choices.end()) {
        return {};
    }
    if (!hasRightForm(*this, text, n)) {
        if (const std::optional<double> value = valueOfFormula(text, n); value && n && text.contains(u'n')) {
            return Tr::tr("%1 (the formula gives %2 for n = %3)")
                .arg(expectation(), displayNumber(*value), displayNumber(*n));
        }
        const bool commaToBlame =
            text.contains(u',') && hasRightForm(*this, QString(text).replace(u',', u'.'), n);
        return commaToBlame ? Tr::tr("%1, without a comma").arg(expectation()) : expectation();
    }
    return rule ? rule(text) : QString();
}

Parameters operator+(Parameters first, const Parameters& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

Parameters onlyWhen(const Parameter::Condition& condition, Parameters parameters) {
    for (Parameter& parameter : parameters) {
        parameter.when = parameter.when.key.isEmpty() ? condition : parameter.when;
    }
    return parameters;
}

Parameters withFixed(const SettingTexts& values, Parameters parameters) {
    for (Parameter& parameter : parameters) {
        if (const auto fixed = values.find(parameter.key); fixed != values.end()) {
            parameter.type = Parameter::Type::Choice;
            parameter.initial = fixed->second;
            parameter.choices = {{fixed->second, fixed->second}};
            parameter.hidden = true;
        }
    }
    return parameters;
}

Parameters withThesisPreset(const SettingTexts& defaults, const Parameters& parameters) {
    Parameters all{{.key = "preset",
                    .label = Tr::tr("Defaults"),
                    .help = Tr::tr("The original settings were chosen for a commercial solver and runs of up "
                                   "to hours. The tuned ones suit GLPK and runs of a minute."),
                    .type = Parameter::Type::Choice,
                    .initial = "tuned",
                    .choices = {{"tuned", Tr::tr("For GLPK")}, {"thesis", Tr::tr("Original")}}}};
    for (const Parameter& parameter : parameters) {
        all.push_back(parameter);
        if (const auto published = defaults.find(parameter.key); published != defaults.end()) {
            all.back().when = {"preset", {"tuned"}};
            all.push_back(parameter);
            all.back().when = {"preset", {"thesis"}};
            all.back().initial = published->second;
        }
    }
    return all;
}

std::optional<double> parseRate(const QString& text, double n) {
    const std::optional<double> plain = parseNumber(text);
    return plain ? plain : valueInN(text, n);
}

} // namespace evoscope

#pragma once

#include "core/base/numbers.h"

#include <QString>
#include <QStringList>

#include <cstdint>
#include <functional>
#include <map>
#include <vector>

namespace evoscope {

/// Settings as the user typed them, by key.
using SettingTexts = std::map<QString, QString>;

struct Choice {
    QString id;
    QString label;
};

/// One typed setting. Forms, `--set`, validation and `list` all come from these declarations.
///
/// Two parameters may share a key if their conditions exclude each other. That gives a key a label
/// and a default that depend on an earlier choice.
struct Parameter {
    enum class Type : std::uint8_t {
        Integer,
        Real,
        Rate, ///< a probability: a number, or a formula in the genotype length n
        Choice,
        Text,
        File, ///< a path
    };

    /// Holds when the earlier parameter `key` applies and has one of the values.
    struct Condition {
        QString key;
        QStringList values;
    };

    QString key;
    QString label;
    QString help;
    Type type = Type::Integer;
    /// The default. If it is empty, the setting may be left out.
    QString initial;
    double minimum = -infinity;
    double maximum = infinity;
    /// The values of a choice, or words that a number may be replaced by.
    std::vector<Choice> choices;
    /// With an empty key the parameter always applies.
    Condition when;
    /// Forms keep advanced parameters folded away.
    bool advanced = false;
    /// A further check of a non-empty value: returns what was expected instead, or nothing.
    std::function<QString(const QString&)> rule;
    /// Forms have no field for it, and keep its value.
    bool hidden = false;
    /// Its value keeps the spaces and empty lines at its ends.
    bool verbatim = false;

    bool appliesTo(const SettingTexts& earlier) const;
    /// The allowed values in words: "a whole number from 1 to 100".
    QString expectation() const;
    /// What was expected in place of `text`, or nothing if it is valid. Given n, a number may be a formula in
    /// it.
    QString faultIn(const QString& text, std::optional<double> n = {}) const;
    /// For a number that is written as a formula. One in n is rounded if the number has to be whole.
    std::optional<double> valueOfFormula(const QString& text, std::optional<double> n) const;
};

using Parameters = std::vector<Parameter>;

Parameters operator+(Parameters first, const Parameters& second);

/// The parameters, made to apply only under a condition. Those that depend on one of the others already do.
Parameters onlyWhen(const Parameter::Condition& condition, Parameters parameters);

/// The parameters with some of them hidden and held at given values.
Parameters withFixed(const SettingTexts& values, Parameters parameters);

/// The parameters after a choice `preset` between their own defaults, `tuned`, and those of the `thesis`.
Parameters withThesisPreset(const SettingTexts& defaults, const Parameters& parameters);

/// Reads a rate: `0.05`, `1/30`, `2/n`, `n/(n+1)` or any other formula in n.
std::optional<double> parseRate(const QString& text, double n);

} // namespace evoscope

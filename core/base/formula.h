#pragma once // internal

#include <QStringList>

#include <map>
#include <optional>

namespace evoscope {

/// The value of a formula such as `e*n*ln(n)` or `n^k/2`. Beside its variables it knows e, pi, ln, log (which
/// is ln), log2, log10, exp, sqrt, abs, min, max, floor, ceil, factorial and binomial. Throws InputError.
/// Lua computes it, so it is defined with the scripts.
double valueOfFormula(const QString& formula, const std::map<QString, double>& variables);

/// Whether the text is made of numbers, those words, n and arithmetic alone.
bool looksLikeFormula(const QString& text);
/// The finite value of such a text. It is quick for one that has been asked for before.
std::optional<double> valueInN(const QString& text, double n);

/// Splits a list, but not the arguments of a function in it.
QStringList splitAtCommas(const QString& list);
/// What was typed, with points for the present locale's decimal signs. Where a comma may be between
/// arguments, it stays.
QString withDecimalPoints(QString typed);

} // namespace evoscope

#pragma once

#include <QString>

#include <map>

namespace evoscope {

/// The value of a formula such as `e*n*ln(n)` or `n^k/2`. Beside its variables it knows e, pi, ln, log (which
/// is ln), log2, log10, exp, sqrt, abs, min, max, floor, ceil, factorial and binomial. Throws InputError.
double valueOfFormula(const QString& formula, const std::map<QString, double>& variables);

} // namespace evoscope

#pragma once

#include <QString>

#include <cmath>
#include <limits>
#include <optional>
#include <string>
#include <string_view>

namespace evoscope {

/// Stands for "no value" in recorded series. Exports write it as an empty field or null.
inline constexpr double noValue = std::numeric_limits<double>::quiet_NaN();
inline constexpr double infinity = std::numeric_limits<double>::infinity();

/// The mean of the numbers added, leaving out those with no value.
class MeanOfKnown {
public:
    void add(double number) {
        if (!std::isnan(number)) {
            total_ += number;
            ++count_;
        }
    }
    double value() const { return count_ > 0 ? total_ / count_ : noValue; }

private:
    double total_ = 0;
    double count_ = 0;
};

/// A finite number that fills the whole text, with a decimal point whatever the locale.
std::optional<double> parseNumber(std::string_view text);
std::optional<double> parseNumber(const QString& text);

/// Appends a number for files: 15 significant digits at most and a decimal point.
void appendNumber(std::string& text, double value);

/// A number as it is written in files and settings.
QString plainNumber(double value);

/// A number to be read by people, in their locale. Integers are exact; others have `digits`
/// significant digits, and no value is a dash.
QString displayNumber(double value, int digits = 6);

/// Two bounds for people, each rounded outwards: "0.91 to 0.982", or "at most 153" if one has no finite
/// value. Bounds that meet are one number.
QString displayBounds(double lower, double upper, int digits);

/// A share of 1 as a percentage to be read by people.
QString displayPercent(double share, int digits = 3);

/// Takes a decimal comma as well as a point.
std::optional<double> parseLocalNumber(std::string_view text);
/// Whether the one mark in a number, as in 1,200 or 1.200, could as well separate thousands.
bool mayGroupThousands(std::string_view text);

} // namespace evoscope

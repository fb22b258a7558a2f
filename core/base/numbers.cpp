#include "core/base/numbers.h"

#include "core/base/language.h"
#include "core/base/tr.h"

#include <QLocale>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace evoscope {

std::optional<double> parseNumber(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-")) {
        text.remove_prefix(1);
    }
    double value = 0;
    const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
    if (error != std::errc() || end != text.end() || !std::isfinite(value)) {
        return std::nullopt;
    }
    return value;
}

std::optional<double> parseNumber(const QString& text) {
    return parseNumber(std::string_view(text.trimmed().toStdString()));
}

std::optional<double> parseLocalNumber(std::string_view text) {
    std::string plain(text);
    std::ranges::replace(plain, ',', '.');
    return parseNumber(std::string_view(plain));
}

bool mayGroupThousands(std::string_view text) {
    text.remove_prefix(text.starts_with('-') ? 1 : 0);
    const std::size_t mark = text.find_first_not_of("0123456789");
    return mark >= 1 && mark <= 3 && mark + 4 == text.size() && text.front() != '0' &&
           (text[mark] == ',' || text[mark] == '.') && text.find_last_not_of("0123456789") == mark;
}

void appendNumber(std::string& text, double value) {
    std::array<char, 32> buffer{};
    const bool whole = value == std::trunc(value) && std::abs(value) < 0x1p53;
    const auto result =
        whole ? std::to_chars(buffer.begin(), buffer.end(), static_cast<qint64>(value))
              : std::to_chars(buffer.begin(), buffer.end(), value, std::chars_format::general, 15);
    text.append(buffer.begin(), result.ptr);
}

QString plainNumber(double value) {
    std::string text;
    appendNumber(text, value);
    return QString::fromStdString(text);
}

QString displayNumber(double value, int digits) {
    if (std::isnan(value)) {
        return QStringLiteral("–");
    }
    if (std::isinf(value)) {
        return value > 0 ? QStringLiteral("∞") : QStringLiteral("−∞");
    }
    const QLocale locale = DataLanguage::isInForce() ? QLocale::c() : QLocale();
    const bool showAsInteger = value == std::trunc(value) || std::abs(value) >= std::pow(10.0, digits - 1);
    if (showAsInteger && std::abs(value) < 0x1p53) {
        return locale.toString(std::llround(value));
    }
    return locale.toString(value, 'g', digits);
}

QString displayBounds(double lower, double upper, int digits) {
    const auto rounded = [digits](double value, bool up) {
        if (value == 0) {
            return displayNumber(0);
        }
        const double unit = std::pow(10.0, std::floor(std::log10(std::abs(value))) + 1 - digits);
        return displayNumber(
            unit * (up ? std::ceil((value / unit) - 1e-9) : std::floor((value / unit) + 1e-9)), digits);
    };
    if (!std::isfinite(upper)) {
        return std::isfinite(lower) ? Tr::tr("at least %1").arg(rounded(lower, false))
                                    : displayNumber(noValue);
    }
    if (!std::isfinite(lower)) {
        return Tr::tr("at most %1").arg(rounded(upper, true));
    }
    return upper - lower <= 1e-9 * std::abs(upper)
               ? displayNumber(upper, digits)
               : Tr::tr("%1 to %2").arg(rounded(lower, false), rounded(upper, true));
}

QString displayPercent(double share, int digits) {
    digits = share > 0.995 && share < 1 ? std::max(digits, 5) : digits; // nearly all is not all
    return std::isnan(share) ? displayNumber(share) : Tr::tr("%1%").arg(displayNumber(100 * share, digits));
}

} // namespace evoscope

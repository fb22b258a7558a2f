#pragma once // internal

#include <cfloat>
#include <cmath>

#if LDBL_MANT_DIG != 64 && !defined(EVOSCOPE_SOFTWARE_EXTENDED)
#define EVOSCOPE_SOFTWARE_EXTENDED
#endif

#ifdef EVOSCOPE_SOFTWARE_EXTENDED
#include <boost/multiprecision/cpp_bin_float.hpp>
#endif

namespace evoscope {

// A number with a significand of 64 bits, for sums and bounds that need more than a double. Runs depend on
// how it rounds, so it must round alike everywhere. That is the long double of x86. Other processors have a
// shorter or a longer one, and there Boost computes the same results in software. Call abs, floor and ceil
// on it by `using std::abs` and the bare name. Internal.
#ifdef EVOSCOPE_SOFTWARE_EXTENDED
using Extended = boost::multiprecision::cpp_bin_float_double_extended;

/// Adds doubles as an Extended would. Whole numbers, the usual case, are added at the processor's speed.
class ExtendedSum {
public:
    ExtendedSum(double first = 0) : quick_(first) {}

    ExtendedSum& operator+=(double term) {
        const double sum = quick_ + term;
        if (isQuick_ && sum - quick_ == term && sum - term == quick_) {
            quick_ = sum;
        } else {
            slow_ = (isQuick_ ? Extended(quick_) : slow_) + Extended(term);
            isQuick_ = false;
        }
        return *this;
    }
    explicit operator double() const { return isQuick_ ? quick_ : static_cast<double>(slow_); }

private:
    /// The sum, for as long as no addition has had to round.
    double quick_;
    bool isQuick_ = true;
    Extended slow_;
};
#else
using Extended = long double;
using ExtendedSum = long double;
#endif

/// The nearest Extended to 1 / power, such as 1e-12 for 1e12. A literal would be rounded as a long double.
inline Extended oneIn(double power) {
    return Extended(1) / power;
}

} // namespace evoscope

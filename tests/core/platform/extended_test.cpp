#include "core/base/random.h"
#include "core/platform/extended.h"
#include "tests/support/suites.h"

namespace evoscope::test {

/// Holds Extended to exact integer arithmetic, be it the processor's or Boost's.
class ExtendedTest : public QObject {
    Q_OBJECT

private slots:
    void productsRoundToSixtyFourBitsAndTiesToEven() {
        Random random(5);
        for (int trial = 0; trial < 20000; ++trial) {
            // Short factors give exact products and ties.
            const std::uint64_t first = random.bits() >> 11U;
            const std::uint64_t second = (random.bits() >> (11U + random.below(45))) + 1;
            const __uint128_t exact = __uint128_t{first} * second;
            const auto cut = static_cast<unsigned>(std::bit_width(static_cast<std::uint64_t>(exact >> 64U)));
            const __uint128_t unit = __uint128_t{1} << cut;
            const __uint128_t rest = exact % unit;
            const bool roundsUp = 2 * rest > unit || (2 * rest == unit && (exact / unit) % 2 == 1);
            const __uint128_t rounded = exact - rest + (roundsUp ? unit : 0);

            const Extended product = Extended(static_cast<double>(first)) * static_cast<double>(second);
            const auto nearest = static_cast<double>(product);
            QVERIFY(nearest == static_cast<double>(rounded));
            QVERIFY(static_cast<double>(product - nearest) ==
                    static_cast<double>(static_cast<__int128_t>(rounded) - static_cast<__int128_t>(nearest)));
        }
    }

    void aSumKeepsSixtyFourBitsAndNoMore() {
        for (const auto& [large, left] : {std::pair{0x1p52, 1.0}, {0x1p63, 1.0}, {0x1p64, 0.0}}) {
            ExtendedSum sum = 1;
            sum += large;
            sum += -large;
            QVERIFY(static_cast<double>(sum) == left);
        }
    }

    void aSumEqualsThatOfExtendedNumbers() {
        Random random(6);
        for (int trial = 0; trial < 2000; ++trial) {
            ExtendedSum sum = 0;
            Extended plain = 0;
            for (int count = 0; count < 12; ++count) {
                const double term =
                    std::ldexp(random.below(2001) - 1000, random.below(1 + (trial % 90)) - 20);
                sum += term;
                plain += term;
                QVERIFY(static_cast<double>(sum) == static_cast<double>(plain));
            }
        }
    }
};

const bool extendedTestAdded = addSuite<ExtendedTest>();

} // namespace evoscope::test

#include "extended_test.moc"

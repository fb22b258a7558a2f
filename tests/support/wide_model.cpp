#include "tests/support/wide_model.h"

#include <QString>

#include <array>
#include <cmath>

namespace evoscope::test {
namespace {

/// Numbers lie between two powers of ten, and are multiples of a third.
struct Magnitudes {
    int least = 0;
    int most = 0;
    int step = 0;

    long double millionthsOfStep() const { return std::round(std::pow(10.0L, step + 6)); }
    long double draw(Random& random) const {
        const long double value = std::pow(10.0L, least - step + ((most - least) * random.uniform()));
        return std::round(value) * millionthsOfStep() * (random.chance(0.3) ? -1 : 1);
    }
};

Magnitudes drawMagnitudes(Random& random) {
    static constexpr std::array<Magnitudes, 11> all{{{0, 2, 0},
                                                     {0, 4, 0},
                                                     {3, 4, 0},
                                                     {-2, 2, -2},
                                                     {-1, 3, -4},
                                                     {0, 6, 0},
                                                     {5, 6, 0},
                                                     {-6, 0, -6},
                                                     {-6, 6, -6},
                                                     {0, 12, 0},
                                                     {-6, 12, -6}}};
    return all.at(random.below(static_cast<int>(all.size())));
}

std::string decimalOf(long double millionths) {
    const auto whole = static_cast<std::uint64_t>(std::abs(millionths));
    return QStringLiteral("%1 %2.%3")
        .arg(millionths < 0 ? " -" : " +")
        .arg(whole / 1'000'000)
        .arg(whole % 1'000'000, 6, 10, QChar(u'0'))
        .toStdString();
}

} // namespace

WideModel::WideModel(Random& random) : costs_(3 + random.below(9)) {
    const Magnitudes ofCosts = drawMagnitudes(random);
    const Millionths common = random.chance(0.2) ? ofCosts.draw(random) : 0;
    for (Millionths& cost : costs_) {
        cost = common != 0 ? common + (random.below(4) * ofCosts.millionthsOfStep()) : ofCosts.draw(random);
    }
    const Magnitudes ofRows = drawMagnitudes(random);
    const unsigned planted = random.below(1 << variables());
    for (int count = 1 + random.below(6); count > 0; --count) {
        Row row{.terms = std::vector<Millionths>(variables()),
                .sense = random.chance(0.2) ? 0 : (2 * random.below(2)) - 1};
        const bool isBigM = random.chance(0.3);
        for (Millionths& term : row.terms) {
            const Magnitudes own = isBigM ? Magnitudes{ofRows.least, ofRows.least + 1, ofRows.step} : ofRows;
            term = random.chance(0.65) ? own.draw(random) : 0;
        }
        if (isBigM) {
            row.terms[random.below(variables())] =
                Magnitudes{ofRows.most, ofRows.most, ofRows.step}.draw(random);
        }
        const std::array<Millionths, 5> margins{0, 0, ofRows.millionthsOfStep(), -ofRows.millionthsOfStep(),
                                                std::abs(ofRows.draw(random))};
        row.limit = sumAt(row.terms, random.chance(0.9) ? planted : random.below(1 << variables())) -
                    (row.sense * margins.at(random.below(5)));
        rows_.push_back(row);
    }
}

WideModel::Millionths WideModel::sumAt(const std::vector<Millionths>& terms, unsigned point) {
    Millionths sum = 0;
    for (std::size_t variable = 0; variable < terms.size(); ++variable) {
        sum += (point >> variable & 1U) != 0 ? terms[variable] : 0;
    }
    return sum;
}

std::string WideModel::written(const std::vector<Millionths>& terms) {
    std::string text;
    for (std::size_t variable = 0; variable < terms.size(); ++variable) {
        text += decimalOf(terms[variable]) + " x" + std::to_string(variable) + '\n';
    }
    return text;
}

std::string WideModel::text() const {
    std::string text = "Minimize\n" + written(costs_) + "Subject To\n";
    for (const Row& row : rows_) {
        text += written(row.terms) + std::array{" <=", " =", " >="}.at(row.sense + 1) + decimalOf(row.limit) +
                '\n';
    }
    text += "Binary\n";
    for (int variable = 0; variable < variables(); ++variable) {
        text += " x" + std::to_string(variable);
    }
    return text + "\nEnd\n";
}

double WideModel::cost(unsigned point) const {
    return static_cast<double>(sumAt(costs_, point) / 1e6L);
}

double WideModel::costTolerance() const {
    Millionths total = 0;
    bool areWhole = true;
    for (const Millionths cost : costs_) {
        total += std::abs(cost);
        areWhole = areWhole && std::fmod(cost, 1e6L) == 0;
    }
    return areWhole ? 0 : static_cast<double>(1e-13L * total / 1e6L);
}

bool WideModel::isFeasible(unsigned point, bool rounding) const {
    for (const Row& row : rows_) {
        Millionths allowed = 0;
        for (const Millionths term : row.terms) {
            allowed += rounding ? 1e-14L * std::abs(term) : 0;
        }
        const Millionths excess = sumAt(row.terms, point) - row.limit;
        if ((row.sense <= 0 && excess > allowed) || (row.sense >= 0 && excess < -allowed)) {
            return false;
        }
    }
    return true;
}

} // namespace evoscope::test

#include "core/theory/limit_curve.h"

#include <numeric>

namespace evoscope {

namespace {

int lengthOf(const Classes& classes) {
    return classes.areGenotypes() ? classes.fitness().bits : classes.count() - 1;
}

std::int64_t generationsToAfford(const Classes& classes, const Reproduction& reproduction) {
    const double work = 200 + (6.0 * classes.count()) + static_cast<double>(classes.workOfMutation()) +
                        CrossedLaw::workOf(reproduction, lengthOf(classes), !classes.areGenotypes());
    return static_cast<std::int64_t>(4.5e9 / work);
}

} // namespace

LimitCurve::LimitCurve(std::shared_ptr<const Classes> classes, const std::vector<double>& thresholds,
                       LimitSelection selection, const Reproduction& reproduction)
    : LevelCurve({}, generationsToAfford(*classes, reproduction)),
      classes_(std::move(classes)),
      selection_(std::move(selection)),
      crossing_(reproduction, lengthOf(*classes_), !classes_->areGenotypes()),
      law_(classes_->start()) {
    for (const double threshold : thresholds) {
        firstRanks_.push_back(classes_->fitness().firstRankFrom(threshold));
    }
    std::vector<double> shares(thresholds.size());
    readShares(shares);
    startFrom(std::move(shares));
}

std::vector<double> LimitCurve::selectionFactors() const {
    const std::vector<double>& values = classes_->fitness().values;
    std::vector<double> factors(values.size());
    if (!selection_.byRank) {
        const auto worst =
            std::ranges::find_if(byRank_, [](double share) { return share > 0; }) - byRank_.begin();
        for (auto rank = worst; rank < std::ssize(values); ++rank) {
            factors[rank] = std::max(
                selection_.margin ? values[rank] - values[worst] + *selection_.margin : values[rank], 0.0);
        }
        const bool hasChance = std::inner_product(factors.begin(), factors.end(), byRank_.begin(), 0.0) > 0;
        return hasChance ? factors : std::vector(values.size(), 1.0);
    }
    double above = 0;
    double pickedAbove = 0;
    for (std::size_t rank = values.size(); rank-- > 0;) {
        const double share = byRank_[rank];
        above = std::min(above + share, 1.0);
        const double picked = std::max(selection_.byRank(above), pickedAbove);
        factors[rank] = share > negligibleProbability ? (picked - pickedAbove) / share : 0;
        pickedAbove = picked;
    }
    return factors;
}

void LimitCurve::step(std::vector<double>& next) {
    const std::vector<double> before = law_;
    const std::vector<double> factors = selectionFactors();
    const double total = std::inner_product(factors.begin(), factors.end(), byRank_.begin(), 0.0);
    const std::vector<std::uint32_t>& ranks = classes_->fitness().rank;
    for (std::size_t own = 0; own < law_.size(); ++own) {
        law_[own] = law_[own] < negligibleProbability ? 0 : law_[own] * factors[ranks[own]] / total;
    }
    crossing_.apply(law_);
    classes_->mutate(law_);
    // The population may still be moving within a level, or towards a better peak from a tiny share.
    atRest_ = std::ranges::equal(law_, before, [](double now, double earlier) {
        return std::abs(now - earlier) <= (1e-12 * now) + negligibleProbability;
    });
    readShares(next);
}

void LimitCurve::readShares(std::vector<double>& shares) {
    const FitnessTable& table = classes_->fitness();
    byRank_.assign(table.values.size(), 0.0);
    for (std::size_t own = 0; own < law_.size(); ++own) {
        byRank_[table.rank[own]] += law_[own];
    }
    double total = 0;
    std::size_t rank = byRank_.size();
    for (std::size_t level = shares.size(); level-- > 0;) {
        for (; rank > firstRanks_[level]; --rank) {
            total += byRank_[rank - 1];
        }
        shares[level] = std::min(total, 1.0);
    }
}

} // namespace evoscope

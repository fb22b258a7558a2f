#include "core/search/bits/bit_classes.h"

#include "core/theory/crossed_law.h"
#include "core/theory/parent_steps.h"
#include "core/theory/symmetry.h"

namespace evoscope {

BitClasses::BitClasses(std::shared_ptr<const BitLandscape> landscape, MutationKernel mutation,
                       bool randomStart, bool atAnyCost)
    : landscape_(std::move(landscape)),
      mutation_(std::move(mutation)),
      randomStart_(randomStart),
      atAnyCost_(atAnyCost) {}

std::shared_ptr<const FitnessTable> BitClasses::table(const std::stop_token& stop) const {
    return atAnyCost_ ? landscape_->tableAtAnyCost(stop) : landscape_->table(stop);
}

int BitClasses::mostCountedBits() const {
    // The work grows as the length times the square of the number of bits that can flip.
    constexpr int fewFlips = 300;
    const bool flipsMany = !mutation_.mixture.empty() ||
                           std::ssize(flipLawOf(mutation_, landscape_->length()).probabilities) > fewFlips;
    return flipsMany ? mostBits / 2 : mostBits;
}

const std::optional<CountStructure>& BitClasses::countStructure(const std::stop_token& stop) const {
    return structure_.get(stop, [&]() -> std::optional<CountStructure> {
        if (landscape_->length() > mostCountedBits()) {
            return std::nullopt;
        }
        if (std::optional<CountStructure> known = landscape_->countStructure()) {
            return known;
        }
        const std::shared_ptr<const FitnessTable> all = landscape_->blockStructure() ? nullptr : table(stop);
        return all ? findCountStructure(*all) : std::nullopt;
    });
}

ClassSource BitClasses::counts(const std::stop_token& stop) const {
    return counts_.get(stop, [&]() -> ClassSource {
        const std::optional<CountStructure>& structure = countStructure(stop);
        if (!structure) {
            return {};
        }
        return onceOnly(std::bind_front(Classes::ofCounts, *structure, mutation_, randomStart_));
    });
}

ClassSource BitClasses::genotypes(const std::stop_token& stop) const {
    const std::shared_ptr<const FitnessTable> all = table(stop);
    if (!all) {
        return {};
    }
    return onceOnly([all, mutation = mutation_, random = randomStart_](const std::stop_token&) {
        return Classes(all, mutation, random);
    });
}

ClassSource BitClasses::forOneParent(bool keepsParent, const std::stop_token& stop) const {
    if (ClassSource few = counts(stop)) {
        return few;
    }
    const std::shared_ptr<const FitnessTable> all = table(stop);
    if (!all) {
        return {};
    }
    // The chances of the chain, of which a kept parent needs about half. They take 8 bytes each.
    constexpr double mostChances = 3.4e7;
    const auto size = static_cast<double>(all->rank.size());
    const double reach = ParentSteps::reachOf(mutation_, all->bits);
    const double chances = size * (reach + 10) / (keepsParent ? 2.01 : 1);
    // A symmetry has to make the chain shorter, and finding its chances must not take longer than a second.
    const double mostClasses = std::min({std::sqrt(size * reach / 2), 5e8 / size, 2500.0});
    if (std::optional<Symmetry> symmetry = Symmetry::find(all, static_cast<int>(mostClasses), stop)) {
        return onceOnly(std::bind_front(&Symmetry::classes, *std::move(symmetry), mutation_, randomStart_));
    }
    return chances <= mostChances ? genotypes(stop) : ClassSource();
}

ClassSource BitClasses::forLimit(const Reproduction& reproduction, const std::stop_token& stop) const {
    using Kind = Reproduction::Crossover;
    constexpr double mostWorkOfGeneration = 1e8;
    const int length = landscape_->length();
    if (const std::optional<CountStructure>& structure = countStructure(stop)) {
        // Crossing counts takes a population in which all bits are alike, and a shuffle a target where they
        // are.
        const bool isAlike = structure->countAtZero % length == 0;
        const Kind kind = reproduction.crossoverRate > 0 ? reproduction.crossover : Kind::None;
        if (kind == Kind::None ||
            (kind != Kind::Cuts && (isAlike || (kind == Kind::Uniform && randomStart_)))) {
            return CrossedLaw::workOf(reproduction, length, true) <= mostWorkOfGeneration ? counts(stop)
                                                                                          : ClassSource();
        }
    }
    const bool isAffordable = length <= mostEnumeratedBits &&
                              CrossedLaw::workOf(reproduction, length, false) <= mostWorkOfGeneration;
    return isAffordable ? genotypes(stop) : ClassSource();
}

} // namespace evoscope

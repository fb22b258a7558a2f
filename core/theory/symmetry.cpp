#include "core/theory/symmetry.h"

#include "core/base/error.h"
#include "core/base/random.h"

#include <QHash>

namespace evoscope {

std::optional<Symmetry> Symmetry::find(std::shared_ptr<const FitnessTable> table, int most,
                                       const std::stop_token& stop) {
    if (std::ssize(table->values) > most) {
        return std::nullopt;
    }
    Symmetry found;
    found.table_ = std::move(table);
    found.classOf_ = found.table_->rank;
    Random random(1);
    for (std::size_t before = found.table_->values.size();; before = found.examples_.size()) {
        // A sum of random 64-bit marks stands for the classes of a genotype and of its neighbours.
        std::vector<std::uint64_t> marks(2 * before);
        std::ranges::generate(marks, [&random] { return random.bits(); });
        const std::vector<std::uint32_t> old = found.classOf_;
        QHash<std::uint64_t, std::uint32_t> numbers;
        found.examples_.clear();
        throwIfStopped(stop);
        for (std::uint32_t genotype = 0; genotype < old.size(); ++genotype) {
            std::uint64_t sum = marks[before + old[genotype]];
            for (std::uint32_t bit = 1; bit < old.size(); bit *= 2) {
                sum += marks[old[genotype ^ bit]];
            }
            auto known = numbers.constFind(sum);
            if (known == numbers.constEnd()) {
                if (std::ssize(found.examples_) == most) {
                    return std::nullopt;
                }
                known = numbers.insert(sum, found.examples_.size());
                found.examples_.push_back(genotype);
            }
            found.classOf_[genotype] = *known;
        }
        if (found.examples_.size() == before) {
            return found;
        }
    }
}

Classes Symmetry::classes(const MutationKernel& mutation, bool randomStart,
                          const std::stop_token& stop) const {
    const int bits = table_->bits;
    std::vector<double> atDistance = chancesOfPatterns(chancesFromZero(flipLawOf(mutation, bits)), bits);
    atDistance.resize(bits + 1);
    std::vector<double> ofMask;
    std::vector<double> start(examples_.size());
    for (std::uint32_t genotype = 0; genotype < classOf_.size(); ++genotype) {
        ofMask.push_back(atDistance[std::popcount(genotype)]);
        start[classOf_[genotype]] +=
            randomStart ? std::ldexp(1.0, -bits) : static_cast<double>(genotype == 0);
    }
    std::vector<double> fitness;
    std::vector<IntegerDistribution> rows;
    for (const std::uint32_t parent : examples_) {
        throwIfStopped(stop);
        fitness.push_back(table_->values[table_->rank[parent]]);
        std::vector<double>& chances =
            rows.emplace_back(0, std::vector<double>(examples_.size())).probabilities;
        for (std::uint32_t mask = 0; mask < ofMask.size(); ++mask) {
            chances[classOf_[parent ^ mask]] += ofMask[mask];
        }
    }
    return {fitness, std::move(rows), std::move(start)};
}

} // namespace evoscope

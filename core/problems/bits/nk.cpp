#include "core/problems/bits/nk.h"

#include "core/base/index_lists.h"
#include "core/base/samplers.h"
#include "core/base/tr.h"
#include "core/problems/bits/bit_problem.h"
#include "core/search/local/metaheuristics.h"

#include <ranges>

namespace evoscope {
namespace {

/// Each gene contributes a random number that depends on it and k others. Fitness is their mean. The
/// numbers are multiples of 2^-32, so that sums are exact.
class NkLandscape final : public BitProblem {
public:
    NkLandscape(int length, int others, bool adjacent, Random random) : others_(others) {
        SubsetSampler sampler(length - 1);
        for (int gene = 0; gene < length; ++gene) {
            inputs_.push(gene);
            const std::span<const int> drawn = sampler.draw(others, random);
            for (int index = 0; index < others; ++index) {
                inputs_.push((gene + 1 + (adjacent ? index : drawn[index])) % length);
            }
            inputs_.endList();
        }
        affected_ = inputs_.transposed(length);
        for (int gene = 0; gene < length; ++gene) {
            for (const int term : affected_[gene]) {
                masks_.push(1 << (std::ranges::find(inputs_[term], gene) - inputs_[term].begin()));
            }
            masks_.endList();
        }
        contributions_.resize(static_cast<std::size_t>(length) << (others + 1));
        std::ranges::generate(contributions_,
                              [&random] { return static_cast<std::uint32_t>(random.bits()); });
    }

    int length() const override { return inputs_.size(); }
    double fitness(const BitString& bits) const override {
        std::int64_t total = 0;
        for (int term = 0; term < length(); ++term) {
            total += contributions_[entryOf(term, bits)];
        }
        return meanOf(total);
    }
    std::unique_ptr<FlipState> flipState(BitString bits) const override {
        return std::make_unique<Flips>(*this, std::move(bits));
    }

    FitnessScale scale() const override {
        return {.objectiveName = Tr::phrase("Fitness"), .integral = false};
    }
    Verdict check(const Solution& solution) const override {
        const std::vector<bool> chosen = chosenItems(solution, length());
        double total = 0;
        for (int term = 0; term < length(); ++term) {
            std::size_t entry = term;
            for (const int gene : std::views::reverse(inputs_[term])) {
                entry = (2 * entry) + (chosen[gene] ? 1 : 0);
            }
            total += contributions_[entry] * 0x1p-32;
        }
        return {.objective = total / length()};
    }

private:
    class Flips final : public FlipState {
    public:
        Flips(const NkLandscape& nk, BitString start) : FlipState(std::move(start)), nk_(nk) {
            for (int term = 0; term < nk.length(); ++term) {
                entries_.push_back(nk.entryOf(term, bits()));
                total_ += nk.contributions_[entries_.back()];
            }
            setFitness(nk.meanOf(total_));
        }

        double fitnessIfFlipped(int bit) const override { return nk_.meanOf(totalIfFlipped(bit)); }

    private:
        std::int64_t totalIfFlipped(int bit) const {
            std::int64_t total = total_;
            for (std::size_t index = 0; index < nk_.affected_[bit].size(); ++index) {
                const int entry = entries_[nk_.affected_[bit][index]];
                total += std::int64_t{nk_.contributions_[entry ^ nk_.masks_[bit][index]]} -
                         nk_.contributions_[entry];
            }
            return total;
        }

        double update(int bit) override {
            total_ = totalIfFlipped(bit);
            for (std::size_t index = 0; index < nk_.affected_[bit].size(); ++index) {
                entries_[nk_.affected_[bit][index]] ^= nk_.masks_[bit][index];
            }
            return nk_.meanOf(total_);
        }

        const NkLandscape& nk_;
        std::vector<int> entries_;
        std::int64_t total_ = 0;
    };

    int entryOf(int term, const BitString& bits) const {
        int entry = term << (others_ + 1);
        for (int index = 0; index <= others_; ++index) {
            entry |= static_cast<int>(bits[inputs_[term][index]]) << index;
        }
        return entry;
    }
    double meanOf(std::int64_t total) const { return static_cast<double>(total) * 0x1p-32 / length(); }

    int others_;
    /// For each term its genes; for each gene its terms, and its bit in each term's entry.
    IndexLists inputs_;
    IndexLists affected_;
    IndexLists masks_;
    std::vector<std::uint32_t> contributions_;
};

std::shared_ptr<const Instance> generateNk(const Settings& settings, const std::stop_token& /*stop*/) {
    const int length = settings.integer("n");
    const int others = settings.integer("k");
    constexpr double mostEntries = 5e7;
    if (others >= length) {
        throw ParameterError("k", Tr::tr("k: expected less than n = %1, found %2.").arg(length).arg(others));
    }
    if (std::ldexp(length, others + 1) > mostEntries) {
        throw ParameterError(
            "k", Tr::tr("k: the tables would have %1 entries; the limit is %2.")
                     .arg(displayNumber(std::ldexp(length, others + 1)), displayNumber(mostEntries)));
    }
    return std::make_shared<NkLandscape>(length, others, settings.text("neighbours") == u"adjacent",
                                         Random(settings.integer("seed")));
}

} // namespace

ProblemInfo nkProblem() {
    return bitProblemInfo(
        {.id = "nk",
         .name = Tr::tr("NK landscape"),
         .help = Tr::tr(
             "Maximise the mean of n random terms, each of which depends on its own gene and k others. "
             "A larger k makes the landscape more rugged."),
         .parameters = {lengthParameter(16),
                        {.key = "k",
                         .label = Tr::tr("Interactions (k)"),
                         .help = Tr::tr("The number of other genes in each term."),
                         .initial = "2",
                         .minimum = 0,
                         .maximum = 20},
                        instanceSeedParameter(),
                        {.key = "neighbours",
                         .label = Tr::tr("Other genes"),
                         .help = Tr::tr("Chosen at random, or the next k round the string."),
                         .type = Parameter::Type::Choice,
                         .initial = "random",
                         .choices = {{"random", Tr::tr("Random")}, {"adjacent", Tr::tr("Adjacent")}},
                         .advanced = true}},
         .generate = generateNk},
        automaticAnnealing());
}

} // namespace evoscope

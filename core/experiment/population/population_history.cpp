#include "core/experiment/population/population_history.h"

#include <algorithm>
#include <unordered_set>

namespace evoscope {
namespace {

// Both fill in the frequencies and the diversity.

void compareBits(const std::vector<Genome>& all, bool areSets, PopulationSample& sample) {
    const auto size = static_cast<double>(all.size());
    Items ones(all.front().size());
    for (const Genome& traits : all) {
        forEachBit(traits.bits()->words(), [&ones](int place) { ++ones[place]; });
    }
    double differing = 0;
    double chosen = 0;
    for (const int count : ones) {
        sample.frequencies.push_back(static_cast<float>(count / size));
        differing += 2.0 * count * (size - count) / std::max(size * (size - 1), 1.0);
        chosen += count / size;
    }
    sample.diversity = differing / std::max(areSets ? 2 * chosen : static_cast<double>(ones.size()), 1e-9);
}

void compareValues(const std::vector<Genome>& all, PopulationSample& sample) {
    const auto size = static_cast<double>(all.size());
    Items column(all.size());
    for (int place = 0; place < all.front().size(); ++place) {
        std::ranges::transform(all, column.begin(), [place](const Genome& traits) { return traits[place]; });
        std::ranges::sort(column);
        double commonest = 0;
        for (auto first = column.begin(); first != column.end();) {
            const auto end = std::upper_bound(first, column.end(), *first);
            const auto count = static_cast<double>(end - std::exchange(first, end));
            commonest = std::max(commonest, count);
            sample.diversity +=
                count * (size - count) / std::max(size * (size - 1), 1.0) / all.front().size();
        }
        sample.frequencies.push_back(static_cast<float>(commonest / size));
    }
}

/// An even number, which keeps all samples within some 20 MB and some tenths of a second.
std::size_t mostSamples(const GeneLayout& layout, std::size_t individuals) {
    const auto size = static_cast<double>(individuals);
    const double work = size * layout.length * (layout.form == GeneLayout::Form::Bits ? 1 : 10);
    const double bytes = (4.0 * layout.traitCount()) + (24 * size);
    return 2 * static_cast<std::size_t>(std::clamp(std::min(1e7 / bytes, 1e8 / (work + 1)), 16.0, 512.0));
}

} // namespace

void PopulationHistory::add(std::int64_t iteration, const Births& members, const Births& children) {
    const bool isNew = std::exchange(iteration_, iteration) < iteration;
    Births founders;
    for (const std::shared_ptr<const Birth>& child : children) {
        if (child->kept && child->parents.empty()) {
            founders.push_back(child);
        }
    }
    std::ranges::stable_sort(founders, std::greater(),
                             [](const auto& birth) { return birth->child.fitness; });
    for (const std::shared_ptr<const Birth>& founder : founders) {
        lines_[founder->child.id] = {.family = founders_++, .founder = founder->child.id};
    }
    for (const std::shared_ptr<const Birth>& child : children) {
        if (child->kept && !child->parents.empty()) {
            inherit(*child);
        }
    }
    if (!isNew || iteration % stride_ != 0) {
        return;
    }
    Items order;
    samples_.push_back(std::make_shared<const PopulationSample>(sampleOf(members, order)));
    lines_.clear();
    for (int place = 0; place < std::ssize(order); ++place) {
        const PopulationSample::Descendant& own = samples_.back()->individuals[place];
        lines_[members[order[place]]->child.id] = {own.family, own.founder, place};
    }
    if (samples_.size() > mostSamples(layout_, members.size()) && samples_.size() % 2 == 1) {
        thin();
    }
}

void PopulationHistory::inherit(const Birth& birth) {
    const auto closest = birth.parents.size() == 1
                             ? birth.parents.begin()
                             : std::ranges::min_element(birth.parents, {}, [&](const Birth::Parent& parent) {
                                   return layout_.distance(parent.genes, birth.child.genes);
                               });
    PopulationSample::Descendant line = lines_[closest->id];
    const bool wasCrossed =
        birth.parents.size() == 2 && birth.steps.front().kind != Birth::Step::Kind::NoCrossover;
    if (birth.parents.size() == 2 && !wasCrossed) {
        line = lines_[birth.parents.front().id];
    }
    line.otherParent = wasCrossed && stride_ == 1
                           ? lines_[birth.parents[closest == birth.parents.begin() ? 1 : 0].id].ancestor
                           : -1;
    lines_[birth.child.id] = line;
}

PopulationSample PopulationHistory::sampleOf(const Births& members, Items& order) const {
    PopulationSample sample{.iteration = iteration_};
    std::vector<PopulationSample::Descendant> lines;
    std::vector<Genome> traits;
    std::unordered_set<std::size_t> genotypes;
    for (const std::shared_ptr<const Birth>& member : members) {
        lines.push_back(lines_.at(member->child.id));
        genotypes.insert(traits.emplace_back(layout_.traitsOf(member->child.genes)).hash());
    }
    order = firstNumbers(static_cast<int>(members.size()));
    if (members.empty()) {
        sample.frequencies.resize(layout_.traitCount());
        return sample;
    }
    std::ranges::sort(order, {}, [&](int member) {
        return std::tuple(lines[member].family, lines[member].ancestor, members[member]->child.id);
    });
    const auto size = static_cast<double>(members.size());
    for (const int member : order) {
        const bool beginsFamily =
            sample.individuals.empty() || sample.individuals.back().family != lines[member].family;
        sample.families += beginsFamily ? 1 / size : 0;
        sample.individuals.push_back(lines[member]);
    }
    sample.best =
        static_cast<int>(std::ranges::max_element(order, {},
                                                  [&](int member) {
                                                      return std::pair(members[member]->child.fitness,
                                                                       -members[member]->child.id);
                                                  }) -
                         order.begin());
    sample.distinct = static_cast<double>(genotypes.size()) / size;
    layout_.hasBinaryTraits() ? compareBits(traits, layout_.isSubset(), sample)
                              : compareValues(traits, sample);
    return sample;
}

void PopulationHistory::thin() {
    PopulationSamples fewer{samples_.front()};
    for (std::size_t index = 2; index < samples_.size(); index += 2) {
        PopulationSample joined = *samples_[index];
        for (PopulationSample::Descendant& own : joined.individuals) {
            own.ancestor = own.ancestor < 0 ? -1 : samples_[index - 1]->individuals[own.ancestor].ancestor;
            own.otherParent = -1;
        }
        fewer.push_back(std::make_shared<const PopulationSample>(std::move(joined)));
    }
    samples_ = std::move(fewer);
    stride_ *= 2;
}

PopulationSamples PopulationHistory::samples(const Births& members) const {
    PopulationSamples all = samples_;
    if (Items order; !all.empty() && all.back()->iteration < iteration_) {
        all.push_back(std::make_shared<const PopulationSample>(sampleOf(members, order)));
    }
    return all;
}

} // namespace evoscope

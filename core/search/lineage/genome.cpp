#include "core/search/lineage/genome.h"

#include "core/search/bits/bit_space.h"

#include <QHash>

namespace evoscope {

std::size_t Genome::hash() const {
    return bits() != nullptr ? qHashBits(bits()->words().data(), bits()->words().size_bytes())
                             : qHashBits(values()->data(), values()->size() * sizeof(int));
}

Items Genome::differences(const Genome& other) const {
    Items places;
    for (int place = 0; place < size(); ++place) {
        if ((*this)[place] != other[place]) {
            places.push_back(place);
        }
    }
    return places;
}

GeneLayout GeneLayout::of(const SolutionSpace& space) {
    const Form form = space.form() == SolutionSpace::Form::Tour ? Form::Tour : Form::Numbers;
    return {.form = space.form() == SolutionSpace::Form::Set ? Form::Set : form,
            .length = space.size(),
            .isPath = space.isPath(),
            .isDirected = space.isDirected()};
}

Genome GeneLayout::genomeOf(Items items) const {
    return form == Form::Set ? Genome(BitSpace::bitsWith(items, length))
                             : Genome(SolutionSpace::decode(std::move(items)).items);
}

Genome GeneLayout::traitsOf(const Genome& genome) const {
    if (form == Form::Cover) {
        BitString chosen(columns);
        for (const int column : *genome.values()) {
            if (!chosen[column - 1]) {
                chosen.flip(column - 1);
            }
        }
        return Genome(std::move(chosen));
    }
    if (form != Form::Tour) {
        return genome;
    }
    const Items& tour = *genome.values();
    Items neighbours(length);
    for (int place = 0; place < length; ++place) {
        const int before = isDirected || (isPath && place == 0) ? 0 : tour[(place + length - 1) % length];
        const int after = isPath && place == length - 1 ? 0 : tour[(place + 1) % length];
        // A sum does not tell the directions apart. Scrambling makes two pairs with one code all but
        // impossible.
        neighbours[tour[place] - 1] = static_cast<int>(Random::scramble(before) + Random::scramble(after));
    }
    return Genome(std::move(neighbours));
}

std::vector<bool> GeneLayout::sharedEdges(const Genome& tour, const Genome& other) const {
    const int edges = isPath ? length - 1 : length;
    Items next(length + 1);
    for (int place = 0; place < edges; ++place) {
        next[other[place]] = other[(place + 1) % length];
    }
    std::vector<bool> shared(length, true);
    for (int place = 0; place < edges; ++place) {
        const int to = tour[(place + 1) % length];
        shared[place] = next[tour[place]] == to || (!isDirected && next[to] == tour[place]);
    }
    return shared;
}

int GeneLayout::distance(const Genome& first, const Genome& second) const {
    if (first.bits() != nullptr) {
        return first.bits()->distanceTo(*second.bits());
    }
    return static_cast<int>(
        (form == Form::Tour ? traitsOf(first).differences(traitsOf(second)) : first.differences(second))
            .size());
}

std::string GeneLayout::text(const Genome& genome) const {
    std::string text;
    if (form == Form::Bits) {
        text.assign(length, '0');
        forEachBit(genome.bits()->words(), [&text](int place) { text[place] = '1'; });
        return text;
    }
    for (const int value : form == Form::Set ? genome.bits()->ones().items : *genome.values()) {
        text.append(text.empty() ? 0 : 1, ' ').append(std::to_string(value));
    }
    return text;
}

} // namespace evoscope

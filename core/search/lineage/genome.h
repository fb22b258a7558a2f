#pragma once

#include "core/base/items.h"
#include "core/search/bits/bit_string.h"

#include <QString>

#include <memory>
#include <variant>

namespace evoscope {

class SolutionSpace;

/// A copy of any algorithm's genotype, for people to look at. It never changes, and is cheap to copy.
class Genome {
public:
    Genome() : Genome(Items()) {}
    explicit Genome(BitString bits) : genes_(std::make_shared<const Storage>(std::move(bits))) {}
    /// In the user's numbering.
    explicit Genome(Items values) : genes_(std::make_shared<const Storage>(std::move(values))) {}

    /// One of these is null.
    const BitString* bits() const { return std::get_if<BitString>(genes_.get()); }
    const Items* values() const { return std::get_if<Items>(genes_.get()); }

    int size() const { return bits() != nullptr ? bits()->size() : static_cast<int>(values()->size()); }
    int operator[](int place) const {
        return bits() != nullptr ? static_cast<int>((*bits())[place]) : (*values())[place];
    }
    bool operator==(const Genome& other) const { return genes_ == other.genes_ || *genes_ == *other.genes_; }
    std::size_t hash() const;

    /// The places in which two of one size differ.
    Items differences(const Genome& other) const;

private:
    using Storage = std::variant<BitString, Items>;

    std::shared_ptr<const Storage> genes_;
};

/// What the genes of an algorithm's individuals mean.
struct GeneLayout {
    enum class Form : std::uint8_t {
        None,    ///< the algorithm has no population
        Bits,    ///< a string of bits
        Set,     ///< a bit for each item that may be chosen
        Cover,   ///< for each row, the column that covers it
        Numbers, ///< a whole number at each place
        Order,   ///< a permutation in which places matter
        Tour,    ///< a permutation in which neighbours matter
    };

    Form form = Form::None;
    int length = 0;
    /// Of a cover.
    int columns = 0;
    /// Of a tour: whether it does not return, and whether its direction matters.
    bool isPath = false;
    bool isDirected = false;

    static GeneLayout of(const SolutionSpace& space);
    /// For a solution of such a space, or an order.
    Genome genomeOf(Items items) const;

    bool isSubset() const { return form == Form::Set || form == Form::Cover; }
    bool isPermutation() const { return form == Form::Order || form == Form::Tour; }

    /// What individuals are compared by, place by place: for a cover a bit for each column, for a tour a code
    /// of each city's two neighbours, and otherwise the genes themselves.
    Genome traitsOf(const Genome& genome) const;
    int traitCount() const { return form == Form::Cover ? columns : length; }
    bool hasBinaryTraits() const { return form == Form::Bits || isSubset(); }

    /// For each place of a tour: whether the other has the edge from there to the next city. A path's end has
    /// none, and counts as shared.
    std::vector<bool> sharedEdges(const Genome& tour, const Genome& other) const;

    /// The number of genes, or of a tour's cities, in which two differ.
    int distance(const Genome& first, const Genome& second) const;

    /// Bits as 0110, a set as its items, and anything else as its genes, with spaces between them.
    std::string text(const Genome& genome) const;

    double bytes() const {
        return 100 + (form == Form::Bits || form == Form::Set ? length / 8.0 : 4.0 * length);
    }
};

} // namespace evoscope

#pragma once // internal

#include "core/problems/script/lua/lua_errors.h"
#include "core/search/evolution/own_operators.h"
#include "core/search/gene_space.h"

namespace evoscope {

/// What an evaluation has found.
struct KnownFitness {
    double fitness = noValue;
    /// Of the genes.
    std::size_t hash = 0;
    /// In the pedigree of a run that is watched.
    std::int64_t birth = 0;
};

/// A genotype in Lua's memory. To a script it is a list of numbers with named fields; to us an array that
/// knows which part of it has been written, so that only that part is checked and copied back. Internal.
struct LuaGenotype {
    /// With a spare place at the end, for table.insert. NaN stands for nil.
    std::span<double> genes;
    int length = 0;
    int low = 0;
    int high = 1;

    /// All places outside these are valid, and as they were when forgetWrites() was called.
    int firstWritten = 0;
    int endOfWritten = 0;
    /// The last place to get a value that no gene can have, and the line that did that.
    int oddPlace = -1;
    int oddLine = 0;
    bool isReadOnly = false;

    /// The field `fitness`. The others are in a table, which is made when the first is used.
    double fitness = noValue;
    bool hasFields = false;
    /// Until then, the number under which storeFields() has kept those that it inherits, or 0.
    std::int64_t inherited = 0;

    /// It holds unless the genes have been written since.
    KnownFitness known;

    int size() const { return static_cast<int>(genes.size()) - 1; }
    bool isWritten() const { return firstWritten < endOfWritten; }
    void forgetWrites();
    bool allows(double value) const {
        return value >= low && value <= high && value == static_cast<int>(value);
    }

    // These keep to the rules in lua_errors.h.
    /// Once for each state, before all else.
    static void open(lua_State* state);
    /// Pushes one with all genes at their lowest.
    static LuaGenotype& push(lua_State* state, const Genes& kind);
    /// Null for any other value.
    static LuaGenotype* at(lua_State* state, int index);
    /// Of a genotype or a table, with copies of the tables in it.
    static void pushCopy(lua_State* state, int index, const Genes& kind);
    /// Takes the entries of the list at `index`.
    void readList(lua_State* state, int index);
    /// Takes the fields away from the genotype at `index`, and keeps them under a number above 0.
    static void storeFields(lua_State* state, int index, std::int64_t number);
    /// Drops the stored fields of all but these.
    static void keepFieldsOf(lua_State* state, std::span<const OwnGenotype> members);
};

/// Moves genes between the algorithms' genotypes and Lua's.
class GeneTransfer {
public:
    explicit GeneTransfer(const GeneSpace& space) : kind_(space.genes), isPacked_(space.isPacked) {}
    bool isPacked() const { return isPacked_; }

    /// All genes.
    void load(const OwnGenotype& from, LuaGenotype& to) const;
    /// The written ones, which are valid. Bits also go to `shadow`, unless that is null.
    void store(const LuaGenotype& from, OwnGenotype& to, BitString* shadow) const;

    bool isValid(const LuaGenotype& genotype) { return faultyPlace(genotype) < 0; }
    /// Raises an error that says what is wrong, unless it is valid. `origin` is the function that made it or
    /// took it.
    void requireValid(lua_State* state, const LuaGenotype& genotype, const char* origin);

private:
    /// -1 if there is none.
    int faultyPlace(const LuaGenotype& genotype);
    bool allows(const LuaGenotype& genotype, int place) const;
    QString describeFault(const LuaGenotype& genotype, int place) const;

    Genes kind_;
    bool isPacked_;
    std::vector<char> seen_;
};

} // namespace evoscope

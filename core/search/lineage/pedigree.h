#pragma once

#include "core/search/lineage/birth.h"

namespace evoscope {

/// The notebook of a run that is watched. Its algorithm tells it how each child is made and who survives, and
/// it follows the population slot by slot. It draws no random numbers, so it changes no result.
///
/// A child in the making is known by the address of its genotype. Steps of one that was never begun are
/// ignored.
class Pedigree {
public:
    using Draft = const void*;

    /// Forgets the births of the iteration before.
    void beginIteration(std::int64_t iteration);

    /// Begins a child without parents, or as a copy of a member.
    void begin(Draft draft);
    void begin(Draft draft, const ParentDraw& parent);
    void addParent(Draft draft, const ParentDraw& parent);
    /// Two copies of parents become a pair, so that each has the other's parent as its second.
    void pair(Draft first, Draft second);
    void add(Draft draft, Birth::Step step);
    void add(Draft draft, Birth::Step::Kind kind, Genome result) { add(draft, {kind, std::move(result)}); }
    /// Gives the fitness of the last step's result.
    void appraise(Draft draft, double fitness);
    /// Genes that differ from the last step's have been repaired or improved.
    void finish(Draft draft, const Genome& genes, double fitness);

    /// The child finished last takes a slot, which may be a new one at the end.
    void replace(int slot);
    /// The same for one that has no parents.
    void addFounder(int slot, const Genome& genes, double fitness);
    /// Undoes the last replace(), which was of a member.
    void takeBack(int slot);
    /// The new population is these members, and then all of this iteration's children.
    void replaceGeneration(std::span<const int> elite);
    /// The new population is these, of the list of this iteration's children and then the members.
    void keep(std::span<const int> survivors);
    void clear() { members_.clear(); }

    // For an algorithm that keeps its individuals where it likes, and knows them by their ids.
    std::int64_t lastId() const { return lastId_; }
    /// Whether it is a member, or a child of this iteration.
    bool knows(std::int64_t id) const { return birthOf(id) != nullptr; }
    /// Ignored for one that is not known.
    void addParentWithId(Draft draft, std::int64_t id);
    /// The new population. All are known.
    void keepWithIds(std::span<const std::int64_t> ids);

    /// In the order of Search::population().
    const Births& members() const { return members_; }
    /// Of this iteration, in the order of their birth.
    Births children() const { return {children_.begin(), children_.end()}; }

private:
    Birth* find(Draft draft);
    std::shared_ptr<Birth> childWithId(std::int64_t id) const;
    std::shared_ptr<const Birth> birthOf(std::int64_t id) const;

    std::int64_t iteration_ = 0;
    std::int64_t lastId_ = 0;
    std::vector<std::pair<Draft, Birth>> drafts_;
    std::vector<std::shared_ptr<Birth>> children_;
    Births members_;
    std::shared_ptr<const Birth> lastReplaced_;
};

} // namespace evoscope

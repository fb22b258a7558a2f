#pragma once

#include "core/search/lineage/pedigree.h"
#include "core/search/run_state.h"

namespace evoscope {

/// A run's pedigree for an algorithm that makes one child at a time, as Items. It does nothing unless the run
/// is watched.
class ItemBirths {
public:
    ItemBirths(const RunState& run, const GeneLayout& layout) : pedigree_(run.pedigree()), layout_(layout) {}

    bool isWatched() const { return pedigree_ != nullptr; }

    void begin(std::initializer_list<ParentDraw> parents) {
        if (isWatched()) {
            pedigree_->begin(this);
            for (const ParentDraw& parent : parents) {
                pedigree_->addParent(this, parent);
            }
        }
    }

    void pairWith(const ItemBirths& other) {
        if (isWatched()) {
            pedigree_->pair(this, &other);
        }
    }

    void add(Birth::Step::Kind kind, const Items& result) {
        if (isWatched()) {
            pedigree_->add(this, kind, layout_.genomeOf(result));
        }
    }

    void finish(const Items& child, double fitness) {
        if (isWatched()) {
            pedigree_->finish(this, layout_.genomeOf(child), fitness);
        }
    }

    void replace(int slot) {
        if (isWatched()) {
            pedigree_->replace(slot);
        }
    }

    void addFounder(int slot, const Items& items, double fitness) {
        if (isWatched()) {
            pedigree_->addFounder(slot, layout_.genomeOf(items), fitness);
        }
    }

    void clear() {
        if (isWatched()) {
            pedigree_->clear();
        }
    }

private:
    Pedigree* pedigree_;
    GeneLayout layout_;
};

} // namespace evoscope

#include "core/search/lineage/pedigree.h"

#include <algorithm>
#include <utility>

namespace evoscope {

void Pedigree::beginIteration(std::int64_t iteration) {
    iteration_ = iteration;
    drafts_.clear();
    children_.clear();
}

Birth* Pedigree::find(Draft draft) {
    const auto found = std::ranges::find(drafts_, draft, &std::pair<Draft, Birth>::first);
    return found == drafts_.end() ? nullptr : &found->second;
}

void Pedigree::begin(Draft draft) {
    std::erase_if(drafts_, [draft](const auto& own) { return own.first == draft; });
    drafts_.emplace_back(draft, Birth{.iteration = iteration_});
}

void Pedigree::begin(Draft draft, const ParentDraw& parent) {
    begin(draft);
    addParent(draft, parent);
}

void Pedigree::addParent(Draft draft, const ParentDraw& parent) {
    if (Birth* birth = find(draft)) {
        Birth::Parent chosen{members_[parent.winner]->child,
                             members_.size() == 1 ? ParentDraw::Rule::NoChoice : parent.rule,
                             {},
                             parent.chance,
                             parent.story};
        chosen.entrants.reserve(parent.entrants.size());
        for (const int entrant : parent.entrants) {
            chosen.entrants.push_back(members_[entrant]->child);
        }
        birth->parents.push_back(std::move(chosen));
    }
}

void Pedigree::pair(Draft first, Draft second) {
    Birth* one = find(first);
    Birth* other = find(second);
    if (one != nullptr && other != nullptr) {
        one->parents.push_back(other->parents.front());
        other->parents.push_back(one->parents.front());
    }
}

void Pedigree::add(Draft draft, Birth::Step step) {
    if (Birth* birth = find(draft)) {
        birth->steps.push_back(std::move(step));
    }
}

void Pedigree::appraise(Draft draft, double fitness) {
    if (Birth* birth = find(draft); birth != nullptr && !birth->steps.empty()) {
        birth->steps.back().fitness = fitness;
    }
}

void Pedigree::finish(Draft draft, const Genome& genes, double fitness) {
    Birth* birth = find(draft);
    if (birth == nullptr) {
        return;
    }
    const Genome* before = birth->parents.empty() ? &genes : &birth->parents.front().genes;
    before = birth->steps.empty() ? before : &birth->steps.back().result;
    // Equal genes share their memory.
    birth->child = {.id = ++lastId_, .genes = genes == *before ? *before : genes, .fitness = fitness};
    if (genes != *before) {
        birth->steps.push_back({.kind = Birth::Step::Kind::Improvement, .result = genes, .fitness = fitness});
    }
    children_.push_back(std::make_shared<Birth>(std::move(*birth)));
    std::erase_if(drafts_, [draft](const auto& own) { return own.first == draft; });
}

void Pedigree::replace(int slot) {
    Birth& birth = *children_.back();
    birth.kept = true;
    if (slot < std::ssize(members_)) {
        birth.replaced = members_[slot]->child;
        lastReplaced_ = std::exchange(members_[slot], children_.back());
    } else {
        members_.push_back(children_.back());
    }
}

void Pedigree::takeBack(int slot) {
    children_.back()->kept = false;
    members_[slot] = lastReplaced_;
}

void Pedigree::addFounder(int slot, const Genome& genes, double fitness) {
    begin(&genes);
    finish(&genes, genes, fitness);
    replace(slot);
}

void Pedigree::replaceGeneration(std::span<const int> elite) {
    Births next;
    for (const int member : elite) {
        next.push_back(members_[member]);
    }
    for (const std::shared_ptr<Birth>& child : children_) {
        child->kept = child->ofNewGeneration = true;
        next.push_back(child);
    }
    members_ = std::move(next);
}

void Pedigree::keep(std::span<const int> survivors) {
    const auto born = static_cast<int>(children_.size());
    Births next;
    std::vector<Birth*> entering;
    for (const int survivor : survivors) {
        if (survivor < born) {
            entering.push_back(children_[survivor].get());
            entering.back()->kept = true;
            next.push_back(children_[survivor]);
        } else {
            next.push_back(std::move(members_[survivor - born]));
        }
    }
    std::erase(members_, nullptr);
    if (entering.size() == 1 && members_.size() == 1) {
        entering.front()->replaced = members_.front()->child;
    }
    members_ = std::move(next);
}

std::shared_ptr<Birth> Pedigree::childWithId(std::int64_t id) const {
    const std::int64_t place = id - 1 - (lastId_ - std::ssize(children_));
    return place >= 0 && id <= lastId_ ? children_[place] : nullptr;
}

std::shared_ptr<const Birth> Pedigree::birthOf(std::int64_t id) const {
    if (std::shared_ptr<Birth> child = childWithId(id)) {
        return child;
    }
    const auto member = std::ranges::find(members_, id, [](const auto& birth) { return birth->child.id; });
    return member != members_.end() ? *member : nullptr;
}

void Pedigree::addParentWithId(Draft draft, std::int64_t id) {
    const std::shared_ptr<const Birth> parent = birthOf(id);
    if (Birth* birth = find(draft); birth != nullptr && parent) {
        birth->parents.push_back({parent->child, ParentDraw::Rule::ByScript});
    }
}

void Pedigree::keepWithIds(std::span<const std::int64_t> ids) {
    Births next;
    for (const std::int64_t id : ids) {
        next.push_back(birthOf(id));
        if (const std::shared_ptr<Birth> child = childWithId(id)) {
            child->kept = true;
        }
    }
    members_ = std::move(next);
}

} // namespace evoscope

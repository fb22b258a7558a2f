#include "core/search/local/item_walk.h"

namespace evoscope {

Items differingPlaces(const Items& first, const Items& second) {
    Items places;
    for (int place = 0; place < std::ssize(first); ++place) {
        if (first[place] != second[place]) {
            places.push_back(place);
        }
    }
    return places;
}

void ItemWalk::jumpToRandom() {
    const Solution* known = moves_->encode ? run_.nextKnown(knownTaken_) : nullptr;
    take(evaluate(known != nullptr ? moves_->encode(*known) : moves_->create(random())));
}

ItemWalk::Move ItemWalk::propose(int place) {
    Items items = current_;
    moves_->move(items, place, random());
    return evaluate(std::move(items));
}

ItemWalk::Move ItemWalk::evaluate(Items items) {
    run_.countEvaluation();
    const double own = moves_->fitness(items);
    if (run_.report(own)) {
        best_ = items;
    }
    return {.items = std::move(items), .fitness = own, .walk = this};
}

void ItemWalk::take(const Move& move) {
    current_ = move.items;
    fitness_ = move.fitness;
}

} // namespace evoscope

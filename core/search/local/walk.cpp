#include "core/search/local/walk.h"

#include "core/search/bits/bit_encoding.h"

namespace evoscope {

DeferredSolution Walk::best() const {
    return [landscape = landscape_, bits = best_] { return landscape->decode(bits); };
}

void Walk::jumpTo(BitString bits) {
    run_.countEvaluation();
    state_ = landscape_->flipState(std::move(bits));
    noteMove();
}

void Walk::jumpToFirst(bool atRandom) {
    const Solution* known = run_.nextKnown(knownTaken_);
    jumpTo(known != nullptr ? landscape_->encodeBits(*known) : initialBits(length(), atRandom, random()));
}

} // namespace evoscope

#include "core/theory/selection_law.h"

#include "core/theory/level_curve.h"

namespace evoscope {

SelectionLaw SelectionLaw::ofTournament(int size) {
    return {
        .ofCount = [size](int count, int all) { return chanceOfAny(static_cast<double>(count) / all, size); },
        .ofShare = [size](double share) { return chanceOfAny(share, size); }};
}

} // namespace evoscope

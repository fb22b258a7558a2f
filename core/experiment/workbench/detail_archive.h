#pragma once

#include "core/base/archive.h"
#include "core/experiment/running/snapshot.h"

namespace evoscope {

/// What the frames show of the first run's inner state: its parents, its tables and its fronts.
void transferDetails(Archive& archive, std::vector<Frame>& frames, const Protocol& about,
                     const std::stop_token& stop);

/// The address of one member of each row, for Archive::shared.
template <class Rows, class Member>
auto placesOf(Rows& rows, Member member) {
    std::vector<decltype(&(rows.front().*member))> places;
    std::ranges::transform(rows, std::back_inserter(places), [member](auto& row) { return &(row.*member); });
    return places;
}

} // namespace evoscope

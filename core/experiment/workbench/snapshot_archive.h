#pragma once

#include "core/experiment/running/snapshot.h"

namespace evoscope {

/// Of the file, and of the layout of all that is packed in it.
inline constexpr int workbenchVersion = 2;

/// All of a prepared snapshot but its instance, without loss. One that is not over is packed as stopped.
QByteArray packSnapshot(const Snapshot& snapshot);

/// `experiment` is what it was made by. Throws InputError if the bytes are damaged, or of another experiment.
std::shared_ptr<const Snapshot> unpackSnapshot(const QByteArray& packed, const Experiment& experiment,
                                               const std::stop_token& stop = {},
                                               int version = workbenchVersion);

} // namespace evoscope

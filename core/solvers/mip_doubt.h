#pragma once

#include <QString>

#include <cstdint>

namespace evoscope {

/// Why a tree search has no proof.
enum class MipDoubt : std::uint8_t { None, Limit, Numbers };

/// A sentence for the user, or nothing.
QString describeDoubt(MipDoubt doubt);

} // namespace evoscope

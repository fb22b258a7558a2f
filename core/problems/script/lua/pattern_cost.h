#pragma once

#include <array>
#include <functional>
#include <string_view>

namespace evoscope {

/// For each byte, whether a class of a pattern such as `%d` or `[^,]` takes it.
using ByteClass = std::array<bool, 256>;

/// No fewer than the steps that Lua's matcher, which backtracks, takes to try a pattern at every place of a
/// text. It gives up counting above `enough`. `classOf` is asked only if a rough count is too high.
double patternSteps(std::string_view text, std::string_view pattern, double enough,
                    const std::function<ByteClass(std::string_view)>& classOf);

} // namespace evoscope

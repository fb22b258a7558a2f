#pragma once

#include "core/problems/problem_info.h"

#include <string_view>

namespace evoscope {

using Words = std::vector<std::string_view>;

/// For formats of bare numbers with a header of two. None unless the file starts with a number; Likely if
/// most of the first lines after the header are records of the format.
Resemblance resemblanceByLines(const TextFile& file, const std::function<bool(const Words&)>& isRecord);

/// The words in each of the first lines that have any, up to `most` lines.
std::vector<Words> firstLines(const TextFile& file, std::size_t most);

bool isNumberWord(std::string_view word);

/// A quick test that keeps a slow reader from a file that is far too long for it. Empty lines may come
/// between.
bool hasAtMostLines(const TextFile& file, int most);

} // namespace evoscope

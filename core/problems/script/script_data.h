#pragma once // internal

#include "core/base/text_file.h"

namespace evoscope {

/// The id of the template that reads a file of this layout as its parameter `data`, or nothing.
QString templateForData(const TextFile& file);

} // namespace evoscope

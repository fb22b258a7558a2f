#pragma once

#include "core/base/text_file.h"

namespace evoscope {

/// An MPS file as GLPK can read it. Each line keeps its number.
struct PlainMps {
    std::string text;
    /// By an OBJSENSE section or by PuLP's comment, neither of which GLPK knows.
    bool maximise = false;

    /// Adds to the file's notes. Throws FileError for what no binary linear model has.
    static PlainMps of(const TextFile& file);
};

} // namespace evoscope

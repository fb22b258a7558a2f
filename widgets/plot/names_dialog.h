#pragma once // internal

namespace evoscope {

class FigureCanvas;

/// Lets the user put the names of a figure in other words, which the canvas shows as they are typed.
void editNames(FigureCanvas& canvas);

} // namespace evoscope

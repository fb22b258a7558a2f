#pragma once

namespace evoscope {

/// How a layer is drawn, in terms that a theme turns into a pen and a brush.
struct Ink {
    static constexpr int neutral = -1;
    static constexpr int dotted = 4;

    /// An index into the theme's colours, or `neutral`.
    int colour = neutral;
    /// An index into the dash patterns; 0 is solid.
    int dash = 0;
    /// In logical pixels; 0 for no line.
    double width = 2;
    /// The opacity of the fill; 0 for none.
    double fill = 0;
    /// A cross in place of a line.
    bool cross = false;
    /// A dot in place of a line.
    bool dot = false;
    /// An index into the shapes of a dot; 0 is a disc.
    int shape = 0;
    /// Whether a line runs through the dots.
    bool joined = false;
    /// A dot that is only an outline, for an estimate in doubt.
    bool hollow = false;
    /// An arrow that points up in place of a dot, for a value that is known to be greater.
    bool arrow = false;
};

/// The colour, dash pattern and shape of one of several like series. It is never dotted: dots mark bounds.
inline Ink inkOfSeries(int index) {
    return {.colour = index, .dash = index % Ink::dotted, .shape = index};
}

} // namespace evoscope

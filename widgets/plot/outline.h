#pragma once

#include "widgets/plot/polyline.h"

namespace evoscope {

/// What the panels of a figure are drawn with.
struct DrawingContext {
    const Figure& figure;
    const Viewpoint& viewpoint;
    const PlotTheme& theme;
    AxisScale horizontal;
    AxisScale vertical;
    /// For SVG and PDF: no images, and no reliance on clipping, which Qt's SVG output lacks.
    bool vector = false;
    std::vector<Tick> ticksAcross;
    std::vector<Tick> ticksUp;
    double panelHeight = 300;
    bool exported = false;
};

/// The shapes that show a panel's visible layers, from back to front.
struct Outline {
    struct Area {
        Polyline low;
        Polyline high;
        Ink ink;
    };
    struct Line {
        Polyline points;
        Ink ink;
    };
    std::vector<Area> areas;
    std::vector<Line> lines;
    /// Whether some line is such means.
    bool smoothed = false;
};

/// Reduces a panel to what can be seen at `width` pixels. A curve that jitters too fast to follow would
/// be a solid blot, which reads as a band: it becomes a line through its means over a few pixels.
Outline outlineOf(const Subplot& panel, const DrawingContext& context, double width);

} // namespace evoscope

#pragma once

#include "core/search/lineage/genome.h"
#include "widgets/plot/plot_theme.h"

#include <functional>

namespace evoscope {

/// Rows of genes as coloured cells: with their values where those fit, and as an image of mean colours where
/// the cells would be smaller than pixels.
struct GeneRows {
    int rows = 0;
    int columns = 0;
    /// Fills in one row's colours, for every `step`-th column.
    std::function<void(int row, int step, std::span<QRgb> colours)> colours;
    /// Unset for cells without a text.
    std::function<int(int row, int column)> value;
    /// The characters of the longest value.
    int digits = 1;

    void paint(QPainter& painter, const QRectF& area, const PlotTheme& theme) const;
};

/// One of the theme's colours, `strength` of the way from the background.
QRgb tintOf(const PlotTheme& theme, int colour, double strength);

/// A triangle whose base lies at `tip + back`.
void paintPointer(QPainter& painter, QPointF tip, QPointF back, const QColor& colour);

/// The places worth showing: all, or of a large set's items those that somebody has.
Items placesToShow(std::span<const Genome> genomes, bool areSets);

/// The characters of the longest value.
int digitsOf(std::span<const Genome> genomes);

/// The width that a cell needs to show such a value in a font.
double cellWidth(const QFont& font, int digits);

} // namespace evoscope

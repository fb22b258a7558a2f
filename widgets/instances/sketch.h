#pragma once // internal

#include "core/base/items.h"
#include "widgets/plot/figure.h"

namespace evoscope {

/// What an instance looks like before it is solved, in one of a few forms.
struct Sketch {
    enum class Form : std::uint8_t {
        Map,     ///< points that keep their proportions, and links between them
        Scatter, ///< points between two axes
        Bars,    ///< the same, each as a bar
        Matrix,
    };

    Form form = Form::Map;
    /// With y upwards.
    std::vector<QPointF> points;
    std::vector<std::pair<int, int>> links;
    /// Of the first points; none for a crowd.
    QStringList names;
    /// Of a matrix: its true size, and shades from 0 to 1 row by row, for at most so many cells each way.
    QSize size;
    std::vector<double> shades;
    static constexpr int mostCells = 160;
    /// What the axes count.
    QString across;
    QString up;
    /// A genotype, and what it is worth in words.
    Items example;
    QString exampleText;
    /// Whether its genes are the points of a map.
    bool marksPoints = false;

    QSize cells() const { return size.boundedTo({mostCells, mostCells}); }
};

/// Without any text, for a small picture.
void paintThumbnail(QPainter& painter, const QRectF& area, const Sketch& sketch, const PlotTheme& theme);
/// `caption` stands above it.
Figure sketchFigure(Sketch sketch, const QString& caption);

} // namespace evoscope

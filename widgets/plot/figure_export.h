#pragma once

#include "core/base/settings.h"
#include "widgets/plot/figure.h"
#include "widgets/plot/plot_theme.h"

#include <QIODevice>
#include <QImage>

// Exports are black on white whatever the window's theme, have the figure's title, and keep the user's
// zoom, scales and hidden series.

namespace evoscope {

struct ExportStyle {
    /// In pixels, at 96 to the inch.
    QSize size{900, 540};
    /// The application's if empty.
    QString font;
    int fontPixels = 15;
    bool withTitle = true;
    /// Of an image.
    int dotsPerInch = 192;
    /// Which exports are in the style of a paper: the legend among the data, and no title.
    enum class Paper : std::uint8_t { None, Vector, All } paper = Paper::None;
    /// The title was asked for, and so stays on paper too.
    bool keepsTitle = false;

    /// `width`, `height`, `font`, `font-size`, `dpi`, `look` and `title`.
    static Parameters parameters();
    /// Throws ParameterError.
    static ExportStyle from(const SettingTexts& given);

    PlotTheme theme() const;
};

/// From the painter's origin. `vector` is for a device that keeps lines as lines.
void paintExport(QPainter& painter, const ViewedFigure& viewed, const ExportStyle& style,
                 bool vector = false);

QImage renderImage(const Figure& figure, const Viewpoint& viewpoint, const ExportStyle& style = {});

void writePng(QIODevice& device, const Figure& figure, const Viewpoint& viewpoint,
              const ExportStyle& style = {});
void writeSvg(QIODevice& device, const Figure& figure, const Viewpoint& viewpoint,
              const ExportStyle& style = {});
void writePdf(QIODevice& device, const Figure& figure, const Viewpoint& viewpoint,
              const ExportStyle& style = {});

} // namespace evoscope

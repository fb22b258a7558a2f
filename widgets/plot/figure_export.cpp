#include "widgets/plot/figure_export.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "widgets/plot/figure_scene.h"
#include "widgets/plot/marker.h"

#include <QApplication>
#include <QFontDatabase>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace evoscope {
namespace {

constexpr int exportDotsPerInch = 96;

void paintFigure(QPaintDevice& device, const Figure& figure, const Viewpoint& viewpoint,
                 const ExportStyle& style, bool vector) {
    QPainter painter;
    if (!painter.begin(&device)) {
        throw Error(Tr::tr("The plot could not be drawn."));
    }
    paintExport(painter, {figure, viewpoint}, style, vector);
}

} // namespace

PlotTheme ExportStyle::theme() const {
    // A size in pixels makes text the same on devices of any resolution.
    QFont own(font.isEmpty() ? QApplication::font().family() : font);
    own.setPixelSize(fontPixels);
    own.setHintingPreference(QFont::PreferNoHinting);
    return PlotTheme::paper(own);
}

void paintExport(QPainter& painter, const ViewedFigure& viewed, const ExportStyle& style, bool vector) {
    const bool isPaper =
        style.paper == ExportStyle::Paper::All || (vector && style.paper == ExportStyle::Paper::Vector);
    FigureScene scene;
    scene.draw(viewed.figure, viewed.viewpoint, style.theme(),
               {.size = style.size,
                .withTitle = style.withTitle && (!isPaper || style.keepsTitle),
                .vector = vector,
                .exported = true,
                .legendInside = isPaper});
    painter.setRenderHint(QPainter::Antialiasing);
    scene.render(&painter, scene.sceneRect(), scene.sceneRect());
    paintMarker(painter, scene, viewed, style.theme());
}

Parameters ExportStyle::parameters() {
    const auto installed = [](const QString& font) {
        return QFontDatabase::families().contains(font, Qt::CaseInsensitive)
                   ? QString()
                   : Tr::tr("an installed font, such as %1").arg(QFontInfo(QApplication::font()).family());
    };
    return {{.key = "width",
             .label = Tr::tr("Width, mm"),
             .help = Tr::tr("The figure's width in millimetres."),
             .type = Parameter::Type::Real,
             .initial = "238",
             .minimum = 40,
             .maximum = 1000},
            {.key = "height",
             .label = Tr::tr("Height, mm"),
             .help = Tr::tr("The figure's height in millimetres."),
             .type = Parameter::Type::Real,
             .initial = "143",
             .minimum = 30,
             .maximum = 1000},
            {.key = "font",
             .label = Tr::tr("Font"),
             .help = Tr::tr("The family of the figure's text."),
             .type = Parameter::Type::Text,
             .rule = installed},
            {.key = "font-size",
             .label = Tr::tr("Font size, pt"),
             .help = Tr::tr("The size of the figure's text in points."),
             .type = Parameter::Type::Real,
             .initial = "11",
             .minimum = 4,
             .maximum = 48},
            {.key = "dpi",
             .label = Tr::tr("Dots an inch"),
             .help = Tr::tr("The resolution of a PNG image."),
             .initial = "192",
             .minimum = 72,
             .maximum = 1200},
            {.key = "look",
             .label = Tr::tr("Style"),
             .help = Tr::tr("screen, or paper: without a title, and with the legend in free space. vector is "
                            "paper for SVG and PDF only."),
             .type = Parameter::Type::Choice,
             .initial = "screen",
             .choices = {{"screen", Tr::tr("As on the screen")},
                         {"vector", Tr::tr("Paper for SVG and PDF")},
                         {"paper", Tr::tr("Paper")}}},
            {.key = "title",
             .label = Tr::tr("Title"),
             .help = Tr::tr("Whether the figure has its title."),
             .type = Parameter::Type::Choice,
             .initial = "auto",
             .choices = {{"auto", Tr::tr("Not on paper")}, {"yes", Tr::tr("Yes")}, {"no", Tr::tr("No")}}}};
}

ExportStyle ExportStyle::from(const SettingTexts& given) {
    const Settings settings(parameters(), given);
    const auto pixels = [&settings](const QString& key, double perInch) {
        return qRound(settings.real(key) * exportDotsPerInch / perInch);
    };
    return {.size = {pixels("width", 25.4), pixels("height", 25.4)},
            .font = settings.text("font"),
            .fontPixels = pixels("font-size", 72),
            .withTitle = settings.text("title") != u"no",
            .dotsPerInch = settings.integer("dpi"),
            .paper =
                static_cast<Paper>(QStringList{"screen", "vector", "paper"}.indexOf(settings.text("look"))),
            .keepsTitle = settings.text("title") == u"yes"};
}

QImage renderImage(const Figure& figure, const Viewpoint& viewpoint, const ExportStyle& style) {
    // Qt ignores a pixel ratio below 1, so such an image is drawn larger and then scaled down.
    const double wanted = 1.0 * style.dotsPerInch / exportDotsPerInch;
    const double scale = std::max(wanted, 1.0);
    QImage image(scale * style.size, QImage::Format_RGB32);
    image.fill(Qt::white);
    image.setDevicePixelRatio(scale);
    paintFigure(image, figure, viewpoint, style, false);
    image.setDevicePixelRatio(1);
    image = image.scaled(wanted * style.size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    const int dotsPerMetre = qRound(style.dotsPerInch / 0.0254);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    return image;
}

void writePng(QIODevice& device, const Figure& figure, const Viewpoint& viewpoint, const ExportStyle& style) {
    if (!renderImage(figure, viewpoint, style).save(&device, "PNG")) {
        throw Error(Tr::tr("The image could not be written: %1.").arg(device.errorString()));
    }
}

void writeSvg(QIODevice& device, const Figure& figure, const Viewpoint& viewpoint, const ExportStyle& style) {
    QSvgGenerator svg;
    svg.setOutputDevice(&device);
    svg.setResolution(exportDotsPerInch);
    svg.setSize(style.size);
    svg.setViewBox(QRect({}, style.size));
    // Some versions of Qt write these two unescaped, so they hold no user's text.
    svg.setTitle(QStringLiteral("Evoscope"));
    svg.setDescription(QStringLiteral(""));
    paintFigure(svg, figure, viewpoint, style, true);
}

void writePdf(QIODevice& device, const Figure& figure, const Viewpoint& viewpoint, const ExportStyle& style) {
    QPdfWriter pdf(&device);
    pdf.setTitle(figure.title);
    pdf.setCreator(QStringLiteral("Evoscope"));
    pdf.setResolution(exportDotsPerInch);
    pdf.setPageSize(
        QPageSize(QSizeF(style.size) / exportDotsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({0, 0, 0, 0});
    paintFigure(pdf, figure, viewpoint, style, true);
}

} // namespace evoscope

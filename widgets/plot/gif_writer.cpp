#include "widgets/plot/gif_writer.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/tr.h"

#include <QIODevice>

#include <algorithm>
#include <array>
#include <gif_lib.h>
#include <span>
#include <vector>

namespace evoscope {

namespace {

constexpr int unchangedIndex = 255;

/// A table for some colours. A plot has few, and blends of them at the edges of lines.
class CommonColours {
public:
    void count(QRgb colour) {
        Bin& bin = bins_[binOf(colour)];
        // The majority vote finds a flat colour exactly, which a mean with its neighbours would not.
        bin.colour = bin.lead == 0 ? colour : bin.colour;
        bin.lead += bin.colour == colour ? 1 : -1;
        ++bin.pixels;
    }

    /// Once all are counted. It takes the colour that is missed most, until the errors of all pixels sum to
    /// `tolerance`.
    std::array<GifColorType, 256> choose(double tolerance) {
        std::vector<Bin*> used;
        for (Bin& bin : bins_) {
            if (bin.pixels > 0) {
                used.push_back(&bin);
            }
        }
        std::array<GifColorType, 256> table{};
        double error = used.empty() ? 0 : infinity;
        for (GifPixelType index = 0; index < unchangedIndex && error > tolerance; ++index) {
            const QRgb colour = std::ranges::max(used, {}, [](const Bin* bin) {
                                    return 1.0 * bin->pixels * bin->error * bin->error;
                                })->colour;
            table.at(index) = {static_cast<GifByteType>(qRed(colour)),
                               static_cast<GifByteType>(qGreen(colour)),
                               static_cast<GifByteType>(qBlue(colour))};
            error = 0;
            for (Bin* bin : used) {
                if (const int own = distance(bin->colour, colour); own < bin->error) {
                    bin->error = own;
                    bin->index = index;
                }
                error += 1.0 * bin->pixels * bin->error;
            }
        }
        return table;
    }

    GifPixelType indexOf(QRgb colour) const { return bins_[binOf(colour)].index; }

private:
    struct Bin {
        QRgb colour = 0;
        int lead = 0;
        int pixels = 0;
        GifPixelType index = 0;
        /// From the colour at that index.
        int error = 1000;
    };

    /// By five bits of each part.
    static int binOf(QRgb colour) {
        return (qRed(colour) / 8 * 1024) + (qGreen(colour) / 8 * 32) + (qBlue(colour) / 8);
    }

    static int distance(QRgb one, QRgb other) {
        return std::abs(qRed(one) - qRed(other)) + std::abs(qGreen(one) - qGreen(other)) +
               std::abs(qBlue(one) - qBlue(other));
    }

    std::vector<Bin> bins_ = std::vector<Bin>(1U << 15U);
};

int writeGifBytes(GifFileType* file, const GifByteType* bytes, int count) {
    return static_cast<int>(
        static_cast<QIODevice*>(file->UserData)->write(reinterpret_cast<const char*>(bytes), count));
}

std::span<const QRgb> pixelsOf(const QImage& image) {
    return {reinterpret_cast<const QRgb*>(image.constBits()),
            static_cast<std::size_t>(image.sizeInBytes()) / sizeof(QRgb)};
}

} // namespace

GifWriter::GifWriter(QIODevice& device, QSize size)
    : device_(device), file_(EGifOpen(&device, writeGifBytes, nullptr), [](GifFileType* file) {
          EGifCloseFile(file, nullptr);
      }) {
    require(file_ ? GIF_OK : GIF_ERROR);
    EGifSetGifVersion(file_.get(), true);
    require(EGifPutScreenDesc(file_.get(), size.width(), size.height(), 8, 0, nullptr));
    // The extension that makes it loop for ever.
    constexpr std::string_view looping = "NETSCAPE2.0";
    constexpr std::array<GifByteType, 3> forEver{1, 0, 0};
    require(EGifPutExtensionLeader(file_.get(), APPLICATION_EXT_FUNC_CODE));
    require(EGifPutExtensionBlock(file_.get(), looping.size(), looping.data()));
    require(EGifPutExtensionBlock(file_.get(), forEver.size(), forEver.data()));
    require(EGifPutExtensionTrailer(file_.get()));
}

void GifWriter::add(const QImage& image, int centiseconds) {
    const QImage before = std::exchange(last_, image.convertToFormat(QImage::Format_RGB32));
    const std::span<const QRgb> now = pixelsOf(last_);
    const auto differs = [now, old = pixelsOf(before)](std::size_t pixel) {
        return old.empty() || old[pixel] != now[pixel];
    };
    CommonColours colours;
    int edges = 0;
    for (std::size_t pixel = 0; pixel < now.size(); ++pixel) {
        if (differs(pixel)) {
            colours.count(now[pixel]);
            edges += pixel > 0 && now[pixel] != now[pixel - 1] ? 1 : 0;
        }
    }
    // The blends of many lines that move do not compress, and nobody sees a few less of them. The first image
    // has what stays.
    constexpr int calmEdges = 10'000;
    constexpr double errorOfEdge = 40;
    std::array<GifColorType, 256> table =
        colours.choose(before.isNull() ? 0 : errorOfEdge * std::max(edges - calmEdges, 0));
    std::vector<GifPixelType> indices(now.size());
    for (std::size_t pixel = 0; pixel < now.size(); ++pixel) {
        indices[pixel] = differs(pixel) ? colours.indexOf(now[pixel]) : unchangedIndex;
    }
    const GraphicsControlBlock control{DISPOSE_DO_NOT, false, centiseconds, unchangedIndex};
    std::array<GifByteType, 4> packed{};
    EGifGCBToExtension(&control, packed.data());
    require(EGifPutExtension(file_.get(), GRAPHICS_EXT_FUNC_CODE, packed.size(), packed.data()));
    // Some versions of giflib do not free the last image's colours.
    GifFreeMapObject(std::exchange(file_->Image.ColorMap, nullptr));
    const ColorMapObject map{table.size(), 8, false, table.data()};
    require(EGifPutImageDesc(file_.get(), 0, 0, image.width(), image.height(), false, &map));
    require(EGifPutLine(file_.get(), indices.data(), static_cast<int>(indices.size())));
}

void GifWriter::finish() {
    require(EGifCloseFile(file_.release(), nullptr));
}

void GifWriter::require(int result) const {
    if (result != GIF_OK) {
        throw Error(Tr::tr("The image could not be written: %1.").arg(device_.errorString()));
    }
}

} // namespace evoscope

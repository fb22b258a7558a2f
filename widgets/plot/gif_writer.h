#pragma once // internal

#include <QImage>

#include <memory>

class QIODevice;
struct GifFileType;

namespace evoscope {

/// Writes images of one size as a GIF that loops. Each holds only what has changed, in colours of its own.
class GifWriter {
public:
    /// All three throw Error.
    GifWriter(QIODevice& device, QSize size);
    void add(const QImage& image, int centiseconds);
    void finish();

private:
    void require(int result) const;

    QIODevice& device_;
    std::unique_ptr<GifFileType, void (*)(GifFileType*)> file_;
    QImage last_;
};

} // namespace evoscope

#include "core/base/gzip.h"

#include "core/base/containers.h"
#include "core/base/error.h"
#include "core/base/tr.h"

#include <QScopeGuard>

#include <vector>
#include <zlib.h>

namespace evoscope {
namespace {

constexpr int gzipWrapper = 16;

/// Ends early once there are more than `mostBytes`. Returns false if the data is damaged or cut off.
bool inflateInto(std::string& bytes, std::string_view packed, std::size_t mostBytes,
                 const std::stop_token& stop) {
    std::vector<Bytef> input(packed.begin(), packed.end());
    z_stream stream{.next_in = input.data(), .avail_in = static_cast<uInt>(input.size())};
    if (inflateInit2(&stream, gzipWrapper + MAX_WBITS) != Z_OK) {
        throw std::bad_alloc();
    }
    const auto release = qScopeGuard([&stream] { inflateEnd(&stream); });
    std::vector<Bytef> chunk(std::size_t{1} << 16);
    // Several archives may follow each other, and zeros may pad the last.
    for (int status = Z_OK;
         status == Z_OK ||
         packed.find_first_not_of('\0', packed.size() - stream.avail_in) != std::string_view::npos;) {
        throwIfStopped(stop);
        if (status == Z_STREAM_END) {
            inflateReset(&stream);
        }
        stream.next_out = chunk.data();
        stream.avail_out = static_cast<uInt>(chunk.size());
        status = inflate(&stream, Z_NO_FLUSH);
        bytes.append(chunk.begin(), chunk.end() - stream.avail_out);
        if (status != Z_OK && status != Z_STREAM_END) {
            return false;
        }
        if (bytes.size() > mostBytes) {
            break;
        }
    }
    return true;
}

} // namespace

bool isGzip(std::string_view bytes) {
    return bytes.starts_with("\x1f\x8b");
}

std::string gunzip(const QString& name, std::string_view packed, std::size_t mostBytes,
                   const std::stop_token& stop) {
    std::string bytes;
    if (!inflateInto(bytes, packed, mostBytes, stop)) {
        throw InputError(Tr::tr("%1 is a gzip file that is damaged or cut off.").arg(name));
    }
    if (bytes.size() > mostBytes) {
        refuseAsTooLarge(name, mostBytes);
    }
    return bytes;
}

std::string gzip(std::string_view bytes) {
    std::vector<Bytef> input(bytes.begin(), bytes.end());
    z_stream stream{.next_in = input.data(), .avail_in = static_cast<uInt>(input.size())};
    if (deflateInit2(&stream, Z_BEST_SPEED, Z_DEFLATED, gzipWrapper + MAX_WBITS, 8, Z_DEFAULT_STRATEGY) !=
        Z_OK) {
        throw std::bad_alloc();
    }
    std::vector<Bytef> output(deflateBound(&stream, input.size()));
    stream.next_out = output.data();
    stream.avail_out = static_cast<uInt>(output.size());
    deflate(&stream, Z_FINISH);
    deflateEnd(&stream);
    return {output.begin(), output.end() - stream.avail_out};
}

std::string startOfGzip(std::string_view packed) {
    std::string bytes;
    inflateInto(bytes, packed, 0, {});
    return bytes;
}

} // namespace evoscope

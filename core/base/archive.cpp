#include "core/base/archive.h"

#include "core/base/error.h"
#include "core/base/gzip.h"
#include "core/base/tr.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <bit>
#include <cmath>

namespace evoscope {
namespace {

constexpr std::size_t mostArchivedBytes = std::size_t{1} << 30;
constexpr int highestOrder = 8;

/// Numbers near 0, of either sign, become small ones.
std::uint64_t folded(std::uint64_t value) {
    return (value << 1U) ^ (0 - (value >> 63U));
}

std::uint64_t unfolded(std::uint64_t value) {
    return (value >> 1U) ^ (0 - (value & 1U));
}

/// The order of the differences that take the fewest bits, judged at some places.
int smoothestOrder(std::span<const std::int64_t> values) {
    std::array<std::uint64_t, highestOrder + 1> bits{};
    std::array<std::uint64_t, highestOrder + 1> window{};
    const std::size_t stride = 1 + (values.size() / 37);
    for (std::size_t first = 0; first + window.size() <= values.size(); first += stride) {
        std::ranges::copy(values.subspan(first, window.size()), window.begin());
        for (int order = 0; order <= highestOrder; ++order) {
            bits[order] += std::bit_width(folded(window.back()));
            for (int place = highestOrder; place > order; --place) {
                window[place] -= window[place - 1];
            }
        }
    }
    return static_cast<int>(std::ranges::min_element(bits) - bits.begin());
}

} // namespace

Archive::Archive(const QByteArray& packed, int version) : version_(version), reading_(true) {
    try {
        bytes_ = gunzip({}, std::string_view(packed.constData(), packed.size()), mostArchivedBytes);
    } catch (const InputError&) {
        require(false);
    }
}

QByteArray Archive::packed() const {
    if (bytes_.size() > mostArchivedBytes || claimed_ > 2.0 * mostArchivedBytes) {
        throw Error(Tr::tr("These results are too large to be saved."));
    }
    return QByteArray::fromStdString(gzip(bytes_));
}

void Archive::require(bool holds) const {
    if (reading_ && !holds) {
        throw InputError(Tr::tr("the packed results are damaged."));
    }
}

void Archive::claim(std::int64_t count, std::size_t bytesEach) {
    claimed_ += static_cast<double>(count) * static_cast<double>(bytesEach);
    require(count >= 0 && claimed_ <= 2.0 * mostArchivedBytes);
}

/// Seven bits to a byte, of which the eighth says that more follow.
void Archive::put(std::uint64_t value) {
    for (; value >= 0x80; value >>= 7U) {
        bytes_.push_back(static_cast<char>(value | 0x80U));
    }
    bytes_.push_back(static_cast<char>(value));
}

std::uint64_t Archive::take() {
    std::uint64_t value = 0;
    for (unsigned shift = 0; shift < 64 && position_ < bytes_.size(); shift += 7) {
        const auto byte = static_cast<unsigned char>(bytes_[position_++]);
        value |= std::uint64_t{byte & 0x7FU} << shift;
        if (byte < 0x80) {
            return value;
        }
    }
    require(false);
    return 0;
}

void Archive::field(std::int64_t& value) {
    if (reading_) {
        value = static_cast<std::int64_t>(unfolded(take()));
    } else {
        put(folded(value));
    }
}

void Archive::field(QString& text) {
    bool byId = isPhrase(text);
    field(byId);
    if (!reading_) {
        const QByteArray own =
            byId ? QJsonDocument(QJsonArray{phraseJson(text), 0}).toJson(QJsonDocument::Compact)
                 : text.toUtf8();
        put(own.size());
        bytes_ += own.toStdString();
        return;
    }
    const std::uint64_t length = take();
    require(length <= bytes_.size() - position_);
    const QByteArray own = QByteArray::fromStdString(bytes_.substr(position_, length));
    text = byId ? phraseOfJson(QJsonDocument::fromJson(own)[0]) : QString::fromUtf8(own);
    position_ += length;
}

void Archive::series(std::span<std::int64_t> values) {
    if (reading_) {
        readSeries(values);
    } else {
        writeSeries(values);
    }
}

/// The order, and then the differences. A 0 is followed by the number of those that come after it.
void Archive::writeSeries(std::span<const std::int64_t> values) {
    const int order = smoothestOrder(values);
    std::vector<std::uint64_t> rest(values.begin(), values.end());
    for (int pass = 0; pass < order; ++pass) {
        for (std::size_t place = rest.size() - 1; place > 0; --place) {
            rest[place] -= rest[place - 1];
        }
    }
    put(order);
    for (auto next = rest.begin(); next != rest.end();) {
        put(folded(*next));
        if (*next++ == 0) {
            const auto zeros = std::find_if(next, rest.end(), std::identity()) - next;
            put(zeros);
            next += zeros;
        }
    }
}

void Archive::readSeries(std::span<std::int64_t> values) {
    const std::uint64_t order = take();
    require(order <= highestOrder);
    std::ranges::fill(values, 0);
    for (std::size_t place = 0; place < values.size(); ++place) {
        values[place] = static_cast<std::int64_t>(unfolded(take()));
        if (values[place] == 0) {
            const std::uint64_t zeros = take();
            require(zeros < values.size() - place);
            place += zeros;
        }
    }
    for (std::uint64_t pass = 0; pass < order; ++pass) {
        std::uint64_t sum = 0;
        for (std::int64_t& value : values) {
            sum += value;
            value = static_cast<std::int64_t>(sum);
        }
    }
}

/// Whole numbers go as they are, and others as their bits.
void Archive::series(std::span<double> values) {
    bool whole = !reading_ && std::ranges::all_of(values, [](double value) {
        return std::abs(value) < 1e15 &&
               std::bit_cast<std::int64_t>(value) ==
                   std::bit_cast<std::int64_t>(static_cast<double>(static_cast<std::int64_t>(value)));
    });
    field(whole);
    std::vector<std::int64_t> stored(values.size());
    if (reading_) {
        readSeries(stored);
        std::ranges::transform(stored, values.begin(), [whole](std::int64_t value) {
            return whole ? static_cast<double>(value) : std::bit_cast<double>(value);
        });
    } else {
        std::ranges::transform(values, stored.begin(), [whole](double value) {
            return whole ? static_cast<std::int64_t>(value) : std::bit_cast<std::int64_t>(value);
        });
        writeSeries(stored);
    }
}

} // namespace evoscope

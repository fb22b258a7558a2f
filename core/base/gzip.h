#pragma once

#include <QString>

#include <stop_token>
#include <string>

namespace evoscope {

bool isGzip(std::string_view bytes);

/// Throws InputError if the data is damaged or cut off, or unpacks to more than `mostBytes`.
std::string gunzip(const QString& name, std::string_view packed, std::size_t mostBytes,
                   const std::stop_token& stop = {});

/// Quickly rather than tightly.
std::string gzip(std::string_view bytes);

/// Some of what the first bytes of a file unpack to.
std::string startOfGzip(std::string_view packed);

} // namespace evoscope

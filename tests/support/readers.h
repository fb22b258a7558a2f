#pragma once

#include "core/experiment/setup/instance_source.h"

#include <QString>

#include <functional>
#include <map>
#include <string>

namespace evoscope::test {

/// For a copy of a file in tests/data/formats. Some do not say by their content alone what they are.
InstanceSource sourceOfSample(const QString& name, const QString& path);

/// Returns how many readings took the bytes. An InputError is a refusal; any other exception is a fault.
using Reader = std::function<int(const std::string& bytes)>;

/// One for each format by its id, `containers` for unpacking and decoding, and `all`.
std::map<QString, Reader> readers();

/// Gives the bytes to each reader that may take them.
int readInEveryWay(const std::string& bytes);

} // namespace evoscope::test

#include "tests/support/readers.h"

#include <cstdint>
#include <iostream>

namespace {

/// The one that EVOSCOPE_READER names. Without that, the program lists them and ends.
evoscope::test::Reader chosenReader() {
    const auto all = evoscope::test::readers();
    if (const auto chosen = all.find(qEnvironmentVariable("EVOSCOPE_READER")); chosen != all.end()) {
        return chosen->second;
    }
    for (const auto& [name, reader] : all) {
        std::cout << name.toStdString() << '\n';
    }
    std::cout.flush();
    std::_Exit(0);
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer looks for this name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const evoscope::test::Reader read = chosenReader();
    read(std::string(data, data + size));
    return 0;
}

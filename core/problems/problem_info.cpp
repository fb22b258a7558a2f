#include "core/problems/problem_info.h"

#include "core/base/tr.h"

namespace evoscope {

const ProblemInfo& ProblemInfo::kindOf(const Instance& instance) const {
    const auto other =
        std::ranges::find_if(otherKinds, [&instance](const auto& kind) { return kind->takes(instance); });
    return other == otherKinds.end() ? *this : **other;
}

Parameter instanceSeedParameter() {
    return {.key = "seed",
            .label = Tr::tr("Instance seed"),
            .help = Tr::tr("The same seed gives the same instance."),
            .initial = "1",
            .minimum = 0,
            .maximum = 2e9};
}

} // namespace evoscope

#include "core/problems/bits/counting_problem.h"

#include "core/base/tr.h"

#include <algorithm>

namespace evoscope {
CountingProblem::CountingProblem(BitString target, const std::function<double(int)>& fitnessOfCount)
    : target_(std::move(target)) {
    for (int count = 0; count <= target_.size(); ++count) {
        values_.push_back(fitnessOfCount(count));
    }
}

BitString CountingProblem::allOnes(int length) {
    BitString bits(length);
    for (int bit = 0; bit < length; ++bit) {
        bits.flip(bit);
    }
    return bits;
}

std::unique_ptr<FlipState> CountingProblem::flipState(BitString bits) const {
    return countingFlips(std::move(bits), target_, values_);
}

int CountingProblem::agreement(const Solution& solution) const {
    const std::vector<bool> chosen = chosenItems(solution, length());
    int count = 0;
    for (int bit = 0; bit < length(); ++bit) {
        count += chosen[bit] == target_[bit] ? 1 : 0;
    }
    return count;
}

std::optional<ObjectiveBound> CountingProblem::computeBound(const std::stop_token& /*stop*/) const {
    return ObjectiveBound::optimum(scale().objectiveOf(std::ranges::max(values_)));
}

} // namespace evoscope

#pragma once // internal

#include "core/problems/script/evaluator.h"

#include <QHash>

#include <mutex>
#include <unordered_map>

namespace evoscope {

/// The outcomes of a costly function, for all threads. When it is full, it starts again. Internal.
class OutcomeCache {
public:
    std::optional<Outcome> find(std::span<const int> digits) const {
        const std::scoped_lock lock(mutex_);
        const auto found = outcomes_.find(keyOf(digits));
        return found == outcomes_.end() ? std::nullopt : std::optional(found->second);
    }

    void add(std::span<const int> digits, const Outcome& outcome) {
        constexpr std::size_t mostBytes = std::size_t{128} << 20U;
        constexpr std::size_t overhead = 150;
        const std::scoped_lock lock(mutex_);
        if (outcomes_.size() * (digits.size_bytes() + overhead) > mostBytes) {
            outcomes_.clear();
        }
        outcomes_.emplace(keyOf(digits), outcome);
    }

private:
    static Items keyOf(std::span<const int> digits) { return {digits.begin(), digits.end()}; }

    struct Hash {
        std::size_t operator()(const Items& key) const {
            return qHashBits(key.data(), key.size() * sizeof(int));
        }
    };

    mutable std::mutex mutex_;
    std::unordered_map<Items, Outcome, Hash> outcomes_;
};

} // namespace evoscope

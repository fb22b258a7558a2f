#include "core/problems/packing/bins.h"

#include <algorithm>
#include <bit>
#include <optional>

namespace evoscope {
namespace {

/// Up to two items; -1 is none.
struct FewItems {
    int first = -1;
    int second = -1;
    std::int64_t size = 0;
};

std::vector<FewItems> fewItemsOf(const Items& items, std::span<const std::int64_t> sizes) {
    const std::size_t count = std::min<std::size_t>(items.size(), 16);
    std::vector<FewItems> groups(1);
    groups.reserve((count * count) + 1);
    for (std::size_t first = 0; first < count; ++first) {
        groups.push_back({items[first], -1, sizes[items[first]]});
        for (std::size_t second = 0; second < first; ++second) {
            groups.push_back({items[first], items[second], sizes[items[first]] + sizes[items[second]]});
        }
    }
    return groups;
}

void moveFewItems(const FewItems& group, Items& from, Items& to) {
    for (const int item : {group.first, group.second}) {
        if (std::erase(from, item) > 0) {
            to.push_back(item);
        }
    }
}

/// Finds the first bin that has room in a number of steps that is the logarithm of theirs. Each node of the
/// tree has the least load below it.
class LoadTree {
public:
    /// All are empty.
    explicit LoadTree(std::size_t bins) : leaves_(std::bit_ceil(bins)), loads_(2 * leaves_) {}

    void set(std::size_t bin, std::int64_t load) {
        loads_[leaves_ + bin] = load;
        for (std::size_t node = (leaves_ + bin) / 2; node >= 1; node /= 2) {
            loads_[node] = std::min(loads_[2 * node], loads_[(2 * node) + 1]);
        }
    }

    std::size_t firstWithAtMost(std::int64_t load) const {
        std::size_t node = 1;
        while (node < leaves_) {
            node = (2 * node) + (loads_[2 * node] <= load ? 0 : 1);
        }
        return node - leaves_;
    }

private:
    std::size_t leaves_;
    std::vector<std::int64_t> loads_;
};

} // namespace

Bins::Bins(std::span<const std::int64_t> sizes, std::int64_t capacity, const Items& binOfItem)
    : sizes_(sizes), capacity_(capacity), bins_(std::ranges::max(binOfItem) + 1) {
    for (int item = 0; item < std::ssize(sizes); ++item) {
        if (const int bin = binOfItem[item]; bin >= 0 && bins_[bin].load + sizes[item] <= capacity) {
            bins_[bin].items.push_back(item);
            bins_[bin].load += sizes[item];
        } else {
            waiting_.push_back(item);
        }
    }
    std::erase_if(bins_, [](const Bin& bin) { return bin.items.empty(); });
}

Items Bins::assignment() const {
    Items order = firstNumbers(static_cast<int>(bins_.size()));
    std::ranges::sort(order, {}, [this](int bin) { return std::ranges::min(bins_[bin].items); });
    Items binOfItem(sizes_.size());
    for (int number = 0; number < std::ssize(order); ++number) {
        for (const int item : bins_[order[number]].items) {
            binOfItem[item] = number;
        }
    }
    return binOfItem;
}

std::pair<int, double> Bins::quality() const {
    __int128_t squares = 0;
    for (const Bin& bin : bins_) {
        squares += static_cast<__int128_t>(bin.load) * bin.load;
    }
    return {-static_cast<int>(bins_.size()), static_cast<double>(squares)};
}

void Bins::empty(std::ptrdiff_t bin) {
    if (!bins_.empty()) {
        waiting_.insert(waiting_.end(), bins_[bin].items.begin(), bins_[bin].items.end());
        std::swap(bins_[bin], bins_.back());
        bins_.pop_back();
    }
}

void Bins::emptyRandomBin(Random& random) {
    empty(random.below(static_cast<int>(bins_.size())));
}

void Bins::emptyLightestBin() {
    empty(std::ranges::min_element(bins_, {}, &Bin::load) - bins_.begin());
}

bool Bins::swapInto(Bin& bin) {
    if (bin.load == capacity_ || waiting_.empty()) {
        return false;
    }
    const std::vector<FewItems> offers = fewItemsOf(waiting_, sizes_);
    FewItems out;
    FewItems in;
    for (const FewItems& own : fewItemsOf(bin.items, sizes_)) {
        for (const FewItems& offer : offers) {
            if (const std::int64_t gain = offer.size - own.size;
                gain > in.size - out.size && bin.load + gain <= capacity_) {
                out = own;
                in = offer;
            }
        }
    }
    moveFewItems(out, bin.items, waiting_);
    moveFewItems(in, waiting_, bin.items);
    bin.load += in.size - out.size;
    return in.size > out.size;
}

void Bins::swapWithWaiting(Random& random) {
    random.shuffle(bins_);
    for (bool improved = true; std::exchange(improved, false);) {
        for (Bin& bin : bins_) {
            improved = swapInto(bin) || improved;
        }
    }
}

void Bins::placeWaiting(Random* random) {
    if (random != nullptr) {
        random->shuffle(waiting_);
    } else {
        std::ranges::stable_sort(waiting_, {}, [this](int item) { return -sizes_[item]; });
    }
    // Filling the tree takes as long as some tens of passes over the bins.
    constexpr std::size_t fewItems = 64;
    std::optional<LoadTree> tree;
    if (waiting_.size() > fewItems) {
        tree.emplace(bins_.size() + waiting_.size());
        for (std::size_t bin = 0; bin < bins_.size(); ++bin) {
            tree->set(bin, bins_[bin].load);
        }
    }
    for (const int item : std::exchange(waiting_, {})) {
        const std::int64_t most = capacity_ - sizes_[item];
        const auto hasRoom = [most](const Bin& bin) { return bin.load <= most; };
        const std::size_t fit =
            tree ? tree->firstWithAtMost(most) : std::ranges::find_if(bins_, hasRoom) - bins_.begin();
        Bin& bin = fit < bins_.size() ? bins_[fit] : bins_.emplace_back();
        bin.items.push_back(item);
        bin.load += sizes_[item];
        if (tree) {
            tree->set(fit, bin.load);
        }
    }
}

} // namespace evoscope

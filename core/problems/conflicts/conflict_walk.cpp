#include "core/problems/conflicts/conflict_walk.h"

#include "core/base/self_check.h"

#include <algorithm>

namespace evoscope {

ConflictWalk::ConflictWalk(const ConflictGraph& graph, const Items& start, Random& random)
    : graph_(graph),
      random_(random),
      members_(graph.size()),
      listed_(graph.size()),
      order_(firstNumbers(graph.size())) {
    for (const int vertex : start) {
        push(vertex);
    }
}

void ConflictWalk::toggle(int vertex) {
    const bool leaves = members_.contains(vertex);
    leaves ? members_.erase(vertex) : members_.insert(vertex);
    const std::int64_t change = leaves ? -graph_.units(vertex) : graph_.units(vertex);
    total_ += change;
    for (const int other : graph_.neighbours(vertex)) {
        listed_[other] += change;
    }
    checkIncremental("weight of a vertex's rivals", [this, vertex] {
        std::int64_t listed = 0;
        for (const int other : graph_.neighbours(vertex)) {
            listed += members_.contains(other) ? graph_.units(other) : 0;
        }
        return listed == listed_[vertex];
    });
}

void ConflictWalk::push(int vertex) {
    evicted_.clear();
    if (graph_.isComplement()) {
        std::ranges::copy_if(members_.members(), std::back_inserter(evicted_),
                             [&](int member) { return graph_.conflict(vertex, member); });
    } else {
        std::ranges::copy_if(graph_.neighbours(vertex), std::back_inserter(evicted_),
                             [this](int other) { return members_.contains(other); });
    }
    for (const int member : evicted_) {
        toggle(member);
    }
    toggle(vertex);
}

void ConflictWalk::fill() {
    random_.shuffle(order_);
    for (const int vertex : order_) {
        if (!members_.contains(vertex) && graph_.units(vertex) > 0 && gain(vertex) == graph_.units(vertex)) {
            push(vertex);
        }
    }
}

void ConflictWalk::pushAtRandom(int moves) {
    for (int move = 0; move < moves; ++move) {
        const int vertex = random_.below(graph_.size());
        members_.contains(vertex) ? toggle(vertex) : push(vertex);
    }
}

bool ConflictWalk::swapOneForTwo(int member) {
    Items candidates;
    for (const int vertex :
         graph_.isComplement() ? std::span<const int>(order_) : graph_.neighbours(member)) {
        if (!members_.contains(vertex) && graph_.units(vertex) > 0 &&
            gain(vertex) == graph_.units(vertex) - graph_.units(member) && graph_.conflict(vertex, member) &&
            candidates.size() < 200) {
            candidates.push_back(vertex);
        }
    }
    for (const int first : candidates) {
        for (const int second : candidates) {
            if (first < second && graph_.units(first) + graph_.units(second) > graph_.units(member) &&
                !graph_.conflict(first, second)) {
                push(first);
                push(second);
                return true;
            }
        }
    }
    return false;
}

void ConflictWalk::descend(const Poll& poll) {
    for (const int member : items()) {
        if (graph_.units(member) <= 0) {
            toggle(member);
        }
    }
    random_.shuffle(order_);
    for (std::int64_t before = -1; total_ > before;) {
        poll();
        before = total_;
        for (const int vertex : order_) {
            if (!members_.contains(vertex) && gain(vertex) > 0) {
                push(vertex);
            }
        }
        for (const int member : Items(members_.members())) {
            if (members_.contains(member)) {
                swapOneForTwo(member);
            }
        }
    }
}

/// In a large graph only a few vertices are looked at.
int ConflictWalk::bestPush(const std::vector<int>& tabuUntil, int step, std::int64_t record) {
    constexpr int window = 64;
    std::span<const int> candidates = order_;
    if (graph_.size() > 4096) {
        candidates = graph_.isComplement() && !members_.empty()
                         ? graph_.neighbours(members_.draw(random_))
                         : candidates.subspan(random_.below(graph_.size() - window + 1), window);
    }
    int best = -1;
    std::int64_t bestGain = std::numeric_limits<std::int64_t>::min();
    int ties = 0;
    for (const int vertex : candidates) {
        const std::int64_t own = gain(vertex);
        if (own >= bestGain && !members_.contains(vertex) && graph_.units(vertex) > 0 &&
            (tabuUntil[vertex] <= step || total_ + own > record)) {
            ties = own > bestGain ? 1 : ties + 1;
            bestGain = own;
            best = random_.below(ties) == 0 ? vertex : best;
        }
    }
    return best;
}

Items ConflictWalk::searchWithTabu(const Poll& poll) {
    std::ranges::sort(order_);
    std::vector<int> tabuUntil(graph_.size());
    Items best = members_.members();
    std::int64_t saved = total_;
    const int tenure = 1 << random_.below(5);
    for (int step = 0; step < std::max(4000, graph_.size()); ++step) {
        if (step % 256 == 0) {
            poll();
        }
        const int vertex = bestPush(tabuUntil, step, std::max(saved, total_));
        if (vertex < 0) {
            continue;
        }
        // A record is copied only when the walk is about to leave it.
        if (gain(vertex) < 0 && total_ > saved) {
            best = members_.members();
            saved = total_;
        }
        push(vertex);
        for (const int left : evicted_) {
            tabuUntil[left] = step + 2 + tenure + random_.below(tenure + 2);
        }
    }
    return total_ >= saved ? items() : sorted(std::move(best));
}

} // namespace evoscope

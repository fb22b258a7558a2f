#include "core/problems/conflicts/conflict_walk.h"

#include "core/base/self_check.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <ranges>

namespace evoscope {
namespace {

/// In neighbours looked at. Kicks pay where conflicts are few, and there they get about as long as a tabu
/// search. That looks at all vertices of a small graph some thousand times, and of a large one under a
/// hundred.
double workOfKicks(const ConflictGraph& graph) {
    double entries = 0;
    for (int vertex = 0; vertex < graph.size(); ++vertex) {
        entries += static_cast<double>(graph.neighbours(vertex).size());
    }
    const double size = graph.size();
    const double forEachVertex = std::min(15'000 * size / (entries + 1), 1500.0);
    return std::min(forEachVertex * size, std::max(3e6, 100 * size));
}

} // namespace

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
    if (leaves) {
        members_.erase(vertex);
    } else {
        members_.insert(vertex);
    }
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
        if (members_.contains(vertex)) {
            toggle(vertex);
        } else {
            push(vertex);
        }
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

std::size_t ConflictWalk::kick(int vertex, Items& toggled) {
    push(vertex);
    toggled = evicted_;
    const std::size_t rivals = toggled.size();
    toggled.push_back(vertex);
    std::size_t work = 2 * graph_.neighbours(vertex).size();
    for (std::size_t index = 0; index < rivals; ++index) {
        const std::span<const int> freed = graph_.neighbours(toggled[index]);
        const std::size_t start = random_.below(static_cast<int>(freed.size()));
        for (const std::span<const int> part : {freed.subspan(start), freed.first(start)}) {
            for (const int other : part) {
                if (listed_[other] == 0 && graph_.units(other) > 0 && !members_.contains(other)) {
                    toggle(other);
                    toggled.push_back(other);
                }
            }
        }
        work += 3 * freed.size();
    }
    return work;
}

Items ConflictWalk::searchWithKicks(const Poll& poll) {
    const double budget = workOfKicks(graph_);
    // The chance of keeping the loss of one member, from rare to common, as graphs differ in what suits them.
    const double lossChance = std::ldexp(0.2, -random_.below(8));
    const double temperature =
        static_cast<double>(total_) / std::max(members_.size(), 1) / -std::log(lossChance);
    Items best = members_.members();
    std::int64_t saved = total_;
    Items toggled;
    for (std::size_t work = 0, step = 0; static_cast<double>(work) < budget; work += 10, ++step) {
        if (step % 1024 == 0) {
            poll();
        }
        const int vertex = random_.below(graph_.size());
        if (members_.contains(vertex) || graph_.units(vertex) <= 0) {
            continue;
        }
        const std::int64_t before = total_;
        work += kick(vertex, toggled);
        if (total_ >= before) {
            continue;
        }
        const bool keeps =
            static_cast<double>(total_ - before) > temperature * std::log(1 - random_.uniform());
        if (keeps && before <= saved) {
            continue;
        }
        // A record is copied only when the walk would leave it.
        std::ranges::for_each(toggled | std::views::reverse, std::bind_front(&ConflictWalk::toggle, this));
        if (keeps) {
            best = members_.members();
            saved = total_;
        }
    }
    return total_ >= saved ? items() : sorted(std::move(best));
}

} // namespace evoscope

#include "core/problems/paths/shortest_paths.h"

#include "core/base/tr.h"
#include "core/problems/problem_support.h"

#include <algorithm>

namespace evoscope {

ShortestPaths::ShortestPaths(int vertices, std::vector<Arc> arcs, std::optional<int> source)
    : arcs_(std::move(arcs)), sources_(1, source.value_or(0)) {
    if (!source && vertices > mostForAllPairs) {
        throw InputError(Tr::tr("Paths between all pairs allow at most %1 vertices, found %2.")
                             .arg(mostForAllPairs)
                             .arg(vertices));
    }
    if (!source) {
        sources_ = firstNumbers(vertices);
    }
    // Of parallel arcs the shortest comes first, and is the one that a path takes.
    std::ranges::stable_sort(arcs_, {},
                             [](const Arc& arc) { return std::tuple(arc.from, arc.to, arc.length); });
    IndexLists tails;
    std::vector<double> lengths;
    for (const Arc& arc : arcs_) {
        tails.append(std::array{arc.from});
        lengths.push_back(arc.length);
        ceiling_ = std::max(ceiling_, arc.length);
    }
    outgoing_ = tails.transposed(vertices);
    units_ = exactScale(lengths, Tr::tr("the lengths"));
    if (const double longest = ceiling_ * units_.factor * vertices; longest > 9e18) {
        throw InputError(
            Tr::tr("A path could be %1 long without its decimal point; sums are exact only up to 9e+18.")
                .arg(displayNumber(longest, 2)));
    }
    ceiling_ = (ceiling_ + 1) * vertices * vertices * static_cast<double>(sources_.size());
}

std::pair<Solution, double> ShortestPaths::pathsWithin(std::span<const std::int64_t> distances) const {
    Solution solution{.items = Items(distances.size())};
    __int128_t total = 0;
    bool complete = true;
    for (std::size_t index = 0; index < sources_.size(); ++index) {
        const std::span<const std::int64_t> given = distances.subspan(index * vertices(), vertices());
        std::vector<std::int64_t> found(vertices(), unreached);
        Items queue{sources_[index]};
        found[queue.front()] = 0;
        for (std::size_t next = 0; next < queue.size(); ++next) {
            const int from = queue[next];
            total += found[from];
            for (const int arc : arcsFrom(from)) {
                const int to = arcs_[arc].to;
                if (found[to] == unreached && given[to] != unreached &&
                    found[from] + wholeLength(arc) <= given[to]) {
                    found[to] = found[from] + wholeLength(arc);
                    solution.items[(index * vertices()) + to] = from + 1;
                    queue.push_back(to);
                }
            }
        }
        complete = complete && std::ranges::all_of(arcs_, [&found](const Arc& arc) {
                       return found[arc.from] == unreached || found[arc.to] != unreached;
                   });
    }
    return {std::move(solution), complete ? -static_cast<double>(total) / units_.factor : -2 * ceiling_};
}

Quantities ShortestPaths::facts() const {
    return {{"vertices", Tr::tr("Vertices"), 1.0 * vertices()},
            {"arcs", Tr::tr("Arcs"), static_cast<double>(arcs_.size())},
            {"sources", Tr::tr("Sources"), static_cast<double>(sources_.size())}};
}

FitnessScale ShortestPaths::scale() const {
    return {.objectiveName = Tr::phrase("Sum of distances"),
            .minimise = true,
            .feasibleFrom = -ceiling_,
            .integral = units_.factor == 1};
}

std::vector<std::int64_t> ShortestPaths::lengthsAlong(int source, std::span<const int> before) const {
    std::vector<std::int64_t> lengths(vertices(), unreached);
    lengths[source] = 0;
    for (Items open{source}; !open.empty();) {
        const int from = open.back();
        open.pop_back();
        for (const int arc : arcsFrom(from)) {
            if (const int to = arcs_[arc].to; before[to] == from + 1 && to != source) {
                if (lengths[to] == unreached) {
                    open.push_back(to);
                }
                lengths[to] = std::min(lengths[to], lengths[from] + wholeLength(arc));
            }
        }
    }
    return lengths;
}

Verdict ShortestPaths::check(const Solution& solution) const {
    if (solution.items.size() != sources_.size() * vertices() || std::ranges::min(solution.items) < 0 ||
        std::ranges::max(solution.items) > vertices()) {
        throw InputError(Tr::tr("Expected %1 numbers from 0 to %2: the vertex before each vertex.")
                             .arg(sources_.size() * vertices())
                             .arg(vertices()));
    }
    __int128_t total = 0;
    for (std::size_t index = 0; index < sources_.size(); ++index) {
        const std::span<const int> before = std::span(solution.items).subspan(index * vertices(), vertices());
        const std::vector<std::int64_t> lengths = lengthsAlong(sources_[index], before);
        std::vector<bool> needsPath(vertices());
        std::ranges::for_each(arcs_, [&](const Arc& arc) {
            needsPath[arc.to] = needsPath[arc.to] || lengths[arc.from] != unreached;
        });
        for (int vertex = 0; vertex < vertices(); ++vertex) {
            if (lengths[vertex] != unreached) {
                total += lengths[vertex];
            } else if (needsPath[vertex] || before[vertex] != 0) {
                return {.violation = Tr::tr("The solution has no path from vertex %1 to vertex %2.")
                                         .arg(sources_[index] + 1)
                                         .arg(vertex + 1)};
            }
        }
    }
    return {.objective = static_cast<double>(total) / units_.factor};
}

Table ShortestPaths::describe(const Solution& solution) const {
    Table table{.columns = {{"source", Tr::tr("Source")},
                            {"vertex", Tr::tr("Vertex")},
                            {"before", Tr::tr("Before it")},
                            {"distance", Tr::tr("Distance")}},
                .namedColumn = 1};
    for (std::size_t index = 0; index < sources_.size(); ++index) {
        const std::span<const int> before = std::span(solution.items).subspan(index * vertices(), vertices());
        const std::vector<std::int64_t> lengths = lengthsAlong(sources_[index], before);
        for (int vertex = 0; vertex < vertices(); ++vertex) {
            if (lengths[vertex] != unreached) {
                table.rows.push_back({sources_[index] + 1.0, vertex + 1.0,
                                      vertex == sources_[index] ? noValue : before[vertex],
                                      units_.decode(lengths[vertex])});
            }
        }
    }
    return table;
}

void ShortestPaths::write(QIODevice& device) const {
    std::string text = "p sp ";
    appendLine(text, {1.0 * vertices(), static_cast<double>(arcs_.size())});
    if (sources_ != Items{0}) {
        text += "s " + (sources_.size() > 1 ? "all" : std::to_string(sources_.front() + 1)) + '\n';
    }
    for (const Arc& arc : arcs_) {
        text += "a ";
        appendLine(text, {arc.from + 1.0, arc.to + 1.0, arc.length});
    }
    device.write(text.data(), std::ssize(text));
}

std::optional<ObjectiveBound> ShortestPaths::computeBound(const std::stop_token& stop) const {
    return ObjectiveBound{.value = 0 - pathsWithin(exactDistances([&stop] { throwIfStopped(stop); })).second,
                          .name = Tr::phrase("Optimum")};
}

} // namespace evoscope

#include "core/problems/paths/paths_program.h"

#include "core/base/tr.h"

#include <algorithm>

namespace evoscope {
namespace {

class PathsProgram final : public DynamicProgram {
public:
    explicit PathsProgram(std::shared_ptr<const ShortestPaths> paths)
        : paths_(std::move(paths)), vertices_(paths_->vertices()) {
        for (int vertex = 0; vertex < vertices_; ++vertex) {
            transitions_ = std::max(transitions_, static_cast<int>(paths_->arcsFrom(vertex).size()) + 1);
        }
    }

    int stages() const override { return std::max(vertices_ - 1, 1); }
    int transitions() const override { return transitions_; }
    double cells() const override { return static_cast<double>(paths_->sources().size()) * vertices_; }
    double mostStates(int /*stage*/) const override { return cells(); }
    DpLabels labels() const override {
        const bool one = paths_->sources().size() == 1;
        return {.cell = one ? Tr::phrase("Vertex") : Tr::phrase("Source, and last vertex"),
                .value = Tr::phrase("Distance"),
                .cellsPerUnit = one ? 1.0 : 0.0,
                .firstCell = 1};
    }

    std::vector<DpState> initial() const override {
        std::vector<DpState> states;
        for (const int source : paths_->sources()) {
            states.push_back({.cell = (std::ssize(states) * vertices_) + source});
        }
        return states;
    }

    DpState advance(int /*stage*/, int transition, DpState state) const override {
        const int vertex = static_cast<int>(state.cell) % vertices_;
        const std::span<const int> arcs = paths_->arcsFrom(vertex);
        if (transition == 0 || transition > std::ssize(arcs)) {
            return transition == 0 ? state : DpState::infeasible();
        }
        const int arc = arcs[transition - 1];
        return {.cell = state.cell - vertex + paths_->arcs()[arc].to,
                .value = state.value - paths_->wholeLength(arc)};
    }

    std::optional<DpAnswer> combine(std::span<const DpState> last) const override {
        std::vector<std::int64_t> distances(static_cast<std::size_t>(cells()), ShortestPaths::unreached);
        for (const DpState state : last) {
            distances[state.cell] = -state.value;
        }
        auto [solution, fitness] = paths_->pathsWithin(distances);
        return DpAnswer{.solution = std::move(solution), .fitness = fitness};
    }

private:
    std::shared_ptr<const ShortestPaths> paths_;
    int vertices_;
    int transitions_ = 1;
};

} // namespace

std::shared_ptr<const DynamicProgram> pathsProgram(std::shared_ptr<const ShortestPaths> paths) {
    return std::make_shared<PathsProgram>(std::move(paths));
}

} // namespace evoscope

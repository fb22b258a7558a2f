#pragma once

#include "core/search/run_state.h"
#include "core/search/solution.h"
#include "core/solvers/mip_doubt.h"

#include <functional>
#include <memory>
#include <span>

namespace evoscope {

struct Crossing;

/// What an algorithm shows of its inner state. The page that draws it knows its kind.
struct RunDetail {
    RunDetail() = default;
    virtual ~RunDetail() = default;
    RunDetail(const RunDetail&) = default;
    RunDetail& operator=(const RunDetail&) = default;
    RunDetail(RunDetail&&) = default;
    RunDetail& operator=(RunDetail&&) = default;

    virtual std::size_t bytes() const = 0;
};

/// A solution not yet decoded. It is cheap to make, and outlives the search that made it.
using DeferredSolution = std::function<Solution()>;

/// One run of an algorithm, advanced from outside an iteration at a time. Successive calls may come
/// from different threads, so a LinearProgram must not be kept from one to the next.
///
/// start() and step() may be left by RunInterrupted. The const methods must still work then.
class Search {
public:
    Search() = default;
    virtual ~Search() = default;
    Search(const Search&) = delete;
    Search& operator=(const Search&) = delete;
    Search(Search&&) = delete;
    Search& operator=(Search&&) = delete;

    /// Builds generation 0. A restart calls it again; the best solution is kept.
    virtual void start() = 0;
    virtual void step() = 0;
    /// Asked after each iteration: why the algorithm itself ends the run, if it does.
    virtual StopReason completion() { return StopReason::None; }

    /// The fitness of each member of the current population.
    virtual std::span<const double> population() const = 0;
    /// The solution of the last record reported to the RunState.
    virtual DeferredSolution best() const = 0;
    /// An objective value that the run has proved no feasible solution to beat, if it proves any.
    virtual double provedBound() const { return noValue; }
    /// Why an exact method has ended without a proof.
    virtual MipDoubt doubt() const { return MipDoubt::None; }
    /// Fills in the figures that the plan declares as its measures.
    virtual void measure(std::span<double> /*values*/) const {}
    /// Null if the algorithm has none.
    virtual std::shared_ptr<const RunDetail> detail() const { return nullptr; }
    /// The parents of a recent crossover that solved a subproblem, or null.
    virtual std::shared_ptr<const Crossing> lastCrossing() const { return nullptr; }
};

} // namespace evoscope

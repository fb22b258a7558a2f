#pragma once

#include "core/base/error.h"
#include "core/solvers/binary_model.h"

#include <cstdint>
#include <span>
#include <stop_token>
#include <vector>

struct glp_prob;

namespace evoscope {

/// GLPK refused a model or failed inside.
class SolverError : public Error {
public:
    using Error::Error;
};

/// A minimisation LP in GLPK, with rows and columns counted from 0. This is the only class that
/// calls GLPK.
///
/// GLPK's state is per thread: create, use and destroy an object on one thread. Where GLPK would
/// abort the process, a method throws SolverError instead. That ends every LinearProgram then alive
/// on the thread: their methods throw too, and new ones work.
class LinearProgram {
public:
    /// A long step of the dual method moves many variables from one of their limits to the other.
    enum class Method : std::uint8_t { Primal, Dual, LongStepDual };
    enum class Status : std::uint8_t { Optimal, Infeasible, Unbounded, IterationLimit };

    enum class Scaling : std::uint8_t { None, IfNeeded };
    enum class FileFormat : std::uint8_t { FixedMps, FreeMps, CplexLp };

    LinearProgram();
    explicit LinearProgram(const BinaryModel& model, Scaling scaling = Scaling::IfNeeded);
    ~LinearProgram();
    LinearProgram(const LinearProgram&) = delete;
    LinearProgram& operator=(const LinearProgram&) = delete;
    LinearProgram(LinearProgram&&) = delete;
    LinearProgram& operator=(LinearProgram&&) = delete;

    /// Adds `count` constraints lower <= a·x <= upper. Either limit may be infinite.
    void addRows(int count, double lower, double upper);
    /// Adds a variable with the given coefficients in distinct `rows`, or with ones if none are given.
    void addColumn(double cost, double lower, double upper, std::span<const int> rows,
                   std::span<const double> coefficients = {});

    void setLimits(int column, double lower, double upper);

    /// Goes on from the last basis for at most `iterationLimit` simplex iterations. Throws Cancelled
    /// soon after a stop is requested.
    Status solve(Method method, int iterationLimit, const std::stop_token& stop = {});

    /// The same by the dual method, with `poll` called every few milliseconds.
    Status solveInSlices(std::int64_t iterationLimit, const Poll& poll);

    /// For another program of the same model to go on from.
    std::vector<char> basis() const;
    void setBasis(std::span<const char> basis);

    /// Simplex iterations of all solves so far.
    int iterations() const;
    double objective() const;
    std::vector<double> values() const;
    std::vector<double> duals() const;
    /// After the dual method has found the program infeasible: multipliers for the rows that should show it,
    /// up to their sign. Empty if GLPK has none.
    std::vector<double> infeasibilityRay() const;

    /// Branch and bound from the optimum of the LP. The program was made from a BinaryModel.
    MipResult branch(const MipOptions& options, double workPerIteration = 1);

    /// Replaces the program by a file's. Returns GLPK's complaint, or nothing if all went well.
    QString read(const QString& path, FileFormat format);
    /// Throws InputError if a variable is not binary.
    NamedModel namedModel() const;
    /// As free MPS or, for any other format, CPLEX LP.
    void write(const QString& path, const NamedModel& names, FileFormat format);
    void writeCplexLp(const QString& path, const NamedModel& names) {
        write(path, names, FileFormat::CplexLp);
    }

private:
    template <class Call>
    void call(const Call& glpkCall) const;
    /// The simplex has no callback, so it runs in slices: shorter ones on larger models.
    int sliceLength() const;

    glp_prob* problem_ = nullptr;
    std::uint64_t epoch_;
    std::vector<int> indexBuffer_;
    std::vector<double> valueBuffer_;
};

} // namespace evoscope

#pragma once

#include "core/base/items.h"
#include "core/base/numbers.h"
#include "core/solvers/mip_doubt.h"

#include <QStringList>

#include <cstdint>
#include <limits>
#include <optional>
#include <span>

namespace evoscope {

/// Minimise the cost of the variables that are 1, subject to lower <= a·x <= upper in each row.
struct BinaryModel {
    struct Row {
        double lower = -infinity;
        double upper = infinity;
        /// What the rounding of its decimal coefficients can amount to.
        double slack = 0;

        /// By how much a value of a·x may lie outside the limits.
        double tolerance(double activity) const { return 1e-9 + slack + (1e-15 * std::abs(activity)); }
        /// How far a value of a·x lies outside the limits; 0 within rounding errors.
        double violation(double activity) const;
    };
    struct Term {
        int row = 0;
        double coefficient = 1;
    };
    struct Column {
        double cost = 0;
        /// In distinct rows.
        std::vector<Term> terms;
        /// Anywhere from 0 to `upper`: for a variable that the binary ones settle.
        bool continuous = false;
        double upper = 1;
    };

    /// Of a row's coefficients that are not 0.
    struct RowNumbers {
        double least = infinity;
        double greatest = 0;
        /// The most that its terms can add up to, whatever their signs.
        double magnitude = 0;
        /// Whether all are whole, and their sums exact.
        bool isWhole = true;
        bool hasQuantities = false;
    };

    std::vector<Row> rows;
    std::vector<Column> columns;

    // Both return the new index.
    int addRow(double lower, double upper);
    int addColumn(double cost, bool continuous = false);
    int addQuantity(double cost, double upper) {
        columns.push_back({.cost = cost, .continuous = true, .upper = upper});
        return variables() - 1;
    }
    void set(int row, int column, double coefficient) { columns[column].terms.push_back({row, coefficient}); }

    int variables() const { return static_cast<int>(columns.size()); }
    std::int64_t entries() const;
    /// A measure of work that does not depend on the machine: what one simplex iteration costs. A unit takes
    /// about two nanoseconds.
    double workPerIteration() const {
        return static_cast<double>(entries()) + (10.0 * static_cast<double>(variables() + std::ssize(rows)));
    }
    bool hasQuantities() const;
    std::vector<RowNumbers> rowNumbers() const;
    /// Sets each row's slack.
    void allowForRounding();
    double cost(const Items& ones) const;
    std::vector<double> activities(const Items& ones) const;
    int violatedRows(const Items& ones) const;

    /// The model over the variables `free`, in their order, once `ones` are fixed at 1 and the rest at 0. It
    /// has only the rows in which a free variable occurs.
    BinaryModel restrictedTo(const Items& free, const Items& ones) const;
};

/// A model as a file gives it. The objective is constant + cost, or constant - cost if it is maximised.
struct NamedModel {
    BinaryModel model;
    bool maximise = false;
    double constant = 0;
    QStringList rowNames;
    QStringList columnNames;
};

struct MipOptions {
    /// A feasible solution to beat, as its variables at 1.
    std::optional<Items> incumbent;
    /// In its place for a model with quantities: the value of every variable.
    std::vector<double> start;
    int nodeLimit = std::numeric_limits<int>::max();
    /// Simplex iterations for the first LP.
    int rootIterations = 2'000'000;
    /// Cover and rounding cuts, which pay on larger models with knapsack rows.
    bool cuts = false;
    /// Branching by what earlier branchings gained, which pays on fixed charges.
    bool pseudocosts = false;
    /// Gomory and clique cuts too, rounding, and long steps in the first LP, which pay on models of unknown
    /// structure.
    bool thorough = false;
    /// In the units of BinaryModel::workPerIteration().
    double workLimit = infinity;
    /// Whether a second search is to make a proof where GLPK's word is not one.
    bool wantsProof = true;
    bool stopAtFirst = false;
    Poll poll = [] {};
    /// Makes the values of a node's LP a feasible solution, or returns false. It must not throw.
    std::function<bool(std::span<double>)> round;
    /// Told of each better solution.
    std::function<void(const Items&)> onSolution;
    /// Told at each node of a cost that no solution is below, which may be minus infinity.
    std::function<void(double bound)> onBound;
    /// For a model with quantities: the least cost with these 0-1 variables at 1, or infinity if there is no
    /// such solution. Without it, such a model is proved only if its numbers are ordinary.
    std::function<double(const Items&)> exactCost;
    /// A solution that counts as better costs at least this much less; 0 if that is unknown. By default, the
    /// common step of the costs.
    std::optional<double> costStep;
};

struct MipResult {
    /// The variables at 1 in the best solution known, which may be the incumbent.
    std::optional<Items> ones;
    /// Whether the solution is optimal, or there is none.
    bool proved = false;
    /// Whether GLPK went through its whole tree within the limit, which may fall short of a proof.
    bool exhausted = false;
    MipDoubt doubt = MipDoubt::None;
    double work = 0;
};

} // namespace evoscope

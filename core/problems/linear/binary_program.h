#pragma once

#include "core/problems/linear/linear_problem.h"
#include "core/problems/problem_info.h"

namespace evoscope {

/// Any linear model in 0-1 variables. A solution lists those at 1, numbered as the file first names them.
class BinaryProgram final : public LinearProblem {
public:
    explicit BinaryProgram(NamedModel named);

    QString itemName(int item) const override { return named_.columnNames[item]; }
    Quantities facts() const override;
    QStringList notes() const override;
    Verdict check(const Solution& solution) const override;
    Table describe(const Solution& solution) const override;
    /// In CPLEX LP format.
    void write(QIODevice& device) const override;

protected:
    Child solve(const Crossing& crossing, const Poll& poll, Subproblem* picture) const override;

private:
    double coefficient(int column) const { return (named_.maximise ? -1 : 1) * model().columns[column].cost; }

    NamedModel named_;
};

ProblemInfo binaryProgramProblem();

} // namespace evoscope

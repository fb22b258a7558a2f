#pragma once

#include "core/base/quantity.h"
#include "core/search/instance.h"
#include "core/search/recombination/crossing.h"

#include <QIODevice>

#include <array>

namespace evoscope {

/// One recombination laid open, beside what a blind crossover makes of the same parents.
struct CrossingStudy {
    Crossing crossing;
    Child child;
    Subproblem subproblem;
    /// By uniform crossover with a repair or, for tours, by order crossover. Edge assembly has the exact
    /// operator beside it instead.
    Items blind;
    QString blindName;
    /// Objective values of the first and second parent, the child and the blind child.
    std::array<double, 4> objectives{};

    /// How the subproblem was solved, and with what result.
    QString verdict(const FitnessScale& scale) const;
    /// solution,position,item: the four solutions in the instance's own numbering.
    void writeCsv(QIODevice& device) const;
};

/// The instance has a SolutionSpace. `seed` is for the blind crossover.
CrossingStudy studyCrossing(const Instance& instance, const Crossing& crossing, std::uint64_t seed,
                            const std::stop_token& stop);

/// A user's solution as a parent. Throws InputError, which mentions `name`, unless it is feasible.
Items parentFrom(const Instance& instance, const Solution& solution, const QString& name);

} // namespace evoscope

#pragma once

#include "core/problems/problem_info.h"

namespace evoscope {

/// Every problem, with its generators, formats and algorithms. It is built on first use, in the
/// language installed then.
const std::vector<ProblemInfo>& catalog();

/// Throws InputError, listing the ids, if there is no such problem.
const ProblemInfo& findProblem(const QString& id);

/// A Lua file or a template stands for `own`. Throws InputError, listing the ids, if the problem has no such
/// algorithm.
const AlgorithmInfo& findAlgorithm(const ProblemInfo& problem, const QString& id);

/// The ids of catalog entries, joined for a message.
template <class Entries>
QString idsOf(const Entries& entries) {
    QStringList ids;
    for (const auto& entry : entries) {
        ids << entry.id;
    }
    return ids.join(QStringLiteral(", "));
}

} // namespace evoscope

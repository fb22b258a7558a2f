#include "core/experiment/studies/matrix_study.h"

#include "core/base/numbers.h"
#include "core/base/tr.h"

#include <algorithm>

namespace evoscope {
namespace {

using MatrixEntry = TransitionMatrix::Entry;

QString entryText(const QString& name, const TransitionMatrix& matrix, MatrixEntry entry) {
    return QStringLiteral("%1(%2, %3) = %4")
        .arg(name, QString::number(entry.from), QString::number(entry.to),
             displayNumber(matrix(entry.from, entry.to), 3));
}

QString violationText(const QString& name, const TransitionMatrix& matrix,
                      const std::vector<MatrixEntry>& violations) {
    if (violations.empty()) {
        return Tr::tr("%1 is monotone: a higher level of the parent never has a lower chance.").arg(name);
    }
    const MatrixEntry worst = std::ranges::max(violations, {}, [&matrix](MatrixEntry entry) {
        return matrix(entry.from - 1, entry.to) - matrix(entry.from, entry.to);
    });
    return Tr::tr("%1 is not monotone (entries at fault: %2): %3 is below %4.")
        .arg(name, displayNumber(static_cast<double>(violations.size())), entryText(name, matrix, worst),
             entryText(name, matrix, {worst.from - 1, worst.to}));
}

std::vector<MatrixEntry> gapsBetween(const TransitionMatrix& lower, const TransitionMatrix& upper) {
    std::vector<MatrixEntry> gaps;
    for (int from = 0; from <= lower.top(); ++from) {
        for (int to = lower.row(from).first; to <= upper.lastReached(from); ++to) {
            if (TransitionMatrix::exceeds(upper(from, to), lower(from, to))) {
                gaps.push_back({from, to});
            }
        }
    }
    return gaps;
}

} // namespace

MatrixReport::MatrixReport(const LevelModel& model) : lowerViolations(model.lower->monotonicityViolations()) {
    const TransitionMatrix& lower = *model.lower;
    QStringList sentences{model.origin};
    if (model.isStep()) {
        upperViolations = lowerViolations;
        sentences << Tr::tr("Mutation is a step operator: a mutant's chances depend only on its parent's "
                            "level, so the lower bounds A equal the upper bounds B.")
                  << violationText("A", lower, lowerViolations);
    } else if (model.upper) {
        const TransitionMatrix& upper = *model.upper;
        upperViolations = upper.monotonicityViolations();
        gaps = gapsBetween(lower, upper);
        const MatrixEntry widest = std::ranges::max(gaps, {}, [&](MatrixEntry entry) {
            return upper(entry.from, entry.to) - lower(entry.from, entry.to);
        });
        sentences << Tr::tr("Mutation is not a step operator, as parents of one level may differ in their "
                            "chances: the lower bound is %1, but the upper is %2.")
                         .arg(entryText("A", lower, widest), entryText("B", upper, widest))
                  << violationText("A", lower, lowerViolations) << violationText("B", upper, upperViolations);
    } else {
        sentences << Tr::tr("Only A is known.") << violationText("A", lower, lowerViolations);
    }
    text = sentences.join(u' ');
}

} // namespace evoscope

#include "core/problems/script/script_notes.h"

#include "core/base/tr.h"
#include "core/problems/script/own/own_text.h"
#include "core/problems/script/script_text.h"

#include <QRegularExpression>

namespace evoscope {
namespace {

QStringList notesOnUncalled(const TextFile& file) {
    static const QRegularExpression objective(QStringLiteral("^m(ax|in)imi[sz]e$"));
    const QStringList uncalled = uncalledFunctions(file);
    QStringList operators;
    QStringList others;
    for (const QString& name : uncalled) {
        const bool isOfAlgorithm = (name == u"start" || name == u"step") && surelyDefines(file, "step") &&
                                   surelyDefines(file, "start");
        if (!name.contains(objective) && !isOfAlgorithm) {
            (operatorFunctions().contains(name) ? operators : others) << name;
        }
    }
    QStringList notes;
    if (!operators.isEmpty()) {
        notes << Tr::tr("An algorithm calls %1 only if the setting operators names this file too.")
                     .arg(operators.join(u", "));
    }
    if (!others.isEmpty()) {
        notes << Tr::tr("Nothing calls the function %1, so it has no effect. A constraint is a further "
                        "result of the objective, as in: return profit, weight - capacity.")
                     .arg(someOf(others));
    }
    return notes;
}

} // namespace

QStringList notesOnScript(const Script& script, const ScriptConduct& conduct) {
    static const QRegularExpression bareTest(
        QStringLiteral(R"(\bif\s+(not\s+)?\w+\[[^\]]+\]\s+(then|and|or)\b)"));
    const TextFile& file = script.source().file;
    if (conduct.looksConstant && QString::fromStdString(file.text).contains(bareTest)) {
        return {Tr::tr("All genes that were tried gave the same value. In Lua 0 counts as true, so write "
                       "if x[i] == 1 then.")};
    }
    QStringList notes = notesOnUncalled(file);
    if (conduct.writesGenes && !script.declaration().repairs) {
        notes << Tr::tr("The function writes to the genes, but the search goes on with them as they were. To "
                        "keep a repair, wrap the function in repairing(...).");
    }
    if (conduct.undefinedOutcomes > 0) {
        notes << Tr::tr("A genotype whose value is infinite or not a number counts as infeasible. "
                        "Evaluations without a finite value so far: %1.")
                     .arg(displayNumber(static_cast<double>(conduct.undefinedOutcomes)));
    }
    if (script.seemsToHavePenalty() && !script.isNoisy()) {
        notes << Tr::tr("Some values look like a huge penalty. A search does better if the function returns "
                        "how far the genes are from feasible, as a second result. Otherwise, annealing needs "
                        "temperature-unit=without-penalties.");
    }
    if (script.isNoisy()) {
        notes << Tr::tr(
            "The function can give two values for one genotype, so it gets no bounds. The best value during "
            "a run may be a lucky draw, so its result is the mean of fresh evaluations.");
    }
    return notes;
}

} // namespace evoscope

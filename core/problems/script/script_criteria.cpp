#include "core/problems/script/script_criteria.h"

#include "core/base/tr.h"
#include "core/problems/script/supervision.h"

namespace evoscope {
namespace {

/// From values to losses, and back.
Losses turned(Losses values, bool minimise) {
    std::ranges::for_each(values, [minimise](double& own) { own = minimise ? own : 0 - own; });
    return values;
}

Losses lossesOfOutcome(const Script& script, const Outcome& outcome) {
    return turned({outcome.value, outcome.others[0], outcome.others[1]}, script.declaration().minimise);
}

std::optional<std::vector<Losses>> enumerateFront(const Script& script, const Task& task) {
    if (!script.canEnumerate()) {
        return std::nullopt;
    }
    const Supervision supervision(task.stop);
    const double count = script.genes().count();
    std::vector<Losses> front;
    std::int64_t done = 0;
    script.genes().forEach([&](const Items& digits) {
        if (++done % 4096 == 0) {
            task.reach(static_cast<double>(done) / count);
        } else {
            throwIfStopped(task.stop);
        }
        if (const Outcome outcome = script.evaluateAfresh(digits); outcome.violation == 0) {
            addToFront(front, lossesOfOutcome(script, outcome));
        }
    });
    std::ranges::sort(front);
    return front;
}

} // namespace

std::vector<double> referenceOf(const Script& script) {
    const Declaration& declared = script.declaration();
    if (std::ssize(declared.reference) == script.objectives()) {
        return declared.reference;
    }
    std::vector<double> corner;
    for (const auto& [worst, best] : script.rangesSeen()) {
        const double beyond = worst == best ? worst + (declared.minimise ? 1 : -1) : worst + (worst - best);
        corner.push_back(!declared.minimise && worst >= 0 ? 0 : beyond);
    }
    return corner;
}

std::shared_ptr<const Criteria> criteriaOfScript(const PlanRequest& request) {
    const std::shared_ptr<const Script> script = request.instanceAs<Script>();
    const bool minimise = script->declaration().minimise;
    Criteria criteria{.inUnits = [minimise](const Losses& losses) { return turned(losses, minimise); },
                      .exactFront = [script](const Task& task) { return enumerateFront(*script, task); }};
    for (int number = 1; number <= script->objectives(); ++number) {
        criteria.names.push_back(
            {QStringLiteral("objective_%1").arg(number),
             script->declaration().objectives.value(number - 1, Tr::tr("Objective %1").arg(number))});
    }
    std::ranges::copy(referenceOf(*script), criteria.reference.begin());
    criteria.reference = turned(criteria.reference, minimise);
    return std::make_shared<const Criteria>(std::move(criteria));
}

void evaluateMember(const Script& script, ParetoMember& member) {
    const Outcome outcome = script.evaluateInPlace(member.digits);
    member.losses = lossesOfOutcome(script, outcome);
    member.violation = outcome.violation;
    member.fitness = script.fitnessOfOutcome(outcome);
}

} // namespace evoscope

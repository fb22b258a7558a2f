#include "core/experiment/studies/crossing_study.h"

#include "core/base/csv_writer.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/search/recombination/solution_space.h"

namespace evoscope {

QString CrossingStudy::verdict(const FitnessScale& scale) const {
    const double gain = scale.fitnessOf(objectives[2]) -
                        std::fmax(scale.fitnessOf(objectives[0]), scale.fitnessOf(objectives[1]));
    const bool isAssembly = crossing.options.method == CrossingOptions::Method::EdgeAssembly;
    QStringList sentences{isAssembly ? Tr::tr("Alternating cycles of edges in which the parents differ: %1.")
                                           .arg(subproblem.links.size())
                                     : Tr::tr("The parents leave a subproblem of size %1, solved by %2.")
                                           .arg(displayNumber(child.subproblemSize), subproblem.method)};
    if (std::isnan(gain) && !std::isnan(objectives[2])) {
        sentences << Tr::tr("The child is feasible, and neither parent is.");
    } else {
        sentences << (gain > 0 ? Tr::tr("The child beats the better parent by %1.").arg(displayNumber(gain))
                               : Tr::tr("The child does not beat the better parent."));
    }
    if (isAssembly) {
        sentences << Tr::tr("Edge assembly swaps the edges of one cycle and joins any subtours with new "
                            "edges. Optimal crossover uses only the parents' edges.");
    } else if (child.proved) {
        sentences << Tr::tr("It is proved the best possible.");
    } else if (crossing.options.method == CrossingOptions::Method::Relaxation) {
        sentences << Tr::tr("The solution is fractional, so a parent is copied.");
    } else {
        sentences << (child.doubt == MipDoubt::None ? Tr::tr("It is not proved the best possible.")
                                                    : describeDoubt(child.doubt));
    }
    return sentences.join(u' ');
}

void CrossingStudy::writeCsv(QIODevice& device) const {
    CsvWriter csv(device, {"solution", "position", "item"});
    for (const auto& [name, items] :
         {std::pair{"first", &crossing.first},
          {"second", &crossing.second},
          {"child", &child.items},
          {crossing.options.method == CrossingOptions::Method::EdgeAssembly ? "optimal" : "blind", &blind}}) {
        for (int place = 0; place < std::ssize(*items); ++place) {
            csv.text(name).number(place + 1).number((*items)[place] + 1).endRow();
        }
    }
}

CrossingStudy studyCrossing(const Instance& instance, const Crossing& crossing, std::uint64_t seed,
                            const std::stop_token& stop) {
    const SolutionSpace& space = *instance.space();
    CrossingStudy study{.crossing = crossing,
                        .blindName = space.form() == SolutionSpace::Form::Tour ? Tr::tr("Order crossover")
                                                                               : Tr::tr("Uniform + repair")};
    const Poll poll = [&stop] { throwIfStopped(stop); };
    study.child = space.recombine(crossing, poll, &study.subproblem);
    if (crossing.options.method == CrossingOptions::Method::EdgeAssembly) {
        study.blindName = Tr::tr("Optimal crossover");
        study.blind = space.recombine({.first = crossing.first, .second = crossing.second}, poll).items;
    } else {
        Random random(seed);
        study.blind = space.blend(crossing.first, crossing.second, random);
    }
    const auto objectiveOf = [&space, scale = instance.scale()](const Items& items) {
        return scale.objectiveOf(space.fitness(items));
    };
    study.objectives = {objectiveOf(crossing.first), objectiveOf(crossing.second),
                        objectiveOf(study.child.items), objectiveOf(study.blind)};
    return study;
}

Items parentFrom(const Instance& instance, const Solution& solution, const QString& name) {
    Verdict verdict;
    try {
        verdict = instance.check(solution);
    } catch (const InputError& error) {
        throw InputError(Tr::tr("%1: %2").arg(name, error.message()));
    }
    if (!verdict.feasible()) {
        throw InputError(Tr::tr("%1 is infeasible. %2").arg(name, verdict.violation));
    }
    return instance.space()->encode(solution);
}

} // namespace evoscope

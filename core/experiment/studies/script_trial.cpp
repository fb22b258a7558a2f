#include "core/experiment/studies/script_trial.h"

#include "core/base/tr.h"
#include "core/experiment/running/run.h"
#include "core/problems/script/own/own_code.h"
#include "core/problems/script/script_text.h"
#include "core/search/lineage/pedigree.h"

namespace evoscope {
namespace {

QString exampleOf(const Birth& birth) {
    constexpr std::size_t mostShown = 12;
    const Items places = birth.child.genes.differences(birth.parents.front().genes);
    QStringList numbers;
    for (const int place : std::span(places).first(std::min(places.size(), mostShown))) {
        numbers << QString::number(place + 1);
    }
    return Tr::tr("It runs. The genes that changed in one child: %1")
        .arg(numbers.join(u", ") + (places.size() > mostShown ? ", …" : ""));
}

} // namespace

QString tryOwnScript(Experiment experiment, const std::stop_token& stop) {
    constexpr int iterations = 5;
    for (const Parameter& parameter : runParameters()) {
        experiment.settings.erase(parameter.key);
    }
    experiment.settings.insert({{"iterations", QString::number(iterations)}, {"evaluations", "1000"}});
    const PrintListener listener;
    const std::shared_ptr<const Setup> setup = prepare(experiment, TheoryScope::None, {.stop = stop});
    Pedigree pedigree;
    Run run(*setup, 0, stop);
    run.watch(pedigree);
    QString example = Tr::tr("It runs");
    for (int iteration = 0; !run.hasEnded(); ++iteration) {
        pedigree.beginIteration(iteration);
        run.advanceTo(iteration);
        const Births children = pedigree.children();
        const auto changed = std::ranges::find_if(children, [](const auto& birth) {
            return !birth->parents.empty() && birth->parents.front().genes != birth->child.genes;
        });
        example = changed != children.end() ? exampleOf(**changed) : example;
    }
    throwIfStopped(stop);
    return withPrinted(example, listener.heard());
}

} // namespace evoscope

#include "core/experiment/lessons/lesson_step.h"

#include "core/base/tr.h"
#include "core/experiment/results/repetition.h"
#include "core/experiment/running/runner.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/setup/own_settings.h"
#include "core/experiment/setup/titles.h"

#include <algorithm>

namespace evoscope {

namespace {

const Trial& savedTrial(int id, const LessonMaterial& material) {
    const auto trial = std::ranges::find(material.trials, id, &Trial::id);
    if (trial == material.trials.end()) {
        throw InputError(Tr::tr("This step shows experiment %1, which is not in this file.").arg(id));
    }
    return *trial;
}

std::vector<Experiment> unchangedExperiments(const StepWork& work, const LessonMaterial& material,
                                             const std::stop_token& stop) {
    std::vector<Experiment> all;
    for (const int id : work.saved) {
        all.push_back(savedTrial(id, material).experiment);
    }
    if (!work.saved.empty()) {
        return all;
    }
    const auto file = material.files.find(work.instance.text);
    for (const InstanceSource& source : BatchDesign{.instances = {work.instance}}.sources()) {
        const LoadedInstance instance = file != material.files.end()
                                            ? readKeptInstance(file->second, source, stop)
                                            : loadInstance(source, stop);
        if (work.algorithms.empty()) {
            all.push_back({instance, instance.problem->algorithms.front().id, {}});
        }
        for (const BatchDesign::Entry& entry : work.algorithms) {
            for (const SettingTexts& settings : combinationsOf(entry.settings)) {
                all.push_back({instance, entry.algorithm, settings});
            }
        }
    }
    return all;
}

Parameters parametersOfExperiment(const Experiment& experiment) {
    return algorithmParameters(findAlgorithm(*experiment.instance.problem, experiment.algorithm),
                               experiment.settings) +
           runParameters();
}

} // namespace

std::vector<Experiment> StepWork::experiments(const LessonMaterial& material,
                                              const std::stop_token& stop) const {
    std::vector<Experiment> all = unchangedExperiments(*this, material, stop);
    for (const auto& [key, value] : changes) {
        const auto takesIt = [&own = key](const Experiment& experiment) {
            return std::ranges::count(parametersOfExperiment(experiment), own, &Parameter::key) > 0;
        };
        // If none takes it, checking the settings says so.
        const bool isKnown = std::ranges::any_of(all, takesIt);
        for (Experiment& experiment : all) {
            if (!isKnown || takesIt(experiment)) {
                experiment.settings[key] = value;
            }
        }
    }
    std::ranges::for_each(
        all, [](Experiment& experiment) { experiment.settings = settingsOf(experiment).texts(); });
    // A change to the very setting that varies leaves one experiment.
    const auto repeats = std::ranges::unique(all, [](const Experiment& first, const Experiment& second) {
        return first.algorithm == second.algorithm && first.settings == second.settings &&
               onSameInstance(first.instance, second.instance);
    });
    all.erase(repeats.begin(), repeats.end());
    return all;
}

std::vector<Trial> StepWork::run(const LessonMaterial& material, const std::stop_token& stop) const {
    std::vector<Trial> trials;
    if (!saved.empty() && changes.empty()) {
        for (const int id : sorted(saved)) {
            trials.push_back(savedTrial(id, material));
            trials.back().visible = true;
        }
        return trials;
    }
    RunnerOptions options = optionsToRepeat({});
    options.yields = true;
    for (const Experiment& experiment : experiments(material, stop)) {
        const auto style = std::ranges::count_if(trials, [&](const Trial& other) {
            return onSameInstance(other.experiment.instance, experiment.instance);
        });
        Trial& trial = trials.emplace_back(Trial{.id = static_cast<int>(trials.size()) + 1,
                                                 .style = static_cast<int>(style),
                                                 .experiment = experiment});
        if (!runsNothing()) {
            trial.snapshot = runToEnd(experiment, options, stop);
        }
    }
    nameTrials(trials);
    return trials;
}

QString differenceOf(const Experiment& experiment, const Experiment& other) {
    if (!onSameInstance(experiment.instance, other.instance)) {
        return instanceTitle(experiment.instance.name);
    }
    if (experiment.algorithm != other.algorithm) {
        return findAlgorithm(*experiment.instance.problem, experiment.algorithm).name;
    }
    // The forms have the weightiest setting first.
    const Parameters parameters = parametersOfExperiment(experiment);
    const auto first = std::ranges::find_if(parameters, [&](const Parameter& parameter) {
        const QString& key = parameter.key;
        return experiment.settings.contains(key) && other.settings.contains(key) &&
               experiment.settings.at(key) != other.settings.at(key);
    });
    return first != parameters.end() ? labelledSetting(parameters, experiment.settings, first->key)
                                     : QString();
}

} // namespace evoscope

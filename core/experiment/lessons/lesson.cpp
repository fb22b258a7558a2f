#include "core/experiment/lessons/lesson.h"

#include "core/base/tr.h"
#include "core/experiment/batch/design_file.h"
#include "core/experiment/lessons/lesson_texts.h"
#include "core/experiment/setup/catalog.h"

namespace evoscope {

namespace {

std::vector<Experiment> lessonOn(const LoadedInstance& instance, const BatchDesign& design,
                                 const Lesson::Change& applied) {
    std::vector<Experiment> all;
    for (const Variant& variant : applied.algorithm.isEmpty()
                                      ? design.variants()
                                      : std::vector{Variant{.algorithm = applied.algorithm}}) {
        Experiment& experiment = all.emplace_back(instance, variant.algorithm, variant.settings);
        experiment.settings.insert(
            {{"runs", QString::number(design.runs)}, {"seed", QString::number(design.seed)}});
        experiment.settings = settingsOf(experiment).texts();
        for (const auto& [key, value] : applied.settings) {
            if (experiment.settings.contains(key) ||
                std::ranges::count(runParameters(), key, &Parameter::key) > 0) {
                experiment.settings[key] = value;
            }
        }
    }
    // A change to the very setting that varies leaves one experiment.
    const auto repeats = std::ranges::unique(all, [](const Experiment& first, const Experiment& second) {
        return first.algorithm == second.algorithm && first.settings == second.settings;
    });
    all.erase(repeats.begin(), repeats.end());
    return all;
}

} // namespace

std::vector<Experiment> Lesson::experiments(bool changed) const {
    const Change applied = changed ? change : Change();
    BatchDesign design = loadDesign(path());
    if (!applied.instance.isEmpty()) {
        design.instances = {{.text = applied.instance}};
    }
    std::vector<Experiment> all;
    for (const InstanceSource& source : design.sources()) {
        std::ranges::move(lessonOn(loadInstance(source), design, applied), std::back_inserter(all));
    }
    return all;
}

const std::vector<Lesson>& lessons() {
    static const std::vector<Lesson> all = [] {
        std::vector<Lesson> course = firstLessons();
        std::ranges::move(laterLessons(), std::back_inserter(course));
        course.push_back(ownFunctionLesson());
        course.push_back(ownMutationLesson());
        return course;
    }();
    return all;
}

const Lesson& findLesson(const QString& id) {
    const auto found = std::ranges::find(lessons(), id, &Lesson::id);
    if (found == lessons().end()) {
        throw InputError(
            Tr::tr("There is no lesson %1. The lessons are: %2.").arg(inQuotes(id), idsOf(lessons())));
    }
    return *found;
}

} // namespace evoscope

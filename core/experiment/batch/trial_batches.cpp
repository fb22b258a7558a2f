#include "core/experiment/batch/trial_batches.h"

#include "core/base/tr.h"
#include "core/experiment/batch/results_file.h"
#include "core/experiment/output/running_times.h"
#include "core/experiment/output/summary.h"
#include "core/experiment/setup/own_settings.h"
#include "core/experiment/setup/revisions.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>

#include <set>

namespace evoscope {
namespace {

Variant variantOfTrial(const Trial& trial, const std::vector<Trial>& all) {
    const Protocol& about = trial.snapshot->about();
    Variant variant{.label = trial.dataName.isEmpty() ? trial.name : trial.dataName,
                    .algorithm = about.algorithm->id,
                    .settings = about.settings.texts(),
                    .family = about.algorithm->id,
                    .given = trial.renamed ? trial.name : QString()};
    for (const auto& setting : variant.settings) {
        const QString& key = setting.first;
        for (const Trial& other : all) {
            const Settings& others = other.snapshot->about().settings;
            if (key != scriptTextKey && others.has(key) && others.text(key) != setting.second &&
                other.experiment.algorithm == variant.algorithm) {
                variant.varied.insert(setting);
            }
        }
    }
    // A sweep on the command line names its trials by their values.
    if (std::ranges::any_of(variant.varied, [&trial](const auto& own) {
            return trial.name == own.first + u'=' + own.second;
        })) {
        variant.given.clear();
    }
    if (variant.given.isEmpty()) {
        variant.telling = tellingSettings(trial, all);
    }
    return variant;
}

/// Runs count evaluations up to the one that reaches the goal, and the theory to the end of its iteration.
std::pair<double, double> evaluationBoundsOf(const Snapshot& snapshot) {
    const Protocol& about = snapshot.about();
    const ObjectiveBound bound = about.bound.value_or(ObjectiveBound());
    if (!snapshot.runningTimes || !bound.attained ||
        about.limits.target.value_or(about.bestKnown.value_or(bound.value)) != bound.value) {
        return {noValue, noValue};
    }
    const PopulationModel population = certain(about.coverage.population);
    const RunningTime time =
        TimeToLevel::atThreshold(snapshot, about.levels.inShownUnits(about.scale.fitnessOf(bound.value)))
            .inEvaluations(population)
            .bounds;
    const double lower = time.lower - std::max(population.children, population.drawn) + 1;
    return {lower < 1 ? 1 : lower, std::isinf(time.upper) ? noValue : time.upper};
}

RunResult runOfRecord(const RunRecord& record) {
    const QJsonObject line = QJsonDocument::fromJson(record.line).object();
    const bool byClock = line["stop_reason"] == stopReasonId(StopReason::Time);
    return {.seed = static_cast<std::uint64_t>(line["seed"].toInteger()),
            .stopReason = byClock ? StopReason::Time : StopReason::Finished,
            .objective = record.objective,
            .feasible = !std::isnan(record.objective),
            .iterations = line["iterations"].toInteger(),
            .evaluations = line["evaluations"].toInteger(),
            .seconds = record.seconds};
}

} // namespace

BatchResults tabulate(const std::vector<Trial>& trials) {
    std::vector<Trial> over;
    std::ranges::copy_if(trials, std::back_inserter(over), [](const Trial& trial) {
        return trial.snapshot->isOver() && !trial.snapshot->runs.empty();
    });
    BatchResults results{.program = QStringLiteral(EVOSCOPE_VERSION), .planned = false};
    std::vector<LoadedInstance> instances;
    std::vector<std::pair<int, int>> places;
    for (const Trial& trial : over) {
        const LoadedInstance& loaded = trial.experiment.instance;
        const auto instance =
            std::ranges::find_if(instances, std::bind_front(onSameInstance, std::cref(loaded))) -
            instances.begin();
        if (instance == std::ssize(instances)) {
            instances.push_back(loaded);
            results.instances.push_back(InstanceRecord::of(loaded));
        }
        // Trials on different instances are one variant if they have the same name and settings.
        const Variant own = variantOfTrial(trial, over);
        auto variant =
            std::ranges::find_if(results.variants,
                                 [&own](const Variant& other) {
                                     return other.label == own.label && other.settings == own.settings;
                                 }) -
            results.variants.begin();
        if (variant == std::ssize(results.variants) ||
            std::ranges::count(places, std::pair<int, int>(instance, variant)) > 0) {
            variant = std::ssize(results.variants);
            results.variants.push_back(own);
        }
        places.emplace_back(instance, variant);
        results.design.runs = std::max(results.design.runs, static_cast<int>(trial.snapshot->runs.size()));
    }
    results.records.resize(instances.size() * results.variants.size() * results.design.runs);
    for (std::size_t index = 0; index < over.size(); ++index) {
        results.evaluationBounds[places[index]] = evaluationBoundsOf(*over[index].snapshot);
        int job = results.jobOf(places[index].first, places[index].second, 0);
        for (const RunResult& run : over[index].snapshot->runs) {
            results.records[job] = recordOfRun(results, job, run, over[index].snapshot->about());
            ++job;
        }
    }
    return results;
}

BatchDesign designOf(const std::vector<Trial>& trials) {
    if (trials.empty()) {
        throw InputError(Tr::tr("No experiments are on show. Press Run first."));
    }
    requireFilesOnDisk(trials.front().experiment.instance);
    std::vector<Experiment> experiments;
    QStringList labels;
    for (const Trial& trial : trials) {
        experiments.push_back(trial.experiment);
        labels << (trial.renamed ? trial.name : QString());
    }
    return BatchDesign::ofAll(experiments, labels);
}

Items stylesOfVariants(const BatchResults& results, const std::vector<Trial>& trials) {
    const auto recipeOf = [](const Experiment& experiment) {
        SettingTexts settings = settingsOf(experiment).texts();
        for (const QString key : {"runs", "seed", "best-known", "levels"}) {
            settings.erase(key);
        }
        return settings;
    };
    Items styles;
    for (const Variant& variant : results.variants) {
        const auto isTwin = [&](const Trial& trial) {
            try {
                return trial.experiment.algorithm == variant.algorithm &&
                       std::ranges::count(styles, trial.style) == 0 &&
                       recipeOf(trial.experiment) ==
                           recipeOf({trial.experiment.instance, variant.algorithm, variant.settings});
            } catch (const InputError&) {
                return false;
            }
        };
        const auto twin = std::ranges::find_if(trials, isTwin);
        styles.push_back(twin != trials.end() ? twin->style : -1);
    }
    const std::set<int> taken(styles.begin(), styles.end());
    int next = 0;
    for (int& style : styles) {
        while (style < 0) {
            style = taken.contains(next) ? -1 : next;
            ++next;
        }
    }
    return styles;
}

StoredRuns storedRuns(const BatchResults& results, int instance, int variant, const std::stop_token& stop) {
    results.requireRunnable();
    const Variant& own = results.variants[variant];
    const InstanceRecord& about = results.instances[instance];
    std::vector<RunResult> runs;
    for (const auto& record :
         std::span(results.records).subspan(results.jobOf(instance, variant, 0), results.design.runs)) {
        if (!record || !record->error.isEmpty()) {
            break;
        }
        runs.push_back(runOfRecord(*record));
    }
    if (runs.empty()) {
        throw InputError(Tr::tr("The first run of this row is missing or has failed."));
    }
    const LoadedInstance loaded = loadInstance(results.design.sources()[instance], stop);
    if (loaded.checksum != about.checksum) {
        throw InputError(
            Tr::tr("These runs cannot be repeated: the instance %1 has changed.").arg(about.name));
    }
    if (revisionOf(loaded, own.algorithm) != about.revisionOf(own.algorithm)) {
        throw InputError(Tr::tr("These runs cannot be repeated: the algorithm has changed since version %1.")
                             .arg(results.program));
    }
    SettingTexts settings = own.settings;
    settings["seed"] = QString::number(results.design.seed);
    settings["runs"] = QString::number(runs.size());
    if (!std::isnan(about.reference) &&
        loaded.instance->scale().fitnessOf(about.reference) <=
            loaded.instance->scale().fitnessOf(
                loaded.instance->bestPossible(stop).value_or(about.reference))) {
        settings.emplace("best-known", plainNumber(about.reference));
    }
    return {.experiment = Experiment{loaded, own.algorithm, settings},
            .name = own.given.isEmpty() ? QString() : own.label,
            .runs = runs};
}

} // namespace evoscope

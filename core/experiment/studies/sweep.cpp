#include "core/experiment/studies/sweep.h"

#include "core/base/tr.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/setup/own_settings.h"
#include "core/experiment/setup/value_lists.h"
#include "core/problems/script/script_text.h"
#include "core/search/bits/bit_landscape.h"

namespace evoscope {
namespace {

/// A generational GA within the theory of level bounds, with enough runs for a mean.
Experiment withinTheory(const Experiment& base) {
    Experiment experiment = withEnoughRuns(withBitAlgorithm(base, "ga"));
    SettingTexts& settings = experiment.settings;
    settings["selection"] = "tournament";
    settings["crossover"] = "none";
    settings["elitism"] = "0";
    settings["restart"] = "none";
    // A limit that was a safety net for "until a local optimum" is no length for a plot.
    if (std::exchange(settings["until"], "limit") == u"local-optimum" ||
        !settingsOf(experiment).has("iterations")) {
        settings["iterations"] = "100";
    }
    return experiment;
}

/// Another script has another text, and other parameters.
Experiment withSetting(Experiment experiment, const QString& key, const QString& value) {
    const AlgorithmInfo& algorithm = findAlgorithm(*experiment.instance.problem, experiment.algorithm);
    SettingTexts& settings = experiment.settings;
    const Parameters earlier =
        key == algorithm.scriptKey ? parametersOfOwnScript(algorithm, settings) : Parameters();
    if (std::exchange(settings[key], value) != value && key == algorithm.scriptKey) {
        settings.erase(scriptTextKey);
        const Parameters present = parametersOfOwnScript(algorithm, settings);
        for (const Parameter& parameter : earlier) {
            if (std::ranges::count(present, parameter.key, &Parameter::key) == 0) {
                settings.erase(parameter.key);
            }
        }
    }
    return withOwnScript(std::move(experiment));
}

} // namespace

std::vector<Experiment> sweep(const Experiment& base, const QString& key, const QStringList& values) {
    if (values.isEmpty()) {
        throw InputError(Tr::tr("A sweep needs values, as in tournament=1,2,5."));
    }
    if (sweepsInstance(base, key)) {
        return sweepInstance({base}, key, values);
    }
    std::vector<Experiment> experiments;
    // A semicolon within a value, as in a list of levels, does not make two of it.
    for (const SettingTexts& settings :
         combinationsOf({{key, QStringList(values).replaceInStrings(";", " ")}})) {
        if (!settingsOf(experiments.emplace_back(withSetting(base, key, settings.at(key)))).has(key)) {
            throw ParameterError(
                key, Tr::tr("%1: it has no effect with the other settings, so there is nothing to sweep.")
                         .arg(key));
        }
    }
    return experiments;
}

bool sweepsInstance(const Experiment& base, const QString& key) {
    // What a script shares with its own problem is varied for both.
    const std::optional<TextFile> script = ownScriptIn(base.settings);
    const bool isShared = script && declaresGenes(*script);
    const Parameters own = (isShared ? findAlgorithm(*base.instance.problem, base.algorithm).parameters
                                     : algorithmParameters(base)) +
                           runParameters();
    return key.startsWith(u"instance.") ||
           (std::ranges::count(own, key, &Parameter::key) == 0 &&
            std::ranges::count(sweepableParameters(base.instance), key, &Parameter::key) > 0);
}

Parameters sweepableParameters(const LoadedInstance& instance) {
    if (instance.generator == nullptr) {
        return {};
    }
    const SettingTexts given = generatorSettings(instance.source.text);
    KeptFiles files = instance.files;
    Parameters parameters = parametersOf(*instance.generator, given, files);
    const SettingTexts all = Settings(parameters, given).texts();
    std::erase_if(parameters, [&](const Parameter& parameter) {
        const bool isOwn =
            std::ranges::count(instance.generator->parameters, parameter.key, &Parameter::key) > 0;
        return !parameter.appliesTo(all) || (isOwn && parameter.type == Parameter::Type::File) ||
               parameter.key == u"template";
    });
    return parameters;
}

std::vector<Experiment> sweepInstance(const std::vector<Experiment>& bases, const QString& key,
                                      const QStringList& values, const std::stop_token& stop) {
    constexpr int mostInstances = 200;
    const LoadedInstance& first = bases.front().instance;
    const QString own = key.section(u'.', -1);
    const QStringList all = expandRanges(values);
    if (std::ranges::count(sweepableParameters(first), own, &Parameter::key) == 0) {
        throw InputError(Tr::tr("%1 has no parameter %2.").arg(first.name, inQuotes(own)));
    }
    if (all.isEmpty() || all.size() > mostInstances) {
        throw InputError(
            Tr::tr("Expected from 1 to %1 values, such as 10,20,50 or 10..160*2.").arg(mostInstances));
    }
    std::vector<Experiment> experiments;
    SettingTexts parameters = generatorSettings(first.source.text);
    for (const QString& value : all) {
        parameters[own] = value;
        LoadedInstance loaded;
        try {
            loaded = reloadInstance(
                {.text = generatorText(*first.generator, parameters), .problem = first.source.problem},
                first.files, stop);
        } catch (const FileError& error) {
            throw InputError(Tr::tr("%1: %2").arg(own + u'=' + value, error.message()));
        }
        for (Experiment experiment : bases) {
            experiment.instance = loaded;
            // These are values of the first instance.
            experiment.settings.erase("best-known");
            experiment.settings.erase("start-from");
            experiment.settings.erase("levels");
            settingsOf(experiments.emplace_back(std::move(experiment)));
        }
    }
    return experiments;
}

bool usesBitStrings(const Experiment& experiment) {
    const Instance& instance = *experiment.instance.instance;
    const auto encoding = experiment.settings.find("encoding");
    if (encoding != experiment.settings.end()) {
        return encoding->second == u"binary";
    }
    return dynamic_cast<const BitLandscape*>(&instance) != nullptr ||
           findAlgorithm(*experiment.instance.problem, experiment.algorithm).shows.bitStrings;
}

Experiment withBitAlgorithm(const Experiment& base, const QString& algorithm) {
    if (base.instance.instance->landscape() == nullptr) {
        throw InputError(Tr::tr("This needs a problem whose solutions are bit strings, and %1 is not one.")
                             .arg(base.instance.problem->id));
    }
    const Parameters parameters =
        algorithmParameters(findAlgorithm(*base.instance.problem, algorithm), base.settings) +
        runParameters();
    const auto takes = [&parameters](const QString& key) {
        return std::ranges::find(parameters, key, &Parameter::key) != parameters.end();
    };
    Experiment experiment{.instance = base.instance, .algorithm = algorithm, .settings = base.settings};
    if (base.algorithm != algorithm) {
        // "population" means something else to each algorithm.
        std::erase_if(experiment.settings, [&](const auto& setting) {
            return !takes(setting.first) || setting.first == u"population";
        });
    }
    if (takes("encoding")) {
        experiment.settings["encoding"] = "binary";
    }
    return experiment;
}

Experiment withEnoughRuns(Experiment experiment) {
    if (settingsOf(experiment).integer("runs") == 1) {
        experiment.settings["runs"] = "100";
    }
    return experiment;
}

std::optional<Experiment> gaToWatch(const LoadedInstance& instance) {
    const std::vector<AlgorithmInfo>& algorithms = instance.problem->algorithms;
    for (const QString id : {"ga", "ga-decoder", "ga-mip", "dp-ea"}) {
        if (std::ranges::count(algorithms, id, &AlgorithmInfo::id) > 0) {
            const SettingTexts brief{{"population", "30"}, {"elitism", "1"}, {"iterations", "300"}};
            return Experiment{instance, id, id == u"ga" ? brief : SettingTexts()};
        }
    }
    return std::nullopt;
}

std::vector<Experiment> tournamentSweep(const Experiment& base) {
    constexpr int large = 200;
    Experiment experiment = withinTheory(base);
    experiment.settings["population"] =
        QString::number(std::max(settingsOf(experiment).integer("population"), large));
    return sweep(experiment, "tournament", {"1", "2", "5", "20"});
}

std::vector<Experiment> populationSweep(const Experiment& base) {
    return sweep(withinTheory(base), "population", {"1", "4", "20", "500"});
}

} // namespace evoscope
